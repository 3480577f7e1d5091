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
  ry(-0.8057370279076456) a1;
  cx a0, a1;
  ry(0.8057370279076456) a1;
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
  ry(-1.489087380689586) a2;
  cx a0, a2;
  ry(1.489087380689586) a2;
  cx a1, a2;
  ry(0.3242233433185435) a2;
  cx a0, a2;
  ry(-0.3242233433185435) a2;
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
  ry(0.08634879678916947) a3;
  cx a0, a3;
  ry(-0.08634879678916947) a3;
  cx a1, a3;
  ry(0.014372025488784728) a3;
  cx a0, a3;
  ry(-0.014372025488784728) a3;
  cx a2, a3;
  ry(0.01776768825032839) a3;
  cx a0, a3;
  ry(-0.01776768825032839) a3;
  cx a1, a3;
  ry(0.21382808211016052) a3;
  cx a0, a3;
  ry(-0.21382808211016052) a3;
  h a3;
}
gate qn10_multiplexed_ry a0, a1, a2, a3, a4 {
  h a4;
  ry(0.35138828205978234) a4;
  cx a0, a4;
  ry(-0.35138828205978234) a4;
  cx a1, a4;
  ry(0.022570383125293886) a4;
  cx a0, a4;
  ry(-0.022570383125293886) a4;
  cx a2, a4;
  ry(0.0023838652814520828) a4;
  cx a0, a4;
  ry(-0.0023838652814520828) a4;
  cx a1, a4;
  ry(0.21580908673386243) a4;
  cx a0, a4;
  ry(-0.21580908673386243) a4;
  cx a3, a4;
  ry(0.4046444495979513) a4;
  cx a0, a4;
  ry(-0.4046444495979513) a4;
  cx a1, a4;
  ry(-0.014488286397393718) a4;
  cx a0, a4;
  ry(0.014488286397393718) a4;
  cx a2, a4;
  ry(-0.010465962271198684) a4;
  cx a0, a4;
  ry(0.010465962271198684) a4;
  cx a1, a4;
  ry(0.59895450508717) a4;
  cx a0, a4;
  ry(-0.59895450508717) a4;
  h a4;
}
gate qn11_c_prepare a0, a1, a2, a3, a4 {
  qn9_multiplexed_ry a0, a1, a2, a3;
  qn10_multiplexed_ry a0, a1, a2, a3, a4;
}
gate qn12_multiplexed_ry_dg a0, a1, a2, a3, a4 {
  h a4;
  ry(-0.03465345299941318) a4;
  cx a0, a4;
  ry(0.03465345299941318) a4;
  cx a1, a4;
  ry(-0.013098937001814377) a4;
  cx a0, a4;
  ry(0.013098937001814377) a4;
  cx a2, a4;
  ry(0.017562592473513324) a4;
  cx a0, a4;
  ry(-0.017562592473513324) a4;
  cx a1, a4;
  ry(0.7839229810244307) a4;
  cx a0, a4;
  ry(-0.7839229810244307) a4;
  cx a3, a4;
  ry(1.0001638180948638) a4;
  cx a0, a4;
  ry(-1.0001638180948638) a4;
  cx a1, a4;
  ry(-0.03360453904799143) a4;
  cx a0, a4;
  ry(0.03360453904799143) a4;
  cx a2, a4;
  ry(0.029140881752728293) a4;
  cx a0, a4;
  ry(-0.029140881752728293) a4;
  cx a1, a4;
  ry(-0.17863704074928405) a4;
  cx a0, a4;
  ry(0.17863704074928405) a4;
  h a4;
}
gate qn13_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.1739146915357395) a3;
  cx a0, a3;
  ry(-0.1739146915357395) a3;
  cx a1, a3;
  ry(0.07117569235330372) a3;
  cx a0, a3;
  ry(-0.07117569235330372) a3;
  cx a2, a3;
  ry(-0.04776782932897135) a3;
  cx a0, a3;
  ry(0.04776782932897135) a3;
  cx a1, a3;
  ry(-0.11645011264795355) a3;
  cx a0, a3;
  ry(0.11645011264795355) a3;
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
  ry(-0.2329002252959071) a2;
  cx a0, a2;
  ry(0.0955356586579427) a2;
  cx a1, a2;
  ry(0.14235138470660744) a2;
  cx a0, a2;
  ry(-0.347829383071479) a2;
  h a2;
}
gate qn19_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(-0.3572740814985681) a3;
  cx a0, a3;
  ry(-0.05828176350545659) a3;
  cx a1, a3;
  ry(-0.06720907809598287) a3;
  cx a0, a3;
  ry(-2.0003276361897275) a3;
  cx a2, a3;
  ry(1.5678459620488614) a3;
  cx a0, a3;
  ry(-0.03512518494702665) a3;
  cx a1, a3;
  ry(-0.026197874003628753) a3;
  cx a0, a3;
  ry(0.06930690599882636) a3;
  h a3;
}
gate qn20_prepare a0, a1, a2, a3 {
  qn18_multiplexed_ry a0, a1, a2;
  qn19_multiplexed_ry a0, a1, a2, a3;
}
gate qn21_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(1.19790901017434) a3;
  cx a0, a3;
  ry(0.020931924542397368) a3;
  cx a1, a3;
  ry(-0.028976572794787436) a3;
  cx a0, a3;
  ry(-0.8092888991959026) a3;
  cx a2, a3;
  ry(0.43161817346772485) a3;
  cx a0, a3;
  ry(-0.0047677305629041655) a3;
  cx a1, a3;
  ry(0.04514076625058777) a3;
  cx a0, a3;
  ry(-0.7027765641195647) a3;
  h a3;
}
gate qn22_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.42765616422032104) a2;
  cx a0, a2;
  ry(-0.03553537650065678) a2;
  cx a1, a2;
  ry(0.028744050977569456) a2;
  cx a0, a2;
  ry(-0.17269759357833894) a2;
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
  ry(0.17269759357833894) a2;
  cx a0, a2;
  ry(-0.028744050977569456) a2;
  cx a1, a2;
  ry(0.03553537650065678) a2;
  cx a0, a2;
  ry(-0.42765616422032104) a2;
  h a2;
}
gate qn27_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.7027765641195647) a3;
  cx a0, a3;
  ry(-0.04514076625058777) a3;
  cx a1, a3;
  ry(0.0047677305629041655) a3;
  cx a0, a3;
  ry(-0.43161817346772485) a3;
  cx a2, a3;
  ry(0.8092888991959026) a3;
  cx a0, a3;
  ry(0.028976572794787436) a3;
  cx a1, a3;
  ry(-0.020931924542397368) a3;
  cx a0, a3;
  ry(-1.19790901017434) a3;
  h a3;
}
gate qn28_prepare a0, a1, a2, a3 {
  qn26_multiplexed_ry a0, a1, a2;
  qn27_multiplexed_ry a0, a1, a2, a3;
}
gate qn29_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(-0.06930690599882636) a3;
  cx a0, a3;
  ry(0.026197874003628753) a3;
  cx a1, a3;
  ry(0.03512518494702665) a3;
  cx a0, a3;
  ry(-1.5678459620488614) a3;
  cx a2, a3;
  ry(2.0003276361897275) a3;
  cx a0, a3;
  ry(0.06720907809598287) a3;
  cx a1, a3;
  ry(0.05828176350545659) a3;
  cx a0, a3;
  ry(0.3572740814985681) a3;
  h a3;
}
gate qn30_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.347829383071479) a2;
  cx a0, a2;
  ry(-0.14235138470660744) a2;
  cx a1, a2;
  ry(-0.0955356586579427) a2;
  cx a0, a2;
  ry(0.2329002252959071) a2;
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
  rz(-1.523207181669093) a5;
  cx a0, a5;
  rz(1.523207181669093) a5;
  cx a0, a5;
  qn15_c_dense_dg a0, a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.4319395585374792) a5;
  cx a0, a5;
  rz(-1.4319395585374792) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.966646417206512) a5;
  cx a0, a5;
  rz(-1.966646417206512) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(0.9562727053777127) a5;
  cx a0, a5;
  rz(-0.9562727053777127) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(0.9562727053777127) a5;
  cx a0, a5;
  rz(-0.9562727053777127) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.966646417206512) a5;
  cx a0, a5;
  rz(-1.966646417206512) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.4319395585374792) a5;
  cx a0, a5;
  rz(-1.4319395585374792) a5;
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
