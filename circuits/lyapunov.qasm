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
  ry(1.0907967827104184) a2;
  cx a0, a2;
  ry(-1.0907967827104184) a2;
  cx a1, a2;
  ry(1.0907967827104184) a2;
  cx a0, a2;
  ry(-1.0907967827104184) a2;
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
  ry(0.08054309037391882) a3;
  cx a0, a3;
  ry(-0.08054309037391882) a3;
  cx a1, a3;
  ry(-0.04311829211223203) a3;
  cx a0, a3;
  ry(0.04311829211223203) a3;
  cx a2, a3;
  ry(-0.14226201852276132) a3;
  cx a0, a3;
  ry(0.14226201852276132) a3;
  cx a1, a3;
  ry(0.45906869503113923) a3;
  cx a0, a3;
  ry(-0.45906869503113923) a3;
  h a3;
}
gate qn10_multiplexed_ry a0, a1, a2, a3, a4 {
  h a4;
  ry(0.25134793646416154) a4;
  cx a0, a4;
  ry(-0.25134793646416154) a4;
  cx a1, a4;
  ry(-0.11161469221805323) a4;
  cx a0, a4;
  ry(0.11161469221805323) a4;
  cx a2, a4;
  ry(-0.060552307157046924) a4;
  cx a0, a4;
  ry(0.060552307157046924) a4;
  cx a1, a4;
  ry(0.14120972875078258) a4;
  cx a0, a4;
  ry(-0.14120972875078258) a4;
  cx a3, a4;
  ry(0.27666582369810816) a4;
  cx a0, a4;
  ry(-0.27666582369810816) a4;
  cx a1, a4;
  ry(0.07490378779027862) a4;
  cx a0, a4;
  ry(-0.07490378779027862) a4;
  cx a2, a4;
  ry(0.11345319963632561) a4;
  cx a0, a4;
  ry(-0.11345319963632561) a4;
  cx a1, a4;
  ry(0.47641582831854035) a4;
  cx a0, a4;
  ry(-0.47641582831854035) a4;
  h a4;
}
gate qn11_c_prepare a0, a1, a2, a3, a4 {
  qn9_multiplexed_ry a0, a1, a2, a3;
  qn10_multiplexed_ry a0, a1, a2, a3, a4;
}
gate qn12_multiplexed_ry_dg a0, a1, a2, a3, a4 {
  h a4;
  ry(0.1360722484272135) a4;
  cx a0, a4;
  ry(-0.1360722484272135) a4;
  cx a1, a4;
  ry(0.05344384490980343) a4;
  cx a0, a4;
  ry(-0.05344384490980343) a4;
  cx a2, a4;
  ry(0.6828700617087732) a4;
  cx a0, a4;
  ry(-0.6828700617087732) a4;
  cx a1, a4;
  ry(0.3309228703412862) a4;
  cx a0, a4;
  ry(-0.3309228703412862) a4;
  cx a3, a4;
  ry(0.5343619290003804) a4;
  cx a0, a4;
  ry(-0.5343619290003804) a4;
  cx a1, a4;
  ry(0.8863091203678674) a4;
  cx a0, a4;
  ry(-0.8863091203678674) a4;
  cx a2, a4;
  ry(-0.028385682770123058) a4;
  cx a0, a4;
  ry(0.028385682770123058) a4;
  cx a1, a4;
  ry(0.05424272074728702) a4;
  cx a0, a4;
  ry(-0.05424272074728702) a4;
  h a4;
}
gate qn13_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.40185951008377874) a3;
  cx a0, a3;
  ry(-0.40185951008377874) a3;
  cx a1, a3;
  ry(-0.058211435900364525) a3;
  cx a0, a3;
  ry(0.058211435900364525) a3;
  cx a2, a3;
  ry(0.04059906878300758) a3;
  cx a0, a3;
  ry(-0.04059906878300758) a3;
  cx a1, a3;
  ry(-0.10236243610111573) a3;
  cx a0, a3;
  ry(0.10236243610111573) a3;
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
  ry(-0.20472487220223146) a2;
  cx a0, a2;
  ry(-0.08119813756601515) a2;
  cx a1, a2;
  ry(-0.11642287180072905) a2;
  cx a0, a2;
  ry(-0.8037190201675575) a2;
  h a2;
}
gate qn19_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.10848544149457404) a3;
  cx a0, a3;
  ry(0.056771365540246116) a3;
  cx a1, a3;
  ry(1.7726182407357347) a3;
  cx a0, a3;
  ry(-1.0687238580007608) a3;
  cx a2, a3;
  ry(0.6618457406825724) a3;
  cx a0, a3;
  ry(-1.3657401234175464) a3;
  cx a1, a3;
  ry(0.10688768981960686) a3;
  cx a0, a3;
  ry(-0.272144496854427) a3;
  h a3;
}
gate qn20_prepare a0, a1, a2, a3 {
  qn18_multiplexed_ry a0, a1, a2;
  qn19_multiplexed_ry a0, a1, a2, a3;
}
gate qn21_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.9528316566370807) a3;
  cx a0, a3;
  ry(-0.22690639927265122) a3;
  cx a1, a3;
  ry(0.14980757558055724) a3;
  cx a0, a3;
  ry(-0.5533316473962163) a3;
  cx a2, a3;
  ry(0.28241945750156516) a3;
  cx a0, a3;
  ry(0.12110461431409385) a3;
  cx a1, a3;
  ry(-0.22322938443610646) a3;
  cx a0, a3;
  ry(-0.5026958729283231) a3;
  h a3;
}
gate qn22_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.9181373900622785) a2;
  cx a0, a2;
  ry(0.28452403704552265) a2;
  cx a1, a2;
  ry(-0.08623658422446406) a2;
  cx a0, a2;
  ry(-0.16108618074783765) a2;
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
  ry(0.16108618074783765) a2;
  cx a0, a2;
  ry(0.08623658422446406) a2;
  cx a1, a2;
  ry(-0.28452403704552265) a2;
  cx a0, a2;
  ry(-0.9181373900622785) a2;
  h a2;
}
gate qn27_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.5026958729283231) a3;
  cx a0, a3;
  ry(0.22322938443610646) a3;
  cx a1, a3;
  ry(-0.12110461431409385) a3;
  cx a0, a3;
  ry(-0.28241945750156516) a3;
  cx a2, a3;
  ry(0.5533316473962163) a3;
  cx a0, a3;
  ry(-0.14980757558055724) a3;
  cx a1, a3;
  ry(0.22690639927265122) a3;
  cx a0, a3;
  ry(-0.9528316566370807) a3;
  h a3;
}
gate qn28_prepare a0, a1, a2, a3 {
  qn26_multiplexed_ry a0, a1, a2;
  qn27_multiplexed_ry a0, a1, a2, a3;
}
gate qn29_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.272144496854427) a3;
  cx a0, a3;
  ry(-0.10688768981960686) a3;
  cx a1, a3;
  ry(1.3657401234175464) a3;
  cx a0, a3;
  ry(-0.6618457406825724) a3;
  cx a2, a3;
  ry(1.0687238580007608) a3;
  cx a0, a3;
  ry(-1.7726182407357347) a3;
  cx a1, a3;
  ry(-0.056771365540246116) a3;
  cx a0, a3;
  ry(-0.10848544149457404) a3;
  h a3;
}
gate qn30_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.8037190201675575) a2;
  cx a0, a2;
  ry(0.11642287180072905) a2;
  cx a1, a2;
  ry(0.08119813756601515) a2;
  cx a0, a2;
  ry(0.20472487220223146) a2;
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
  rz(-4.717340110679957) a5;
  cx a0, a5;
  rz(4.717340110679957) a5;
  cx a0, a5;
  qn15_c_dense_dg a0, a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.5849467927005643) a5;
  cx a0, a5;
  rz(-1.5849467927005643) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5233772210312142) a5;
  cx a0, a5;
  rz(-1.5233772210312142) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.6882312459358724) a5;
  cx a0, a5;
  rz(-1.6882312459358724) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.340241587016961) a5;
  cx a0, a5;
  rz(-1.340241587016961) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.9290816778307285) a5;
  cx a0, a5;
  rz(-1.9290816778307285) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.1483700925571096) a5;
  cx a0, a5;
  rz(-1.1483700925571096) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.1483700925571096) a5;
  cx a0, a5;
  rz(-1.1483700925571096) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.9290816778307285) a5;
  cx a0, a5;
  rz(-1.9290816778307285) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.340241587016961) a5;
  cx a0, a5;
  rz(-1.340241587016961) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.6882312459358724) a5;
  cx a0, a5;
  rz(-1.6882312459358724) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.5233772210312142) a5;
  cx a0, a5;
  rz(-1.5233772210312142) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.5849467927005643) a5;
  cx a0, a5;
  rz(-1.5849467927005643) a5;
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
