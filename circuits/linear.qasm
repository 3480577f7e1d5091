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
  ry(-0.3279231446963723) a1;
  cx a0, a1;
  ry(0.3279231446963723) a1;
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
  gphase(0.39269908169872414);
}
gate qn6_multiplexed_ry a0, a1, a2 {
  cx a1, a2;
  ry(-0.8816367868942178) a2;
  cx a0, a2;
  ry(0.8816367868942178) a2;
  cx a1, a2;
  ry(-2.2599558666955755) a2;
  cx a0, a2;
  ry(2.2599558666955755) a2;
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
  ry(-0.2858211783132341) a3;
  cx a0, a3;
  ry(0.2858211783132341) a3;
  cx a1, a3;
  ry(-0.015575503031081739) a3;
  cx a0, a3;
  ry(0.015575503031081739) a3;
  cx a2, a3;
  ry(0.015575503031081739) a3;
  cx a0, a3;
  ry(-0.015575503031081739) a3;
  cx a1, a3;
  ry(0.2858211783132341) a3;
  cx a0, a3;
  ry(-0.2858211783132341) a3;
  h a3;
}
gate qn10_multiplexed_ry a0, a1, a2, a3, a4 {
  h a4;
  ry(0.03040584202594969) a4;
  cx a0, a4;
  ry(-0.03040584202594969) a4;
  cx a1, a4;
  ry(0.16881233192260275) a4;
  cx a0, a4;
  ry(-0.16881233192260275) a4;
  cx a2, a4;
  ry(-0.03040584202594969) a4;
  cx a0, a4;
  ry(0.03040584202594969) a4;
  cx a1, a4;
  ry(-0.16881233192260275) a4;
  cx a0, a4;
  ry(0.16881233192260275) a4;
  cx a3, a4;
  ry(-0.03040584202594969) a4;
  cx a0, a4;
  ry(0.03040584202594969) a4;
  cx a1, a4;
  ry(-0.16881233192260275) a4;
  cx a0, a4;
  ry(0.16881233192260275) a4;
  cx a2, a4;
  ry(0.03040584202594969) a4;
  cx a0, a4;
  ry(-0.03040584202594969) a4;
  cx a1, a4;
  ry(0.16881233192260275) a4;
  cx a0, a4;
  ry(-0.16881233192260275) a4;
  h a4;
}
gate qn11_c_prepare a0, a1, a2, a3, a4 {
  qn9_multiplexed_ry a0, a1, a2, a3;
  qn10_multiplexed_ry a0, a1, a2, a3, a4;
}
gate qn12_multiplexed_ry_dg a0, a1, a2, a3, a4 {
  h a4;
  ry(0.9407500955863248) a4;
  cx a0, a4;
  ry(-0.9407500955863248) a4;
  cx a1, a4;
  ry(-0.3517014730382387) a4;
  cx a0, a4;
  ry(0.3517014730382387) a4;
  cx a2, a4;
  ry(0.5480510138876007) a4;
  cx a0, a4;
  ry(-0.5480510138876007) a4;
  cx a1, a4;
  ry(0.04099760866048546) a4;
  cx a0, a4;
  ry(-0.04099760866048546) a4;
  cx a3, a4;
  ry(-0.23734714950984753) a4;
  cx a0, a4;
  ry(0.23734714950984753) a4;
  cx a1, a4;
  ry(0.04099760866048546) a4;
  cx a0, a4;
  ry(-0.04099760866048546) a4;
  cx a2, a4;
  ry(-0.6300462312085717) a4;
  cx a0, a4;
  ry(0.6300462312085717) a4;
  cx a1, a4;
  ry(0.4336966903592096) a4;
  cx a0, a4;
  ry(-0.4336966903592096) a4;
  h a4;
}
gate qn13_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.6142134203645283) a3;
  cx a0, a3;
  ry(-0.6142134203645283) a3;
  cx a1, a3;
  ry(0.1336924105306479) a3;
  cx a0, a3;
  ry(-0.1336924105306479) a3;
  cx a2, a3;
  ry(0.06716437516859652) a3;
  cx a0, a3;
  ry(-0.06716437516859652) a3;
  cx a1, a3;
  ry(0.14024641206073665) a3;
  cx a0, a3;
  ry(-0.14024641206073665) a3;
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
  ry(0.2804928241214733) a2;
  cx a0, a2;
  ry(-0.13432875033719305) a2;
  cx a1, a2;
  ry(0.2673848210612958) a2;
  cx a0, a2;
  ry(-1.2284268407290566) a2;
  h a2;
}
gate qn19_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.8673933807184192) a3;
  cx a0, a3;
  ry(1.2600924624171435) a3;
  cx a1, a3;
  ry(0.08199521732097093) a3;
  cx a0, a3;
  ry(0.47469429901969507) a3;
  cx a2, a3;
  ry(0.08199521732097093) a3;
  cx a0, a3;
  ry(-1.0961020277752014) a3;
  cx a1, a3;
  ry(-0.7034029460764774) a3;
  cx a0, a3;
  ry(-1.8815001911726497) a3;
  h a3;
}
gate qn20_prepare a0, a1, a2, a3 {
  qn18_multiplexed_ry a0, a1, a2;
  qn19_multiplexed_ry a0, a1, a2, a3;
}
gate qn21_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.3376246638452055) a3;
  cx a0, a3;
  ry(-0.06081168405189938) a3;
  cx a1, a3;
  ry(-0.3376246638452055) a3;
  cx a0, a3;
  ry(0.06081168405189938) a3;
  cx a2, a3;
  ry(-0.3376246638452055) a3;
  cx a0, a3;
  ry(0.06081168405189938) a3;
  cx a1, a3;
  ry(0.3376246638452055) a3;
  cx a0, a3;
  ry(-0.06081168405189938) a3;
  h a3;
}
gate qn22_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.5716423566264682) a2;
  cx a0, a2;
  ry(-0.031151006062163478) a2;
  cx a1, a2;
  ry(-0.031151006062163478) a2;
  cx a0, a2;
  ry(0.5716423566264682) a2;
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
gate qn25_multiplexed_ry a0, a1, a2 {
  h a2;
  ry(-0.5716423566264682) a2;
  cx a0, a2;
  ry(0.031151006062163478) a2;
  cx a1, a2;
  ry(0.031151006062163478) a2;
  cx a0, a2;
  ry(-0.5716423566264682) a2;
  h a2;
}
gate qn26_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.06081168405189938) a3;
  cx a0, a3;
  ry(-0.3376246638452055) a3;
  cx a1, a3;
  ry(-0.06081168405189938) a3;
  cx a0, a3;
  ry(0.3376246638452055) a3;
  cx a2, a3;
  ry(-0.06081168405189938) a3;
  cx a0, a3;
  ry(0.3376246638452055) a3;
  cx a1, a3;
  ry(0.06081168405189938) a3;
  cx a0, a3;
  ry(-0.3376246638452055) a3;
  h a3;
}
gate qn27_prepare a0, a1, a2, a3 {
  qn25_multiplexed_ry a0, a1, a2;
  qn26_multiplexed_ry a0, a1, a2, a3;
}
gate qn28_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(1.8815001911726497) a3;
  cx a0, a3;
  ry(0.7034029460764774) a3;
  cx a1, a3;
  ry(1.0961020277752014) a3;
  cx a0, a3;
  ry(-0.08199521732097093) a3;
  cx a2, a3;
  ry(-0.47469429901969507) a3;
  cx a0, a3;
  ry(-0.08199521732097093) a3;
  cx a1, a3;
  ry(-1.2600924624171435) a3;
  cx a0, a3;
  ry(-0.8673933807184192) a3;
  h a3;
}
gate qn29_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(1.2284268407290566) a2;
  cx a0, a2;
  ry(-0.2673848210612958) a2;
  cx a1, a2;
  ry(0.13432875033719305) a2;
  cx a0, a2;
  ry(-0.2804928241214733) a2;
  h a2;
}
gate qn30_prepare_dg a0, a1, a2, a3 {
  qn28_multiplexed_ry_dg a0, a1, a2, a3;
  qn29_multiplexed_ry_dg a0, a1, a2;
}
gate qn31_dense_dg a0, a1, a2, a3 {
  qn27_prepare a0, a1, a2, a3;
  cx a3, a1;
  cx a2, a0;
  qn30_prepare_dg a0, a1, a2, a3;
}
gate qn32_c_qsvt a0, a1, a2, a3, a4, a5 {
  h a5;
  rz(-1.5628939578654355) a5;
  cx a0, a5;
  rz(1.5628939578654355) a5;
  cx a0, a5;
  qn15_c_dense_dg a0, a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.546071618343847) a5;
  cx a0, a5;
  rz(-1.546071618343847) a5;
  cx a0, a5;
  qn17_multiplexed_ry_dg a3, a4, a5;
  qn24_dense a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.6569966540493162) a5;
  cx a0, a5;
  rz(-1.6569966540493162) a5;
  cx a0, a5;
  qn17_multiplexed_ry_dg a3, a4, a5;
  qn31_dense_dg a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.3591996988897381) a5;
  cx a0, a5;
  rz(-1.3591996988897381) a5;
  cx a0, a5;
  qn17_multiplexed_ry_dg a3, a4, a5;
  qn24_dense a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.9521238343820282) a5;
  cx a0, a5;
  rz(-1.9521238343820282) a5;
  cx a0, a5;
  qn17_multiplexed_ry_dg a3, a4, a5;
  qn31_dense_dg a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.08787303699109) a5;
  cx a0, a5;
  rz(-1.08787303699109) a5;
  cx a0, a5;
  qn17_multiplexed_ry_dg a3, a4, a5;
  qn24_dense a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.08787303699109) a5;
  cx a0, a5;
  rz(-1.08787303699109) a5;
  cx a0, a5;
  qn17_multiplexed_ry_dg a3, a4, a5;
  qn31_dense_dg a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.9521238343820284) a5;
  cx a0, a5;
  rz(-1.9521238343820284) a5;
  cx a0, a5;
  qn17_multiplexed_ry_dg a3, a4, a5;
  qn24_dense a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.3591996988897381) a5;
  cx a0, a5;
  rz(-1.3591996988897381) a5;
  cx a0, a5;
  qn17_multiplexed_ry_dg a3, a4, a5;
  qn31_dense_dg a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.6569966540493162) a5;
  cx a0, a5;
  rz(-1.6569966540493162) a5;
  cx a0, a5;
  qn17_multiplexed_ry_dg a3, a4, a5;
  qn24_dense a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.546071618343847) a5;
  cx a0, a5;
  rz(-1.546071618343847) a5;
  cx a0, a5;
  qn17_multiplexed_ry_dg a3, a4, a5;
  qn31_dense_dg a1, a2, a3, a4;
  h a5;
}
gate qn33_c_product a0, a1, a2, a3, a4, a5 {
  qn8_c_prepare a0, a1, a2;
  qn32_c_qsvt a0, a1, a2, a3, a4, a5;
}
qubit[6] q;
bit[6] c;
h q[2];
x q[2];
qn0_c_uniform q[2], q[0], q[1];
x q[2];
qn33_c_product q[2], q[0], q[1], q[3], q[4], q[5];
h q[2];
c[0] = measure q[0];
c[1] = measure q[1];
c[2] = measure q[2];
c[3] = measure q[3];
c[4] = measure q[4];
c[5] = measure q[5];
