        *= $2200
        JMP XS0000
 XM0000 .BYTE 00
 CTRLH  = $08
 LF     = $0A
 CR     = $0D
 CTRLP  = $10
 CTRLX  = $18
 RUBOUT = $7F
 DCONS  = $01
 DPRINT = $08
 DMEM   = $10
 DBUF1  = $20
 DBUF2  = $40
 EREAD  = $1
 EVERIF = $2
 EZERO  = $3
 EPROT  = $4
 ESEEK  = $5
 EREADY = $6
 ESYNTX = $7
 ETRACK = $8
 EHEAD  = $9
 ESECT  = $A
 ELENG  = $B
 EFILE  = $C
 EEND   = $D
 HEAD1  = $43
 HEAD2  = $57
 HEAD3  = $58
 SECTMK = $76
 TAIL1  = $47
 TAIL2  = $53
 DIRTRK = $08
 TOPTRK = $76
 NOWHER = $FF
 REBOOT = $22F0
 DOS    = $2A51
 DIRPAG = $3079
 WORK   = $3179
 WORKGO = $317E
 SCRIPT = $8000
 SENSE  = $C000
 SENSEC = $C001
 DRIVER = $C002
 DSTAT  = $C010
 DDATA  = $C011
 CSTAT  = $FC00
 CDATA  = $FC01
 GOTONE = $01
 WANTS  = $02
 GOTBAD = $61
 SZERO  = $02
 SPROT  = $20
 CMD    = $E1
 TEXT   = CMD+2
 ADDR   = $FE
 NUMBER = $E6
 TEMP   = $E0
 LASTTK = $E5
 WANTED = $E8
 LEFT   = $E9
 DIRSEC = $EA
 ENTRY  = $EB
 BUFFER = $EC
 GOAL   = $EE
 TRIES  = $F5
 FAULT  = $F6
 PAGE1  = $F7
 ROOM   = $F8
 COMING = $F9
 LENGTH = $FA
 BEFORE = $FB
 STACK  = $FC
 COUNT  = $FD
 *= $2300 
 HIMEM  .BYTE 00
 HOLDX  .BYTE 00
 HOLDY  .BYTE 00
 HANDLR .WORD REBOOT
 NAME   =*
        *= *+1+$5
 PARKED =*
        .BYTE $00
        .BYTE NOWHER
        .BYTE NOWHER
        .BYTE NOWHER
 *= $2321 
 INDEV  .BYTE DCONS
 OUTDEV .BYTE DCONS
 *= $2326 
 START1 .WORD $317E
 END1   .WORD $3D7E
 FIRST1 .BYTE 00
 LAST1  .BYTE 00
 TRACK1 .BYTE 00
 DIRTY1 .BYTE 00
 START2 .WORD $3D7E
 END2   .WORD $497E
 FIRST2 .BYTE 00
 LAST2  .BYTE 00
 TRACK2 .BYTE 00
 DIRTY2 .BYTE 00
 BFROML = $2326
 BFROMH = $2327
 BENDH  = $2329
 BLAST  = $232B
 BTRACK = $232C
 BDIRTY = $232D
 *= $2363 
 CHAR   .BYTE 00
 LINE   =*
        *= *+1+$23
 LINEAT = $2364
 LINEND = $23
 MEMIN  = $238A
 MEMOUT = $2391
 IN1    = $23AC
 OUT1   = $23C3
 IN2    = $23FD
 OUT2   = $2416
 *= $265C 
 DRIVE  .BYTE $1
 TRACK  .BYTE 00
 SECTOR .BYTE $1
 PAGES  .BYTE 00
 *= $2CE5 
 OFFSET .BYTE 00
 DIR    = DIRPAG
 FSTART = $3179
 FEND   = $317B
 FTRKS  = $317D
 *= $25C0 
 WORDS  =*
        .BYTE 'ERR #'
        .BYTE $0
        .BYTE '1 READ'
        .BYTE $0
        .BYTE '2 VERIFY'
        .BYTE $0
        .BYTE '3 TRACK 0'
        .BYTE $0
        .BYTE '4 PROTECTED'
        .BYTE $0
        .BYTE '5 SEEK'
        .BYTE $0
        .BYTE '6 NOT READY'
        .BYTE $0
        .BYTE '7 SYNTAX'
        .BYTE $0
        .BYTE '8 BAD TRACK'
        .BYTE $0
        .BYTE '9 NO HEADER'
        .BYTE $0
        .BYTE 'A NO SECTOR'
        .BYTE $0
        .BYTE 'B BAD LENGTH'
        .BYTE $0
        .BYTE 'C NO SUCH FILE'
        .BYTE $0
        .BYTE 'D END OF FILE'
        .BYTE $0
 *= $2310 
 UNITS  =*
        .BYTE $40
        .BYTE $00
        .BYTE $40
        .BYTE $00
 PAIRS  =*
        .BYTE $FF
        .BYTE $FF
        .BYTE $DF
        .BYTE $DF
 *= $2A54 
 VERBS  =*
        .BYTE 'CA'
        .BYTE 'DI'
        .BYTE 'GO'
        .BYTE 'HO'
        .BYTE 'IN'
        .BYTE 'IO'
        .BYTE 'LO'
        .BYTE 'ME'
        .BYTE 'PU'
        .BYTE 'SA'
        .BYTE 'SE'
        .BYTE 'XQ'
        .BYTE $0
 *= $2204 
 XS0000 =*
        LDX #$FF
       TXS
        CLD 
        LDA #$40
        STA SENSE
        LDA #$00
        STA SENSEC
        LDA #$40
        STA SENSE
        LDA #$04
        STA SENSEC
        LDA #$03
        STA CSTAT
        LDA #$11
        STA CSTAT
        LDY #$00
        STY ADDR
        LDA #$C0
        STA ADDR+1
 XL0002 =*
        DEC ADDR+1
        LDA (ADDR),Y
        TAX
        TXA
        EOR #$FF
        STA (ADDR),Y
        CMP (ADDR),Y
        BNE XF0004
        JMP XE0001
 XF0004 =*
 XG0003 =*
        JMP XL0002
 XE0001 =*
        TXA
        STA (ADDR),Y
        LDA ADDR+1
        STA HIMEM
        LDA #$01
        JSR SEEK
        LDA #$2A
        STA ADDR+1
        JSR GETSEC
        JSR PRINT
       .BYTE CR,LF,'HOPSTRAP DOS',0 
        JMP DOS
 *= REBOOT 
 XL0006 =*
        JSR RECEIV
        CMP #CR
        BNE XF0008
        JMP $2200
 XF0008 =*
 XG0007 =*
        JMP XL0006
 XE0005 =*
 *= $2336 
        JMP INPUT
 *= $2339 
        JMP RECEIV
 *= $2340 
        JSR INPUT
 *= $2343 
 OUTPUT STA CHAR
        STX HOLDX
        STY HOLDY
        JMP SEND
 *= $2663 
        JMP HOME
 *= $26BC 
        JMP SEEK
 *= $2754 
        JMP LOADHD
 *= $2761 
        JMP UNLOAD
 *= $27E1 
        JMP WRITE
 *= $2967 
        JMP READ
 *= $29C6 
        JMP PICK
 *= $2A51 
        JMP PROMPT
 *= $2A7D 
 ONERR  STA HANDLR
        STY HANDLR+1
        RTS
 *= $2A84 
        JMP OBEY
 *= $2B1A 
        JMP GETSEC
 *= $2C3A 
        JMP PUTSEC
 *= $2D6A 
        JMP NEWLIN
 *= $2D73 
        JMP PRINT
 *= $2D92 
        JMP PUTHEX
 *= $2D9B 
        JMP PUTDIG
 *= $2DA6 
        JMP LOOKUP
 *= $2426 
 INPUT  STX HOLDX
        STY HOLDY
 XL000A =*
        JSR RECEIV
        CMP #'[
        BNE XC000C
        LDA #SCRIPT*$100/$100
        STA MEMOUT
        LDA #SCRIPT/$100
        STA MEMOUT+1
        LDA OUTDEV
        ORA #DMEM
        STA OUTDEV
        JMP XD000B
 XC000C =*
        CMP #CTRLX
        BNE XC000D
        LDA #SCRIPT*$100/$100
        STA MEMIN
        LDA #SCRIPT/$100
        STA MEMIN+1
        LDA #DMEM
        STA INDEV
        JMP XD000B
 XC000D =*
        CMP #CTRLP
        BNE XC000E
        LDA OUTDEV
        EOR #DPRINT
        STA OUTDEV
        JMP XD000B
 XC000E =*
        CMP #']
        BNE XC000F
        JSR SEND
        LDA OUTDEV
        AND #$EF
        STA OUTDEV
        LDA #DCONS
        STA INDEV
        JMP XE0009
        JMP XD000B
 XC000F =*
        JMP XE0009
 XD000B =*
        JMP XL000A
 XE0009 =*
        JMP DONE
 RECEIV LDA INDEV
        AND #$31
        CMP #DBUF1
        BNE XF0011
        JMP GET1
 XF0011 =*
 XG0010 =*
        CMP #$00
        BNE XF0013
        LDA INDEV
        AND #DBUF2
        BEQ XF0015
        JMP GET2
 XF0015 =*
 XG0014 =*
 XF0013 =*
 XG0012 =*
        AND #$11
        CMP #DMEM
        BNE XF0017
        JMP GETMEM
 XF0017 =*
 XG0016 =*
 XL0019 =*
        LDA CSTAT
        AND #GOTONE
        BEQ XF001B
        JMP XE0018
 XF001B =*
 XG001A =*
        JMP XL0019
 XE0018 =*
        LDA CDATA
        AND #$7F
 GOT    STA CHAR
        LDX HOLDX
        LDY HOLDY
        AND #$7F
        RTS
 SEND   LDA OUTDEV
        AND #DCONS
        BEQ XF001D
 XL001F =*
        LDA CSTAT
        AND #WANTS
        BEQ XF0021
        JMP XE001E
 XF0021 =*
 XG0020 =*
        JMP XL001F
 XE001E =*
        LDA CHAR
        STA CDATA
 XF001D =*
 XG001C =*
        LDA OUTDEV
        AND #DMEM
        BEQ XF0023
        LDA CHAR
        JSR PUTMEM
 XF0023 =*
 XG0022 =*
        LDA CHAR
        CMP #LF
        BEQ XF0025
        LDA OUTDEV
        AND #DBUF1
        BEQ XF0027
        JSR PUT1
 XF0027 =*
 XG0026 =*
        LDA OUTDEV
        AND #DBUF2
        BEQ XF0029
        JSR PUT2
 XF0029 =*
 XG0028 =*
 XF0025 =*
 XG0024 =*
 DONE   LDA CHAR
        AND #$7F
        RTS
 GET1   LDA IN1
        CMP END1
        BNE XF002B
        LDA IN1+1
        CMP END1+1
        BNE XF002D
        JSR TURN1
 XF002D =*
 XG002C =*
 XF002B =*
 XG002A =*
        JMP TAKE1
 GET2   LDA IN2
        CMP END2
        BNE XF002F
        LDA IN2+1
        CMP END2+1
        BNE XF0031
        JSR TURN2
 XF0031 =*
 XG0030 =*
 XF002F =*
 XG002E =*
        JMP TAKE2
 PUT1   LDA OUT1
        CMP END1
        BNE XF0033
        LDA OUT1+1
        CMP END1+1
        BNE XF0035
        JSR TURN1
 XF0035 =*
 XG0034 =*
 XF0033 =*
 XG0032 =*
        LDA #$01
        STA DIRTY1
        LDA CHAR
        JMP GIVE1
 PUT2   LDA OUT2
        CMP END2
        BNE XF0037
        LDA OUT2+1
        CMP END2+1
        BNE XF0039
        JSR TURN2
 XF0039 =*
 XG0038 =*
 XF0037 =*
 XG0036 =*
        LDA #$01
        STA DIRTY2
        LDA CHAR
        JMP GIVE2
 *= $2389
