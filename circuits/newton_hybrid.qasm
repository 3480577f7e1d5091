OPENQASM 3.0;
include "stdgates.inc";
gate qn0_c_uniform a0, a1 {
  ry(0.7853981633974483) a1;
  cx a0, a1;
  ry(-0.7853981633974483) a1;
}
gate qn1_multiplexed_ry a0, a1 {
  cx a0, a1;
  ry(-0.4338515626945637) a1;
  cx a0, a1;
  ry(0.4338515626945637) a1;
}
gate qn2_c_multiplexed_ry a0, a1 {
  qn1_multiplexed_ry a0, a1;
}
gate qn3_c_prepare a0, a1 {
  qn2_c_multiplexed_ry a0, a1;
}
gate qn4_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(2.5827040316950267e-05) a2;
  cx a0, a2;
  ry(-2.5827040316950267e-05) a2;
  cx a1, a2;
  ry(0.8477360358085857) a2;
  cx a0, a2;
  ry(-0.8477360358085857) a2;
  h a2;
}
gate qn5_c_prepare a0, a1, a2 {
  qn4_multiplexed_ry a0, a1, a2;
}
gate qn6_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(3.211669988845145e-06) a2;
  cx a0, a2;
  ry(-3.211669988845145e-06) a2;
  cx a1, a2;
  ry(0.8477360358908899) a2;
  cx a0, a2;
  ry(-0.8477360358908899) a2;
  h a2;
}
gate qn7_c_prepare_dg a0, a1, a2 {
  qn6_multiplexed_ry_dg a0, a1, a2;
}
gate qn8_c_dense_dg a0, a1, a2 {
  qn5_c_prepare a0, a1, a2;
  cx a2, a1;
  qn7_c_prepare_dg a0, a1, a2;
}
gate qn9_flip a0, a1 {
  cx a0, a1;
}
gate qn10_flip_dg a0, a1 {
  cx a0, a1;
}
gate qn11_multiplexed_ry a0, a1 {
  h a1;
  ry(1.6954720717817797) a1;
  cx a0, a1;
  ry(-6.42333997769029e-06) a1;
  h a1;
}
gate qn12_prepare a0, a1 {
  qn11_multiplexed_ry a0, a1;
}
gate qn13_multiplexed_ry_dg a0, a1 {
  h a1;
  ry(1.6954720716171714) a1;
  cx a0, a1;
  ry(-5.1654080633900534e-05) a1;
  h a1;
}
gate qn14_prepare_dg a0, a1 {
  qn13_multiplexed_ry_dg a0, a1;
}
gate qn15_dense a0, a1 {
  qn12_prepare a0, a1;
  cx a1, a0;
  qn14_prepare_dg a0, a1;
}
gate qn16_query_dg a0, a1, a2 {
  qn10_flip_dg a1, a2;
  qn15_dense a0, a1;
  qn9_flip a1, a2;
}
gate qn17_multiplexed_ry a0, a1 {
  h a1;
  ry(5.1654080633900534e-05) a1;
  cx a0, a1;
  ry(-1.6954720716171714) a1;
  h a1;
}
gate qn18_prepare a0, a1 {
  qn17_multiplexed_ry a0, a1;
}
gate qn19_multiplexed_ry_dg a0, a1 {
  h a1;
  ry(6.42333997769029e-06) a1;
  cx a0, a1;
  ry(-1.6954720717817797) a1;
  h a1;
}
gate qn20_prepare_dg a0, a1 {
  qn19_multiplexed_ry_dg a0, a1;
}
gate qn21_dense_dg a0, a1 {
  qn18_prepare a0, a1;
  cx a1, a0;
  qn20_prepare_dg a0, a1;
}
gate qn22_query a0, a1, a2 {
  qn10_flip_dg a1, a2;
  qn21_dense_dg a0, a1;
  qn9_flip a1, a2;
}
gate qn23_c_qsvt a0, a1, a2, a3 {
  h a3;
  rz(-4.729151580561718) a3;
  cx a0, a3;
  rz(4.729151580561718) a3;
  cx a0, a3;
  qn8_c_dense_dg a0, a1, a2;
  qn9_flip a2, a3;
  rz(1.6242691778611846) a3;
  cx a0, a3;
  rz(-1.6242691778611846) a3;
  cx a0, a3;
  qn16_query_dg a1, a2, a3;
  rz(1.3901579576393581) a3;
  cx a0, a3;
  rz(-1.3901579576393581) a3;
  cx a0, a3;
  qn22_query a1, a2, a3;
  rz(1.965810985763497) a3;
  cx a0, a3;
  rz(-1.965810985763497) a3;
  cx a0, a3;
  qn16_query_dg a1, a2, a3;
  rz(1.0231696931526888) a3;
  cx a0, a3;
  rz(-1.0231696931526888) a3;
  cx a0, a3;
  qn22_query a1, a2, a3;
  rz(1.0231696931526888) a3;
  cx a0, a3;
  rz(-1.0231696931526888) a3;
  cx a0, a3;
  qn16_query_dg a1, a2, a3;
  rz(1.965810985763497) a3;
  cx a0, a3;
  rz(-1.965810985763497) a3;
  cx a0, a3;
  qn22_query a1, a2, a3;
  rz(1.3901579576393581) a3;
  cx a0, a3;
  rz(-1.3901579576393581) a3;
  cx a0, a3;
  qn16_query_dg a1, a2, a3;
  rz(1.6242691778611846) a3;
  cx a0, a3;
  rz(-1.6242691778611846) a3;
  cx a0, a3;
  qn10_flip_dg a2, a3;
  qn21_dense_dg a1, a2;
  h a3;
}
gate qn24_c_product a0, a1, a2, a3 {
  qn3_c_prepare a0, a1;
  qn23_c_qsvt a0, a1, a2, a3;
}
qubit[4] q;
bit[4] c;
h q[1];
x q[1];
qn0_c_uniform q[1], q[0];
x q[1];
qn24_c_product q[1], q[0], q[2], q[3];
h q[1];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
c[3] = measure q[3];
