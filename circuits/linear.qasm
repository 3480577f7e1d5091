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
  ry(-0.3272832133423353) a1;
  cx a0, a1;
  ry(0.3272832133423353) a1;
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
  ry(-0.8812751988735545) a2;
  cx a0, a2;
  ry(0.8812751988735545) a2;
  cx a1, a2;
  ry(-2.2603174547162386) a2;
  cx a0, a2;
  ry(2.2603174547162386) a2;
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
  ry(-0.28563734177208744) a3;
  cx a0, a3;
  ry(0.28563734177208744) a3;
  cx a1, a3;
  ry(-0.015791290189180296) a3;
  cx a0, a3;
  ry(0.015791290189180296) a3;
  cx a2, a3;
  ry(0.015791290189180296) a3;
  cx a0, a3;
  ry(-0.015791290189180296) a3;
  cx a1, a3;
  ry(0.28563734177208744) a3;
  cx a0, a3;
  ry(-0.28563734177208744) a3;
  h a3;
}
gate qn10_multiplexed_ry a0, a1, a2, a3, a4 {
  h a4;
  ry(0.03001727258735977) a4;
  cx a0, a4;
  ry(-0.03001727258735977) a4;
  cx a1, a4;
  ry(0.16879087355452654) a4;
  cx a0, a4;
  ry(-0.16879087355452654) a4;
  cx a2, a4;
  ry(-0.03001727258735977) a4;
  cx a0, a4;
  ry(0.03001727258735977) a4;
  cx a1, a4;
  ry(-0.16879087355452654) a4;
  cx a0, a4;
  ry(0.16879087355452654) a4;
  cx a3, a4;
  ry(-0.03001727258735977) a4;
  cx a0, a4;
  ry(0.03001727258735977) a4;
  cx a1, a4;
  ry(-0.16879087355452654) a4;
  cx a0, a4;
  ry(0.16879087355452654) a4;
  cx a2, a4;
  ry(0.03001727258735977) a4;
  cx a0, a4;
  ry(-0.03001727258735977) a4;
  cx a1, a4;
  ry(0.16879087355452654) a4;
  cx a0, a4;
  ry(-0.16879087355452654) a4;
  h a4;
}
gate qn11_c_prepare a0, a1, a2, a3, a4 {
  qn9_multiplexed_ry a0, a1, a2, a3;
  qn10_multiplexed_ry a0, a1, a2, a3, a4;
}
gate qn12_multiplexed_ry_dg a0, a1, a2, a3, a4 {
  h a4;
  ry(0.9408475221914399) a4;
  cx a0, a4;
  ry(-0.9408475221914399) a4;
  cx a1, a4;
  ry(-0.3517988996433536) a4;
  cx a0, a4;
  ry(0.3517988996433536) a4;
  cx a2, a4;
  ry(0.5481484404927157) a4;
  cx a0, a4;
  ry(-0.5481484404927157) a4;
  cx a1, a4;
  ry(0.04090018205537055) a4;
  cx a0, a4;
  ry(-0.04090018205537055) a4;
  cx a3, a4;
  ry(-0.23724972290473262) a4;
  cx a0, a4;
  ry(0.23724972290473262) a4;
  cx a1, a4;
  ry(0.04090018205537055) a4;
  cx a0, a4;
  ry(-0.04090018205537055) a4;
  cx a2, a4;
  ry(-0.6299488046034567) a4;
  cx a0, a4;
  ry(0.6299488046034567) a4;
  cx a1, a4;
  ry(0.4335992637540947) a4;
  cx a0, a4;
  ry(-0.4335992637540947) a4;
  h a4;
}
gate qn13_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.6139891152790542) a3;
  cx a0, a3;
  ry(-0.6139891152790542) a3;
  cx a1, a3;
  ry(0.13384429653766616) a3;
  cx a0, a3;
  ry(-0.13384429653766616) a3;
  cx a2, a3;
  ry(0.06737854186561332) a3;
  cx a0, a3;
  ry(-0.06737854186561332) a3;
  cx a1, a3;
  ry(0.14010466444217562) a3;
  cx a0, a3;
  ry(-0.14010466444217562) a3;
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
  ry(0.28020932888435124) a2;
  cx a0, a2;
  ry(-0.13475708373122663) a2;
  cx a1, a2;
  ry(0.2676885930753323) a2;
  cx a0, a2;
  ry(-1.2279782305581084) a2;
  h a2;
}
gate qn19_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.8671985275081894) a3;
  cx a0, a3;
  ry(1.2598976092069134) a3;
  cx a1, a3;
  ry(0.0818003641107411) a3;
  cx a0, a3;
  ry(0.47449944580946524) a3;
  cx a2, a3;
  ry(0.0818003641107411) a3;
  cx a0, a3;
  ry(-1.0962968809854314) a3;
  cx a1, a3;
  ry(-0.7035977992867072) a3;
  cx a0, a3;
  ry(-1.8816950443828797) a3;
  h a3;
}
gate qn20_prepare a0, a1, a2, a3 {
  qn18_multiplexed_ry a0, a1, a2;
  qn19_multiplexed_ry a0, a1, a2, a3;
}
gate qn21_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.3375817471090531) a3;
  cx a0, a3;
  ry(-0.06003454517471954) a3;
  cx a1, a3;
  ry(-0.3375817471090531) a3;
  cx a0, a3;
  ry(0.06003454517471954) a3;
  cx a2, a3;
  ry(-0.3375817471090531) a3;
  cx a0, a3;
  ry(0.06003454517471954) a3;
  cx a1, a3;
  ry(0.3375817471090531) a3;
  cx a0, a3;
  ry(-0.06003454517471954) a3;
  h a3;
}
gate qn22_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.5712746835441749) a2;
  cx a0, a2;
  ry(-0.03158258037836059) a2;
  cx a1, a2;
  ry(-0.03158258037836059) a2;
  cx a0, a2;
  ry(0.5712746835441749) a2;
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
  ry(-0.5712746835441749) a2;
  cx a0, a2;
  ry(0.03158258037836059) a2;
  cx a1, a2;
  ry(0.03158258037836059) a2;
  cx a0, a2;
  ry(-0.5712746835441749) a2;
  h a2;
}
gate qn27_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.06003454517471954) a3;
  cx a0, a3;
  ry(-0.3375817471090531) a3;
  cx a1, a3;
  ry(-0.06003454517471954) a3;
  cx a0, a3;
  ry(0.3375817471090531) a3;
  cx a2, a3;
  ry(-0.06003454517471954) a3;
  cx a0, a3;
  ry(0.3375817471090531) a3;
  cx a1, a3;
  ry(0.06003454517471954) a3;
  cx a0, a3;
  ry(-0.3375817471090531) a3;
  h a3;
}
gate qn28_prepare a0, a1, a2, a3 {
  qn26_multiplexed_ry a0, a1, a2;
  qn27_multiplexed_ry a0, a1, a2, a3;
}
gate qn29_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(1.8816950443828797) a3;
  cx a0, a3;
  ry(0.7035977992867072) a3;
  cx a1, a3;
  ry(1.0962968809854314) a3;
  cx a0, a3;
  ry(-0.0818003641107411) a3;
  cx a2, a3;
  ry(-0.47449944580946524) a3;
  cx a0, a3;
  ry(-0.0818003641107411) a3;
  cx a1, a3;
  ry(-1.2598976092069134) a3;
  cx a0, a3;
  ry(-0.8671985275081894) a3;
  h a3;
}
gate qn30_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(1.2279782305581084) a2;
  cx a0, a2;
  ry(-0.2676885930753323) a2;
  cx a1, a2;
  ry(0.13475708373122663) a2;
  cx a0, a2;
  ry(-0.28020932888435124) a2;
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
  rz(-1.5628746566740295) a5;
  cx a0, a5;
  rz(1.5628746566740295) a5;
  cx a0, a5;
  qn15_c_dense_dg a0, a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.546035302953441) a5;
  cx a0, a5;
  rz(-1.546035302953441) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.6570631933441635) a5;
  cx a0, a5;
  rz(-1.6570631933441635) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.359146237168817) a5;
  cx a0, a5;
  rz(-1.359146237168817) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.9520782419325888) a5;
  cx a0, a5;
  rz(-1.9520782419325888) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.0880231256786128) a5;
  cx a0, a5;
  rz(-1.0880231256786128) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.0880231256786128) a5;
  cx a0, a5;
  rz(-1.0880231256786128) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.9520782419325888) a5;
  cx a0, a5;
  rz(-1.9520782419325888) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.359146237168817) a5;
  cx a0, a5;
  rz(-1.359146237168817) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.6570631933441635) a5;
  cx a0, a5;
  rz(-1.6570631933441635) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.546035302953441) a5;
  cx a0, a5;
  rz(-1.546035302953441) a5;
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
