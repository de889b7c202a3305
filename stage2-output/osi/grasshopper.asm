        *= $4000
        JMP XS0000
 XM0000 .BYTE 00
 INCH   = $2339
 INECHO = $2340
 OUTCH  = $2343
 SEEK   = $26BC
 DOS    = $2A51
 RDSECT = $2B1A
 WRSECT = $2C3A
 CRLF   = $2D6A
 OUTSTR = $2D73
 OUTHEX = $2D92
 OUTDIG = $2D9B
 LOOKUP = $2DA6
 LASTTK = $E5
 INFLAG = $2321
 OTFLAG = $2322
 INBYTE = $2363
 SECTOR = $265E
 PAGES  = $265F
 CMDPOS = $2CE5
 CMDLIN = $E1
 MEMORY = $FE
 DISK1  = $20
 DISK2  = $40
 START1 = $2326
 START2 = $232E
 END1   = $2328
 END2   = $2330
 READ1  = $23AC
 WRITE2 = $2416
 FIRST1 = $232A
 FIRST2 = $2332
 LAST1  = $232B
 LAST2  = $2333
 TRACK1 = $232C
 TRACK2 = $2334
 DIRTY1 = $232D
 DIRTY2 = $2335
 BUF1   = $0300
 BUF2   = $1000
 TRKLEN = $0C
 NAMADR = $1D00
 TABLES = $7000
 BS     = $08
 TAB    = $09
 LF     = $0A
 CR     = $0D
 ESC    = $1B
 DQUOTE = $22
 RUBOUT = $7F
 NOSYM  = $00
 NOTEQU = $82
 LESS   = $83
 LESSEQ = $84
 MORE   = $85
 MOREEQ = $86
 EQUAL  = $87
 SUB    = $88
 ARROW  = $89
 ADD    = $8A
 COLON  = $8C
 LOGAND = $8D
 OR     = $8E
 EXOR   = $8F
 KEYINC = $90
 KEYDEC = $91
 PROGRM = $A0
 BEGIN  = $A2
 LO     = $A5
 HI     = $A6
 LOC    = $A7
 AT     = $A8
 IND    = $A9
 CONST  = $B2
 ZEROPG = $B4
 VAR8   = $B6
 ARRAY  = $B8
 VAR16  = $BA
 CONDI  = $C0
 THEN   = $D0
 GOTO   = $D1
 IF     = $D2
 CASE   = $D3
 LOOP   = $D4
 EXITLP = $D5
 GOSUB  = $D6
 RETURN = $D7
 DELIMS = $E0
 OF     = $E1
 ELSE   = $E2
 OTHER  = $E3
 ORIF   = $E4
 ENDIF  = $F1
 ENDLOP = $F2
 ENDCA  = $F3
 END    = $FF
 NOKEY  = $80
 KEYLST =*
        .BYTE LOGAND
        .BYTE 'and'
        .BYTE ARRAY
        .BYTE 'array'
        .BYTE AT
        .BYTE 'at'
        .BYTE BEGIN
        .BYTE 'begin'
        .BYTE VAR8
        .BYTE 'byte'
        .BYTE CASE
        .BYTE 'case'
        .BYTE CONDI
        .BYTE 'condition'
        .BYTE CONST
        .BYTE 'constant'
        .BYTE KEYDEC
        .BYTE 'dec'
        .BYTE ELSE
        .BYTE 'else'
        .BYTE END
        .BYTE 'end'
        .BYTE ENDCA
        .BYTE 'endcase'
        .BYTE ENDIF
        .BYTE 'endif'
        .BYTE ENDLOP
        .BYTE 'endloop'
        .BYTE EXOR
        .BYTE 'eor'
        .BYTE EXITLP
        .BYTE 'exitloop'
        .BYTE EXOR
        .BYTE 'exor'
        .BYTE GOSUB
        .BYTE 'gosub'
        .BYTE GOTO
        .BYTE 'goto'
        .BYTE HI
        .BYTE 'hi'
        .BYTE IF
        .BYTE 'if'
        .BYTE KEYINC
        .BYTE 'inc'
        .BYTE IND
        .BYTE 'ind'
        .BYTE LO
        .BYTE 'lo'
        .BYTE LOC
        .BYTE 'loc'
        .BYTE LOOP
        .BYTE 'loop'
        .BYTE OF
        .BYTE 'of'
        .BYTE OR
        .BYTE 'or'
        .BYTE ORIF
        .BYTE 'orif'
        .BYTE OTHER
        .BYTE 'other'
        .BYTE PROGRM
        .BYTE 'program'
        .BYTE RETURN
        .BYTE 'return'
        .BYTE THEN
        .BYTE 'then'
        .BYTE VAR16
        .BYTE 'word'
        .BYTE ZEROPG
        .BYTE 'zeropage'
        .BYTE NOKEY
 NONE   = $00
 STRING = $01
 BYTE1  = $02
 BYTE2  = $03
 NUMBER = $04
 REG    = $05
 CONST1 = $B2
 CONST2 = $B3
 UNDONE = $BF
 ONSET  = $08
 UNDECL = $F8
 JMPLAB = $F9
 INSLAB = $FA
 LINLAB = $FB
 PN     = $0F
 LT     = $10
 DG     = $20
 LC     = $40
 UC     = $80
 ALNUM  = $A0
 LETTER = $C0
 OPERND = $B0
 CHRBUF =*
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE LT
        .BYTE $0
        .BYTE LT
        .BYTE LT
        .BYTE $0
        .BYTE $0
        .BYTE PN
        .BYTE PN
        .BYTE $B
        .BYTE $A
        .BYTE PN
        .BYTE $8
        .BYTE PN
        .BYTE $1
        .BYTE DG
        .BYTE DG
        .BYTE DG
        .BYTE DG
        .BYTE DG
        .BYTE DG
        .BYTE DG
        .BYTE DG
        .BYTE DG
        .BYTE DG
        .BYTE $C
        .BYTE PN
        .BYTE $3
        .BYTE $7
        .BYTE $5
        .BYTE $0
        .BYTE LT
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE UC
        .BYTE PN
        .BYTE $0
        .BYTE PN
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE LC
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
 MIRROR =*
        .BYTE NOTEQU
        .BYTE MORE
        .BYTE MOREEQ
        .BYTE LESS
        .BYTE LESSEQ
        .BYTE EQUAL
 REGA   = $00
 REGX   = $01
 REGY   = $02
 IMMED  = $03
 DIRECT = $04
 ARRAYX = $08
 ARRAYY = $10
 ZPX    = $20
 ZPY    = $40
 INDIR  = $80
 OLDA   = $00
 OSTA   = $03
 OCMP   = $06
 OINC   = $09
 ODEC   = $0C
 OTOA   = $0F
 OFROMA = $12
 OADC   = $15
 OSBC   = $16
 OAND   = $17
 OORA   = $18
 OEOR   = $19
 OCLC   = $1A
 OSEC   = $1B
 OJMP   = $1C
 OJSR   = $1D
 ORTS   = $1E
 OBCC   = $1F
 OBCS   = $20
 OBNE   = $21
 OBEQ   = $22
 OBVC   = $23
 OBVS   = $24
 OBPL   = $25
 OBMI   = $26
 OEQU   = $27
 OHERE  = $28
 OORG   = $29
 OBYTE  = $2A
 OWORD  = $2C
 OEND   = $2E
 OPLIST =*
        .BYTE 'LDA LDX LDY STA STX STY CMP CPX CPY '
        .BYTE 'INC INX INY DEC DEX DEY '
        .BYTE '    TXA TYA     TAX TAY '
        .BYTE 'ADC SBC AND ORA EOR '
        .BYTE 'CLC SEC JMP JSR RTS '
        .BYTE 'BCC BCS BNE BEQ '
        .BYTE 'BVC BVS BPL BMI '
        .BYTE '=   =*  *=  '
        .BYTE '.BYTE   .WORD   .END '
 LACKS  =*
        .BYTE %00000000
        .BYTE %10101000
        .BYTE %11010000
        .BYTE %00000000
        .BYTE %10111000
        .BYTE %11011000
        .BYTE %00000000
        .BYTE %11111000
        .BYTE %11111000
        .BYTE %11010000
        .BYTE %00000000
        .BYTE %00000000
        .BYTE %11010000
 UNLESS =*
        .BYTE OBCS
        .BYTE OBEQ
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE OBVS
        .BYTE OBMI
        .BYTE OBCC
        .BYTE OBNE
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE $0
        .BYTE OBVC
        .BYTE OBPL
 TSTART = $00
 TMATH  = $07
 TDOS   = $0E
 TLOW   = $14
 THIGH  = $19
 TPLUS1 = $1F
 TPLUS2 = $22
 TONE   = $25
 TZERO  = $28
 TINDX  = $2B
 TINDY  = $2F
 TSPACE = $33
 TQUOTE = $37
 TWHOLE = $3B
 TREST  = $40
 LITBUF =*
        .BYTE 'XS0000'
        .BYTE $0
        .BYTE 'XM0000'
        .BYTE $0
        .BYTE '$2A51'
        .BYTE $0
        .BYTE '*$100'
        .BYTE '/$100'
        .BYTE $0
        .BYTE '+1'
        .BYTE $0
        .BYTE '+2'
        .BYTE $0
        .BYTE '#1'
        .BYTE $0
        .BYTE '00'
        .BYTE $0
        .BYTE ',X)'
        .BYTE $0
        .BYTE '),Y'
        .BYTE $0
        .BYTE '$20'
        .BYTE $0
        .BYTE '$27'
        .BYTE $0
        .BYTE '*+1+'
        .BYTE $0
        .BYTE '*+$'
        .BYTE $0
 HEXDIG =*
        .BYTE '0123456789ABCDEF'
 LLOOP  = 'L
 LLOPEX = 'E
 LIF    = 'F
 LENDIF = 'G
 LCASE  = 'C
 LENDCS = 'D
 HERE   = $00
 ITEM   = $04
 NEXT   = $08
 TERM   = $0C
 STMT   = $10
 ECHAR  = $01
 ESTRCH = $02
 EKEY   = $03
 EKEYQ  = $04
 EOPSTR = $05
 EOPINS = $06
 EOPCOM = $07
 EDECIM = $08
 EDIGIT = $09
 EEMPTY = $0A
 ELONG  = $0B
 ENOEND = $0C
 EHEAD  = $0D
 EORIG  = $0E
 EBYTE  = $0F
 EWORD  = $10
 EBIT   = $11
 EITEMS = $12
 ELAST  = $13
 ECLOSE = $14
 ENOLEN = $15
 EFULL  = $16
 ERESRV = $17
 ENAME  = $18
 EDCEND = $19
 ECONST = $1A
 EZPAT  = $1B
 EZPADR = $1C
 EVAR   = $1D
 EARRAY = $1E
 ECONDI = $1F
 EDECL  = $20
 ESTMT  = $21
 ELABEL = $22
 EFIRST = $23
 ETWICE = $24
 EDELIM = $25
 EOPER  = $26
 EARROW = $27
 ERELAT = $28
 EDEST  = $29
 EUNDEF = $2A
 ETERM  = $2B
 EUNDCL = $2C
 EHALF  = $2D
 ENOVAR = $2E
 EREGS  = $2F
 EREGGD = $30
 ELOC   = $31
 EIND   = $32
 ENOIDX = $33
 EINDEX = $34
 ETHEN  = $35
 EOF    = $36
 EGUARD = $37
 EDEEP  = $38
 ECROSS = $39
 ENONE  = $3A
 ENOLOP = $3B
 EOPEN  = $3C
 ETABLE = $3D
 WTWICE = $3E
 WAFTER = $3F
 WPOINT = $40
 WWORD  = $41
 WPAGE  = $42
 WTOP   = $43
 MSGS   =*
        .BYTE ECHAR
        .BYTE $01
        .BYTE HERE
        .BYTE 'this character means nothing outside a c'
        .BYTE 'omment, a string or an insert'
        .BYTE $0
        .BYTE ESTRCH
        .BYTE $01
        .BYTE HERE
        .BYTE 'a string holds only printable ASCII char'
        .BYTE 'acters'
        .BYTE $0
        .BYTE EKEY
        .BYTE $02
        .BYTE NEXT
        .BYTE $27
        .BYTE '^'
        .BYTE $27
        .BYTE ' is not a key word, and names are writte'
        .BYTE 'n in upper case'
        .BYTE $0
        .BYTE EKEYQ
        .BYTE $02
        .BYTE HERE
        .BYTE 'expected the quote that closes a key wor'
        .BYTE 'd'
        .BYTE $0
 MSGS03 =*
        .BYTE EOPSTR
        .BYTE $03
        .BYTE ITEM
        .BYTE 'this string has no closing quote on its '
        .BYTE 'line'
        .BYTE $0
        .BYTE EOPINS
        .BYTE $03
        .BYTE NEXT
        .BYTE 'this insert has no closing ]'
        .BYTE $0
        .BYTE EOPCOM
        .BYTE $03
        .BYTE NEXT
        .BYTE 'this comment has no closing !'
        .BYTE $0
 MSGS04 =*
        .BYTE EDECIM
        .BYTE $04
        .BYTE ITEM
        .BYTE 'there are no decimal numbers: write $, @'
        .BYTE ' or % and digits of that base'
        .BYTE $0
        .BYTE EDIGIT
        .BYTE $04
        .BYTE HERE
        .BYTE 'expected a digit of the number'
        .BYTE $27
        .BYTE 's base; A to F are upper case'
        .BYTE $0
        .BYTE EEMPTY
        .BYTE $05
        .BYTE ITEM
        .BYTE 'a string cannot be empty'
        .BYTE $0
        .BYTE ELONG
        .BYTE $05
        .BYTE ITEM
        .BYTE 'a string holds at most 256 characters'
        .BYTE $0
 MSGS06 =*
        .BYTE ENOEND
        .BYTE $06
        .BYTE NEXT
        .BYTE 'the source stops here, and the program h'
        .BYTE 'as no end'
        .BYTE $0
        .BYTE EHEAD
        .BYTE $07
        .BYTE NEXT
        .BYTE 'a program begins with a header such as: '
        .BYTE 'program $4000;'
        .BYTE $0
        .BYTE EORIG
        .BYTE $07
        .BYTE ITEM
        .BYTE 'expected the program'
        .BYTE $27
        .BYTE 's address, a word literal such as $4000'
        .BYTE $0
 MSGS08 =*
        .BYTE EBYTE
        .BYTE $08
        .BYTE TERM
        .BYTE 'expected a literal or a declared constan'
        .BYTE 't of one byte'
        .BYTE $0
        .BYTE EWORD
        .BYTE $08
        .BYTE TERM
        .BYTE 'expected a number or a declared constant'
        .BYTE ' of at most two bytes'
        .BYTE $0
        .BYTE EBIT
        .BYTE $08
        .BYTE ITEM
        .BYTE 'a condition tests bit $0, $1, $6 or $7'
        .BYTE $0
        .BYTE EITEMS
        .BYTE $08
        .BYTE NEXT
        .BYTE 'the items of an array stand in parenthes'
        .BYTE 'es, with commas between them'
        .BYTE $0
 MSGS09 =*
        .BYTE ELAST
        .BYTE $09
        .BYTE ITEM
        .BYTE 'the last index of an array is a literal '
        .BYTE 'from $0 to $FF'
        .BYTE $0
        .BYTE ECLOSE
        .BYTE $09
        .BYTE NEXT
        .BYTE 'expected ) after the last index of the a'
        .BYTE 'rray'
        .BYTE $0
        .BYTE ENOLEN
        .BYTE $09
        .BYTE NEXT
        .BYTE 'an array needs a last index or a list of'
        .BYTE ' items'
        .BYTE $0
        .BYTE EFULL
        .BYTE $09
        .BYTE TERM
        .BYTE 'the array has no room for this item'
        .BYTE $0
 MSGS10 =*
        .BYTE ERESRV
        .BYTE $10
        .BYTE ITEM
        .BYTE '~ is reserved: no name may be A, X, Y, S'
        .BYTE ' or P, or begin with X'
        .BYTE $0
        .BYTE ENAME
        .BYTE $11
        .BYTE ITEM
        .BYTE 'expected a name to declare'
        .BYTE $0
        .BYTE EDCEND
        .BYTE $11
        .BYTE NEXT
        .BYTE 'expected , and a name to declare, or ; t'
        .BYTE 'o end the declaration'
        .BYTE $0
        .BYTE ECONST
        .BYTE $12
        .BYTE NEXT
        .BYTE 'expected = and the value of the constant'
        .BYTE $0
 MSGS13 =*
        .BYTE EZPAT
        .BYTE $13
        .BYTE NEXT
        .BYTE 'expected at and an address after zeropag'
        .BYTE 'e'
        .BYTE $0
        .BYTE EZPADR
        .BYTE $13
        .BYTE TERM
        .BYTE 'expected an address of one byte'
        .BYTE $0
        .BYTE EVAR
        .BYTE $14
        .BYTE NEXT
        .BYTE 'expected at, =, a comma or ; after the n'
        .BYTE 'ame'
        .BYTE $0
        .BYTE EARRAY
        .BYTE $15
        .BYTE NEXT
        .BYTE 'expected ( or at after the name of an ar'
        .BYTE 'ray'
        .BYTE $0
        .BYTE ECONDI
        .BYTE $16
        .BYTE NEXT
        .BYTE 'expected = or /= after the name of a con'
        .BYTE 'dition'
        .BYTE $0
 MSGS17 =*
        .BYTE EDECL
        .BYTE $17
        .BYTE ITEM
        .BYTE 'expected a declaration or begin'
        .BYTE $0
        .BYTE ESTMT
        .BYTE $18
        .BYTE NEXT
        .BYTE 'no statement begins with this symbol'
        .BYTE $0
 MSGS19 =*
        .BYTE ELABEL
        .BYTE $19
        .BYTE ITEM
        .BYTE '~ is not declared, and a label has a com'
        .BYTE 'ma or ; after it'
        .BYTE $0
        .BYTE EFIRST
        .BYTE $19
        .BYTE ITEM
        .BYTE '~ is not declared, and no label may open'
        .BYTE ' a list of an if, case or loop'
        .BYTE $0
        .BYTE ETWICE
        .BYTE $19
        .BYTE ITEM
        .BYTE 'the label ~ is already defined'
        .BYTE $0
        .BYTE EDELIM
        .BYTE $20
        .BYTE NEXT
        .BYTE 'expected ; or another delimiter after th'
        .BYTE 'e statement'
        .BYTE $0
 MSGS21 =*
        .BYTE EOPER
        .BYTE $21
        .BYTE NEXT
        .BYTE 'expected an operator: -> : + - and or ex'
        .BYTE 'or'
        .BYTE $0
        .BYTE EARROW
        .BYTE $21
        .BYTE NEXT
        .BYTE 'expected ->, since a statement does only'
        .BYTE ' one operation'
        .BYTE $0
        .BYTE ERELAT
        .BYTE $21
        .BYTE NEXT
        .BYTE 'expected a relation: = /= < <= > >='
        .BYTE $0
        .BYTE EDEST
        .BYTE $22
        .BYTE ITEM
        .BYTE 'expected a label, a word constant or an '
        .BYTE 'address'
        .BYTE $0
        .BYTE EUNDEF
        .BYTE $22
        .BYTE ITEM
        .BYTE 'the label ~ is never defined'
        .BYTE $0
 MSGS23 =*
        .BYTE ETERM
        .BYTE $23
        .BYTE TERM
        .BYTE 'expected an operand of one byte'
        .BYTE $0
        .BYTE EUNDCL
        .BYTE $23
        .BYTE ITEM
        .BYTE '~ is not declared'
        .BYTE $0
        .BYTE EHALF
        .BYTE $23
        .BYTE TERM
        .BYTE '~ is a word, and needs lo or hi to pick '
        .BYTE 'a byte'
        .BYTE $0
        .BYTE ENOVAR
        .BYTE $23
        .BYTE TERM
        .BYTE 'expected a variable or a register, and t'
        .BYTE 'his is a constant'
        .BYTE $0
        .BYTE EREGS
        .BYTE $23
        .BYTE TERM
        .BYTE 'only one of the two operands may be a re'
        .BYTE 'gister'
        .BYTE $0
 MSGS24 =*
        .BYTE EREGGD
        .BYTE $23
        .BYTE TERM
        .BYTE 'a register cannot be the guard of a case'
        .BYTE $0
        .BYTE ELOC
        .BYTE $23
        .BYTE ITEM
        .BYTE 'loc takes a number or a constant'
        .BYTE $0
        .BYTE EIND
        .BYTE $23
        .BYTE ITEM
        .BYTE 'ind takes a zeropage variable'
        .BYTE $0
        .BYTE ENOIDX
        .BYTE $24
        .BYTE NEXT
        .BYTE '~ needs an index: ,X or ,Y'
        .BYTE $0
        .BYTE EINDEX
        .BYTE $24
        .BYTE ITEM
        .BYTE 'an index is X or Y'
        .BYTE $0
 MSGS25 =*
        .BYTE ETHEN
        .BYTE $25
        .BYTE NEXT
        .BYTE 'expected then after the condition'
        .BYTE $0
        .BYTE EOF
        .BYTE $26
        .BYTE NEXT
        .BYTE 'expected of after the selector of a case'
        .BYTE $0
        .BYTE EGUARD
        .BYTE $27
        .BYTE NEXT
        .BYTE 'expected , or : after a guard'
        .BYTE $0
        .BYTE EDEEP
        .BYTE $28
        .BYTE STMT
        .BYTE 'if, case and loop nest at most 42 deep'
        .BYTE $0
 MSGS29 =*
        .BYTE ECROSS
        .BYTE $29
        .BYTE STMT
        .BYTE 'this does not fit the innermost construc'
        .BYTE 't, which ^ must close'
        .BYTE $0
        .BYTE ENONE
        .BYTE $30
        .BYTE STMT
        .BYTE 'no if, case or loop is open here'
        .BYTE $0
        .BYTE ENOLOP
        .BYTE $30
        .BYTE STMT
        .BYTE 'exitloop stands outside every loop'
        .BYTE $0
        .BYTE EOPEN
        .BYTE $31
        .BYTE STMT
        .BYTE 'the program ends while an ^ is still mis'
        .BYTE 'sing'
        .BYTE $0
 MSGSB  =*
        .BYTE ETABLE
        .BYTE $0B
        .BYTE ITEM
        .BYTE 'a program has at most 1400 names and lab'
        .BYTE 'els'
        .BYTE $0
        .BYTE WTWICE
        .BYTE $00
        .BYTE ITEM
        .BYTE '~ is already declared, so this declarati'
        .BYTE 'on is ignored'
        .BYTE $0
        .BYTE WAFTER
        .BYTE $00
        .BYTE HERE
        .BYTE 'the text after the program'
        .BYTE $27
        .BYTE 's end is ignored'
        .BYTE $0
 MSGSW  =*
        .BYTE WPOINT
        .BYTE $00
        .BYTE ITEM
        .BYTE 'the high byte of ~ is not on page zero, '
        .BYTE 'where ind looks for it'
        .BYTE $0
        .BYTE WWORD
        .BYTE $00
        .BYTE TERM
        .BYTE 'a word at $FFFF has its high byte at $00'
        .BYTE $0
        .BYTE WPAGE
        .BYTE $00
        .BYTE TERM
        .BYTE 'with X, an element of this array past $F'
        .BYTE 'F wraps round to $00'
        .BYTE $0
        .BYTE WTOP
        .BYTE $00
        .BYTE TERM
        .BYTE 'an element of this array past $FFFF wrap'
        .BYTE 's round to $00'
        .BYTE $0
 TENSLO =*
        .BYTE $10
        .BYTE $E8
        .BYTE $64
        .BYTE $0A
        .BYTE $01
 TENSHI =*
        .BYTE $27
        .BYTE $03
        .BYTE $00
        .BYTE $00
        .BYTE $00
 FNAMES = NAMADR
 SRCNAM = $0
 OBJNAM = $8
 SINFLG .BYTE 00
 SOTFLG .BYTE 00
 CH     = $10
 CHRFLG = $11
 RUN    = $12
 KEEPX  = $13
 WRAPS  = $14
 REMAIN = $15
 ORIGIN .WORD 00
 PLACES = $20
 LINE   = $20
 COLUMN = $22
 CURSYM = $34
 CURITM = $35
 NXTSYM = $36
 REGFLG .BYTE 00
 LEGAL  .BYTE 00
 FOLD   .BYTE 00
 LIMIT  .BYTE 00
 COPIES = $37
 ITMBUF = $1E00
 KEYBUF = $80
 NAMLEN = $06
 KEYEND = $8F
 VALUE  .WORD 00
 BASE   .BYTE 00
 BITS   .BYTE 00
 MAX1   .BYTE 00
 MAX2   .BYTE 00
 DIGIT  .BYTE 00
 TOOBIG .BYTE 00
 STRBUF = $1F00
 STRLST .BYTE 00
 FILLED .BYTE 00
 LINK   = $0
 FLAG   = $2
 PLACE  = $3
 WORTH  = $3
 NAME   = $7
 MAXNAM = $0578
 ZRECRD = $40
 ZNAMFG = ZRECRD+2
 ZNEXT  = ZNAMFG+2
 ZDECL  = ZNEXT+2
 ZTEXT  = ZDECL+2
 LISTLO = $2000
 LISTHI = $2100
 HASH   .BYTE 00
 WHICH  .BYTE 00
 TYPFLG .BYTE 00
 NAMES  .WORD 00
 DCLKEY .BYTE 00
 DCLBIT .BYTE 00
 SIZED  .BYTE 00
 STRPOS .BYTE 00
 UNSENT .BYTE 00
 WIDTH  .BYTE 00
 ROOM   .WORD 00
 ZPADR  .WORD 00
 FIRST  .BYTE 00
 RELATN .BYTE 00
 CLOSER .BYTE 00
 SYSTLB = $2200
 LPOINT .BYTE 00
 LKIND  .BYTE 00
 KEPTKD .BYTE 00
 LCURNT .WORD 00
 KEPTNO .WORD 00
 LCOUNT .WORD 00
 LEFT   .BYTE 00
 RIGHT  .BYTE 00
 LMODE  .BYTE 00
 RMODE  .BYTE 00
 OPER   .BYTE 00
 OPRNDS =*
        *= *+1+$FF
 SLOT1  = $00
 SLOT2  = $40
 SPARE  = $80
 ZPNEXT = $C0
 NOSLOT = $FF
 SLOT   .BYTE 00
 OPEND  .BYTE 00
 MODE   .BYTE 00
 LABEL  =*
        *= *+1+$6
 BEGUN  .BYTE 00
 MUTED  .BYTE 00
 OPDISP .BYTE 00
 OPSLOT .BYTE 00
 LASTCH = $4A
 REPEAT = $4B
 SAVY   .BYTE 00
 TRACKS .BYTE 00
 ENDADR = $4C
 MSGID  .BYTE 00
 MSGNUM .BYTE 00
 MSGPLC .BYTE 00
 SHOWN  .BYTE 00
 FIGURE .WORD 00
 XS0000 =*
 DRIVER JSR PRIME
        JSR HEADER
        JSR DCLARE
        JSR VRBLST
        JSR FINISH
 QUIT   LDA SINFLG
        STA INFLAG
        LDA SOTFLG
        STA OTFLAG
        JMP DOS
 PRIME  LDA INFLAG
        STA SINFLG
        LDA OTFLAG
        STA SOTFLG
        LDA #$0
        STA LPOINT
        STA LCOUNT
        STA LCOUNT+1
        STA MUTED
        JSR NOLAB
        JSR NEWTAB
        JSR OPEN
        JSR SRCMGR
        JMP NEWOBJ
 HEADER JSR ADVSYM
        LDA NXTSYM
        CMP #PROGRM
        BEQ XF0002
        LDA #EHEAD
        JMP FATAL
 XF0002 =*
 XG0001 =*
        JSR MKSTMT
        JSR ADVANC
        LDA CURITM
        CMP #UNDECL
        BNE XF0004
        LDA NXTSYM
        CMP #NOSYM
        BNE XF0006
        JSR ADVANC
 XF0006 =*
 XG0005 =*
 XF0004 =*
 XG0003 =*
        LDA CURITM
        CMP #BYTE2
        BEQ XF0008
        LDA #EORIG
        JMP FATAL
 XF0008 =*
 XG0007 =*
        LDA NXTSYM
        CMP #';
        BEQ XF000A
        LDA #EHEAD
        JMP FATAL
 XF000A =*
 XG0009 =*
        LDA #OORG
        JSR PUTITM
        LDA #OJMP
        LDX #TSTART
        JSR PUTFIX
        LDA #TMATH
        JSR FIXLAB
        LDA #OBYTE
        LDX #TZERO
        JMP PUTFIX
 FINISH LDA #OJMP
        LDX #TDOS
        JSR PUTFIX
        LDA #OEND
        JSR PUTOP
        JSR CHKLAB
        JSR BLANKS
        LDA CH
        CMP #'.
        BEQ XC000C
        CMP #';
        BNE XC000D
 XC000C =*
        JSR NEXTCH
        JSR BLANKS
 XC000D =*
 XD000B =*
        LDA CH
        CMP #ESC
        BEQ XF000F
        LDA #WAFTER
        JSR WARN
 XF000F =*
 XG000E =*
        JSR CLOSE
        LDA SOTFLG
        STA OTFLAG
        JSR OUTSTR
