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
 *= $22E4 
 AUTO   =*
        .BYTE 'XQT AUTO'
        .BYTE CR
 AUTONM = $4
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
        LDA #DOS*$100/$100
        LDY #DOS/$100
        JSR ONERR
        LDX #$00
 XL0006 =*
        LDA AUTO,X
        STA LINE,X
        INX
        CMP #CR
        BNE XF0008
        JMP XE0005
 XF0008 =*
 XG0007 =*
        JMP XL0006
 XE0005 =*
        LDA #LINEAT*$100/$100
        STA CMD
        LDA #LINEAT/$100
        STA CMD+1
        LDA #AUTONM
        STA OFFSET
        JSR SEARCH
        BCS XF000A
        JMP RUNLIN
 XF000A =*
 XG0009 =*
        JSR PRINT
       .BYTE CR,LF,'HOPSTRAP DOS',0 
        JMP DOS
 *= REBOOT 
 XL000C =*
        JSR RECEIV
        CMP #CR
        BNE XF000E
        JMP $2200
 XF000E =*
 XG000D =*
        JMP XL000C
 XE000B =*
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
 XL0010 =*
        JSR RECEIV
        CMP #'[
        BNE XC0012
        LDA #SCRIPT*$100/$100
        STA MEMOUT
        LDA #SCRIPT/$100
        STA MEMOUT+1
        LDA OUTDEV
        ORA #DMEM
        STA OUTDEV
        JMP XD0011
 XC0012 =*
        CMP #CTRLX
        BNE XC0013
        LDA #SCRIPT*$100/$100
        STA MEMIN
        LDA #SCRIPT/$100
        STA MEMIN+1
        LDA #DMEM
        STA INDEV
        JMP XD0011
 XC0013 =*
        CMP #CTRLP
        BNE XC0014
        LDA OUTDEV
        EOR #DPRINT
        STA OUTDEV
        JMP XD0011
 XC0014 =*
        CMP #']
        BNE XC0015
        JSR SEND
        LDA OUTDEV
        AND #$EF
        STA OUTDEV
        LDA #DCONS
        STA INDEV
        JMP XE000F
        JMP XD0011
 XC0015 =*
        JMP XE000F
 XD0011 =*
        JMP XL0010
 XE000F =*
        JMP DONE
 RECEIV LDA INDEV
        AND #$31
        CMP #DBUF1
        BNE XF0017
        JMP GET1
 XF0017 =*
 XG0016 =*
        CMP #$00
        BNE XF0019
        LDA INDEV
        AND #DBUF2
        BEQ XF001B
        JMP GET2
 XF001B =*
 XG001A =*
 XF0019 =*
 XG0018 =*
        AND #$11
        CMP #DMEM
        BNE XF001D
        JMP GETMEM
 XF001D =*
 XG001C =*
 XL001F =*
        LDA CSTAT
        AND #GOTONE
        BEQ XF0021
        JMP XE001E
 XF0021 =*
 XG0020 =*
        JMP XL001F
 XE001E =*
        LDA CDATA
        AND #$7F
 GOT    STA CHAR
        LDX HOLDX
        LDY HOLDY
        AND #$7F
        RTS
 SEND   LDA OUTDEV
        AND #DCONS
        BEQ XF0023
 XL0025 =*
        LDA CSTAT
        AND #WANTS
        BEQ XF0027
        JMP XE0024
 XF0027 =*
 XG0026 =*
        JMP XL0025
 XE0024 =*
        LDA CHAR
        STA CDATA
 XF0023 =*
 XG0022 =*
        LDA OUTDEV
        AND #DMEM
        BEQ XF0029
        LDA CHAR
        JSR PUTMEM
 XF0029 =*
 XG0028 =*
        LDA CHAR
        CMP #LF
        BEQ XF002B
        LDA OUTDEV
        AND #DBUF1
        BEQ XF002D
        JSR PUT1
 XF002D =*
 XG002C =*
        LDA OUTDEV
        AND #DBUF2
        BEQ XF002F
        JSR PUT2
 XF002F =*
 XG002E =*
 XF002B =*
 XG002A =*
 DONE   LDA CHAR
        AND #$7F
        RTS
 GET1   LDA IN1
        CMP END1
        BNE XF0031
        LDA IN1+1
        CMP END1+1
        BNE XF0033
        JSR TURN1
 XF0033 =*
 XG0032 =*
 XF0031 =*
 XG0030 =*
        JMP TAKE1
 GET2   LDA IN2
        CMP END2
        BNE XF0035
        LDA IN2+1
        CMP END2+1
        BNE XF0037
        JSR TURN2
 XF0037 =*
 XG0036 =*
 XF0035 =*
 XG0034 =*
        JMP TAKE2
 PUT1   LDA OUT1
        CMP END1
        BNE XF0039
        LDA OUT1+1
        CMP END1+1
        BNE XF003B
        JSR TURN1
 XF003B =*
 XG003A =*
 XF0039 =*
 XG0038 =*
        LDA #$01
        STA DIRTY1
        LDA CHAR
        JMP GIVE1
 PUT2   LDA OUT2
        CMP END2
        BNE XF003D
        LDA OUT2+1
        CMP END2+1
        BNE XF003F
        JSR TURN2
 XF003F =*
 XG003E =*
 XF003D =*
 XG003C =*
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
        BNE XF0041
        INC MEMOUT+1
 XF0041 =*
 XG0040 =*
        RTS
 NEXTIN INC MEMIN
        BNE XF0043
        INC MEMIN+1
 XF0043 =*
 XG0042 =*
        JMP GOT
 *= $23AB
