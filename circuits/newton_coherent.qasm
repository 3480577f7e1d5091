OPENQASM 3.0;
include "stdgates.inc";
gate qn0_c_uniform a0, a1 {
  ry(0.7853981633974483) a1;
  cx a0, a1;
  ry(-0.7853981633974483) a1;
}
gate qn1_multiplexed_ry a0 {
  ry(1.0842987032184197) a0;
}
gate qn2_prepare a0 {
  qn1_multiplexed_ry a0;
}
gate qn3_multiplexed_ry a0, a1, a2 {
  cx a1, a2;
  ry(0.5076512957646766) a2;
  cx a0, a2;
  ry(-0.5076512957646766) a2;
  cx a1, a2;
  ry(0.5076512957646766) a2;
  cx a0, a2;
  ry(-0.5076512957646766) a2;
}
gate qn4_c_c_multiplexed_ry a0, a1, a2 {
  qn3_multiplexed_ry a0, a1, a2;
}
gate qn5_c_c_prepare a0, a1, a2 {
  qn4_c_c_multiplexed_ry a0, a1, a2;
}
gate qn6_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(-0.18292836637426046) a3;
  cx a0, a3;
  ry(0.18292836637426046) a3;
  cx a1, a3;
  ry(-0.18292836637426046) a3;
  cx a0, a3;
  ry(0.18292836637426046) a3;
  cx a2, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a1, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  h a3;
}
gate qn7_c_c_prepare a0, a1, a2, a3 {
  qn6_multiplexed_ry a0, a1, a2, a3;
}
gate qn8_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a1, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a2, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a1, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  h a3;
}
gate qn9_c_c_prepare_dg a0, a1, a2, a3 {
  qn8_multiplexed_ry_dg a0, a1, a2, a3;
}
gate qn10_c_c_dense_dg a0, a1, a2, a3 {
  qn7_c_c_prepare a0, a1, a2, a3;
  cx a3, a2;
  qn9_c_c_prepare_dg a0, a1, a2, a3;
}
gate qn11_flip a0, a1 {
  cx a0, a1;
}
gate qn12_flip_dg a0, a1 {
  cx a0, a1;
}
gate qn13_multiplexed_ry a0, a1 {
  h a1;
  ry(0.7317134654970419) a1;
  cx a0, a1;
  ry(-0.7317134654970419) a1;
  h a1;
}
gate qn14_prepare a0, a1 {
  qn13_multiplexed_ry a0, a1;
}
gate qn15_multiplexed_ry_dg a0, a1 {
  h a1;
  ry(0.7317134654970419) a1;
  cx a0, a1;
  ry(0.7317134654970419) a1;
  h a1;
}
gate qn16_prepare_dg a0, a1 {
  qn15_multiplexed_ry_dg a0, a1;
}
gate qn17_dense a0, a1 {
  qn14_prepare a0, a1;
  cx a1, a0;
  qn16_prepare_dg a0, a1;
}
gate qn18_query_dg a0, a1, a2 {
  qn12_flip_dg a1, a2;
  qn17_dense a0, a1;
  qn11_flip a1, a2;
}
gate qn19_multiplexed_ry a0, a1 {
  h a1;
  ry(-0.7317134654970419) a1;
  cx a0, a1;
  ry(-0.7317134654970419) a1;
  h a1;
}
gate qn20_prepare a0, a1 {
  qn19_multiplexed_ry a0, a1;
}
gate qn21_multiplexed_ry_dg a0, a1 {
  h a1;
  ry(0.7317134654970419) a1;
  cx a0, a1;
  ry(-0.7317134654970419) a1;
  h a1;
}
gate qn22_prepare_dg a0, a1 {
  qn21_multiplexed_ry_dg a0, a1;
}
gate qn23_dense_dg a0, a1 {
  qn20_prepare a0, a1;
  cx a1, a0;
  qn22_prepare_dg a0, a1;
}
gate qn24_query a0, a1, a2 {
  qn12_flip_dg a1, a2;
  qn23_dense_dg a0, a1;
  qn11_flip a1, a2;
}
gate qn25_c_c_qsvt a0, a1, a2, a3, a4 {
  h a4;
  rz(-2.358728926714046) a4;
  cx a0, a4;
  rz(2.358728926714046) a4;
  cx a0, a4;
  cx a1, a4;
  rz(2.358728926714046) a4;
  cx a0, a4;
  rz(-2.358728926714046) a4;
  cx a0, a4;
  cx a1, a4;
  qn10_c_c_dense_dg a0, a1, a2, a3;
  qn11_flip a3, a4;
  rz(0.7925812058018128) a4;
  cx a0, a4;
  rz(-0.7925812058018128) a4;
  cx a0, a4;
  cx a1, a4;
  rz(-0.7925812058018128) a4;
  cx a0, a4;
  rz(0.7925812058018128) a4;
  cx a0, a4;
  cx a1, a4;
  qn18_query_dg a2, a3, a4;
  rz(0.7614711904540676) a4;
  cx a0, a4;
  rz(-0.7614711904540676) a4;
  cx a0, a4;
  cx a1, a4;
  rz(-0.7614711904540676) a4;
  cx a0, a4;
  rz(0.7614711904540676) a4;
  cx a0, a4;
  cx a1, a4;
  qn24_query a2, a3, a4;
  rz(0.8443851754643479) a4;
  cx a0, a4;
  rz(-0.8443851754643479) a4;
  cx a0, a4;
  cx a1, a4;
  rz(-0.8443851754643479) a4;
  cx a0, a4;
  rz(0.8443851754643479) a4;
  cx a0, a4;
  cx a1, a4;
  qn18_query_dg a2, a3, a4;
  rz(0.6699990387295708) a4;
  cx a0, a4;
  rz(-0.6699990387295708) a4;
  cx a0, a4;
  cx a1, a4;
  rz(-0.6699990387295708) a4;
  cx a0, a4;
  rz(0.6699990387295708) a4;
  cx a0, a4;
  cx a1, a4;
  qn24_query a2, a3, a4;
  rz(0.9642700693072459) a4;
  cx a0, a4;
  rz(-0.9642700693072459) a4;
  cx a0, a4;
  cx a1, a4;
  rz(-0.9642700693072459) a4;
  cx a0, a4;
  rz(0.9642700693072459) a4;
  cx a0, a4;
  cx a1, a4;
  qn18_query_dg a2, a3, a4;
  rz(0.5747816452013765) a4;
  cx a0, a4;
  rz(-0.5747816452013765) a4;
  cx a0, a4;
  cx a1, a4;
  rz(-0.5747816452013765) a4;
  cx a0, a4;
  rz(0.5747816452013765) a4;
  cx a0, a4;
  cx a1, a4;
  qn24_query a2, a3, a4;
  rz(0.5747816452013765) a4;
  cx a0, a4;
  rz(-0.5747816452013765) a4;
  cx a0, a4;
  cx a1, a4;
  rz(-0.5747816452013765) a4;
  cx a0, a4;
  rz(0.5747816452013765) a4;
  cx a0, a4;
  cx a1, a4;
  qn18_query_dg a2, a3, a4;
  rz(0.9642700693072459) a4;
  cx a0, a4;
  rz(-0.9642700693072459) a4;
  cx a0, a4;
  cx a1, a4;
  rz(-0.9642700693072459) a4;
  cx a0, a4;
  rz(0.9642700693072459) a4;
  cx a0, a4;
  cx a1, a4;
  qn24_query a2, a3, a4;
  rz(0.6699990387295708) a4;
  cx a0, a4;
  rz(-0.6699990387295708) a4;
  cx a0, a4;
  cx a1, a4;
  rz(-0.6699990387295708) a4;
  cx a0, a4;
  rz(0.6699990387295708) a4;
  cx a0, a4;
  cx a1, a4;
  qn18_query_dg a2, a3, a4;
  rz(0.8443851754643479) a4;
  cx a0, a4;
  rz(-0.8443851754643479) a4;
  cx a0, a4;
  cx a1, a4;
  rz(-0.8443851754643479) a4;
  cx a0, a4;
  rz(0.8443851754643479) a4;
  cx a0, a4;
  cx a1, a4;
  qn24_query a2, a3, a4;
  rz(0.7614711904540676) a4;
  cx a0, a4;
  rz(-0.7614711904540676) a4;
  cx a0, a4;
  cx a1, a4;
  rz(-0.7614711904540676) a4;
  cx a0, a4;
  rz(0.7614711904540676) a4;
  cx a0, a4;
  cx a1, a4;
  qn18_query_dg a2, a3, a4;
  rz(0.7925812058018128) a4;
  cx a0, a4;
  rz(-0.7925812058018128) a4;
  cx a0, a4;
  cx a1, a4;
  rz(-0.7925812058018128) a4;
  cx a0, a4;
  rz(0.7925812058018128) a4;
  cx a0, a4;
  cx a1, a4;
  qn12_flip_dg a3, a4;
  qn23_dense_dg a2, a3;
  h a4;
}
gate qn26_c_c_product a0, a1, a2, a3, a4 {
  qn5_c_c_prepare a0, a1, a2;
  qn25_c_c_qsvt a0, a1, a2, a3, a4;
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
gate qn28_multiplexed_ry a0, a1, a2 {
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
gate qn29_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
}
gate qn30_multiplexed_rz a0, a1 {
  cx a0, a1;
  rz(-0.7853981633974483) a1;
  cx a0, a1;
  rz(0.7853981633974483) a1;
}
gate qn31_toffoli a0, a1, a2 {
  h a2;
  qn29_multiplexed_rz a0, a1, a2;
  qn30_multiplexed_rz a0, a1;
  rz(0.7853981633974483) a0;
  h a2;
}
gate qn32_multiplexed_ry_dg a0, a1, a2 {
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
gate qn33_c_toffoli a0, a1, a2, a3, a4 {
  qn28_multiplexed_ry a0, a1, a4;
  qn31_toffoli a4, a2, a3;
  qn32_multiplexed_ry_dg a0, a1, a4;
}
gate qn34_c_c_diagonal a0, a1, a2, a3, a4, a5, a6 {
  qn26_c_c_product a0, a1, a3, a4, a5;
  qn33_c_toffoli a0, a1, a2, a3, a6;
}
gate qn35_c_c_dense a0, a1, a2 {
  qn31_toffoli a0, a1, a2;
}
gate qn36_c_c_product a0, a1, a2, a3, a4, a5, a6 {
  qn34_c_c_diagonal a0, a1, a2, a3, a4, a5, a6;
  qn35_c_c_dense a0, a1, a2;
}
gate qn37_c_c_lcu a0, a1, a2, a3, a4, a5, a6 {
  qn36_c_c_product a0, a1, a2, a3, a4, a5, a6;
}
gate qn38_c_c_lcu a0, a1, a2, a3, a4, a5, a6 {
  qn37_c_c_lcu a0, a1, a2, a3, a4, a5, a6;
}
gate qn39_c_c_product a0, a1, a2, a3, a4, a5, a6, a7 {
  qn26_c_c_product a0, a1, a2, a3, a4;
  qn27_multiplexed_ry a3, a4, a6;
  qn38_c_c_lcu a0, a1, a2, a3, a4, a5, a7;
}
gate qn40_multiplexed_ry a0, a1, a2, a3, a4 {
  h a4;
  ry(0.19634954084936207) a4;
  cx a0, a4;
  ry(0.19634954084936207) a4;
  cx a1, a4;
  ry(0.19634954084936207) a4;
  cx a0, a4;
  ry(0.19634954084936207) a4;
  cx a2, a4;
  ry(0.19634954084936207) a4;
  cx a0, a4;
  ry(0.19634954084936207) a4;
  cx a1, a4;
  ry(0.19634954084936207) a4;
  cx a0, a4;
  ry(0.19634954084936207) a4;
  cx a3, a4;
  ry(0.19634954084936207) a4;
  cx a0, a4;
  ry(0.19634954084936207) a4;
  cx a1, a4;
  ry(0.19634954084936207) a4;
  cx a0, a4;
  ry(0.19634954084936207) a4;
  cx a2, a4;
  ry(0.19634954084936207) a4;
  cx a0, a4;
  ry(0.19634954084936207) a4;
  cx a1, a4;
  ry(0.19634954084936207) a4;
  cx a0, a4;
  ry(-2.945243112740431) a4;
  h a4;
}
gate qn41_multiplexed_ry a0 {
  ry(0.8932920196442949) a0;
}
gate qn42_prepare a0 {
  qn41_multiplexed_ry a0;
}
gate qn43_multiplexed_rz_dg a0, a1 {
  rz(-0.7853981633974483) a1;
  cx a0, a1;
  rz(0.7853981633974483) a1;
  cx a0, a1;
}
gate qn44_multiplexed_rz_dg a0, a1, a2 {
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
}
gate qn45_toffoli_dg a0, a1, a2 {
  h a2;
  rz(-0.7853981633974483) a0;
  qn43_multiplexed_rz_dg a0, a1;
  qn44_multiplexed_rz_dg a0, a1, a2;
  h a2;
}
gate qn46_c_c_dense_dg a0, a1, a2 {
  qn45_toffoli_dg a0, a1, a2;
}
gate qn47_c_toffoli_dg a0, a1, a2, a3, a4 {
  qn28_multiplexed_ry a0, a1, a4;
  qn45_toffoli_dg a4, a2, a3;
  qn32_multiplexed_ry_dg a0, a1, a4;
}
gate qn48_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a1, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a2, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a1, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  h a3;
}
gate qn49_c_c_prepare a0, a1, a2, a3 {
  qn48_multiplexed_ry a0, a1, a2, a3;
}
gate qn50_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a1, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a2, a3;
  ry(-0.18292836637426046) a3;
  cx a0, a3;
  ry(0.18292836637426046) a3;
  cx a1, a3;
  ry(-0.18292836637426046) a3;
  cx a0, a3;
  ry(0.18292836637426046) a3;
  h a3;
}
gate qn51_c_c_prepare_dg a0, a1, a2, a3 {
  qn50_multiplexed_ry_dg a0, a1, a2, a3;
}
gate qn52_c_c_dense a0, a1, a2, a3 {
  qn49_c_c_prepare a0, a1, a2, a3;
  cx a3, a2;
  qn51_c_c_prepare_dg a0, a1, a2, a3;
}
gate qn53_c_c_qsvt_dg a0, a1, a2, a3, a4 {
  h a4;
  qn17_dense a2, a3;
  qn11_flip a3, a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.7925812058018128) a4;
  cx a0, a4;
  rz(0.7925812058018128) a4;
  cx a1, a4;
  cx a0, a4;
  rz(0.7925812058018128) a4;
  cx a0, a4;
  rz(-0.7925812058018128) a4;
  qn24_query a2, a3, a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.7614711904540676) a4;
  cx a0, a4;
  rz(0.7614711904540676) a4;
  cx a1, a4;
  cx a0, a4;
  rz(0.7614711904540676) a4;
  cx a0, a4;
  rz(-0.7614711904540676) a4;
  qn18_query_dg a2, a3, a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.8443851754643479) a4;
  cx a0, a4;
  rz(0.8443851754643479) a4;
  cx a1, a4;
  cx a0, a4;
  rz(0.8443851754643479) a4;
  cx a0, a4;
  rz(-0.8443851754643479) a4;
  qn24_query a2, a3, a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.6699990387295708) a4;
  cx a0, a4;
  rz(0.6699990387295708) a4;
  cx a1, a4;
  cx a0, a4;
  rz(0.6699990387295708) a4;
  cx a0, a4;
  rz(-0.6699990387295708) a4;
  qn18_query_dg a2, a3, a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.9642700693072459) a4;
  cx a0, a4;
  rz(0.9642700693072459) a4;
  cx a1, a4;
  cx a0, a4;
  rz(0.9642700693072459) a4;
  cx a0, a4;
  rz(-0.9642700693072459) a4;
  qn24_query a2, a3, a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.5747816452013765) a4;
  cx a0, a4;
  rz(0.5747816452013765) a4;
  cx a1, a4;
  cx a0, a4;
  rz(0.5747816452013765) a4;
  cx a0, a4;
  rz(-0.5747816452013765) a4;
  qn18_query_dg a2, a3, a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.5747816452013765) a4;
  cx a0, a4;
  rz(0.5747816452013765) a4;
  cx a1, a4;
  cx a0, a4;
  rz(0.5747816452013765) a4;
  cx a0, a4;
  rz(-0.5747816452013765) a4;
  qn24_query a2, a3, a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.9642700693072459) a4;
  cx a0, a4;
  rz(0.9642700693072459) a4;
  cx a1, a4;
  cx a0, a4;
  rz(0.9642700693072459) a4;
  cx a0, a4;
  rz(-0.9642700693072459) a4;
  qn18_query_dg a2, a3, a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.6699990387295708) a4;
  cx a0, a4;
  rz(0.6699990387295708) a4;
  cx a1, a4;
  cx a0, a4;
  rz(0.6699990387295708) a4;
  cx a0, a4;
  rz(-0.6699990387295708) a4;
  qn24_query a2, a3, a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.8443851754643479) a4;
  cx a0, a4;
  rz(0.8443851754643479) a4;
  cx a1, a4;
  cx a0, a4;
  rz(0.8443851754643479) a4;
  cx a0, a4;
  rz(-0.8443851754643479) a4;
  qn18_query_dg a2, a3, a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.7614711904540676) a4;
  cx a0, a4;
  rz(0.7614711904540676) a4;
  cx a1, a4;
  cx a0, a4;
  rz(0.7614711904540676) a4;
  cx a0, a4;
  rz(-0.7614711904540676) a4;
  qn24_query a2, a3, a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.7925812058018128) a4;
  cx a0, a4;
  rz(0.7925812058018128) a4;
  cx a1, a4;
  cx a0, a4;
  rz(0.7925812058018128) a4;
  cx a0, a4;
  rz(-0.7925812058018128) a4;
  qn12_flip_dg a3, a4;
  qn52_c_c_dense a0, a1, a2, a3;
  cx a1, a4;
  cx a0, a4;
  rz(2.358728926714046) a4;
  cx a0, a4;
  rz(-2.358728926714046) a4;
  cx a1, a4;
  cx a0, a4;
  rz(-2.358728926714046) a4;
  cx a0, a4;
  rz(2.358728926714046) a4;
  h a4;
}
gate qn54_multiplexed_ry_dg a0, a1, a2 {
  ry(0.5076512957646766) a2;
  cx a0, a2;
  ry(-0.5076512957646766) a2;
  cx a1, a2;
  ry(0.5076512957646766) a2;
  cx a0, a2;
  ry(-0.5076512957646766) a2;
  cx a1, a2;
}
gate qn55_c_c_multiplexed_ry_dg a0, a1, a2 {
  qn54_multiplexed_ry_dg a0, a1, a2;
}
gate qn56_c_c_prepare_dg a0, a1, a2 {
  qn55_c_c_multiplexed_ry_dg a0, a1, a2;
}
gate qn57_c_c_product_dg a0, a1, a2, a3, a4 {
  qn53_c_c_qsvt_dg a0, a1, a2, a3, a4;
  qn56_c_c_prepare_dg a0, a1, a2;
}
gate qn58_c_c_diagonal_dg a0, a1, a2, a3, a4, a5, a6 {
  qn47_c_toffoli_dg a0, a1, a2, a3, a6;
  qn57_c_c_product_dg a0, a1, a3, a4, a5;
}
gate qn59_c_c_product_dg a0, a1, a2, a3, a4, a5, a6 {
  qn46_c_c_dense_dg a0, a1, a2;
  qn58_c_c_diagonal_dg a0, a1, a2, a3, a4, a5, a6;
}
gate qn60_c_c_c_product_dg a0, a1, a2, a3, a4, a5, a6, a7, a8 {
  qn28_multiplexed_ry a0, a1, a7;
  qn59_c_c_product_dg a7, a2, a3, a4, a5, a6, a8;
  qn32_multiplexed_ry_dg a0, a1, a7;
}
gate qn61_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(-0.18292836637426046) a3;
  cx a0, a3;
  ry(0.18292836637426046) a3;
  cx a1, a3;
  ry(-0.18292836637426046) a3;
  cx a0, a3;
  ry(0.18292836637426046) a3;
  cx a2, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a1, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  h a3;
}
gate qn62_c_c_prepare a0, a1, a2, a3 {
  qn61_multiplexed_ry a0, a1, a2, a3;
}
gate qn63_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a1, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a2, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  cx a1, a3;
  ry(0.18292836637426046) a3;
  cx a0, a3;
  ry(-0.18292836637426046) a3;
  h a3;
}
gate qn64_c_c_prepare_dg a0, a1, a2, a3 {
  qn63_multiplexed_ry_dg a0, a1, a2, a3;
}
gate qn65_c_c_dense_dg a0, a1, a2, a3 {
  qn62_c_c_prepare a0, a1, a2, a3;
  cx a3, a2;
  qn64_c_c_prepare_dg a0, a1, a2, a3;
}
gate qn66_c_c_c_dense_dg a0, a1, a2, a3, a4, a5 {
  qn28_multiplexed_ry a0, a1, a5;
  qn65_c_c_dense_dg a5, a2, a3, a4;
  qn32_multiplexed_ry_dg a0, a1, a5;
}
gate qn67_multiplexed_ry_dg a0 {
  ry(-0.8932920196442949) a0;
}
gate qn68_prepare_dg a0 {
  qn67_multiplexed_ry_dg a0;
}
gate qn69_c_c_lcu_dg a0, a1, a2, a3, a4, a5, a6, a7, a8 {
  qn42_prepare a6;
  qn60_c_c_c_product_dg a0, a1, a6, a2, a3, a4, a5, a7, a8;
  x a6;
  qn66_c_c_c_dense_dg a0, a1, a6, a2, a3, a7;
  x a6;
  qn68_prepare_dg a6;
}
gate qn70_multiplexed_ry_dg a0, a1, a2 {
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
gate qn71_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(0.36585673274852093) a2;
  cx a0, a2;
  ry(-0.36585673274852093) a2;
  cx a1, a2;
  ry(0.36585673274852093) a2;
  cx a0, a2;
  ry(-0.36585673274852093) a2;
  h a2;
}
gate qn72_c_prepare a0, a1, a2 {
  qn71_multiplexed_ry a0, a1, a2;
}
gate qn73_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.36585673274852093) a2;
  cx a0, a2;
  ry(-0.36585673274852093) a2;
  cx a1, a2;
  ry(-0.36585673274852093) a2;
  cx a0, a2;
  ry(0.36585673274852093) a2;
  h a2;
}
gate qn74_c_prepare_dg a0, a1, a2 {
  qn73_multiplexed_ry_dg a0, a1, a2;
}
gate qn75_c_dense a0, a1, a2 {
  qn72_c_prepare a0, a1, a2;
  cx a2, a1;
  qn74_c_prepare_dg a0, a1, a2;
}
gate qn76_multiplexed_ry a0, a1 {
  cx a0, a1;
  ry(1.0153025915293532) a1;
  cx a0, a1;
  ry(-1.0153025915293532) a1;
}
gate qn77_c_multiplexed_ry a0, a1 {
  qn76_multiplexed_ry a0, a1;
}
gate qn78_c_prepare a0, a1 {
  qn77_c_multiplexed_ry a0, a1;
}
gate qn79_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(-0.36585673274852093) a2;
  cx a0, a2;
  ry(0.36585673274852093) a2;
  cx a1, a2;
  ry(0.36585673274852093) a2;
  cx a0, a2;
  ry(-0.36585673274852093) a2;
  h a2;
}
gate qn80_c_prepare a0, a1, a2 {
  qn79_multiplexed_ry a0, a1, a2;
}
gate qn81_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.36585673274852093) a2;
  cx a0, a2;
  ry(-0.36585673274852093) a2;
  cx a1, a2;
  ry(0.36585673274852093) a2;
  cx a0, a2;
  ry(-0.36585673274852093) a2;
  h a2;
}
gate qn82_c_prepare_dg a0, a1, a2 {
  qn81_multiplexed_ry_dg a0, a1, a2;
}
gate qn83_c_dense_dg a0, a1, a2 {
  qn80_c_prepare a0, a1, a2;
  cx a2, a1;
  qn82_c_prepare_dg a0, a1, a2;
}
gate qn84_c_qsvt a0, a1, a2, a3 {
  h a3;
  rz(-4.717457853428092) a3;
  cx a0, a3;
  rz(4.717457853428092) a3;
  cx a0, a3;
  qn83_c_dense_dg a0, a1, a2;
  qn11_flip a2, a3;
  rz(1.5851624116036256) a3;
  cx a0, a3;
  rz(-1.5851624116036256) a3;
  cx a0, a3;
  qn18_query_dg a1, a2, a3;
  rz(1.5229423809081353) a3;
  cx a0, a3;
  rz(-1.5229423809081353) a3;
  cx a0, a3;
  qn24_query a1, a2, a3;
  rz(1.6887703509286958) a3;
  cx a0, a3;
  rz(-1.6887703509286958) a3;
  cx a0, a3;
  qn18_query_dg a1, a2, a3;
  rz(1.3399980774591416) a3;
  cx a0, a3;
  rz(-1.3399980774591416) a3;
  cx a0, a3;
  qn24_query a1, a2, a3;
  rz(1.9285401386144918) a3;
  cx a0, a3;
  rz(-1.9285401386144918) a3;
  cx a0, a3;
  qn18_query_dg a1, a2, a3;
  rz(1.149563290402753) a3;
  cx a0, a3;
  rz(-1.149563290402753) a3;
  cx a0, a3;
  qn24_query a1, a2, a3;
  rz(1.149563290402753) a3;
  cx a0, a3;
  rz(-1.149563290402753) a3;
  cx a0, a3;
  qn18_query_dg a1, a2, a3;
  rz(1.9285401386144918) a3;
  cx a0, a3;
  rz(-1.9285401386144918) a3;
  cx a0, a3;
  qn24_query a1, a2, a3;
  rz(1.3399980774591416) a3;
  cx a0, a3;
  rz(-1.3399980774591416) a3;
  cx a0, a3;
  qn18_query_dg a1, a2, a3;
  rz(1.6887703509286958) a3;
  cx a0, a3;
  rz(-1.6887703509286958) a3;
  cx a0, a3;
  qn24_query a1, a2, a3;
  rz(1.5229423809081353) a3;
  cx a0, a3;
  rz(-1.5229423809081353) a3;
  cx a0, a3;
  qn18_query_dg a1, a2, a3;
  rz(1.5851624116036256) a3;
  cx a0, a3;
  rz(-1.5851624116036256) a3;
  cx a0, a3;
  qn12_flip_dg a2, a3;
  qn23_dense_dg a1, a2;
  h a3;
}
gate qn85_c_product a0, a1, a2, a3 {
  qn78_c_prepare a0, a1;
  qn84_c_qsvt a0, a1, a2, a3;
}
gate qn86_c_diagonal a0, a1, a2, a3, a4 {
  qn85_c_product a0, a2, a3, a4;
  qn31_toffoli a0, a1, a2;
}
gate qn87_c_dense a0, a1 {
  cx a0, a1;
}
gate qn88_c_product a0, a1, a2, a3, a4 {
  qn86_c_diagonal a0, a1, a2, a3, a4;
  qn87_c_dense a0, a1;
}
gate qn89_lcu a0, a1, a2, a3, a4 {
  qn42_prepare a4;
  x a4;
  qn75_c_dense a4, a0, a1;
  x a4;
  qn88_c_product a4, a0, a1, a2, a3;
  qn68_prepare_dg a4;
}
gate qn90_query_dg a0, a1, a2, a3, a4, a5, a6 {
  qn70_multiplexed_ry_dg a6, a2, a5;
  qn70_multiplexed_ry_dg a3, a4, a2;
  qn70_multiplexed_ry_dg a1, a2, a6;
  qn89_lcu a0, a1, a2, a3, a4;
  qn27_multiplexed_ry a1, a2, a6;
  qn27_multiplexed_ry a3, a4, a2;
  qn27_multiplexed_ry a6, a2, a5;
}
gate qn91_c_dense_dg a0, a1 {
  cx a0, a1;
}
gate qn92_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(0.36585673274852093) a2;
  cx a0, a2;
  ry(-0.36585673274852093) a2;
  cx a1, a2;
  ry(0.36585673274852093) a2;
  cx a0, a2;
  ry(-0.36585673274852093) a2;
  h a2;
}
gate qn93_c_prepare a0, a1, a2 {
  qn92_multiplexed_ry a0, a1, a2;
}
gate qn94_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.36585673274852093) a2;
  cx a0, a2;
  ry(-0.36585673274852093) a2;
  cx a1, a2;
  ry(-0.36585673274852093) a2;
  cx a0, a2;
  ry(0.36585673274852093) a2;
  h a2;
}
gate qn95_c_prepare_dg a0, a1, a2 {
  qn94_multiplexed_ry_dg a0, a1, a2;
}
gate qn96_c_dense a0, a1, a2 {
  qn93_c_prepare a0, a1, a2;
  cx a2, a1;
  qn95_c_prepare_dg a0, a1, a2;
}
gate qn97_c_qsvt_dg a0, a1, a2, a3 {
  h a3;
  qn17_dense a1, a2;
  qn11_flip a2, a3;
  cx a0, a3;
  rz(1.5851624116036256) a3;
  cx a0, a3;
  rz(-1.5851624116036256) a3;
  qn24_query a1, a2, a3;
  cx a0, a3;
  rz(1.5229423809081353) a3;
  cx a0, a3;
  rz(-1.5229423809081353) a3;
  qn18_query_dg a1, a2, a3;
  cx a0, a3;
  rz(1.6887703509286958) a3;
  cx a0, a3;
  rz(-1.6887703509286958) a3;
  qn24_query a1, a2, a3;
  cx a0, a3;
  rz(1.3399980774591416) a3;
  cx a0, a3;
  rz(-1.3399980774591416) a3;
  qn18_query_dg a1, a2, a3;
  cx a0, a3;
  rz(1.9285401386144918) a3;
  cx a0, a3;
  rz(-1.9285401386144918) a3;
  qn24_query a1, a2, a3;
  cx a0, a3;
  rz(1.149563290402753) a3;
  cx a0, a3;
  rz(-1.149563290402753) a3;
  qn18_query_dg a1, a2, a3;
  cx a0, a3;
  rz(1.149563290402753) a3;
  cx a0, a3;
  rz(-1.149563290402753) a3;
  qn24_query a1, a2, a3;
  cx a0, a3;
  rz(1.9285401386144918) a3;
  cx a0, a3;
  rz(-1.9285401386144918) a3;
  qn18_query_dg a1, a2, a3;
  cx a0, a3;
  rz(1.3399980774591416) a3;
  cx a0, a3;
  rz(-1.3399980774591416) a3;
  qn24_query a1, a2, a3;
  cx a0, a3;
  rz(1.6887703509286958) a3;
  cx a0, a3;
  rz(-1.6887703509286958) a3;
  qn18_query_dg a1, a2, a3;
  cx a0, a3;
  rz(1.5229423809081353) a3;
  cx a0, a3;
  rz(-1.5229423809081353) a3;
  qn24_query a1, a2, a3;
  cx a0, a3;
  rz(1.5851624116036256) a3;
  cx a0, a3;
  rz(-1.5851624116036256) a3;
  qn12_flip_dg a2, a3;
  qn96_c_dense a0, a1, a2;
  cx a0, a3;
  rz(-4.717457853428092) a3;
  cx a0, a3;
  rz(4.717457853428092) a3;
  h a3;
}
gate qn98_multiplexed_ry_dg a0, a1 {
  ry(1.0153025915293532) a1;
  cx a0, a1;
  ry(-1.0153025915293532) a1;
  cx a0, a1;
}
gate qn99_c_multiplexed_ry_dg a0, a1 {
  qn98_multiplexed_ry_dg a0, a1;
}
gate qn100_c_prepare_dg a0, a1 {
  qn99_c_multiplexed_ry_dg a0, a1;
}
gate qn101_c_product_dg a0, a1, a2, a3 {
  qn97_c_qsvt_dg a0, a1, a2, a3;
  qn100_c_prepare_dg a0, a1;
}
gate qn102_c_diagonal_dg a0, a1, a2, a3, a4 {
  qn45_toffoli_dg a0, a1, a2;
  qn101_c_product_dg a0, a2, a3, a4;
}
gate qn103_c_product_dg a0, a1, a2, a3, a4 {
  qn91_c_dense_dg a0, a1;
  qn102_c_diagonal_dg a0, a1, a2, a3, a4;
}
gate qn104_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(-0.36585673274852093) a2;
  cx a0, a2;
  ry(0.36585673274852093) a2;
  cx a1, a2;
  ry(0.36585673274852093) a2;
  cx a0, a2;
  ry(-0.36585673274852093) a2;
  h a2;
}
gate qn105_c_prepare a0, a1, a2 {
  qn104_multiplexed_ry a0, a1, a2;
}
gate qn106_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.36585673274852093) a2;
  cx a0, a2;
  ry(-0.36585673274852093) a2;
  cx a1, a2;
  ry(0.36585673274852093) a2;
  cx a0, a2;
  ry(-0.36585673274852093) a2;
  h a2;
}
gate qn107_c_prepare_dg a0, a1, a2 {
  qn106_multiplexed_ry_dg a0, a1, a2;
}
gate qn108_c_dense_dg a0, a1, a2 {
  qn105_c_prepare a0, a1, a2;
  cx a2, a1;
  qn107_c_prepare_dg a0, a1, a2;
}
gate qn109_lcu_dg a0, a1, a2, a3, a4 {
  qn42_prepare a4;
  qn103_c_product_dg a4, a0, a1, a2, a3;
  x a4;
  qn108_c_dense_dg a4, a0, a1;
  x a4;
  qn68_prepare_dg a4;
}
gate qn110_query a0, a1, a2, a3, a4, a5, a6 {
  qn70_multiplexed_ry_dg a6, a2, a5;
  qn70_multiplexed_ry_dg a3, a4, a2;
  qn70_multiplexed_ry_dg a1, a2, a6;
  qn109_lcu_dg a0, a1, a2, a3, a4;
  qn27_multiplexed_ry a1, a2, a6;
  qn27_multiplexed_ry a3, a4, a2;
  qn27_multiplexed_ry a6, a2, a5;
}
gate qn111_c_c_qsvt a0, a1, a2, a3, a4, a5, a6, a7, a8, a9 {
  h a7;
  rz(-0.7825180708645588) a7;
  cx a0, a7;
  rz(0.7825180708645588) a7;
  cx a0, a7;
  cx a1, a7;
  rz(0.7825180708645588) a7;
  cx a0, a7;
  rz(-0.7825180708645588) a7;
  cx a0, a7;
  cx a1, a7;
  qn69_c_c_lcu_dg a0, a1, a2, a3, a4, a5, a6, a8, a9;
  qn27_multiplexed_ry a3, a4, a8;
  qn27_multiplexed_ry a5, a6, a4;
  qn27_multiplexed_ry a8, a4, a7;
  rz(0.780688861951271) a7;
  cx a0, a7;
  rz(-0.780688861951271) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.780688861951271) a7;
  cx a0, a7;
  rz(0.780688861951271) a7;
  cx a0, a7;
  cx a1, a7;
  qn90_query_dg a2, a3, a4, a5, a6, a7, a8;
  rz(0.79646189945544) a7;
  cx a0, a7;
  rz(-0.79646189945544) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.79646189945544) a7;
  cx a0, a7;
  rz(0.79646189945544) a7;
  cx a0, a7;
  cx a1, a7;
  qn110_query a2, a3, a4, a5, a6, a7, a8;
  rz(0.7636891651816984) a7;
  cx a0, a7;
  rz(-0.7636891651816984) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.7636891651816984) a7;
  cx a0, a7;
  rz(0.7636891651816984) a7;
  cx a0, a7;
  cx a1, a7;
  qn90_query_dg a2, a3, a4, a5, a6, a7, a8;
  rz(0.8230260858005012) a7;
  cx a0, a7;
  rz(-0.8230260858005012) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.8230260858005012) a7;
  cx a0, a7;
  rz(0.8230260858005012) a7;
  cx a0, a7;
  cx a1, a7;
  qn110_query a2, a3, a4, a5, a6, a7, a8;
  rz(0.7263378606346859) a7;
  cx a0, a7;
  rz(-0.7263378606346859) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.7263378606346859) a7;
  cx a0, a7;
  rz(0.7263378606346859) a7;
  cx a0, a7;
  cx a1, a7;
  qn90_query_dg a2, a3, a4, a5, a6, a7, a8;
  rz(0.8700064510514911) a7;
  cx a0, a7;
  rz(-0.8700064510514911) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.8700064510514911) a7;
  cx a0, a7;
  rz(0.8700064510514911) a7;
  cx a0, a7;
  cx a1, a7;
  qn110_query a2, a3, a4, a5, a6, a7, a8;
  rz(0.6752829980708696) a7;
  cx a0, a7;
  rz(-0.6752829980708696) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.6752829980708696) a7;
  cx a0, a7;
  rz(0.6752829980708696) a7;
  cx a0, a7;
  cx a1, a7;
  qn90_query_dg a2, a3, a4, a5, a6, a7, a8;
  rz(0.9138978691998347) a7;
  cx a0, a7;
  rz(-0.9138978691998347) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.9138978691998347) a7;
  cx a0, a7;
  rz(0.9138978691998347) a7;
  cx a0, a7;
  cx a1, a7;
  qn110_query a2, a3, a4, a5, a6, a7, a8;
  rz(0.6529565791643542) a7;
  cx a0, a7;
  rz(-0.6529565791643542) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.6529565791643542) a7;
  cx a0, a7;
  rz(0.6529565791643542) a7;
  cx a0, a7;
  cx a1, a7;
  qn90_query_dg a2, a3, a4, a5, a6, a7, a8;
  rz(0.6529565791643542) a7;
  cx a0, a7;
  rz(-0.6529565791643542) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.6529565791643542) a7;
  cx a0, a7;
  rz(0.6529565791643542) a7;
  cx a0, a7;
  cx a1, a7;
  qn110_query a2, a3, a4, a5, a6, a7, a8;
  rz(0.9138978691998347) a7;
  cx a0, a7;
  rz(-0.9138978691998347) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.9138978691998347) a7;
  cx a0, a7;
  rz(0.9138978691998347) a7;
  cx a0, a7;
  cx a1, a7;
  qn90_query_dg a2, a3, a4, a5, a6, a7, a8;
  rz(0.6752829980708696) a7;
  cx a0, a7;
  rz(-0.6752829980708696) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.6752829980708696) a7;
  cx a0, a7;
  rz(0.6752829980708696) a7;
  cx a0, a7;
  cx a1, a7;
  qn110_query a2, a3, a4, a5, a6, a7, a8;
  rz(0.8700064510514911) a7;
  cx a0, a7;
  rz(-0.8700064510514911) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.8700064510514911) a7;
  cx a0, a7;
  rz(0.8700064510514911) a7;
  cx a0, a7;
  cx a1, a7;
  qn90_query_dg a2, a3, a4, a5, a6, a7, a8;
  rz(0.7263378606346859) a7;
  cx a0, a7;
  rz(-0.7263378606346859) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.7263378606346859) a7;
  cx a0, a7;
  rz(0.7263378606346859) a7;
  cx a0, a7;
  cx a1, a7;
  qn110_query a2, a3, a4, a5, a6, a7, a8;
  rz(0.8230260858005012) a7;
  cx a0, a7;
  rz(-0.8230260858005012) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.8230260858005012) a7;
  cx a0, a7;
  rz(0.8230260858005012) a7;
  cx a0, a7;
  cx a1, a7;
  qn90_query_dg a2, a3, a4, a5, a6, a7, a8;
  rz(0.7636891651816984) a7;
  cx a0, a7;
  rz(-0.7636891651816984) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.7636891651816984) a7;
  cx a0, a7;
  rz(0.7636891651816984) a7;
  cx a0, a7;
  cx a1, a7;
  qn110_query a2, a3, a4, a5, a6, a7, a8;
  rz(0.79646189945544) a7;
  cx a0, a7;
  rz(-0.79646189945544) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.79646189945544) a7;
  cx a0, a7;
  rz(0.79646189945544) a7;
  cx a0, a7;
  cx a1, a7;
  qn90_query_dg a2, a3, a4, a5, a6, a7, a8;
  rz(0.780688861951271) a7;
  cx a0, a7;
  rz(-0.780688861951271) a7;
  cx a0, a7;
  cx a1, a7;
  rz(-0.780688861951271) a7;
  cx a0, a7;
  rz(0.780688861951271) a7;
  cx a0, a7;
  cx a1, a7;
  qn70_multiplexed_ry_dg a8, a4, a7;
  qn70_multiplexed_ry_dg a5, a6, a4;
  qn70_multiplexed_ry_dg a3, a4, a8;
  qn109_lcu_dg a2, a3, a4, a5, a6;
  h a7;
}
gate qn112_c_c_product a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10 {
  qn39_c_c_product a0, a1, a2, a3, a4, a5, a6, a9;
  qn40_multiplexed_ry a3, a4, a5, a6, a8;
  qn111_c_c_qsvt a0, a1, a2, a3, a4, a5, a6, a7, a9, a10;
}
gate qn113_c_c_scale a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10 {
  qn112_c_c_product a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10;
  rz(1.5707963267948966) a1;
  cx a0, a1;
  rz(-1.5707963267948966) a1;
  cx a0, a1;
  rz(1.5707963267948966) a0;
}
gate qn114_multiplexed_ry_dg a0 {
  ry(-1.0842987032184197) a0;
}
gate qn115_prepare_dg a0 {
  qn114_multiplexed_ry_dg a0;
}
gate qn116_c_lcu a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10 {
  qn2_prepare a8;
  x a8;
  qn26_c_c_product a0, a8, a1, a2, a3;
  x a8;
  qn113_c_c_scale a0, a8, a1, a2, a3, a4, a5, a6, a7, a9, a10;
  qn115_prepare_dg a8;
}
qubit[11] q;
bit[9] c;
h q[1];
x q[1];
qn0_c_uniform q[1], q[0];
x q[1];
qn116_c_lcu q[1], q[0], q[2], q[3], q[4], q[5], q[6], q[7], q[8], q[9], q[10];
h q[1];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
c[3] = measure q[3];
c[4] = measure q[4];
c[5] = measure q[5];
c[6] = measure q[6];
c[7] = measure q[7];
c[8] = measure q[8];
