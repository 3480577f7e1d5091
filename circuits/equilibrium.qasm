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
  ry(-0.8880509577454004) a1;
  cx a0, a1;
  ry(0.8880509577454004) a1;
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
  ry(0.0801578895208852) a2;
  cx a0, a2;
  ry(-0.0801578895208852) a2;
  cx a1, a2;
  ry(3.0614245797641737) a2;
  cx a0, a2;
  ry(-3.0614245797641737) a2;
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
  ry(-0.0470783036446997) a3;
  cx a0, a3;
  ry(0.0470783036446997) a3;
  cx a1, a3;
  ry(0.032092059397866884) a3;
  cx a0, a3;
  ry(-0.032092059397866884) a3;
  cx a2, a3;
  ry(-0.42431077596305344) a3;
  cx a0, a3;
  ry(0.42431077596305344) a3;
  cx a1, a3;
  ry(0.44082725107283227) a3;
  cx a0, a3;
  ry(-0.44082725107283227) a3;
  h a3;
}
gate qn10_multiplexed_ry a0, a1, a2, a3, a4 {
  h a4;
  ry(0.19634954084936207) a4;
  cx a0, a4;
  ry(-0.19634954084936207) a4;
  cx a1, a4;
  ry(0.19634954084936207) a4;
  cx a0, a4;
  ry(-0.19634954084936207) a4;
  cx a2, a4;
  ry(0.013266993039805011) a4;
  cx a0, a4;
  ry(-0.013266993039805011) a4;
  cx a1, a4;
  ry(0.013266993039805011) a4;
  cx a0, a4;
  ry(-0.013266993039805011) a4;
  cx a3, a4;
  ry(-0.013266993039805011) a4;
  cx a0, a4;
  ry(0.013266993039805011) a4;
  cx a1, a4;
  ry(-0.013266993039805011) a4;
  cx a0, a4;
  ry(0.013266993039805011) a4;
  cx a2, a4;
  ry(0.5890486225480862) a4;
  cx a0, a4;
  ry(-0.5890486225480862) a4;
  cx a1, a4;
  ry(0.5890486225480862) a4;
  cx a0, a4;
  ry(-0.5890486225480862) a4;
  h a4;
}
gate qn11_c_prepare a0, a1, a2, a3, a4 {
  qn9_multiplexed_ry a0, a1, a2, a3;
  qn10_multiplexed_ry a0, a1, a2, a3, a4;
}
gate qn12_multiplexed_ry_dg a0, a1, a2, a3, a4 {
  h a4;
  ry(4.9550235383888364e-05) a4;
  cx a0, a4;
  ry(-4.9550235383888364e-05) a4;
  cx a1, a4;
  ry(4.9550235383888364e-05) a4;
  cx a0, a4;
  ry(-4.9550235383888364e-05) a4;
  cx a2, a4;
  ry(0.5890486225480862) a4;
  cx a0, a4;
  ry(-0.5890486225480862) a4;
  cx a1, a4;
  ry(-0.19634954084936207) a4;
  cx a0, a4;
  ry(0.19634954084936207) a4;
  cx a3, a4;
  ry(-0.5890486225480862) a4;
  cx a0, a4;
  ry(0.5890486225480862) a4;
  cx a1, a4;
  ry(0.19634954084936207) a4;
  cx a0, a4;
  ry(-0.19634954084936207) a4;
  cx a2, a4;
  ry(-4.9550235383888364e-05) a4;
  cx a0, a4;
  ry(4.9550235383888364e-05) a4;
  cx a1, a4;
  ry(-4.9550235383888364e-05) a4;
  cx a0, a4;
  ry(4.9550235383888364e-05) a4;
  h a4;
}
gate qn13_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(0.20929511431234432) a3;
  cx a0, a3;
  ry(-0.20929511431234432) a3;
  cx a1, a3;
  ry(0.05346884541305554) a3;
  cx a0, a3;
  ry(-0.05346884541305554) a3;
  cx a2, a3;
  ry(-0.15964689068901378) a3;
  cx a0, a3;
  ry(0.15964689068901378) a3;
  cx a1, a3;
  ry(-0.008681234598205564) a3;
  cx a0, a3;
  ry(0.008681234598205564) a3;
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
  ry(-0.01736246919641113) a2;
  cx a0, a2;
  ry(0.31929378137802755) a2;
  cx a1, a2;
  ry(0.10693769082611108) a2;
  cx a0, a2;
  ry(-0.41859022862468864) a2;
  h a2;
}
gate qn19_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(-9.910047076777673e-05) a3;
  cx a0, a3;
  ry(9.910047076777673e-05) a3;
  cx a1, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(1.1780972450961724) a3;
  cx a2, a3;
  ry(-0.39269908169872414) a3;
  cx a0, a3;
  ry(-1.1780972450961724) a3;
  cx a1, a3;
  ry(9.910047076777673e-05) a3;
  cx a0, a3;
  ry(-9.910047076777673e-05) a3;
  h a3;
}
gate qn20_prepare a0, a1, a2, a3 {
  qn18_multiplexed_ry a0, a1, a2;
  qn19_multiplexed_ry a0, a1, a2, a3;
}
gate qn21_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(1.1780972450961724) a3;
  cx a0, a3;
  ry(-1.1780972450961724) a3;
  cx a1, a3;
  ry(-0.026533986079610022) a3;
  cx a0, a3;
  ry(0.026533986079610022) a3;
  cx a2, a3;
  ry(0.026533986079610022) a3;
  cx a0, a3;
  ry(-0.026533986079610022) a3;
  cx a1, a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  h a3;
}
gate qn22_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.8816545021456645) a2;
  cx a0, a2;
  ry(0.8486215519261069) a2;
  cx a1, a2;
  ry(0.06418411879573377) a2;
  cx a0, a2;
  ry(0.0941566072893994) a2;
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
  ry(-0.0941566072893994) a2;
  cx a0, a2;
  ry(-0.06418411879573377) a2;
  cx a1, a2;
  ry(-0.8486215519261069) a2;
  cx a0, a2;
  ry(-0.8816545021456645) a2;
  h a2;
}
gate qn27_multiplexed_ry a0, a1, a2, a3 {
  h a3;
  ry(0.39269908169872414) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a1, a3;
  ry(0.026533986079610022) a3;
  cx a0, a3;
  ry(-0.026533986079610022) a3;
  cx a2, a3;
  ry(-0.026533986079610022) a3;
  cx a0, a3;
  ry(0.026533986079610022) a3;
  cx a1, a3;
  ry(1.1780972450961724) a3;
  cx a0, a3;
  ry(-1.1780972450961724) a3;
  h a3;
}
gate qn28_prepare a0, a1, a2, a3 {
  qn26_multiplexed_ry a0, a1, a2;
  qn27_multiplexed_ry a0, a1, a2, a3;
}
gate qn29_multiplexed_ry_dg a0, a1, a2, a3 {
  h a3;
  ry(9.910047076777673e-05) a3;
  cx a0, a3;
  ry(-9.910047076777673e-05) a3;
  cx a1, a3;
  ry(1.1780972450961724) a3;
  cx a0, a3;
  ry(0.39269908169872414) a3;
  cx a2, a3;
  ry(-1.1780972450961724) a3;
  cx a0, a3;
  ry(-0.39269908169872414) a3;
  cx a1, a3;
  ry(-9.910047076777673e-05) a3;
  cx a0, a3;
  ry(9.910047076777673e-05) a3;
  h a3;
}
gate qn30_multiplexed_ry_dg a0, a1, a2 {
  h a2;
  ry(0.41859022862468864) a2;
  cx a0, a2;
  ry(-0.10693769082611108) a2;
  cx a1, a2;
  ry(-0.31929378137802755) a2;
  cx a0, a2;
  ry(0.01736246919641113) a2;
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
  rz(-1.565808514370777) a5;
  cx a0, a5;
  rz(1.565808514370777) a5;
  cx a0, a5;
  qn15_c_dense_dg a0, a1, a2, a3, a4;
  qn16_multiplexed_ry a3, a4, a5;
  rz(1.559264767492689) a5;
  cx a0, a5;
  rz(-1.559264767492689) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.6045856073395808) a5;
  cx a0, a5;
  rz(-1.6045856073395808) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.4937335628183241) a5;
  cx a0, a5;
  rz(-1.4937335628183241) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.7175188752370174) a5;
  cx a0, a5;
  rz(-1.7175188752370174) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.3330385896799433) a5;
  cx a0, a5;
  rz(-1.3330385896799433) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.8940632358514247) a5;
  cx a0, a5;
  rz(-1.8940632358514247) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.213535579533969) a5;
  cx a0, a5;
  rz(-1.213535579533969) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.213535579533969) a5;
  cx a0, a5;
  rz(-1.213535579533969) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.8940632358514247) a5;
  cx a0, a5;
  rz(-1.8940632358514247) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.3330385896799433) a5;
  cx a0, a5;
  rz(-1.3330385896799433) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.7175188752370174) a5;
  cx a0, a5;
  rz(-1.7175188752370174) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.4937335628183241) a5;
  cx a0, a5;
  rz(-1.4937335628183241) a5;
  cx a0, a5;
  qn33_query a1, a2, a3, a4, a5;
  rz(1.6045856073395808) a5;
  cx a0, a5;
  rz(-1.6045856073395808) a5;
  cx a0, a5;
  qn25_query_dg a1, a2, a3, a4, a5;
  rz(1.559264767492689) a5;
  cx a0, a5;
  rz(-1.559264767492689) a5;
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
