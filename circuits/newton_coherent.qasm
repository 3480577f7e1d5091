OPENQASM 3.0;
include "stdgates.inc";
gate qn0_c_uniform a0, a1 {
  ry(0.7853981633974483) a1;
  cx a0, a1;
  ry(-0.7853981633974483) a1;
}
gate qn1_multiplexed_ry a0 {
  ry(1.5629587109669483) a0;
}
gate qn2_prepare a0 {
  qn1_multiplexed_ry a0;
}
gate qn3_multiplexed_ry a0, a1, a2 {
  cx a1, a2;
  ry(-0.3101247429914108) a2;
  cx a0, a2;
  ry(0.3101247429914108) a2;
  cx a1, a2;
  ry(-0.3101247429914108) a2;
  cx a0, a2;
  ry(0.3101247429914108) a2;
}
gate qn4_c_c_multiplexed_ry a0, a1, a2 {
  qn3_multiplexed_ry a0, a1, a2;
}
gate qn5_c_c_prepare a0, a1, a2 {
  qn4_c_c_multiplexed_ry a0, a1, a2;
}
gate qn6_multiplexed_ry a0 {
  ry(0.8366179600133479) a0;
}
gate qn7_prepare a0 {
  qn6_multiplexed_ry a0;
}
gate qn8_multiplexed_ry a0, a1, a2 {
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
gate qn9_multiplexed_ry a0, a1, a2 {
  cx a1, a2;
  ry(-0.3101247429914108) a2;
  cx a0, a2;
  ry(0.3101247429914108) a2;
  cx a1, a2;
  ry(-0.3101247429914108) a2;
  cx a0, a2;
  ry(0.3101247429914108) a2;
}
gate qn10_c_c_multiplexed_ry a0, a1, a2 {
  qn9_multiplexed_ry a0, a1, a2;
}
gate qn11_c_c_prepare a0, a1, a2 {
  qn10_c_c_multiplexed_ry a0, a1, a2;
}
gate qn12_multiplexed_ry_dg a0, a1, a2 {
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
gate qn13_c_c_c_prepare a0, a1, a2, a3, a4 {
  qn8_multiplexed_ry a0, a1, a4;
  qn11_c_c_prepare a4, a2, a3;
  qn12_multiplexed_ry_dg a0, a1, a4;
}
gate qn14_multiplexed_ry a0, a1, a2 {
  cx a1, a2;
  ry(-0.6629088318340163) a2;
  cx a0, a2;
  ry(0.6629088318340163) a2;
  cx a1, a2;
  ry(-0.6629088318340163) a2;
  cx a0, a2;
  ry(0.6629088318340163) a2;
}
gate qn15_c_c_multiplexed_ry a0, a1, a2 {
  qn14_multiplexed_ry a0, a1, a2;
}
gate qn16_c_c_prepare a0, a1, a2 {
  qn15_c_c_multiplexed_ry a0, a1, a2;
}
gate qn17_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
}
gate qn18_multiplexed_rz a0, a1 {
  cx a0, a1;
  rz(-0.7853981633974483) a1;
  cx a0, a1;
  rz(0.7853981633974483) a1;
}
gate qn19_toffoli a0, a1, a2 {
  h a2;
  qn17_multiplexed_rz a0, a1, a2;
  qn18_multiplexed_rz a0, a1;
  rz(0.7853981633974483) a0;
  h a2;
  gphase(0.39269908169872414);
}
gate qn20_c_toffoli a0, a1, a2, a3, a4 {
  qn8_multiplexed_ry a0, a1, a4;
  qn19_toffoli a4, a2, a3;
  qn12_multiplexed_ry_dg a0, a1, a4;
}
gate qn21_c_c_diagonal a0, a1, a2, a3, a4 {
  qn16_c_c_prepare a0, a1, a3;
  qn20_c_toffoli a0, a1, a2, a3, a4;
}
gate qn22_c_c_dense a0, a1, a2 {
  qn19_toffoli a0, a1, a2;
}
gate qn23_c_c_product a0, a1, a2, a3, a4 {
  qn21_c_c_diagonal a0, a1, a2, a3, a4;
  qn22_c_c_dense a0, a1, a2;
}
gate qn24_c_c_product a0, a1, a2, a3, a4 {
  qn16_c_c_prepare a0, a1, a2;
  qn23_c_c_product a0, a1, a2, a3, a4;
}
gate qn25_c_c_c_product a0, a1, a2, a3, a4, a5, a6 {
  qn8_multiplexed_ry a0, a1, a5;
  qn24_c_c_product a5, a2, a3, a4, a6;
  qn12_multiplexed_ry_dg a0, a1, a5;
}
gate qn26_multiplexed_ry_dg a0 {
  ry(-0.8366179600133479) a0;
}
gate qn27_prepare_dg a0 {
  qn26_multiplexed_ry_dg a0;
}
gate qn28_c_c_lcu a0, a1, a2, a3, a4, a5, a6 {
  qn7_prepare a4;
  x a4;
  qn13_c_c_c_prepare a0, a1, a4, a2, a5;
  x a4;
  qn25_c_c_c_product a0, a1, a4, a2, a3, a5, a6;
  qn27_prepare_dg a4;
}
gate qn29_multiplexed_ry a0, a1, a2 {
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
gate qn30_multiplexed_ry a0 {
  ry(2.06303526361815) a0;
}
gate qn31_prepare a0 {
  qn30_multiplexed_ry a0;
}
gate qn32_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(-0.03268957901975392) a3;
  cx a0, a3;
  ry(0.03268957901975392) a3;
  cx a1, a3;
  ry(-0.03268957901975392) a3;
  cx a0, a3;
  ry(0.03268957901975392) a3;
  cx a2, a3;
  ry(0.18227285444080776) a3;
  cx a0, a3;
  ry(-0.18227285444080776) a3;
  cx a1, a3;
  ry(0.18227285444080776) a3;
  cx a0, a3;
  ry(-0.18227285444080776) a3;
  h a3;
}
gate qn33_c_c_prepare a0, a1, a2, a3 {
  qn32_multiplexed_ry a0, a1, a2, a3;
}
gate qn34_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.03268957901975396) a3;
  cx a0, a3;
  ry(-0.03268957901975396) a3;
  cx a1, a3;
  ry(0.03268957901975396) a3;
  cx a0, a3;
  ry(-0.03268957901975396) a3;
  cx a2, a3;
  ry(0.18227285444080776) a3;
  cx a0, a3;
  ry(-0.18227285444080776) a3;
  cx a1, a3;
  ry(0.18227285444080776) a3;
  cx a0, a3;
  ry(-0.18227285444080776) a3;
  h a3;
}
gate qn35_c_c_prepare_dg a0, a1, a2, a3 {
  qn34_multiplexed_ry_dg a0, a1, a2, a3;
}
gate qn36_c_c_dense_dg a0, a1, a2, a3 {
  qn33_c_c_prepare a0, a1, a2, a3;
  cx a3, a2;
  qn35_c_c_prepare_dg a0, a1, a2, a3;
}
gate qn37_c_c_c_dense_dg a0, a1, a2, a3, a4, a5 {
  qn8_multiplexed_ry a0, a1, a5;
  qn36_c_c_dense_dg a5, a2, a3, a4;
  qn12_multiplexed_ry_dg a0, a1, a5;
}
gate qn38_multiplexed_rz_dg a0, a1 {
  rz(-0.7853981633974483) a1;
  cx a0, a1;
  rz(0.7853981633974483) a1;
  cx a0, a1;
}
gate qn39_multiplexed_rz_dg a0, a1, a2 {
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
}
gate qn40_toffoli_dg a0, a1, a2 {
  h a2;
  rz(-0.7853981633974483) a0;
  qn38_multiplexed_rz_dg a0, a1;
  qn39_multiplexed_rz_dg a0, a1, a2;
  h a2;
  gphase(-0.39269908169872414);
}
gate qn41_c_c_dense_dg a0, a1, a2 {
  qn40_toffoli_dg a0, a1, a2;
}
gate qn42_c_toffoli_dg a0, a1, a2, a3, a4 {
  qn8_multiplexed_ry a0, a1, a4;
  qn40_toffoli_dg a4, a2, a3;
  qn12_multiplexed_ry_dg a0, a1, a4;
}
gate qn43_multiplexed_ry_dg a0, a1, a2 {
  ry(-0.6629088318340163) a2;
  cx a0, a2;
  ry(0.6629088318340163) a2;
  cx a1, a2;
  ry(-0.6629088318340163) a2;
  cx a0, a2;
  ry(0.6629088318340163) a2;
  cx a1, a2;
}
gate qn44_c_c_multiplexed_ry_dg a0, a1, a2 {
  qn43_multiplexed_ry_dg a0, a1, a2;
}
gate qn45_c_c_prepare_dg a0, a1, a2 {
  qn44_c_c_multiplexed_ry_dg a0, a1, a2;
}
gate qn46_c_c_diagonal_dg a0, a1, a2, a3, a4 {
  qn42_c_toffoli_dg a0, a1, a2, a3, a4;
  qn45_c_c_prepare_dg a0, a1, a3;
}
gate qn47_c_c_product_dg a0, a1, a2, a3, a4 {
  qn41_c_c_dense_dg a0, a1, a2;
  qn46_c_c_diagonal_dg a0, a1, a2, a3, a4;
}
gate qn48_c_c_c_product_dg a0, a1, a2, a3, a4, a5, a6 {
  qn8_multiplexed_ry a0, a1, a5;
  qn47_c_c_product_dg a5, a2, a3, a4, a6;
  qn12_multiplexed_ry_dg a0, a1, a5;
}
gate qn49_multiplexed_ry_dg a0 {
  ry(-2.06303526361815) a0;
}
gate qn50_prepare_dg a0 {
  qn49_multiplexed_ry_dg a0;
}
gate qn51_c_c_lcu_dg a0, a1, a2, a3, a4, a5, a6 {
  qn31_prepare a4;
  qn37_c_c_c_dense_dg a0, a1, a4, a2, a3, a5;
  x a4;
  qn48_c_c_c_product_dg a0, a1, a4, a2, a3, a5, a6;
  x a4;
  qn50_prepare_dg a4;
}
gate qn52_multiplexed_ry_dg a0, a1, a2 {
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
gate qn53_multiplexed_ry a0, a1 {
  cx a0, a1;
  ry(-1.3258176636680326) a1;
  cx a0, a1;
  ry(1.3258176636680326) a1;
}
gate qn54_c_multiplexed_ry a0, a1 {
  qn53_multiplexed_ry a0, a1;
}
gate qn55_c_prepare a0, a1 {
  qn54_c_multiplexed_ry a0, a1;
}
gate qn56_c_diagonal a0, a1, a2 {
  qn55_c_prepare a0, a2;
  qn19_toffoli a0, a1, a2;
}
gate qn57_c_dense a0, a1 {
  cx a0, a1;
}
gate qn58_c_product a0, a1, a2 {
  qn56_c_diagonal a0, a1, a2;
  qn57_c_dense a0, a1;
}
gate qn59_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(0.3645457088816155) a2;
  cx a0, a2;
  ry(-0.3645457088816155) a2;
  cx a1, a2;
  ry(0.06537915803950792) a2;
  cx a0, a2;
  ry(-0.06537915803950792) a2;
  h a2;
}
gate qn60_c_prepare a0, a1, a2 {
  qn59_multiplexed_ry a0, a1, a2;
}
gate qn61_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.3645457088816155) a2;
  cx a0, a2;
  ry(-0.3645457088816155) a2;
  cx a1, a2;
  ry(-0.06537915803950783) a2;
  cx a0, a2;
  ry(0.06537915803950783) a2;
  h a2;
}
gate qn62_c_prepare_dg a0, a1, a2 {
  qn61_multiplexed_ry_dg a0, a1, a2;
}
gate qn63_c_dense a0, a1, a2 {
  qn60_c_prepare a0, a1, a2;
  cx a2, a1;
  qn62_c_prepare_dg a0, a1, a2;
}
gate qn64_lcu a0, a1, a2 {
  qn31_prepare a2;
  x a2;
  qn58_c_product a2, a0, a1;
  x a2;
  qn63_c_dense a2, a0, a1;
  qn50_prepare_dg a2;
}
gate qn65_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(-0.06537915803950783) a2;
  cx a0, a2;
  ry(0.06537915803950783) a2;
  cx a1, a2;
  ry(0.3645457088816155) a2;
  cx a0, a2;
  ry(-0.3645457088816155) a2;
  h a2;
}
gate qn66_c_prepare a0, a1, a2 {
  qn65_multiplexed_ry a0, a1, a2;
}
gate qn67_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.06537915803950792) a2;
  cx a0, a2;
  ry(-0.06537915803950792) a2;
  cx a1, a2;
  ry(0.3645457088816155) a2;
  cx a0, a2;
  ry(-0.3645457088816155) a2;
  h a2;
}
gate qn68_c_prepare_dg a0, a1, a2 {
  qn67_multiplexed_ry_dg a0, a1, a2;
}
gate qn69_c_dense_dg a0, a1, a2 {
  qn66_c_prepare a0, a1, a2;
  cx a2, a1;
  qn68_c_prepare_dg a0, a1, a2;
}
gate qn70_c_dense_dg a0, a1 {
  cx a0, a1;
}
gate qn71_multiplexed_ry_dg a0, a1 {
  ry(-1.3258176636680326) a1;
  cx a0, a1;
  ry(1.3258176636680326) a1;
  cx a0, a1;
}
gate qn72_c_multiplexed_ry_dg a0, a1 {
  qn71_multiplexed_ry_dg a0, a1;
}
gate qn73_c_prepare_dg a0, a1 {
  qn72_c_multiplexed_ry_dg a0, a1;
}
gate qn74_c_diagonal_dg a0, a1, a2 {
  qn40_toffoli_dg a0, a1, a2;
  qn73_c_prepare_dg a0, a2;
}
gate qn75_c_product_dg a0, a1, a2 {
  qn70_c_dense_dg a0, a1;
  qn74_c_diagonal_dg a0, a1, a2;
}
gate qn76_lcu_dg a0, a1, a2 {
  qn31_prepare a2;
  qn69_c_dense_dg a2, a0, a1;
  x a2;
  qn75_c_product_dg a2, a0, a1;
  x a2;
  qn50_prepare_dg a2;
}
gate qn77_c_c_qsvt a0, a1, a2, a3, a4, a5, a6, a7 {
  h a5;
  rz(-0.783427113911136) a5;
  cx a0, a5;
  rz(0.783427113911136) a5;
  cx a0, a5;
  cx a1, a5;
  rz(0.783427113911136) a5;
  cx a0, a5;
  rz(-0.783427113911136) a5;
  cx a0, a5;
  cx a1, a5;
  qn51_c_c_lcu_dg a0, a1, a2, a3, a4, a6, a7;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.7804713085472343) a5;
  cx a0, a5;
  rz(-0.7804713085472343) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.7804713085472343) a5;
  cx a0, a5;
  rz(0.7804713085472343) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.8006500246572742) a5;
  cx a0, a5;
  rz(-0.8006500246572742) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.8006500246572742) a5;
  cx a0, a5;
  rz(0.8006500246572742) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.7491202442233482) a5;
  cx a0, a5;
  rz(-0.7491202442233482) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.7491202442233482) a5;
  cx a0, a5;
  rz(0.7491202442233482) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.8568081797257003) a5;
  cx a0, a5;
  rz(-0.8568081797257003) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.8568081797257003) a5;
  cx a0, a5;
  rz(0.8568081797257003) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.6665661471725151) a5;
  cx a0, a5;
  rz(-0.6665661471725151) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.6665661471725151) a5;
  cx a0, a5;
  rz(0.6665661471725151) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.9501335949883201) a5;
  cx a0, a5;
  rz(-0.9501335949883201) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.9501335949883201) a5;
  cx a0, a5;
  rz(0.9501335949883201) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.6015685598697003) a5;
  cx a0, a5;
  rz(-0.6015685598697003) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.6015685598697003) a5;
  cx a0, a5;
  rz(0.6015685598697003) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.6015685598697003) a5;
  cx a0, a5;
  rz(-0.6015685598697003) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.6015685598697003) a5;
  cx a0, a5;
  rz(0.6015685598697003) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.9501335949883201) a5;
  cx a0, a5;
  rz(-0.9501335949883201) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.9501335949883201) a5;
  cx a0, a5;
  rz(0.9501335949883201) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.6665661471725151) a5;
  cx a0, a5;
  rz(-0.6665661471725151) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.6665661471725151) a5;
  cx a0, a5;
  rz(0.6665661471725151) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.8568081797257003) a5;
  cx a0, a5;
  rz(-0.8568081797257003) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.8568081797257003) a5;
  cx a0, a5;
  rz(0.8568081797257003) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.7491202442233482) a5;
  cx a0, a5;
  rz(-0.7491202442233482) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.7491202442233482) a5;
  cx a0, a5;
  rz(0.7491202442233482) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.8006500246572742) a5;
  cx a0, a5;
  rz(-0.8006500246572742) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.8006500246572742) a5;
  cx a0, a5;
  rz(0.8006500246572742) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  rz(0.7804713085472343) a5;
  cx a0, a5;
  rz(-0.7804713085472343) a5;
  cx a0, a5;
  cx a1, a5;
  rz(-0.7804713085472343) a5;
  cx a0, a5;
  rz(0.7804713085472343) a5;
  cx a0, a5;
  cx a1, a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  h a5;
}
gate qn78_c_c_product a0, a1, a2, a3, a4, a5, a6, a7, a8 {
  qn28_c_c_lcu a0, a1, a2, a3, a4, a7, a8;
  qn29_multiplexed_ry a3, a4, a6;
  qn77_c_c_qsvt a0, a1, a2, a3, a4, a5, a7, a8;
}
gate qn79_multiplexed_ry a0, a1, a2, a3, a4 {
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
gate qn80_c_c_diagonal a0, a1, a2, a3, a4, a5, a6, a7, a8, a9 {
  qn78_c_c_product a0, a1, a3, a4, a5, a6, a7, a8, a9;
  qn20_c_toffoli a0, a1, a2, a3, a8;
}
gate qn81_c_c_dense a0, a1, a2 {
  qn19_toffoli a0, a1, a2;
}
gate qn82_c_c_product a0, a1, a2, a3, a4, a5, a6, a7, a8, a9 {
  qn80_c_c_diagonal a0, a1, a2, a3, a4, a5, a6, a7, a8, a9;
  qn81_c_c_dense a0, a1, a2;
}
gate qn83_c_c_product a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10 {
  qn78_c_c_product a0, a1, a2, a3, a4, a5, a6, a9, a10;
  qn79_multiplexed_ry a3, a4, a5, a6, a8;
  qn82_c_c_product a0, a1, a2, a3, a4, a5, a6, a7, a9, a10;
}
gate qn84_multiplexed_ry_dg a0 {
  ry(-1.5629587109669483) a0;
}
gate qn85_prepare_dg a0 {
  qn84_multiplexed_ry_dg a0;
}
gate qn86_c_lcu a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10 {
  qn2_prepare a8;
  x a8;
  qn5_c_c_prepare a0, a8, a1;
  x a8;
  qn83_c_c_product a0, a8, a1, a2, a3, a4, a5, a6, a7, a9, a10;
  qn85_prepare_dg a8;
}
gate qn87_multiplexed_ry a0 {
  ry(1.4590488299967173) a0;
}
gate qn88_prepare a0 {
  qn87_multiplexed_ry a0;
}
gate qn89_c_c_dense_dg a0, a1, a2 {
  qn40_toffoli_dg a0, a1, a2;
}
gate qn90_c_c_c_product a0, a1, a2, a3, a4, a5, a6 {
  qn8_multiplexed_ry a0, a1, a5;
  qn23_c_c_product a5, a2, a3, a4, a6;
  qn12_multiplexed_ry_dg a0, a1, a5;
}
gate qn91_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.18227285444080776) a3;
  cx a0, a3;
  ry(-0.18227285444080776) a3;
  cx a1, a3;
  ry(0.18227285444080776) a3;
  cx a0, a3;
  ry(-0.18227285444080776) a3;
  cx a2, a3;
  ry(0.03268957901975396) a3;
  cx a0, a3;
  ry(-0.03268957901975396) a3;
  cx a1, a3;
  ry(0.03268957901975396) a3;
  cx a0, a3;
  ry(-0.03268957901975396) a3;
  h a3;
}
gate qn92_c_c_prepare a0, a1, a2, a3 {
  qn91_multiplexed_ry a0, a1, a2, a3;
}
gate qn93_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.18227285444080776) a3;
  cx a0, a3;
  ry(-0.18227285444080776) a3;
  cx a1, a3;
  ry(0.18227285444080776) a3;
  cx a0, a3;
  ry(-0.18227285444080776) a3;
  cx a2, a3;
  ry(-0.03268957901975392) a3;
  cx a0, a3;
  ry(0.03268957901975392) a3;
  cx a1, a3;
  ry(-0.03268957901975392) a3;
  cx a0, a3;
  ry(0.03268957901975392) a3;
  h a3;
}
gate qn94_c_c_prepare_dg a0, a1, a2, a3 {
  qn93_multiplexed_ry_dg a0, a1, a2, a3;
}
gate qn95_c_c_dense a0, a1, a2, a3 {
  qn92_c_c_prepare a0, a1, a2, a3;
  cx a3, a2;
  qn94_c_c_prepare_dg a0, a1, a2, a3;
}
gate qn96_c_c_c_dense a0, a1, a2, a3, a4, a5 {
  qn8_multiplexed_ry a0, a1, a5;
  qn95_c_c_dense a5, a2, a3, a4;
  qn12_multiplexed_ry_dg a0, a1, a5;
}
gate qn97_c_c_lcu a0, a1, a2, a3, a4, a5, a6 {
  qn31_prepare a4;
  x a4;
  qn90_c_c_c_product a0, a1, a4, a2, a3, a5, a6;
  x a4;
  qn96_c_c_c_dense a0, a1, a4, a2, a3, a5;
  qn50_prepare_dg a4;
}
gate qn98_c_c_qsvt_dg a0, a1, a2, a3, a4, a5, a6, a7 {
  h a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.7804713085472343) a5;
  cx a0, a5;
  rz(0.7804713085472343) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.7804713085472343) a5;
  cx a0, a5;
  rz(-0.7804713085472343) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.8006500246572742) a5;
  cx a0, a5;
  rz(0.8006500246572742) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.8006500246572742) a5;
  cx a0, a5;
  rz(-0.8006500246572742) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.7491202442233482) a5;
  cx a0, a5;
  rz(0.7491202442233482) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.7491202442233482) a5;
  cx a0, a5;
  rz(-0.7491202442233482) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.8568081797257003) a5;
  cx a0, a5;
  rz(0.8568081797257003) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.8568081797257003) a5;
  cx a0, a5;
  rz(-0.8568081797257003) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.6665661471725151) a5;
  cx a0, a5;
  rz(0.6665661471725151) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.6665661471725151) a5;
  cx a0, a5;
  rz(-0.6665661471725151) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.9501335949883201) a5;
  cx a0, a5;
  rz(0.9501335949883201) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.9501335949883201) a5;
  cx a0, a5;
  rz(-0.9501335949883201) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.6015685598697003) a5;
  cx a0, a5;
  rz(0.6015685598697003) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.6015685598697003) a5;
  cx a0, a5;
  rz(-0.6015685598697003) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.6015685598697003) a5;
  cx a0, a5;
  rz(0.6015685598697003) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.6015685598697003) a5;
  cx a0, a5;
  rz(-0.6015685598697003) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.9501335949883201) a5;
  cx a0, a5;
  rz(0.9501335949883201) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.9501335949883201) a5;
  cx a0, a5;
  rz(-0.9501335949883201) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.6665661471725151) a5;
  cx a0, a5;
  rz(0.6665661471725151) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.6665661471725151) a5;
  cx a0, a5;
  rz(-0.6665661471725151) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.8568081797257003) a5;
  cx a0, a5;
  rz(0.8568081797257003) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.8568081797257003) a5;
  cx a0, a5;
  rz(-0.8568081797257003) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.7491202442233482) a5;
  cx a0, a5;
  rz(0.7491202442233482) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.7491202442233482) a5;
  cx a0, a5;
  rz(-0.7491202442233482) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn64_lcu a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.8006500246572742) a5;
  cx a0, a5;
  rz(0.8006500246572742) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.8006500246572742) a5;
  cx a0, a5;
  rz(-0.8006500246572742) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn76_lcu_dg a2, a3, a4;
  qn29_multiplexed_ry a3, a4, a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.7804713085472343) a5;
  cx a0, a5;
  rz(0.7804713085472343) a5;
  cx a1, a5;
  cx a0, a5;
  rz(0.7804713085472343) a5;
  cx a0, a5;
  rz(-0.7804713085472343) a5;
  qn52_multiplexed_ry_dg a3, a4, a5;
  qn97_c_c_lcu a0, a1, a2, a3, a4, a6, a7;
  cx a1, a5;
  cx a0, a5;
  rz(0.783427113911136) a5;
  cx a0, a5;
  rz(-0.783427113911136) a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.783427113911136) a5;
  cx a0, a5;
  rz(0.783427113911136) a5;
  h a5;
}
gate qn99_c_c_product_dg a0, a1, a2, a3, a4 {
  qn47_c_c_product_dg a0, a1, a2, a3, a4;
  qn45_c_c_prepare_dg a0, a1, a2;
}
gate qn100_c_c_c_product_dg a0, a1, a2, a3, a4, a5, a6 {
  qn8_multiplexed_ry a0, a1, a5;
  qn99_c_c_product_dg a5, a2, a3, a4, a6;
  qn12_multiplexed_ry_dg a0, a1, a5;
}
gate qn101_multiplexed_ry_dg a0, a1, a2 {
  ry(-0.3101247429914108) a2;
  cx a0, a2;
  ry(0.3101247429914108) a2;
  cx a1, a2;
  ry(-0.3101247429914108) a2;
  cx a0, a2;
  ry(0.3101247429914108) a2;
  cx a1, a2;
}
gate qn102_c_c_multiplexed_ry_dg a0, a1, a2 {
  qn101_multiplexed_ry_dg a0, a1, a2;
}
gate qn103_c_c_prepare_dg a0, a1, a2 {
  qn102_c_c_multiplexed_ry_dg a0, a1, a2;
}
gate qn104_c_c_c_prepare_dg a0, a1, a2, a3, a4 {
  qn8_multiplexed_ry a0, a1, a4;
  qn103_c_c_prepare_dg a4, a2, a3;
  qn12_multiplexed_ry_dg a0, a1, a4;
}
gate qn105_c_c_lcu_dg a0, a1, a2, a3, a4, a5, a6 {
  qn7_prepare a4;
  qn100_c_c_c_product_dg a0, a1, a4, a2, a3, a5, a6;
  x a4;
  qn104_c_c_c_prepare_dg a0, a1, a4, a2, a5;
  x a4;
  qn27_prepare_dg a4;
}
gate qn106_c_c_product_dg a0, a1, a2, a3, a4, a5, a6, a7, a8 {
  qn98_c_c_qsvt_dg a0, a1, a2, a3, a4, a5, a7, a8;
  qn52_multiplexed_ry_dg a3, a4, a6;
  qn105_c_c_lcu_dg a0, a1, a2, a3, a4, a7, a8;
}
gate qn107_c_c_diagonal_dg a0, a1, a2, a3, a4, a5, a6, a7, a8, a9 {
  qn42_c_toffoli_dg a0, a1, a2, a3, a8;
  qn106_c_c_product_dg a0, a1, a3, a4, a5, a6, a7, a8, a9;
}
gate qn108_c_c_product_dg a0, a1, a2, a3, a4, a5, a6, a7, a8, a9 {
  qn89_c_c_dense_dg a0, a1, a2;
  qn107_c_c_diagonal_dg a0, a1, a2, a3, a4, a5, a6, a7, a8, a9;
}
gate qn109_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(-0.03268957901975392) a3;
  cx a0, a3;
  ry(0.03268957901975392) a3;
  cx a1, a3;
  ry(-0.03268957901975392) a3;
  cx a0, a3;
  ry(0.03268957901975392) a3;
  cx a2, a3;
  ry(0.18227285444080776) a3;
  cx a0, a3;
  ry(-0.18227285444080776) a3;
  cx a1, a3;
  ry(0.18227285444080776) a3;
  cx a0, a3;
  ry(-0.18227285444080776) a3;
  h a3;
}
gate qn110_c_c_prepare a0, a1, a2, a3 {
  qn109_multiplexed_ry a0, a1, a2, a3;
}
gate qn111_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.03268957901975396) a3;
  cx a0, a3;
  ry(-0.03268957901975396) a3;
  cx a1, a3;
  ry(0.03268957901975396) a3;
  cx a0, a3;
  ry(-0.03268957901975396) a3;
  cx a2, a3;
  ry(0.18227285444080776) a3;
  cx a0, a3;
  ry(-0.18227285444080776) a3;
  cx a1, a3;
  ry(0.18227285444080776) a3;
  cx a0, a3;
  ry(-0.18227285444080776) a3;
  h a3;
}
gate qn112_c_c_prepare_dg a0, a1, a2, a3 {
  qn111_multiplexed_ry_dg a0, a1, a2, a3;
}
gate qn113_c_c_dense_dg a0, a1, a2, a3 {
  qn110_c_c_prepare a0, a1, a2, a3;
  cx a3, a2;
  qn112_c_c_prepare_dg a0, a1, a2, a3;
}
gate qn114_multiplexed_ry_dg a0 {
  ry(-1.4590488299967173) a0;
}
gate qn115_prepare_dg a0 {
  qn114_multiplexed_ry_dg a0;
}
gate qn116_c_lcu_dg a0, a1, a2, a3, a4, a5, a6, a7, a8, a9 {
  qn88_prepare a7;
  qn108_c_c_product_dg a0, a7, a1, a2, a3, a4, a5, a6, a8, a9;
  x a7;
  qn113_c_c_dense_dg a0, a7, a1, a2;
  x a7;
  qn115_prepare_dg a7;
}
gate qn117_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(0.3645457088816155) a2;
  cx a0, a2;
  ry(-0.3645457088816155) a2;
  cx a1, a2;
  ry(0.06537915803950792) a2;
  cx a0, a2;
  ry(-0.06537915803950792) a2;
  h a2;
}
gate qn118_c_prepare a0, a1, a2 {
  qn117_multiplexed_ry a0, a1, a2;
}
gate qn119_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.3645457088816155) a2;
  cx a0, a2;
  ry(-0.3645457088816155) a2;
  cx a1, a2;
  ry(-0.06537915803950783) a2;
  cx a0, a2;
  ry(0.06537915803950783) a2;
  h a2;
}
gate qn120_c_prepare_dg a0, a1, a2 {
  qn119_multiplexed_ry_dg a0, a1, a2;
}
gate qn121_c_dense a0, a1, a2 {
  qn118_c_prepare a0, a1, a2;
  cx a2, a1;
  qn120_c_prepare_dg a0, a1, a2;
}
gate qn122_c_lcu a0, a1, a2, a3, a4 {
  qn7_prepare a3;
  x a3;
  qn11_c_c_prepare a0, a3, a1;
  x a3;
  qn24_c_c_product a0, a3, a1, a2, a4;
  qn27_prepare_dg a3;
}
gate qn123_c_lcu_dg a0, a1, a2, a3, a4 {
  qn31_prepare a3;
  qn36_c_c_dense_dg a0, a3, a1, a2;
  x a3;
  qn47_c_c_product_dg a0, a3, a1, a2, a4;
  x a3;
  qn50_prepare_dg a3;
}
gate qn124_c_qsvt a0, a1, a2, a3, a4, a5 {
  h a4;
  rz(-1.566854227822272) a4;
  cx a0, a4;
  rz(1.566854227822272) a4;
  cx a0, a4;
  qn123_c_lcu_dg a0, a1, a2, a3, a5;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.5609426170944687) a4;
  cx a0, a4;
  rz(-1.5609426170944687) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.6013000493145484) a4;
  cx a0, a4;
  rz(-1.6013000493145484) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.4982404884466964) a4;
  cx a0, a4;
  rz(-1.4982404884466964) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.7136163594514007) a4;
  cx a0, a4;
  rz(-1.7136163594514007) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.3331322943450301) a4;
  cx a0, a4;
  rz(-1.3331322943450301) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.9002671899766401) a4;
  cx a0, a4;
  rz(-1.9002671899766401) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.2031371197394005) a4;
  cx a0, a4;
  rz(-1.2031371197394005) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.2031371197394005) a4;
  cx a0, a4;
  rz(-1.2031371197394005) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.9002671899766401) a4;
  cx a0, a4;
  rz(-1.9002671899766401) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.3331322943450301) a4;
  cx a0, a4;
  rz(-1.3331322943450301) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.7136163594514007) a4;
  cx a0, a4;
  rz(-1.7136163594514007) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.4982404884466964) a4;
  cx a0, a4;
  rz(-1.4982404884466964) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.6013000493145484) a4;
  cx a0, a4;
  rz(-1.6013000493145484) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  rz(1.5609426170944687) a4;
  cx a0, a4;
  rz(-1.5609426170944687) a4;
  cx a0, a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  h a4;
}
gate qn125_c_product a0, a1, a2, a3, a4, a5, a6 {
  qn122_c_lcu a0, a1, a2, a3, a6;
  qn29_multiplexed_ry a2, a3, a5;
  qn124_c_qsvt a0, a1, a2, a3, a4, a6;
}
gate qn126_c_diagonal a0, a1, a2, a3, a4, a5, a6, a7 {
  qn125_c_product a0, a2, a3, a4, a5, a6, a7;
  qn19_toffoli a0, a1, a2;
}
gate qn127_c_dense a0, a1 {
  cx a0, a1;
}
gate qn128_c_product a0, a1, a2, a3, a4, a5, a6, a7 {
  qn126_c_diagonal a0, a1, a2, a3, a4, a5, a6, a7;
  qn127_c_dense a0, a1;
}
gate qn129_lcu a0, a1, a2, a3, a4, a5, a6, a7 {
  qn88_prepare a6;
  x a6;
  qn121_c_dense a6, a0, a1;
  x a6;
  qn128_c_product a6, a0, a1, a2, a3, a4, a5, a7;
  qn115_prepare_dg a6;
}
gate qn130_c_dense_dg a0, a1 {
  cx a0, a1;
}
gate qn131_c_lcu a0, a1, a2, a3, a4 {
  qn31_prepare a3;
  x a3;
  qn23_c_c_product a0, a3, a1, a2, a4;
  x a3;
  qn95_c_c_dense a0, a3, a1, a2;
  qn50_prepare_dg a3;
}
gate qn132_c_qsvt_dg a0, a1, a2, a3, a4, a5 {
  h a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.5609426170944687) a4;
  cx a0, a4;
  rz(-1.5609426170944687) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.6013000493145484) a4;
  cx a0, a4;
  rz(-1.6013000493145484) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.4982404884466964) a4;
  cx a0, a4;
  rz(-1.4982404884466964) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.7136163594514007) a4;
  cx a0, a4;
  rz(-1.7136163594514007) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.3331322943450301) a4;
  cx a0, a4;
  rz(-1.3331322943450301) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.9002671899766401) a4;
  cx a0, a4;
  rz(-1.9002671899766401) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.2031371197394005) a4;
  cx a0, a4;
  rz(-1.2031371197394005) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.2031371197394005) a4;
  cx a0, a4;
  rz(-1.2031371197394005) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.9002671899766401) a4;
  cx a0, a4;
  rz(-1.9002671899766401) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.3331322943450301) a4;
  cx a0, a4;
  rz(-1.3331322943450301) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.7136163594514007) a4;
  cx a0, a4;
  rz(-1.7136163594514007) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.4982404884466964) a4;
  cx a0, a4;
  rz(-1.4982404884466964) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn64_lcu a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.6013000493145484) a4;
  cx a0, a4;
  rz(-1.6013000493145484) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn76_lcu_dg a1, a2, a3;
  qn29_multiplexed_ry a2, a3, a4;
  cx a0, a4;
  rz(1.5609426170944687) a4;
  cx a0, a4;
  rz(-1.5609426170944687) a4;
  qn52_multiplexed_ry_dg a2, a3, a4;
  qn131_c_lcu a0, a1, a2, a3, a5;
  cx a0, a4;
  rz(-1.566854227822272) a4;
  cx a0, a4;
  rz(1.566854227822272) a4;
  h a4;
}
gate qn133_c_lcu_dg a0, a1, a2, a3, a4 {
  qn7_prepare a3;
  qn99_c_c_product_dg a0, a3, a1, a2, a4;
  x a3;
  qn103_c_c_prepare_dg a0, a3, a1;
  x a3;
  qn27_prepare_dg a3;
}
gate qn134_c_product_dg a0, a1, a2, a3, a4, a5, a6 {
  qn132_c_qsvt_dg a0, a1, a2, a3, a4, a6;
  qn52_multiplexed_ry_dg a2, a3, a5;
  qn133_c_lcu_dg a0, a1, a2, a3, a6;
}
gate qn135_c_diagonal_dg a0, a1, a2, a3, a4, a5, a6, a7 {
  qn40_toffoli_dg a0, a1, a2;
  qn134_c_product_dg a0, a2, a3, a4, a5, a6, a7;
}
gate qn136_c_product_dg a0, a1, a2, a3, a4, a5, a6, a7 {
  qn130_c_dense_dg a0, a1;
  qn135_c_diagonal_dg a0, a1, a2, a3, a4, a5, a6, a7;
}
gate qn137_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(-0.06537915803950783) a2;
  cx a0, a2;
  ry(0.06537915803950783) a2;
  cx a1, a2;
  ry(0.3645457088816155) a2;
  cx a0, a2;
  ry(-0.3645457088816155) a2;
  h a2;
}
gate qn138_c_prepare a0, a1, a2 {
  qn137_multiplexed_ry a0, a1, a2;
}
gate qn139_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.06537915803950792) a2;
  cx a0, a2;
  ry(-0.06537915803950792) a2;
  cx a1, a2;
  ry(0.3645457088816155) a2;
  cx a0, a2;
  ry(-0.3645457088816155) a2;
  h a2;
}
gate qn140_c_prepare_dg a0, a1, a2 {
  qn139_multiplexed_ry_dg a0, a1, a2;
}
gate qn141_c_dense_dg a0, a1, a2 {
  qn138_c_prepare a0, a1, a2;
  cx a2, a1;
  qn140_c_prepare_dg a0, a1, a2;
}
gate qn142_lcu_dg a0, a1, a2, a3, a4, a5, a6, a7 {
  qn88_prepare a6;
  qn136_c_product_dg a6, a0, a1, a2, a3, a4, a5, a7;
  x a6;
  qn141_c_dense_dg a6, a0, a1;
  x a6;
  qn115_prepare_dg a6;
}
gate qn143_c_qsvt a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10 {
  h a8;
  rz(-4.713556668651222) a8;
  cx a0, a8;
  rz(4.713556668651222) a8;
  cx a0, a8;
  qn116_c_lcu_dg a0, a1, a2, a3, a4, a5, a6, a7, a9, a10;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.5726196283657699) a8;
  cx a0, a8;
  rz(-1.5726196283657699) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.566565124328522) a8;
  cx a0, a8;
  rz(-1.566565124328522) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.579169978863041) a8;
  cx a0, a8;
  rz(-1.579169978863041) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.555889698366916) a8;
  cx a0, a8;
  rz(-1.555889698366916) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.5953248580522439) a8;
  cx a0, a8;
  rz(-1.5953248580522439) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.5328938179942981) a8;
  cx a0, a8;
  rz(-1.5328938179942981) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.6263301389591152) a8;
  cx a0, a8;
  rz(-1.6263301389591152) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.4932209376291379) a8;
  cx a0, a8;
  rz(-1.4932209376291379) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.6743259429882107) a8;
  cx a0, a8;
  rz(-1.6743259429882107) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.4389468064890216) a8;
  cx a0, a8;
  rz(-1.4389468064890216) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.7303698443127082) a8;
  cx a0, a8;
  rz(-1.7303698443127082) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.388442227814097) a8;
  cx a0, a8;
  rz(-1.388442227814097) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.7661361845505197) a8;
  cx a0, a8;
  rz(-1.7661361845505197) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.375880039493726) a8;
  cx a0, a8;
  rz(-1.375880039493726) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.3758800394937263) a8;
  cx a0, a8;
  rz(-1.3758800394937263) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.7661361845505197) a8;
  cx a0, a8;
  rz(-1.7661361845505197) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.3884422278140973) a8;
  cx a0, a8;
  rz(-1.3884422278140973) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.7303698443127082) a8;
  cx a0, a8;
  rz(-1.7303698443127082) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.4389468064890216) a8;
  cx a0, a8;
  rz(-1.4389468064890216) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.674325942988211) a8;
  cx a0, a8;
  rz(-1.674325942988211) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.4932209376291377) a8;
  cx a0, a8;
  rz(-1.4932209376291377) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.6263301389591152) a8;
  cx a0, a8;
  rz(-1.6263301389591152) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.5328938179942981) a8;
  cx a0, a8;
  rz(-1.5328938179942981) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.5953248580522439) a8;
  cx a0, a8;
  rz(-1.5953248580522439) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.555889698366916) a8;
  cx a0, a8;
  rz(-1.555889698366916) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.579169978863041) a8;
  cx a0, a8;
  rz(-1.579169978863041) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.566565124328522) a8;
  cx a0, a8;
  rz(-1.566565124328522) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn129_lcu a1, a2, a3, a4, a5, a6, a7, a9;
  qn29_multiplexed_ry a2, a3, a9;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a9, a3, a8;
  rz(1.5726196283657699) a8;
  cx a0, a8;
  rz(-1.5726196283657699) a8;
  cx a0, a8;
  qn52_multiplexed_ry_dg a9, a3, a8;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a6, a7, a5;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a9;
  qn142_lcu_dg a1, a2, a3, a4, a5, a6, a7, a9;
  h a8;
}
gate qn144_c_product a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11 {
  qn86_c_lcu a0, a1, a2, a3, a4, a5, a6, a7, a8, a10, a11;
  qn29_multiplexed_ry a2, a3, a10;
  qn29_multiplexed_ry a4, a5, a2;
  qn29_multiplexed_ry a6, a7, a4;
  qn29_multiplexed_ry a4, a8, a5;
  qn29_multiplexed_ry a2, a5, a3;
  qn29_multiplexed_ry a10, a3, a9;
  qn52_multiplexed_ry_dg a2, a5, a3;
  qn52_multiplexed_ry_dg a4, a8, a5;
  qn52_multiplexed_ry_dg a6, a7, a4;
  qn52_multiplexed_ry_dg a4, a5, a2;
  qn52_multiplexed_ry_dg a2, a3, a10;
  qn143_c_qsvt a0, a1, a2, a3, a4, a5, a6, a7, a8, a10, a11;
}
qubit[12] q;
bit[10] c;
h q[1];
x q[1];
qn0_c_uniform q[1], q[0];
x q[1];
qn144_c_product q[1], q[0], q[2], q[3], q[4], q[5], q[6], q[7], q[8], q[9], q[10], q[11];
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
c[9] = measure q[9];
