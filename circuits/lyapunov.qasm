OPENQASM 3.0;
include "stdgates.inc";
gate qn0_c_uniform a0, a1, a2 {
  ry(0.7853981633974483) a1;
  cx a0, a1;
  ry(-0.7853981633974483) a1;
  ry(0.7853981633974483) a2;
  cx a0, a2;
  ry(-0.7853981633974483) a2;
}
gate qn1_multiplexed_ry a0, a1 {
  cx a0, a1;
  ry(-1.5707963267948966) a1;
  cx a0, a1;
  ry(1.5707963267948966) a1;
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
  ry(1.31042422233566) a2;
  cx a0, a2;
  ry(-1.31042422233566) a2;
  cx a1, a2;
  ry(1.31042422233566) a2;
  cx a0, a2;
  ry(-1.31042422233566) a2;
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
  ry(0.014462987891152357) a3;
  cx a0, a3;
  ry(-0.014462987891152357) a3;
  cx a1, a3;
  ry(-0.040247224753855684) a3;
  cx a0, a3;
  ry(0.040247224753855684) a3;
  cx a2, a3;
  ry(-0.0930888375364549) a3;
  cx a0, a3;
  ry(0.0930888375364549) a3;
  cx a1, a3;
  ry(0.40819151537873793) a3;
  cx a0, a3;
  ry(-0.40819151537873793) a3;
  h a3;
}
gate qn10_multiplexed_ry a0, a1, a2, a3, a4 {
  h a4;
  ry(0.2586878078782058) a4;
  cx a0, a4;
  ry(-0.2586878078782058) a4;
  cx a1, a4;
  ry(-0.09182350465778549) a4;
  cx a0, a4;
  ry(0.09182350465778549) a4;
  cx a2, a4;
  ry(0.042110076853691995) a4;
  cx a0, a4;
  ry(-0.042110076853691995) a4;
  cx a1, a4;
  ry(0.09356731742739266) a4;
  cx a0, a4;
  ry(-0.09356731742739266) a4;
  cx a3, a4;
  ry(0.10679535577773147) a4;
  cx a0, a4;
  ry(-0.10679535577773147) a4;
  cx a1, a4;
  ry(0.05533811520403082) a4;
  cx a0, a4;
  ry(-0.05533811520403082) a4;
  cx a2, a4;
  ry(0.09838380252020207) a4;
  cx a0, a4;
  ry(-0.09838380252020207) a4;
  cx a1, a4;
  ry(0.4488951150561934) a4;
  cx a0, a4;
  ry(-0.4488951150561934) a4;
  h a4;
}
gate qn11_c_prepare a0, a1, a2, a3, a4 {
  qn9_multiplexed_ry a0, a1, a2, a3;
  qn10_multiplexed_ry a0, a1, a2, a3, a4;
}
gate qn12_multiplexed_ry_dg a0, a1, a2, a3, a4 {
  h a4;
  ry(-0.0270732556714851) a4;
  cx a0, a4;
  ry(0.0270732556714851) a4;
  cx a1, a4;
  ry(0.009330571290115282) a4;
  cx a0, a4;
  ry(-0.009330571290115282) a4;
  cx a2, a4;
  ry(0.6906619832091961) a4;
  cx a0, a4;
  ry(-0.6906619832091961) a4;
  cx a1, a4;
  ry(0.3406086948714231) a4;
  cx a0, a4;
  ry(-0.3406086948714231) a4;
  cx a3, a4;
  ry(0.5304613555365025) a4;
  cx a0, a4;
  ry(-0.5304613555365025) a4;
  cx a1, a4;
  ry(0.8805146438742756) a4;
  cx a0, a4;
  ry(-0.8805146438742756) a4;
  cx a2, a4;
  ry(0.01187712001562357) a4;
  cx a0, a4;
  ry(-0.01187712001562357) a4;
  cx a1, a4;
  ry(-0.024526706945976813) a4;
  cx a0, a4;
  ry(0.024526706945976813) a4;
  h a4;
}
gate qn13_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.387037546864167) a3;
  cx a0, a3;
  ry(-0.387037546864167) a3;
  cx a1, a3;
  ry(-0.06386067353199058) a3;
  cx a0, a3;
  ry(0.06386067353199058) a3;
  cx a2, a3;
  ry(0.020211211381241254) a3;
  cx a0, a3;
  ry(-0.020211211381241254) a3;
  cx a1, a3;
  ry(-0.04026826642288342) a3;
  cx a0, a3;
  ry(0.04026826642288342) a3;
  h a3;
}
gate qn14_c_prepare_dg a0, a1, a2, a3, a4 {
  qn12_multiplexed_ry_dg a0, a1, a2, a3, a4;
  qn13_multiplexed_ry_dg a0, a1, a2, a3;
}
gate qn15_c_dense_dg a0, a1, a2, a3, a4 {
  qn11_c_prepare a0, a1, a2, a3, a4;
  cx a4, a2;
  cx a3, a1;
  qn14_c_prepare_dg a0, a1, a2, a3, a4;
}
gate qn16_multiplexed_ry a0, a1, a2 {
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
gate qn17_multiplexed_ry_dg a0, a1, a2 {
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
gate qn18_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(-0.08053653284576684) a2;
  cx a0, a2;
  ry(-0.04042242276248251) a2;
  cx a1, a2;
  ry(-0.12772134706398117) a2;
  cx a0, a2;
  ry(-0.774075093728334) a2;
  h a2;
}
gate qn19_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(-0.049053413891953626) a3;
  cx a0, a3;
  ry(-0.02375424003124714) a3;
  cx a1, a3;
  ry(1.7610292877485512) a3;
  cx a0, a3;
  ry(-1.060922711073005) a3;
  cx a2, a3;
  ry(0.6812173897428462) a3;
  cx a0, a3;
  ry(-1.3813239664183923) a3;
  cx a1, a3;
  ry(0.018661142580230564) a3;
  cx a0, a3;
  ry(0.0541465113429702) a3;
  h a3;
}
gate qn20_prepare a0, a1, a2, a3 {
  qn18_multiplexed_ry a0, a1, a2;
  qn19_multiplexed_ry a0, a1, a2, a3;
}
gate qn21_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.8977902301123868) a3;
  cx a0, a3;
  ry(-0.19676760504040414) a3;
  cx a1, a3;
  ry(0.11067623040806164) a3;
  cx a0, a3;
  ry(-0.21359071155546294) a3;
  cx a2, a3;
  ry(0.18713463485478532) a3;
  cx a0, a3;
  ry(-0.08422015370738399) a3;
  cx a1, a3;
  ry(-0.18364700931557099) a3;
  cx a0, a3;
  ry(-0.5173756157564116) a3;
  h a3;
}
gate qn22_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.8163830307574759) a2;
  cx a0, a2;
  ry(0.1861776750729098) a2;
  cx a1, a2;
  ry(-0.08049444950771137) a2;
  cx a0, a2;
  ry(-0.028925975782304714) a2;
  h a2;
}
gate qn23_prepare_dg a0, a1, a2, a3 {
  qn21_multiplexed_ry_dg a0, a1, a2, a3;
  qn22_multiplexed_ry_dg a0, a1, a2;
}
gate qn24_dense a0, a1, a2, a3 {
  qn20_prepare a0, a1, a2, a3;
  cx a2, a0;
  cx a3, a1;
  qn23_prepare_dg a0, a1, a2, a3;
}
gate qn25_query_dg a0, a1, a2, a3, a4 {
  qn17_multiplexed_ry_dg a2, a3, a4;
  qn24_dense a0, a1, a2, a3;
  qn16_multiplexed_ry a2, a3, a4;
}
gate qn26_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(0.028925975782304714) a2;
  cx a0, a2;
  ry(0.08049444950771137) a2;
  cx a1, a2;
  ry(-0.1861776750729098) a2;
  cx a0, a2;
  ry(-0.8163830307574759) a2;
  h a2;
}
gate qn27_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.5173756157564116) a3;
  cx a0, a3;
  ry(0.18364700931557099) a3;
  cx a1, a3;
  ry(0.08422015370738399) a3;
  cx a0, a3;
  ry(-0.18713463485478532) a3;
  cx a2, a3;
  ry(0.21359071155546294) a3;
  cx a0, a3;
  ry(-0.11067623040806164) a3;
  cx a1, a3;
  ry(0.19676760504040414) a3;
  cx a0, a3;
  ry(-0.8977902301123868) a3;
  h a3;
}
gate qn28_prepare a0, a1, a2, a3 {
  qn26_multiplexed_ry a0, a1, a2;
  qn27_multiplexed_ry a0, a1, a2, a3;
}
gate qn29_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(-0.0541465113429702) a3;
  cx a0, a3;
  ry(-0.018661142580230564) a3;
  cx a1, a3;
  ry(1.3813239664183923) a3;
  cx a0, a3;
  ry(-0.6812173897428462) a3;
  cx a2, a3;
  ry(1.060922711073005) a3;
  cx a0, a3;
  ry(-1.7610292877485512) a3;
  cx a1, a3;
  ry(0.02375424003124714) a3;
  cx a0, a3;
  ry(0.049053413891953626) a3;
  h a3;
}
gate qn30_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.774075093728334) a2;
  cx a0, a2;
  ry(0.12772134706398117) a2;
  cx a1, a2;
  ry(0.04042242276248251) a2;
  cx a0, a2;
  ry(0.08053653284576684) a2;
  h a2;
}
gate qn31_prepare_dg a0, a1, a2, a3 {
  qn29_multiplexed_ry_dg a0, a1, a2, a3;
  qn30_multiplexed_ry_dg a0, a1, a2;
}
gate qn32_dense_dg a0, a1, a2, a3 {
  qn28_prepare a0, a1, a2, a3;
  cx a3, a1;
  cx a2, a0;
  qn31_prepare_dg a0, a1, a2, a3;
}
gate qn33_query a0, a1, a2, a3, a4 {
  qn17_multiplexed_ry_dg a2, a3, a4;
  qn32_dense_dg a0, a1, a2, a3;
  qn16_multiplexed_ry a2, a3, a4;
}
gate qn34_c_qsvt a0, a1, a2, a3, a4, a5 {
  h a5;
  rz(-4.728184976359283) a5;
  cx a0, a5;
  rz(4.728184976359283) a5;
  cx a0, a5;
  qn15_c_dense_dg a0, a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.6225967886962018) a5;
  cx a0, a5;
  rz(-1.6225967886962018) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.3923553081934024) a5;
  cx a0, a5;
  rz(-1.3923553081934024) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.9663719843133338) a5;
  cx a0, a5;
  rz(-1.9663719843133338) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.0185531209039462) a5;
  cx a0, a5;
  rz(-1.0185531209039462) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.0185531209039462) a5;
  cx a0, a5;
  rz(-1.0185531209039462) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.9663719843133338) a5;
  cx a0, a5;
  rz(-1.9663719843133338) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.3923553081934024) a5;
  cx a0, a5;
  rz(-1.3923553081934024) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.6225967886962018) a5;
  cx a0, a5;
  rz(-1.6225967886962018) a5;
  cx a0, a5;
  qn17_multiplexed_ry_dg a3, a4, a5;
  qn32_dense_dg a1, a2, a3, a4;
  h a5;
}
gate qn35_c_product a0, a1, a2, a3, a4, a5 {
  qn8_c_prepare a0, a1, a2;
  qn34_c_qsvt a0, a1, a2, a3, a4, a5;
}
qubit[6] q;
bit[6] c;
h q[2];
x q[2];
qn0_c_uniform q[2], q[0], q[1];
x q[2];
qn35_c_product q[2], q[0], q[1], q[3], q[4], q[5];
h q[2];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
c[3] = measure q[3];
c[4] = measure q[4];
c[5] = measure q[5];