GETMEM  LDA SCRIPT 
        JMP NEXTIN
 *= $2390
PUTMEM  STA SCRIPT 
        INC MEMOUT
        BNE XF003B
        INC MEMOUT+1
 XF003B =*
 XG003A =*
        RTS
 NEXTIN INC MEMIN
        BNE XF003D
        INC MEMIN+1
 XF003D =*
 XG003C =*
        JMP GOT
 *= $23AB
TAKE1   LDA $317E 
        INC IN1
        BNE XF003F
        INC IN1+1
 XF003F =*
 XG003E =*
        JMP GOT
 *= $23C2
GIVE1   STA $317E 
        INC OUT1
        BNE XF0041
        INC OUT1+1
 XF0041 =*
 XG0040 =*
        RTS
 TURN1  LDX #$00
        LDA START1
        STA IN1
        STA OUT1
        LDA START1+1
        STA IN1+1
        STA OUT1+1
        JMP TURN
 TURN2  LDX #$08
        LDA START2
        STA IN2
        STA OUT2
        LDA START2+1
        STA IN2+1
        STA OUT2+1
        JMP TURN
 *= $23FC
TAKE2   LDA $3D7E 
        INC IN2
        BNE XF0043
        INC IN2+1
 XF0043 =*
 XG0042 =*
        JMP GOT
 *= $2415
