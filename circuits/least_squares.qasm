OPENQASM 3.0;
include "stdgates.inc";
gate qn0_c_uniform a0, a1 {
  ry(0.7853981633974483) a1;
  cx a0, a1;
  ry(-0.7853981633974483) a1;
}
gate qn1_multiplexed_ry a0, a1 {
  cx a0, a1;
  ry(-1.1211872517064059) a1;
  cx a0, a1;
  ry(1.1211872517064059) a1;
}
gate qn2_c_multiplexed_ry a0, a1 {
  qn1_multiplexed_ry a0, a1;
}
gate qn3_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
}
gate qn4_multiplexed_rz a0, a1 {
  cx a0, a1;
  rz(-0.7853981633974483) a1;
  cx a0, a1;
  rz(0.7853981633974483) a1;
}
gate qn5_toffoli a0, a1, a2 {
  h a2;
  qn3_multiplexed_rz a0, a1, a2;
  qn4_multiplexed_rz a0, a1;
  rz(0.7853981633974483) a0;
  h a2;
}
gate qn6_multiplexed_ry a0, a1, a2 {
  cx a1, a2;
  ry(0.05689600357185409) a2;
  cx a0, a2;
  ry(-0.05689600357185409) a2;
  cx a1, a2;
  ry(-1.2689216600961783) a2;
  cx a0, a2;
  ry(1.2689216600961783) a2;
}
gate qn7_c_multiplexed_ry a0, a1, a2 {
  h a2;
  qn5_toffoli a0, a1, a2;
  h a2;
  qn6_multiplexed_ry a0, a1, a2;
}
gate qn8_c_prepare a0, a1, a2 {
  qn2_c_multiplexed_ry a0, a1;
  qn7_c_multiplexed_ry a0, a1, a2;
}
gate qn9_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.6694862611472467) a3;
  cx a0, a3;
  ry(-0.6694862611472467) a3;
  cx a1, a3;
  ry(-0.11591190225020154) a3;
  cx a0, a3;
  ry(0.11591190225020154) a3;
  cx a2, a3;
  ry(0.2767871794485226) a3;
  cx a0, a3;
  ry(-0.2767871794485226) a3;
  cx a1, a3;
  ry(0.2767871794485226) a3;
  cx a0, a3;
  ry(-0.2767871794485226) a3;
  h a3;
}
gate qn10_c_prepare a0, a1, a2, a3 {
  qn9_multiplexed_ry a0, a1, a2, a3;
}
gate qn11_multiplexed_ry_dg a0, a1, a2 {
  ry(-0.9678300774541899) a2;
  cx a0, a2;
  ry(0.9678300774541899) a2;
  cx a1, a2;
  ry(-0.18243191405674164) a2;
  cx a0, a2;
  ry(0.18243191405674164) a2;
  cx a1, a2;
}
gate qn12_multiplexed_rz_dg a0, a1 {
  rz(-0.7853981633974483) a1;
  cx a0, a1;
  rz(0.7853981633974483) a1;
  cx a0, a1;
}
gate qn13_multiplexed_rz_dg a0, a1, a2 {
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
}
gate qn14_toffoli_dg a0, a1, a2 {
  h a2;
  rz(-0.7853981633974483) a0;
  qn12_multiplexed_rz_dg a0, a1;
  qn13_multiplexed_rz_dg a0, a1, a2;
  h a2;
}
gate qn15_c_multiplexed_ry_dg a0, a1, a2 {
  qn11_multiplexed_ry_dg a0, a1, a2;
  h a2;
  qn14_toffoli_dg a0, a1, a2;
  h a2;
}
gate qn16_multiplexed_ry_dg a0, a1 {
  ry(-0.8860771237926137) a1;
  cx a0, a1;
  ry(0.8860771237926137) a1;
  cx a0, a1;
}
gate qn17_c_multiplexed_ry_dg a0, a1 {
  qn16_multiplexed_ry_dg a0, a1;
}
gate qn18_c_prepare_dg a0, a1, a2 {
  qn15_c_multiplexed_ry_dg a0, a1, a2;
  qn17_c_multiplexed_ry_dg a0, a1;
}
gate qn19_c_dense a0, a1, a2, a3 {
  qn10_c_prepare a0, a1, a2, a3;
  qn18_c_prepare_dg a0, a1, a2;
}
gate qn20_multiplexed_ry a0, a1, a2 {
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
gate qn21_multiplexed_ry_dg a0, a1, a2 {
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
gate qn22_multiplexed_ry a0 {
  ry(1.7721542475852274) a0;
}
gate qn23_multiplexed_ry a0, a1 {
  h a1;
  ry(0.3648638281134833) a1;
  cx a0, a1;
  ry(-1.9356601549083798) a1;
  h a1;
}
gate qn24_prepare a0, a1 {
  qn22_multiplexed_ry a0;
  qn23_multiplexed_ry a0, a1;
}
gate qn25_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.5535743588970452) a2;
  cx a0, a2;
  ry(-0.5535743588970452) a2;
  cx a1, a2;
  ry(-0.23182380450040307) a2;
  cx a0, a2;
  ry(-1.3389725222944935) a2;
  h a2;
}
gate qn26_prepare_dg a0, a1, a2 {
  qn25_multiplexed_ry_dg a0, a1, a2;
}
gate qn27_dense_dg a0, a1, a2 {
  qn24_prepare a0, a1;
  qn26_prepare_dg a0, a1, a2;
}
gate qn28_flip a0, a1 {
  cx a0, a1;
}
gate qn29_query_dg a0, a1, a2, a3 {
  qn21_multiplexed_ry_dg a0, a1, a3;
  qn27_dense_dg a0, a1, a2;
  qn28_flip a2, a3;
}
gate qn30_flip_dg a0, a1 {
  cx a0, a1;
}
gate qn31_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(1.3389725222944935) a2;
  cx a0, a2;
  ry(0.23182380450040307) a2;
  cx a1, a2;
  ry(0.5535743588970452) a2;
  cx a0, a2;
  ry(-0.5535743588970452) a2;
  h a2;
}
gate qn32_prepare a0, a1, a2 {
  qn31_multiplexed_ry a0, a1, a2;
}
gate qn33_multiplexed_ry_dg a0, a1 {
  h a1;
  ry(1.9356601549083798) a1;
  cx a0, a1;
  ry(-0.3648638281134833) a1;
  h a1;
}
gate qn34_multiplexed_ry_dg a0 {
  ry(-1.7721542475852274) a0;
}
gate qn35_prepare_dg a0, a1 {
  qn33_multiplexed_ry_dg a0, a1;
  qn34_multiplexed_ry_dg a0;
}
gate qn36_dense a0, a1, a2 {
  qn32_prepare a0, a1, a2;
  qn35_prepare_dg a0, a1;
}
gate qn37_query a0, a1, a2, a3 {
  qn30_flip_dg a2, a3;
  qn36_dense a0, a1, a2;
  qn20_multiplexed_ry a0, a1, a3;
}
gate qn38_c_qsvt a0, a1, a2, a3, a4 {
  h a4;
  rz(-4.718670200303517) a4;
  cx a0, a4;
  rz(4.718670200303517) a4;
  cx a0, a4;
  qn19_c_dense a0, a1, a2, a3;
  qn20_multiplexed_ry a1, a2, a4;
  rz(1.5872772178694077) a4;
  cx a0, a4;
  rz(-1.5872772178694077) a4;
  cx a0, a4;
  qn29_query_dg a1, a2, a3, a4;
  rz(1.5188245867483106) a4;
  cx a0, a4;
  rz(-1.5188245867483106) a4;
  cx a0, a4;
  qn37_query a1, a2, a3, a4;
  rz(1.6937116147905213) a4;
  cx a0, a4;
  rz(-1.6937116147905213) a4;
  cx a0, a4;
  qn29_query_dg a1, a2, a3, a4;
  rz(1.3379467822922915) a4;
  cx a0, a4;
  rz(-1.3379467822922915) a4;
  cx a0, a4;
  qn37_query a1, a2, a3, a4;
  rz(1.9233599100261283) a4;
  cx a0, a4;
  rz(-1.9233599100261283) a4;
  cx a0, a4;
  qn29_query_dg a1, a2, a3, a4;
  rz(1.1606048993508382) a4;
  cx a0, a4;
  rz(-1.1606048993508382) a4;
  cx a0, a4;
  qn37_query a1, a2, a3, a4;
  rz(1.1606048993508382) a4;
  cx a0, a4;
  rz(-1.1606048993508382) a4;
  cx a0, a4;
  qn29_query_dg a1, a2, a3, a4;
  rz(1.9233599100261283) a4;
  cx a0, a4;
  rz(-1.9233599100261283) a4;
  cx a0, a4;
  qn37_query a1, a2, a3, a4;
  rz(1.3379467822922915) a4;
  cx a0, a4;
  rz(-1.3379467822922915) a4;
  cx a0, a4;
  qn29_query_dg a1, a2, a3, a4;
  rz(1.6937116147905213) a4;
  cx a0, a4;
  rz(-1.6937116147905213) a4;
  cx a0, a4;
  qn37_query a1, a2, a3, a4;
  rz(1.5188245867483106) a4;
  cx a0, a4;
  rz(-1.5188245867483106) a4;
  cx a0, a4;
  qn29_query_dg a1, a2, a3, a4;
  rz(1.5872772178694077) a4;
  cx a0, a4;
  rz(-1.5872772178694077) a4;
  cx a0, a4;
  qn30_flip_dg a3, a4;
  qn36_dense a1, a2, a3;
  h a4;
  cx a3, a1;
  qn5_toffoli a0, a1, a3;
}
gate qn39_c_product a0, a1, a2, a3, a4 {
  qn8_c_prepare a0, a1, a2;
  qn38_c_qsvt a0, a1, a2, a3, a4;
}
qubit[5] q;
bit[5] c;
h q[1];
x q[1];
qn0_c_uniform q[1], q[0];
x q[1];
qn39_c_product q[1], q[0], q[2], q[3], q[4];
h q[1];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
c[3] = measure q[3];
c[4] = measure q[4];
