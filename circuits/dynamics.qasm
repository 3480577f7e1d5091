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
  ry(-0.9311011138670504) a1;
  cx a0, a1;
  ry(0.9311011138670504) a1;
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
  ry(-1.5423471429970594) a2;
  cx a0, a2;
  ry(1.5423471429970594) a2;
  cx a1, a2;
  ry(0.511033548491143) a2;
  cx a0, a2;
  ry(-0.511033548491143) a2;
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
  ry(0.046612181640747) a3;
  cx a0, a3;
  ry(-0.046612181640747) a3;
  cx a1, a3;
  ry(0.01067242103689886) a3;
  cx a0, a3;
  ry(-0.01067242103689886) a3;
  cx a2, a3;
  ry(-0.004548930210272029) a3;
  cx a0, a3;
  ry(0.004548930210272029) a3;
  cx a1, a3;
  ry(0.1812219968554885) a3;
  cx a0, a3;
  ry(-0.1812219968554885) a3;
  h a3;
}
gate qn10_multiplexed_ry a0, a1, a2, a3, a4 {
  h a4;
  ry(0.40320204771445767) a4;
  cx a0, a4;
  ry(-0.40320204771445767) a4;
  cx a1, a4;
  ry(0.027481643482349865) a4;
  cx a0, a4;
  ry(-0.027481643482349865) a4;
  cx a2, a4;
  ry(-0.023396413352189612) a4;
  cx a0, a4;
  ry(0.023396413352189612) a4;
  cx a1, a4;
  ry(0.22139084604982867) a4;
  cx a0, a4;
  ry(-0.22139084604982867) a4;
  cx a3, a4;
  ry(0.33999471121939034) a4;
  cx a0, a4;
  ry(-0.33999471121939034) a4;
  cx a1, a4;
  ry(-0.011993662458078997) a4;
  cx a0, a4;
  ry(0.011993662458078997) a4;
  cx a2, a4;
  ry(0.00790843148222856) a4;
  cx a0, a4;
  ry(-0.00790843148222856) a4;
  cx a1, a4;
  ry(0.6062087171306624) a4;
  cx a0, a4;
  ry(-0.6062087171306624) a4;
  h a4;
}
gate qn11_c_prepare a0, a1, a2, a3, a4 {
  qn9_multiplexed_ry a0, a1, a2, a3;
  qn10_multiplexed_ry a0, a1, a2, a3, a4;
}
gate qn12_multiplexed_ry_dg a0, a1, a2, a3, a4 {
  h a4;
  ry(-0.09152575103163808) a4;
  cx a0, a4;
  ry(0.09152575103163808) a4;
  cx a1, a4;
  ry(-0.008928942872199582) a4;
  cx a0, a4;
  ry(0.008928942872199582) a4;
  cx a2, a4;
  ry(0.020661785296912833) a4;
  cx a0, a4;
  ry(-0.020661785296912833) a4;
  cx a1, a4;
  ry(0.8281140248637172) a4;
  cx a0, a4;
  ry(-0.8281140248637172) a4;
  cx a3, a4;
  ry(1.0130131476604336) a4;
  cx a0, a4;
  ry(-1.0130131476604336) a4;
  cx a1, a4;
  ry(-0.012550364573070034) a4;
  cx a0, a4;
  ry(0.012550364573070034) a4;
  cx a2, a4;
  ry(0.0008175227415281837) a4;
  cx a0, a4;
  ry(-0.0008175227415281837) a4;
  cx a1, a4;
  ry(-0.17880511083577444) a4;
  cx a0, a4;
  ry(0.17880511083577444) a4;
  h a4;
}
gate qn13_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.15267824335980387) a3;
  cx a0, a3;
  ry(-0.15267824335980387) a3;
  cx a1, a3;
  ry(0.04494179805950067) a3;
  cx a0, a3;
  ry(-0.04494179805950067) a3;
  cx a2, a3;
  ry(-0.024452190442537422) a3;
  cx a0, a3;
  ry(0.024452190442537422) a3;
  cx a1, a3;
  ry(-0.08045315534512212) a3;
  cx a0, a3;
  ry(0.08045315534512212) a3;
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
  ry(-0.16090631069024425) a2;
  cx a0, a2;
  ry(0.048904380885074844) a2;
  cx a1, a2;
  ry(0.08988359611900135) a2;
  cx a0, a2;
  ry(-0.30535648671960774) a2;
  h a2;
}
gate qn19_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(-0.3576102216715489) a3;
  cx a0, a3;
  ry(-0.0016350454830563674) a3;
  cx a1, a3;
  ry(-0.025100729146140068) a3;
  cx a0, a3;
  ry(-2.026026295320867) a3;
  cx a2, a3;
  ry(1.6562280497274344) a3;
  cx a0, a3;
  ry(-0.041323570593825666) a3;
  cx a1, a3;
  ry(-0.017857885744399164) a3;
  cx a0, a3;
  ry(0.18305150206327617) a3;
  h a3;
}
gate qn20_prepare a0, a1, a2, a3 {
  qn18_multiplexed_ry a0, a1, a2;
  qn19_multiplexed_ry a0, a1, a2, a3;
}
gate qn21_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(1.2124174342613248) a3;
  cx a0, a3;
  ry(-0.01581686296445712) a3;
  cx a1, a3;
  ry(-0.023987324916157994) a3;
  cx a0, a3;
  ry(-0.6799894224387807) a3;
  cx a2, a3;
  ry(0.44278169209965734) a3;
  cx a0, a3;
  ry(0.046792826704379224) a3;
  cx a1, a3;
  ry(0.05496328696469973) a3;
  cx a0, a3;
  ry(-0.8064040954289153) a3;
  h a3;
}
gate qn22_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.362443993710977) a2;
  cx a0, a2;
  ry(0.009097860420544057) a2;
  cx a1, a2;
  ry(0.02134484207379772) a2;
  cx a0, a2;
  ry(-0.093224363281494) a2;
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
  ry(0.093224363281494) a2;
  cx a0, a2;
  ry(-0.02134484207379772) a2;
  cx a1, a2;
  ry(-0.009097860420544057) a2;
  cx a0, a2;
  ry(-0.362443993710977) a2;
  h a2;
}
gate qn27_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.8064040954289153) a3;
  cx a0, a3;
  ry(-0.05496328696469973) a3;
  cx a1, a3;
  ry(-0.046792826704379224) a3;
  cx a0, a3;
  ry(-0.44278169209965734) a3;
  cx a2, a3;
  ry(0.6799894224387807) a3;
  cx a0, a3;
  ry(0.023987324916157994) a3;
  cx a1, a3;
  ry(0.01581686296445712) a3;
  cx a0, a3;
  ry(-1.2124174342613248) a3;
  h a3;
}
gate qn28_prepare a0, a1, a2, a3 {
  qn26_multiplexed_ry a0, a1, a2;
  qn27_multiplexed_ry a0, a1, a2, a3;
}
gate qn29_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(-0.18305150206327617) a3;
  cx a0, a3;
  ry(0.017857885744399164) a3;
  cx a1, a3;
  ry(0.041323570593825666) a3;
  cx a0, a3;
  ry(-1.6562280497274344) a3;
  cx a2, a3;
  ry(2.026026295320867) a3;
  cx a0, a3;
  ry(0.025100729146140068) a3;
  cx a1, a3;
  ry(0.0016350454830563674) a3;
  cx a0, a3;
  ry(0.3576102216715489) a3;
  h a3;
}
gate qn30_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.30535648671960774) a2;
  cx a0, a2;
  ry(-0.08988359611900135) a2;
  cx a1, a2;
  ry(-0.048904380885074844) a2;
  cx a0, a2;
  ry(0.16090631069024425) a2;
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
  rz(-4.852587980223778) a5;
  cx a0, a5;
  rz(4.852587980223778) a5;
  cx a0, a5;
  qn15_c_dense_dg a0, a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.9387381871062193) a5;
  cx a0, a5;
  rz(-1.9387381871062193) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(0.8546253045200137) a5;
  cx a0, a5;
  rz(-0.8546253045200137) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(0.8546253045200137) a5;
  cx a0, a5;
  rz(-0.8546253045200137) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.9387381871062193) a5;
  cx a0, a5;
  rz(-1.9387381871062193) a5;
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
