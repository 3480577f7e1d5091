OPENQASM 3.0;
include "stdgates.inc";
gate qn0_multiplexed_ry a0 {
  ry(1.9095901008082212) a0;
}
gate qn1_prepare a0 {
  qn0_multiplexed_ry a0;
}
gate qn2_multiplexed_ry a0 {
  ry(1.583134888433732) a0;
}
gate qn3_prepare a0 {
  qn2_multiplexed_ry a0;
}
gate qn4_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(0.7853981633974483) a2;
  cx a0, a2;
  ry(-0.7853981633974483) a2;
  cx a1, a2;
  ry(0.7853981633974483) a2;
  cx a0, a2;
  ry(-0.7853981633974483) a2;
  h a2;
}
gate qn5_c_c_prepare a0, a1 {
  rz(1.5707963267948966) a1;
  cx a0, a1;
  rz(-1.5707963267948966) a1;
  cx a0, a1;
  rz(1.5707963267948966) a0;
}
gate qn6_c_c_diagonal a0, a1 {
  qn5_c_c_prepare a0, a1;
}
gate qn7_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.7853981633974483) a2;
  cx a0, a2;
  ry(-0.7853981633974483) a2;
  cx a1, a2;
  ry(0.7853981633974483) a2;
  cx a0, a2;
  ry(-0.7853981633974483) a2;
  h a2;
}
gate qn8_c_c_c_diagonal a0, a1, a2, a3 {
  qn4_multiplexed_ry a0, a1, a3;
  qn6_c_c_diagonal a3, a2;
  qn7_multiplexed_ry_dg a0, a1, a3;
}
gate qn9_overlap a0 {
  h a0;
  h a0;
}
gate qn10_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
}
gate qn11_multiplexed_rz a0, a1 {
  cx a0, a1;
  rz(-0.7853981633974483) a1;
  cx a0, a1;
  rz(0.7853981633974483) a1;
}
gate qn12_toffoli a0, a1, a2 {
  h a2;
  qn10_multiplexed_rz a0, a1, a2;
  qn11_multiplexed_rz a0, a1;
  rz(0.7853981633974483) a0;
  h a2;
}
gate qn13_c_toffoli a0, a1, a2, a3, a4 {
  qn4_multiplexed_ry a0, a1, a4;
  qn12_toffoli a4, a2, a3;
  qn7_multiplexed_ry_dg a0, a1, a4;
}
gate qn14_overlap_dg a0 {
  h a0;
  h a0;
}
gate qn15_c_c_density_matrix a0, a1, a2, a3, a4 {
  qn9_overlap a3;
  cx a3, a2;
  qn13_c_toffoli a0, a1, a2, a3, a4;
  cx a3, a2;
  qn14_overlap_dg a3;
}
gate qn16_c_c_c_density_matrix a0, a1, a2, a3, a4, a5, a6 {
  qn4_multiplexed_ry a0, a1, a5;
  qn15_c_c_density_matrix a5, a2, a3, a4, a6;
  qn7_multiplexed_ry_dg a0, a1, a5;
}
gate qn17_multiplexed_ry_dg a0 {
  ry(-1.583134888433732) a0;
}
gate qn18_prepare_dg a0 {
  qn17_multiplexed_ry_dg a0;
}
gate qn19_c_c_lcu a0, a1, a2, a3, a4, a5, a6 {
  qn3_prepare a4;
  x a4;
  qn8_c_c_c_diagonal a0, a1, a4, a5;
  x a4;
  qn16_c_c_c_density_matrix a0, a1, a4, a2, a3, a5, a6;
  qn18_prepare_dg a4;
}
gate qn20_c_c_product a0, a1, a2, a3, a4, a5, a6 {
  qn19_c_c_lcu a0, a1, a2, a3, a4, a5, a6;
}
gate qn21_c_c_qsvt a0, a1, a2 {
  h a2;
  rz(-3.0708229169275794) a2;
  cx a0, a2;
  rz(3.0708229169275794) a2;
  cx a0, a2;
  cx a1, a2;
  rz(3.0708229169275794) a2;
  cx a0, a2;
  rz(-3.0708229169275794) a2;
  cx a0, a2;
  cx a1, a2;
  h a2;
}
gate qn22_c_c_product a0, a1, a2, a3, a4, a5, a6, a7 {
  qn20_c_c_product a0, a1, a2, a3, a4, a6, a7;
  qn21_c_c_qsvt a0, a1, a5;
}
gate qn23_c_c_scale a0, a1, a2, a3, a4, a5, a6, a7 {
  qn22_c_c_product a0, a1, a2, a3, a4, a5, a6, a7;
  rz(1.5707963267948966) a1;
  cx a0, a1;
  rz(-1.5707963267948966) a1;
  cx a0, a1;
  rz(1.5707963267948966) a0;
}
gate qn24_multiplexed_ry_dg a0 {
  ry(-1.9095901008082212) a0;
}
gate qn25_prepare_dg a0 {
  qn24_multiplexed_ry_dg a0;
}
gate qn26_c_lcu a0, a1, a2, a3, a4, a5, a6, a7 {
  qn1_prepare a5;
  qn23_c_c_scale a0, a5, a1, a2, a3, a4, a6, a7;
  qn25_prepare_dg a5;
}
gate qn27_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(0.7853981633974483) a2;
  cx a0, a2;
  ry(0.7853981633974483) a2;
  cx a1, a2;
  ry(0.7853981633974483) a2;
  cx a0, a2;
  ry(-2.356194490192345) a2;
  h a2;
}
gate qn28_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(2.356194490192345) a2;
  cx a0, a2;
  ry(-0.7853981633974483) a2;
  cx a1, a2;
  ry(-0.7853981633974483) a2;
  cx a0, a2;
  ry(-0.7853981633974483) a2;
  h a2;
}
gate qn29_c_qsvt_dg a0, a1 {
  h a1;
  cx a0, a1;
  rz(-6.141645833855159) a1;
  cx a0, a1;
  rz(6.141645833855159) a1;
  h a1;
}
gate qn30_multiplexed_rz_dg a0, a1 {
  rz(-0.7853981633974483) a1;
  cx a0, a1;
  rz(0.7853981633974483) a1;
  cx a0, a1;
}
gate qn31_multiplexed_rz_dg a0, a1, a2 {
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
}
gate qn32_toffoli_dg a0, a1, a2 {
  h a2;
  rz(-0.7853981633974483) a0;
  qn30_multiplexed_rz_dg a0, a1;
  qn31_multiplexed_rz_dg a0, a1, a2;
  h a2;
}
gate qn33_c_toffoli_dg a0, a1, a2, a3, a4 {
  qn4_multiplexed_ry a0, a1, a4;
  qn32_toffoli_dg a4, a2, a3;
  qn7_multiplexed_ry_dg a0, a1, a4;
}
gate qn34_c_c_density_matrix_dg a0, a1, a2, a3, a4 {
  qn9_overlap a3;
  cx a3, a2;
  qn33_c_toffoli_dg a0, a1, a2, a3, a4;
  cx a3, a2;
  qn14_overlap_dg a3;
}
gate qn35_c_c_prepare_dg a0, a1 {
  rz(-1.5707963267948966) a0;
  cx a0, a1;
  rz(1.5707963267948966) a1;
  cx a0, a1;
  rz(-1.5707963267948966) a1;
}
gate qn36_c_c_diagonal_dg a0, a1 {
  qn35_c_c_prepare_dg a0, a1;
}
gate qn37_c_lcu_dg a0, a1, a2, a3, a4 {
  qn3_prepare a3;
  qn34_c_c_density_matrix_dg a0, a3, a1, a2, a4;
  x a3;
  qn36_c_c_diagonal_dg a0, a3;
  x a3;
  qn18_prepare_dg a3;
}
gate qn38_c_product_dg a0, a1, a2, a3, a4 {
  qn37_c_lcu_dg a0, a1, a2, a3, a4;
}
gate qn39_c_product_dg a0, a1, a2, a3, a4, a5 {
  qn29_c_qsvt_dg a0, a4;
  qn38_c_product_dg a0, a1, a2, a3, a5;
}
gate qn40_c_scale_dg a0, a1, a2, a3, a4, a5 {
  rz(-3.141592653589793) a0;
  qn39_c_product_dg a0, a1, a2, a3, a4, a5;
}
gate qn41_lcu_dg a0, a1, a2, a3, a4, a5 {
  qn1_prepare a4;
  qn40_c_scale_dg a4, a0, a1, a2, a3, a5;
  qn25_prepare_dg a4;
}
gate qn42_query_dg a0, a1, a2, a3, a4, a5, a6 {
  qn28_multiplexed_ry_dg a6, a1, a5;
  qn28_multiplexed_ry_dg a0, a4, a1;
  qn28_multiplexed_ry_dg a2, a3, a0;
  qn28_multiplexed_ry_dg a0, a1, a6;
  qn41_lcu_dg a0, a1, a2, a3, a4, a6;
  qn27_multiplexed_ry a0, a1, a6;
  qn27_multiplexed_ry a2, a3, a0;
  qn27_multiplexed_ry a0, a4, a1;
  qn27_multiplexed_ry a6, a1, a5;
}
gate qn43_c_lcu a0, a1, a2, a3, a4 {
  qn3_prepare a3;
  x a3;
  qn6_c_c_diagonal a0, a3;
  x a3;
  qn15_c_c_density_matrix a0, a3, a1, a2, a4;
  qn18_prepare_dg a3;
}
gate qn44_c_product a0, a1, a2, a3, a4 {
  qn43_c_lcu a0, a1, a2, a3, a4;
}
gate qn45_c_qsvt a0, a1 {
  h a1;
  rz(-6.141645833855159) a1;
  cx a0, a1;
  rz(6.141645833855159) a1;
  cx a0, a1;
  h a1;
}
gate qn46_c_product a0, a1, a2, a3, a4, a5 {
  qn44_c_product a0, a1, a2, a3, a5;
  qn45_c_qsvt a0, a4;
}
gate qn47_c_scale a0, a1, a2, a3, a4, a5 {
  qn46_c_product a0, a1, a2, a3, a4, a5;
  rz(3.141592653589793) a0;
}
gate qn48_lcu a0, a1, a2, a3, a4, a5 {
  qn1_prepare a4;
  qn47_c_scale a4, a0, a1, a2, a3, a5;
  qn25_prepare_dg a4;
}
gate qn49_query a0, a1, a2, a3, a4, a5, a6 {
  qn28_multiplexed_ry_dg a6, a1, a5;
  qn28_multiplexed_ry_dg a0, a4, a1;
  qn28_multiplexed_ry_dg a2, a3, a0;
  qn28_multiplexed_ry_dg a0, a1, a6;
  qn48_lcu a0, a1, a2, a3, a4, a6;
  qn27_multiplexed_ry a0, a1, a6;
  qn27_multiplexed_ry a2, a3, a0;
  qn27_multiplexed_ry a0, a4, a1;
  qn27_multiplexed_ry a6, a1, a5;
}
gate qn50_c_qsvt a0, a1, a2, a3, a4, a5, a6, a7, a8 {
  h a6;
  rz(-1.490142090539932) a6;
  cx a0, a6;
  rz(1.490142090539932) a6;
  cx a0, a6;
  qn26_c_lcu a0, a1, a2, a3, a4, a5, a7, a8;
  qn27_multiplexed_ry a1, a2, a7;
  qn27_multiplexed_ry a3, a4, a1;
  qn27_multiplexed_ry a1, a5, a2;
  qn27_multiplexed_ry a7, a2, a6;
  rz(1.832195919590399) a6;
  cx a0, a6;
  rz(-1.832195919590399) a6;
  cx a0, a6;
  qn42_query_dg a1, a2, a3, a4, a5, a6, a7;
  rz(2.1915010124989616) a6;
  cx a0, a6;
  rz(-2.1915010124989616) a6;
  cx a0, a6;
  qn49_query a1, a2, a3, a4, a5, a6, a7;
  rz(1.3629794898294787) a6;
  cx a0, a6;
  rz(-1.3629794898294787) a6;
  cx a0, a6;
  qn42_query_dg a1, a2, a3, a4, a5, a6, a7;
  rz(1.3629794898294787) a6;
  cx a0, a6;
  rz(-1.3629794898294787) a6;
  cx a0, a6;
  qn49_query a1, a2, a3, a4, a5, a6, a7;
  rz(2.1915010124989616) a6;
  cx a0, a6;
  rz(-2.1915010124989616) a6;
  cx a0, a6;
  qn42_query_dg a1, a2, a3, a4, a5, a6, a7;
  rz(1.832195919590399) a6;
  cx a0, a6;
  rz(-1.832195919590399) a6;
  cx a0, a6;
  qn28_multiplexed_ry_dg a7, a2, a6;
  qn28_multiplexed_ry_dg a1, a5, a2;
  qn28_multiplexed_ry_dg a3, a4, a1;
  qn28_multiplexed_ry_dg a1, a2, a7;
  qn48_lcu a1, a2, a3, a4, a5, a7;
  h a6;
}
qubit[9] q;
bit[7] c;
h q[0];
qn50_c_qsvt q[0], q[1], q[2], q[3], q[4], q[5], q[6], q[7], q[8];
h q[0];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
c[3] = measure q[3];
c[4] = measure q[4];
c[5] = measure q[5];
c[6] = measure q[6];
