        *= $FD00
        JMP XS0000
 XM0000 .BYTE 00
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
 STEPS  = $FF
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
        LDX #NODISK
        JMP REFUSE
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
 XL000A =*
        LDA SENSE
        BMI XF000C
        JMP XE0009
 XF000C =*
 XG000B =*
        JMP XL000A
 XE0009 =*
 XL000E =*
        LDA SENSE
        BPL XF0010
        JMP XE000D
 XF0010 =*
 XG000F =*
        JMP XL000E
 XE000D =*
        LDA #$03
        STA DSTAT
        LDA #$58
        STA DSTAT
        JSR GETBYT
        STA ADDR+1
        SEC
        SBC #$02
        CMP #$21
        BCC XF0012
        JMP BLANK
 XF0012 =*
 XG0011 =*
        JSR GETBYT
        STA ADDR
        JSR GETBYT
        TAX
 NEXT   JSR GETBYT
        STA (ADDR),Y
        INY
        BEQ XF0014
        JMP NEXT
 XF0014 =*
 XG0013 =*
        INC ADDR+1
        DEX
        BEQ XF0016
        JMP NEXT
 XF0016 =*
 XG0015 =*
        LDA #IDLE
        STA DRIVER
        JMP SYSTEM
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
        LDA SENSE
        BPL XF0022
        JMP GETBYT
 XF0022 =*
 XG0021 =*
 BLANK  LDX #NOBOOT
 REFUSE LDA #IDLE
        STA DRIVER
        JSR SAY
        LDX #ADVICE
        JSR SAY
 XL0024 =*
        JSR GETKEY
        CMP #CR
        BNE XF0026
        JMP RESET
 XF0026 =*
 XG0025 =*
        JMP XL0024
 XE0023 =*
 SAY    =*
 XL0028 =*
        LDA TEXTS,X
        BNE XF002A
        RTS
 XF002A =*
 XG0029 =*
        JSR PUTCH
        INX
        JMP XL0028
 XE0027 =*
 STEP   STA DRIVER
        JSR MOMENT
        AND #$F7
        STA DRIVER
        JSR MOMENT
        ORA #$08
        STA DRIVER
 PAUSE  LDX #$0C
        LDY #$00
 XL002C =*
        DEY
        BNE XF002E
        DEX
        BNE XF0030
        JMP XE002B
 XF0030 =*
 XG002F =*
 XF002E =*
 XG002D =*
        JMP XL002C
 XE002B =*
 MOMENT RTS
        JMP $2A51
        .END