.BYTE 'Done. Tracks written: ',0
        LDA TRACKS
        STA FIGURE
        LDA #$0
        STA FIGURE+1
        JSR OUTDEC
        JMP CRLF
 OPEN   JSR OUTSTR
.BYTE 'GRASSHOPPER',CR,LF,'Source file? ',0
        LDX #SRCNAM
        JSR ASK
        STA FIRST1
        JSR BEFORE
        STA TRACK1
        LDA LASTTK
        STA LAST1
        LDA #BUF1/$100
        STA START1+1
        CLC
        ADC #TRKLEN
        STA END1+1
        STA READ1+1
        JSR OUTSTR
.BYTE 'Object file? ',0
        LDX #OBJNAM
        JSR ASK
        STA FIRST2
        JSR BEFORE
        STA TRACK2
        LDA LASTTK
        STA LAST2
        LDA #BUF2/$100
        STA START2+1
        CLC
        ADC #TRKLEN
        STA END2+1
        STA WRITE2+1
        LDA FIRST2
        CMP LAST1
        BEQ XF0011
        BCS XF0012
 XF0011 =*
        LDA FIRST1
        CMP LAST2
        BEQ XF0014
        BCS XF0015
 XF0014 =*
        JSR OUTSTR
.BYTE 'The object would overwrite the source.',CR,LF,0
        JMP QUIT
 XF0015 =*
 XG0013 =*
 XF0012 =*
 XG0010 =*
        LDA #$0
        STA START1
        STA END1
        STA READ1
        STA DIRTY1
        STA START2
        STA END2
        STA WRITE2
        STA DIRTY2
        LDA #DISK1
        STA INFLAG
        LDA #DISK2
        STA OTFLAG
        RTS
 ASK    STX CMDPOS
        TXA
        CLC
        ADC #NAMLEN
        STA LIMIT
 XL0017 =*
        JSR INECHO
        CMP #CR
        BNE XC0019
        JMP XE0016
        JMP XD0018
 XC0019 =*
        CMP #BS
        BEQ XC001A
        CMP #RUBOUT
        BNE XC001B
 XC001A =*
        CPX CMDPOS
        BEQ XF001D
        DEX
 XF001D =*
 XG001C =*
        JMP XD0018
 XC001B =*
        CMP #'a
        BCC XF001F
        SEC
        SBC #$20
 XF001F =*
 XG001E =*
        CPX LIMIT
        BCS XF0021
        STA FNAMES,X
        INX
 XF0021 =*
 XG0020 =*
 XD0018 =*
        JMP XL0017
 XE0016 =*
        STA FNAMES,X
        LDA #LF
        JSR OUTCH
        CPX CMDPOS
        BNE XF0023
        JMP QUIT
 XF0023 =*
 XG0022 =*
        LDA #NAMADR*$100/$100
        STA CMDLIN
        LDA #NAMADR/$100
        STA CMDLIN+1
        JMP LOOKUP
 BEFORE TAY
        AND #$0F
        BNE XF0025
        TYA
        SEC
        SBC #$07
        JMP XG0024
 XF0025 =*
        TYA
        SEC
        SBC #$01
 XG0024 =*
        RTS
 SRCMGR JSR RDRAW
        STA ORIGIN
        CLC
        LDA START1+1
        ADC PAGES
        STA END1+1
        JSR RDRAW
        STA ORIGIN+1
        JSR RDRAW
        STA REMAIN
        JSR RDRAW
        SEC
        SBC ORIGIN+1
        STA REMAIN+1
        SEC
        LDA REMAIN
        SBC ORIGIN
        STA REMAIN
        BCS XF0027
        DEC REMAIN+1
 XF0027 =*
 XG0026 =*
        JSR RDRAW
        TAX
        LDA #$0
        STA WRAPS
 XL0029 =*
        CPX #$0
        BNE XF002B
        JMP XE0028
 XF002B =*
 XG002A =*
        CLC
        ADC PAGES
        BCC XF002D
        INC WRAPS
 XF002D =*
 XG002C =*
        DEX
        JMP XL0029
 XE0028 =*
        CMP REMAIN+1
        BCS XF002F
        LDA WRAPS
        CMP #$0
        BEQ XF0031
        DEC WRAPS
 XF0031 =*
 XG0030 =*
 XF002F =*
 XG002E =*
        LDA #$1
        STA LINE
        STA COLUMN
        LDA #$0
        STA LINE+1
        STA COLUMN+1
        STA RUN
        LDA #CR
        STA CH
 NEXTCH LDA CH
        CMP #CR
        BNE XF0033
        JMP NEXTLN
 XF0033 =*
 XG0032 =*
 UNPACK INC COLUMN
        BNE XF0035
        INC COLUMN+1
 XF0035 =*
 XG0034 =*
        LDA RUN
        BNE XF0037
        JSR RDBYTE
        BMI XF0039
        JMP CLASS
 XF0039 =*
 XG0038 =*
        STA RUN
 XF0037 =*
 XG0036 =*
        INC RUN
        LDA CH
 CLASS  STA CH
        TAY
        LDA CHRBUF,Y
        STA CHRFLG
        TYA
        RTS
 NEXTLN LDA REMAIN
        ORA REMAIN+1
        ORA WRAPS
        BNE XF003B
        LDA #ESC
        JMP CLASS
 XF003B =*
 XG003A =*
        JSR RDBYTE
        STA LINE
        JSR RDBYTE
        STA LINE+1
        LDA #$0
        STA COLUMN
        STA COLUMN+1
 XL003D =*
        JSR UNPACK
        LDY CHRFLG
        CPY #DG
        BEQ XF003F
        RTS
 XF003F =*
 XG003E =*
        JMP XL003D
 XE003C =*
 RDBYTE LDA REMAIN
        BNE XF0041
        LDA REMAIN+1
        CMP #$0
        BNE XF0043
        LDA WRAPS
        CMP #$0
        BNE XF0045
        LDA #ESC
        RTS
 XF0045 =*
 XG0044 =*
        DEC WRAPS
 XF0043 =*
 XG0042 =*
        DEC REMAIN+1
 XF0041 =*
 XG0040 =*
        DEC REMAIN
 RDRAW  STX KEEPX
        JSR INCH
        LDX KEEPX
        LDA INBYTE
        RTS
 ADVANC JSR PASS
        LDA CHRFLG
        AND #OPERND
        BEQ XF0047
        LDA CHRFLG
        CMP #UC
        BNE XC0049
        JSR RDNAME
        JMP XD0048
 XC0049 =*
        CMP #DG
        BNE XC004A
        LDA #EDECIM
        JMP FATAL
        JMP XD0048
 XC004A =*
        LDA CH
        CMP #DQUOTE
        BNE XF004C
        JSR SETSTR
        JMP XG004B
 XF004C =*
        JSR RDNUMX
 XG004B =*
 XD0048 =*
        JSR BLANKS
 XF0047 =*
 XG0046 =*
        JMP RDSYM
 ADVSYM JSR PASS
 RDSYM  LDX #NEXT
        JSR MARK
        LDA CHRFLG
        AND #OPERND
        BEQ XF004E
        LDA #NOSYM
        STA NXTSYM
        JMP XG004D
 XF004E =*
        LDA CHRFLG
        CMP #LC
        BNE XF004F
        JSR RDKEY
        JMP XG004D
 XF004F =*
        LDA CH
        CMP #$27
        BNE XF0050
        JSR NEXTCH
        LDA #LETTER
        JSR RDKEY
        LDA CH
        CMP #$27
        BEQ XF0052
        LDA #EKEYQ
        JMP FATAL
 XF0052 =*
 XG0051 =*
        JSR NEXTCH
        JMP XG004D
 XF0050 =*
        LDA CH
        CMP #ESC
        BNE XF0053
        LDA #ENOEND
        JMP FATAL
        JMP XG004D
 XF0053 =*
        JSR GETSYM
 XG004D =*
        RTS
 PASS   LDA NXTSYM
        STA CURSYM
        LDA #NONE
        STA CURITM
        JSR BLANKS
        LDX #ITEM
        JMP MARK
 BLANKS =*
 XL0055 =*
        LDA CH
        CMP #$20
        BEQ XC0057
        CMP #CR
        BEQ XC0057
        CMP #TAB
        BNE XC0058
 XC0057 =*
        JSR NEXTCH
        JMP XD0056
 XC0058 =*
        CMP #'!
        BNE XC0059
        LDX #NEXT
        JSR MARK
 XL005B =*
        JSR NEXTCH
        CMP #'!
        BNE XF005D
        JMP XE005A
        JMP XG005C
 XF005D =*
        CMP #ESC
        BNE XF005E
        LDA #EOPCOM
        JMP FATAL
 XF005E =*
 XG005C =*
        JMP XL005B
 XE005A =*
        JSR NEXTCH
        JMP XD0056
 XC0059 =*
        RTS
 XD0056 =*
        JMP XL0055
 XE0054 =*
 GETSYM LDA CHRFLG
        CMP #$0
        BNE XC0060
        LDA #ECHAR
        JMP FATAL
        JMP XD005F
 XC0060 =*
        CMP #PN
        BNE XC0061
        LDA CH
        STA NXTSYM
        JMP NEXTCH
 XC0061 =*
 XD005F =*
        ORA #$80
        STA NXTSYM
        JSR NEXTCH
        LDA NXTSYM
        CMP #EQUAL
        BCS XF0063
        LDA #'=
        JMP XG0062
 XF0063 =*
        LDA NXTSYM
        CMP #SUB
        BNE XF0064
        LDA #'>
        JMP XG0062
 XF0064 =*
        RTS
 XG0062 =*
        CMP CH
        BNE XF0066
        INC NXTSYM
        JSR NEXTCH
 XF0066 =*
 XG0065 =*
        RTS
 RDKEY  STA LEGAL
        LDA #$20
        STA FOLD
        LDA #KEYEND
        STA LIMIT
        LDX #KEYBUF
        JSR RDWORD
        LDX #KEYBUF
        JSR SEARCH
        CMP #UNDECL
        BNE XF0068
        LDA #EKEY
        JMP FATAL
 XF0068 =*
 XG0067 =*
        STA NXTSYM
        RTS
 RDNAME LDA #ALNUM
        STA LEGAL
        LDA #NAMLEN
        STA LIMIT
        LDA #$0
        STA FOLD
        TAX
        JSR RDWORD
        LDY #$0
        CPX #$1
        BNE XF006A
        LDA #REG
        STA CURITM
        LDA ITMBUF,Y
        CMP #'A
        BNE XC006C
        LDA #REGA
        STA REGFLG
        RTS
        JMP XD006B
 XC006C =*
        CMP #'X
        BNE XC006D
        LDA #REGX
        STA REGFLG
        RTS
        JMP XD006B
 XC006D =*
        CMP #'Y
        BNE XC006E
        LDA #REGY
        STA REGFLG
        RTS
        JMP XD006B
 XC006E =*
        CMP #'S
        BEQ XC006F
        CMP #'P
        BNE XC0070
 XC006F =*
        LDA #ERESRV
        JMP FATAL
 XC0070 =*
 XD006B =*
        JMP XG0069
 XF006A =*
        LDA ITMBUF,Y
        CMP #'X
        BNE XF0071
        LDA #ERESRV
        JMP FATAL
 XF0071 =*
 XG0069 =*
        JMP SRCHNM
 RDWORD =*
 XL0073 =*
        LDA CHRFLG
        AND LEGAL
        BNE XF0075
        STA ITMBUF,X
        RTS
 XF0075 =*
 XG0074 =*
        CPX LIMIT
        BCS XF0077
        LDA CH
        ORA FOLD
        STA ITMBUF,X
        INX
 XF0077 =*
 XG0076 =*
        JSR NEXTCH
        JMP XL0073
 XE0072 =*
 MKSTMT LDX #STMT
        LDY #ITEM
        JMP MARKAS
 MKDELM LDX #STMT
        LDY #NEXT
        JMP MARKAS
 MKTERM LDX #TERM
        LDY #ITEM
        JMP MARKAS
 MARK   LDY #HERE
 MARKAS LDA #$4
        STA COPIES
 XL0079 =*
        LDA PLACES,Y
        STA PLACES,X
        INX
        INY
        DEC COPIES
        BNE XF007B
        RTS
 XF007B =*
 XG007A =*
        JMP XL0079
 XE0078 =*
 RDNUMX LDA CH
        CMP #'$
        BNE XC007D
        LDA #$10
        STA BASE
        LDA #$4
        STA BITS
        LDA #$2
        STA MAX1
        LDA #$04
        STA MAX2
        JMP XD007C
 XC007D =*
        CMP #'@
        BNE XC007E
        LDA #$08
        STA BASE
        LDA #$3
        STA BITS
        LDA #$3
        STA MAX1
        LDA #$06
        STA MAX2
        JMP XD007C
 XC007E =*
        LDA #$02
        STA BASE
        LDA #$1
        STA BITS
        LDA #$8
        STA MAX1
        LDA #$10
        STA MAX2
 XD007C =*
        LDX #$0
        STX VALUE
        STX VALUE+1
        STX TOOBIG
        LDA CH
        STA ITMBUF,X
 XL0080 =*
        JSR NEXTCH
        LDA CHRFLG
        CMP #DG
        BNE XC0082
        SEC
        LDA CH
        SBC #'0
        STA DIGIT
        JMP XD0081
 XC0082 =*
        CMP #UC
        BNE XC0083
        SEC
        LDA CH
        SBC #$37
        STA DIGIT
        JMP XD0081
 XC0083 =*
        JMP XE007F
 XD0081 =*
        LDA DIGIT
        CMP BASE
        BCC XF0085
        LDA #EDIGIT
        JMP FATAL
 XF0085 =*
 XG0084 =*
        CPX MAX2
        BNE XF0087
        LDA #$1
        STA TOOBIG
        JMP XG0086
 XF0087 =*
        INX
        LDA CH
        STA ITMBUF,X
        JSR ADDDIG
 XG0086 =*
        JMP XL0080
 XE007F =*
        CPX #$0
        BNE XF0089
        LDA #EDIGIT
        JMP FATAL
 XF0089 =*
 XG0088 =*
        LDA TOOBIG
        CMP #$0
        BEQ XF008B
        LDA #NUMBER
        STA CURITM
        JMP XG008A
 XF008B =*
        LDA VALUE+1
        CMP #$0
        BEQ XF008C
        LDA #BYTE2
        STA CURITM
        JMP XG008A
 XF008C =*
        CPX MAX1
        BEQ XF008D
        BCC XF008D
        LDA #BYTE2
        STA CURITM
        JMP XG008A
 XF008D =*
        LDA #BYTE1
        STA CURITM
 XG008A =*
        INX
        LDA #$0
        STA ITMBUF,X
        RTS
 ADDDIG LDY BITS
 XL008F =*
        CLC
        LDA VALUE+1
        ADC VALUE+1
        STA VALUE+1
        BCC XF0091
        LDA #$1
        STA TOOBIG
 XF0091 =*
 XG0090 =*
        CLC
        LDA VALUE
        ADC VALUE
        STA VALUE
        BCC XF0093
        INC VALUE+1
 XF0093 =*
 XG0092 =*
        DEY
        BNE XF0095
        JMP XE008E
 XF0095 =*
 XG0094 =*
        JMP XL008F
 XE008E =*
        LDA VALUE
        ORA DIGIT
        STA VALUE
        RTS
 SETSTR LDX #$FF
        LDA #$0
        STA FILLED
 XL0097 =*
        JSR NEXTCH
        CMP #DQUOTE
        BNE XF0099
        JMP XE0096
        JMP XG0098
 XF0099 =*
        CMP #CR
        BNE XF009A
        LDA #EOPSTR
        JMP FATAL
        JMP XG0098
 XF009A =*
        CMP #$20
        BCS XF009B
        LDA #ESTRCH
        JMP FATAL
        JMP XG0098
 XF009B =*
        CMP #RUBOUT
        BNE XF009C
        LDA #ESTRCH
        JMP FATAL
 XF009C =*
 XG0098 =*
        INX
        BNE XF009E
        LDA FILLED
        CMP #$0
        BEQ XF00A0
        LDA #ELONG
        JMP FATAL
 XF00A0 =*
 XG009F =*
        INC FILLED
 XF009E =*
 XG009D =*
        LDA CH
        STA STRBUF,X
        JMP XL0097
 XE0096 =*
        LDA FILLED
        CMP #$0
        BNE XF00A2
        LDA #EEMPTY
        JMP FATAL
 XF00A2 =*
 XG00A1 =*
        STX STRLST
        LDA #STRING
        STA CURITM
        JMP NEXTCH
 NEWTAB LDX #$0
        STX NAMES
        STX NAMES+1
 XL00A4 =*
        LDA #$0
        STA LISTHI,X
        INX
        BNE XF00A6
        JMP XE00A3
 XF00A6 =*
 XG00A5 =*
        JMP XL00A4
 XE00A3 =*
        LDA #TABLES*$100/$100
        STA ZNEXT
        LDA #TABLES/$100
        STA ZNEXT+1
        LDY #$0
 XL00A8 =*
        LDA KEYLST,Y
        STA TYPFLG
        CMP #NOKEY
        BNE XF00AA
        RTS
 XF00AA =*
 XG00A9 =*
        JSR GETKEY
        STY SAVY
        LDX #KEYBUF
        JSR NEWREC
        LDY SAVY
        JMP XL00A8
 XE00A7 =*
 GETKEY LDX #KEYBUF
 XL00AC =*
        INY
        LDA KEYLST,Y
        BPL XF00AE
        LDA #$0
        STA ITMBUF,X
        RTS
 XF00AE =*
 XG00AD =*
        STA ITMBUF,X
        INX
        JMP XL00AC
 XE00AB =*
 SPELL  LDY #$0
 XL00B0 =*
        CMP KEYLST,Y
        BNE XF00B2
        JMP GETKEY
 XF00B2 =*
 XG00B1 =*
        INY
        JMP XL00B0
 XE00AF =*
 MAP    STX WHICH
        LDA #$0
        STA HASH
 XL00B4 =*
        LDA ITMBUF,X
        BNE XF00B6
        JMP XE00B3
 XF00B6 =*
 XG00B5 =*
        CLC
        ADC HASH
        CLC
        ADC HASH
        STA HASH
        INX
        JMP XL00B4
 XE00B3 =*
        LDA HASH
        AND #$7F
        ORA WHICH
        STA HASH
        RTS
 SEARCH JSR MAP
        LDX HASH
        LDA LISTLO,X
        STA ZRECRD
        LDA LISTHI,X
        STA ZRECRD+1
 XL00B8 =*
        LDA ZRECRD+1
        CMP #$0
        BNE XF00BA
        LDA #UNDECL
        RTS
 XF00BA =*
 XG00B9 =*
        JSR CMPARE
        BNE XF00BC
        LDY #FLAG
        LDA (ZRECRD),Y
        RTS
 XF00BC =*
 XG00BB =*
        LDY #LINK
        LDA (ZRECRD),Y
        TAX
        INY
        LDA (ZRECRD),Y
        STA ZRECRD+1
        STX ZRECRD
        JMP XL00B8
 XE00B7 =*
 CMPARE LDX WHICH
        LDY #NAME
 XL00BE =*
        LDA (ZRECRD),Y
        CMP ITMBUF,X
        BEQ XF00C0
        RTS
        JMP XG00BF
 XF00C0 =*
        CMP #$0
        BNE XF00C1
        RTS
 XF00C1 =*
 XG00BF =*
        INX
        INY
        JMP XL00BE
 XE00BD =*
 SRCHNM LDX #$0
        JSR SEARCH
        STA CURITM
 FOUND  LDA ZRECRD
        STA ZNAMFG
        LDA ZRECRD+1
        STA ZNAMFG+1
        RTS
 INNAME STA TYPFLG
        LDA CURITM
        CMP #UNDECL
        BNE XF00C3
        LDA NAMES
        CMP #MAXNAM*$100/$100
        BNE XF00C5
        LDA NAMES+1
        CMP #MAXNAM/$100
        BNE XF00C7
        LDA #ETABLE
        JMP FATAL
 XF00C7 =*
 XG00C6 =*
 XF00C5 =*
 XG00C4 =*
        INC NAMES
        BNE XF00C9
        INC NAMES+1
 XF00C9 =*
 XG00C8 =*
        LDX #$0
        JSR NEWREC
        JSR FOUND
 XF00C3 =*
 XG00C2 =*
        LDY #FLAG
        LDA TYPFLG
        STA (ZNAMFG),Y
        LDX #ITEM
 XL00CB =*
        INY
        CPY #NAME
        BNE XF00CD
        RTS
 XF00CD =*
 XG00CC =*
        LDA PLACES,X
        STA (ZNAMFG),Y
        INX
        JMP XL00CB
 XE00CA =*
 NEWREC JSR MAP
        LDX HASH
        LDA ZNEXT
        STA ZRECRD
        LDA ZNEXT+1
        STA ZRECRD+1
        LDY #LINK
        LDA LISTLO,X
        STA (ZRECRD),Y
        LDA ZRECRD
        STA LISTLO,X
        INY
        LDA LISTHI,X
        STA (ZRECRD),Y
        LDA ZRECRD+1
        STA LISTHI,X
        LDY #FLAG
        LDA TYPFLG
        STA (ZRECRD),Y
        LDX WHICH
        LDY #NAME
 XL00CF =*
        LDA ITMBUF,X
        STA (ZRECRD),Y
        INX
        INY
        CMP #$0
        BNE XF00D1
        JMP XE00CE
 XF00D1 =*
 XG00D0 =*
        JMP XL00CF
 XE00CE =*
        TYA
        CLC
        ADC ZNEXT
        STA ZNEXT
        BCC XF00D3
        INC ZNEXT+1
 XF00D3 =*
 XG00D2 =*
        RTS
 CHKLAB LDA #TABLES*$100/$100
        STA ZRECRD
        LDA #TABLES/$100
        STA ZRECRD+1
 XL00D5 =*
        LDA ZRECRD
        CMP ZNEXT
        BNE XF00D7
        LDA ZRECRD+1
        CMP ZNEXT+1
        BNE XF00D9
        RTS
 XF00D9 =*
 XG00D8 =*
 XF00D7 =*
 XG00D6 =*
        LDY #FLAG
        LDA (ZRECRD),Y
        STA CURITM
        JSR RECALL
        LDA CURITM
        CMP #JMPLAB
        BNE XF00DB
        LDA #EUNDEF
        JMP FATAL
 XF00DB =*
 XG00DA =*
        TYA
        CLC
        ADC ZRECRD
        STA ZRECRD
        BCC XF00DD
        INC ZRECRD+1
 XF00DD =*
 XG00DC =*
        JMP XL00D5
 XE00D4 =*
 RECALL LDY #PLACE
        LDX #ITEM
 XL00DF =*
        LDA (ZRECRD),Y
        STA PLACES,X
        INX
        INY
        CPY #NAME
        BNE XF00E1
        JMP XE00DE
 XF00E1 =*
 XG00E0 =*
        JMP XL00DF
 XE00DE =*
        LDX #$0
 XL00E3 =*
        LDA (ZRECRD),Y
        STA ITMBUF,X
        INX
        INY
        CMP #$0
        BNE XF00E5
        RTS
 XF00E5 =*
 XG00E4 =*
        JMP XL00E3
 XE00E2 =*
 DCLARE =*
 XL00E7 =*
        JSR ADVANC
        JSR MKSTMT
        LDA CURITM
        CMP #NONE
        BEQ XF00E9
        LDA #EDECL
        JMP FATAL
 XF00E9 =*
 XG00E8 =*
        LDA NXTSYM
        STA DCLKEY
        CMP #CONST
        BEQ XC00EB
        CMP #VAR8
        BEQ XC00EB
        CMP #VAR16
        BEQ XC00EB
        CMP #ARRAY
        BEQ XC00EB
        CMP #CONDI
        BNE XC00EC
 XC00EB =*
        JSR DCLST
        JMP XD00EA
 XC00EC =*
        CMP #ZEROPG
        BNE XC00ED
        JSR DCLZAT
        JSR DCLST
        JMP XD00EA
 XC00ED =*
        CMP #'[
        BNE XC00EE
        JSR INSERT
        JMP XD00EA
 XC00EE =*
        CMP #';
        BNE XC00EF
        JMP XD00EA
 XC00EF =*
        CMP #BEGIN
        BNE XC00F0
        RTS
        JMP XD00EA
 XC00F0 =*
        LDA #EDECL
        JMP FATAL
 XD00EA =*
        JMP XL00E7
 XE00E6 =*
 DCLST  =*
 XL00F2 =*
        JSR ADVANC
        JSR MKSTMT
        JSR DCLNAM
        LDA DCLKEY
        CMP #CONST
        BNE XC00F4
        JSR DCLCON
        JMP XD00F3
 XC00F4 =*
        CMP #ARRAY
        BNE XC00F5
        JSR DCLARR
        JMP XD00F3
 XC00F5 =*
        CMP #CONDI
        BNE XC00F6
        JSR DCLCOP
        JMP XD00F3
 XC00F6 =*
        CMP #ZEROPG
        BNE XC00F7
        JSR DCLZER
        JMP XD00F3
 XC00F7 =*
        JSR DCLVAR
 XD00F3 =*
        LDY MUTED
        BNE XF00F9
        LDY #FLAG
        STA (ZDECL),Y
 XF00F9 =*
 XG00F8 =*
        LDA #$0
        STA MUTED
        LDA NXTSYM
        CMP #',
        BNE XC00FB
        JMP XD00FA
 XC00FB =*
        CMP #';
        BNE XC00FC
        RTS
        JMP XD00FA
 XC00FC =*
        LDA #EDCEND
        JMP FATAL
 XD00FA =*
        JMP XL00F2
 XE00F1 =*
 DCLNAM LDA CURITM
        CMP #REG
        BCS XF00FE
        LDA #ENAME
        JMP FATAL
 XF00FE =*
 XG00FD =*
        LDA CURITM
        CMP #REG
        BNE XC0100
        LDA #ERESRV
        JMP FATAL
        JMP XD00FF
 XC0100 =*
        CMP #UNDECL
        BEQ XC0101
        CMP #INSLAB
        BNE XC0102
 XC0101 =*
        LDA #UNDONE
        JSR INNAME
        LDA ZNAMFG
        STA ZDECL
        LDA ZNAMFG+1
        STA ZDECL+1
        JMP XD00FF
 XC0102 =*
        LDA #WTWICE
        JSR WARN
        INC MUTED
 XD00FF =*
        JMP ITMLAB
 DCLCON LDA NXTSYM
        CMP #EQUAL
        BEQ XF0104
        LDA #ECONST
        JMP FATAL
 XF0104 =*
 XG0103 =*
        JSR ADVVAL
        JSR OPCONS
        CMP #NONE
        BNE XF0106
        LDA #EWORD
        JMP FATAL
 XF0106 =*
 XG0105 =*
        STA MODE
        LDA #OEQU
        JSR PUTCUR
        LDA MUTED
        CMP #$0
        BNE XF0108
        LDY #WORTH
        LDA VALUE
        STA (ZDECL),Y
        INY
        LDA VALUE+1
        STA (ZDECL),Y
 XF0108 =*
 XG0107 =*
        LDA MODE
        CMP #BYTE1
        BNE XF010A
        LDA #CONST1
        JMP XG0109
 XF010A =*
        LDA #CONST2
 XG0109 =*
        RTS
 DCLVAR LDA NXTSYM
        CMP #AT
        BNE XC010C
        JSR DCLAT
        LDA DCLKEY
        CMP #VAR16
        BNE XF010E
        LDA VALUE
        AND VALUE+1
        CMP #$FF
        BNE XF0110
        LDA #WWORD
        JSR WARN
 XF0110 =*
 XG010F =*
 XF010E =*
 XG010D =*
        JMP XD010B
 XC010C =*
        CMP #',
        BEQ XC0111
        CMP #';
        BNE XC0112
 XC0111 =*
        LDA DCLKEY
        CMP #VAR8
        BNE XF0114
        LDA #OBYTE
        JMP XG0113
 XF0114 =*
        LDA #OWORD
 XG0113 =*
        LDX #TZERO
        JSR PUTFIX
        JMP XD010B
 XC0112 =*
        CMP #EQUAL
        BNE XC0115
        LDA DCLKEY
        CMP #VAR8
        BNE XF0117
        JSR DCLV8
        JMP XG0116
 XF0117 =*
        JSR GETWRD
        LDA #OWORD
        JSR PUTCUR
 XG0116 =*
        JMP XD010B
 XC0115 =*
        LDA #EVAR
        JMP FATAL
 XD010B =*
        LDA DCLKEY
        RTS
 DCLV8  JSR ADVVAL
        LDA CURITM
        CMP #STRING
        BNE XF0119
        LDA STRLST
        CMP #$0
        BEQ XF011B
        LDA #EBYTE
        JMP FATAL
 XF011B =*
 XG011A =*
 XF0119 =*
 XG0118 =*
        LDA #$1
        STA ROOM
        JMP DCLITM
 DCLAT  JSR GETWRD
        LDA #OEQU
        JMP PUTCUR
 DCLCOP JSR NOLAB
        LDA NXTSYM
        CMP #EQUAL
        BNE XC011D
        LDA #CONDI
        ORA #ONSET
        STA DCLBIT
        JMP XD011C
 XC011D =*
        CMP #NOTEQU
        BNE XC011E
        LDA #CONDI
        STA DCLBIT
        JMP XD011C
 XC011E =*
        LDA #ECONDI
        JMP FATAL
 XD011C =*
        JSR ADVANC
        LDA CURITM
        CMP #BYTE1
        BNE XF0120
        LDA VALUE
        CMP #$0
        BEQ XC0122
        CMP #$1
        BEQ XC0122
        CMP #$6
        BEQ XC0122
        CMP #$7
        BNE XC0123
 XC0122 =*
        ORA DCLBIT
        RTS
 XC0123 =*
 XD0121 =*
 XF0120 =*
 XG011F =*
        LDA #EBIT
        JMP FATAL
 DCLZAT JSR ADVSYM
        LDA NXTSYM
        CMP #AT
        BEQ XF0125
        LDA #EZPAT
        JMP FATAL
 XF0125 =*
 XG0124 =*
        JSR ADVVAL
        LDA #ZPNEXT
        JSR NEWOP
        JSR OPNUM
        CMP #BYTE1
        BEQ XF0127
        LDA #EZPADR
        JMP FATAL
 XF0127 =*
 XG0126 =*
        LDA NXTSYM
        CMP #',
        BEQ XF0129
        LDA #EDCEND
        JMP FATAL
 XF0129 =*
 XG0128 =*
        LDA VALUE
        STA ZPADR
        LDA #$0
        STA ZPADR+1
        RTS
 DCLZER LDA #OEQU
        LDX #ZPNEXT
        JSR PUTLIN
        LDA MUTED
        CMP #$0
        BNE XF012B
        LDA #ZPNEXT
        JSR NEWOP
        JSR ADDITM
        LDA #TPLUS2
        JSR LITITM
        JSR ZPSTEP
 XF012B =*
 XG012A =*
        LDA #ZEROPG
        RTS
 ZPSTEP JSR ZPBYTE
        LDA ZPADR+1
        CMP #$0
        BEQ XF012D
        LDA #WPOINT
        JSR WARN
 XF012D =*
 XG012C =*
 ZPBYTE INC ZPADR
        BNE XF012F
        INC ZPADR+1
 XF012F =*
 XG012E =*
        RTS
 GETWRD JSR ADVVAL
        JSR OPNUM
        CMP #NONE
        BNE XF0131
        LDA #EWORD
        JMP FATAL
 XF0131 =*
 XG0130 =*
        RTS
 ADVVAL JSR ADVANC
        JSR MKTERM
        LDA #SLOT1
        JMP NEWOP
 DCLARR LDA NXTSYM
        CMP #AT
        BNE XF0133
        JSR DCLAT
        JSR CHKEND
        JMP XG0132
 XF0133 =*
        JSR DCLDIM
        JSR FLUSH
        LDA NXTSYM
        CMP #EQUAL
        BNE XF0135
        JSR DCLITS
        JMP XG0134
 XF0135 =*
        LDA SIZED
        CMP #$0
        BEQ XF0136
        LDA #OORG
        JSR PUTCUR
        JMP XG0134
 XF0136 =*
        LDA #ENOLEN
        JMP FATAL
 XG0134 =*
 XG0132 =*
        LDA #ARRAY
        RTS
 CHKEND LDA VALUE
        CMP #$E0
        BCS XF0138
        RTS
 XF0138 =*
 XG0137 =*
        LDA VALUE+1
        CMP #$00
        BNE XC013A
        LDA #WPAGE
        JMP WARN
        JMP XD0139
 XC013A =*
        CMP #$FF
        BNE XC013B
        LDA #WTOP
        JMP WARN
 XC013B =*
 XD0139 =*
        RTS
 DCLDIM LDA NXTSYM
        CMP #'(
        BEQ XF013D
        LDA #EARRAY
        JMP FATAL
 XF013D =*
 XG013C =*
        JSR ADVVAL
        LDA CURITM
        STA SIZED
        CMP #NONE
        BNE XC013F
        LDA #$FF
        JMP XD013E
 XC013F =*
        CMP #BYTE1
        BNE XC0140
        LDA #TWHOLE
        JSR LITITM
        JSR ADDITM
        LDA VALUE
        JMP XD013E
 XC0140 =*
        LDA #ELAST
        JMP FATAL
 XD013E =*
        LDX #$0
        CLC
        ADC #$1
        STA ROOM
        BCC XF0142
        INX
 XF0142 =*
 XG0141 =*
        STX ROOM+1
        LDA NXTSYM
        CMP #')
        BEQ XF0144
        LDA #ECLOSE
        JMP FATAL
 XF0144 =*
 XG0143 =*
        JMP ADVSYM
 DCLITS JSR ADVSYM
        LDA NXTSYM
        CMP #'(
        BEQ XF0146
        LDA #EITEMS
        JMP FATAL
 XF0146 =*
 XG0145 =*
 XL0148 =*
        JSR ADVVAL
        JSR DCLITM
        LDA NXTSYM
        CMP #',
        BEQ XF014A
        JMP XE0147
 XF014A =*
 XG0149 =*
        JMP XL0148
 XE0147 =*
        LDA NXTSYM
        CMP #')
        BEQ XF014C
        LDA #EITEMS
        JMP FATAL
 XF014C =*
 XG014B =*
        JSR ADVSYM
        LDA SIZED
        CMP #$0
        BNE XF014E
        RTS
        JMP XG014D
 XF014E =*
        LDA ROOM
        CMP #$0
        BNE XF014F
        RTS
 XF014F =*
 XG014D =*
        LDA #SLOT1
        JSR NEWOP
        LDA #TREST
        JSR LITITM
        LDA ROOM
        JSR ADDHEX
        LDA #OORG
        JMP PUTCUR
 DCLITM LDA CURITM
        CMP #STRING
        BNE XF0151
        JMP INSTRG
 XF0151 =*
 XG0150 =*
        JSR TAKE
        JSR OPNUM
        CMP #BYTE1
        BEQ XF0153
        LDA #EBYTE
        JMP FATAL
 XF0153 =*
 XG0152 =*
        LDA #OBYTE
        JMP PUTCUR
 INSTRG LDA #$0
        STA STRPOS
        LDA #$1
        STA UNSENT
 XL0155 =*
        LDA #SLOT1
        JSR NEWOP
        LDX STRPOS
        LDA STRBUF,X
        CMP #$27
        BNE XF0157
        LDA #TQUOTE
        JSR LITITM
        JSR SENT
        JMP XG0156
 XF0157 =*
        JSR PORTN
 XG0156 =*
        LDA #OBYTE
        JSR PUTCUR
        LDA UNSENT
        CMP #$0
        BNE XF0159
        RTS
 XF0159 =*
 XG0158 =*
        JMP XL0155
 XE0154 =*
 PORTN  LDA #$27
        JSR ADDCHR
        LDA #$28
        STA WIDTH
 XL015B =*
        LDX STRPOS
        LDA STRBUF,X
        CMP #$27
        BNE XF015D
        JMP XE015A
 XF015D =*
 XG015C =*
        JSR ADDCHR
        JSR SENT
        DEC WIDTH
        BNE XF015F
        JMP XE015A
        JMP XG015E
 XF015F =*
        LDA UNSENT
        CMP #$0
        BNE XF0160
        JMP XE015A
 XF0160 =*
 XG015E =*
        JMP XL015B
 XE015A =*
        LDA #$27
        JMP ADDCHR
 SENT   LDA STRPOS
        CMP STRLST
        BNE XF0162
        LDA #$0
        STA UNSENT
 XF0162 =*
 XG0161 =*
        INC STRPOS
 TAKE   LDA ROOM
        CMP #$0
        BNE XF0164
        LDA ROOM+1
        CMP #$0
        BNE XF0166
        LDA #EFULL
        JMP FATAL
 XF0166 =*
 XG0165 =*
        DEC ROOM+1
 XF0164 =*
 XG0163 =*
        DEC ROOM
        RTS
 VRBLST LDA #TSTART
        JSR FIXLAB
        JSR FLUSH
 STMNXT LDA #$0
        STA FIRST
        JMP STATEM
 STMLST LDA #$1
        STA FIRST
 STATEM JSR ADVANC
        JSR MKSTMT
        LDA CURITM
        CMP #UNDECL
        BCC XF0168
        JMP STLAB
        JMP XG0167
 XF0168 =*
        LDA CURITM
        CMP #NONE
        BEQ XF0169
        JSR STEXPR
        JMP STDELM
        JMP XG0167
 XF0169 =*
        LDA NXTSYM
        CMP #DELIMS
        BCC XF016A
        JMP STDELM
 XF016A =*
 XG0167 =*
        LDA NXTSYM
        CMP #GOSUB
        BEQ XC016C
        CMP #GOTO
        BNE XC016D
 XC016C =*
        JSR STJUMP
        JMP XD016B
 XC016D =*
        CMP #IF
        BNE XC016E
        JSR STIF
        JMP STMLST
        JMP XD016B
 XC016E =*
        CMP #KEYINC
        BEQ XC016F
        CMP #KEYDEC
        BNE XC0170
 XC016F =*
        JSR STPRE
        JMP XD016B
 XC0170 =*
        CMP #RETURN
        BNE XC0171
        LDA #ORTS
        JSR PUTOP
        JSR ADVSYM
        JMP XD016B
 XC0171 =*
        CMP #LOC
        BEQ XC0172
        CMP #IND
        BNE XC0173
 XC0172 =*
        JSR STEXPR
        JMP XD016B
 XC0173 =*
        CMP #CASE
        BNE XC0174
        JSR STCASE
        JMP STMLST
        JMP XD016B
 XC0174 =*
        CMP #LOOP
        BNE XC0175
        JSR STLOOP
        JMP STMLST
        JMP XD016B
 XC0175 =*
        CMP #EXITLP
        BNE XC0176
        JSR STEXIT
        JSR ADVSYM
        JMP XD016B
 XC0176 =*
        CMP #'[
        BNE XC0177
        JSR INSERT
        JMP STMNXT
        JMP XD016B
 XC0177 =*
        CMP #';
        BNE XC0178
        JMP XD016B
 XC0178 =*
        LDA #ESTMT
        JMP FATAL
 XD016B =*
 STDELM JSR FLUSH
        LDA NXTSYM
        CMP #';
        BNE XF017A
        JMP STMNXT
 XF017A =*
 XG0179 =*
        JSR MKDELM
        LDA NXTSYM
        CMP #ENDIF
        BNE XC017C
        JSR STENDI
        JMP STMNXT
        JMP XD017B
 XC017C =*
        CMP #ORIF
        BNE XC017D
        JSR STORIF
        JMP STMLST
        JMP XD017B
 XC017D =*
        CMP #ELSE
        BNE XC017E
        JSR STELSE
        JMP STMLST
        JMP XD017B
 XC017E =*
        CMP #OF
        BNE XC017F
        JSR STOF
        JMP STMLST
        JMP XD017B
 XC017F =*
        CMP #OTHER
        BNE XC0180
        JSR STOTHR
        JMP STMLST
        JMP XD017B
 XC0180 =*
        CMP #ENDCA
        BNE XC0181
        JSR STENDC
        JMP STMNXT
        JMP XD017B
 XC0181 =*
        CMP #ENDLOP
        BNE XC0182
        JSR STENDL
        JMP STMNXT
        JMP XD017B
 XC0182 =*
        CMP #END
        BNE XC0183
        JMP LEMPTY
 XC0183 =*
 XD017B =*
        LDA #EDELIM
        JMP FATAL
 STLAB  LDA NXTSYM
        CMP #',
        BEQ XC0185
        CMP #';
        BNE XC0186
 XC0185 =*
        JMP XD0184
 XC0186 =*
        LDA #ELABEL
        JMP FATAL
 XD0184 =*
        LDA FIRST
        CMP #$0
        BEQ XF0188
        LDA #EFIRST
        JMP FATAL
        JMP XG0187
 XF0188 =*
        LDA CURITM
        CMP #LINLAB
        BNE XF0189
        LDA #ETWICE
        JMP FATAL
 XF0189 =*
 XG0187 =*
        LDA #LINLAB
        JSR INNAME
        JSR ITMLAB
        LDA NXTSYM
        CMP #',
        BNE XF018B
        JMP STMNXT
 XF018B =*
 XG018A =*
        JMP STDELM
 STJUMP JSR ADVANC
        LDA CURITM
        CMP #UNDECL
        BNE XC018D
        LDA #JMPLAB
        JSR INNAME
        JMP XD018C
 XC018D =*
        CMP #JMPLAB
        BEQ XC018E
        CMP #INSLAB
        BEQ XC018E
        CMP #LINLAB
        BEQ XC018E
        CMP #CONST2
        BEQ XC018E
        CMP #BYTE1
        BEQ XC018E
        CMP #BYTE2
        BNE XC018F
 XC018E =*
        JMP XD018C
 XC018F =*
        LDA #EDEST
        JMP FATAL
 XD018C =*
        LDA CURSYM
        CMP #GOTO
        BNE XF0191
        LDA #OJMP
        JMP XG0190
 XF0191 =*
        LDA #OJSR
 XG0190 =*
        JMP PUTITM
 STIF   LDA #LENDIF
        JSR LPUSH
        JMP STCOND
 STORIF JSR STELSE
 STCOND JSR ADVANC
        LDA CURITM
        AND #$F0
        CMP #CONDI
        BNE XF0193
        LDA CURITM
        AND #$0F
        TAX
        LDA UNLESS,X
        JSR SKIPIF
        JMP XG0192
 XF0193 =*
        JSR STREL
 XG0192 =*
        LDA NXTSYM
        CMP #THEN
        BEQ XF0195
        LDA #ETHEN
        JMP FATAL
 XF0195 =*
 XG0194 =*
        RTS
 STREL  JSR GETLFT
        LDA NXTSYM
        STA RELATN
        CMP #NOTEQU
        BCS XF0197
        LDA #ERELAT
        JMP FATAL
        JMP XG0196
 XF0197 =*
        CMP #EQUAL
        BEQ XF0198
        BCC XF0198
        LDA #ERELAT
        JMP FATAL
 XF0198 =*
 XG0196 =*
        JSR GETRGT
        LDA RMODE
        CMP #IMMED
        BCS XF019A
        JSR SWAP
        SEC
        LDA RELATN
        SBC #NOTEQU
        TAX
        LDA MIRROR,X
        STA RELATN
 XF019A =*
 XG0199 =*
        JSR COMPAR
        LDA RELATN
        CMP #EQUAL
        BNE XC019C
        LDA #OBNE
        JSR SKIPIF
        JMP XD019B
 XC019C =*
        CMP #NOTEQU
        BNE XC019D
        LDA #OBEQ
        JSR SKIPIF
        JMP XD019B
 XC019D =*
        CMP #LESS
        BNE XC019E
        LDA #OBCS
        JSR SKIPIF
        JMP XD019B
 XC019E =*
        CMP #MOREEQ
        BNE XC019F
        LDA #OBCC
        JSR SKIPIF
        JMP XD019B
 XC019F =*
        CMP #MORE
        BNE XC01A0
        LDA #OBEQ
        JSR SKIPIF
        LDA #OBCC
        JSR PUTXLB
        JMP XD019B
 XC01A0 =*
        LDA #LIF
        JSR LNEW
        JSR LKEEP
        LDA #OBEQ
        JSR PUTXLB
        LDA #OBCS
        JSR SKIPIF
        JSR LPLACE
 XD019B =*
        RTS
 SKIPIF STA OPER
        LDA #LIF
        JSR LPUSH
        LDA OPER
        JMP PUTXLB
 STELSE LDA #LENDIF
        STA CLOSER
        LDA #LIF
        JMP ALTERN
 STENDI LDA #LENDIF
        STA CLOSER
        LDA #LIF
        JMP SHUT
 STCASE LDA #LENDCS
        JSR LPUSH
        JSR GETVAR
        JSR LOADA
        LDA NXTSYM
        CMP #OF
        BEQ XF01A2
        LDA #EOF
        JMP FATAL
 XF01A2 =*
 XG01A1 =*
        JSR MKDELM
        JMP GUARDS
 STOF   JSR STOTHR
 GUARDS JSR GUARD
        LDA NXTSYM
        CMP #',
        BEQ XF01A4
        JMP NOMTCH
 XF01A4 =*
 XG01A3 =*
        LDA #LCASE
        JSR LNEW
        JSR LKEEP
 XL01A6 =*
        LDA #OBEQ
        JSR PUTXLB
        JSR GUARD
        LDA NXTSYM
        CMP #',
        BEQ XF01A8
        JMP XE01A5
 XF01A8 =*
 XG01A7 =*
        JMP XL01A6
 XE01A5 =*
        JSR NOMTCH
        JMP LPLACE
 GUARD  JSR ADVANC
        LDA #SLOT1
        JSR OPBYT1
        CMP #IMMED
        BCS XF01AA
        LDA #EREGGD
        JMP FATAL
 XF01AA =*
 XG01A9 =*
        LDA #OCMP
        JMP PUTCUR
 NOMTCH LDA NXTSYM
        CMP #COLON
        BEQ XF01AC
        LDA #EGUARD
        JMP FATAL
 XF01AC =*
 XG01AB =*
        LDA #LCASE
        JSR LPUSH
        LDA #OBNE
        JMP PUTXLB
 STOTHR LDA #LENDCS
        STA CLOSER
        LDA #LCASE
 ALTERN JSR LPULL
        JSR LKEEP
        LDA CLOSER
        JSR LFNDJP
        JMP LPLACE
 STENDC LDA #LENDCS
        STA CLOSER
        LDA #LCASE
 SHUT   STA LKIND
        JSR LTOP
        CMP LKIND
        BNE XF01AE
        JSR LPLLAB
 XF01AE =*
 XG01AD =*
        LDA CLOSER
        JMP LPLLAB
 STLOOP LDA #LLOPEX
        JSR LPUSH
        LDA #LLOOP
        JSR LPUSH
        JMP DEFXLB
 STEXIT LDA #LLOPEX
        JMP LFNDJP
 STENDL LDA #LLOOP
        JSR LPULL
        LDA #OJMP
        JSR PUTXLB
        LDA #LLOPEX
        JMP LPLLAB
 LNEW   STA LKIND
        INC LCOUNT
        BNE XF01B0
        INC LCOUNT+1
 XF01B0 =*
 XG01AF =*
        LDA LCOUNT
        STA LCURNT
        LDA LCOUNT+1
        STA LCURNT+1
        RTS
 LPUSH  JSR LNEW
        LDX LPOINT
        CPX #$FF
        BNE XF01B2
        LDA #EDEEP
        JMP FATAL
 XF01B2 =*
 XG01B1 =*
        LDA LCURNT
        STA SYSTLB,X
        INX
        LDA LCURNT+1
        STA SYSTLB,X
        INX
        LDA LKIND
        STA SYSTLB,X
        INX
        STX LPOINT
        RTS
 LTOP   LDX LPOINT
        BNE XF01B4
        LDA #ENONE
        JMP FATAL
 XF01B4 =*
 XG01B3 =*
        DEX
        LDA SYSTLB,X
        RTS
 LPULL  STA LKIND
        JSR LTOP
        CMP LKIND
        BEQ XF01B6
        JSR CLOSES
        LDA #ECROSS
        JMP FATAL
 XF01B6 =*
 XG01B5 =*
        LDX LPOINT
        JSR LBELOW
        STX LPOINT
        RTS
 LBELOW DEX
        LDA SYSTLB,X
        STA LKIND
        DEX
        LDA SYSTLB,X
        STA LCURNT+1
        DEX
        LDA SYSTLB,X
        STA LCURNT
        RTS
 LFNDJP TAY
        LDX LPOINT
 XL01B8 =*
        CPX #$0
        BNE XF01BA
        LDA #ENOLOP
        JMP FATAL
 XF01BA =*
 XG01B9 =*
        JSR LBELOW
        CPY LKIND
        BNE XF01BC
        LDA #OJMP
        JMP PUTXLB
 XF01BC =*
 XG01BB =*
        JMP XL01B8
 XE01B7 =*
 LEMPTY LDA LPOINT
        CMP #$0
        BNE XF01BE
        RTS
 XF01BE =*
 XG01BD =*
        JSR LTOP
        JSR CLOSES
        LDA #EOPEN
        JMP FATAL
 CLOSES CMP #LIF
        BEQ XC01C0
        CMP #LENDIF
        BNE XC01C1
 XC01C0 =*
        LDA #ENDIF
        JMP XD01BF
 XC01C1 =*
        CMP #LCASE
        BEQ XC01C2
        CMP #LENDCS
        BNE XC01C3
 XC01C2 =*
        LDA #ENDCA
        JMP XD01BF
 XC01C3 =*
        LDA #ENDLOP
 XD01BF =*
        JMP SPELL
 LKEEP  LDA LKIND
        STA KEPTKD
        LDA LCURNT
        STA KEPTNO
        LDA LCURNT+1
        STA KEPTNO+1
        RTS
 LPLACE LDA KEPTKD
        STA LKIND
        LDA KEPTNO
        STA LCURNT
        LDA KEPTNO+1
        STA LCURNT+1
        JMP DEFXLB
 LPLLAB JSR LPULL
 DEFXLB JSR LTEXT
        JSR SETLAB
        JMP FLUSH
 PUTXLB STA OPDISP
        JSR LTEXT
        LDA OPDISP
        JMP PUTCUR
 LTEXT  LDA #SPARE
        JSR NEWOP
        LDA #'X
        JSR ADDCHR
        LDA LKIND
        JSR ADDCHR
        LDA LCURNT+1
        JSR ADDHEX
        LDA LCURNT
        JMP ADDHEX
 STEXPR JSR GETLFT
        LDA NXTSYM
        CMP #ARROW
        BNE XC01C5
        JSR TARGET
        JMP ASSIGN
        JMP XD01C4
 XC01C5 =*
        CMP #COLON
        BNE XC01C6
        JSR GETRGT
        JMP COMPAR
        JMP XD01C4
 XC01C6 =*
        CMP #ADD
        BNE XC01C7
        LDA #OADC
        STA OPER
        JMP XD01C4
 XC01C7 =*
        CMP #SUB
        BNE XC01C8
        LDA #OSBC
        STA OPER
        JMP XD01C4
 XC01C8 =*
        CMP #LOGAND
        BNE XC01C9
        LDA #OAND
        STA OPER
        JMP XD01C4
 XC01C9 =*
        CMP #OR
        BNE XC01CA
        LDA #OORA
        STA OPER
        JMP XD01C4
 XC01CA =*
        CMP #EXOR
        BNE XC01CB
        LDA #OEOR
        STA OPER
        JMP XD01C4
 XC01CB =*
        LDA #EOPER
        JMP FATAL
 XD01C4 =*
        JSR GETRGT
        JSR CALC
        LDA NXTSYM
        CMP #ARROW
        BEQ XF01CD
        LDA #EARROW
        JMP FATAL
 XF01CD =*
 XG01CC =*
        JSR TARGET
        LDX RIGHT
        JMP STOREA
 STPRE  LDA NXTSYM
        CMP #KEYINC
        BNE XF01CF
        LDA #OINC
        JMP XG01CE
 XF01CF =*
        LDA #ODEC
 XG01CE =*
        STA OPER
        JSR GETVAR
        CMP #REGX
        BEQ XC01D1
        CMP #REGY
        BNE XC01D2
 XC01D1 =*
        CLC
        ADC OPER
        JMP PUTOP
        JMP XD01D0
 XC01D2 =*
        CMP #REGA
        BNE XC01D3
        JMP XD01D0
 XC01D3 =*
        LDA OPER
        JSR TRYOP
        BNE XF01D5
        RTS
 XF01D5 =*
 XG01D4 =*
 XD01D0 =*
        LDA OPER
        CMP #OINC
        BNE XF01D7
        LDA #OADC
        STA OPER
        JMP XG01D6
 XF01D7 =*
        LDA #OSBC
        STA OPER
 XG01D6 =*
        LDX #SLOT2
        JSR LOADA
        JSR SETCRY
        LDA OPER
        LDX #TONE
        JSR PUTFIX
        LDX #SLOT2
        JMP STOREA
 GETLFT LDA #SLOT1
        STA LEFT
        JSR OPBYT1
        STA LMODE
        RTS
 GETRGT JSR ADVANC
        LDA #SLOT2
        STA RIGHT
        JSR OPBYT1
        STA RMODE
        CMP #IMMED
        BCS XF01D9
        LDA LMODE
        CMP #IMMED
        BCS XF01DB
        LDA #EREGS
        JMP FATAL
 XF01DB =*
 XG01DA =*
 XF01D9 =*
 XG01D8 =*
        RTS
 TARGET JSR GETVAR
        STA RMODE
        STX RIGHT
        RTS
 GETVAR JSR ADVANC
        LDA #SLOT2
        JSR OPBYT1
        CMP #IMMED
        BNE XF01DD
        LDA #ENOVAR
        JMP FATAL
 XF01DD =*
 XG01DC =*
        RTS
 SWAP   LDX LEFT
        LDA RIGHT
        STA LEFT
        STX RIGHT
        LDX LMODE
        LDA RMODE
        STA LMODE
        STX RMODE
        RTS
 ASSIGN LDA LMODE
        CMP #IMMED
        BCS XF01DF
        LDA RMODE
        CMP LMODE
        BNE XF01E1
        RTS
        JMP XG01E0
 XF01E1 =*
        LDA RMODE
        CMP #IMMED
        BCC XF01E2
        CLC
        LDA #OSTA
        ADC LMODE
        LDX RIGHT
        JSR TRYOP
        BNE XF01E4
        RTS
 XF01E4 =*
 XG01E3 =*
 XF01E2 =*
 XG01E0 =*
        JMP XG01DE
 XF01DF =*
        LDA RMODE
        CMP #IMMED
        BCS XF01E5
        CLC
        LDA #OLDA
        ADC RMODE
        LDX LEFT
        JSR TRYOP
        BNE XF01E7
        RTS
 XF01E7 =*
 XG01E6 =*
 XF01E5 =*
 XG01DE =*
        LDX LEFT
        JSR LOADA
        LDX RIGHT
        JMP STOREA
 CALC   LDA RMODE
        CMP #IMMED
        BCS XF01E9
        LDA OPER
        CMP #OSBC
        BEQ XF01EB
        JSR SWAP
 XF01EB =*
 XG01EA =*
 XF01E9 =*
 XG01E8 =*
        LDA LMODE
        CMP #IMMED
        BCC XF01ED
        JSR SETCRY
        JMP THRUA
 XF01ED =*
 XG01EC =*
        LDX LEFT
        JSR LOADA
        JSR SETCRY
        LDA OPER
        LDX RIGHT
        JMP PUTLIN
 COMPAR LDA LMODE
        CMP #IMMED
        BCS XF01EF
        CLC
        LDA #OCMP
        ADC LMODE
        LDX RIGHT
        JSR TRYOP
        BNE XF01F1
        RTS
 XF01F1 =*
 XG01F0 =*
 XF01EF =*
 XG01EE =*
        LDA #OCMP
        STA OPER
 THRUA  LDA RMODE
        CMP #IMMED
        BCS XF01F3
        CLC
        LDA #OSTA
        ADC RMODE
        LDX #TMATH
        JSR PUTFIX
 XF01F3 =*
 XG01F2 =*
        LDX LEFT
        JSR LOADA
        LDA RMODE
        CMP #IMMED
        BCS XF01F5
        LDA OPER
        LDX #TMATH
        JMP PUTFIX
 XF01F5 =*
 XG01F4 =*
        LDA OPER
        LDX RIGHT
        JMP PUTLIN
 SETCRY LDA OPER
        CMP #OADC
        BNE XC01F7
        LDA #OCLC
        JMP PUTOP
        JMP XD01F6
 XC01F7 =*
        CMP #OSBC
        BNE XC01F8
        LDA #OSEC
        JMP PUTOP
 XC01F8 =*
 XD01F6 =*
        RTS
 TRYOP  TAY
        LDA LACKS,Y
        AND OPRNDS,X
        BNE XF01FA
        TYA
        JSR PUTLIN
        LDA #$0
 XF01FA =*
 XG01F9 =*
        RTS
 LOADA  LDA OPRNDS,X
        CMP #IMMED
        BCC XF01FC
        LDA #OLDA
        JMP PUTLIN
        JMP XG01FB
 XF01FC =*
        CMP #REGA
        BEQ XF01FD
        CLC
        ADC #OTOA
        JMP PUTOP
 XF01FD =*
 XG01FB =*
        RTS
 STOREA LDA OPRNDS,X
        CMP #IMMED
        BCC XF01FF
        LDA #OSTA
        JMP PUTLIN
        JMP XG01FE
 XF01FF =*
        CMP #REGA
        BEQ XF0200
        CLC
        ADC #OFROMA
        JMP PUTOP
 XF0200 =*
 XG01FE =*
        RTS
 OPBYT1 JSR NEWOP
        JSR MKTERM
        LDA #DIRECT
        STA MODE
        LDA CURITM
        CMP #REG
        BNE XC0202
        LDA REGFLG
        STA MODE
        JMP XD0201
 XC0202 =*
        CMP #VAR8
        BNE XC0203
        JSR ADDITM
        JMP XD0201
 XC0203 =*
        CMP #VAR16
        BNE XC0204
        JSR OPHALF
        JMP XD0201
 XC0204 =*
        CMP #ARRAY
        BNE XC0205
        LDA #ARRAYX
        JSR OPINDX
        JMP XD0201
 XC0205 =*
        CMP #ZEROPG
        BNE XC0206
        LDA NXTSYM
        CMP #LO
        BEQ XC0208
        CMP #HI
        BNE XC0209
 XC0208 =*
        JSR OPHALF
        JMP XD0207
 XC0209 =*
        LDA #ZPX
        JSR OPINDX
 XD0207 =*
        JMP XD0201
 XC0206 =*
        CMP #NONE
        BNE XC020A
        LDA NXTSYM
        CMP #LOC
        BNE XC020C
        JSR OPLOC
        JMP XD020B
 XC020C =*
        CMP #IND
        BNE XC020D
        JSR OPIND
        JMP XD020B
 XC020D =*
        LDA #ETERM
        JMP FATAL
 XD020B =*
        JMP XD0201
 XC020A =*
        JSR OPB1LT
 XD0201 =*
        LDX SLOT
        LDA MODE
        STA OPRNDS,X
        RTS
 OPB1LT LDA CURITM
        CMP #UNDECL
        BCC XF020F
        LDA #EUNDCL
        JMP FATAL
 XF020F =*
 XG020E =*
        LDA #IMMED
        STA MODE
        LDA #'#
        JSR ADDCHR
        JSR OPCONS
        CMP #NONE
        BNE XC0211
        LDA #ETERM
        JMP FATAL
        JMP XD0210
 XC0211 =*
        CMP #BYTE2
        BNE XC0212
        LDA #EHALF
        JMP FATAL
 XC0212 =*
 XD0210 =*
        RTS
 OPHALF JSR ADDITM
        LDA NXTSYM
        CMP #LO
        BNE XC0214
        JMP XD0213
 XC0214 =*
        CMP #HI
        BNE XC0215
        LDA #TPLUS1
        JSR LITITM
        JMP XD0213
 XC0215 =*
        LDA #EHALF
        JMP FATAL
 XD0213 =*
        JMP ADVSYM
 OPLOC  JSR ADVANC
        JSR OPNUM
        CMP #NONE
        BNE XF0217
        LDA #ELOC
        JMP FATAL
 XF0217 =*
 XG0216 =*
        RTS
 OPIND  LDA #INDIR
        STA MODE
        JSR ADVANC
        LDA CURITM
        CMP #ZEROPG
        BEQ XF0219
        LDA #EIND
        JMP FATAL
 XF0219 =*
 XG0218 =*
        LDA #'(
        JSR ADDCHR
        JSR ADDITM
        JSR INDEX
        LDA REGFLG
        CMP #REGX
        BNE XF021B
        LDA #TINDX
        JMP XG021A
 XF021B =*
        LDA #TINDY
 XG021A =*
        JMP LITITM
 OPINDX STA MODE
        JSR ADDITM
        JSR INDEX
        LDA REGFLG
        CMP #REGY
        BNE XF021D
        CLC
        LDA MODE
        ADC MODE
        STA MODE
 XF021D =*
 XG021C =*
        LDA #',
        JSR ADDCHR
        JMP ADDITM
 INDEX  LDA NXTSYM
        CMP #',
        BEQ XF021F
        LDA #ENOIDX
        JMP FATAL
 XF021F =*
 XG021E =*
        JSR ADVANC
        LDA CURITM
        CMP #REG
        BNE XF0221
        LDA REGFLG
        CMP #REGA
        BEQ XF0223
        RTS
 XF0223 =*
 XG0222 =*
 XF0221 =*
 XG0220 =*
        LDA #EINDEX
        JMP FATAL
 OPCONS LDA CURITM
        CMP #STRING
        BEQ XF0225
        JMP OPNUM
 XF0225 =*
 XG0224 =*
        LDA STRLST
        CMP #$0
        BEQ XF0227
        LDA #NONE
        RTS
 XF0227 =*
 XG0226 =*
        LDX #$0
        STX VALUE+1
        LDA STRBUF,X
        STA VALUE
        CMP #$20
        BNE XC0229
        LDA #TSPACE
        JSR LITITM
        JMP XD0228
 XC0229 =*
        CMP #$27
        BNE XC022A
        LDA #TQUOTE
        JSR LITITM
        JMP XD0228
 XC022A =*
        LDA #$27
        JSR ADDCHR
        LDA STRBUF,X
        JSR ADDCHR
 XD0228 =*
        LDA #BYTE1
        RTS
 OPNUM  LDA CURITM
        CMP #CONST1
        BEQ XC022C
        CMP #CONST2
        BNE XC022D
 XC022C =*
        LDY #WORTH
        LDA (ZNAMFG),Y
        STA VALUE
        INY
        LDA (ZNAMFG),Y
        STA VALUE+1
 XC022D =*
 XD022B =*
        LDA CURITM
        CMP #BYTE1
        BEQ XC022F
        CMP #CONST1
        BNE XC0230
 XC022F =*
        JSR ADDITM
        JMP XD022E
 XC0230 =*
        CMP #BYTE2
        BEQ XC0231
        CMP #CONST2
        BNE XC0232
 XC0231 =*
        JSR ADDITM
        LDA NXTSYM
        CMP #LO
        BNE XC0234
        LDA #TLOW
        JMP XD0233
 XC0234 =*
        CMP #HI
        BNE XC0235
        LDA VALUE+1
        STA VALUE
        LDA #THIGH
        JMP XD0233
 XC0235 =*
        LDA #BYTE2
        RTS
 XD0233 =*
        JSR LITITM
        LDA #$0
        STA VALUE+1
        JSR ADVSYM
        JMP XD022E
 XC0232 =*
        LDA #NONE
        RTS
 XD022E =*
        LDA #BYTE1
        RTS
 INSERT JSR FLUSH
 XL0237 =*
        JSR INSLIN
        LDA CH
        CMP #']
        BNE XF0239
        JMP NEXTCH
 XF0239 =*
 XG0238 =*
        JSR NEXTCH
        JMP XL0237
 XE0236 =*
 INSLIN LDA #$0
        STA BEGUN
 XL023B =*
        LDA CH
        CMP #$20
        BEQ XC023D
        CMP #TAB
        BNE XC023E
 XC023D =*
        JSR COPYCH
        JMP XD023C
 XC023E =*
        JMP XE023A
 XD023C =*
        JMP XL023B
 XE023A =*
        LDA CHRFLG
        CMP #UC
        BNE XF0240
        JSR INSWRD
 XF0240 =*
 XG023F =*
 XL0242 =*
        LDA CH
        CMP #CR
        BEQ XC0244
        CMP #']
        BNE XC0245
 XC0244 =*
        JMP XE0241
        JMP XD0243
 XC0245 =*
        CMP #ESC
        BNE XC0246
        LDA #EOPINS
        JMP FATAL
        JMP XD0243
 XC0246 =*
        JSR COPYCH
 XD0243 =*
        JMP XL0242
 XE0241 =*
        LDA BEGUN
        CMP #$0
        BEQ XF0248
        LDA #CR
        JSR PUTACC
 XF0248 =*
 XG0247 =*
        RTS
 INSWRD LDX #ITEM
        JSR MARK
        LDX #$0
 XL024A =*
        LDA CHRFLG
        AND #ALNUM
        BNE XF024C
        JMP XE0249
 XF024C =*
 XG024B =*
        CPX #NAMLEN
        BCS XF024E
        LDA CH
        STA ITMBUF,X
        INX
 XF024E =*
 XG024D =*
        JSR COPYCH
        JMP XL024A
 XE0249 =*
        STA ITMBUF,X
        JSR SRCHNM
        LDA CURITM
        CMP #UNDECL
        BEQ XC0250
        CMP #JMPLAB
        BNE XC0251
 XC0250 =*
        LDA #INSLAB
        JSR INNAME
 XC0251 =*
 XD024F =*
        RTS
 COPYCH LDA BEGUN
        CMP #$0
        BNE XF0253
        INC BEGUN
        LDY #HERE
        JSR BEGLIN
 XF0253 =*
 XG0252 =*
        LDA CH
        JSR PUTACC
        JMP NEXTCH
 NEWOP  STA SLOT
        TAY
        JMP ENDOP
 ADDCHR LDY OPEND
        STA OPRNDS,Y
 ENDOP  INY
        LDA #$0
        STA OPRNDS,Y
        STY OPEND
        RTS
 ADDITM LDX #$0
 XL0255 =*
        LDA ITMBUF,X
        BNE XF0257
        RTS
 XF0257 =*
 XG0256 =*
        JSR ADDCHR
        INX
        JMP XL0255
 XE0254 =*
 LITITM TAX
 XL0259 =*
        LDA LITBUF,X
        BNE XF025B
        RTS
 XF025B =*
 XG025A =*
        JSR ADDCHR
        INX
        JMP XL0259
 XE0258 =*
 ADDHEX TAX
