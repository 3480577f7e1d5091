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
  ry(-0.42053433528396517) a1;
  cx a0, a1;
  ry(0.42053433528396517) a1;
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
  ry(-0.6954714135012092) a2;
  cx a0, a2;
  ry(0.6954714135012092) a2;
  cx a1, a2;
  ry(-1.3389725222944935) a2;
  cx a0, a2;
  ry(1.3389725222944935) a2;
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
  cx a0, a3;
  ry(-0.7325132076227792) a3;
  cx a0, a3;
  ry(0.7325132076227792) a3;
}
gate qn10_multiplexed_ry a0, a1, a2, a3, a4 {
  h a4;
  ry(0.22613922357559535) a4;
  cx a0, a4;
  ry(-0.22613922357559535) a4;
  cx a1, a4;
  cx a2, a4;
  ry(0.22613922357559535) a4;
  cx a0, a4;
  ry(-0.22613922357559535) a4;
  cx a3, a4;
  ry(0.22613922357559535) a4;
  cx a0, a4;
  ry(-0.22613922357559535) a4;
  cx a1, a4;
  cx a2, a4;
  ry(0.22613922357559535) a4;
  cx a0, a4;
  ry(-0.22613922357559535) a4;
  h a4;
}
gate qn11_c_prepare a0, a1, a2, a3, a4 {
  qn9_multiplexed_ry a0, a1, a2, a3;
  qn10_multiplexed_ry a0, a1, a2, a3, a4;
}
gate qn12_multiplexed_ry_dg a0, a1, a2, a3, a4 {
  h a4;
  ry(0.2261392235755953) a4;
  cx a0, a4;
  ry(-0.2261392235755953) a4;
  cx a2, a4;
  cx a1, a4;
  ry(-1.3446571032193013) a4;
  cx a0, a4;
  ry(1.3446571032193013) a4;
  cx a3, a4;
  ry(-1.3446571032193013) a4;
  cx a0, a4;
  ry(1.3446571032193013) a4;
  cx a2, a4;
  cx a1, a4;
  ry(0.2261392235755953) a4;
  cx a0, a4;
  ry(-0.2261392235755953) a4;
  h a4;
}
gate qn13_multiplexed_ry_dg a0, a1, a2, a3 {
  ry(-0.7325132076227792) a3;
  cx a0, a3;
  ry(0.7325132076227792) a3;
  cx a0, a3;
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
  ry(1.4650264152455583) a2;
}
gate qn19_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.4522784471511906) a3;
  cx a0, a3;
  cx a1, a3;
  ry(2.6893142064386026) a3;
  cx a2, a3;
  ry(-2.6893142064386026) a3;
  cx a0, a3;
  cx a1, a3;
  ry(-0.4522784471511906) a3;
  h a3;
}
gate qn20_prepare a0, a1, a2, a3 {
  qn18_multiplexed_ry a0, a1, a2;
  qn19_multiplexed_ry a0, a1, a2, a3;
}
gate qn21_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.4522784471511907) a3;
  cx a1, a3;
  cx a0, a3;
  ry(-0.4522784471511907) a3;
  cx a2, a3;
  ry(0.4522784471511907) a3;
  cx a1, a3;
  cx a0, a3;
  ry(-0.4522784471511907) a3;
  h a3;
}
gate qn22_multiplexed_ry_dg a0, a1, a2 {
  ry(-1.4650264152455583) a2;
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
  ry(1.4650264152455583) a2;
}
gate qn27_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.4522784471511907) a3;
  cx a0, a3;
  cx a1, a3;
  ry(-0.4522784471511907) a3;
  cx a2, a3;
  ry(0.4522784471511907) a3;
  cx a0, a3;
  cx a1, a3;
  ry(-0.4522784471511907) a3;
  h a3;
}
gate qn28_prepare a0, a1, a2, a3 {
  qn26_multiplexed_ry a0, a1, a2;
  qn27_multiplexed_ry a0, a1, a2, a3;
}
gate qn29_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.4522784471511906) a3;
  cx a1, a3;
  cx a0, a3;
  ry(2.6893142064386026) a3;
  cx a2, a3;
  ry(-2.6893142064386026) a3;
  cx a1, a3;
  cx a0, a3;
  ry(-0.4522784471511906) a3;
  h a3;
}
gate qn30_multiplexed_ry_dg a0, a1, a2 {
  ry(-1.4650264152455583) a2;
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
  rz(-1.570545319691595) a5;
  cx a0, a5;
  rz(1.570545319691595) a5;
  cx a0, a5;
  qn15_c_dense_dg a0, a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.5705532702580922) a5;
  cx a0, a5;
  rz(-1.5705532702580922) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5712085806362486) a5;
  cx a0, a5;
  rz(-1.5712085806362486) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5701503630150166) a5;
  cx a0, a5;
  rz(-1.5701503630150166) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5717549839229779) a5;
  cx a0, a5;
  rz(-1.5717549839229779) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5694299543957555) a5;
  cx a0, a5;
  rz(-1.5694299543957555) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5726829664911939) a5;
  cx a0, a5;
  rz(-1.5726829664911939) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.568257967281889) a5;
  cx a0, a5;
  rz(-1.568257967281889) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.574137959749912) a5;
  cx a0, a5;
  rz(-1.574137959749912) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5664787871776509) a5;
  cx a0, a5;
  rz(-1.5664787871776509) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5762841853493343) a5;
  cx a0, a5;
  rz(-1.5762841853493343) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5639216005981718) a5;
  cx a0, a5;
  rz(-1.5639216005981718) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5792965492249778) a5;
  cx a0, a5;
  rz(-1.5792965492249778) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5604104546224515) a5;
  cx a0, a5;
  rz(-1.5604104546224515) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5833483713187322) a5;
  cx a0, a5;
  rz(-1.5833483713187322) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5557791017267215) a5;
  cx a0, a5;
  rz(-1.5557791017267215) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5885934564478768) a5;
  cx a0, a5;
  rz(-1.5885934564478768) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5498927057249958) a5;
  cx a0, a5;
  rz(-1.5498927057249958) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5951397122791438) a5;
  cx a0, a5;
  rz(-1.5951397122791438) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5426800004056873) a5;
  cx a0, a5;
  rz(-1.5426800004056873) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.6030099717249036) a5;
  cx a0, a5;
  rz(-1.6030099717249036) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5341807239744618) a5;
  cx a0, a5;
  rz(-1.5341807239744618) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.612085341783965) a5;
  cx a0, a5;
  rz(-1.612085341783965) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.524611726416943) a5;
  cx a0, a5;
  rz(-1.524611726416943) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.6220307611675016) a5;
  cx a0, a5;
  rz(-1.6220307611675016) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5144464366721198) a5;
  cx a0, a5;
  rz(-1.5144464366721198) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.632216935213439) a5;
  cx a0, a5;
  rz(-1.632216935213439) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5044811712603576) a5;
  cx a0, a5;
  rz(-1.5044811712603576) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.641680378818354) a5;
  cx a0, a5;
  rz(-1.641680378818354) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.4958306190616244) a5;
  cx a0, a5;
  rz(-1.4958306190616244) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.6491917473960147) a5;
  cx a0, a5;
  rz(-1.6491917473960147) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.4897793371906263) a5;
  cx a0, a5;
  rz(-1.4897793371906263) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.653492083293873) a5;
  cx a0, a5;
  rz(-1.653492083293873) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.4874650910183673) a5;
  cx a0, a5;
  rz(-1.4874650910183673) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.6536635077283668) a5;
  cx a0, a5;
  rz(-1.6536635077283668) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.489499155619134) a5;
  cx a0, a5;
  rz(-1.489499155619134) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.489499155619134) a5;
  cx a0, a5;
  rz(-1.489499155619134) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.6536635077283668) a5;
  cx a0, a5;
  rz(-1.6536635077283668) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.4874650910183673) a5;
  cx a0, a5;
  rz(-1.4874650910183673) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.653492083293873) a5;
  cx a0, a5;
  rz(-1.653492083293873) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.4897793371906263) a5;
  cx a0, a5;
  rz(-1.4897793371906263) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.6491917473960147) a5;
  cx a0, a5;
  rz(-1.6491917473960147) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.4958306190616244) a5;
  cx a0, a5;
  rz(-1.4958306190616244) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.641680378818354) a5;
  cx a0, a5;
  rz(-1.641680378818354) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5044811712603576) a5;
  cx a0, a5;
  rz(-1.5044811712603576) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.632216935213439) a5;
  cx a0, a5;
  rz(-1.632216935213439) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5144464366721198) a5;
  cx a0, a5;
  rz(-1.5144464366721198) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.6220307611675016) a5;
  cx a0, a5;
  rz(-1.6220307611675016) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.524611726416943) a5;
  cx a0, a5;
  rz(-1.524611726416943) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.612085341783965) a5;
  cx a0, a5;
  rz(-1.612085341783965) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5341807239744618) a5;
  cx a0, a5;
  rz(-1.5341807239744618) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.6030099717249036) a5;
  cx a0, a5;
  rz(-1.6030099717249036) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5426800004056873) a5;
  cx a0, a5;
  rz(-1.5426800004056873) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5951397122791438) a5;
  cx a0, a5;
  rz(-1.5951397122791438) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5498927057249958) a5;
  cx a0, a5;
  rz(-1.5498927057249958) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5885934564478768) a5;
  cx a0, a5;
  rz(-1.5885934564478768) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5557791017267215) a5;
  cx a0, a5;
  rz(-1.5557791017267215) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5833483713187322) a5;
  cx a0, a5;
  rz(-1.5833483713187322) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5604104546224515) a5;
  cx a0, a5;
  rz(-1.5604104546224515) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5792965492249778) a5;
  cx a0, a5;
  rz(-1.5792965492249778) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5639216005981718) a5;
  cx a0, a5;
  rz(-1.5639216005981718) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5762841853493343) a5;
  cx a0, a5;
  rz(-1.5762841853493343) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5664787871776509) a5;
  cx a0, a5;
  rz(-1.5664787871776509) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.574137959749912) a5;
  cx a0, a5;
  rz(-1.574137959749912) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.568257967281889) a5;
  cx a0, a5;
  rz(-1.568257967281889) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5726829664911939) a5;
  cx a0, a5;
  rz(-1.5726829664911939) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5694299543957555) a5;
  cx a0, a5;
  rz(-1.5694299543957555) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5717549839229779) a5;
  cx a0, a5;
  rz(-1.5717549839229779) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5701503630150166) a5;
  cx a0, a5;
  rz(-1.5701503630150166) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5712085806362486) a5;
  cx a0, a5;
  rz(-1.5712085806362486) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5705532702580922) a5;
  cx a0, a5;
  rz(-1.5705532702580922) a5;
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
