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
 AWHILE = $60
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
 TIMER  = $F0
 TEMP   = $E0
 LASTTK = $E5
 WANTED = $E8
 LEFT   = $E9
 DIRSEC = $EA
 ENTRY  = $EB
 BUFFER = $EC
 GOAL   = $EE
 LEVEL  = $EF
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
 UNREDY LDA #NOWHER
        STA TRACK
        LDA #EREADY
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
        JSR PULSE
        BCC XF0076
        JMP UNREDY
 XF0076 =*
 XG0075 =*
        LDA #$03
        STA DSTAT
        LDA #$58
        STA DSTAT
        RTS
 HOLE   LDA #$00
 AWAIT  STA LEVEL
        LDA #AWHILE
        STA TIMER+1
 AWAIT1 LDA SENSE
        EOR LEVEL
        CMP #$80
        BCS XF0078
        RTS
 XF0078 =*
 XG0077 =*
        DEC TIMER
        BNE XF007A
        DEC TIMER+1
 XF007A =*
 XG0079 =*
        BEQ XF007C
        JMP AWAIT1
 XF007C =*
 XG007B =*
        RTS
 PLUS1  =*
       SED 
        CLC
        ADC #1
       CLD 
        RTS
 *= $234F 
 PULSE  JSR HOLE
        BCC XF007E
        RTS
 XF007E =*
 XG007D =*
        LDA #$80
        JMP AWAIT
 *= $2D32 
 PICK   SEC
        SBC #$01
        TAY
        CPY #$04
        BCC XF0080
        JMP UNREDY
 XF0080 =*
 XG007F =*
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
        JMP PROBE
 *= $2A6D 
 PROBE  BCS XF0082
        LDA TRACK
        CMP #NOWHER
        BNE XF0084
        JMP PULSE
 XF0084 =*
 XG0083 =*
 XF0082 =*
 XG0081 =*
        RTS
 *= $2757 
 GETSEC JSR LOADHD
        JSR READ
        JMP UNLOAD
 *= $27E4 
 READ   JSR SPACE
 READIN JSR PREPAR
 XL0086 =*
        JSR FETCH
        CMP #$00
        BNE XF0088
        RTS
 XF0088 =*
 XG0087 =*
        JSR AGAIN
        JMP XL0086
 XE0085 =*
 SPACE  SEC
        LDA HIMEM
        SBC ADDR+1
        TAX
        BCS XF008A
        LDX #$00
        JMP XG0089
 XF008A =*
        LDA ADDR
        CMP #$00
        BNE XF008B
        INX
 XF008B =*
 XG0089 =*
        STX ROOM
        RTS
 PREPAR LDA #$06
        STA TRIES
        LDA ADDR+1
        STA PAGE1
        RTS
 AGAIN  DEC TRIES
        BNE XF008D
        JMP FAIL
 XF008D =*
 XG008C =*
        LDX PAGE1
        STX ADDR+1
        CMP #ESEEK
        BEQ XF008F
        LDA TRIES
        CMP #$03
        BEQ XF0091
        RTS
 XF0091 =*
 XG0090 =*
 XF008F =*
 XG008E =*
        LDA TRACK
        STA GOAL
        JSR HOME
        LDA GOAL
        JMP SEEK
 FETCH  JSR LOCATE
        JSR MARK
        JSR GETBYT
        TAX
        BNE XF0093
        JMP MISFIT
 XF0093 =*
 XG0092 =*
        CPX ROOM
        BEQ XF0095
        BCC XF0095
        JMP MISFIT
 XF0095 =*
 XG0094 =*
        STX PAGES
 FETCH1 LDA DSTAT
        AND #GOTBAD
        CMP #GOTONE
        BNE XF0097
        LDA DDATA
        STA (ADDR),Y
        INY
        BEQ XF0099
        JMP FETCH1
 XF0099 =*
 XG0098 =*
        INC ADDR+1
        DEX
        BEQ XF009B
        JMP FETCH1
 XF009B =*
 XG009A =*
 FETCH2 LDA DSTAT
        AND #GOTONE
        BNE XF009D
        JMP FETCH2
 XF009D =*
 XG009C =*
        LDA DDATA
        CMP #TAIL1
        BNE XF009F
        TXA
        RTS
 XF009F =*
 XG009E =*
        JMP XG0096
 XF0097 =*
        AND #GOTONE
        BNE XF00A1
        JMP FETCH1
 XF00A1 =*
 XG00A0 =*
 XG0096 =*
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
 XL00A3 =*
        JSR GETBYT
 LOCAT1 CMP #HEAD1
        BNE XF00A5
        JSR GETBYT
        CMP #HEAD2
        BNE XF00A7
        JMP XE00A2
 XF00A7 =*
 XG00A6 =*
        JMP LOCAT1
 XF00A5 =*
 XG00A4 =*
        JMP XL00A3
 XE00A2 =*
        JSR GETBYT
        CMP TRACK
        BEQ XF00A9
        LDA #ESEEK
        STA FAULT
        JMP GIVEUP
 XF00A9 =*
 XG00A8 =*
        JSR GETBYT
        LDA #ESECT
        STA FAULT
 XL00AB =*
        LDA COMING
        CMP SECTOR
        BNE XF00AD
        RTS
 XF00AD =*
 XG00AC =*
        JSR PASS
        JMP XL00AB
 XE00AA =*
 PASS   JSR MARK
        JSR GETBYT
        STA LENGTH
        TAX
 PASS1  JSR GETBYT
        INY
        BEQ XF00AF
        JMP PASS1
 XF00AF =*
 XG00AE =*
        DEX
        BEQ XF00B1
        JMP PASS1
 XF00B1 =*
 XG00B0 =*
        CLC
        LDA BEFORE
        ADC LENGTH
        STA BEFORE
        INC COMING
        RTS
 MARK   JSR GETBYT
 MARK1  CMP #SECTMK
        BEQ XF00B3
        JMP MARK
 XF00B3 =*
 XG00B2 =*
        JSR GETBYT
        CMP COMING
        BEQ XF00B5
        JMP MARK1
 XF00B5 =*
 XG00B4 =*
        RTS
 GETBYT LDA DSTAT
        AND #GOTONE
        BEQ XF00B7
        LDA DDATA
        RTS
 XF00B7 =*
 XG00B6 =*
        DEC TIMER
        BNE XF00B9
        DEC TIMER+1
 XF00B9 =*
 XG00B8 =*
        BEQ XF00BB
        LDA SENSE
        BPL XF00BD
        JMP GETBYT
 XF00BD =*
 XG00BC =*
 XF00BB =*
 XG00BA =*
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
 XL00BF =*
        LDA WORDS,Y
        BNE XF00C1
        DEX
        BPL XF00C3
        RTS
 XF00C3 =*
 XG00C2 =*
        JMP XG00C0
 XF00C1 =*
        CPX #$00
        BNE XF00C4
        JSR OUTPUT
 XF00C4 =*
 XG00C0 =*
        INY
        JMP XL00BF
 XE00BE =*
 *= $29C9 
 DOINIT CMP #CR
        BNE XF00C6
        JSR PRINT
       .BYTE 'ARE YOU SURE? ',0 
        JSR INPUT
        JSR OUTPUT
        JSR UPPER
        CMP #'Y
        BEQ XF00C8
        RTS
 XF00C8 =*
 XG00C7 =*
        LDA #$01
        STA WANTED
        LDA #TOPTRK
        JMP XG00C5
 XF00C6 =*
        JSR HEXBYT
        STA WANTED
 XG00C5 =*
        STA LASTTK
        JSR HOME
        LDA WANTED
        JSR ENGAGE
 XL00CA =*
        JSR FORMAT
        BEQ XF00CC
        JMP FAIL
 XF00CC =*
 XG00CB =*
        LDA TRACK
        CMP LASTTK
        BNE XF00CE
        JMP UNLOAD
 XF00CE =*
 XG00CD =*
        JSR ONWARD
        JMP XL00CA
 XE00C9 =*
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
 XL00D0 =*
        JSR INPUT
        STA LINE,X
        CMP #CR
        BNE XC00D2
        RTS
        JMP XD00D1
 XC00D2 =*
        CMP #CTRLH
        BEQ XC00D3
        CMP #RUBOUT
        BEQ XC00D3
        CMP #'_
        BNE XC00D4
 XC00D3 =*
        CPX #$00
        BEQ XF00D6
        DEX
        JSR PRINT
       .BYTE CTRLH,' ',CTRLH,0 
 XF00D6 =*
 XG00D5 =*
        JMP XD00D1
 XC00D4 =*
        CMP #']
        BNE XC00D7
        JMP XD00D1
 XC00D7 =*
        CMP #$20
        BCC XF00D9
        CPX #LINEND
        BCS XF00DB
        JSR OUTPUT
        INX
 XF00DB =*
 XG00DA =*
 XF00D9 =*
 XG00D8 =*
 XD00D1 =*
        JMP XL00D0
 XE00CF =*
 *= $2AFC 
 PERMIT JSR READY
        LDA SENSE
        AND #SZERO
        BNE XF00DD
        LDA #EZERO
        JMP FAIL
 XF00DD =*
 XG00DC =*
        LDA SENSE
        AND #SPROT
        BNE XF00DF
        LDA #EPROT
        JMP FAIL
 XF00DF =*
 XG00DE =*
        RTS
 *= $2B1D 
 PUTSEC JSR LOADHD
        JSR WRITE
        JMP UNLOAD
 WRITE  SEC
        LDA PAGES
        SBC #$01
        CMP #$0D
        BCC XF00E1
        LDA #ELENG
        JMP FAIL
 XF00E1 =*
 XG00E0 =*
        JSR PERMIT
        JSR PREPAR
 XL00E3 =*
        JSR STORE
        CMP #$00
        BNE XF00E5
        LDA PAGE1
        STA ADDR+1
        JSR VERIFY
        CMP #$00
        BNE XF00E7
        RTS
 XF00E7 =*
 XG00E6 =*
        LDA #EVERIF
 XF00E5 =*
 XG00E4 =*
        JSR AGAIN
        JMP XL00E3
 XE00E2 =*
 STORE  JSR LOCATE
        LDA BEFORE
        CMP #$00
        BEQ XF00E9
        CLC
        ADC PAGES
        CMP #$0D
        BCC XF00EB
        JMP MISFIT
 XF00EB =*
 XG00EA =*
 XF00E9 =*
 XG00E8 =*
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
        BEQ XF00ED
        JMP STORE1
 XF00ED =*
 XG00EC =*
        INC ADDR+1
        DEC COUNT
        BEQ XF00EF
        JMP STORE1
 XF00EF =*
 XG00EE =*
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
 XL00F1 =*
        LDX #$08
        JSR TICKS
        LDX SENSE
        BMI XF00F3
        RTS
 XF00F3 =*
 XG00F2 =*
        SEC
        SBC #1
        BNE XF00F5
        RTS
 XF00F5 =*
 XG00F4 =*
        JMP XL00F1
 XE00F0 =*
 PUTBYT =*
 XL00F7 =*
        LDA DSTAT
        AND #WANTS
        BEQ XF00F9
        STX DDATA
        RTS
 XF00F9 =*
 XG00F8 =*
        JMP XL00F7
 XE00F6 =*
 VERIFY JSR LOCATE
        JSR MARK
        JSR GETBYT
        CMP PAGES
        BEQ XF00FB
        JMP MISFIT
 XF00FB =*
 XG00FA =*
        TAX
 VERIF1 LDA DSTAT
        AND #GOTBAD
        CMP #GOTONE
        BNE XF00FD
        LDA DDATA
        CMP (ADDR),Y
        BEQ XF00FF
        JMP GIVEUP
 XF00FF =*
 XG00FE =*
        INY
        BEQ XF0101
        JMP VERIF1
 XF0101 =*
 XG0100 =*
        INC ADDR+1
        DEX
        BEQ XF0103
        JMP VERIF1
 XF0103 =*
 XG0102 =*
        TXA
        RTS
 XF00FD =*
 XG00FC =*
        AND #GOTONE
        BNE XF0105
        JMP VERIF1
 XF0105 =*
 XG0104 =*
        RTS
 *= $2C3D 
 PEEK   LDY OFFSET
        LDA (CMD),Y
 UPPER  CMP #'a
        BCC XF0107
        CMP #'z
        BEQ XF0109
        BCS XF010A
 XF0109 =*
        SEC
        SBC #$20
 XF010A =*
 XG0108 =*
 XF0107 =*
 XG0106 =*
        RTS
 BLANKS =*
 XL010C =*
        JSR PEEK
        CMP #$20
        BEQ XF010E
        RTS
 XF010E =*
 XG010D =*
        INC OFFSET
        JMP XL010C
 XE010B =*
 EXPECT STA TEMP
        JSR BLANKS
        INC OFFSET
        CMP TEMP
        BNE XF0110
        RTS
 XF0110 =*
 XG010F =*
 SYNTAX LDA #ESYNTX
        JMP FAIL
 HEXNUM JSR BLANKS
        LDX #$00
        STX NUMBER
        STX NUMBER+1
 XL0112 =*
        JSR PEEK
        SEC
        SBC #'0
        CMP #$0A
        BCC XF0114
        SEC
        SBC #$11
        CMP #$06
        BCC XF0116
        JMP XE0111
 XF0116 =*
 XG0115 =*
        CLC
        ADC #$0A
 XF0114 =*
 XG0113 =*
        LDY #$04
 HEXNU1 =*
       ASL NUMBER
        ROL NUMBER+1 
        DEY
        BEQ XF0118
        JMP HEXNU1
 XF0118 =*
 XG0117 =*
        ORA NUMBER
        STA NUMBER
        INC OFFSET
        INX
        JMP XL0112
 XE0111 =*
        DEX
        CPX #$04
        BCC XF011A
        JMP SYNTAX
 XF011A =*
 XG0119 =*
        RTS
 HEXBYT JSR HEXNUM
        LDA NUMBER+1
        CMP #$00
        BEQ XF011C
        JMP SYNTAX
 XF011C =*
 XG011B =*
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
 XL011E =*
        INC TEXT
        BNE XF0120
        INC TEXT+1
 XF0120 =*
 XG011F =*
        STY HOLDY
        LDY #$00
        LDA (TEXT),Y
        LDY HOLDY
        CMP #$00
        BNE XF0122
        JMP XE011D
 XF0122 =*
 XG0121 =*
        JSR OUTPUT
        JMP XL011E
 XE011D =*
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
        BCC XF0124
        CLC
        ADC #$07
 XF0124 =*
 XG0123 =*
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
        BCS XF0126
        LDA #TOPTRK
        STA LASTTK
        JMP HEXBYT
 XF0126 =*
 XG0125 =*
        JSR SEARCH
        BCC XF0128
        LDA #EFILE
        JMP FAIL
 XF0128 =*
 XG0127 =*
        RTS
 SEARCH LDX #$00
 XL012A =*
        JSR PEEK
        CMP #$20
        BEQ XF012C
        BCC XF012C
        INC OFFSET
        JMP XG012B
 XF012C =*
        LDA #$20
 XG012B =*
        STA NAME,X
        INX
        CPX #$06
        BNE XF012E
        JMP XE0129
 XF012E =*
 XG012D =*
        JMP XL012A
 XE0129 =*
        JSR REWIND
 XL0130 =*
        JSR NEXTEN
        BCC XF0132
        RTS
 XF0132 =*
 XG0131 =*
        LDY #$00
 XL0134 =*
        LDA DIR,X
        JSR UPPER
        CMP NAME,Y
        BEQ XF0136
        JMP XE0133
 XF0136 =*
 XG0135 =*
        INX
        INY
        CPY #$06
        BNE XF0138
        INX
        LDA DIR,X
        STA LASTTK
        DEX
        LDA DIR,X
        CPY #$FF
        RTS
 XF0138 =*
 XG0137 =*
        JMP XL0134
 XE0133 =*
        JMP XL0130
 XE012F =*
 REWIND LDA #$00
        STA DIRSEC
        LDA #$F8
        STA ENTRY
        RTS
 NEXTEN CLC
        LDA ENTRY
        ADC #$08
        STA ENTRY
        BNE XF013A
        INC DIRSEC
        LDA DIRSEC
        CMP #$03
        BCC XF013C
        RTS
 XF013C =*
 XG013B =*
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
 XF013A =*
 XG0139 =*
        LDX ENTRY
        CPX #$FF
        RTS
 LIST   JSR REWIND
 XL013E =*
        JSR NEXTEN
        BCC XF0140
        RTS
 XF0140 =*
 XG013F =*
        LDA DIR,X
        CMP #'#
        BEQ XF0142
        BCC XF0142
        LDY #$06
 XL0144 =*
        LDA DIR,X
        JSR OUTPUT
        INX
        DEY
        BNE XF0146
        JMP XE0143
 XF0146 =*
 XG0145 =*
        JMP XL0144
 XE0143 =*
        LDA DIR,X
        INX
        LDY DIR,X
        JSR PAIR
 XF0142 =*
 XG0141 =*
        JMP XL013E
 XE013D =*
 DODIR  CMP #CR
        BNE XF0148
        JMP LIST
 XF0148 =*
 XG0147 =*
        JSR HEXBYT
        JSR ENGAGE
        JSR PREPAR
 XL014A =*
        JSR SURVEY
        CMP #ESECT
        BNE XF014C
        JMP XE0149
 XF014C =*
 XG014B =*
        JSR AGAIN
        JMP XL014A
 XE0149 =*
        JSR UNLOAD
        LDA COMING
        STA LEFT
        JSR PRINT
       .BYTE 'TRACK ',0 
        LDA TRACK
        JSR PUTHEX
        JSR NEWLIN
 XL014E =*
        INX
        CPX LEFT
        BNE XF0150
        RTS
 XF0150 =*
 XG014F =*
        LDY DIR,X
        TXA
        JSR PAIR
        JMP XL014E
 XE014D =*
 SURVEY JSR LOCATE
 XL0152 =*
        JSR PASS
        LDX COMING
        DEX
        LDA LENGTH
        STA DIR,X
        JMP XL0152
 XE0151 =*
 OBEY   LDA #$00
        STA OFFSET
        JSR BLANKS
        CMP #CR
        BNE XF0154
        RTS
 XF0154 =*
 XG0153 =*
        STA TEMP
        INC OFFSET
        LDX #$00
 XL0156 =*
        LDA VERBS,X
        BNE XF0158
        JMP SYNTAX
 XF0158 =*
 XG0157 =*
        INX
        CMP TEMP
        BNE XF015A
        JSR PEEK
        CMP VERBS,X
        BNE XF015C
        JMP XE0155
 XF015C =*
 XG015B =*
 XF015A =*
 XG0159 =*
        INX
        JMP XL0156
 XE0155 =*
 XL015E =*
        INC OFFSET
        JSR PEEK
        CMP #$20
        BEQ XF0160
        BCS XF0161
 XF0160 =*
        JMP XE015D
 XF0161 =*
 XG015F =*
        JMP XL015E
 XE015D =*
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
        BNE XF0163
        LDA INDEV
        JMP XG0162
 XF0163 =*
        JSR HEXBYT
 XG0162 =*
        STA WANTED
        JSR BLANKS
        CMP #CR
        BEQ XF0165
        JSR COMMA
        JSR HEXBYT
        STA OUTDEV
 XF0165 =*
 XG0164 =*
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
        BCC XF0167
        JMP SYNTAX
 XF0167 =*
 XG0166 =*
        CLC
        ADC #1
        JSR PICK
        BCC XF0169
        JMP UNREDY
 XF0169 =*
 XG0168 =*
        JMP HOME
 DOXQT  JSR DOLOAD
        JMP WORKGO
 DOLOAD JSR OPEN
        JSR READ
        JSR EXTENT
 XL016B =*
        DEC LEFT
        BNE XF016D
        JMP UNLOAD
 XF016D =*
 XG016C =*
        JSR ONWARD
        JSR READ
        JMP XL016B
 XE016A =*
 DOPUT  JSR OPEN
        JSR EXTENT
        LDY TRACK
        LDA #$00
 XL016F =*
        CLC
        ADC #$0B
        STA TEMP
        BCC XF0171
        JMP TOOBIG
 XF0171 =*
 XG0170 =*
        DEX
        BNE XF0173
        JMP XE016E
 XF0173 =*
 XG0172 =*
        TYA
        JSR FOLLOW
        TAY
        LDA TEMP
        JMP XL016F
 XE016E =*
        SEC
        LDA FEND+1
        SBC FSTART+1
        TAX
        SEC
        LDA FEND
        SBC FSTART
        BCS XF0175
        DEX
 XF0175 =*
 XG0174 =*
        CMP #$FC
        BCC XF0177
        INX
 XF0177 =*
 XG0176 =*
        LDA #$0B
        STA PAGES
        CPX TEMP
        BCC XF0179
        INC PAGES
        CLC
        LDA TEMP
        ADC LEFT
        STA TEMP
        BCC XF017B
        JMP TOOBIG
 XF017B =*
 XG017A =*
 XF0179 =*
 XG0178 =*
        JSR SPACE
        CPX TEMP
        BCS XF017D
        JMP TOOBIG
 XF017D =*
 XG017C =*
 XL017F =*
        JSR WRITE
        DEC LEFT
        BNE XF0181
        JMP UNLOAD
 XF0181 =*
 XG0180 =*
        JSR ONWARD
        JMP XL017F
 XE017E =*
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
        BEQ XF0183
        RTS
 XF0183 =*
 XG0182 =*
 TOOBIG LDA #ELENG
        JMP FAIL
 ONWARD LDA TRACK
        JSR FOLLOW
        JMP SEEK
 FOLLOW CMP LASTTK
        BCS XF0185
        JMP PLUS1
 XF0185 =*
 XG0184 =*
 BEYOND LDA #EEND
        JMP FAIL
        JMP $2A51
        .END