TAKE1   LDA $317E 
        INC IN1
        BNE XF0045
        INC IN1+1
 XF0045 =*
 XG0044 =*
        JMP GOT
 *= $23C2
GIVE1   STA $317E 
        INC OUT1
        BNE XF0047
        INC OUT1+1
 XF0047 =*
 XG0046 =*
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
        BNE XF0049
        INC IN2+1
 XF0049 =*
 XG0048 =*
        JMP GOT
 *= $2415
GIVE2   STA $3D7E 
        INC OUT2
        BNE XF004B
        INC OUT2+1
 XF004B =*
 XG004A =*
        RTS
 *= $296A 
 TURN   STX BUFFER
        LDA BDIRTY,X
        CMP #$00
        BEQ XF004D
        LDA #$00
        STA BDIRTY,X
        JSR AIM
        LDA ROOM
        STA PAGES
        JSR WRITE
 XF004D =*
 XG004C =*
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
        BCS XF004F
        JMP BEYOND
 XF004F =*
 XG004E =*
        LDA BTRACK,X
        JMP ENGAGE
 *= $2666 
 HOME   JSR READY
        JSR STEPIN
        LDA #$50
        STA COUNT
 XL0051 =*
        LDA SENSE
        AND #SZERO
        BNE XF0053
        STA TRACK
        JMP SETTLE
 XF0053 =*
 XG0052 =*
        JSR STEPUT
        DEC COUNT
        BNE XF0055
        LDA #EZERO
        JMP FAIL
 XF0055 =*
 XG0054 =*
        JMP XL0051
 XE0050 =*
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
        BEQ XF0057
        BCC XF0057
        JMP NOTRAK
 XF0057 =*
 XG0056 =*
        AND #$0F
        CMP #$0A
        BCC XF0059
        JMP NOTRAK
 XF0059 =*
 XG0058 =*
        JSR READY
        LDA TRACK
        CMP #NOWHER
        BNE XF005B
        JSR HOME
 XF005B =*
 XG005A =*
        LDA TRACK
        CMP GOAL
        BNE XF005D
        JMP AMPERE
 XF005D =*
 XG005C =*
 XL005F =*
        LDA TRACK
        CMP GOAL
        BNE XF0061
        JMP XE005E
        JMP XG0060
 XF0061 =*
        BCS XF0062
        JSR STEPIN
        LDA #$01
        JMP XG0060
 XF0062 =*
        JSR STEPUT
        LDA #$99
 XG0060 =*
       SED 
        CLC
        ADC TRACK
        STA TRACK
       CLD 
        JMP XL005F
 XE005E =*
 SETTLE LDA DRIVER
        BMI XF0064
        LDX #$72
        JSR TICKS
 XF0064 =*
 XG0063 =*
 AMPERE LDA DRIVER
        ORA #$40
        LDY TRACK
        CPY #$43
        BCC XF0066
        AND #$BF
 XF0066 =*
 XG0065 =*
        STA DRIVER
        LDY #$00
        RTS
 NOTRAK LDA #ETRACK
        JMP FAIL
 READY  JSR ABSENT
        BNE XF0068
        RTS
 XF0068 =*
 XG0067 =*
 UNREDY LDA #EREADY
        JMP FAIL
 ABSENT LDA DRIVE
        AND #$01
        BNE XF006A
        LDA #$10
 XF006A =*
 XG0069 =*
        AND SENSE
        RTS
 *= $2764 
 ENGAGE JSR SEEK
        LDA #$01
        STA SECTOR
 LOADHD LDA DRIVER
        BPL XF006C
        AND #$7F
        STA DRIVER
        LDX #$BF
        JSR TICKS
        LDX #$BF
        JSR TICKS
 XF006C =*
 XG006B =*
        JMP CLEAR
 UNLOAD LDA DRIVER
        ORA #$83
        STA DRIVER
 CLEAR  LDX #$00
        LDY #$00
        RTS
 TICKS  =*
 XL006E =*
        LDY #$0C
 XL0070 =*
        DEY
        BNE XF0072
        JMP XE006F
 XF0072 =*
 XG0071 =*
        JMP XL0070
 XE006F =*
        DEX
        BNE XF0074
        RTS
 XF0074 =*
 XG0073 =*
        JMP XL006E
 XE006D =*
 INDEX  JSR READY
        JSR HOLE
 XL0076 =*
        LDA SENSE
        BPL XF0078
        JMP XE0075
 XF0078 =*
 XG0077 =*
        JMP XL0076
 XE0075 =*
        LDA #$03
        STA DSTAT
        LDA #$58
        STA DSTAT
        RTS
 HOLE   =*
 XL007A =*
        LDA SENSE
        BMI XF007C
        RTS
 XF007C =*
 XG007B =*
        JMP XL007A
 XE0079 =*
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
        BCC XF007E
        JMP UNREDY
 XF007E =*
 XG007D =*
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
 XL0080 =*
        JSR FETCH
        CMP #$00
        BNE XF0082
        RTS
 XF0082 =*
 XG0081 =*
        JSR AGAIN
        JMP XL0080
 XE007F =*
 SPACE  SEC
        LDA HIMEM
        SBC ADDR+1
        TAX
        BCS XF0084
        LDX #$00
        JMP XG0083
 XF0084 =*
        LDA ADDR
        CMP #$00
        BNE XF0085
        INX
 XF0085 =*
 XG0083 =*
        STX ROOM
        RTS
 PREPAR LDA #$06
        STA TRIES
        LDA ADDR+1
        STA PAGE1
        RTS
 AGAIN  DEC TRIES
        BNE XF0087
        JMP FAIL
 XF0087 =*
 XG0086 =*
        LDX PAGE1
        STX ADDR+1
        CMP #ESEEK
        BEQ XF0089
        LDA TRIES
        CMP #$03
        BEQ XF008B
        RTS
 XF008B =*
 XG008A =*
 XF0089 =*
 XG0088 =*
        LDA TRACK
        STA GOAL
        JSR HOME
        LDA GOAL
        JMP SEEK
 FETCH  JSR LOCATE
        JSR MARK
        JSR GETBYT
        TAX
        BNE XF008D
        JMP MISFIT
 XF008D =*
 XG008C =*
        CPX ROOM
        BEQ XF008F
        BCC XF008F
        JMP MISFIT
 XF008F =*
 XG008E =*
        STX PAGES
 FETCH1 LDA DSTAT
        AND #GOTBAD
        CMP #GOTONE
        BNE XF0091
        LDA DDATA
        STA (ADDR),Y
        INY
        BEQ XF0093
        JMP FETCH1
 XF0093 =*
 XG0092 =*
        INC ADDR+1
        DEX
        BEQ XF0095
        JMP FETCH1
 XF0095 =*
 XG0094 =*
 FETCH2 LDA DSTAT
        AND #GOTONE
        BNE XF0097
        JMP FETCH2
 XF0097 =*
 XG0096 =*
        LDA DDATA
        CMP #TAIL1
        BNE XF0099
        TXA
        RTS
 XF0099 =*
 XG0098 =*
        JMP XG0090
 XF0091 =*
        AND #GOTONE
        BNE XF009B
        JMP FETCH1
 XF009B =*
 XG009A =*
 XG0090 =*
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
 XL009D =*
        JSR GETBYT
 LOCAT1 CMP #HEAD1
        BNE XF009F
        JSR GETBYT
        CMP #HEAD2
        BNE XF00A1
        JMP XE009C
 XF00A1 =*
 XG00A0 =*
        JMP LOCAT1
 XF009F =*
 XG009E =*
        JMP XL009D
 XE009C =*
        JSR GETBYT
        CMP TRACK
        BEQ XF00A3
        LDA #ESEEK
        STA FAULT
        JMP GIVEUP
 XF00A3 =*
 XG00A2 =*
        JSR GETBYT
        LDA #ESECT
        STA FAULT
 XL00A5 =*
        LDA COMING
        CMP SECTOR
        BNE XF00A7
        RTS
 XF00A7 =*
 XG00A6 =*
        JSR PASS
        JMP XL00A5
 XE00A4 =*
 PASS   JSR MARK
        JSR GETBYT
        STA LENGTH
        TAX
 PASS1  JSR GETBYT
        INY
        BEQ XF00A9
        JMP PASS1
 XF00A9 =*
 XG00A8 =*
        DEX
        BEQ XF00AB
        JMP PASS1
 XF00AB =*
 XG00AA =*
        CLC
        LDA BEFORE
        ADC LENGTH
        STA BEFORE
        INC COMING
        RTS
 MARK   JSR GETBYT
 MARK1  CMP #SECTMK
        BEQ XF00AD
        JMP MARK
 XF00AD =*
 XG00AC =*
        JSR GETBYT
        CMP COMING
        BEQ XF00AF
        JMP MARK1
 XF00AF =*
 XG00AE =*
        RTS
 GETBYT LDA DSTAT
        AND #GOTONE
        BEQ XF00B1
        LDA DDATA
        RTS
 XF00B1 =*
 XG00B0 =*
        LDA SENSE
        BPL XF00B3
        JMP GETBYT
 XF00B3 =*
 XG00B2 =*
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
 XL00B5 =*
        LDA WORDS,Y
        BNE XF00B7
        DEX
        BPL XF00B9
        RTS
 XF00B9 =*
 XG00B8 =*
        JMP XG00B6
 XF00B7 =*
        CPX #$00
        BNE XF00BA
        JSR OUTPUT
 XF00BA =*
 XG00B6 =*
        INY
        JMP XL00B5
 XE00B4 =*
 *= $29C9 
 DOINIT CMP #CR
        BNE XF00BC
        JSR PRINT
       .BYTE 'ARE YOU SURE? ',0 
        JSR INPUT
        JSR OUTPUT
        JSR UPPER
        CMP #'Y
        BEQ XF00BE
        RTS
 XF00BE =*
 XG00BD =*
        LDA #$01
        STA WANTED
        LDA #TOPTRK
        JMP XG00BB
 XF00BC =*
        JSR HEXBYT
        STA WANTED
 XG00BB =*
        STA LASTTK
        JSR HOME
        LDA WANTED
        JSR ENGAGE
 XL00C0 =*
        JSR FORMAT
        BEQ XF00C2
        JMP FAIL
 XF00C2 =*
 XG00C1 =*
        LDA TRACK
        CMP LASTTK
        BNE XF00C4
        JMP UNLOAD
 XF00C4 =*
 XG00C3 =*
        JSR ONWARD
        JMP XL00C0
 XE00BF =*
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
 RUNLIN LDA #LINEAT*$100/$100
        STA CMD
        LDA #LINEAT/$100
        STA CMD+1
        JSR OBEY
        JMP DOS
 GETLIN LDX #$00
 XL00C6 =*
        JSR INPUT
        STA LINE,X
        CMP #CR
        BNE XC00C8
        RTS
        JMP XD00C7
 XC00C8 =*
        CMP #CTRLH
        BEQ XC00C9
        CMP #RUBOUT
        BEQ XC00C9
        CMP #'_
        BNE XC00CA
 XC00C9 =*
        CPX #$00
        BEQ XF00CC
        DEX
        JSR PRINT
       .BYTE CTRLH,' ',CTRLH,0 
 XF00CC =*
 XG00CB =*
        JMP XD00C7
 XC00CA =*
        CMP #']
        BNE XC00CD
        JMP XD00C7
 XC00CD =*
        CMP #$20
        BCC XF00CF
        CPX #LINEND
        BCS XF00D1
        JSR OUTPUT
        INX
 XF00D1 =*
 XG00D0 =*
 XF00CF =*
 XG00CE =*
 XD00C7 =*
        JMP XL00C6
 XE00C5 =*
 *= $2AFC 
 PERMIT JSR READY
        LDA SENSE
        AND #SZERO
        BNE XF00D3
        LDA #EZERO
        JMP FAIL
 XF00D3 =*
 XG00D2 =*
        LDA SENSE
        AND #SPROT
        BNE XF00D5
        LDA #EPROT
        JMP FAIL
 XF00D5 =*
 XG00D4 =*
        RTS
 *= $2B1D 
 PUTSEC JSR LOADHD
        JSR WRITE
        JMP UNLOAD
 WRITE  SEC
        LDA PAGES
        SBC #$01
        CMP #$0D
        BCC XF00D7
        LDA #ELENG
        JMP FAIL
 XF00D7 =*
 XG00D6 =*
        JSR PERMIT
        JSR PREPAR
 XL00D9 =*
        JSR STORE
        CMP #$00
        BNE XF00DB
        LDA PAGE1
        STA ADDR+1
        JSR VERIFY
        CMP #$00
        BNE XF00DD
        RTS
 XF00DD =*
 XG00DC =*
        LDA #EVERIF
 XF00DB =*
 XG00DA =*
        JSR AGAIN
        JMP XL00D9
 XE00D8 =*
 STORE  JSR LOCATE
        LDA BEFORE
        CMP #$00
        BEQ XF00DF
        CLC
        ADC PAGES
        CMP #$0D
        BCC XF00E1
        JMP MISFIT
 XF00E1 =*
 XG00E0 =*
 XF00DF =*
 XG00DE =*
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
        BEQ XF00E3
        JMP STORE1
 XF00E3 =*
 XG00E2 =*
        INC ADDR+1
        DEC COUNT
        BEQ XF00E5
        JMP STORE1
 XF00E5 =*
 XG00E4 =*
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
 XL00E7 =*
        LDX #$08
        JSR TICKS
        LDX SENSE
        BMI XF00E9
        RTS
 XF00E9 =*
 XG00E8 =*
        SEC
        SBC #1
        BNE XF00EB
        RTS
 XF00EB =*
 XG00EA =*
        JMP XL00E7
 XE00E6 =*
 PUTBYT =*
 XL00ED =*
        LDA DSTAT
        AND #WANTS
        BEQ XF00EF
        STX DDATA
        RTS
 XF00EF =*
 XG00EE =*
        JMP XL00ED
 XE00EC =*
 VERIFY JSR LOCATE
        JSR MARK
        JSR GETBYT
        CMP PAGES
        BEQ XF00F1
        JMP MISFIT
 XF00F1 =*
 XG00F0 =*
        TAX
 VERIF1 LDA DSTAT
        AND #GOTBAD
        CMP #GOTONE
        BNE XF00F3
        LDA DDATA
        CMP (ADDR),Y
        BEQ XF00F5
        JMP GIVEUP
 XF00F5 =*
 XG00F4 =*
        INY
        BEQ XF00F7
        JMP VERIF1
 XF00F7 =*
 XG00F6 =*
        INC ADDR+1
        DEX
        BEQ XF00F9
        JMP VERIF1
 XF00F9 =*
 XG00F8 =*
        TXA
        RTS
 XF00F3 =*
 XG00F2 =*
        AND #GOTONE
        BNE XF00FB
        JMP VERIF1
 XF00FB =*
 XG00FA =*
        RTS
 *= $2C3D 
 PEEK   LDY OFFSET
        LDA (CMD),Y
 UPPER  CMP #'a
        BCC XF00FD
        CMP #'z
        BEQ XF00FF
        BCS XF0100
 XF00FF =*
        SEC
        SBC #$20
 XF0100 =*
 XG00FE =*
 XF00FD =*
 XG00FC =*
        RTS
 BLANKS =*
 XL0102 =*
        JSR PEEK
        CMP #$20
        BEQ XF0104
        RTS
 XF0104 =*
 XG0103 =*
        INC OFFSET
        JMP XL0102
 XE0101 =*
 EXPECT STA TEMP
        JSR BLANKS
        INC OFFSET
        CMP TEMP
        BNE XF0106
        RTS
 XF0106 =*
 XG0105 =*
 SYNTAX LDA #ESYNTX
        JMP FAIL
 HEXNUM JSR BLANKS
        LDX #$00
        STX NUMBER
        STX NUMBER+1
 XL0108 =*
        JSR PEEK
        SEC
        SBC #'0
        CMP #$0A
        BCC XF010A
        SEC
        SBC #$11
        CMP #$06
        BCC XF010C
        JMP XE0107
 XF010C =*
 XG010B =*
        CLC
        ADC #$0A
 XF010A =*
 XG0109 =*
        LDY #$04
 HEXNU1 =*
       ASL NUMBER
        ROL NUMBER+1 
        DEY
        BEQ XF010E
        JMP HEXNU1
 XF010E =*
 XG010D =*
        ORA NUMBER
        STA NUMBER
        INC OFFSET
        INX
        JMP XL0108
 XE0107 =*
        DEX
        CPX #$04
        BCC XF0110
        JMP SYNTAX
 XF0110 =*
 XG010F =*
        RTS
 HEXBYT JSR HEXNUM
        LDA NUMBER+1
        CMP #$00
        BEQ XF0112
        JMP SYNTAX
 XF0112 =*
 XG0111 =*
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
 XL0114 =*
        INC TEXT
        BNE XF0116
        INC TEXT+1
 XF0116 =*
 XG0115 =*
        STY HOLDY
        LDY #$00
        LDA (TEXT),Y
        LDY HOLDY
        CMP #$00
        BNE XF0118
        JMP XE0113
 XF0118 =*
 XG0117 =*
        JSR OUTPUT
        JMP XL0114
 XE0113 =*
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
        BCC XF011A
        CLC
        ADC #$07
 XF011A =*
 XG0119 =*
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
        BCS XF011C
        LDA #TOPTRK
        STA LASTTK
        JMP HEXBYT
 XF011C =*
 XG011B =*
        JSR SEARCH
        BCC XF011E
        LDA #EFILE
        JMP FAIL
 XF011E =*
 XG011D =*
        RTS
 SEARCH LDX #$00
 XL0120 =*
        JSR PEEK
        CMP #$20
        BEQ XF0122
        BCC XF0122
        INC OFFSET
        JMP XG0121
 XF0122 =*
        LDA #$20
 XG0121 =*
        STA NAME,X
        INX
        CPX #$06
        BNE XF0124
        JMP XE011F
 XF0124 =*
 XG0123 =*
        JMP XL0120
 XE011F =*
        JSR REWIND
 XL0126 =*
        JSR NEXTEN
        BCC XF0128
        RTS
 XF0128 =*
 XG0127 =*
        LDY #$00
 XL012A =*
        LDA DIR,X
        JSR UPPER
        CMP NAME,Y
        BEQ XF012C
        JMP XE0129
 XF012C =*
 XG012B =*
        INX
        INY
        CPY #$06
        BNE XF012E
        INX
        LDA DIR,X
        STA LASTTK
        DEX
        LDA DIR,X
        CPY #$FF
        RTS
 XF012E =*
 XG012D =*
        JMP XL012A
 XE0129 =*
        JMP XL0126
 XE0125 =*
 REWIND LDA #$00
        STA DIRSEC
        LDA #$F8
        STA ENTRY
        RTS
 NEXTEN CLC
        LDA ENTRY
        ADC #$08
        STA ENTRY
        BNE XF0130
        INC DIRSEC
        LDA DIRSEC
        CMP #$03
        BCC XF0132
        RTS
 XF0132 =*
 XG0131 =*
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
 XF0130 =*
 XG012F =*
        LDX ENTRY
        CPX #$FF
        RTS
 LIST   JSR REWIND
 XL0134 =*
        JSR NEXTEN
        BCC XF0136
        RTS
 XF0136 =*
 XG0135 =*
        LDA DIR,X
        CMP #'#
        BEQ XF0138
        BCC XF0138
        LDY #$06
 XL013A =*
        LDA DIR,X
        JSR OUTPUT
        INX
        DEY
        BNE XF013C
        JMP XE0139
 XF013C =*
 XG013B =*
        JMP XL013A
 XE0139 =*
        LDA DIR,X
        INX
        LDY DIR,X
        JSR PAIR
 XF0138 =*
 XG0137 =*
        JMP XL0134
 XE0133 =*
 DODIR  CMP #CR
        BNE XF013E
        JMP LIST
 XF013E =*
 XG013D =*
        JSR HEXBYT
        JSR ENGAGE
        JSR PREPAR
 XL0140 =*
        JSR SURVEY
        CMP #ESECT
        BNE XF0142
        JMP XE013F
 XF0142 =*
 XG0141 =*
        JSR AGAIN
        JMP XL0140
 XE013F =*
        JSR UNLOAD
        LDA COMING
        STA LEFT
        JSR PRINT
       .BYTE 'TRACK ',0 
        LDA TRACK
        JSR PUTHEX
        JSR NEWLIN
 XL0144 =*
        INX
        CPX LEFT
        BNE XF0146
        RTS
 XF0146 =*
 XG0145 =*
        LDY DIR,X
        TXA
        JSR PAIR
        JMP XL0144
 XE0143 =*
 SURVEY JSR LOCATE
 XL0148 =*
        JSR PASS
        LDX COMING
        DEX
        LDA LENGTH
        STA DIR,X
        JMP XL0148
 XE0147 =*
 OBEY   LDA #$00
        STA OFFSET
        JSR BLANKS
        CMP #CR
        BNE XF014A
        RTS
 XF014A =*
 XG0149 =*
        STA TEMP
        INC OFFSET
        LDX #$00
 XL014C =*
        LDA VERBS,X
        BNE XF014E
        JMP SYNTAX
 XF014E =*
 XG014D =*
        INX
        CMP TEMP
        BNE XF0150
        JSR PEEK
        CMP VERBS,X
        BNE XF0152
        JMP XE014B
 XF0152 =*
 XG0151 =*
 XF0150 =*
 XG014F =*
        INX
        JMP XL014C
 XE014B =*
 XL0154 =*
        INC OFFSET
        JSR PEEK
        CMP #$20
        BEQ XF0156
        BCS XF0157
 XF0156 =*
        JMP XE0153
 XF0157 =*
 XG0155 =*
        JMP XL0154
 XE0153 =*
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
        BNE XF0159
        LDA INDEV
        JMP XG0158
 XF0159 =*
        JSR HEXBYT
 XG0158 =*
        STA WANTED
        JSR BLANKS
        CMP #CR
        BEQ XF015B
        JSR COMMA
        JSR HEXBYT
        STA OUTDEV
 XF015B =*
 XG015A =*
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
        BCC XF015D
        JMP SYNTAX
 XF015D =*
 XG015C =*
        CLC
        ADC #1
        JSR PICK
        JMP HOME
 DOXQT  JSR DOLOAD
        JMP WORKGO
 DOLOAD JSR OPEN
        JSR READ
        JSR EXTENT
 XL015F =*
        DEC LEFT
        BNE XF0161
        JMP UNLOAD
 XF0161 =*
 XG0160 =*
        JSR ONWARD
        JSR READ
        JMP XL015F
 XE015E =*
 DOPUT  JSR OPEN
        JSR EXTENT
        LDY TRACK
        LDA #$00
 XL0163 =*
        CLC
        ADC #$0B
        STA TEMP
        BCC XF0165
        JMP TOOBIG
 XF0165 =*
 XG0164 =*
        DEX
        BNE XF0167
        JMP XE0162
 XF0167 =*
 XG0166 =*
        TYA
        JSR FOLLOW
        TAY
        LDA TEMP
        JMP XL0163
 XE0162 =*
        SEC
        LDA FEND+1
        SBC FSTART+1
        TAX
        SEC
        LDA FEND
        SBC FSTART
        BCS XF0169
        DEX
 XF0169 =*
 XG0168 =*
        CMP #$FC
        BCC XF016B
        INX
 XF016B =*
 XG016A =*
        LDA #$0B
        STA PAGES
        CPX TEMP
        BCC XF016D
        INC PAGES
        CLC
        LDA TEMP
        ADC LEFT
        STA TEMP
        BCC XF016F
        JMP TOOBIG
 XF016F =*
 XG016E =*
 XF016D =*
 XG016C =*
        JSR SPACE
        CPX TEMP
        BCS XF0171
        JMP TOOBIG
 XF0171 =*
 XG0170 =*
 XL0173 =*
        JSR WRITE
        DEC LEFT
        BNE XF0175
        JMP UNLOAD
 XF0175 =*
 XG0174 =*
        JSR ONWARD
        JMP XL0173
 XE0172 =*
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
        BEQ XF0177
        RTS
 XF0177 =*
 XG0176 =*
 TOOBIG LDA #ELENG
        JMP FAIL
 ONWARD LDA TRACK
        JSR FOLLOW
        JMP SEEK
 FOLLOW CMP LASTTK
        BCS XF0179
        JMP PLUS1
 XF0179 =*
 XG0178 =*
 BEYOND LDA #EEND
        JMP FAIL
        JMP $2A51
        .END