GIVE2   STA $3D7E 
        INC OUT2
        BNE XF0045
        INC OUT2+1
 XF0045 =*
 XG0044 =*
        RTS
 *= $296A 
 TURN   STX BUFFER
        LDA BDIRTY,X
        CMP #$00
        BEQ XF0047
        LDA #$00
        STA BDIRTY,X
        JSR AIM
        LDA ROOM
        STA PAGES
        JSR WRITE
 XF0047 =*
 XG0046 =*
        LDX BUFFER
        LDA BTRACK,X
        JSR PLUS1
        STA BTRACK,X
        JSR AIM
        JSR READIN
        JSR UNLOAD
        LDX HOLDX
        LDY HOLDY
        RTS
 AIM    LDA BFROML,X
        STA ADDR
        LDA BFROMH,X
        STA ADDR+1
        SEC
        LDA BENDH,X
        SBC BFROMH,X
        STA ROOM
        LDA BLAST,X
        CMP BTRACK,X
        BCS XF0049
        JMP BEYOND
 XF0049 =*
 XG0048 =*
        LDA BTRACK,X
        JMP ENGAGE
 *= $2666 
 HOME   JSR READY
        JSR STEPIN
        LDA #$50
        STA COUNT
 XL004B =*
        LDA SENSE
        AND #SZERO
        BNE XF004D
        STA TRACK
        JMP SETTLE
 XF004D =*
 XG004C =*
        JSR STEPUT
        DEC COUNT
        BNE XF004F
        LDA #EZERO
        JMP FAIL
 XF004F =*
 XG004E =*
        JMP XL004B
 XE004A =*
 STEPIN LDA DRIVER
        AND #$FB
        JMP STEP
 STEPUT LDA DRIVER
        ORA #$04
 STEP   JSR SIGNAL
        AND #$F7
        JSR SIGNAL
        ORA #$08
        STA DRIVER
        LDX #$4C
        JMP TICKS
 SIGNAL STA DRIVER
        LDX #$01
        JMP TICKS
 *= $26BF 
 SEEK   STA GOAL
        CMP #TOPTRK
        BEQ XF0051
        BCC XF0051
        JMP NOTRAK
 XF0051 =*
 XG0050 =*
        AND #$0F
        CMP #$0A
        BCC XF0053
        JMP NOTRAK
 XF0053 =*
 XG0052 =*
        JSR READY
        LDA TRACK
        CMP #NOWHER
        BNE XF0055
        JSR HOME
 XF0055 =*
 XG0054 =*
        LDA TRACK
        CMP GOAL
        BNE XF0057
        JMP AMPERE
 XF0057 =*
 XG0056 =*
 XL0059 =*
        LDA TRACK
        CMP GOAL
        BNE XF005B
        JMP XE0058
        JMP XG005A
 XF005B =*
        BCS XF005C
        JSR STEPIN
        LDA #$01
        JMP XG005A
 XF005C =*
        JSR STEPUT
        LDA #$99
 XG005A =*
       SED 
        CLC
        ADC TRACK
        STA TRACK
       CLD 
        JMP XL0059
 XE0058 =*
 SETTLE LDX #$72
        JSR TICKS
 AMPERE LDA DRIVER
        ORA #$40
        LDY TRACK
        CPY #$43
        BCC XF005E
        AND #$BF
 XF005E =*
 XG005D =*
        STA DRIVER
        LDY #$00
        RTS
 NOTRAK LDA #ETRACK
        JMP FAIL
 READY  JSR ABSENT
        BNE XF0060
        RTS
 XF0060 =*
 XG005F =*
 UNREDY LDA #EREADY
        JMP FAIL
 ABSENT LDA DRIVE
        AND #$01
        BNE XF0062
        LDA #$10
 XF0062 =*
 XG0061 =*
        AND SENSE
        RTS
 *= $2764 
 ENGAGE JSR SEEK
        LDA #$01
        STA SECTOR
 LOADHD LDA DRIVER
        BPL XF0064
        AND #$7F
        STA DRIVER
        LDX #$BF
        JSR TICKS
        LDX #$BF
        JSR TICKS
 XF0064 =*
 XG0063 =*
        JMP CLEAR
 UNLOAD LDA DRIVER
        ORA #$83
        STA DRIVER
 CLEAR  LDX #$00
        LDY #$00
        RTS
 TICKS  =*
 XL0066 =*
        LDY #$0C
 XL0068 =*
        DEY
        BNE XF006A
        JMP XE0067
 XF006A =*
 XG0069 =*
        JMP XL0068
 XE0067 =*
        DEX
        BNE XF006C
        RTS
 XF006C =*
 XG006B =*
        JMP XL0066
 XE0065 =*
 INDEX  JSR READY
        JSR HOLE
 XL006E =*
        LDA SENSE
        BPL XF0070
        JMP XE006D
 XF0070 =*
 XG006F =*
        JMP XL006E
 XE006D =*
        LDA #$03
        STA DSTAT
        LDA #$58
        STA DSTAT
        RTS
 HOLE   =*
 XL0072 =*
        LDA SENSE
        BMI XF0074
        RTS
 XF0074 =*
 XG0073 =*
        JMP XL0072
 XE0071 =*
 PLUS1  =*
       SED 
        CLC
        ADC #1
       CLD 
        RTS
 *= $2D32 
 PICK   SEC
        SBC #$01
        TAY
        CPY #$04
        BCC XF0076
        JMP UNREDY
 XF0076 =*
 XG0075 =*
        LDX DRIVE
        DEX
        LDA TRACK
        STA PARKED,X
        LDA PARKED,Y
        STA TRACK
        LDA UNITS,Y
        STA SENSE
        LDA PAIRS,Y
        STA DRIVER
        INY
        STY DRIVE
        JSR AMPERE
        JSR ABSENT
        CMP #$01
        RTS
 *= $27E4 
 GETSEC JSR LOADHD
        JSR READ
        JMP UNLOAD
 READ   JSR SPACE
 READIN JSR PREPAR
 XL0078 =*
        JSR FETCH
        CMP #$00
        BNE XF007A
        RTS
 XF007A =*
 XG0079 =*
        JSR AGAIN
        JMP XL0078
 XE0077 =*
 SPACE  SEC
        LDA HIMEM
        SBC ADDR+1
        TAX
        BCS XF007C
        LDX #$00
        JMP XG007B
 XF007C =*
        LDA ADDR
        CMP #$00
        BNE XF007D
        INX
 XF007D =*
 XG007B =*
        STX ROOM
        RTS
 PREPAR LDA #$06
        STA TRIES
        LDA ADDR+1
        STA PAGE1
        RTS
 AGAIN  DEC TRIES
        BNE XF007F
        JMP FAIL
 XF007F =*
 XG007E =*
        LDX PAGE1
        STX ADDR+1
        CMP #ESEEK
        BEQ XF0081
        LDA TRIES
        CMP #$03
        BEQ XF0083
        RTS
 XF0083 =*
 XG0082 =*
 XF0081 =*
 XG0080 =*
        LDA TRACK
        STA GOAL
        JSR HOME
        LDA GOAL
        JMP SEEK
 FETCH  JSR LOCATE
        JSR MARK
        JSR GETBYT
        TAX
        BNE XF0085
        JMP MISFIT
 XF0085 =*
 XG0084 =*
        CPX ROOM
        BEQ XF0087
        BCC XF0087
        JMP MISFIT
 XF0087 =*
 XG0086 =*
        STX PAGES
 FETCH1 LDA DSTAT
        AND #GOTBAD
        CMP #GOTONE
        BNE XF0089
        LDA DDATA
        STA (ADDR),Y
        INY
        BEQ XF008B
        JMP FETCH1
 XF008B =*
 XG008A =*
        INC ADDR+1
        DEX
        BEQ XF008D
        JMP FETCH1
 XF008D =*
 XG008C =*
 FETCH2 LDA DSTAT
        AND #GOTONE
        BNE XF008F
        JMP FETCH2
 XF008F =*
 XG008E =*
        LDA DDATA
        CMP #TAIL1
        BNE XF0091
        TXA
        RTS
 XF0091 =*
 XG0090 =*
        JMP XG0088
 XF0089 =*
        AND #GOTONE
        BNE XF0093
        JMP FETCH1
 XF0093 =*
 XG0092 =*
 XG0088 =*
        LDA #EREAD
        RTS
 MISFIT LDA #ELENG
        RTS
 LOCATE =*
       TSX 
        TXA
        CLC
        ADC #$02
        STA STACK
        LDA #$01
        STA COMING
        STA LENGTH
        LDY #$00
        STY BEFORE
        LDA #EHEAD
        STA FAULT
        JSR INDEX
 XL0095 =*
        JSR GETBYT
 LOCAT1 CMP #HEAD1
        BNE XF0097
        JSR GETBYT
        CMP #HEAD2
        BNE XF0099
        JMP XE0094
 XF0099 =*
 XG0098 =*
        JMP LOCAT1
 XF0097 =*
 XG0096 =*
        JMP XL0095
 XE0094 =*
        JSR GETBYT
        CMP TRACK
        BEQ XF009B
        LDA #ESEEK
        STA FAULT
        JMP GIVEUP
 XF009B =*
 XG009A =*
        JSR GETBYT
        LDA #ESECT
        STA FAULT
 XL009D =*
        LDA COMING
        CMP SECTOR
        BNE XF009F
        RTS
 XF009F =*
 XG009E =*
        JSR PASS
        JMP XL009D
 XE009C =*
 PASS   JSR MARK
        JSR GETBYT
        STA LENGTH
        TAX
 PASS1  JSR GETBYT
        INY
        BEQ XF00A1
        JMP PASS1
 XF00A1 =*
 XG00A0 =*
        DEX
        BEQ XF00A3
        JMP PASS1
 XF00A3 =*
 XG00A2 =*
        CLC
        LDA BEFORE
        ADC LENGTH
        STA BEFORE
        INC COMING
        RTS
 MARK   JSR GETBYT
 MARK1  CMP #SECTMK
        BEQ XF00A5
        JMP MARK
 XF00A5 =*
 XG00A4 =*
        JSR GETBYT
        CMP COMING
        BEQ XF00A7
        JMP MARK1
 XF00A7 =*
 XG00A6 =*
        RTS
 GETBYT LDA DSTAT
        AND #GOTONE
        BEQ XF00A9
        LDA DDATA
        RTS
 XF00A9 =*
 XG00A8 =*
        LDA SENSE
        BPL XF00AB
        JMP GETBYT
 XF00AB =*
 XG00AA =*
 GIVEUP LDX STACK
       TXS 
        LDA FAULT
        RTS
 *= $2588 
 FAIL   STA FAULT
        JSR UNLOAD
        LDA #DCONS
        STA INDEV
        STA OUTDEV
        JSR SAY
        LDX FAULT
        JSR SAY
        LDA FAULT
       JMP (HANDLR) 
 SAY    LDY #$00
 XL00AD =*
        LDA WORDS,Y
        BNE XF00AF
        DEX
        BPL XF00B1
        RTS
 XF00B1 =*
 XG00B0 =*
        JMP XG00AE
 XF00AF =*
        CPX #$00
        BNE XF00B2
        JSR OUTPUT
 XF00B2 =*
 XG00AE =*
        INY
        JMP XL00AD
 XE00AC =*
 *= $29C9 
 DOINIT CMP #CR
        BNE XF00B4
        JSR PRINT
       .BYTE 'ARE YOU SURE? ',0 
        JSR INPUT
        JSR OUTPUT
        JSR UPPER
        CMP #'Y
        BEQ XF00B6
        RTS
 XF00B6 =*
 XG00B5 =*
        LDA #$01
        STA WANTED
        LDA #TOPTRK
        JMP XG00B3
 XF00B4 =*
        JSR HEXBYT
        STA WANTED
 XG00B3 =*
        STA LASTTK
        JSR HOME
        LDA WANTED
        JSR ENGAGE
 XL00B8 =*
        JSR FORMAT
        BEQ XF00BA
        JMP FAIL
 XF00BA =*
 XG00B9 =*
        LDA TRACK
        CMP LASTTK
        BNE XF00BC
        JMP UNLOAD
 XF00BC =*
 XG00BB =*
        JSR ONWARD
        JMP XL00B8
 XE00B7 =*
 FORMAT JSR PERMIT
        JSR INDEX
        JSR PENON
        LDX #$07
        JSR TICKS
        LDX #HEAD1
        JSR PUTBYT
        LDX #HEAD2
        JSR PUTBYT
        LDX TRACK
        JSR PUTBYT
        LDX #HEAD3
        JSR PUTBYT
        JSR HOLE
        JSR PENOFF
        JSR LOCATE
        LDA #$00
        RTS
 *= $2A87 
 PROMPT LDX #$FF
       TXS
        CLD 
        LDA #DOS*$100/$100
        LDY #DOS/$100
        JSR ONERR
        JSR NEWLIN
        CLC
        LDA DRIVE
        ADC #$40
        JSR OUTPUT
        LDA #'*
        JSR OUTPUT
        JSR GETLIN
        JSR NEWLIN
        LDA #LINEAT*$100/$100
        STA CMD
        LDA #LINEAT/$100
        STA CMD+1
        JSR OBEY
        JMP DOS
 GETLIN LDX #$00
 XL00BE =*
        JSR INPUT
        STA LINE,X
        CMP #CR
        BNE XC00C0
        RTS
        JMP XD00BF
 XC00C0 =*
        CMP #CTRLH
        BEQ XC00C1
        CMP #RUBOUT
        BEQ XC00C1
        CMP #'_
        BNE XC00C2
 XC00C1 =*
        CPX #$00
        BEQ XF00C4
        DEX
        JSR PRINT
       .BYTE CTRLH,' ',CTRLH,0 
 XF00C4 =*
 XG00C3 =*
        JMP XD00BF
 XC00C2 =*
        CMP #']
        BNE XC00C5
        JMP XD00BF
 XC00C5 =*
        CMP #$20
        BCC XF00C7
        CPX #LINEND
        BCS XF00C9
        JSR OUTPUT
        INX
 XF00C9 =*
 XG00C8 =*
 XF00C7 =*
 XG00C6 =*
 XD00BF =*
        JMP XL00BE
 XE00BD =*
 *= $2AFC 
 PERMIT JSR READY
        LDA SENSE
        AND #SZERO
        BNE XF00CB
        LDA #EZERO
        JMP FAIL
 XF00CB =*
 XG00CA =*
        LDA SENSE
        AND #SPROT
        BNE XF00CD
        LDA #EPROT
        JMP FAIL
 XF00CD =*
 XG00CC =*
        RTS
 *= $2B1D 
 PUTSEC JSR LOADHD
        JSR WRITE
        JMP UNLOAD
 WRITE  SEC
        LDA PAGES
        SBC #$01
        CMP #$0D
        BCC XF00CF
        LDA #ELENG
        JMP FAIL
 XF00CF =*
 XG00CE =*
        JSR PERMIT
        JSR PREPAR
 XL00D1 =*
        JSR STORE
        CMP #$00
        BNE XF00D3
        LDA PAGE1
        STA ADDR+1
        JSR VERIFY
        CMP #$00
        BNE XF00D5
        RTS
 XF00D5 =*
 XG00D4 =*
        LDA #EVERIF
 XF00D3 =*
 XG00D2 =*
        JSR AGAIN
        JMP XL00D1
 XE00D0 =*
 STORE  JSR LOCATE
        LDA BEFORE
        CMP #$00
        BEQ XF00D7
        CLC
        ADC PAGES
        CMP #$0D
        BCC XF00D9
        JMP MISFIT
 XF00D9 =*
 XG00D8 =*
 XF00D7 =*
 XG00D6 =*
        LDA LENGTH
        JSR GAP
        JSR PENON
        LDA LENGTH
        JSR GAP
        LDX #SECTMK
        JSR PUTBYT
        LDX SECTOR
        JSR PUTBYT
        LDX PAGES
        STX COUNT
        JSR PUTBYT
 STORE1 LDA (ADDR),Y
        TAX
        JSR PUTBYT
        INY
        BEQ XF00DB
        JMP STORE1
 XF00DB =*
 XG00DA =*
        INC ADDR+1
        DEC COUNT
        BEQ XF00DD
        JMP STORE1
 XF00DD =*
 XG00DC =*
        LDX #TAIL1
        JSR PUTBYT
        LDX #TAIL2
        JSR PUTBYT
        LDA PAGES
        JSR GAP
 PENOFF LDA DRIVER
        ORA #$01
        STA DRIVER
        LDX #$05
        JSR TICKS
        ORA #$02
        STA DRIVER
        TXA
        RTS
 PENON  LDA DRIVER
        AND #$FE
        STA DRIVER
        LDX #$02
        JSR TICKS
        AND #$FD
        STA DRIVER
        RTS
 GAP    =*
 XL00DF =*
        LDX #$08
        JSR TICKS
        LDX SENSE
        BMI XF00E1
        RTS
 XF00E1 =*
 XG00E0 =*
        SEC
        SBC #1
        BNE XF00E3
        RTS
 XF00E3 =*
 XG00E2 =*
        JMP XL00DF
 XE00DE =*
 PUTBYT =*
 XL00E5 =*
        LDA DSTAT
        AND #WANTS
        BEQ XF00E7
        STX DDATA
        RTS
 XF00E7 =*
 XG00E6 =*
        JMP XL00E5
 XE00E4 =*
 VERIFY JSR LOCATE
        JSR MARK
        JSR GETBYT
        CMP PAGES
        BEQ XF00E9
        JMP MISFIT
 XF00E9 =*
 XG00E8 =*
        TAX
 VERIF1 LDA DSTAT
        AND #GOTBAD
        CMP #GOTONE
        BNE XF00EB
        LDA DDATA
        CMP (ADDR),Y
        BEQ XF00ED
        JMP GIVEUP
 XF00ED =*
 XG00EC =*
        INY
        BEQ XF00EF
        JMP VERIF1
 XF00EF =*
 XG00EE =*
        INC ADDR+1
        DEX
        BEQ XF00F1
        JMP VERIF1
 XF00F1 =*
 XG00F0 =*
        TXA
        RTS
 XF00EB =*
 XG00EA =*
        AND #GOTONE
        BNE XF00F3
        JMP VERIF1
 XF00F3 =*
 XG00F2 =*
        RTS
 *= $2C3D 
 PEEK   LDY OFFSET
        LDA (CMD),Y
 UPPER  CMP #'a
        BCC XF00F5
        CMP #'z
        BEQ XF00F7
        BCS XF00F8
 XF00F7 =*
        SEC
        SBC #$20
 XF00F8 =*
 XG00F6 =*
 XF00F5 =*
 XG00F4 =*
        RTS
 BLANKS =*
 XL00FA =*
        JSR PEEK
        CMP #$20
        BEQ XF00FC
        RTS
 XF00FC =*
 XG00FB =*
        INC OFFSET
        JMP XL00FA
 XE00F9 =*
 EXPECT STA TEMP
        JSR BLANKS
        INC OFFSET
        CMP TEMP
        BNE XF00FE
        RTS
 XF00FE =*
 XG00FD =*
 SYNTAX LDA #ESYNTX
        JMP FAIL
 HEXNUM JSR BLANKS
        LDX #$00
        STX NUMBER
        STX NUMBER+1
 XL0100 =*
        JSR PEEK
        SEC
        SBC #'0
        CMP #$0A
        BCC XF0102
        SEC
        SBC #$11
        CMP #$06
        BCC XF0104
        JMP XE00FF
 XF0104 =*
 XG0103 =*
        CLC
        ADC #$0A
 XF0102 =*
 XG0101 =*
        LDY #$04
 HEXNU1 =*
       ASL NUMBER
        ROL NUMBER+1 
        DEY
        BEQ XF0106
        JMP HEXNU1
 XF0106 =*
 XG0105 =*
        ORA NUMBER
        STA NUMBER
        INC OFFSET
        INX
        JMP XL0100
 XE00FF =*
        DEX
        CPX #$04
        BCC XF0108
        JMP SYNTAX
 XF0108 =*
 XG0107 =*
        RTS
 HEXBYT JSR HEXNUM
        LDA NUMBER+1
        CMP #$00
        BEQ XF010A
        JMP SYNTAX
 XF010A =*
 XG0109 =*
        LDA NUMBER
        RTS
 HEXADR JSR HEXNUM
        LDA NUMBER
        STA ADDR
        LDA NUMBER+1
        STA ADDR+1
        RTS
 PLACE  JSR HEXBYT
        STA WANTED
        JSR COMMA
        JSR HEXBYT
        STA SECTOR
        RTS
 COMMA  LDA #',
        JMP EXPECT
 *= $2CE6 
 NEWLIN LDA #CR
        JSR OUTPUT
        LDA #LF
        JMP OUTPUT
 PRINT  =*
       PLA
        STA TEXT
        PLA
        STA TEXT+1 
 XL010C =*
        INC TEXT
        BNE XF010E
        INC TEXT+1
 XF010E =*
 XG010D =*
        STY HOLDY
        LDY #$00
        LDA (TEXT),Y
        LDY HOLDY
        CMP #$00
        BNE XF0110
        JMP XE010B
 XF0110 =*
 XG010F =*
        JSR OUTPUT
        JMP XL010C
 XE010B =*
       LDA TEXT+1
        PHA
        LDA TEXT
        PHA 
        RTS
 PUTHEX =*
       PHA
        LSR A
        LSR A
        LSR A
        LSR A 
        JSR PUTDIG
       PLA 
 PUTDIG AND #$0F
        CMP #$0A
        BCC XF0112
        CLC
        ADC #$07
 XF0112 =*
 XG0111 =*
        CLC
        ADC #'0
        JMP OUTPUT
 *= $2D76 
 PAIR   STA TEMP
        LDA #$20
        JSR OUTPUT
        LDA TEMP
        JSR PUTHEX
        LDA #'-
        JSR OUTPUT
        TYA
        JSR PUTHEX
        JMP NEWLIN
 *= $2DA9 
 LOOKUP JSR BLANKS
        CMP #'A
        BCS XF0114
        LDA #TOPTRK
        STA LASTTK
        JMP HEXBYT
 XF0114 =*
 XG0113 =*
        LDX #$00
 XL0116 =*
        JSR PEEK
        CMP #$20
        BEQ XF0118
        BCC XF0118
        INC OFFSET
        JMP XG0117
 XF0118 =*
        LDA #$20
 XG0117 =*
        STA NAME,X
        INX
        CPX #$06
        BNE XF011A
        JMP XE0115
 XF011A =*
 XG0119 =*
        JMP XL0116
 XE0115 =*
        JSR REWIND
 XL011C =*
        JSR NEXTEN
        BCC XF011E
        LDA #EFILE
        JMP FAIL
 XF011E =*
 XG011D =*
        LDY #$00
 XL0120 =*
        LDA DIR,X
        JSR UPPER
        CMP NAME,Y
        BEQ XF0122
        JMP XE011F
 XF0122 =*
 XG0121 =*
        INX
        INY
        CPY #$06
        BNE XF0124
        INX
        LDA DIR,X
        STA LASTTK
        DEX
        LDA DIR,X
        RTS
 XF0124 =*
 XG0123 =*
        JMP XL0120
 XE011F =*
        JMP XL011C
 XE011B =*
 REWIND LDA #$00
        STA DIRSEC
        LDA #$F8
        STA ENTRY
        RTS
 NEXTEN CLC
        LDA ENTRY
        ADC #$08
        STA ENTRY
        BNE XF0126
        INC DIRSEC
        LDA DIRSEC
        CMP #$03
        BCC XF0128
        RTS
 XF0128 =*
 XG0127 =*
        LDA #DIRTRK
        JSR ENGAGE
        LDA DIRSEC
        STA SECTOR
        LDA #$01
        STA ROOM
        LDA #DIRPAG*$100/$100
        STA ADDR
        LDA #DIRPAG/$100
        STA ADDR+1
        JSR READIN
        JSR UNLOAD
 XF0126 =*
 XG0125 =*
        LDX ENTRY
        CPX #$FF
        RTS
 LIST   JSR REWIND
 XL012A =*
        JSR NEXTEN
        BCC XF012C
        RTS
 XF012C =*
 XG012B =*
        LDA DIR,X
        CMP #'#
        BEQ XF012E
        BCC XF012E
        LDY #$06
 XL0130 =*
        LDA DIR,X
        JSR OUTPUT
        INX
        DEY
        BNE XF0132
        JMP XE012F
 XF0132 =*
 XG0131 =*
        JMP XL0130
 XE012F =*
        LDA DIR,X
        INX
        LDY DIR,X
        JSR PAIR
 XF012E =*
 XG012D =*
        JMP XL012A
 XE0129 =*
 DODIR  CMP #CR
        BNE XF0134
        JMP LIST
 XF0134 =*
 XG0133 =*
        JSR HEXBYT
        JSR ENGAGE
        JSR PREPAR
 XL0136 =*
        JSR SURVEY
        CMP #ESECT
        BNE XF0138
        JMP XE0135
 XF0138 =*
 XG0137 =*
        JSR AGAIN
        JMP XL0136
 XE0135 =*
        JSR UNLOAD
        LDA COMING
        STA LEFT
        JSR PRINT
       .BYTE 'TRACK ',0 
        LDA TRACK
        JSR PUTHEX
        JSR NEWLIN
 XL013A =*
        INX
        CPX LEFT
        BNE XF013C
        RTS
 XF013C =*
 XG013B =*
        LDY DIR,X
        TXA
        JSR PAIR
        JMP XL013A
 XE0139 =*
 SURVEY JSR LOCATE
 XL013E =*
        JSR PASS
        LDX COMING
        DEX
        LDA LENGTH
        STA DIR,X
        JMP XL013E
 XE013D =*
 OBEY   LDA #$00
        STA OFFSET
        JSR BLANKS
        CMP #CR
        BNE XF0140
        RTS
 XF0140 =*
 XG013F =*
        STA TEMP
        INC OFFSET
        LDX #$00
 XL0142 =*
        LDA VERBS,X
        BNE XF0144
        JMP SYNTAX
 XF0144 =*
 XG0143 =*
        INX
        CMP TEMP
        BNE XF0146
        JSR PEEK
        CMP VERBS,X
        BNE XF0148
        JMP XE0141
 XF0148 =*
 XG0147 =*
 XF0146 =*
 XG0145 =*
        INX
        JMP XL0142
 XE0141 =*
 XL014A =*
        INC OFFSET
        JSR PEEK
        CMP #$20
        BEQ XF014C
        BCS XF014D
 XF014C =*
        JMP XE0149
 XF014D =*
 XG014B =*
        JMP XL014A
 XE0149 =*
       LDA DOERS-1,X
        STA NUMBER
        LDA DOERS,X
        STA NUMBER+1 
        JSR BLANKS
 JUMP   =*
       JMP (NUMBER)
