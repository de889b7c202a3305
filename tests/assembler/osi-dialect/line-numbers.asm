        *= $1000
10 NOP
20L JMP L
  30 ; nothing