LSR A
   LSR A
   LSR A
   LSR A
        TAY
        LDA HEXDIG,Y
        JSR ADDCHR
        TXA
        AND #$0F
        TAY
        LDA HEXDIG,Y
        JMP ADDCHR
 FIXLAB TAX
        LDA #SPARE
        JSR NEWOP
        TXA
        JSR LITITM
        JMP SETLAB
 ITMLAB LDA #SPARE
        JSR NEWOP
        JSR ADDITM
 SETLAB JSR FLUSH
        LDX SLOT
        LDY #$0
 XL025D =*
        INX
        LDA OPRNDS,X
        STA LABEL,Y
        BNE XF025F
        RTS
 XF025F =*
 XG025E =*
        INY
        JMP XL025D
 XE025C =*
 FLUSH  LDY #$0
        LDA LABEL,Y
        CMP #$0
        BNE XF0261
        RTS
 XF0261 =*
 XG0260 =*
        LDA #OHERE
 PUTOP  LDX #NOSLOT
        JMP PUTLIN
 PUTFIX STA OPDISP
        LDA #SPARE
        JSR NEWOP
        TXA
        JSR LITITM
        LDA OPDISP
        JMP PUTCUR
 PUTITM STA OPDISP
        LDA #SPARE
        JSR NEWOP
        JSR ADDITM
        LDA OPDISP
 PUTCUR LDX SLOT
 PUTLIN STA OPDISP
        STX OPSLOT
        LDA MUTED
        CMP #$0
        BNE XF0263
        LDY #STMT
        JSR BEGLIN
        JSR FIELD1
        JSR FIELD2
        LDA OPSLOT
        CMP #NOSLOT
        BEQ XF0265
        JSR FIELD3
 XF0265 =*
 XG0264 =*
        LDA #CR
        JSR PUTACC
 XF0263 =*
 XG0262 =*
 NOLAB  LDY #$0
        TYA
        STA LABEL,Y
        RTS
 FIELD1 LDA #$20
        JSR PUTACC
        LDY #$0
 XL0267 =*
        LDA LABEL,Y
        BNE XF0269
        JMP XE0266
 XF0269 =*
 XG0268 =*
        JSR PUTACC
        INY
        JMP XL0267
 XE0266 =*
 XL026B =*
        LDA #$20
        JSR PUTACC
        CPY #NAMLEN
        BNE XF026D
        RTS
 XF026D =*
 XG026C =*
        INY
        JMP XL026B
 XE026A =*
 FIELD2 CLC
        LDA OPDISP
        ADC OPDISP
        STA OPDISP
        CLC
        ADC OPDISP
        TAY
 XL026F =*
        LDA OPLIST,Y
        CMP #$20
        BNE XF0271
        RTS
 XF0271 =*
 XG0270 =*
        JSR PUTACC
        INY
        JMP XL026F
 XE026E =*
 FIELD3 LDY OPSLOT
        LDA #$20
 XL0273 =*
        JSR PUTACC
        INY
        LDA OPRNDS,Y
        BNE XF0275
        RTS
 XF0275 =*
 XG0274 =*
        JMP XL0273
 XE0272 =*
 NEWOBJ LDX #$5
 XL0277 =*
        LDA #$0
        JSR PUTOUT
        DEX
        BNE XF0279
        JMP XE0276
 XF0279 =*
 XG0278 =*
        JMP XL0277
 XE0276 =*
        LDA ORIGIN
        STA ENDADR
        LDA ORIGIN+1
        STA ENDADR+1
        RTS
 BEGLIN LDA PLACES,Y
        JSR PUTOUT
        INY
        LDA PLACES,Y
        JSR PUTOUT
        LDA #$0
        STA REPEAT
        LDA #CR
        STA LASTCH
        RTS
 PUTACC CMP LASTCH
        BNE XF027B
        LDA REPEAT
        CMP #$80
        BEQ XF027D
        DEC REPEAT
        RTS
 XF027D =*
 XG027C =*
        JMP XG027A
 XF027B =*
        STA LASTCH
 XG027A =*
        LDA REPEAT
        BEQ XF027F
        JSR PUTOUT
        LDA #$0
        STA REPEAT
 XF027F =*
 XG027E =*
        LDA LASTCH
 PUTOUT INC ENDADR
        BNE XF0281
        INC ENDADR+1
 XF0281 =*
 XG0280 =*
        CMP #LF
        BEQ XF0283
        JMP OUTCH
 XF0283 =*
 XG0282 =*
        LDA #$0
        JSR OUTCH
        STY SAVY
        LDA WRITE2
        STA ZTEXT
        SEC
        LDA WRITE2+1
        SBC #$1
        STA ZTEXT+1
        LDY #$FF
        LDA #LF
        STA (ZTEXT),Y
        LDY SAVY
        RTS
 CLOSE  LDA #$0
        STA DIRTY2
        LDA TRACK2
        CMP FIRST2
        BEQ XF0285
        LDA TRACK2
        JSR AIM
        JSR WRSECT
        LDA FIRST2
        JSR AIM
        JSR RDSECT
 XF0285 =*
 XG0284 =*
        LDA #$1
        STA TRACKS
        LDA TRACK2
 XL0287 =*
        CMP FIRST2
        BNE XF0289
        JMP XE0286
 XF0289 =*
 XG0288 =*
        JSR BEFORE
        INC TRACKS
        JMP XL0287
 XE0286 =*
        JSR AIM
        LDA #BUF2*$100/$100
        STA ZTEXT
        LDA #BUF2/$100
        STA ZTEXT+1
        LDY #$0
        LDA ORIGIN
        STA (ZTEXT),Y
        INY
        LDA ORIGIN+1
        STA (ZTEXT),Y
        INY
        LDA ENDADR
        STA (ZTEXT),Y
        INY
        LDA ENDADR+1
        STA (ZTEXT),Y
        INY
        LDA TRACKS
        STA (ZTEXT),Y
        JMP WRSECT
 AIM    JSR SEEK
        LDA #$1
        STA SECTOR
        LDA #TRKLEN
        STA PAGES
        LDA #BUF2*$100/$100
        STA MEMORY
        LDA #BUF2/$100
        STA MEMORY+1
        RTS
 FATAL  JSR WHERE
        JSR OUTSTR
