OPENQASM 3.0;
include "stdgates.inc";
gate qn0_c_uniform a0, a1 {
  ry(0.7853981633974483) a1;
  cx a0, a1;
  ry(-0.7853981633974483) a1;
}
gate qn1_multiplexed_ry a0 {
  ry(0.8338020312097145) a0;
}
gate qn2_multiplexed_ry a0, a1 {
  h a1;
  ry(-0.7305614177978166) a1;
  cx a0, a1;
  ry(-0.7305614177978166) a1;
  h a1;
}
gate qn3_prepare a0, a1 {
  qn1_multiplexed_ry a0;
  qn2_multiplexed_ry a0, a1;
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
gate qn5_multiplexed_ry a0, a1, a2 {
  cx a1, a2;
  ry(0.39269908169872414) a2;
  cx a0, a2;
  ry(-0.39269908169872414) a2;
  cx a1, a2;
  ry(0.39269908169872414) a2;
  cx a0, a2;
  ry(-0.39269908169872414) a2;
}
gate qn6_c_c_multiplexed_ry a0, a1, a2 {
  qn5_multiplexed_ry a0, a1, a2;
}
gate qn7_c_c_prepare a0, a1, a2 {
  qn6_c_c_multiplexed_ry a0, a1, a2;
}
gate qn8_multiplexed_ry_dg a0, a1, a2 {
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
gate qn9_c_c_c_prepare a0, a1, a2, a3, a4 {
  qn4_multiplexed_ry a0, a1, a4;
  qn7_c_c_prepare a4, a2, a3;
  qn8_multiplexed_ry_dg a0, a1, a4;
}
gate qn10_multiplexed_ry a0, a1, a2 {
  cx a1, a2;
  ry(-0.39269908169872414) a2;
  cx a0, a2;
  ry(0.39269908169872414) a2;
  cx a1, a2;
  ry(-0.39269908169872414) a2;
  cx a0, a2;
  ry(0.39269908169872414) a2;
}
gate qn11_c_c_multiplexed_ry a0, a1, a2 {
  qn10_multiplexed_ry a0, a1, a2;
}
gate qn12_c_c_prepare a0, a1, a2 {
  qn11_c_c_multiplexed_ry a0, a1, a2;
}
gate qn13_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
}
gate qn14_multiplexed_rz a0, a1 {
  cx a0, a1;
  rz(-0.7853981633974483) a1;
  cx a0, a1;
  rz(0.7853981633974483) a1;
}
gate qn15_toffoli a0, a1, a2 {
  h a2;
  qn13_multiplexed_rz a0, a1, a2;
  qn14_multiplexed_rz a0, a1;
  rz(0.7853981633974483) a0;
  h a2;
}
gate qn16_c_toffoli a0, a1, a2, a3, a4 {
  qn4_multiplexed_ry a0, a1, a4;
  qn15_toffoli a4, a2, a3;
  qn8_multiplexed_ry_dg a0, a1, a4;
}
gate qn17_c_c_diagonal a0, a1, a2, a3, a4 {
  qn12_c_c_prepare a0, a1, a3;
  qn16_c_toffoli a0, a1, a2, a3, a4;
}
gate qn18_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a1, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a2, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a1, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  h a3;
}
gate qn19_c_c_dense a0, a1, a2, a3 {
  qn18_multiplexed_ry a0, a1, a2, a3;
}
gate qn20_c_c_product a0, a1, a2, a3, a4, a5 {
  qn17_c_c_diagonal a0, a1, a2, a3, a5;
  qn19_c_c_dense a0, a1, a2, a4;
}
gate qn21_c_c_product a0, a1, a2, a3, a4, a5 {
  qn12_c_c_prepare a0, a1, a2;
  qn20_c_c_product a0, a1, a2, a3, a4, a5;
}
gate qn22_c_c_scale a0, a1, a2, a3, a4, a5 {
  qn21_c_c_product a0, a1, a2, a3, a4, a5;
}
gate qn23_multiplexed_rz a0, a1, a2, a3 {
  cx a2, a3;
  rz(0.3913907571659051) a3;
  cx a0, a3;
  rz(-0.3913907571659051) a3;
  cx a1, a3;
  rz(0.3913907571659051) a3;
  cx a0, a3;
  rz(-0.3913907571659051) a3;
  cx a2, a3;
  rz(1.9669268813232899) a3;
  cx a0, a3;
  rz(-1.9669268813232899) a3;
  cx a1, a3;
  rz(1.9669268813232899) a3;
  cx a0, a3;
  rz(-1.9669268813232899) a3;
}
gate qn24_multiplexed_ry a0 {
  ry(1.5707963267948966) a0;
}
gate qn25_prepare a0 {
  qn24_multiplexed_ry a0;
}
gate qn26_product a0 {
  qn25_prepare a0;
}
gate qn27_scale a0 {
  qn26_product a0;
}
gate qn28_lcu a0 {
  qn27_scale a0;
}
gate qn29_diagonal a0 {
  qn28_lcu a0;
}
gate qn30_flip a0, a1 {
  cx a0, a1;
}
gate qn31_multiplexed_rz a0, a1, a2, a3 {
  cx a2, a3;
  rz(0.0037160707311690855) a3;
  cx a0, a3;
  rz(-0.0037160707311690855) a3;
  cx a1, a3;
  rz(0.0037160707311690855) a3;
  cx a0, a3;
  rz(-0.0037160707311690855) a3;
  cx a2, a3;
  rz(-0.7018444765567392) a3;
  cx a0, a3;
  rz(0.7018444765567392) a3;
  cx a1, a3;
  rz(-0.7018444765567392) a3;
  cx a0, a3;
  rz(0.7018444765567392) a3;
}
gate qn32_flip_dg a0, a1 {
  cx a0, a1;
}
gate qn33_multiplexed_ry_dg a0 {
  ry(-1.5707963267948966) a0;
}
gate qn34_prepare_dg a0 {
  qn33_multiplexed_ry_dg a0;
}
gate qn35_product_dg a0 {
  qn34_prepare_dg a0;
}
gate qn36_scale_dg a0 {
  qn35_product_dg a0;
}
gate qn37_lcu_dg a0 {
  qn36_scale_dg a0;
}
gate qn38_diagonal_dg a0 {
  qn37_lcu_dg a0;
}
gate qn39_query_dg a0, a1, a2 {
  qn32_flip_dg a0, a1;
  qn38_diagonal_dg a0;
  qn30_flip a0, a1;
}
gate qn40_multiplexed_rz a0, a1, a2, a3 {
  cx a2, a3;
  rz(0.4143345241849462) a3;
  cx a0, a3;
  rz(-0.4143345241849462) a3;
  cx a1, a3;
  rz(0.4143345241849462) a3;
  cx a0, a3;
  rz(-0.4143345241849462) a3;
  cx a2, a3;
  rz(-0.9307526315011775) a3;
  cx a0, a3;
  rz(0.9307526315011775) a3;
  cx a1, a3;
  rz(-0.9307526315011775) a3;
  cx a0, a3;
  rz(0.9307526315011775) a3;
}
gate qn41_query a0, a1, a2 {
  qn32_flip_dg a0, a1;
  qn29_diagonal a0;
  qn30_flip a0, a1;
}
gate qn42_multiplexed_rz a0, a1, a2, a3 {
  cx a2, a3;
  rz(0.0945712199858385) a3;
  cx a0, a3;
  rz(-0.0945712199858385) a3;
  cx a1, a3;
  rz(0.0945712199858385) a3;
  cx a0, a3;
  rz(-0.0945712199858385) a3;
  cx a2, a3;
  rz(-0.6109893273020698) a3;
  cx a0, a3;
  rz(0.6109893273020698) a3;
  cx a1, a3;
  rz(-0.6109893273020698) a3;
  cx a0, a3;
  rz(0.6109893273020698) a3;
}
gate qn43_multiplexed_rz a0, a1, a2, a3 {
  cx a2, a3;
  rz(-0.34906420291278506) a3;
  cx a0, a3;
  rz(0.34906420291278506) a3;
  cx a1, a3;
  rz(-0.34906420291278506) a3;
  cx a0, a3;
  rz(0.34906420291278506) a3;
  cx a2, a3;
  rz(-0.34906420291278506) a3;
  cx a0, a3;
  rz(0.34906420291278506) a3;
  cx a1, a3;
  rz(-0.34906420291278506) a3;
  cx a0, a3;
  rz(0.34906420291278506) a3;
}
gate qn44_c_c_product a0, a1, a2 {
  qn12_c_c_prepare a0, a1, a2;
}
gate qn45_c_c_scale a0, a1, a2 {
  qn44_c_c_product a0, a1, a2;
}
gate qn46_c_c_lcu a0, a1, a2 {
  qn45_c_c_scale a0, a1, a2;
}
gate qn47_c_c_diagonal a0, a1, a2 {
  qn46_c_c_lcu a0, a1, a2;
}
gate qn48_c_c_c_diagonal a0, a1, a2, a3, a4 {
  qn4_multiplexed_ry a0, a1, a4;
  qn47_c_c_diagonal a4, a2, a3;
  qn8_multiplexed_ry_dg a0, a1, a4;
}
gate qn49_c_c_qsvt a0, a1, a2, a3, a4, a5 {
  h a3;
  ry(0.6767786730396553) a4;
  qn23_multiplexed_rz a0, a1, a4, a3;
  qn29_diagonal a2;
  qn30_flip a2, a3;
  qn31_multiplexed_rz a0, a1, a4, a3;
  qn39_query_dg a2, a3, a4;
  qn40_multiplexed_rz a0, a1, a4, a3;
  qn41_query a2, a3, a4;
  qn42_multiplexed_rz a0, a1, a4, a3;
  qn39_query_dg a2, a3, a4;
  qn43_multiplexed_rz a0, a1, a4, a3;
  qn32_flip_dg a2, a3;
  qn48_c_c_c_diagonal a0, a1, a4, a2, a5;
  ry(-0.6767786730396553) a4;
  h a3;
}
gate qn50_c_c_product a0, a1, a2, a3, a4, a5 {
  qn49_c_c_qsvt a0, a1, a2, a3, a4, a5;
}
gate qn51_multiplexed_ry a0, a1, a2 {
  cx a1, a2;
  ry(-0.7853981633974483) a2;
  cx a0, a2;
  ry(0.7853981633974483) a2;
  cx a1, a2;
  ry(-0.7853981633974483) a2;
  cx a0, a2;
  ry(0.7853981633974483) a2;
}
gate qn52_c_c_multiplexed_ry a0, a1, a2 {
  qn51_multiplexed_ry a0, a1, a2;
}
gate qn53_c_c_prepare a0, a1, a2 {
  qn52_c_c_multiplexed_ry a0, a1, a2;
}
gate qn54_multiplexed_rz_dg a0, a1, a2 {
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
}
gate qn55_c_c_prepare_dg a0, a1, a2 {
  rz(-0.7853981633974483) a0;
  cx a0, a1;
  rz(0.7853981633974483) a1;
  cx a0, a1;
  rz(-0.7853981633974483) a1;
  qn54_multiplexed_rz_dg a0, a1, a2;
}
gate qn56_c_c_dense_dg a0, a1, a2 {
  qn53_c_c_prepare a0, a1, a2;
  qn55_c_c_prepare_dg a0, a1, a2;
}
gate qn57_c_c_product a0, a1, a2, a3, a4, a5, a6 {
  qn50_c_c_product a0, a1, a3, a4, a5, a6;
  qn56_c_c_dense_dg a0, a1, a2;
}
gate qn58_multiplexed_ry_dg a0, a1 {
  h a1;
  ry(0.7305614177978166) a1;
  cx a0, a1;
  ry(0.7305614177978166) a1;
  h a1;
}
gate qn59_multiplexed_ry_dg a0 {
  ry(-0.8338020312097145) a0;
}
gate qn60_prepare_dg a0, a1 {
  qn58_multiplexed_ry_dg a0, a1;
  qn59_multiplexed_ry_dg a0;
}
gate qn61_c_lcu a0, a1, a2, a3, a4, a5, a6, a7 {
  qn3_prepare a5, a6;
  x a5;
  x a6;
  qn9_c_c_c_prepare a0, a5, a6, a1, a7;
  x a5;
  x a6;
  qn22_c_c_scale a0, a5, a1, a2, a3, a7;
  qn57_c_c_product a0, a6, a1, a2, a3, a4, a7;
  qn60_prepare_dg a5, a6;
}
gate qn62_multiplexed_ry a0, a1, a2 {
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
gate qn63_multiplexed_ry_dg a0, a1, a2 {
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
gate qn64_multiplexed_ry a0 {
  ry(1.1373076692563364) a0;
}
gate qn65_multiplexed_ry a0, a1 {
  h a1;
  ry(-0.8775065465726085) a1;
  cx a0, a1;
  ry(-0.8775065465726085) a1;
  h a1;
}
gate qn66_prepare a0, a1 {
  qn64_multiplexed_ry a0;
  qn65_multiplexed_ry a0, a1;
}
gate qn67_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
}
gate qn68_c_c_prepare a0, a1, a2 {
  qn67_multiplexed_rz a0, a1, a2;
  rz(0.7853981633974483) a1;
  cx a0, a1;
  rz(-0.7853981633974483) a1;
  cx a0, a1;
  rz(0.7853981633974483) a0;
}
gate qn69_multiplexed_ry_dg a0, a1, a2 {
  ry(-0.7853981633974483) a2;
  cx a0, a2;
  ry(0.7853981633974483) a2;
  cx a1, a2;
  ry(-0.7853981633974483) a2;
  cx a0, a2;
  ry(0.7853981633974483) a2;
  cx a1, a2;
}
gate qn70_c_c_multiplexed_ry_dg a0, a1, a2 {
  qn69_multiplexed_ry_dg a0, a1, a2;
}
gate qn71_c_c_prepare_dg a0, a1, a2 {
  qn70_c_c_multiplexed_ry_dg a0, a1, a2;
}
gate qn72_c_c_dense a0, a1, a2 {
  qn68_c_c_prepare a0, a1, a2;
  qn71_c_c_prepare_dg a0, a1, a2;
}
gate qn73_multiplexed_rz_dg a0, a1 {
  rz(-0.7853981633974483) a1;
  cx a0, a1;
  rz(0.7853981633974483) a1;
  cx a0, a1;
}
gate qn74_multiplexed_rz_dg a0, a1, a2 {
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
}
gate qn75_toffoli_dg a0, a1, a2 {
  h a2;
  rz(-0.7853981633974483) a0;
  qn73_multiplexed_rz_dg a0, a1;
  qn74_multiplexed_rz_dg a0, a1, a2;
  h a2;
}
gate qn76_c_toffoli_dg a0, a1, a2, a3, a4 {
  qn4_multiplexed_ry a0, a1, a4;
  qn75_toffoli_dg a4, a2, a3;
  qn8_multiplexed_ry_dg a0, a1, a4;
}
gate qn77_c_c_flip_dg a0, a1, a2, a3, a4 {
  qn76_c_toffoli_dg a0, a1, a2, a3, a4;
}
gate qn78_multiplexed_rz_dg a0, a1, a2, a3 {
  rz(-0.35982509198486357) a3;
  cx a0, a3;
  rz(0.35982509198486357) a3;
  cx a1, a3;
  rz(-0.35982509198486357) a3;
  cx a0, a3;
  rz(0.35982509198486357) a3;
  cx a2, a3;
  rz(-0.35982509198486357) a3;
  cx a0, a3;
  rz(0.35982509198486357) a3;
  cx a1, a3;
  rz(-0.35982509198486357) a3;
  cx a0, a3;
  rz(0.35982509198486357) a3;
  cx a2, a3;
}
gate qn79_query_dg a0, a1, a2 {
  qn32_flip_dg a0, a1;
  qn38_diagonal_dg a0;
  qn30_flip a0, a1;
}
gate qn80_multiplexed_rz_dg a0, a1, a2, a3 {
  rz(-0.3200261180273827) a3;
  cx a0, a3;
  rz(0.3200261180273827) a3;
  cx a1, a3;
  rz(-0.3200261180273827) a3;
  cx a0, a3;
  rz(0.3200261180273827) a3;
  cx a2, a3;
  rz(0.11640972152801643) a3;
  cx a0, a3;
  rz(-0.11640972152801643) a3;
  cx a1, a3;
  rz(0.11640972152801643) a3;
  cx a0, a3;
  rz(-0.11640972152801643) a3;
  cx a2, a3;
}
gate qn81_query a0, a1, a2 {
  qn32_flip_dg a0, a1;
  qn29_diagonal a0;
  qn30_flip a0, a1;
}
gate qn82_multiplexed_rz_dg a0, a1, a2, a3 {
  rz(-0.5780430117625631) a3;
  cx a0, a3;
  rz(0.5780430117625631) a3;
  cx a1, a3;
  rz(-0.5780430117625631) a3;
  cx a0, a3;
  rz(0.5780430117625631) a3;
  cx a2, a3;
  rz(-0.141607172207164) a3;
  cx a0, a3;
  rz(0.141607172207164) a3;
  cx a1, a3;
  rz(-0.141607172207164) a3;
  cx a0, a3;
  rz(0.141607172207164) a3;
  cx a2, a3;
}
gate qn83_multiplexed_ry_dg a0, a1, a2 {
  ry(-0.39269908169872414) a2;
  cx a0, a2;
  ry(0.39269908169872414) a2;
  cx a1, a2;
  ry(-0.39269908169872414) a2;
  cx a0, a2;
  ry(0.39269908169872414) a2;
  cx a1, a2;
}
gate qn84_c_c_multiplexed_ry_dg a0, a1, a2 {
  qn83_multiplexed_ry_dg a0, a1, a2;
}
gate qn85_c_c_prepare_dg a0, a1, a2 {
  qn84_c_c_multiplexed_ry_dg a0, a1, a2;
}
gate qn86_c_c_product_dg a0, a1, a2 {
  qn85_c_c_prepare_dg a0, a1, a2;
}
gate qn87_c_c_scale_dg a0, a1, a2 {
  qn86_c_c_product_dg a0, a1, a2;
}
gate qn88_c_c_lcu_dg a0, a1, a2 {
  qn87_c_c_scale_dg a0, a1, a2;
}
gate qn89_c_c_diagonal_dg a0, a1, a2 {
  qn88_c_c_lcu_dg a0, a1, a2;
}
gate qn90_multiplexed_rz_dg a0, a1, a2, a3 {
  rz(1.1871214647993766) a3;
  cx a0, a3;
  rz(-1.1871214647993766) a3;
  cx a1, a3;
  rz(1.1871214647993766) a3;
  cx a0, a3;
  rz(-1.1871214647993766) a3;
  cx a2, a3;
  rz(0.3850215456756197) a3;
  cx a0, a3;
  rz(-0.3850215456756197) a3;
  cx a1, a3;
  rz(0.3850215456756197) a3;
  cx a0, a3;
  rz(-0.3850215456756197) a3;
  cx a2, a3;
}
gate qn91_c_c_qsvt_dg a0, a1, a2, a3, a4, a5 {
  h a3;
  ry(1.8164317568917385) a4;
  qn48_c_c_c_diagonal a0, a1, a4, a2, a5;
  qn30_flip a2, a3;
  qn78_multiplexed_rz_dg a0, a1, a4, a3;
  qn79_query_dg a2, a3, a4;
  qn80_multiplexed_rz_dg a0, a1, a4, a3;
  qn81_query a2, a3, a4;
  qn82_multiplexed_rz_dg a0, a1, a4, a3;
  qn32_flip_dg a2, a3;
  qn89_c_c_diagonal_dg a0, a1, a2;
  qn90_multiplexed_rz_dg a0, a1, a4, a3;
  ry(-1.8164317568917385) a4;
  h a3;
}
gate qn92_c_c_product_dg a0, a1, a2, a3, a4, a5, a6 {
  qn91_c_c_qsvt_dg a0, a1, a3, a4, a5, a6;
}
gate qn93_c_c_lcu_dg a0, a1, a2, a3, a4, a5, a6 {
  qn92_c_c_product_dg a0, a1, a2, a3, a4, a5, a6;
}
gate qn94_c_c_product_dg a0, a1, a2, a3, a4, a5, a6, a7 {
  qn72_c_c_dense a0, a1, a2;
  qn77_c_c_flip_dg a0, a1, a2, a6, a7;
  qn93_c_c_lcu_dg a0, a1, a2, a3, a4, a5, a7;
}
gate qn95_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a1, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a2, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a1, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  h a3;
}
gate qn96_c_c_dense_dg a0, a1, a2, a3 {
  qn95_multiplexed_ry_dg a0, a1, a2, a3;
}
gate qn97_c_c_diagonal_dg a0, a1, a2, a3, a4 {
  qn76_c_toffoli_dg a0, a1, a2, a3, a4;
  qn85_c_c_prepare_dg a0, a1, a3;
}
gate qn98_c_c_product_dg a0, a1, a2, a3, a4, a5 {
  qn96_c_c_dense_dg a0, a1, a2, a4;
  qn97_c_c_diagonal_dg a0, a1, a2, a3, a5;
}
gate qn99_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(-0.39269908169872414) a3;
  cx a0, a3;
  ry(0.39269908169872414) a3;
  cx a1, a3;
  ry(-0.39269908169872414) a3;
  cx a0, a3;
  ry(0.39269908169872414) a3;
  cx a2, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a1, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  h a3;
}
gate qn100_c_c_prepare a0, a1, a2, a3 {
  qn99_multiplexed_ry a0, a1, a2, a3;
}
gate qn101_multiplexed_ry_dg a0, a1, a2, a3 {
  ry(-0.39269908169872414) a3;
  cx a0, a3;
  ry(0.39269908169872414) a3;
  cx a1, a3;
  ry(-0.39269908169872414) a3;
  cx a0, a3;
  ry(0.39269908169872414) a3;
  cx a1, a3;
}
gate qn102_c_c_prepare_dg a0, a1, a2, a3 {
  qn101_multiplexed_ry_dg a0, a1, a2, a3;
}
gate qn103_c_c_dense_dg a0, a1, a2, a3 {
  qn100_c_c_prepare a0, a1, a2, a3;
  cx a3, a2;
  qn102_c_c_prepare_dg a0, a1, a2, a3;
}
gate qn104_c_c_c_dense_dg a0, a1, a2, a3, a4, a5 {
  qn4_multiplexed_ry a0, a1, a5;
  qn103_c_c_dense_dg a5, a2, a3, a4;
  qn8_multiplexed_ry_dg a0, a1, a5;
}
gate qn105_multiplexed_ry_dg a0, a1 {
  h a1;
  ry(0.8775065465726085) a1;
  cx a0, a1;
  ry(0.8775065465726085) a1;
  h a1;
}
gate qn106_multiplexed_ry_dg a0 {
  ry(-1.1373076692563364) a0;
}
gate qn107_prepare_dg a0, a1 {
  qn105_multiplexed_ry_dg a0, a1;
  qn106_multiplexed_ry_dg a0;
}
gate qn108_c_lcu_dg a0, a1, a2, a3, a4, a5, a6, a7, a8 {
  qn66_prepare a6, a7;
  qn94_c_c_product_dg a0, a7, a1, a2, a3, a4, a5, a8;
  qn98_c_c_product_dg a0, a6, a1, a2, a3, a8;
  x a7;
  x a6;
  qn104_c_c_c_dense_dg a0, a6, a7, a1, a2, a8;
  x a7;
  x a6;
  qn107_prepare_dg a6, a7;
}
gate qn109_multiplexed_ry a0, a1, a2, a3 {
  cx a1, a3;
  ry(-0.39269908169872414) a3;
  cx a0, a3;
  ry(0.39269908169872414) a3;
  cx a1, a3;
  ry(-0.39269908169872414) a3;
  cx a0, a3;
  ry(0.39269908169872414) a3;
}
gate qn110_c_c_prepare a0, a1, a2, a3 {
  qn109_multiplexed_ry a0, a1, a2, a3;
}
gate qn111_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a1, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a2, a3;
  ry(-0.39269908169872414) a3;
  cx a0, a3;
  ry(0.39269908169872414) a3;
  cx a1, a3;
  ry(-0.39269908169872414) a3;
  cx a0, a3;
  ry(0.39269908169872414) a3;
  h a3;
}
gate qn112_c_c_prepare_dg a0, a1, a2, a3 {
  qn111_multiplexed_ry_dg a0, a1, a2, a3;
}
gate qn113_c_c_dense a0, a1, a2, a3 {
  qn110_c_c_prepare a0, a1, a2, a3;
  cx a3, a2;
  qn112_c_c_prepare_dg a0, a1, a2, a3;
}
gate qn114_multiplexed_ry a0, a1 {
  cx a0, a1;
  ry(-0.7853981633974483) a1;
  cx a0, a1;
  ry(0.7853981633974483) a1;
}
gate qn115_c_multiplexed_ry a0, a1 {
  qn114_multiplexed_ry a0, a1;
}
gate qn116_c_prepare a0, a1 {
  qn115_c_multiplexed_ry a0, a1;
}
gate qn117_c_diagonal a0, a1, a2 {
  qn116_c_prepare a0, a2;
  qn15_toffoli a0, a1, a2;
}
gate qn118_multiplexed_ry a0, a1, a2 {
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
gate qn119_c_dense a0, a1, a2 {
  qn118_multiplexed_ry a0, a1, a2;
}
gate qn120_c_product a0, a1, a2, a3 {
  qn117_c_diagonal a0, a1, a2;
  qn119_c_dense a0, a1, a3;
}
gate qn121_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(0.7700430913512394) a2;
  cx a0, a2;
  rz(-0.7700430913512394) a2;
  cx a1, a2;
  rz(2.3742429295987533) a2;
  cx a0, a2;
  rz(-2.3742429295987533) a2;
}
gate qn122_c_product a0, a1 {
  qn116_c_prepare a0, a1;
}
gate qn123_c_scale a0, a1 {
  qn122_c_product a0, a1;
}
gate qn124_c_lcu a0, a1 {
  qn123_c_scale a0, a1;
}
gate qn125_c_diagonal a0, a1 {
  qn124_c_lcu a0, a1;
}
gate qn126_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.283214344414328) a2;
  cx a0, a2;
  rz(0.283214344414328) a2;
  cx a1, a2;
  rz(-1.1560860235251262) a2;
  cx a0, a2;
  rz(1.1560860235251262) a2;
}
gate qn127_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(0.23281944305603286) a2;
  cx a0, a2;
  rz(-0.23281944305603286) a2;
  cx a1, a2;
  rz(-0.6400522360547654) a2;
  cx a0, a2;
  rz(0.6400522360547654) a2;
}
gate qn128_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.7196501839697271) a2;
  cx a0, a2;
  rz(0.7196501839697271) a2;
  cx a1, a2;
  rz(-0.7196501839697271) a2;
  cx a0, a2;
  rz(0.7196501839697271) a2;
}
gate qn129_c_qsvt a0, a1, a2, a3 {
  h a2;
  ry(1.8164317568917385) a3;
  qn121_multiplexed_rz a0, a3, a2;
  qn125_c_diagonal a0, a1;
  qn30_flip a1, a2;
  qn126_multiplexed_rz a0, a3, a2;
  qn79_query_dg a1, a2, a3;
  qn127_multiplexed_rz a0, a3, a2;
  qn81_query a1, a2, a3;
  qn128_multiplexed_rz a0, a3, a2;
  qn32_flip_dg a1, a2;
  qn89_c_c_diagonal_dg a0, a3, a1;
  ry(-1.8164317568917385) a3;
  h a2;
}
gate qn130_c_product a0, a1, a2, a3, a4 {
  qn129_c_qsvt a0, a2, a3, a4;
}
gate qn131_c_lcu a0, a1, a2, a3, a4 {
  qn130_c_product a0, a1, a2, a3, a4;
}
gate qn132_c_flip a0, a1, a2 {
  qn15_toffoli a0, a1, a2;
}
gate qn133_multiplexed_ry a0, a1 {
  cx a0, a1;
  ry(-1.5707963267948966) a1;
  cx a0, a1;
  ry(1.5707963267948966) a1;
}
gate qn134_c_multiplexed_ry a0, a1 {
  qn133_multiplexed_ry a0, a1;
}
gate qn135_c_prepare a0, a1 {
  qn134_c_multiplexed_ry a0, a1;
}
gate qn136_multiplexed_rz_dg a0, a1 {
  rz(-1.5707963267948966) a1;
  cx a0, a1;
  rz(1.5707963267948966) a1;
  cx a0, a1;
}
gate qn137_c_prepare_dg a0, a1 {
  rz(-1.5707963267948966) a0;
  qn136_multiplexed_rz_dg a0, a1;
}
gate qn138_c_dense_dg a0, a1 {
  qn135_c_prepare a0, a1;
  qn137_c_prepare_dg a0, a1;
}
gate qn139_c_product a0, a1, a2, a3, a4, a5 {
  qn131_c_lcu a0, a1, a2, a3, a4;
  qn132_c_flip a0, a1, a5;
  qn138_c_dense_dg a0, a1;
}
gate qn140_lcu a0, a1, a2, a3, a4, a5, a6 {
  qn66_prepare a5, a6;
  x a5;
  x a6;
  qn113_c_c_dense a5, a6, a0, a1;
  x a5;
  x a6;
  qn120_c_product a5, a0, a1, a2;
  qn139_c_product a6, a0, a1, a2, a3, a4;
  qn107_prepare_dg a5, a6;
}
gate qn141_query_dg a0, a1, a2, a3, a4, a5, a6, a7, a8 {
  qn63_multiplexed_ry_dg a8, a2, a7;
  qn63_multiplexed_ry_dg a1, a4, a2;
  qn63_multiplexed_ry_dg a5, a6, a4;
  qn63_multiplexed_ry_dg a3, a4, a1;
  qn63_multiplexed_ry_dg a1, a2, a8;
  qn140_lcu a0, a1, a2, a3, a4, a5, a6;
  qn62_multiplexed_ry a1, a2, a8;
  qn62_multiplexed_ry a3, a4, a1;
  qn62_multiplexed_ry a5, a6, a4;
  qn62_multiplexed_ry a1, a4, a2;
  qn62_multiplexed_ry a8, a2, a7;
}
gate qn142_multiplexed_rz a0, a1 {
  cx a0, a1;
  rz(-1.5707963267948966) a1;
  cx a0, a1;
  rz(1.5707963267948966) a1;
}
gate qn143_c_prepare a0, a1 {
  qn142_multiplexed_rz a0, a1;
  rz(1.5707963267948966) a0;
}
gate qn144_multiplexed_ry_dg a0, a1 {
  ry(-1.5707963267948966) a1;
  cx a0, a1;
  ry(1.5707963267948966) a1;
  cx a0, a1;
}
gate qn145_c_multiplexed_ry_dg a0, a1 {
  qn144_multiplexed_ry_dg a0, a1;
}
gate qn146_c_prepare_dg a0, a1 {
  qn145_c_multiplexed_ry_dg a0, a1;
}
gate qn147_c_dense a0, a1 {
  qn143_c_prepare a0, a1;
  qn146_c_prepare_dg a0, a1;
}
gate qn148_c_flip_dg a0, a1, a2 {
  qn75_toffoli_dg a0, a1, a2;
}
gate qn149_multiplexed_rz_dg a0, a1, a2 {
  rz(-0.7196501839697271) a2;
  cx a0, a2;
  rz(0.7196501839697271) a2;
  cx a1, a2;
  rz(-0.7196501839697271) a2;
  cx a0, a2;
  rz(0.7196501839697271) a2;
  cx a1, a2;
}
gate qn150_multiplexed_rz_dg a0, a1, a2 {
  rz(-0.6400522360547654) a2;
  cx a0, a2;
  rz(0.6400522360547654) a2;
  cx a1, a2;
  rz(0.23281944305603286) a2;
  cx a0, a2;
  rz(-0.23281944305603286) a2;
  cx a1, a2;
}
gate qn151_multiplexed_rz_dg a0, a1, a2 {
  rz(-1.1560860235251262) a2;
  cx a0, a2;
  rz(1.1560860235251262) a2;
  cx a1, a2;
  rz(-0.283214344414328) a2;
  cx a0, a2;
  rz(0.283214344414328) a2;
  cx a1, a2;
}
gate qn152_multiplexed_ry_dg a0, a1 {
  ry(-0.7853981633974483) a1;
  cx a0, a1;
  ry(0.7853981633974483) a1;
  cx a0, a1;
}
gate qn153_c_multiplexed_ry_dg a0, a1 {
  qn152_multiplexed_ry_dg a0, a1;
}
gate qn154_c_prepare_dg a0, a1 {
  qn153_c_multiplexed_ry_dg a0, a1;
}
gate qn155_c_product_dg a0, a1 {
  qn154_c_prepare_dg a0, a1;
}
gate qn156_c_scale_dg a0, a1 {
  qn155_c_product_dg a0, a1;
}
gate qn157_c_lcu_dg a0, a1 {
  qn156_c_scale_dg a0, a1;
}
gate qn158_c_diagonal_dg a0, a1 {
  qn157_c_lcu_dg a0, a1;
}
gate qn159_multiplexed_rz_dg a0, a1, a2 {
  rz(2.3742429295987533) a2;
  cx a0, a2;
  rz(-2.3742429295987533) a2;
  cx a1, a2;
  rz(0.7700430913512394) a2;
  cx a0, a2;
  rz(-0.7700430913512394) a2;
  cx a1, a2;
}
gate qn160_c_qsvt_dg a0, a1, a2, a3 {
  h a2;
  ry(1.8164317568917385) a3;
  qn47_c_c_diagonal a0, a3, a1;
  qn30_flip a1, a2;
  qn149_multiplexed_rz_dg a0, a3, a2;
  qn79_query_dg a1, a2, a3;
  qn150_multiplexed_rz_dg a0, a3, a2;
  qn81_query a1, a2, a3;
  qn151_multiplexed_rz_dg a0, a3, a2;
  qn32_flip_dg a1, a2;
  qn158_c_diagonal_dg a0, a1;
  qn159_multiplexed_rz_dg a0, a3, a2;
  ry(-1.8164317568917385) a3;
  h a2;
}
gate qn161_c_product_dg a0, a1, a2, a3, a4 {
  qn160_c_qsvt_dg a0, a2, a3, a4;
}
gate qn162_c_lcu_dg a0, a1, a2, a3, a4 {
  qn161_c_product_dg a0, a1, a2, a3, a4;
}
gate qn163_c_product_dg a0, a1, a2, a3, a4, a5 {
  qn147_c_dense a0, a1;
  qn148_c_flip_dg a0, a1, a5;
  qn162_c_lcu_dg a0, a1, a2, a3, a4;
}
gate qn164_multiplexed_ry_dg a0, a1, a2 {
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
gate qn165_c_dense_dg a0, a1, a2 {
  qn164_multiplexed_ry_dg a0, a1, a2;
}
gate qn166_c_diagonal_dg a0, a1, a2 {
  qn75_toffoli_dg a0, a1, a2;
  qn154_c_prepare_dg a0, a2;
}
gate qn167_c_product_dg a0, a1, a2, a3 {
  qn165_c_dense_dg a0, a1, a3;
  qn166_c_diagonal_dg a0, a1, a2;
}
gate qn168_lcu_dg a0, a1, a2, a3, a4, a5, a6 {
  qn66_prepare a5, a6;
  qn163_c_product_dg a6, a0, a1, a2, a3, a4;
  qn167_c_product_dg a5, a0, a1, a2;
  x a6;
  x a5;
  qn103_c_c_dense_dg a5, a6, a0, a1;
  x a6;
  x a5;
  qn107_prepare_dg a5, a6;
}
gate qn169_query a0, a1, a2, a3, a4, a5, a6, a7, a8 {
  qn63_multiplexed_ry_dg a8, a2, a7;
  qn63_multiplexed_ry_dg a1, a4, a2;
  qn63_multiplexed_ry_dg a5, a6, a4;
  qn63_multiplexed_ry_dg a3, a4, a1;
  qn63_multiplexed_ry_dg a1, a2, a8;
  qn168_lcu_dg a0, a1, a2, a3, a4, a5, a6;
  qn62_multiplexed_ry a1, a2, a8;
  qn62_multiplexed_ry a3, a4, a1;
  qn62_multiplexed_ry a5, a6, a4;
  qn62_multiplexed_ry a1, a4, a2;
  qn62_multiplexed_ry a8, a2, a7;
}
gate qn170_c_qsvt a0, a1, a2, a3, a4, a5, a6, a7, a8, a9 {
  h a8;
  rz(-1.5696540871246578) a8;
  cx a0, a8;
  rz(1.5696540871246578) a8;
  cx a0, a8;
  qn108_c_lcu_dg a0, a1, a2, a3, a4, a5, a6, a7, a9;
  qn62_multiplexed_ry a2, a3, a9;
  qn62_multiplexed_ry a4, a5, a2;
  qn62_multiplexed_ry a6, a7, a5;
  qn62_multiplexed_ry a2, a5, a3;
  qn62_multiplexed_ry a9, a3, a8;
  rz(1.5688611499819078) a8;
  cx a0, a8;
  rz(-1.5688611499819078) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.5755348203362347) a8;
  cx a0, a8;
  rz(-1.5755348203362347) a8;
  cx a0, a8;
  qn169_query a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.5610376087598512) a8;
  cx a0, a8;
  rz(-1.5610376087598512) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.588707942402303) a8;
  cx a0, a8;
  rz(-1.588707942402303) a8;
  cx a0, a8;
  qn169_query a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.5406247238038024) a8;
  cx a0, a8;
  rz(-1.5406247238038024) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.6182308549316002) a8;
  cx a0, a8;
  rz(-1.6182308549316002) a8;
  cx a0, a8;
  qn169_query a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.5005060827168977) a8;
  cx a0, a8;
  rz(-1.5005060827168977) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.6694454947518556) a8;
  cx a0, a8;
  rz(-1.6694454947518556) a8;
  cx a0, a8;
  qn169_query a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.4396203067861522) a8;
  cx a0, a8;
  rz(-1.4396203067861522) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.7354228890343788) a8;
  cx a0, a8;
  rz(-1.7354228890343788) a8;
  cx a0, a8;
  qn169_query a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.3772382924298783) a8;
  cx a0, a8;
  rz(-1.3772382924298783) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.7820546095702) a8;
  cx a0, a8;
  rz(-1.7820546095702) a8;
  cx a0, a8;
  qn169_query a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.3585286891493489) a8;
  cx a0, a8;
  rz(-1.3585286891493489) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.3585286891493489) a8;
  cx a0, a8;
  rz(-1.3585286891493489) a8;
  cx a0, a8;
  qn169_query a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.7820546095702) a8;
  cx a0, a8;
  rz(-1.7820546095702) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.3772382924298783) a8;
  cx a0, a8;
  rz(-1.3772382924298783) a8;
  cx a0, a8;
  qn169_query a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.7354228890343788) a8;
  cx a0, a8;
  rz(-1.7354228890343788) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.4396203067861522) a8;
  cx a0, a8;
  rz(-1.4396203067861522) a8;
  cx a0, a8;
  qn169_query a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.6694454947518556) a8;
  cx a0, a8;
  rz(-1.6694454947518556) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.5005060827168977) a8;
  cx a0, a8;
  rz(-1.5005060827168977) a8;
  cx a0, a8;
  qn169_query a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.6182308549316002) a8;
  cx a0, a8;
  rz(-1.6182308549316002) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.5406247238038024) a8;
  cx a0, a8;
  rz(-1.5406247238038024) a8;
  cx a0, a8;
  qn169_query a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.588707942402303) a8;
  cx a0, a8;
  rz(-1.588707942402303) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.5610376087598512) a8;
  cx a0, a8;
  rz(-1.5610376087598512) a8;
  cx a0, a8;
  qn169_query a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.5755348203362347) a8;
  cx a0, a8;
  rz(-1.5755348203362347) a8;
  cx a0, a8;
  qn141_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9;
  rz(1.5688611499819078) a8;
  cx a0, a8;
  rz(-1.5688611499819078) a8;
  cx a0, a8;
  qn63_multiplexed_ry_dg a9, a3, a8;
  qn63_multiplexed_ry_dg a2, a5, a3;
  qn63_multiplexed_ry_dg a6, a7, a5;
  qn63_multiplexed_ry_dg a4, a5, a2;
  qn63_multiplexed_ry_dg a2, a3, a9;
  qn168_lcu_dg a1, a2, a3, a4, a5, a6, a7;
  h a8;
}
gate qn171_c_product a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10 {
  qn61_c_lcu a0, a1, a2, a3, a4, a5, a6, a10;
  qn62_multiplexed_ry a2, a3, a10;
  qn62_multiplexed_ry a4, a5, a2;
  qn62_multiplexed_ry a2, a6, a3;
  qn62_multiplexed_ry a10, a3, a9;
  qn63_multiplexed_ry_dg a2, a6, a3;
  qn63_multiplexed_ry_dg a4, a5, a2;
  qn63_multiplexed_ry_dg a2, a3, a10;
  qn170_c_qsvt a0, a1, a2, a3, a4, a5, a6, a7, a8, a10;
}
qubit[11] q;
bit[10] c;
h q[1];
x q[1];
qn0_c_uniform q[1], q[0];
x q[1];
qn171_c_product q[1], q[0], q[2], q[3], q[4], q[5], q[6], q[7], q[8], q[9], q[10];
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
