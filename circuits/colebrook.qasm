OPENQASM 3.0;
include "stdgates.inc";
gate qn0_c_prepare_dg a0 {
  rz(-3.141592653589793) a0;
}
gate qn1_c_dense_dg a0 {
  qn0_c_prepare_dg a0;
}
gate qn2_c_qsvt a0, a1 {
  h a1;
  rz(-6.141645833855159) a1;
  cx a0, a1;
  rz(6.141645833855159) a1;
  cx a0, a1;
  qn1_c_dense_dg a0;
  h a1;
}
gate qn3_c_product a0, a1 {
  qn2_c_qsvt a0, a1;
}
qubit[2] q;
bit[2] c;
h q[0];
qn3_c_product q[0], q[1];
h q[0];
c[0] = measure q[0];
c[1] = measure q[1];