.BYTE 'error: ',0
        JSR SAY
        JSR OUTSTR
.BYTE ' (#',0
        LDA MSGNUM
        CMP #$10
        BCS XF028B
        JSR OUTDIG
        JMP XG028A
 XF028B =*
        JSR OUTHEX
 XG028A =*
        LDA #')
        JSR OUTCH
        JSR CRLF
        JMP QUIT
 WARN   JSR WHERE
        JSR OUTSTR
.BYTE 'warning: ',0
        JSR SAY
        JSR CRLF
        LDA #DISK2
        STA OTFLAG
        RTS
 WHERE  JSR GETMSG
        LDA SOTFLG
        STA OTFLAG
        LDX #SRCNAM
 XL028D =*
        LDA FNAMES,X
        CMP #CR
        BNE XF028F
        JMP XE028C
 XF028F =*
 XG028E =*
        JSR OUTCH
        INX
        JMP XL028D
 XE028C =*
        JSR OUTPLC
        JSR OUTPLC
        JSR OUTSTR
.BYTE ': ',0
        RTS
 OUTPLC LDA #':
        JSR OUTCH
        LDX MSGPLC
        LDA PLACES,X
        STA FIGURE
        INX
        LDA PLACES,X
        STA FIGURE+1
        INX
        STX MSGPLC
 OUTDEC LDX #$0
        STX SHOWN
 XL0291 =*
        JSR DIVIDE
        CPX #$4
        BNE XF0293
        INC SHOWN
 XF0293 =*
 XG0292 =*
        TYA
        ORA SHOWN
        STA SHOWN
        BEQ XF0295
        TYA
        CLC
        ADC #'0
        JSR OUTCH
 XF0295 =*
 XG0294 =*
        INX
        CPX #$5
        BNE XF0297
        RTS
 XF0297 =*
 XG0296 =*
        JMP XL0291
 XE0290 =*
 DIVIDE LDY #$0
 XL0299 =*
        LDA FIGURE+1
        CMP TENSHI,X
        BCS XF029B
        RTS
        JMP XG029A
 XF029B =*
        BNE XF029C
        LDA FIGURE
        CMP TENSLO,X
        BCS XF029E
        RTS
 XF029E =*
 XG029D =*
 XF029C =*
 XG029A =*
        SEC
        LDA FIGURE
        SBC TENSLO,X
        STA FIGURE
        BCS XF02A0
        DEC FIGURE+1
 XF02A0 =*
 XG029F =*
        SEC
        LDA FIGURE+1
        SBC TENSHI,X
        STA FIGURE+1
        INY
        JMP XL0299
 XE0298 =*
 GETMSG STA MSGID
