OPENQASM 3.0;
include "stdgates.inc";
gate qn0_uniform a0, a1, a2, a3, a4, a5, a6, a7, a8, a9 {
  h a0;
  h a1;
  h a2;
  h a3;
  h a4;
  h a5;
  h a6;
  h a7;
  h a8;
  h a9;
}
gate qn1_multiplexed_ry a0 {
  ry(1.1698995384156265) a0;
}
gate qn2_prepare a0 {
  qn1_multiplexed_ry a0;
}
gate qn3_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.6219766855285592) a2;
  cx a0, a2;
  rz(0.6219766855285592) a2;
  cx a1, a2;
  rz(0.6219766855285592) a2;
  cx a0, a2;
  rz(-0.6219766855285592) a2;
}
gate qn4_angle_bits a0, a1, a2, a3, a4, a5 {
  rz(-1.5707963267948966) a5;
  cx a0, a5;
  rz(0.04908738521234052) a5;
  cx a0, a5;
  cx a1, a5;
  rz(0.09817477042468103) a5;
  cx a1, a5;
  cx a2, a5;
  rz(0.19634954084936207) a5;
  cx a2, a5;
  cx a3, a5;
  rz(0.39269908169872414) a5;
  cx a3, a5;
  cx a4, a5;
  rz(0.7853981633974483) a5;
  cx a4, a5;
}
gate qn5_angle a0, a1, a2, a3, a4, a5 {
  qn4_angle_bits a0, a1, a2, a3, a4, a5;
}
gate qn6_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(0.7853981633974483) a2;
  cx a0, a2;
  rz(-0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
}
gate qn7_angle_bits_dg a0, a1, a2, a3, a4, a5 {
  cx a4, a5;
  rz(-0.7853981633974483) a5;
  cx a4, a5;
  cx a3, a5;
  rz(-0.39269908169872414) a5;
  cx a3, a5;
  cx a2, a5;
  rz(-0.19634954084936207) a5;
  cx a2, a5;
  cx a1, a5;
  rz(-0.09817477042468103) a5;
  cx a1, a5;
  cx a0, a5;
  rz(-0.04908738521234052) a5;
  cx a0, a5;
  rz(1.5707963267948966) a5;
}
gate qn8_angle_dg a0, a1, a2, a3, a4, a5 {
  qn7_angle_bits_dg a0, a1, a2, a3, a4, a5;
}
gate qn9_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.39761501009723127) a2;
  cx a0, a2;
  rz(0.39761501009723127) a2;
  cx a1, a2;
  rz(0.39761501009723127) a2;
  cx a0, a2;
  rz(-0.39761501009723127) a2;
}
gate qn10_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(0.4280839500298309) a2;
  cx a0, a2;
  rz(-0.4280839500298309) a2;
  cx a1, a2;
  rz(0.4280839500298309) a2;
  cx a0, a2;
  rz(-0.4280839500298309) a2;
}
gate qn11_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
  cx a1, a2;
  rz(-0.7853981633974483) a2;
  cx a0, a2;
  rz(0.7853981633974483) a2;
}
gate qn12_multiplexed_rz a0, a1, a2 {
  cx a1, a2;
  rz(0.7853981633974483) a2;
  cx a0, a2;
  rz(-0.7853981633974483) a2;
  cx a1, a2;
  rz(0.7853981633974483) a2;
  cx a0, a2;
  rz(-0.7853981633974483) a2;
}
gate qn13_multiplexed_ry_dg a0 {
  ry(-1.1698995384156265) a0;
}
gate qn14_prepare_dg a0 {
  qn13_multiplexed_ry_dg a0;
}
gate qn15_c_sum_of_products a0, a1, a2, a3, a4, a5, a6, a7, a8, a9, a10, a11, a12, a13 {
  qn2_prepare a13;
  h a11;
  qn3_multiplexed_rz a0, a13, a11;
  h a11;
  qn5_angle a1, a2, a3, a4, a5, a11;
  h a11;
  qn6_multiplexed_rz a0, a13, a11;
  h a11;
  qn8_angle_dg a1, a2, a3, a4, a5, a11;
  h a11;
  qn9_multiplexed_rz a0, a13, a11;
  h a11;
  qn5_angle a1, a2, a3, a4, a5, a11;
  h a11;
  qn6_multiplexed_rz a0, a13, a11;
  h a11;
  qn8_angle_dg a1, a2, a3, a4, a5, a11;
  h a11;
  qn3_multiplexed_rz a0, a13, a11;
  h a11;
  h a12;
  qn10_multiplexed_rz a0, a13, a12;
  h a12;
  qn5_angle a6, a7, a8, a9, a10, a12;
  h a12;
  qn11_multiplexed_rz a0, a13, a12;
  h a12;
  qn8_angle_dg a6, a7, a8, a9, a10, a12;
  h a12;
  qn12_multiplexed_rz a0, a13, a12;
  h a12;
  qn5_angle a6, a7, a8, a9, a10, a12;
  h a12;
  qn11_multiplexed_rz a0, a13, a12;
  h a12;
  qn8_angle_dg a6, a7, a8, a9, a10, a12;
  h a12;
  qn10_multiplexed_rz a0, a13, a12;
  h a12;
  qn14_prepare_dg a13;
}
qubit[14] q;
bit[11] c;
h q[10];
qn0_uniform q[0], q[1], q[2], q[3], q[4], q[5], q[6], q[7], q[8], q[9];
qn15_c_sum_of_products q[10], q[0], q[1], q[2], q[3], q[4], q[5], q[6], q[7], q[8], q[9], q[11], q[12], q[13];
h q[10];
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
c[10] = measure q[10];
