; The three boot sectors of a disk from `hop build`. They load the XEX file AUTORUN.SYS from
; a DOS 2 disk with sectors of 128 bytes, and run it. There is no D: afterwards.
;
; The OS calls BOOT and never gets control back. So BASIC does not start, and RESET boots
; the disk again.

DOSVEC  = $0A
RAMTOP  = $6A           ; the pages of RAM
RUNAD   = $02E0
INITAD  = $02E2
MEMLO   = $02E7
DUNIT   = $0301         ; the device control block: the drive,
DCOMND  = $0302         ; the command,
DBUFLO  = $0304         ; the buffer
DAUX1   = $030A         ; and the sector
ICCOM   = $0342         ; the first IOCB, which is open to E:
ICBAL   = $0344
ICBLL   = $0348
BASICF  = $03F8         ; not 0: BASIC stays off
BASIC   = $A000
PORTB   = $D301
KEYGET  = $E424         ; the get-byte vector of K:
DSKINV  = $E453
CIOV    = $E456

TO      = $43           ; where the next byte goes; the OS keeps $43 to $49 for a DOS
LAST    = $45           ; where the segment's last byte goes

SECTOR  = $0880         ; the buffer
LINK    = SECTOR+125    ; the file's number and the next sector, high bits first
COUNT   = SECTOR+127    ; the bytes of the file in this sector
FREE    = SECTOR+128
DIRECT  = 361           ; the first of the directory's eight sectors
EOL     = $9B

        *= $0700
        .BYTE 0,3       ; three sectors,
        .WORD $0700     ; to be loaded here
        .WORD RETURN    ; DOSINI

; Frees the memory above the buffer, and makes HALT the place where a program ends.
BOOT    LDA #FREE*$100/$100
        STA MEMLO
        LDA #FREE/$100
        STA MEMLO+1
        LDA #HALT*$100/$100
        STA DOSVEC
        STA RUNAD
        LDA #HALT/$100
        STA DOSVEC+1
        STA RUNAD+1

; Turn an XL's BASIC off. If that uncovers RAM, open the screen again at its top.
        LDA PORTB
        ORA #2
        STA PORTB
        STA BASICF
        LDA RAMTOP
        CMP #BASIC/$100
        BNE SEARCH
        LDA BASIC
        INC BASIC
        CMP BASIC
        BEQ SEARCH
        LDA #$C0
        STA RAMTOP
        LDA #12         ; close
        JSR EDITOR
        LDA #3          ; open, in the mode that it had
        LDY #ENAME-TEXTS
        JSR EDITOR

; Find the file. X is the place of a directory entry's last letter.
SEARCH  LDA #DIRECT/$100
        LDY PLACE
        CPY #DIRECT+8*$100/$100
        BEQ FAIL
        INC PLACE
        JSR READ
        LDX #15
ENTRY   LDA SECTOR-15,X
        BMI OTHER       ; deleted
        LDY #10
LETTER  LDA SECTOR,X
        CMP NAME,Y
        BNE OTHER
        DEX
        DEY
        BPL LETTER
        LDA SECTOR,X    ; the first sector comes just before the name
        LDY SECTOR-1,X
        JSR START

; segment = [ $FFFF ] first last bytes
SEGMNT  LDA #RETURN*$100/$100
        STA INITAD
        LDA #RETURN/$100
        STA INITAD+1
MARK    JSR BYTE
        STA TO
        JSR BYTE
        STA TO+1
        AND TO
        CMP #$FF
        BEQ MARK
        JSR BYTE
        STA LAST
        JSR BYTE
        STA LAST+1
STORE   JSR BYTE
        LDY #0
        STA (TO),Y
        LDA TO
        CMP LAST
        LDA TO+1
        SBC LAST+1      ; the carry is set after the last byte
        INC TO
        BNE MORE
        INC TO+1
MORE    BCC STORE
        JSR INIT
        JMP SEGMNT

; Goes on to the directory's next entry.
OTHER   TXA
        ORA #15
        CLC
        ADC #16
        TAX
        BPL ENTRY
        BMI SEARCH

; Says that the file is missing or cannot be read.
FAIL    LDA #9          ; put a record
        LDY #SORRY-TEXTS
        JSR EDITOR

; Where a program ends. The screen stays as it is.
HALT    JSR KEY
        JMP HALT

; Waits for a key.
KEY     LDA KEYGET+1    ; a handler is entered by an RTS
        PHA
        LDA KEYGET
        PHA
RETURN  RTS

; Call what the file's segments have put in the two vectors.
INIT    JMP (INITAD)
RUN     JMP (RUNAD)

; Returns the file's next byte. At its end, runs the program instead.
BYTE    LDY PLACE
        CPY COUNT
        BEQ NEXT
        INC PLACE
        LDA SECTOR,Y
        RTS
NEXT    LDA LINK
        AND #3
        LDY LINK+1
        BNE FOLLOW
        TAX
        BNE FOLLOW
        JSR RUN
        JMP HALT
FOLLOW  JSR START
        JMP BYTE

; Reads sector A (high), Y (low). START makes its first byte the next.
START   LDX #0
        STX PLACE
READ    STY DAUX1
        STA DAUX1+1
        LDA #SECTOR*$100/$100
        STA DBUFLO
        LDA #SECTOR/$100
        STA DBUFLO+1
        LDA #1
        STA DUNIT
        LDA #'R
        STA DCOMND
        JSR DSKINV
        BMI FAIL
        RTS

; Gives E: the command A, with the text at place Y of TEXTS.
EDITOR  STA ICCOM
        TYA
        CLC
        ADC #TEXTS*$100/$100
        STA ICBAL
        LDA #TEXTS/$100 ; they all lie in one page
        STA ICBAL+1
        STA ICBLL+1
        LDX #0
        JMP CIOV

PLACE   .BYTE DIRECT*$100/$100  ; the directory's next sector, and then the buffer's next byte
TEXTS   =*
ENAME   .BYTE 'E:',EOL
SORRY   .BYTE 'CANNOT LOAD '
NAME    .BYTE 'AUTORUN SYS',EOL
