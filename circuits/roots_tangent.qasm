OPENQASM 3.0;
include "stdgates.inc";
gate qn0_uniform a0, a1, a2, a3, a4 {
  h a0;
  h a1;
  h a2;
  h a3;
  h a4;
}
gate qn1_angle_bits a0, a1, a2, a3, a4, a5 {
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
gate qn2_angle a0, a1, a2, a3, a4, a5 {
  qn1_angle_bits a0, a1, a2, a3, a4, a5;
}
gate qn3_angle_bits_dg a0, a1, a2, a3, a4, a5 {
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
gate qn4_angle_dg a0, a1, a2, a3, a4, a5 {
  qn3_angle_bits_dg a0, a1, a2, a3, a4, a5;
}
gate qn5_c_chebyshev_grid a0, a1, a2, a3, a4, a5, a6 {
  ry(1.5713094056732662) a6;
  cx a0, a6;
  ry(-1.5713094056732662) a6;
  cx a0, a6;
  qn2_angle a1, a2, a3, a4, a5, a6;
  ry(1.5501984686368029) a6;
  cx a0, a6;
  ry(-1.5501984686368029) a6;
  cx a0, a6;
  qn4_angle_dg a1, a2, a3, a4, a5, a6;
  ry(-1.852908921528427) a6;
  cx a0, a6;
  ry(1.852908921528427) a6;
  cx a0, a6;
  qn2_angle a1, a2, a3, a4, a5, a6;
  ry(0.7459518693835974) a6;
  cx a0, a6;
  ry(-0.7459518693835974) a6;
  cx a0, a6;
  qn4_angle_dg a1, a2, a3, a4, a5, a6;
  ry(-1.852908921528427) a6;
  cx a0, a6;
  ry(1.852908921528427) a6;
  cx a0, a6;
  qn2_angle a1, a2, a3, a4, a5, a6;
  ry(1.5501984686368029) a6;
  cx a0, a6;
  ry(-1.5501984686368029) a6;
  cx a0, a6;
  qn4_angle_dg a1, a2, a3, a4, a5, a6;
  ry(-1.570283247916527) a6;
  cx a0, a6;
  ry(1.570283247916527) a6;
  cx a0, a6;
}
qubit[7] q;
bit[6] c;
h q[5];
qn0_uniform q[0], q[1], q[2], q[3], q[4];
qn5_c_chebyshev_grid q[5], q[0], q[1], q[2], q[3], q[4], q[6];
h q[5];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
c[3] = measure q[3];
c[4] = measure q[4];
c[5] = measure q[5];
