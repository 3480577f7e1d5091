OPENQASM 3.0;
include "stdgates.inc";
gate qn0_uniform a0, a1, a2 {
  h a0;
  h a1;
  h a2;
}
gate qn1_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(2.229045373806598) a2;
  cx a0, a2;
  rz(-2.229045373806598) a2;
  cx a1, a2;
  rz(3.0126982948177248) a2;
  cx a0, a2;
  rz(-3.0126982948177248) a2;
}
gate qn2_multiplexed_ry a0 {
  ry(1.4063182386349078) a0;
}
gate qn3_multiplexed_ry a0, a1 {
  h a1;
  ry(0.15509996608093557) a1;
  cx a0, a1;
  ry(-1.6675716478107758) a1;
  h a1;
}
gate qn4_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(0.7851822366449002) a2;
  cx a0, a2;
  ry(-1.731163272559409) a2;
  cx a1, a2;
  ry(1.2325376769331122) a2;
  cx a0, a2;
  ry(0.5184015741616725) a2;
  h a2;
}
gate qn5_prepare a0, a1, a2 {
  qn2_multiplexed_ry a0;
  qn3_multiplexed_ry a0, a1;
  qn4_multiplexed_ry a0, a1, a2;
}
gate qn6_diagonal a0, a1, a2, a3, a4, a5 {
  qn5_prepare a3, a4, a5;
  cx a0, a3;
  cx a1, a4;
  cx a2, a5;
}
gate qn7_scale a0, a1, a2, a3, a4, a5, a6 {
  qn6_diagonal a0, a1, a2, a3, a4, a5;
  ry(0.4071445101099387) a6;
}
gate qn8_multiplexed_ry a0, a1, a2 {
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
gate qn9_multiplexed_rz a0, a1, a2 {
  cx a0, a2;
  rz(-1.5707963267948966) a2;
  cx a0, a2;
  rz(1.5707963267948966) a2;
}
gate qn10_multiplexed_ry_dg a0, a1, a2 {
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
gate qn11_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(-0.5184015741616725) a2;
  cx a0, a2;
  ry(-1.2325376769331122) a2;
  cx a1, a2;
  ry(1.731163272559409) a2;
  cx a0, a2;
  ry(-0.7851822366449002) a2;
  h a2;
}
gate qn12_multiplexed_ry_dg a0, a1 {
  h a1;
  ry(1.6675716478107758) a1;
  cx a0, a1;
  ry(-0.15509996608093557) a1;
  h a1;
}
gate qn13_multiplexed_ry_dg a0 {
  ry(-1.4063182386349078) a0;
}
gate qn14_prepare_dg a0, a1, a2 {
  qn11_multiplexed_ry_dg a0, a1, a2;
  qn12_multiplexed_ry_dg a0, a1;
  qn13_multiplexed_ry_dg a0;
}
gate qn15_diagonal_dg a0, a1, a2, a3, a4, a5 {
  cx a2, a5;
  cx a1, a4;
  cx a0, a3;
  qn14_prepare_dg a3, a4, a5;
}
gate qn16_scale_dg a0, a1, a2, a3, a4, a5, a6 {
  ry(-0.4071445101099387) a6;
  qn15_diagonal_dg a0, a1, a2, a3, a4, a5;
}
gate qn17_query_dg a0, a1, a2, a3, a4, a5, a6, a7, a8, a9 {
  qn10_multiplexed_ry_dg a9, a4, a7;
  qn10_multiplexed_ry_dg a5, a6, a4;
  qn10_multiplexed_ry_dg a3, a4, a9;
  qn16_scale_dg a0, a1, a2, a3, a4, a5, a6;
  qn8_multiplexed_ry a3, a4, a9;
  qn8_multiplexed_ry a5, a6, a4;
  qn8_multiplexed_ry a9, a4, a7;
}
gate qn18_multiplexed_rz a0, a1, a2 {
  cx a0, a2;
  rz(-1.5707963267948966) a2;
  cx a0, a2;
  rz(1.5707963267948966) a2;
}
gate qn19_query a0, a1, a2, a3, a4, a5, a6, a7, a8, a9 {
  qn10_multiplexed_ry_dg a9, a4, a7;
  qn10_multiplexed_ry_dg a5, a6, a4;
  qn10_multiplexed_ry_dg a3, a4, a9;
  qn7_scale a0, a1, a2, a3, a4, a5, a6;
  qn8_multiplexed_ry a3, a4, a9;
  qn8_multiplexed_ry a5, a6, a4;
  qn8_multiplexed_ry a9, a4, a7;
}
gate qn20_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.09782761710449134) a2;
  cx a0, a2;
  rz(0.09782761710449134) a2;
  cx a1, a2;
  rz(-1.0230374128610162) a2;
  cx a0, a2;
  rz(1.0230374128610162) a2;
}
gate qn21_multiplexed_rz a0, a1, a2 {
  cx a0, a2;
  rz(-1.5707963267948966) a2;
  cx a0, a2;
  rz(1.5707963267948966) a2;
}
gate qn22_multiplexed_rz a0, a1, a2 {
  cx a0, a2;
  rz(-1.5707963267948966) a2;
  cx a0, a2;
  rz(1.5707963267948966) a2;
}
gate qn23_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.5604325149827538) a2;
  cx a0, a2;
  rz(0.5604325149827538) a2;
  cx a1, a2;
  rz(-0.5604325149827538) a2;
  cx a0, a2;
  rz(0.5604325149827538) a2;
}
gate qn24_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
}
gate qn25_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
}
gate qn26_multiplexed_ry a0, a1, a2 {
  cx a1, a2;
  ry(-0.35157955965872695) a2;
  cx a0, a2;
  ry(0.35157955965872695) a2;
  cx a1, a2;
  ry(-0.35157955965872695) a2;
  cx a0, a2;
  ry(0.35157955965872695) a2;
}
gate qn27_c_c_multiplexed_ry a0, a1, a2 {
  qn26_multiplexed_ry a0, a1, a2;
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
gate qn34_multiplexed_ry a0, a1, a2, a3 {
  cx a2, a3;
  ry(-0.03877499152023389) a3;
  cx a0, a3;
  ry(0.03877499152023389) a3;
  cx a1, a3;
  ry(-0.03877499152023389) a3;
  cx a0, a3;
  ry(0.03877499152023389) a3;
  cx a2, a3;
  ry(-0.41689291195269396) a3;
  cx a0, a3;
  ry(0.41689291195269396) a3;
  cx a1, a3;
  ry(-0.41689291195269396) a3;
  cx a0, a3;
  ry(0.41689291195269396) a3;
}
gate qn35_c_c_multiplexed_ry a0, a1, a2, a3, a4 {
  h a3;
  qn33_c_toffoli a0, a1, a2, a3, a4;
  h a3;
  qn34_multiplexed_ry a0, a1, a2, a3;
}
gate qn36_multiplexed_ry a0, a1, a2, a3, a4 {
  cx a3, a4;
  ry(-0.19629555916122504) a4;
  cx a0, a4;
  ry(0.19629555916122504) a4;
  cx a1, a4;
  ry(-0.19629555916122504) a4;
  cx a0, a4;
  ry(0.19629555916122504) a4;
  cx a2, a4;
  ry(-0.43279081813985226) a4;
  cx a0, a4;
  ry(0.43279081813985226) a4;
  cx a1, a4;
  ry(-0.43279081813985226) a4;
  cx a0, a4;
  ry(0.43279081813985226) a4;
  cx a3, a4;
  ry(-0.30813441923327806) a4;
  cx a0, a4;
  ry(0.30813441923327806) a4;
  cx a1, a4;
  ry(-0.30813441923327806) a4;
  cx a0, a4;
  ry(0.30813441923327806) a4;
  cx a2, a4;
  ry(0.12960039354041814) a4;
  cx a0, a4;
  ry(-0.12960039354041814) a4;
  cx a1, a4;
  ry(0.12960039354041814) a4;
  cx a0, a4;
  ry(-0.12960039354041814) a4;
}
gate qn37_c_c_multiplexed_ry a0, a1, a2, a3, a4, a5 {
  h a4;
  qn33_c_toffoli a0, a1, a3, a4, a5;
  h a4;
  qn36_multiplexed_ry a0, a1, a2, a3, a4;
}
gate qn38_c_c_prepare a0, a1, a2, a3, a4, a5 {
  qn27_c_c_multiplexed_ry a0, a1, a2;
  qn35_c_c_multiplexed_ry a0, a1, a2, a3, a5;
  qn37_c_c_multiplexed_ry a0, a1, a2, a3, a4, a5;
}
gate qn39_c_c_diagonal a0, a1, a2, a3, a4, a5, a6, a7, a8 {
  qn38_c_c_prepare a0, a1, a5, a6, a7, a8;
  qn33_c_toffoli a0, a1, a2, a5, a8;
  qn33_c_toffoli a0, a1, a3, a6, a8;
  qn33_c_toffoli a0, a1, a4, a7, a8;
}
gate qn40_c_c_scale a0, a1, a2, a3, a4, a5, a6, a7, a8, a9 {
  qn39_c_c_diagonal a0, a1, a2, a3, a4, a5, a6, a7, a9;
  ry(0.10178612752748467) a8;
  cx a0, a8;
  ry(-0.10178612752748467) a8;
  cx a0, a8;
  cx a1, a8;
  ry(-0.10178612752748467) a8;
  cx a0, a8;
  ry(0.10178612752748467) a8;
  cx a0, a8;
  cx a1, a8;
}
gate qn41_c_qsvt a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10 {
  h a8;
  ry(1.4559623359185676) a9;
  qn1_multiplexed_rz a0, a9, a8;
  qn7_scale a1, a2, a3, a4, a5, a6, a7;
  qn8_multiplexed_ry a4, a5, a10;
  qn8_multiplexed_ry a6, a7, a5;
  qn8_multiplexed_ry a10, a5, a8;
  qn9_multiplexed_rz a0, a9, a8;
  qn17_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9, a10;
  qn18_multiplexed_rz a0, a9, a8;
  qn19_query a1, a2, a3, a4, a5, a6, a7, a8, a9, a10;
  qn20_multiplexed_rz a0, a9, a8;
  qn17_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9, a10;
  qn21_multiplexed_rz a0, a9, a8;
  qn19_query a1, a2, a3, a4, a5, a6, a7, a8, a9, a10;
  qn22_multiplexed_rz a0, a9, a8;
  qn17_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9, a10;
  qn23_multiplexed_rz a0, a9, a8;
  qn19_query a1, a2, a3, a4, a5, a6, a7, a8, a9, a10;
  qn24_multiplexed_rz a0, a9, a8;
  qn17_query_dg a1, a2, a3, a4, a5, a6, a7, a8, a9, a10;
  qn25_multiplexed_rz a0, a9, a8;
  qn10_multiplexed_ry_dg a10, a5, a8;
  qn10_multiplexed_ry_dg a6, a7, a5;
  qn10_multiplexed_ry_dg a4, a5, a10;
  qn40_c_c_scale a0, a9, a1, a2, a3, a4, a5, a6, a7, a10;
  ry(-1.4559623359185676) a9;
  h a8;
}
qubit[11] q;
bit[4] c;
h q[3];
qn0_uniform q[0], q[1], q[2];
qn41_c_qsvt q[3], q[0], q[1], q[2], q[4], q[5], q[6], q[7], q[8], q[9], q[10];
h q[3];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
c[3] = measure q[3];