DOERS   .WORD DOCALL,DODIR,DOGO,HOME,DOINIT,DOIO
        .WORD DOLOAD,DOMEM,DOPUT,DOSAVE,DOSEL,DOXQT 
 DOCALL JSR HEXADR
        LDA #'=
        JSR EXPECT
        JSR PLACE
        LDA WANTED
        JSR SEEK
        JMP GETSEC
 DOSAVE JSR PLACE
        LDA #'=
        JSR EXPECT
        JSR HEXADR
        LDA #'/
        JSR EXPECT
        JSR HEXBYT
        STA PAGES
        LDA WANTED
        JSR SEEK
        JMP PUTSEC
 DOGO   JSR HEXNUM
        JMP JUMP
 DOIO   CMP #',
        BNE XF014F
        LDA INDEV
        JMP XG014E
 XF014F =*
        JSR HEXBYT
 XG014E =*
        STA WANTED
        JSR BLANKS
        CMP #CR
        BEQ XF0151
        JSR COMMA
        JSR HEXBYT
        STA OUTDEV
 XF0151 =*
 XG0150 =*
        LDA WANTED
        STA INDEV
        RTS
 DOMEM  JSR HEXADR
        JSR COMMA
        JSR HEXNUM
        LDA ADDR
        STA MEMIN
        LDA ADDR+1
        STA MEMIN+1
        LDA NUMBER
        STA MEMOUT
        LDA NUMBER+1
        STA MEMOUT+1
        RTS
 DOSEL  SEC
        SBC #'A
        CMP #$04
        BCC XF0153
        JMP SYNTAX
 XF0153 =*
 XG0152 =*
        CLC
        ADC #1
        JSR PICK
        JMP HOME
 DOXQT  JSR DOLOAD
        JMP WORKGO
 DOLOAD JSR OPEN
        JSR READ
        JSR EXTENT
 XL0155 =*
        DEC LEFT
        BNE XF0157
        JMP UNLOAD
 XF0157 =*
 XG0156 =*
        JSR ONWARD
        JSR READ
        JMP XL0155
 XE0154 =*
 DOPUT  JSR OPEN
        JSR EXTENT
        LDY TRACK
        LDA #$00
 XL0159 =*
        CLC
        ADC #$0B
        STA TEMP
        BCC XF015B
        JMP TOOBIG
 XF015B =*
 XG015A =*
        DEX
        BNE XF015D
        JMP XE0158
 XF015D =*
 XG015C =*
        TYA
        JSR FOLLOW
        TAY
        LDA TEMP
        JMP XL0159
 XE0158 =*
        SEC
        LDA FEND+1
        SBC FSTART+1
        TAX
        SEC
        LDA FEND
        SBC FSTART
        BCS XF015F
        DEX
 XF015F =*
 XG015E =*
        CMP #$FC
        BCC XF0161
        INX
 XF0161 =*
 XG0160 =*
        LDA #$0B
        STA PAGES
        CPX TEMP
        BCC XF0163
        INC PAGES
        CLC
        LDA TEMP
        ADC LEFT
        STA TEMP
        BCC XF0165
        JMP TOOBIG
 XF0165 =*
 XG0164 =*
 XF0163 =*
 XG0162 =*
        JSR SPACE
        CPX TEMP
        BCS XF0167
        JMP TOOBIG
 XF0167 =*
 XG0166 =*
 XL0169 =*
        JSR WRITE
        DEC LEFT
        BNE XF016B
        JMP UNLOAD
 XF016B =*
 XG016A =*
        JSR ONWARD
        JMP XL0169
 XE0168 =*
 OPEN   JSR LOOKUP
        JSR ENGAGE
        LDA #WORK*$100/$100
        STA ADDR
        LDA #WORK/$100
        STA ADDR+1
        RTS
 *= $2942 
 EXTENT LDX FTRKS
        STX LEFT
        BEQ XF016D
        RTS
 XF016D =*
 XG016C =*
 TOOBIG LDA #ELENG
        JMP FAIL
 ONWARD LDA TRACK
        JSR FOLLOW
        JMP SEEK
 FOLLOW CMP LASTTK
        BCS XF016F
        JMP PLUS1
 XF016F =*
 XG016E =*
 BEYOND LDA #EEND
        JMP FAIL
        JMP $2A51
        .END