LDX #MSGS*$100/$100
   LDY #MSGS/$100
        STX ZTEXT
        STY ZTEXT+1
 XL02A2 =*
        JSR MSGBYT
        TAX
        JSR MSGBYT
        STA MSGNUM
        JSR MSGBYT
        STA MSGPLC
        CPX MSGID
        BNE XF02A4
        RTS
 XF02A4 =*
 XG02A3 =*
 XL02A6 =*
        JSR MSGBYT
        CMP #$0
        BNE XF02A8
        JMP XE02A5
 XF02A8 =*
 XG02A7 =*
        JMP XL02A6
 XE02A5 =*
        JMP XL02A2
 XE02A1 =*
 MSGBYT LDY #$0
        LDA (ZTEXT),Y
        INC ZTEXT
        BNE XF02AA
        INC ZTEXT+1
 XF02AA =*
 XG02A9 =*
        RTS
 SAY    =*
 XL02AC =*
        JSR MSGBYT
        CMP #$0
        BNE XC02AE
        RTS
        JMP XD02AD
 XC02AE =*
        CMP #'~
        BNE XC02AF
        JSR OUTQUO
        LDX #$0
        JSR OUTITM
        JSR OUTQUO
        JMP XD02AD
 XC02AF =*
        CMP #'^
        BNE XC02B0
        LDX #KEYBUF
        JSR OUTITM
        JMP XD02AD
 XC02B0 =*
        JSR OUTCH
 XD02AD =*
        JMP XL02AC
 XE02AB =*
 OUTQUO LDA #$27
        JMP OUTCH
 OUTITM =*
 XL02B2 =*
        LDA ITMBUF,X
        BNE XF02B4
        RTS
 XF02B4 =*
 XG02B3 =*
        JSR OUTCH
        INX
        JMP XL02B2
 XE02B1 =*
        JMP $2A51
        .END
