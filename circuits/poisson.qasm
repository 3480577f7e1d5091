OPENQASM 3.0;
include "stdgates.inc";
gate qn0_c_uniform a0, a1, a2, a3 {
  ry(0.7853981633974483) a1;
  cx a0, a1;
  ry(-0.7853981633974483) a1;
  ry(0.7853981633974483) a2;
  cx a0, a2;
  ry(-0.7853981633974483) a2;
  ry(0.7853981633974483) a3;
  cx a0, a3;
  ry(-0.7853981633974483) a3;
}
gate qn1_multiplexed_ry a0, a1 {
  cx a0, a1;
  ry(-0.7853981633974483) a1;
  cx a0, a1;
  ry(0.7853981633974483) a1;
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
  ry(0.020142747677562634) a2;
  cx a0, a2;
  ry(-0.020142747677562634) a2;
  cx a1, a2;
  ry(-0.7853981633974483) a2;
  cx a0, a2;
  ry(0.7853981633974483) a2;
}
gate qn7_c_multiplexed_ry a0, a1, a2 {
  h a2;
  qn5_toffoli a0, a1, a2;
  h a2;
  qn6_multiplexed_ry a0, a1, a2;
}
gate qn8_multiplexed_ry a0, a1, a2, a3 {
  cx a0, a3;
  cx a2, a3;
  ry(-0.3601259610689882) a3;
  cx a0, a3;
  ry(0.3601259610689882) a3;
  cx a1, a3;
  cx a2, a3;
  ry(0.1915290214595587) a3;
  cx a0, a3;
  ry(-0.1915290214595587) a3;
  cx a1, a3;
  ry(2.356194490192345) a3;
  cx a0, a3;
  ry(-2.356194490192345) a3;
}
gate qn9_c_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  qn5_toffoli a0, a2, a3;
  h a3;
  qn8_multiplexed_ry a0, a1, a2, a3;
}
gate qn10_c_prepare a0, a1, a2, a3 {
  qn2_c_multiplexed_ry a0, a1;
  qn7_c_multiplexed_ry a0, a1, a2;
  qn9_c_multiplexed_ry a0, a1, a2, a3;
}
gate qn11_c_low_frequencies a0, a1, a2, a3, a4 {
  ry(0.7853981633974483) a4;
  cx a0, a4;
  ry(-0.7853981633974483) a4;
  rz(0.39269908169872414) a3;
  cx a0, a3;
  rz(-0.39269908169872414) a3;
  cx a0, a3;
  cx a4, a3;
  rz(-0.39269908169872414) a3;
  cx a0, a3;
  rz(0.39269908169872414) a3;
  cx a0, a3;
  cx a4, a3;
  ry(0.7853981633974483) a3;
  cx a0, a3;
  ry(-0.7853981633974483) a3;
  rz(0.5890486225480862) a2;
  cx a0, a2;
  rz(-0.5890486225480862) a2;
  cx a0, a2;
  cx a4, a2;
  rz(-0.19634954084936207) a2;
  cx a0, a2;
  rz(0.19634954084936207) a2;
  cx a0, a2;
  cx a4, a2;
  cx a3, a2;
  rz(-0.39269908169872414) a2;
  cx a0, a2;
  rz(0.39269908169872414) a2;
  cx a0, a2;
  cx a3, a2;
  ry(0.7853981633974483) a2;
  cx a0, a2;
  ry(-0.7853981633974483) a2;
  rz(0.6872233929727672) a1;
  cx a0, a1;
  rz(-0.6872233929727672) a1;
  cx a0, a1;
  cx a4, a1;
  rz(-0.09817477042468103) a1;
  cx a0, a1;
  rz(0.09817477042468103) a1;
  cx a0, a1;
  cx a4, a1;
  cx a3, a1;
  rz(-0.19634954084936207) a1;
  cx a0, a1;
  rz(0.19634954084936207) a1;
  cx a0, a1;
  cx a3, a1;
  cx a2, a1;
  rz(-0.39269908169872414) a1;
  cx a0, a1;
  rz(0.39269908169872414) a1;
  cx a0, a1;
  cx a2, a1;
  ry(0.7853981633974483) a1;
  cx a0, a1;
  ry(-0.7853981633974483) a1;
  rz(0.7853981633974483) a4;
  cx a0, a4;
  rz(-0.7853981633974483) a4;
  cx a0, a4;
  rz(0.7853981633974483) a3;
  cx a0, a3;
  rz(-0.7853981633974483) a3;
  cx a0, a3;
  rz(0.7853981633974483) a2;
  cx a0, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(-0.7853981633974483) a1;
  cx a0, a1;
  rz(0.7853981633974483) a1;
  cx a0, a1;
  rz(1.5707963267948966) a0;
}
gate qn12_multiplexed_ry a0, a1, a2 {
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
gate qn13_multiplexed_ry a0, a1, a2 {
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
gate qn14_multiplexed_ry_dg a0, a1, a2 {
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
gate qn15_multiplexed_ry_dg a0, a1, a2 {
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
gate qn16_shift a0, a1, a2, a3, a4, a5, a6 {
  qn12_multiplexed_ry a3, a4, a5;
  qn13_multiplexed_ry a5, a0, a6;
  qn5_toffoli a6, a1, a2;
  cx a6, a1;
  qn14_multiplexed_ry_dg a5, a0, a6;
  cx a5, a0;
  qn15_multiplexed_ry_dg a3, a4, a5;
}
gate qn17_c_shift a0, a1, a2, a3, a4, a5, a6 {
  qn16_shift a1, a2, a3, a0, a4, a5, a6;
}
gate qn18_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(0.39269908169872414) a3;
  cx a1, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(0.39269908169872414) a3;
  cx a2, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(0.39269908169872414) a3;
  cx a1, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-2.748893571891069) a3;
  h a3;
}
gate qn19_multiplexed_ry a0, a1, a2 {
  cx a1, a2;
  ry(0.39269908169872414) a2;
  cx a0, a2;
  ry(-0.39269908169872414) a2;
  cx a1, a2;
  ry(-1.1780972450961724) a2;
  cx a0, a2;
  ry(1.1780972450961724) a2;
}
gate qn20_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(2.748893571891069) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a1, a3;
  ry(-0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a2, a3;
  ry(-0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a1, a3;
  ry(-0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  h a3;
}
gate qn21_c_unless_zero a0, a1, a2, a3, a4, a5 {
  qn18_multiplexed_ry a1, a2, a3, a5;
  qn19_multiplexed_ry a0, a5, a4;
  qn20_multiplexed_ry_dg a1, a2, a3, a5;
}
gate qn22_c_sine_transform a0, a1, a2, a3, a4, a5, a6 {
  ry(-0.7853981633974483) a4;
  cx a0, a4;
  ry(0.7853981633974483) a4;
  cx a0, a4;
  qn5_toffoli a0, a4, a1;
  qn5_toffoli a0, a4, a2;
  qn5_toffoli a0, a4, a3;
  qn11_c_low_frequencies a0, a1, a2, a3, a4;
  qn5_toffoli a0, a1, a4;
  qn5_toffoli a0, a1, a3;
  qn5_toffoli a0, a1, a2;
  qn17_c_shift a0, a4, a3, a2, a1, a5, a6;
  qn21_c_unless_zero a0, a4, a3, a2, a1, a5;
  rz(-1.5707963267948966) a0;
}
gate qn23_c_mode_transform a0, a1, a2, a3, a4, a5, a6 {
  qn22_c_sine_transform a0, a1, a2, a3, a4, a5, a6;
  cx a4, a1;
  qn5_toffoli a0, a1, a4;
  cx a4, a1;
  cx a3, a2;
  qn5_toffoli a0, a2, a3;
  cx a3, a2;
}
gate qn24_c_product a0, a1, a2, a3, a4, a5, a6 {
  qn10_c_prepare a0, a1, a2, a3;
  qn23_c_mode_transform a0, a1, a2, a3, a4, a5, a6;
}
gate qn25_multiplexed_ry a0, a1, a2, a3, a4 {
  h a4;
  ry(-0.22249282500182055) a4;
  cx a0, a4;
  ry(0.22249282500182055) a4;
  cx a1, a4;
  ry(-0.17744782391526517) a4;
  cx a0, a4;
  ry(0.17744782391526517) a4;
  cx a2, a4;
  ry(0.21101230458345197) a4;
  cx a0, a4;
  ry(-0.21101230458345197) a4;
  cx a1, a4;
  ry(0.146904932333488) a4;
  cx a0, a4;
  ry(-0.146904932333488) a4;
  cx a3, a4;
  ry(-0.1586782169304508) a4;
  cx a0, a4;
  ry(0.1586782169304508) a4;
  cx a1, a4;
  ry(-0.20699106730109976) a4;
  cx a0, a4;
  ry(0.20699106730109976) a4;
  cx a2, a4;
  ry(0.17091225328239176) a4;
  cx a0, a4;
  ry(-0.17091225328239176) a4;
  cx a1, a4;
  ry(1.8471532302418248) a4;
  cx a0, a4;
  ry(-1.8471532302418248) a4;
  h a4;
}
gate qn26_c_weights a0, a1, a2, a3, a4 {
  qn25_multiplexed_ry a0, a1, a2, a3, a4;
}
gate qn27_c_product a0, a1, a2, a3, a4, a5, a6, a7 {
  qn24_c_product a0, a1, a2, a3, a4, a6, a7;
  qn26_c_weights a0, a1, a2, a3, a5;
}
qubit[8] q;
bit[6] c;
h q[3];
x q[3];
qn0_c_uniform q[3], q[0], q[1], q[2];
x q[3];
qn27_c_product q[3], q[0], q[1], q[2], q[4], q[5], q[6], q[7];
h q[3];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
c[3] = measure q[3];
c[4] = measure q[4];
c[5] = measure q[5];
