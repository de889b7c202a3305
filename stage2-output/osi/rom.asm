        *= $FD00
        JMP XS0000
 XM0000 .BYTE 00
 AWHILE = $60
 LF     = $0A
 CR     = $0D
 SYSTEM = $2200
 GOTONE = $01
 WANTS  = $02
 SREADY = $01
 SZERO  = $02
 IDLE   = $FF
 INWARD = $FB
 LOADED = $7F
 SENSE  = $C000
 SENSEC = $C001
 DRIVER = $C002
 DRIVEC = $C003
 DSTAT  = $C010
 DDATA  = $C011
 CSTAT  = $FC00
 CDATA  = $FC01
 LEVEL  = $FA
 STEPS  = $FF
 TIMER  = $FB
 ADDR   = $FD
 TEXTS  =*
        .BYTE 'NO DISK IN DRIVE A'
        .BYTE $0
        .BYTE 'NO BOOT TRACK IN DRIVE A'
        .BYTE $0
        .BYTE '. PRESS RETURN TO TRY AGAIN.'
        .BYTE CR
        .BYTE LF
        .BYTE $0
 NODISK = $00
 NOBOOT = $13
 ADVICE = $2C
 *= $FF00 
 XS0000 =*
 RESET  LDX #$FF
       TXS
        CLD 
        LDA #$03
        STA CSTAT
        LDA #$11
        STA CSTAT
        LDX #$00
        LDY #$04
        STX SENSEC
        STX SENSE
        STY SENSEC
        STY DRIVEC
        LDA #IDLE
        STA DRIVER
        STX DRIVEC
        LDA #$FF
        STA DRIVER
        STY DRIVEC
        LDA SENSE
        AND #SREADY
        BEQ XF0002
        JMP EMPTY
 XF0002 =*
 XG0001 =*
        LDA #INWARD
        JSR STEP
        LDA #$50
        STA STEPS
 XL0004 =*
        LDA SENSE
        AND #SZERO
        BNE XF0006
        JMP XE0003
 XF0006 =*
 XG0005 =*
        LDA #IDLE
        JSR STEP
        DEC STEPS
        BNE XF0008
        JMP BLANK
 XF0008 =*
 XG0007 =*
        JMP XL0004
 XE0003 =*
        LDA #LOADED
        STA DRIVER
        JSR PAUSE
        JSR PAUSE
        LDA #$00
        JSR AWAIT
        LDA #$80
        JSR AWAIT
        LDA #$03
        STA DSTAT
        LDA #$58
        STA DSTAT
        JSR GETBYT
        STA ADDR+1
        SEC
        SBC #$02
        CMP #$21
        BCC XF000A
        JMP BLANK
 XF000A =*
 XG0009 =*
        JSR GETBYT
        STA ADDR
        JSR GETBYT
        TAX
 NEXT   JSR GETBYT
        STA (ADDR),Y
        INY
        BEQ XF000C
        JMP NEXT
 XF000C =*
 XG000B =*
        INC ADDR+1
        DEX
        BEQ XF000E
        JMP NEXT
 XF000E =*
 XG000D =*
        LDA #IDLE
        STA DRIVER
        JMP SYSTEM
 AWAIT  STA LEVEL
        LDA #AWHILE
        STA TIMER+1
 XL0010 =*
        LDA SENSE
        EOR LEVEL
        BMI XF0012
        RTS
 XF0012 =*
 XG0011 =*
        DEC TIMER
        BNE XF0014
        DEC TIMER+1
 XF0014 =*
 XG0013 =*
        BNE XF0016
        JMP XE000F
 XF0016 =*
 XG0015 =*
        JMP XL0010
 XE000F =*
 EMPTY  LDX #NODISK
        JMP REFUSE
 *= $FFFA
        .WORD $0130,RESET,$01C0 
 *= $FE00 
        LDA CSTAT
        JSR GETKEY
        JMP PUTCH
 *= $FE0B 
 PUTCH  =*
       PHA 
 XL0018 =*
        LDA CSTAT
        AND #WANTS
        BEQ XF001A
        JMP XE0017
 XF001A =*
 XG0019 =*
        JMP XL0018
 XE0017 =*
       PLA 
        STA CDATA
        RTS
 GETKEY =*
 XL001C =*
        LDA CSTAT
        AND #GOTONE
        BEQ XF001E
        LDA CDATA
        AND #$7F
        RTS
 XF001E =*
 XG001D =*
        JMP XL001C
 XE001B =*
 GETBYT LDA DSTAT
        AND #GOTONE
        BEQ XF0020
        LDA DDATA
        RTS
 XF0020 =*
 XG001F =*
        DEC TIMER
        BNE XF0022
        DEC TIMER+1
 XF0022 =*
 XG0021 =*
        BEQ XF0024
        LDA SENSE
        BPL XF0026
        JMP GETBYT
 XF0026 =*
 XG0025 =*
 XF0024 =*
 XG0023 =*
 BLANK  LDX #NOBOOT
 REFUSE LDA #IDLE
        STA DRIVER
        JSR SAY
        LDX #ADVICE
        JSR SAY
 XL0028 =*
        JSR GETKEY
        CMP #CR
        BNE XF002A
        JMP RESET
 XF002A =*
 XG0029 =*
        JMP XL0028
 XE0027 =*
 SAY    =*
 XL002C =*
        LDA TEXTS,X
        BNE XF002E
        RTS
 XF002E =*
 XG002D =*
        JSR PUTCH
        INX
        JMP XL002C
 XE002B =*
 STEP   STA DRIVER
        JSR MOMENT
        AND #$F7
        STA DRIVER
        JSR MOMENT
        ORA #$08
        STA DRIVER
 PAUSE  LDX #$0C
        LDY #$00
 XL0030 =*
        DEY
        BNE XF0032
        DEX
        BNE XF0034
        JMP XE002F
 XF0034 =*
 XG0033 =*
 XF0032 =*
 XG0031 =*
        JMP XL0030
 XE002F =*
 MOMENT RTS
        JMP $2A51
        .END
