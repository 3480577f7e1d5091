OPENQASM 3.0;
include "stdgates.inc";
gate qn0_uniform a0, a1, a2, a3, a4, a5, a6, a7 {
  h a0;
  h a1;
  h a2;
  h a3;
  h a4;
  h a5;
  h a6;
  h a7;
}
gate qn1_multiplexed_ry a0 {
  ry(1.2994074195224226) a0;
}
gate qn2_multiplexed_ry a0, a1 {
  h a1;
  ry(-0.5639424819074067) a1;
  cx a0, a1;
  ry(-0.5639424819074067) a1;
  h a1;
}
gate qn3_prepare a0, a1 {
  qn1_multiplexed_ry a0;
  qn2_multiplexed_ry a0, a1;
}
gate qn4_multiplexed_rz a0, a1, a2, a3 {
  cx a2, a3;
  rz(-0.31582814801171316) a3;
  cx a0, a3;
  rz(0.31582814801171316) a3;
  cx a1, a3;
  rz(0.31582814801171316) a3;
  cx a0, a3;
  rz(-0.31582814801171316) a3;
  cx a2, a3;
  rz(-0.31582814801171316) a3;
  cx a0, a3;
  rz(0.31582814801171316) a3;
  cx a1, a3;
  rz(0.31582814801171316) a3;
  cx a0, a3;
  rz(-0.31582814801171316) a3;
}
gate qn5_angle_bits a0, a1, a2, a3, a4 {
  rz(-1.5707963267948966) a4;
  cx a0, a4;
  rz(0.09817477042468103) a4;
  cx a0, a4;
  cx a1, a4;
  rz(0.19634954084936207) a4;
  cx a1, a4;
  cx a2, a4;
  rz(0.39269908169872414) a4;
  cx a2, a4;
  cx a3, a4;
  rz(0.7853981633974483) a4;
  cx a3, a4;
}
gate qn6_angle a0, a1, a2, a3, a4 {
  qn5_angle_bits a0, a1, a2, a3, a4;
}
gate qn7_multiplexed_rz a0, a1, a2, a3 {
  cx a2, a3;
  rz(0.17865710668380866) a3;
  cx a0, a3;
  rz(-0.17865710668380866) a3;
  cx a1, a3;
  rz(-0.6067410567136396) a3;
  cx a0, a3;
  rz(0.6067410567136396) a3;
  cx a2, a3;
  rz(0.6067410567136396) a3;
  cx a0, a3;
  rz(-0.6067410567136396) a3;
  cx a1, a3;
  rz(-0.17865710668380866) a3;
  cx a0, a3;
  rz(0.17865710668380866) a3;
}
gate qn8_angle_bits_dg a0, a1, a2, a3, a4 {
  cx a3, a4;
  rz(-0.7853981633974483) a4;
  cx a3, a4;
  cx a2, a4;
  rz(-0.39269908169872414) a4;
  cx a2, a4;
  cx a1, a4;
  rz(-0.19634954084936207) a4;
  cx a1, a4;
  cx a0, a4;
  rz(-0.09817477042468103) a4;
  cx a0, a4;
  rz(1.5707963267948966) a4;
}
gate qn9_angle_dg a0, a1, a2, a3, a4 {
  qn8_angle_bits_dg a0, a1, a2, a3, a4;
}
gate qn10_multiplexed_rz a0, a1, a2, a3 {
  cx a2, a3;
  rz(0.203571107475574) a3;
  cx a0, a3;
  rz(-0.203571107475574) a3;
  cx a1, a3;
  rz(0.5818270559218743) a3;
  cx a0, a3;
  rz(-0.5818270559218743) a3;
  cx a2, a3;
  rz(-0.5818270559218743) a3;
  cx a0, a3;
  rz(0.5818270559218743) a3;
  cx a1, a3;
  rz(-0.203571107475574) a3;
  cx a0, a3;
  rz(0.203571107475574) a3;
}
gate qn11_multiplexed_rz a0, a1, a2, a3 {
  cx a2, a3;
  rz(0.21404197501491545) a3;
  cx a0, a3;
  rz(-0.21404197501491545) a3;
  cx a1, a3;
  rz(-0.21404197501491545) a3;
  cx a0, a3;
  rz(0.21404197501491545) a3;
  cx a2, a3;
  rz(-0.21404197501491545) a3;
  cx a0, a3;
  rz(0.21404197501491545) a3;
  cx a1, a3;
  rz(0.21404197501491545) a3;
  cx a0, a3;
  rz(-0.21404197501491545) a3;
}
gate qn12_multiplexed_rz a0, a1, a2, a3 {
  cx a2, a3;
  rz(-0.6067410567136396) a3;
  cx a0, a3;
  rz(0.6067410567136396) a3;
  cx a1, a3;
  rz(0.17865710668380866) a3;
  cx a0, a3;
  rz(-0.17865710668380866) a3;
  cx a2, a3;
  rz(0.6067410567136396) a3;
  cx a0, a3;
  rz(-0.6067410567136396) a3;
  cx a1, a3;
  rz(-0.17865710668380866) a3;
  cx a0, a3;
  rz(0.17865710668380866) a3;
}
gate qn13_multiplexed_rz a0, a1, a2, a3 {
  cx a2, a3;
  rz(0.7853981633974483) a3;
  cx a0, a3;
  rz(-0.7853981633974483) a3;
  cx a1, a3;
  cx a2, a3;
  rz(0.7853981633974483) a3;
  cx a0, a3;
  rz(-0.7853981633974483) a3;
  cx a1, a3;
}
gate qn14_multiplexed_ry_dg a0, a1 {
  h a1;
  ry(0.5639424819074067) a1;
  cx a0, a1;
  ry(0.5639424819074067) a1;
  h a1;
}
gate qn15_multiplexed_ry_dg a0 {
  ry(-1.2994074195224226) a0;
}
gate qn16_prepare_dg a0, a1 {
  qn14_multiplexed_ry_dg a0, a1;
  qn15_multiplexed_ry_dg a0;
}
gate qn17_c_sum_of_products a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12 {
  qn3_prepare a11, a12;
  h a9;
  qn4_multiplexed_rz a0, a11, a12, a9;
  h a9;
  qn6_angle a1, a2, a3, a4, a9;
  h a9;
  qn7_multiplexed_rz a0, a11, a12, a9;
  h a9;
  qn9_angle_dg a1, a2, a3, a4, a9;
  h a9;
  qn10_multiplexed_rz a0, a11, a12, a9;
  h a9;
  qn6_angle a1, a2, a3, a4, a9;
  h a9;
  qn7_multiplexed_rz a0, a11, a12, a9;
  h a9;
  qn9_angle_dg a1, a2, a3, a4, a9;
  h a9;
  qn4_multiplexed_rz a0, a11, a12, a9;
  h a9;
  h a10;
  qn11_multiplexed_rz a0, a11, a12, a10;
  h a10;
  qn6_angle a5, a6, a7, a8, a10;
  h a10;
  qn12_multiplexed_rz a0, a11, a12, a10;
  h a10;
  qn9_angle_dg a5, a6, a7, a8, a10;
  h a10;
  qn13_multiplexed_rz a0, a11, a12, a10;
  h a10;
  qn6_angle a5, a6, a7, a8, a10;
  h a10;
  qn12_multiplexed_rz a0, a11, a12, a10;
  h a10;
  qn9_angle_dg a5, a6, a7, a8, a10;
  h a10;
  qn11_multiplexed_rz a0, a11, a12, a10;
  h a10;
  qn16_prepare_dg a11, a12;
}
qubit[13] q;
bit[9] c;
h q[8];
qn0_uniform q[0], q[1], q[2], q[3], q[4], q[5], q[6], q[7];
qn17_c_sum_of_products q[8], q[0], q[1], q[2], q[3], q[4], q[5], q[6], q[7], q[9], q[10], q[11], q[12];
h q[8];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
c[3] = measure q[3];
c[4] = measure q[4];
c[5] = measure q[5];
c[6] = measure q[6];
c[7] = measure q[7];
c[8] = measure q[8];
