  PROCESSOR 6502
;7: #include <tool.h02>
;#begin <tool.h02>
;13: #define EOL $0A   // ends every line, read or written, whatever the machine uses
;14: #define EOT $00   // follows the last line of an input
;18: void main();      // the tool itself; to return from it is to quit
;19: void quit();      // back to the system, from any depth; an unfinished output is dropped
;23: char tofile;      // 0 at first, for the console; any other value for the text output
;25: void out();       // out(c): one character, or #EOL; keeps X
;26: void outeol();    // ends the line
;27: void outs();      // outs(&s) or outs("text"): a string of up to 255 characters
;28: void outln();     // outln(&s): a string, and ends the line
;29: void outhex();    // outhex(b): two hexadecimal digits
;30: void outdec();    // outdec(0, high, low): a decimal number with no padding
;32: char ask();       // ask(&s): reads a file's name from the console into char s[15];
;37: char innam[15];        // its name on the disk, a string, for diagnostics
;38: char linelo, linehi;   // the line of the character last read, from 1, or its number
;40: char depth;            // how many inputs are open
;42: void open();      // open(&s): closes all inputs and opens the file that ask() named.
;44: char inchr();     // the next character: #EOL after each line, the last too, and then
;46: char inrow();     // reads to page1 as far as an #EOL or #EOT, but 256 characters at most, in
;48: char enter();     // enter(mark, &s): opens an included file, named as in the source by up
;51: enum {OPENED, NOFILE, TODEEP};   // eight inputs can be open
;52: void leave();     // closes the innermost, and goes on where enter() left the one before
;56: void create();    // create(&s): begins a text file that ask() named, new or not.
;58: void finish();    // completes the file, and sets tofile to 0
;62: char memlo;       // the first free page: the one after L_END, the label with which
;64: char memhi;       // the first page that is not free
;67: char page1[255], page2[255], page3[255], page4[255], page5[255], page6[255];
;70: char ptrlo, ptrhi;
;71: void point();     // point(&v) or point("text"): sets the pointer
;72: char peek();      // peek(n): the byte n places after the pointer
;73: void poke();      // poke(b, n): stores b there; keeps A
;74: void step();      // step(n): moves the pointer on by n
;76: char altlo, althi;
;77: char peek2();     // peek and poke through the second pointer
;78: void poke2();
;82: #pragma zeropage $20
;83: #include "layout.h02"
;#begin "layout.h02"
;4: #define RDBASE $03   // the track being read: up to 13 pages
;5: #define WRBASE $10   // the track being written
;6: #define WRTOP  $1C   // the page after it
;7: #define DKBASE $BC   // two directories of two pages each
;9: char wrbuf[255];    // the first page of the track being written
;10: char dkmap[255];    // the same, while directory.c02 looks for room
;11: char rdkept[255];   // the states of the inputs that wait, 32 bytes for each
;13: char rdpage, rdpos; // the place of the next byte to read
;14: char rdstop;        // the value of rdpos at which this page is used up
;15: char rdchar;        // the last character read; 0 once the text has ended
;16: char rdbyte();      // the next byte, or 0 at the end; calls rdmore() for a page; keeps X
;17: char rdcopy();      // first moves plain characters from this page to page1, from X on and
;20: char wrpage, wrpos; // the place of the next byte to write
;21: void wrbyte();      // wrbyte(b): stores it; calls wrmore() after a page; keeps X
;#begin "layout.a02"
; A tool's memory map and start. See layout.h02.

; Page zero. The 32 bytes from $00 are the state of the innermost input:
; reader.c02 declares those from $15 on. C02 allots $20 to $6F.
INNAM   EQU $00
LINELO  EQU $10
LINEHI  EQU $11
RDPOS   EQU $12
RDSTOP  EQU $13
RDCHAR  EQU $14
RDPTR   EQU $70
RDPAGE  EQU $71
WRPTR   EQU $72
WRPAGE  EQU $73
WRPOS   EQU $74
OSLO    EQU $75
OSHI    EQU $76
PTRLO   EQU $77
PTRHI   EQU $78
ALTLO   EQU $79
ALTHI   EQU $7A
TOFILE  EQU $7B
DEPTH   EQU $7C
MEMLO   EQU $7D
MEMHI   EQU $7E
OSX     EQU $7F         ; X, while C02 turns a page

; Below the system. The track being read lies from $0300 to $0FFF.
RDKEPT  EQU $0200
WRBUF   EQU $1000
DKMAP   EQU WRBUF
PAGE1   EQU $1C00
PAGE2   EQU $1D00
PAGE3   EQU $1E00
PAGE4   EQU $1F00
PAGE5   EQU $2000
PAGE6   EQU $2100

        ORG $3A80       ; above every version of the system
        LDX #>L_END
        INX
        STX MEMLO
        LDA #0
        STA RDPTR
        STA WRPTR
        JSR OSINIT
        JSR MAIN
        JMP QUIT

RDCOPY: LDY RDPOS
        DEY
RDNEXT: INY
        INX             ; one ahead, so as to be 0 at the last place of PAGE1
        BEQ RDHALT
        CPY RDSTOP
        BEQ RDHALT
        LDA (RDPTR),Y
        BMI RDHALT
        STA PAGE1-1,X
        CMP #$20
        BCS RDNEXT
RDHALT: STY RDPOS
        DEX
        LDA PAGE1-1,X
        STA RDCHAR

RDBYTE: LDY RDPOS
        CPY RDSTOP
        BEQ RDTURN
RDTAKE: INC RDPOS
        LDA (RDPTR),Y
        RTS
RDTURN: STX OSX
        JSR RDMORE
        LDX OSX
        LDY RDPOS
        CMP #0
        BNE RDTAKE
        RTS

WRBYTE: LDY WRPOS
        STA (WRPTR),Y
        INC WRPOS
        BEQ WRTURN
        RTS
WRTURN: STX OSX
        JSR WRMORE
        LDX OSX
        RTS
;#end
;#end
;84: #include "os65d.h02"
;#begin "os65d.h02"
;4: #define OSCR $0D    // ends a line on the disk and at the keyboard
;6: char osdriv;        // the selected drive, from 1
;7: char ostrak;        // where the system believes that its head is, in BCD
;8: char ossect;        // the sector to read or write
;9: char ospags;        // the length in pages of the sector read, or of the one to write
;10: char osmlo, osmhi;  // its address in memory
;12: char osin();        // reads a character and echoes it
;13: void osout();       // osout(c): writes a character; keeps X
;14: void osline();      // ends the line; keeps X
;15: char ospick();      // ospick(drive): selects it; returns whether it is ready
;16: void oshome();      // moves the head to track 0
;17: void osseek();      // osseek(track)
;18: void osread();      // reads a sector
;19: void oswrit();      // writes a sector
;20: void ostrap();      // ostrap(low, high): sends errors to that address, after their message
;21: void osexit();      // goes to the A* prompt
;23: char oslo, oshi;    // a pointer for names, strings and directories
;24: char osget();       // osget(n): the byte n places after it; keeps X
;25: void osput();       // osput(b, n): stores b there; keeps X
;#begin "os65d.a02"
; See os65d.h02.

OSMLO   EQU $FE
OSMHI   EQU $FF
OSIN    EQU $2340
OSOUT   EQU $2343
OSDRIV  EQU $265C
OSTRAK  EQU $265D
OSSECT  EQU $265E
OSPAGS  EQU $265F
OSHOME  EQU $2663
OSSEEK  EQU $26BC
OSUNIT  EQU $29C6
OSEXIT  EQU $2A51
OSTRAP  EQU $2A7D
OSREAD  EQU $2B1A
OSWRIT  EQU $2C3A
OSLINE  EQU $2D6A

OSPICK: JSR OSUNIT      ; which sets the carry if the drive is not ready
        LDA #$FF
        ADC #0
        RTS

OSGET:  TAY
        LDA (OSLO),Y
        RTS

OSPUT:  STA (OSLO),Y
        RTS
;#end
;#end
;85: #include <toolbox.c02>
;#begin <toolbox.c02>
;4: zeropage char osarg;           // an argument
OSARG  EQU $20
;5: zeropage char osidx;           // a place in a string, or in the powers of ten
OSIDX  EQU $21
;6: zeropage char osnlo, osnhi;    // what is left of a number
OSNLO  EQU $22
OSNHI  EQU $23
;7: zeropage char osfig;           // its next digit
OSFIG  EQU $24
;8: zeropage char osseen;          // not zero once a digit has been written
OSSEEN  EQU $25
;10: const char oshex = "0123456789ABCDEF";
;11: const char ostlo = {$10, $E8, $64, $0A};   // 10000, 1000, 100 and 10
;12: const char osthi = {$27, $03, $00, $00};
;14: void point() {
POINT
;15: ptrlo = X;
  TXA
  STA PTRLO
;16: ptrhi = Y;
  TYA
  STA PTRHI
;17: }
  RTS
;19: void step(osarg) {
STEP
  STA OSARG
;20: ptrlo = ptrlo + osarg;
  LDA PTRLO
  CLC
  ADC OSARG
  STA PTRLO
;21: if (A < osarg) ptrhi++;
  CMP OSARG
  BCS F_0001
  INC PTRHI
F_0001
;22: }
  RTS
;25: void osaim() {
OSAIM
;26: oslo = X;
  TXA
  STA OSLO
;27: oshi = Y;
  TYA
  STA OSHI
;28: }
  RTS
;31: void ostext() {
OSTEXT
;32: for (osidx = 0; osget(osidx); osidx++) out(A);
  LDA #$00
  STA OSIDX
L_0002
  LDA OSIDX
  JSR OSGET
  ORA #$00
  BNE T_0002
  JMP X_0002
C_0002
  INC OSIDX
  JMP L_0002
T_0002
  JSR OUT
  JMP C_0002
X_0002
;33: }
  RTS
;35: void outs() {
OUTS
;36: osaim();
  JSR OSAIM
;37: ostext();
  JSR OSTEXT
;38: }
  RTS
;40: void outeol() {
OUTEOL
;41: out(#EOL);
  LDA #$0A
  JSR OUT
;42: }
  RTS
;44: void outln() {
OUTLN
;45: outs();
  JSR OUTS
;46: outeol();
  JSR OUTEOL
;47: }
  RTS
;49: void outhex(osarg) {
OUTHEX
  STA OSARG
;50: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;51: out(oshex[A]);
  TAX
  LDA OSHEX,X
  JSR OUT
;52: X = osarg & $0F;
  LDA OSARG
  AND #$0F
  TAX
;53: out(oshex[X]);
  LDA OSHEX,X
  JSR OUT
;54: }
  RTS
;56: void outdec(osarg, osnhi, osnlo) {
OUTDEC
  STA OSARG
  STY OSNHI
  STX OSNLO
;57: osseen = 0;
  LDA #$00
  STA OSSEEN
;58: for (osidx = 0; osidx < 4; osidx++) {
  LDA #$00
  STA OSIDX
L_0003
  LDA OSIDX
  CMP #$04
  BCC T_0003
  JMP X_0003
C_0003
  INC OSIDX
  JMP L_0003
T_0003
;59: osfig = 0;
  LDA #$00
  STA OSFIG
;60: while (osnhi >= osthi[osidx]) {
C_0004
  LDA OSNHI
  LDX OSIDX
  CMP OSTHI,X
  BCS T_0004
  JMP X_0004
T_0004
;61: if (osnlo < ostlo[X]) {
  LDA OSNLO
  CMP OSTLO,X
  BCS F_0005
;62: if (osnhi = osthi[X]) break;
  LDA OSNHI
  CMP OSTHI,X
  BNE F_0006
  JMP X_0004
F_0006
;63: osnhi--;
  DEC OSNHI
;64: }
F_0005
;65: osnlo = osnlo - ostlo[X];
  LDA OSNLO
  SEC
  SBC OSTLO,X
  STA OSNLO
;66: osnhi = osnhi - osthi[X];
  LDA OSNHI
  SEC
  SBC OSTHI,X
  STA OSNHI
;67: osfig++;
  INC OSFIG
;68: }
  JMP C_0004
X_0004
;69: osseen = osseen | osfig;
  LDA OSSEEN
  ORA OSFIG
  STA OSSEEN
;70: if (osseen) out(osfig + '0');
  LDA OSSEEN
  BEQ F_0007
  LDA OSFIG
  CLC
  ADC #$30
  JSR OUT
F_0007
;71: }
  JMP C_0003
X_0003
;72: out(osnlo + '0');
  LDA OSNLO
  CLC
  ADC #$30
  JSR OUT
;73: }
  RTS
;#end
;86: #include "drives.c02"
;#begin "drives.c02"
;6: #define DKLOST $FF   // in dkhead: the head may be anywhere
DKLOST  EQU $FF
;7: #define DKMAX  $76   // the innermost track
DKMAX  EQU $76
;9: zeropage char dkhome;     // the drive that was selected at the start
DKHOME  EQU $26
;10: zeropage char dkwant;     // the drive to select
DKWANT  EQU $27
;11: zeropage char dkok;       // whether it is ready
DKOK  EQU $28
;12: zeropage char dktrak;     // a track
DKTRAK  EQU $29
;13: char dkhead[4];           // where the heads of drives 1 to 4 are
;14: char dkheld[1];           // whose directories the two buffers hold, or 0
;17: char dkpick(dkwant) {
DKPICK
  STA DKWANT
;18: dkhead[osdriv] = ostrak;
  LDA OSTRAK
  LDX OSDRIV
  STA DKHEAD,X
;19: dkok = ospick(dkwant);
  LDA DKWANT
  JSR OSPICK
  STA DKOK
;20: ostrak = dkhead[dkwant];
  LDX DKWANT
  LDA DKHEAD,X
  STA OSTRAK
;21: if (dkok and ostrak = #DKLOST) oshome();
  LDA DKOK
  BEQ F_0008
  LDA OSTRAK
  CMP #$FF
  BNE F_0008
  JSR OSHOME
F_0008
;22: return dkok;
  LDA DKOK
  RTS
;23: }
;26: void dkaim(dktrak, osmhi) {
DKAIM
  STA DKTRAK
  STY OSMHI
;27: push osmhi;
  LDA OSMHI
  PHA
;28: osseek(dktrak);
  LDA DKTRAK
  JSR OSSEEK
;29: pop osmhi;
  PLA
  STA OSMHI
;30: osmlo = 0;
  LDA #$00
  STA OSMLO
;31: ossect = 1;
  LDA #$01
  STA OSSECT
;32: }
  RTS
;35: char dknext(dktrak) {
DKNEXT
  STA DKTRAK
;36: if (dktrak & $0F = 9) return dktrak + 7;
  LDA DKTRAK
  AND #$0F
  CMP #$09
  BNE F_0009
  LDA DKTRAK
  CLC
  ADC #$07
  RTS
F_0009
;37: return dktrak + 1;
  LDA DKTRAK
  CLC
  ADC #$01
  RTS
;38: }
;41: void dkdrop() {
DKDROP
;42: dkheld[0] = 0;
  LDA #$00
  STA DKHELD
;43: dkheld[1] = 0;
  LDA #$00
  STA DKHELD+1
;44: }
  RTS
;47: void dkinit() {
DKINIT
;48: dkhome = osdriv;
  LDA OSDRIV
  STA DKHOME
;49: for (dkwant = 1; dkwant < 5; dkwant++) dkhead[dkwant] = #DKLOST;
  LDA #$01
  STA DKWANT
L_000A
  LDA DKWANT
  CMP #$05
  BCC T_000A
  JMP X_000A
C_000A
  INC DKWANT
  JMP L_000A
T_000A
  LDA #$FF
  LDX DKWANT
  STA DKHEAD,X
  JMP C_000A
X_000A
;50: dkdrop();
  JSR DKDROP
;51: }
  RTS
;#end
;87: #include "naming.c02"
;#begin "naming.c02"
;3: zeropage char oskey;    // a character
OSKEY  EQU $2A
;4: zeropage char fndriv;   // the drive that the name gave, from 1, or 0
FNDRIV  EQU $2B
;5: zeropage char fnlen;    // the length of the name
FNLEN  EQU $2C
;6: zeropage char fnat;     // a place in the string that it comes from
FNAT  EQU $2D
;7: char fnname[6];         // the name, as a string
;10: char osup(oskey) {
OSUP
  STA OSKEY
;11: if (oskey - 'a' < 26) oskey = oskey & $DF;
  LDA OSKEY
  SEC
  SBC #$61
  CMP #$1A
  BCS F_000B
  LDA OSKEY
  AND #$DF
  STA OSKEY
F_000B
;12: return oskey;
  LDA OSKEY
  RTS
;13: }
;16: void fnadd(oskey) {
FNADD
  STA OSKEY
;17: fnname[fnlen] = oskey;
  LDA OSKEY
  LDX FNLEN
  STA FNNAME,X
;18: fnlen++;
  INC FNLEN
;19: fnname[fnlen] = 0;
  LDA #$00
  LDX FNLEN
  STA FNNAME,X
;20: }
  RTS
;23: void fnnew() {
FNNEW
;24: fnlen = 0;
  LDA #$00
  STA FNLEN
;25: fnname[0] = 0;
  LDA #$00
  STA FNNAME
;26: }
  RTS
;29: char fnscan() {
FNSCAN
;30: fnnew();
  JSR FNNEW
;31: fndriv = 0;
  LDA #$00
  STA FNDRIV
;32: fnat = 0;
  LDA #$00
  STA FNAT
;33: if (osup(osget(0)) - 'A' < 4 and osget(1) = ':') {
  LDA #$00
  JSR OSGET
  JSR OSUP
  SEC
  SBC #$41
  CMP #$04
  BCS F_000C
  LDA #$01
  JSR OSGET
  CMP #$3A
  BNE F_000C
;34: fndriv = oskey - 'A' + 1;
  LDA OSKEY
  SEC
  SBC #$41
  CLC
  ADC #$01
  STA FNDRIV
;35: fnat = 2;
  LDA #$02
  STA FNAT
;36: }
F_000C
;37: while (osup(osget(fnat))) {
C_000D
  LDA FNAT
  JSR OSGET
  JSR OSUP
  ORA #$00
  BNE T_000D
  JMP X_000D
T_000D
;38: if (fnlen = 6) return 0;
  LDA FNLEN
  CMP #$06
  BNE F_000E
  LDA #$00
  RTS
F_000E
;39: fnadd(oskey);
  LDA OSKEY
  JSR FNADD
;40: fnat++;
  INC FNAT
;41: }
  JMP C_000D
X_000D
;42: return 1;
  LDA #$01
  RTS
;43: }
;46: char fnchar(fnat) {
FNCHAR
  STA FNAT
;47: if (fnat < fnlen) return fnname[fnat];
  LDA FNAT
  CMP FNLEN
  BCS F_000F
  LDX FNAT
  LDA FNNAME,X
  RTS
F_000F
;48: return ' ';
  LDA #$20
  RTS
;49: }
;#end
;88: #include "directory.c02"
;#begin "directory.c02"
;7: #define DKDIR $08   // the directory's track
DKDIR  EQU $08
;9: zeropage char dkpage;           // the first page of the selected drive's directory
DKPAGE  EQU $2E
;10: zeropage char dkfrom, dkto;     // the first and last track of a file
DKFROM  EQU $2F
DKTO  EQU $30
;11: zeropage char dkidx;            // a place in an entry, or a track
DKIDX  EQU $31
;12: zeropage char dkchar;           // a character of an entry
DKCHAR  EQU $32
;13: zeropage char dkrun, dksize;    // where a run of free tracks begins, and its length
DKRUN  EQU $33
DKSIZE  EQU $34
;14: zeropage char dkbest;           // the length of the longest so far
DKBEST  EQU $35
;17: void dkopen() {
DKOPEN
;18: dkidx = osdriv & 1;
  LDA OSDRIV
  AND #$01
  STA DKIDX
;19: dkpage = A + dkidx + #DKBASE;
  CLC
  ADC DKIDX
  CLC
  ADC #$BC
  STA DKPAGE
;20: if (dkheld[dkidx] <> osdriv) {
  LDX DKIDX
  LDA DKHELD,X
  CMP OSDRIV
  BEQ F_0010
;21: dkheld[dkidx] = osdriv;
  LDA OSDRIV
  LDX DKIDX
  STA DKHELD,X
;22: dkaim(#DKDIR, dkpage);
  LDA #$08
  LDY DKPAGE
  JSR DKAIM
;23: osread();
  JSR OSREAD
;24: osmhi = dkpage + 1;
  LDA DKPAGE
  CLC
  ADC #$01
  STA OSMHI
;25: ossect++;
  INC OSSECT
;26: osread();
  JSR OSREAD
;27: }
F_0010
;28: oslo = 0;
  LDA #$00
  STA OSLO
;29: oshi = dkpage;
  LDA DKPAGE
  STA OSHI
;30: }
  RTS
;33: char dkstep() {
DKSTEP
;34: oslo = oslo + 8;
  LDA OSLO
  CLC
  ADC #$08
  STA OSLO
;35: if (!oslo) oshi++;
  LDA OSLO
  BNE F_0011
  INC OSHI
F_0011
;36: return oshi - dkpage - 2;
  LDA OSHI
  SEC
  SBC DKPAGE
  SEC
  SBC #$02
  RTS
;37: }
;40: char dkused() {
DKUSED
;41: if (osget(0)) return A ^ '#';
  LDA #$00
  JSR OSGET
  ORA #$00
  BEQ F_0012
  EOR #$23
  RTS
F_0012
;42: return 0;
  LDA #$00
  RTS
;43: }
;47: char dkfind() {
DKFIND
;48: dkopen();
  JSR DKOPEN
;49: do {
T_0013
;50: for (dkidx = 0; dkidx < 6; dkidx++) {
  LDA #$00
  STA DKIDX
L_0014
  LDA DKIDX
  CMP #$06
  BCC T_0014
  JMP X_0014
C_0014
  INC DKIDX
  JMP L_0014
T_0014
;51: dkchar = osget(dkidx);
  LDA DKIDX
  JSR OSGET
  STA DKCHAR
;52: if (fnchar(dkidx) <> dkchar) break;
  LDA DKIDX
  JSR FNCHAR
  CMP DKCHAR
  BEQ F_0015
  JMP X_0014
F_0015
;53: }
  JMP C_0014
X_0014
;54: if (dkidx = 6) {
  LDA DKIDX
  CMP #$06
  BNE F_0016
;55: dkfrom = osget(6);
  LDA #$06
  JSR OSGET
  STA DKFROM
;56: dkto = osget(7);
  LDA #$07
  JSR OSGET
  STA DKTO
;57: return 1;
  LDA #$01
  RTS
;58: }
F_0016
;59: } while (dkstep());
C_0013
  JSR DKSTEP
  ORA #$00
  BNE T_0013
X_0013
;60: return 0;
  LDA #$00
  RTS
;61: }
;65: char dkslot() {
DKSLOT
;66: if (dkfind()) return 1;
  JSR DKFIND
  ORA #$00
  BEQ F_0017
  LDA #$01
  RTS
F_0017
;67: dkfrom = #DKLOST;
  LDA #$FF
  STA DKFROM
;68: dkopen();
  JSR DKOPEN
;69: while (dkused()) if (!dkstep()) return 0;
C_0018
  JSR DKUSED
  ORA #$00
  BNE T_0018
  JMP X_0018
T_0018
  JSR DKSTEP
  ORA #$00
  BNE F_0019
  LDA #$00
  RTS
F_0019
  JMP C_0018
X_0018
;70: return 1;
  LDA #$01
  RTS
;71: }
;74: char dksys() {
DKSYS
;75: if (!dkfrom or dkfrom = #DKDIR) return 1;
  LDA DKFROM
  BEQ T_001A
  LDA DKFROM
  CMP #$08
  BNE F_001A
T_001A
  LDA #$01
  RTS
F_001A
;76: return 0;
  LDA #$00
  RTS
;77: }
;80: void dktake(dkidx, dkto) {
DKTAKE
  STA DKIDX
  STY DKTO
;81: while (dkidx <= dkto) {
C_001B
  LDA DKIDX
  CMP DKTO
  BCC T_001B
  BEQ T_001B
  JMP X_001B
T_001B
;82: dkmap[dkidx] = 1;
  LDA #$01
  LDX DKIDX
  STA DKMAP,X
;83: dkidx++;
  INC DKIDX
;84: }
  JMP C_001B
X_001B
;85: }
  RTS
;88: void dkmark() {
DKMARK
;89: for (dkidx = 0; dkidx <= #DKMAX; dkidx++) dkmap[dkidx] = 0;
  LDA #$00
  STA DKIDX
L_001C
  LDA DKIDX
  CMP #$76
  BCC T_001C
  BEQ T_001C
  JMP X_001C
C_001C
  INC DKIDX
  JMP L_001C
T_001C
  LDA #$00
  LDX DKIDX
  STA DKMAP,X
  JMP C_001C
X_001C
;90: dkmap[#DKDIR] = 1;
  LDA #$01
  STA DKMAP+8
;91: dkopen();
  JSR DKOPEN
;92: do {
T_001D
;93: if (dkused() and osget(6) <> dkfrom) {
  JSR DKUSED
  ORA #$00
  BEQ F_001E
  LDA #$06
  JSR OSGET
  CMP DKFROM
  BEQ F_001E
;94: dkto = osget(7) & $7F;
  LDA #$07
  JSR OSGET
  AND #$7F
  STA DKTO
;95: dktake(osget(6), dkto);
  LDA #$06
  JSR OSGET
  LDY DKTO
  JSR DKTAKE
;96: }
F_001E
;97: } while (dkstep());
C_001D
  JSR DKSTEP
  ORA #$00
  BNE T_001D
X_001D
;98: }
  RTS
;101: char dkroom() {
DKROOM
;102: dkbest = 0;
  LDA #$00
  STA DKBEST
;103: dksize = 0;
  LDA #$00
  STA DKSIZE
;104: for (dkidx = 1; dkidx <= #DKMAX; dkidx = dknext(dkidx)) {
  LDA #$01
  STA DKIDX
L_001F
  LDA DKIDX
  CMP #$76
  BCC T_001F
  BEQ T_001F
  JMP X_001F
C_001F
  LDA DKIDX
  JSR DKNEXT
  STA DKIDX
  JMP L_001F
T_001F
;105: if (dkmap[dkidx]) dksize = 0;
  LDX DKIDX
  LDA DKMAP,X
  BEQ F_0020
  LDA #$00
  STA DKSIZE
  JMP X_0020
F_0020
;106: else {
;107: if (!dksize) dkrun = dkidx;
  LDA DKSIZE
  BNE F_0021
  LDA DKIDX
  STA DKRUN
F_0021
;108: dksize++;
  INC DKSIZE
;109: if (dksize > dkbest) {
  LDA DKSIZE
  CMP DKBEST
  BCC F_0022
  BEQ F_0022
;110: dkbest = dksize;
  LDA DKSIZE
  STA DKBEST
;111: dkfrom = dkrun;
  LDA DKRUN
  STA DKFROM
;112: dkto = dkidx;
  LDA DKIDX
  STA DKTO
;113: }
F_0022
;114: }
X_0020
;115: }
  JMP C_001F
X_001F
;116: return dkbest;
  LDA DKBEST
  RTS
;117: }
;121: char dksave(dkrun, dksize) {
DKSAVE
  STA DKRUN
  STY DKSIZE
;122: dkdrop();
  JSR DKDROP
;123: if (!dkslot()) return 0;
  JSR DKSLOT
  ORA #$00
  BNE F_0023
  LDA #$00
  RTS
F_0023
;124: if (dkfrom = dkrun and dkto > dksize) return 1;
  LDA DKFROM
  CMP DKRUN
  BNE F_0024
  LDA DKTO
  CMP DKSIZE
  BCC F_0024
  BEQ F_0024
  LDA #$01
  RTS
F_0024
;125: for (dkidx = 0; dkidx < 6; dkidx++) osput(fnchar(dkidx), dkidx);
  LDA #$00
  STA DKIDX
L_0025
  LDA DKIDX
  CMP #$06
  BCC T_0025
  JMP X_0025
C_0025
  INC DKIDX
  JMP L_0025
T_0025
  LDA DKIDX
  JSR FNCHAR
  LDY DKIDX
  JSR OSPUT
  JMP C_0025
X_0025
;126: osput(dkrun, 6);
  LDA DKRUN
  LDY #$06
  JSR OSPUT
;127: osput(dksize, 7);
  LDA DKSIZE
  LDY #$07
  JSR OSPUT
;128: dkaim(#DKDIR, oshi);
  LDA #$08
  LDY OSHI
  JSR DKAIM
;129: ossect = oshi - dkpage + 1;
  LDA OSHI
  SEC
  SBC DKPAGE
  CLC
  ADC #$01
  STA OSSECT
;130: ospags = 1;
  LDA #$01
  STA OSPAGS
;131: oswrit();
  JSR OSWRIT
;132: return 1;
  LDA #$01
  RTS
;133: }
;137: char dkfile(oshi) {
DKFILE
  STA OSHI
;138: oslo = 0;
  LDA #$00
  STA OSLO
;139: if (osget(0) - $7E < 2) {
  LDA #$00
  JSR OSGET
  SEC
  SBC #$7E
  CMP #$02
  BCS F_0026
;140: if (osget(1) - $31 < 2 or osget(1) = $3A) return 1;
  LDA #$01
  JSR OSGET
  SEC
  SBC #$31
  CMP #$02
  BCC T_0027
  LDA #$01
  JSR OSGET
  CMP #$3A
  BNE F_0027
T_0027
  LDA #$01
  RTS
F_0027
;141: }
F_0026
;142: return 0;
  LDA #$00
  RTS
;143: }
;#end
;89: #include "running.c02"
;#begin "running.c02"
;4: void osinit() {
OSINIT
;5: tofile = 0;
  LDA #$00
  STA TOFILE
;6: depth = 0;
  LDA #$00
  STA DEPTH
;7: memhi = #DKBASE;
  LDA #$BC
  STA MEMHI
;8: dkinit();
  JSR DKINIT
;9: }
  RTS
;11: void quit() {
QUIT
;12: dkpick(dkhome);
  LDA DKHOME
  JSR DKPICK
;13: osexit();
  JSR OSEXIT
;14: }
  RTS
;17: void fnfail() {
FNFAIL
;18: push Y, X;
  TYA
  PHA
  TXA
  PHA
;19: tofile = 0;
  LDA #$00
  STA TOFILE
;20: outs("error: ");
  LDY #>S_0028
  LDX #<S_0028
  JSR OUTS
;21: outs(&fnname);
  LDY #>FNNAME
  LDX #<FNNAME
  JSR OUTS
;22: pop oslo, oshi;
  PLA
  STA OSLO
  PLA
  STA OSHI
;23: ostext();
  JSR OSTEXT
;24: outeol();
  JSR OUTEOL
;25: quit();
  JSR QUIT
;26: }
  RTS
;#end
;90: #include "terminal.c02"
;#begin "terminal.c02"
;3: #define OSBS  $08   // either of these takes back a character
OSBS  EQU $08
;4: #define OSRUB $7F
OSRUB  EQU $7F
;6: zeropage char oslen;   // how many are kept
OSLEN  EQU $36
;8: char ask() {
ASK
;9: osaim();
  JSR OSAIM
;10: oslen = 0;
  LDA #$00
  STA OSLEN
;11: while (osup(osin()) <> #OSCR) {
C_0029
  JSR OSIN
  JSR OSUP
  CMP #$0D
  BNE T_0029
  JMP X_0029
T_0029
;12: if (oskey = #OSBS or oskey = #OSRUB) {
  LDA OSKEY
  CMP #$08
  BEQ T_002A
  LDA OSKEY
  CMP #$7F
  BNE F_002A
T_002A
;13: if (oslen) oslen--;
  LDA OSLEN
  BEQ F_002B
  DEC OSLEN
F_002B
;14: } else if (oskey > ' ' and oslen < 15) {
  JMP X_002A
F_002A
  LDA OSKEY
  CMP #$20
  BCC F_002C
  BEQ F_002C
  LDA OSLEN
  CMP #$0F
  BCS F_002C
;15: osput(oskey, oslen);
  LDA OSKEY
  LDY OSLEN
  JSR OSPUT
;16: oslen++;
  INC OSLEN
;17: }
F_002C
X_002A
;18: }
  JMP C_0029
X_0029
;19: osput(0, oslen);
  LDA #$00
  LDY OSLEN
  JSR OSPUT
;20: osout(#EOL);
  LDA #$0A
  JSR OSOUT
;21: return oslen;
  LDA OSLEN
  RTS
;22: }
;#end
;91: #include "finding.c02"
;#begin "finding.c02"
;10: void fntype() {
FNTYPE
;11: osaim();
  JSR OSAIM
;12: if (!fnscan()) fnfail("... is too long for a name");
  JSR FNSCAN
  ORA #$00
  BNE F_002D
  LDY #>S_002E
  LDX #<S_002E
  JSR FNFAIL
F_002D
;13: if (!fnlen) fnfail("no file was named");
  LDA FNLEN
  BNE F_002F
  LDY #>S_0030
  LDX #<S_0030
  JSR FNFAIL
F_002F
;14: }
  RTS
;17: void fnrule() {
FNRULE
;18: fnnew();
  JSR FNNEW
;19: fndriv = 0;
  LDA #$00
  STA FNDRIV
;20: osidx = 0;
  LDA #$00
  STA OSIDX
;21: for (fnat = 0; osget(fnat); fnat++) if (A = '/') osidx = fnat + 1;
  LDA #$00
  STA FNAT
L_0031
  LDA FNAT
  JSR OSGET
  ORA #$00
  BNE T_0031
  JMP X_0031
C_0031
  INC FNAT
  JMP L_0031
T_0031
  CMP #$2F
  BNE F_0032
  LDA FNAT
  CLC
  ADC #$01
  STA OSIDX
F_0032
  JMP C_0031
X_0031
;22: for (fnat = osidx; osup(osget(fnat)); fnat++) {
  LDA OSIDX
  STA FNAT
L_0033
  LDA FNAT
  JSR OSGET
  JSR OSUP
  ORA #$00
  BNE T_0033
  JMP X_0033
C_0033
  INC FNAT
  JMP L_0033
T_0033
;23: if (oskey = '.') {
  LDA OSKEY
  CMP #$2E
  BNE F_0034
;24: fnadd(osup(osget(fnat + 1)));
  LDA FNAT
  CLC
  ADC #$01
  JSR OSGET
  JSR OSUP
  JSR FNADD
;25: return;
  RTS
;26: } else if (oskey - 'A' < 26 or oskey - '0' < 10) {
F_0034
  LDA OSKEY
  SEC
  SBC #$41
  CMP #$1A
  BCC T_0035
  LDA OSKEY
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0035
T_0035
;27: if (fnlen = 5) {
  LDA FNLEN
  CMP #$05
  BNE F_0036
;28: fnname[3] = fnname[4];
  LDA FNNAME+4
  STA FNNAME+3
;29: fnlen--;
  DEC FNLEN
;30: }
F_0036
;31: fnadd(oskey);
  LDA OSKEY
  JSR FNADD
;32: }
F_0035
X_0034
;33: }
  JMP C_0033
X_0033
;34: }
  RTS
;37: char fntrak() {
FNTRAK
;38: if (fnlen <> 2 or fnname[0] - '0' > 7 or fnname[1] - '0' > 9) return 0;
  LDA FNLEN
  CMP #$02
  BNE T_0037
  LDA FNNAME
  SEC
  SBC #$30
  CMP #$07
  BEQ E_0038
  BCS T_0037
E_0038
  LDA FNNAME+1
  SEC
  SBC #$30
  CMP #$09
  BCC F_0037
  BEQ F_0037
T_0037
  LDA #$00
  RTS
F_0037
;39: A = fnname[0];
  LDA FNNAME
;40: A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
;41: return A + fnname[1] - '0';
  CLC
  ADC FNNAME+1
  SEC
  SBC #$30
  RTS
;42: }
;45: void fnpick() {
FNPICK
;46: if (!fndriv) fndriv = dkhome;
  LDA FNDRIV
  BNE F_0039
  LDA DKHOME
  STA FNDRIV
F_0039
;47: if (!dkpick(fndriv)) fnfail(": its drive is not ready");
  LDA FNDRIV
  JSR DKPICK
  ORA #$00
  BNE F_003A
  LDY #>S_003B
  LDX #<S_003B
  JSR FNFAIL
F_003A
;48: }
  RTS
;52: char dkseek(dkwant) {
DKSEEK
  STA DKWANT
;53: dkto = #DKMAX;
  LDA #$76
  STA DKTO
;54: dkfrom = fntrak();
  JSR FNTRAK
  STA DKFROM
;55: if (dkfrom or fndriv) {
  LDA DKFROM
  BNE T_003C
  LDA FNDRIV
  BEQ F_003C
T_003C
;56: fnpick();
  JSR FNPICK
;57: if (dkfrom) return dkfrom;
  LDA DKFROM
  BEQ F_003D
  LDA DKFROM
  RTS
F_003D
;58: return dkfind();
  JSR DKFIND
  RTS
;59: }
F_003C
;60: if (dkpick(dkwant) and dkfind()) return 1;
  LDA DKWANT
  JSR DKPICK
  ORA #$00
  BEQ F_003E
  JSR DKFIND
  ORA #$00
  BEQ F_003E
  LDA #$01
  RTS
F_003E
;61: for (fndriv = 1; fndriv < 5; fndriv++) {
  LDA #$01
  STA FNDRIV
L_003F
  LDA FNDRIV
  CMP #$05
  BCC T_003F
  JMP X_003F
C_003F
  INC FNDRIV
  JMP L_003F
T_003F
;62: if (dkpick(fndriv) and dkfind()) return 1;
  LDA FNDRIV
  JSR DKPICK
  ORA #$00
  BEQ F_0040
  JSR DKFIND
  ORA #$00
  BEQ F_0040
  LDA #$01
  RTS
F_0040
;63: }
  JMP C_003F
X_003F
;64: return 0;
  LDA #$00
  RTS
;65: }
;#end
;92: #include "reader.c02"
;#begin "reader.c02"
;11: #define RDSOL 1   // in rdrun: the next character begins a line
RDSOL  EQU $01
;14: alias char rddriv = $15;   // its drive
RDDRIV  EQU $15
;15: alias char rdtrak = $16;   // the track in the buffer
RDTRAK  EQU $16
;16: alias char rdlast = $17;   // the file's last track
RDLAST  EQU $17
;17: alias char rdtrks = $18;   // how many tracks the header has yet to come; many if plain
RDTRKS  EQU $18
;18: alias char rdleft = $19;   // how many pages come after this one, modulo 256
RDLEFT  EQU $19
;19: alias char rdtail = $1A;   // rdstop for the last page
RDTAIL  EQU $1A
;20: alias char rdend  = $1B;   // whether this is the last page
RDEND  EQU $1B
;21: alias char rdpack = $1C;   // whether the file is packed
RDPACK  EQU $1C
;22: alias char rdrun  = $1D;   // 256 less the repeats of rdchar still to come, or 0, or #RDSOL
RDRUN  EQU $1D
;23: alias char rdback = $1E;   // rdpage, while another input is read
RDBACK  EQU $1E
;25: zeropage char rdtop;       // the page after the track
RDTOP  EQU $37
;26: zeropage char rdnew;       // the byte just read
RDNEW  EQU $38
;27: zeropage char rdhigh;      // the high byte of a line's number
RDHIGH  EQU $39
;30: void rdload() {
RDLOAD
;31: dkpick(rddriv);
  LDA RDDRIV
  JSR DKPICK
;32: dkaim(rdtrak, #RDBASE);
  LDA RDTRAK
  LDY #$03
  JSR DKAIM
;33: osread();
  JSR OSREAD
;34: rdtop = ospags + #RDBASE;
  LDA OSPAGS
  CLC
  ADC #$03
  STA RDTOP
;35: }
  RTS
;38: void rdcut() {
RDCUT
;39: if (!rdleft and rdtrks < 16) {
  LDA RDLEFT
  BNE F_0041
  LDA RDTRKS
  CMP #$10
  BCS F_0041
;40: rdend = 1;
  LDA #$01
  STA RDEND
;41: rdstop = rdtail;
  LDA RDTAIL
  STA RDSTOP
;42: }
F_0041
;43: }
  RTS
;46: char rdmore() {
RDMORE
;47: if (rdend) return 0;
  LDA RDEND
  BEQ F_0042
  LDA #$00
  RTS
F_0042
;48: if (rdpage + 1 < rdtop) rdpage++;
  LDA RDPAGE
  CLC
  ADC #$01
  CMP RDTOP
  BCS F_0043
  INC RDPAGE
  JMP X_0043
F_0043
;49: else if (rdtrak < rdlast) {
  LDA RDTRAK
  CMP RDLAST
  BCS F_0044
;50: rdtrak = dknext(rdtrak);
  LDA RDTRAK
  JSR DKNEXT
  STA RDTRAK
;51: if (rdtrks) rdtrks--;
  LDA RDTRKS
  BEQ F_0045
  DEC RDTRKS
F_0045
;52: rdload();
  JSR RDLOAD
;53: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;54: } else {
  JMP X_0043
F_0044
;55: if (!rdpack) return 0;
  LDA RDPACK
  BNE F_0046
  LDA #$00
  RTS
F_0046
;56: fntype(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR FNTYPE
;57: fnfail(" is shorter than its header says");
  LDY #>S_0047
  LDX #<S_0047
  JSR FNFAIL
;58: }
X_0043
;59: rdleft--;
  DEC RDLEFT
;60: rdcut();
  JSR RDCUT
;61: return 1;
  LDA #$01
  RTS
;62: }
;65: void rdopen() {
RDOPEN
;66: for (fnat = 0; fnat < 7; fnat++) innam[fnat] = fnname[fnat];
  LDA #$00
  STA FNAT
L_0048
  LDA FNAT
  CMP #$07
  BCC T_0048
  JMP X_0048
C_0048
  INC FNAT
  JMP L_0048
T_0048
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA INNAM,X
  JMP C_0048
X_0048
;67: rddriv = osdriv;
  LDA OSDRIV
  STA RDDRIV
;68: rdtrak = dkfrom;
  LDA DKFROM
  STA RDTRAK
;69: rdlast = dkto;
  LDA DKTO
  STA RDLAST
;70: rdload();
  JSR RDLOAD
;71: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;72: linelo = 0; linehi = A; rdpos = A; rdstop = A; rdend = A;
  LDA #$00
  STA LINELO
  STA LINEHI
  STA RDPOS
  STA RDSTOP
  STA RDEND
;73: rdchar = #EOL;
  LDA #$0A
  STA RDCHAR
;74: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;75: rdpack = dkfile(#RDBASE);
  LDA #$03
  JSR DKFILE
  STA RDPACK
;76: if (rdpack) {
  LDA RDPACK
  BEQ F_0049
;78: rdnew = osget(1);
  LDA #$01
  JSR OSGET
  STA RDNEW
;79: rdleft = osget(3) - rdnew;
  LDA #$03
  JSR OSGET
  SEC
  SBC RDNEW
  STA RDLEFT
;80: rdnew = osget(0) - 4;
  LDA #$00
  JSR OSGET
  SEC
  SBC #$04
  STA RDNEW
;81: if (osget(2) < rdnew) rdleft--;
  LDA #$02
  JSR OSGET
  CMP RDNEW
  BCS F_004A
  DEC RDLEFT
F_004A
;82: rdtail = osget(2) - rdnew + 1;
  LDA #$02
  JSR OSGET
  SEC
  SBC RDNEW
  CLC
  ADC #$01
  STA RDTAIL
;83: rdtrks = osget(4);
  LDA #$04
  JSR OSGET
  STA RDTRKS
;84: rdpos = 5;
  LDA #$05
  STA RDPOS
;85: rdcut();
  JSR RDCUT
;86: } else {
  JMP X_0049
F_0049
;87: rdtrks = $FF;
  LDA #$FF
  STA RDTRKS
;88: rdpage--;
  DEC RDPAGE
;89: }
X_0049
;90: }
  RTS
;93: char rdsome() {
RDSOME
;94: if (rdend) return rdpos ^ rdstop;
  LDA RDEND
  BEQ F_004B
  LDA RDPOS
  EOR RDSTOP
  RTS
F_004B
;95: return 1;
  LDA #$01
  RTS
;96: }
;99: char rdcode(rdnew) {
RDCODE
  STA RDNEW
;100: if (A < ' ') {
  CMP #$20
  BCS F_004C
;101: if (A = #OSCR or A = #EOL or !rdnew) {
  CMP #$0D
  BEQ T_004D
  CMP #$0A
  BEQ T_004D
  LDA RDNEW
  BNE F_004D
T_004D
;102: rdchar = A;
  STA RDCHAR
;103: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;104: return #EOL;
  LDA #$0A
  RTS
;105: }
F_004D
;106: } else if (rdnew:- and rdpack) {
  JMP X_004C
F_004C
  LDA RDNEW
  BPL F_004E
  LDA RDPACK
  BEQ F_004E
;107: rdrun = rdnew + 1;
  LDA RDNEW
  CLC
  ADC #$01
  STA RDRUN
;108: return rdchar;
  LDA RDCHAR
  RTS
;109: }
F_004E
X_004C
;110: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;111: }
  RTS
;114: void rdstep() {
RDSTEP
;115: linelo++;
  INC LINELO
;116: if (!linelo) linehi++;
  LDA LINELO
  BNE F_004F
  INC LINEHI
F_004F
;117: }
  RTS
;120: char rdflat() {
RDFLAT
;121: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;122: if (A = #EOL and rdchar = #OSCR) rdnew = rdbyte();
  CMP #$0A
  BNE F_0050
  LDA RDCHAR
  CMP #$0D
  BNE F_0050
  JSR RDBYTE
  STA RDNEW
F_0050
;123: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;124: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0051
  LDA #$00
  RTS
F_0051
;125: rdstep();
  JSR RDSTEP
;126: rdrun = 0;
  LDA #$00
  STA RDRUN
;127: return rdcode(rdnew);
  LDA RDNEW
  JSR RDCODE
  RTS
;128: }
;131: char rdline() {
RDLINE
;132: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0052
  LDA #$00
  RTS
F_0052
;133: if (rdend and !rdsome()) return #EOT;
  LDA RDEND
  BEQ F_0053
  JSR RDSOME
  ORA #$00
  BNE F_0053
  LDA #$00
  RTS
F_0053
;134: if (!rdpack) goto rdflat;
  LDA RDPACK
  BNE F_0054
  JMP RDFLAT
F_0054
;135: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;136: rdhigh = rdbyte();
  JSR RDBYTE
  STA RDHIGH
;137: if (A | rdnew) {
  ORA RDNEW
  BEQ F_0055
;138: linelo = rdnew;
  LDA RDNEW
  STA LINELO
;139: linehi = rdhigh;
  LDA RDHIGH
  STA LINEHI
;140: } else rdstep();
  JMP X_0055
F_0055
  JSR RDSTEP
X_0055
;141: rdrun = 0;
  LDA #$00
  STA RDRUN
;142: rdbyte();
  JSR RDBYTE
;143: goto rdcode;
  JMP RDCODE
;144: }
;146: char inchr() {
INCHR
;147: if (!rdrun) {
  LDA RDRUN
  BNE F_0056
;148: if (rdbyte():- or A < ' ') goto rdcode;
  JSR RDBYTE
  ORA #$00
  BMI T_0057
  CMP #$20
  BCS F_0057
T_0057
  JMP RDCODE
F_0057
;149: rdchar = A;
  STA RDCHAR
;150: return rdchar;
  LDA RDCHAR
  RTS
;151: }
F_0056
;152: if (rdrun:+) goto rdline;
  LDA RDRUN
  BMI F_0058
  JMP RDLINE
F_0058
;153: rdrun++;
  INC RDRUN
;154: return rdchar;
  LDA RDCHAR
  RTS
;155: }
;157: char inrow() {
INROW
;158: X = 0;
  LDA #$00
  TAX
;159: inchr();
  JSR INCHR
;160: while () {
C_0059
;161: page1[X] = A;
  STA PAGE1,X
;162: if (A = #EOL or A = #EOT or X = 255) return page1[X];
  CMP #$0A
  BEQ T_005A
  CMP #$00
  BEQ T_005A
  TXA
  CMP #$FF
  BNE F_005A
T_005A
  LDA PAGE1,X
  RTS
F_005A
;163: X++;
  INX
;164: if (rdrun) inchr(); else rdcode(rdcopy());
  LDA RDRUN
  BEQ F_005B
  JSR INCHR
  JMP X_005B
F_005B
  JSR RDCOPY
  JSR RDCODE
X_005B
;165: }
  JMP C_0059
X_0059
;166: }
  RTS
;#end
;93: #include "nesting.c02"
;#begin "nesting.c02"
;10: zeropage char rdmark;           // the mark before the included file's name
RDMARK  EQU $3A
;11: zeropage char rdnlo, rdnhi;     // the address of that name
RDNLO  EQU $3B
RDNHI  EQU $3C
;12: zeropage char rdslot;           // a place in rdkept
RDSLOT  EQU $3D
;13: zeropage char rdidx;            // a place in the state, which begins with innam
RDIDX  EQU $3E
;14: zeropage char rddrv1, rdtrk1;   // the drive and first track of the outermost input
RDDRV1  EQU $3F
RDTRK1  EQU $40
;15: char rdsaid[15];                // the operator's answer
;18: void rdneed() {
RDNEED
;19: if (!dkseek(dkhome)) fnfail(": there is no such file");
  LDA DKHOME
  JSR DKSEEK
  ORA #$00
  BNE F_005C
  LDY #>S_005D
  LDX #<S_005D
  JSR FNFAIL
F_005C
;20: }
  RTS
;23: void rdspot() {
RDSPOT
;24: A = depth - 1;
  LDA DEPTH
  SEC
  SBC #$01
;25: A<<; A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
  ASL
;26: rdslot = A;
  STA RDSLOT
;27: }
  RTS
;30: void rdpush() {
RDPUSH
;31: if (depth) {
  LDA DEPTH
  BEQ F_005E
;32: rdback = rdpage;
  LDA RDPAGE
  STA RDBACK
;33: rdspot();
  JSR RDSPOT
;34: for (rdidx = 0; rdidx < 32; rdidx++) {
  LDA #$00
  STA RDIDX
L_005F
  LDA RDIDX
  CMP #$20
  BCC T_005F
  JMP X_005F
C_005F
  INC RDIDX
  JMP L_005F
T_005F
;35: rdkept[rdslot] = innam[rdidx];
  LDX RDIDX
  LDA INNAM,X
  LDX RDSLOT
  STA RDKEPT,X
;36: rdslot++;
  INC RDSLOT
;37: }
  JMP C_005F
X_005F
;38: }
F_005E
;39: depth++;
  INC DEPTH
;40: rdopen();
  JSR RDOPEN
;41: }
  RTS
;43: void leave() {
LEAVE
;44: depth--;
  DEC DEPTH
;45: if (!depth) return;
  LDA DEPTH
  BNE F_0060
  RTS
F_0060
;46: rdspot();
  JSR RDSPOT
;47: for (rdidx = 0; rdidx < 32; rdidx++) {
  LDA #$00
  STA RDIDX
L_0061
  LDA RDIDX
  CMP #$20
  BCC T_0061
  JMP X_0061
C_0061
  INC RDIDX
  JMP L_0061
T_0061
;48: innam[rdidx] = rdkept[rdslot];
  LDX RDSLOT
  LDA RDKEPT,X
  LDX RDIDX
  STA INNAM,X
;49: rdslot++;
  INC RDSLOT
;50: }
  JMP C_0061
X_0061
;51: rdpage = rdback;
  LDA RDBACK
  STA RDPAGE
;52: if (rdchar and rdsome()) rdload();
  LDA RDCHAR
  BEQ F_0062
  JSR RDSOME
  ORA #$00
  BEQ F_0062
  JSR RDLOAD
F_0062
;53: }
  RTS
;55: void open() {
OPEN
;56: fntype();
  JSR FNTYPE
;57: rdneed();
  JSR RDNEED
;58: rddrv1 = osdriv;
  LDA OSDRIV
  STA RDDRV1
;59: rdtrk1 = dkfrom;
  LDA DKFROM
  STA RDTRK1
;60: depth = 0;
  LDA #$00
  STA DEPTH
;61: rdpush();
  JSR RDPUSH
;62: }
  RTS
;66: char rdask() {
RDASK
;67: push tofile;
  LDA TOFILE
  PHA
;68: tofile = 0;
  LDA #$00
  STA TOFILE
;69: do {
T_0063
;70: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;71: outs(": ");
  LDY #>S_0064
  LDX #<S_0064
  JSR OUTS
;72: out(rdmark);
  LDA RDMARK
  JSR OUT
;73: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;74: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;75: ostext();
  JSR OSTEXT
;76: if (rdmark = '<') out('>'); else out(rdmark);
  LDA RDMARK
  CMP #$3C
  BNE F_0065
  LDA #$3E
  JSR OUT
  JMP X_0065
F_0065
  LDA RDMARK
  JSR OUT
X_0065
;77: outs(" is in which file? ");
  LDY #>S_0066
  LDX #<S_0066
  JSR OUTS
;78: if (!ask(&rdsaid)) break;
  LDY #>RDSAID
  LDX #<RDSAID
  JSR ASK
  ORA #$00
  BNE F_0067
  JMP X_0063
F_0067
;79: fntype(&rdsaid);
  LDY #>RDSAID
  LDX #<RDSAID
  JSR FNTYPE
;80: if (!fntrak()) dkdrop();
  JSR FNTRAK
  ORA #$00
  BNE F_0068
  JSR DKDROP
F_0068
;81: } while (!dkseek(rddriv));
C_0063
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BEQ T_0063
X_0063
;82: pop tofile;
  PLA
  STA TOFILE
;83: return rdsaid[0];
  LDA RDSAID
  RTS
;84: }
;86: char enter(rdmark, rdnhi, rdnlo) {
ENTER
  STA RDMARK
  STY RDNHI
  STX RDNLO
;87: if (depth = 8) return #TODEEP;
  LDA DEPTH
  CMP #$08
  BNE F_0069
  LDA #$02
  RTS
F_0069
;88: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;89: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;90: fnrule();
  JSR FNRULE
;91: if (!dkseek(rddriv)) {
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BNE F_006A
;92: if (!rdask()) return #NOFILE;
  JSR RDASK
  ORA #$00
  BNE F_006B
  LDA #$01
  RTS
F_006B
;93: }
F_006A
;94: rdpush();
  JSR RDPUSH
;95: return #OPENED;
  LDA #$00
  RTS
;96: }
;#end
;94: #include "writer.c02"
;#begin "writer.c02"
;7: zeropage char wrdriv;           // the drive
WRDRIV  EQU $41
;8: zeropage char wrfrom, wrto;     // the run of tracks
WRFROM  EQU $42
WRTO  EQU $43
;9: zeropage char wrtrak;           // the last track written
WRTRAK  EQU $44
;10: zeropage char wrtrks;           // how many have been written
WRTRKS  EQU $45
;11: zeropage char wrsize;           // how many pages are full, modulo 256
WRSIZE  EQU $46
;12: zeropage char wrchar;           // the character to write
WRCHAR  EQU $47
;13: zeropage char wrlast;           // the one before it, or 0 at the start of a line
WRLAST  EQU $48
;14: zeropage char wrrun;            // 256 less the repeats of that one, not yet written
WRRUN  EQU $49
;15: char wrname[6];                 // the name, as a string
;18: void wrpick() {
WRPICK
;19: fntype(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNTYPE
;20: fndriv = wrdriv;
  LDA WRDRIV
  STA FNDRIV
;21: fnpick();
  JSR FNPICK
;22: }
  RTS
;25: void wrsave(dktrak) {
WRSAVE
  STA DKTRAK
;26: dkaim(dktrak, #WRBASE);
  LDA DKTRAK
  LDY #$10
  JSR DKAIM
;27: ospags = #WRTOP - #WRBASE;
  LDA #$1C
  SEC
  SBC #$10
  STA OSPAGS
;28: oswrit();
  JSR OSWRIT
;29: }
  RTS
;32: void wrnext() {
WRNEXT
;33: if (wrtrak = wrto) {
  LDA WRTRAK
  CMP WRTO
  BNE F_006C
;34: wrpick();
  JSR WRPICK
;35: fnfail(": the disk is full");
  LDY #>S_006D
  LDX #<S_006D
  JSR FNFAIL
;36: }
F_006C
;37: wrtrak = (wrtrks) ? dknext(wrtrak) : wrfrom;
  LDA WRTRKS
  BEQ F_006E
  LDA WRTRAK
  JSR DKNEXT
  JMP X_006E
F_006E
  LDA WRFROM
X_006E
  STA WRTRAK
;38: wrtrks++;
  INC WRTRKS
;39: dkpick(wrdriv);
  LDA WRDRIV
  JSR DKPICK
;40: wrsave(wrtrak);
  LDA WRTRAK
  JSR WRSAVE
;41: wrpage = #WRBASE;
  LDA #$10
  STA WRPAGE
;42: }
  RTS
;45: void wrmore() {
WRMORE
;46: wrsize++;
  INC WRSIZE
;47: wrpage++;
  INC WRPAGE
;48: if (wrpage = #WRTOP) wrnext();
  LDA WRPAGE
  CMP #$1C
  BNE F_006F
  JSR WRNEXT
F_006F
;49: }
  RTS
;51: void create() {
CREATE
;52: fntype();
  JSR FNTYPE
;53: if (fnname[0] - 'A' > 25) fnfail(": a name must begin with a letter");
  LDA FNNAME
  SEC
  SBC #$41
  CMP #$19
  BCC F_0070
  BEQ F_0070
  LDY #>S_0071
  LDX #<S_0071
  JSR FNFAIL
F_0070
;54: for (fnat = 0; fnat < 7; fnat++) wrname[fnat] = fnname[fnat];
  LDA #$00
  STA FNAT
L_0072
  LDA FNAT
  CMP #$07
  BCC T_0072
  JMP X_0072
C_0072
  INC FNAT
  JMP L_0072
T_0072
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA WRNAME,X
  JMP C_0072
X_0072
;55: fnpick();
  JSR FNPICK
;56: wrdriv = osdriv;
  LDA OSDRIV
  STA WRDRIV
;57: if (!dkslot()) fnfail(": the directory is full");
  JSR DKSLOT
  ORA #$00
  BNE F_0073
  LDY #>S_0074
  LDX #<S_0074
  JSR FNFAIL
F_0073
;58: if (dksys()) fnfail(" belongs to the system");
  JSR DKSYS
  ORA #$00
  BEQ F_0075
  LDY #>S_0076
  LDX #<S_0076
  JSR FNFAIL
F_0075
;59: if (depth and wrdriv = rddrv1 and dkfrom = rdtrk1) fnfail(" is the source");
  LDA DEPTH
  BEQ F_0077
  LDA WRDRIV
  CMP RDDRV1
  BNE F_0077
  LDA DKFROM
  CMP RDTRK1
  BNE F_0077
  LDY #>S_0078
  LDX #<S_0078
  JSR FNFAIL
F_0077
;60: dkmark();
  JSR DKMARK
;61: if (!dkroom()) fnfail(": the disk is full");
  JSR DKROOM
  ORA #$00
  BNE F_0079
  LDY #>S_007A
  LDX #<S_007A
  JSR FNFAIL
F_0079
;62: wrfrom = dkfrom;
  LDA DKFROM
  STA WRFROM
;63: wrto = dkto;
  LDA DKTO
  STA WRTO
;64: wrpage = #WRBASE;
  LDA #$10
  STA WRPAGE
;65: wrpos = 0; wrtrak = A; wrtrks = A; wrsize = A; wrlast = A; wrrun = A;
  LDA #$00
  STA WRPOS
  STA WRTRAK
  STA WRTRKS
  STA WRSIZE
  STA WRLAST
  STA WRRUN
;66: while (wrpos < 5) wrbyte(0);
C_007B
  LDA WRPOS
  CMP #$05
  BCC T_007B
  JMP X_007B
T_007B
  LDA #$00
  JSR WRBYTE
  JMP C_007B
X_007B
;67: }
  RTS
;69: void out(wrchar) {
OUT
  STA WRCHAR
;70: if (!tofile) {
  LDA TOFILE
  BNE F_007C
;71: if (wrchar = #EOL) osline(); else osout(wrchar);
  LDA WRCHAR
  CMP #$0A
  BNE F_007D
  JSR OSLINE
  JMP X_007D
F_007D
  LDA WRCHAR
  JSR OSOUT
X_007D
;72: return;
  RTS
;73: }
F_007C
;74: if (wrchar = wrlast and wrrun <> $80) {
  LDA WRCHAR
  CMP WRLAST
  BNE F_007E
  LDA WRRUN
  CMP #$80
  BEQ F_007E
;75: wrrun--;
  DEC WRRUN
;76: return;
  RTS
;77: }
F_007E
;78: if (wrrun) {
  LDA WRRUN
  BEQ F_007F
;79: wrbyte(wrrun);
  LDA WRRUN
  JSR WRBYTE
;80: wrrun = 0;
  LDA #$00
  STA WRRUN
;81: } else if (!wrlast) {
  JMP X_007F
F_007F
  LDA WRLAST
  BNE F_0080
;82: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;83: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;84: }
F_0080
X_007F
;85: wrlast = wrchar;
  LDA WRCHAR
  STA WRLAST
;86: if (A = #EOL) {
  CMP #$0A
  BNE F_0081
;87: wrlast = 0;
  LDA #$00
  STA WRLAST
;88: A = #OSCR;
  LDA #$0D
;89: } else if (A >= $80) A = '?';
  JMP X_0081
F_0081
  CMP #$80
  BCC F_0082
  LDA #$3F
F_0082
X_0081
;90: goto wrbyte;
  JMP WRBYTE
;91: }
;94: void wrback() {
WRBACK
;95: if (!wrtrks) {
  LDA WRTRKS
  BNE F_0083
;96: wrtrak = wrfrom;
  LDA WRFROM
  STA WRTRAK
;97: wrtrks++;
  INC WRTRKS
;98: return;
  RTS
;99: }
F_0083
;100: if (wrpos or wrpage <> #WRBASE) wrnext();
  LDA WRPOS
  BNE T_0084
  LDA WRPAGE
  CMP #$10
  BEQ F_0084
T_0084
  JSR WRNEXT
F_0084
;101: dkpick(wrdriv);
  LDA WRDRIV
  JSR DKPICK
;102: dkaim(wrfrom, #WRBASE);
  LDA WRFROM
  LDY #$10
  JSR DKAIM
;103: osread();
  JSR OSREAD
;104: }
  RTS
;107: void wrdone() {
WRDONE
;108: wrbuf[0] = $7E;
  LDA #$7E
  STA WRBUF
;109: wrbuf[1] = $31;
  LDA #$31
  STA WRBUF+1
;110: wrbuf[2] = wrpos + $79;
  LDA WRPOS
  CLC
  ADC #$79
  STA WRBUF+2
;111: if (A < $79) wrsize++;
  CMP #$79
  BCS F_0085
  INC WRSIZE
F_0085
;112: wrbuf[3] = wrsize + $31;
  LDA WRSIZE
  CLC
  ADC #$31
  STA WRBUF+3
;113: wrbuf[4] = wrtrks;
  LDA WRTRKS
  STA WRBUF+4
;114: wrpick();
  JSR WRPICK
;115: wrsave(wrfrom);
  LDA WRFROM
  JSR WRSAVE
;116: if (!dksave(wrfrom, wrtrak)) fnfail(": the directory is full");
  LDA WRFROM
  LDY WRTRAK
  JSR DKSAVE
  ORA #$00
  BNE F_0086
  LDY #>S_0087
  LDX #<S_0087
  JSR FNFAIL
F_0086
;117: tofile = 0;
  LDA #$00
  STA TOFILE
;118: }
  RTS
;120: void finish() {
FINISH
;121: tofile = 1;
  LDA #$01
  STA TOFILE
;122: if (wrlast) outeol();
  LDA WRLAST
  BEQ F_0088
  JSR OUTEOL
F_0088
;123: wrback();
  JSR WRBACK
;124: wrdone();
  JSR WRDONE
;125: }
  RTS
;#end
;96: #pragma zeropage $90   // the tool may have 80 bytes there
;#begin <tool.a02>
; The pointers of tool.h02, which C02 cannot follow.

PEEK:   TAY
        LDA (PTRLO),Y
        RTS

POKE:   STA (PTRLO),Y
        RTS

PEEK2:  TAY
        LDA (ALTLO),Y
        RTS

POKE2:  STA (ALTLO),Y
        RTS
;#end
;#end
;9: enum {TEND, KA, KX, KY, KAND, KOR, KIF, KELSE, KWHILE, KDO, KFOR, KSELCT, KCASE, KDEFLT,
TEND  EQU $00
KA  EQU $01
KX  EQU $02
KY  EQU $03
KAND  EQU $04
KOR  EQU $05
KIF  EQU $06
KELSE  EQU $07
KWHILE  EQU $08
KDO  EQU $09
KFOR  EQU $0A
KSELCT  EQU $0B
KCASE  EQU $0C
KDEFLT  EQU $0D
;10: KBREAK, KCONT, KGOTO, KRETRN, KPUSH, KPOP, KINLIN, KSWTCH, KENUM, KMASK,
KBREAK  EQU $0E
KCONT  EQU $0F
KGOTO  EQU $10
KRETRN  EQU $11
KPUSH  EQU $12
KPOP  EQU $13
KINLIN  EQU $14
KSWTCH  EQU $15
KENUM  EQU $16
KMASK  EQU $17
;11: KCHAR, KVOID, KINT, KSTRCT, KCONST, KZPAGE, KALIAS, KALIGN, KEYS};
KCHAR  EQU $18
KVOID  EQU $19
KINT  EQU $1A
KSTRCT  EQU $1B
KCONST  EQU $1C
KZPAGE  EQU $1D
KALIAS  EQU $1E
KALIGN  EQU $1F
KEYS  EQU $20
;13: const char keywds = {"A", "X", "Y", "AND", "OR", "IF", "ELSE", "WHILE", "DO", "FOR",
;14: "SELECT", "CASE", "DEFAULT", "BREAK", "CONTINUE", "GOTO", "RETURN", "PUSH", "POP",
;15: "INLINE", "SWITCH", "ENUM", "BITMASK",
;16: "CHAR", "VOID", "INT", "STRUCT", "CONST", "ZEROPAGE", "ALIAS", "ALIGNED"};
;18: #define TNAME  'a'
TNAME  EQU $61
;19: #define TNUMBR '0'   // a character literal too
TNUMBR  EQU $30
;20: #define TSTRNG '"'
TSTRNG  EQU $22
;21: #define TINC   $80   // ++, and after it -- << >>
TINC  EQU $80
;22: #define TSHIFT $82   // <<
TSHIFT  EQU $82
;23: #define TLE    $84   // <=
TLE  EQU $84
;24: #define TGE    $85   // >=
TGE  EQU $85
;25: #define TNE    $86   // <>
TNE  EQU $86
;26: #define TSAME  $87   // ==
TSAME  EQU $87
;29: const char single = "();,#{}[]:^?*.@=+-<>!&|";
;30: #define LONERS 15
LONERS  EQU $0F
;33: const char pair1 = "+-<><><=&|!";
;34: const char pair2 = "+-<>==>=&|=";
;35: const char paired = {#TINC, $81, #TSHIFT, $83, #TLE, #TGE, #TNE, #TSAME, #KAND, #KOR, 0};
;37: #define WORDMX 10   // how much of a word is kept: more than the longest reserved one
WORDMX  EQU $0A
;39: zeropage char token;          // the token in hand
TOKEN  EQU $90
;40: zeropage char wordln;         // its length, up to WORDMX, if it is a word, else 0
WORDLN  EQU $91
;41: char word[#WORDMX];           // a word in upper case, ended by a zero
;42: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $92
NUMHI  EQU $93
;43: alias char text = page1;      // a string or a file's name, ended by a zero
TEXT  EQU PAGE1
;44: zeropage char textln;         // its length
TEXTLN  EQU $94
;45: char name[6];                 // the last name that the parser took, filled up with zeros
;46: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $95
;53: alias char line = page2;      // the piece in hand
LINE  EQU PAGE2
;54: zeropage char ch;             // the character that the scan has reached
CH  EQU $96
;55: zeropage char pos, piece;     // its column from 0: the low byte and the high
POS  EQU $97
PIECE  EQU $98
;56: zeropage char shown;          // how far the piece's comment has got:
SHOWN  EQU $99
;57: enum {BLANK, DUE, DONE};
BLANK  EQU $00
DUE  EQU $01
DONE  EQU $02
;58: zeropage char showat;         // where its first token begins
SHOWAT  EQU $9A
;62: enum {HERE, ATTOKN, AFTER, ATNAME};
HERE  EQU $00
ATTOKN  EQU $01
AFTER  EQU $02
ATNAME  EQU $03
;63: char linlo[3], linhi[3], collo[3], colhi[3];
;66: void mark() {
MARK
;67: X = A;
  TAX
;68: linlo[X] = linelo;
  LDA LINELO
  STA LINLO,X
;69: linhi[X] = linehi;
  LDA LINEHI
  STA LINHI,X
;70: collo[X] = pos;
  LDA POS
  STA COLLO,X
;71: colhi[X] = piece;
  LDA PIECE
  STA COLHI,X
;72: }
  RTS
;75: void remark() {
REMARK
;76: X = A;
  TAX
;77: linlo[Y] = linlo[X];
  LDA LINLO,X
  STA LINLO,Y
;78: linhi[Y] = linhi[X];
  LDA LINHI,X
  STA LINHI,Y
;79: collo[Y] = collo[X];
  LDA COLLO,X
  STA COLLO,Y
;80: colhi[Y] = colhi[X];
  LDA COLHI,X
  STA COLHI,Y
;81: }
  RTS
;84: void echo() {
ECHO
;85: if (shown <> #DUE) return;
  LDA SHOWN
  CMP #$01
  BEQ F_0089
  RTS
F_0089
;86: shown++;
  INC SHOWN
;87: out(';');
  LDA #$3B
  JSR OUT
;88: outdec(0, linehi, linelo);
  LDA #$00
  LDY LINEHI
  LDX LINELO
  JSR OUTDEC
;89: outs(": ");
  LDY #>S_008A
  LDX #<S_008A
  JSR OUTS
;90: X = showat;
  LDA SHOWAT
  TAX
;91: do {
T_008B
;92: if (line[X] = #EOL) break;
  LDA LINE,X
  CMP #$0A
  BNE F_008C
  JMP X_008B
F_008C
;93: out(A);
  JSR OUT
;94: X++;
  INX
;95: } while (X);
C_008B
  TXA
  BNE T_008B
X_008B
;96: outeol();
  JSR OUTEOL
;97: }
  RTS
;100: void fill() {
FILL
;101: echo();
  JSR ECHO
;102: piece = (ch = #EOL) ? 0 : piece + 1;
  LDA CH
  CMP #$0A
  BNE F_008D
  LDA #$00
  JMP X_008D
F_008D
  LDA PIECE
  CLC
  ADC #$01
X_008D
  STA PIECE
;103: shown = #BLANK;
  LDA #$00
  STA SHOWN
;104: pos = 0;
  LDA #$00
  STA POS
;105: X = A;
  TAX
;106: do {
T_008E
;107: inchr();
  JSR INCHR
;108: line[X] = A;
  STA LINE,X
;109: if (A = #EOL or A = #EOT) return;
  CMP #$0A
  BEQ T_008F
  CMP #$00
  BNE F_008F
T_008F
  RTS
F_008F
;110: X++;
  INX
;111: } while (X);
C_008E
  TXA
  BNE T_008E
X_008E
;112: }
  RTS
;115: char nextch() {
NEXTCH
;116: pos++;
  INC POS
;117: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_0090
  LDA POS
  BNE F_0090
T_0090
  JSR FILL
F_0090
;118: ch = line[pos];
  LDX POS
  LDA LINE,X
  STA CH
;119: }
  RTS
;122: char skip() {
SKIP
;123: if (A <> ch) return 0;
  CMP CH
  BEQ F_0091
  LDA #$00
  RTS
F_0091
;124: nextch();
  JSR NEXTCH
;125: return 1;
  LDA #$01
  RTS
;126: }
;136: char place;        // the place that the message points at
;137: char msgnam[15];   // the name on the disk of the file that it is in
;140: void failh() {
FAILH
;141: mark(#HERE);
  LDA #$00
  JSR MARK
;142: A = #HERE;
  LDA #$00
;143: goto failat;
  JMP FAILAT
;144: }
;147: void failn() {
FAILN
;148: A = #ATNAME;
  LDA #$03
;149: goto failat;
  JMP FAILAT
;150: }
;153: void fail() {
FAIL
;154: A = #ATTOKN;
  LDA #$01
;155: goto failat;
  JMP FAILAT
;156: }
;159: void failat(place) {
FAILAT
  STA PLACE
;160: infile();
  JSR INFILE
;161: goto failin;
  JMP FAILIN
;162: }
;165: void failin() {
FAILIN
;166: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;167: where();
  JSR WHERE
;168: outs("error: ");
  LDY #>S_0092
  LDX #<S_0092
  JSR OUTS
;169: tell();
  JSR TELL
;170: quit();
  JSR QUIT
;171: }
  RTS
;174: void warn(place) {
WARN
  STA PLACE
;175: infile();
  JSR INFILE
;176: goto warnin;
  JMP WARNIN
;177: }
;180: void warnin() {
WARNIN
;181: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;182: where();
  JSR WHERE
;183: outs("warning: ");
  LDY #>S_0093
  LDX #<S_0093
  JSR OUTS
;184: tell();
  JSR TELL
;185: step(i);
  LDA I
  JSR STEP
;186: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;187: tofile = 1;
  LDA #$01
  STA TOFILE
;188: }
  RTS
;191: void infile() {
INFILE
;192: for (X = 15; X:+; X--) msgnam[X] = innam[X];
  LDA #$0F
  TAX
L_0094
  TXA
  BPL T_0094
  JMP X_0094
C_0094
  DEX
  JMP L_0094
T_0094
  LDA INNAM,X
  STA MSGNAM,X
  JMP C_0094
X_0094
;193: }
  RTS
;196: void where() {
WHERE
;197: tofile = 0;
  LDA #$00
  STA TOFILE
;198: outs(&msgnam);
  LDY #>MSGNAM
  LDX #<MSGNAM
  JSR OUTS
;199: out(':');
  LDA #$3A
  JSR OUT
;200: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;201: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_0095
  INC I
F_0095
;202: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;203: out(':');
  LDA #$3A
  JSR OUT
;204: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;205: if (!i) colhi[X]++;
  LDA I
  BNE F_0096
  INC COLHI,X
F_0096
;206: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;207: outs(": ");
  LDY #>S_0097
  LDX #<S_0097
  JSR OUTS
;208: }
  RTS
;211: void tell() {
TELL
;212: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_0098
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_0098
  JMP X_0098
C_0098
  INC I
  JMP L_0098
T_0098
;213: select (A) {
;214: case '~':
  CMP #$7E
  BEQ T_009A
  JMP F_009A
T_009A
;215: out('\'');
  LDA #$27
  JSR OUT
;216: outs(&name);
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
;217: out('\'');
  LDA #$27
  JSR OUT
  JMP X_0099
F_009A
;218: case '^': outs(&text);
  CMP #$5E
  BEQ T_009B
  JMP F_009B
T_009B
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_0099
F_009B
;219: default: out(A);
  JSR OUT
;220: }
X_0099
;221: }
  JMP C_0098
X_0098
;222: outeol();
  JSR OUTEOL
;223: }
  RTS
;226: void badchr() {
BADCHR
;227: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;228: }
  RTS
;231: zeropage char base;           // of the number
BASE  EQU $9B
;232: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $9C
SUMHI  EQU $9D
;233: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $9E
;235: char invert, highs;           // #pragma ascii: $20 to swap the case, $80 to set bit 7
;238: const char escape = "befnrtv\"'\\";
;239: const char meant = "\b\e\f\n\r\t\v\"'\\";
;242: char digit() {
DIGIT
;243: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_009C
  RTS
F_009C
;244: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_009D
  CLC
  ADC #$0A
  RTS
F_009D
;245: return 36;
  LDA #$24
  RTS
;246: }
;249: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;250: sumhi = 0;
  LDA #$00
  STA SUMHI
;251: for (i = base; i; i--) {
  LDA BASE
  STA I
L_009E
  LDA I
  BNE T_009E
  JMP X_009E
C_009E
  DEC I
  JMP L_009E
T_009E
;252: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;253: if (A < numlo) {
  CMP NUMLO
  BCS F_009F
;254: sumhi++;
  INC SUMHI
;255: if (!sumhi) break;
  LDA SUMHI
  BNE F_00A0
  JMP X_009E
F_00A0
;256: }
F_009F
;257: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;258: if (A < numhi) break;
  CMP NUMHI
  BCS F_00A1
  JMP X_009E
F_00A1
;259: }
  JMP C_009E
X_009E
;260: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_00A2
  JSR FAIL
  DC "a number is at most 65535",$00
F_00A2
;261: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;262: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;263: }
  RTS
;266: void number(base) {
NUMBER
  STA BASE
;267: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;268: numlo = 0;
  LDA #$00
  STA NUMLO
;269: numhi = 0;
  LDA #$00
  STA NUMHI
;270: do {
T_00A3
;271: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_00A4
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_00A4
;272: accrue(A);
  JSR ACCRUE
;273: nextch();
  JSR NEXTCH
;274: } while (digit() < 36);
C_00A3
  JSR DIGIT
  CMP #$24
  BCC T_00A3
X_00A3
;275: }
  RTS
;278: char unesc() {
UNESC
;279: for (X = 0; escape[X]; X++) {
  LDA #$00
  TAX
L_00A5
  LDA ESCAPE,X
  BNE T_00A5
  JMP X_00A5
C_00A5
  INX
  JMP L_00A5
T_00A5
;280: if (A = ch) return meant[X];
  CMP CH
  BNE F_00A6
  LDA MEANT,X
  RTS
F_00A6
;281: }
  JMP C_00A5
X_00A5
;282: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;283: }
  RTS
;286: char native() {
NATIVE
;287: if (quote <> '"') return ch;
  LDA QUOTE
  CMP #$22
  BEQ F_00A7
  LDA CH
  RTS
F_00A7
;288: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_00A8
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_00A8
;289: return ch | highs;
  LDA CH
  ORA HIGHS
  RTS
;290: }
;293: void quoted() {
QUOTED
;294: quote = ch;
  LDA CH
  STA QUOTE
;295: textln = 0;
  LDA #$00
  STA TEXTLN
;296: while (nextch() <> quote) {
C_00A9
  JSR NEXTCH
  CMP QUOTE
  BNE T_00A9
  JMP X_00A9
T_00A9
;297: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_00AA
  JSR FAIL
  DC "the closing quote is missing",$00
F_00AA
;298: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_00AB
  JSR BADCHR
F_00AB
;299: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_00AC
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_00AC
;300: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_00AD
  JSR UNESC
  JMP X_00AD
F_00AD
  JSR NATIVE
X_00AD
  LDX TEXTLN
  STA TEXT,X
;301: textln++;
  INC TEXTLN
;302: }
  JMP C_00A9
X_00A9
;303: nextch();
  JSR NEXTCH
;304: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;305: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;306: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_00AE
  RTS
F_00AE
;307: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_00AF
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_00AF
;308: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;309: numlo = text[0];
  LDA TEXT
  STA NUMLO
;310: numhi = 0;
  LDA #$00
  STA NUMHI
;311: }
  RTS
;315: char keyat[#KEYS];    // where each word begins in keywds
;316: char keynxt[#KEYS];   // the next of its chain, or 0
;317: char keyby[26];       // the first of each chain, from 1 for A
;320: void inikey() {
INIKEY
;321: for (X = 26; X; X--) keyby[X] = 0;
  LDA #$1A
  TAX
L_00B0
  TXA
  BNE T_00B0
  JMP X_00B0
C_00B0
  DEX
  JMP L_00B0
T_00B0
  LDA #$00
  STA KEYBY,X
  JMP C_00B0
X_00B0
;322: Y = 0;
  LDA #$00
  TAY
;323: for (token = 1; token < #KEYS; token++) {
  LDA #$01
  STA TOKEN
L_00B1
  LDA TOKEN
  CMP #$20
  BCC T_00B1
  JMP X_00B1
C_00B1
  INC TOKEN
  JMP L_00B1
T_00B1
;324: keyat[token] = Y;
  TYA
  LDX TOKEN
  STA KEYAT,X
;325: i = keywds[Y] & $1F;
  LDA KEYWDS,Y
  AND #$1F
  STA I
;326: keynxt[token] = keyby[i];
  LDX I
  LDA KEYBY,X
  LDX TOKEN
  STA KEYNXT,X
;327: keyby[i] = token;
  LDA TOKEN
  LDX I
  STA KEYBY,X
;328: while (keywds[Y]) Y++;
C_00B2
  LDA KEYWDS,Y
  BNE T_00B2
  JMP X_00B2
T_00B2
  INY
  JMP C_00B2
X_00B2
;329: Y++;
  INY
;330: }
  JMP C_00B1
X_00B1
;331: }
  RTS
;334: void commnt() {
COMMNT
;335: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;336: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_00B3
;337: while (nextch() <> #EOL);
C_00B4
  JSR NEXTCH
  CMP #$0A
  BNE T_00B4
  JMP X_00B4
T_00B4
  JMP C_00B4
X_00B4
;338: return;
  RTS
;339: }
F_00B3
;340: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_00B5
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_00B5
;341: do {
T_00B6
;342: while (ch <> '*') {
C_00B7
  LDA CH
  CMP #$2A
  BNE T_00B7
  JMP X_00B7
T_00B7
;343: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_00B8
  JSR FAIL
  DC "this comment is never closed",$00
F_00B8
;344: nextch();
  JSR NEXTCH
;345: }
  JMP C_00B7
X_00B7
;346: } while (nextch() <> '/');
C_00B6
  JSR NEXTCH
  CMP #$2F
  BNE T_00B6
X_00B6
;347: nextch();
  JSR NEXTCH
;348: }
  RTS
;351: char blanks() {
BLANKS
;352: while () {
C_00B9
;353: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_00BA
  CMP #$09
  BNE F_00BA
T_00BA
  JSR NEXTCH
  JMP X_00BA
F_00BA
;354: else if (A = '/') commnt();
  CMP #$2F
  BNE F_00BB
  JSR COMMNT
  JMP X_00BA
F_00BB
;355: else return;
  RTS
X_00BA
;356: }
  JMP C_00B9
X_00B9
;357: }
  RTS
;360: char upper() {
UPPER
;361: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_00BC
  CMP #$7B
  BCS F_00BC
  SEC
  SBC #$20
  RTS
F_00BC
;362: }
  RTS
;365: char findky() {
FINDKY
;366: X = word[0] & $1F;
  LDA WORD
  AND #$1F
  TAX
;367: for (token = keyby[X]; token; token = keynxt[token]) {
  LDA KEYBY,X
  STA TOKEN
L_00BD
  LDA TOKEN
  BNE T_00BD
  JMP X_00BD
C_00BD
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
  JMP L_00BD
T_00BD
;368: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;369: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_00BE
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_00BE
  JMP X_00BE
C_00BE
  INX
  JMP L_00BE
T_00BE
;370: if (!A) return token;
  ORA #$00
  BNE F_00BF
  LDA TOKEN
  RTS
F_00BF
;371: Y++;
  INY
;372: }
  JMP C_00BE
X_00BE
;373: }
  JMP C_00BD
X_00BD
;374: return #TNAME;
  LDA #$61
  RTS
;375: }
;378: void letter() {
LETTER
;379: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_00C0
  RTS
F_00C0
;380: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;381: wordln++;
  INC WORDLN
;382: word[wordln] = 0;
  LDA #$00
  LDX WORDLN
  STA WORD,X
;383: }
  RTS
;386: void getwrd() {
GETWRD
;387: do {
T_00C1
;388: letter();
  JSR LETTER
;389: nextch();
  JSR NEXTCH
;390: } while (digit() < 36);
C_00C1
  JSR DIGIT
  CMP #$24
  BCC T_00C1
X_00C1
;391: token = findky();
  JSR FINDKY
  STA TOKEN
;392: }
  RTS
;395: void punct() {
PUNCT
;396: for (X = 0; single[X] <> ch; X++) {
  LDA #$00
  TAX
L_00C2
  LDA SINGLE,X
  CMP CH
  BNE T_00C2
  JMP X_00C2
C_00C2
  INX
  JMP L_00C2
T_00C2
;397: if (!A) badchr();
  ORA #$00
  BNE F_00C3
  JSR BADCHR
F_00C3
;398: }
  JMP C_00C2
X_00C2
;399: token = A;
  STA TOKEN
;400: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_00C4
  JMP NEXTCH
F_00C4
;401: nextch();
  JSR NEXTCH
;402: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_00C5
  LDA PAIR1,X
  BNE T_00C5
  JMP X_00C5
C_00C5
  INX
  JMP L_00C5
T_00C5
;403: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00C6
  LDA PAIR2,X
  CMP CH
  BNE F_00C6
;404: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;405: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00C7
  JSR FAIL
  DC "write <> for not equal",$00
F_00C7
;406: goto nextch;
  JMP NEXTCH
;407: }
F_00C6
;408: }
  JMP C_00C5
X_00C5
;409: }
  RTS
;412: void advanc() {
ADVANC
;413: echo();
  JSR ECHO
;414: mark(#AFTER);
  LDA #$02
  JSR MARK
;415: wordln = 0;
  LDA #$00
  STA WORDLN
;416: while (blanks() = #EOL) nextch();
C_00C8
  JSR BLANKS
  CMP #$0A
  BEQ T_00C8
  JMP X_00C8
T_00C8
  JSR NEXTCH
  JMP C_00C8
X_00C8
;417: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00C9
;418: token = #TEND;
  LDA #$00
  STA TOKEN
;419: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;420: return;
  RTS
;421: }
F_00C9
;422: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;423: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00CA
;424: shown++;
  INC SHOWN
;425: showat = pos;
  LDA POS
  STA SHOWAT
;426: }
F_00CA
;427: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00CB
  LDA #$0A
  JSR NUMBER
  JMP X_00CB
F_00CB
;428: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00CC
  JSR GETWRD
  JMP X_00CB
F_00CC
;429: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00CD
  LDA #$10
  JSR NUMBER
  JMP X_00CB
F_00CD
;430: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00CE
  LDA #$02
  JSR NUMBER
  JMP X_00CB
F_00CE
;431: else if (ch = '"' or ch = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00CF
  LDA CH
  CMP #$27
  BNE F_00CF
T_00CF
  JSR QUOTED
  JMP X_00CB
F_00CF
;432: else punct();
  JSR PUNCT
X_00CB
;433: }
  RTS
;436: char accept() {
ACCEPT
;437: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00D0
  LDA #$00
  RTS
F_00D0
;438: advanc();
  JSR ADVANC
;439: return 1;
  LDA #$01
  RTS
;440: }
;443: void expect() {
EXPECT
;444: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_00D1
  JMP ADVANC
F_00D1
;445: text[0] = A;
  STA TEXT
;446: text[1] = 0;
  LDA #$00
  STA TEXT+1
;447: failat(#AFTER); inline "expected ^";
  LDA #$02
  JSR FAILAT
  DC "expected ^",$00
;448: }
  RTS
;451: void toname() {
TONAME
;452: X = 6;
  LDA #$06
  TAX
;453: do {
T_00D2
;454: X--;
  DEX
;455: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_00D3
  LDA WORD,X
  STA NAME,X
  JMP X_00D3
F_00D3
  LDA #$00
  STA NAME,X
X_00D3
;456: } while (X);
C_00D2
  TXA
  BNE T_00D2
X_00D2
;457: }
  RTS
;460: void anynam() {
ANYNAM
;461: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_00D4
  JSR FAIL
  DC "expected a name",$00
F_00D4
;462: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00D5
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00D5
;463: toname();
  JSR TONAME
;464: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;465: advanc();
  JSR ADVANC
;466: }
  RTS
;469: void getnam() {
GETNAM
;470: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00D6
  LDA TOKEN
  CMP #$61
  BEQ F_00D6
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00D6
;471: anynam();
  JSR ANYNAM
;472: lookup();
  JSR LOOKUP
;473: }
  RTS
;476: void endlin() {
ENDLIN
;477: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;478: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00D7
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00D7
;479: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;480: echo();
  JSR ECHO
;481: }
  RTS
;488: #define TABLE 56   // pages
TABLE  EQU $38
;494: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;498: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
NOKIND  EQU $00
SIMPLE  EQU $01
EITHER  EQU $02
INTEGR  EQU $03
ARRAY  EQU $04
RECORD  EQU $05
KONST  EQU $06
CODE  EQU $07
REGSTR  EQU $08
;500: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;501: #define STORED $02   // a variable that gets its bytes after the code, or in RAM
STORED  EQU $02
;502: #define FILLED $04   // it has initial bytes
FILLED  EQU $04
;503: #define TEXTS  $08   // a string is among them; or, with no bytes, an array of unknown size
TEXTS  EQU $08
;504: #define PAGED  $10   // it begins a page
PAGED  EQU $10
;505: #define USED   $20   // a variable that has been named again, or code whose place is known
USED  EQU $20
;506: #define TYPED  $40
TYPED  EQU $40
;507: #define TRACED $80
TRACED  EQU $80
;509: alias char headlo = page3, headhi = page4;   // the first entry for each hash
HEADLO  EQU PAGE3
HEADHI  EQU PAGE4
;510: zeropage char hash;                          // of the name
HASH  EQU $9F
;511: zeropage char linklo, linkhi;                // the chain in which it was looked for
LINKLO  EQU $A0
LINKHI  EQU $A1
;512: zeropage char symlo, symhi;                  // its entry, if symhi is not 0
SYMLO  EQU $A2
SYMHI  EQU $A3
;513: zeropage char kind;                          // the kind of that entry
KIND  EQU $A4
;514: zeropage char newlo, newhi;                  // the newest entry
NEWLO  EQU $A5
NEWHI  EQU $A6
;515: zeropage char nflags, nvalue;                // its flags and value, until settle()
NFLAGS  EQU $A7
NVALUE  EQU $A8
;516: zeropage char header;                        // whether the file in hand is a header
HEADER  EQU $A9
;517: zeropage char fileno;                        // the number of the file in hand, from 0
FILENO  EQU $AA
;520: void inisym() {
INISYM
;521: altlo = 0;
  LDA #$00
  STA ALTLO
;522: althi = memlo;
  LDA MEMLO
  STA ALTHI
;523: X = 0;
  LDA #$00
  TAX
;524: do {
T_00D8
;525: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;526: X++;
  INX
;527: } while (X);
C_00D8
  TXA
  BNE T_00D8
X_00D8
;528: }
  RTS
;531: char field() {
FIELD
;532: Y = A;
  TAY
;533: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;534: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;535: return peek(Y);
  TYA
  JSR PEEK
  RTS
;536: }
;539: void flag(i) {
FLAG
  STA I
;540: poke(field(#EFLAGS) | i, #EFLAGS);
  LDA #$09
  JSR FIELD
  ORA I
  LDY #$09
  JSR POKE
;541: }
  RTS
;544: void search() {
SEARCH
;545: linklo = X; symlo = A;
  TXA
  STA LINKLO
  STA SYMLO
;546: linkhi = Y; symhi = A;
  TYA
  STA LINKHI
  STA SYMHI
;547: while (symhi) {
C_00D9
  LDA SYMHI
  BNE T_00D9
  JMP X_00D9
T_00D9
;548: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;549: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00DA
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00DA
  JMP X_00DA
C_00DA
  INX
  JMP L_00DA
T_00DA
;550: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00DB
  RTS
F_00DB
;551: }
  JMP C_00DA
X_00DA
;552: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;553: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;554: }
  JMP C_00D9
X_00D9
;555: }
  RTS
;558: void mangle() {
MANGLE
;559: hash = 0;
  LDA #$00
  STA HASH
;560: for (X = 5; X:+; X--) hash = hash + hash + hash + name[X];
  LDA #$05
  TAX
L_00DC
  TXA
  BPL T_00DC
  JMP X_00DC
C_00DC
  DEX
  JMP L_00DC
T_00DC
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
  JMP C_00DC
X_00DC
;561: }
  RTS
;564: void lookup() {
LOOKUP
;565: mangle();
  JSR MANGLE
;566: i = headlo[hash];
  LDX HASH
  LDA HEADLO,X
  STA I
;567: search(0, headhi[X], i);
  LDA #$00
  LDY HEADHI,X
  LDX I
  JSR SEARCH
;568: }
  RTS
;571: void grow() {
GROW
;572: poke2(A, 0);
  LDY #$00
  JSR POKE2
;573: altlo++;
  INC ALTLO
;574: if (altlo) return;
  LDA ALTLO
  BEQ F_00DD
  RTS
F_00DD
;575: althi++;
  INC ALTHI
;576: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00DE
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00DE
T_00DE
;577: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;578: }
F_00DE
;579: }
  RTS
;582: void entry() {
ENTRY
;583: point();
  JSR POINT
;584: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;585: newhi = althi;
  LDA ALTHI
  STA NEWHI
;586: grow(linklo);
  LDA LINKLO
  JSR GROW
;587: grow(linkhi);
  LDA LINKHI
  JSR GROW
;588: for (i = 0; i < 6; i++) grow(peek(i));
  LDA #$00
  STA I
L_00DF
  LDA I
  CMP #$06
  BCC T_00DF
  JMP X_00DF
C_00DF
  INC I
  JMP L_00DF
T_00DF
  LDA I
  JSR PEEK
  JSR GROW
  JMP C_00DF
X_00DF
;589: grow(#NOKIND);
  LDA #$00
  JSR GROW
;590: grow(0);
  LDA #$00
  JSR GROW
;591: grow(0);
  LDA #$00
  JSR GROW
;592: nflags = 0;
  LDA #$00
  STA NFLAGS
;593: nvalue = 0;
  LDA #$00
  STA NVALUE
;594: }
  RTS
;597: void trace(i) {
TRACE
  STA I
;598: nflags = nflags | #TRACED;
  LDA NFLAGS
  ORA #$80
  STA NFLAGS
;599: grow(fileno);
  LDA FILENO
  JSR GROW
;600: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;601: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;602: if (colhi[i]) grow(0); else grow(collo[i]);
  LDX I
  LDA COLHI,X
  BEQ F_00E0
  LDA #$00
  JSR GROW
  JMP X_00E0
F_00E0
  LDX I
  LDA COLLO,X
  JSR GROW
X_00E0
;603: }
  RTS
;606: void append() {
APPEND
;607: X = A;
  TAX
;608: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00E1
;609: nvalue++;
  INC NVALUE
;610: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00E2
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00E2
;611: }
F_00E1
;612: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;613: grow(X);
  TXA
  JSR GROW
;614: }
  RTS
;617: void addtxt() {
ADDTXT
;618: for (i = 0; text[i]; i++) append(A);
  LDA #$00
  STA I
L_00E3
  LDX I
  LDA TEXT,X
  BNE T_00E3
  JMP X_00E3
C_00E3
  INC I
  JMP L_00E3
T_00E3
  JSR APPEND
  JMP C_00E3
X_00E3
;619: append(0);
  LDA #$00
  JSR APPEND
;620: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;621: }
  RTS
;624: void settle(kind) {
SETTLE
  STA KIND
;625: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;626: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;627: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;628: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;629: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;630: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;631: }
  RTS
;634: void unique() {
UNIQUE
;635: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00E4
  JSR FAILN
  DC "~ is already declared",$00
F_00E4
;636: }
  RTS
;639: void declar() {
DECLAR
;640: unique();
  JSR UNIQUE
;641: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;642: headlo[hash] = newlo;
  LDA NEWLO
  LDX HASH
  STA HEADLO,X
;643: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;644: }
  RTS
;647: char known() {
KNOWN
;648: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00E5
  LDA KIND
  RTS
F_00E5
;649: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;650: }
  RTS
;653: void needfn() {
NEEDFN
;654: if (!symhi) {
  LDA SYMHI
  BNE F_00E6
;655: declar();
  JSR DECLAR
;656: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00E7
  LDA #$03
  JSR TRACE
F_00E7
;657: settle(#CODE);
  LDA #$07
  JSR SETTLE
;658: }
F_00E6
;659: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00E8
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00E8
;660: }
  RTS
;663: void needvr() {
NEEDVR
;664: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00E9
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00E9
;665: if (kind = #NOKIND or kind = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00EA
  LDA KIND
  CMP #$07
  BNE F_00EA
T_00EA
  JSR NOTVAR
F_00EA
;666: flag(#USED);
  LDA #$20
  JSR FLAG
;667: }
  RTS
;670: void notvar() {
NOTVAR
;671: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;672: }
  RTS
;675: void needrw() {
NEEDRW
;676: needvr();
  JSR NEEDVR
;677: if (field(#EFLAGS) & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  LDA #$09
  JSR FIELD
  AND #$01
  BEQ F_00EB
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00EB
;678: }
  RTS
;685: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;686: OINC, ODEC, OASL, OLSR, OROL, OROR, OINX, ., OINY, ., OSTA, OSTX, OSTY,
OINC  EQU $08
ODEC  EQU $09
OASL  EQU $0A
OLSR  EQU $0B
OROL  EQU $0C
OROR  EQU $0D
OINX  EQU $0E
OINY  EQU $10
OSTA  EQU $12
OSTX  EQU $13
OSTY  EQU $14
;687: OTAX, OTAY, OLDX, OLDY, OTXA, OTYA, OLDA, OADC, OSBC, OAND, OORA, OEOR, OPLA,
OTAX  EQU $15
OTAY  EQU $16
OLDX  EQU $17
OLDY  EQU $18
OTXA  EQU $19
OTYA  EQU $1A
OLDA  EQU $1B
OADC  EQU $1C
OSBC  EQU $1D
OAND  EQU $1E
OORA  EQU $1F
OEOR  EQU $20
OPLA  EQU $21
;688: OCMP, OCLC, OSEC, OPHA, OORG, OJSR, OJMP, ORTS};
OCMP  EQU $22
OCLC  EQU $23
OSEC  EQU $24
OPHA  EQU $25
OORG  EQU $26
OJSR  EQU $27
OJMP  EQU $28
ORTS  EQU $29
;689: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;690: "INC", "DEC", "ASL", "LSR", "ROL", "ROR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;691: "TAX", "TAY", "LDX", "LDY", "TXA", "TYA", "LDA", "ADC", "SBC", "AND", "ORA", "EOR", "PLA",
;692: "CMP", "CLC", "SEC", "PHA", "ORG", "JSR", "JMP", "RTS"};
;694: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $AB
;695: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $AC
;696: zeropage char datum;    // the byte being written
DATUM  EQU $AD
;697: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $AE
;698: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $AF
;699: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $B0
;702: void putmne(mnem) {
PUTMNE
  STA MNEM
;703: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00EC
  LDA #$01
  JMP X_00EC
F_00EC
  LDA #$00
X_00EC
  STA REACH
;704: spoil();
  JSR SPOIL
;705: out(' ');
  LDA #$20
  JSR OUT
;706: out(' ');
  LDA #$20
  JSR OUT
;707: for (X = mnem + mnem + mnem + mnem; mnems[X]; X++) out(A);
  LDA MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  TAX
L_00ED
  LDA MNEMS,X
  BNE T_00ED
  JMP X_00ED
C_00ED
  INX
  JMP L_00ED
T_00ED
  JSR OUT
  JMP C_00ED
X_00ED
;708: }
  RTS
;711: void putop() {
PUTOP
;712: putmne(A);
  JSR PUTMNE
;713: out(' ');
  LDA #$20
  JSR OUT
;714: }
  RTS
;717: void emit() {
EMIT
;718: putmne(A);
  JSR PUTMNE
;719: outeol();
  JSR OUTEOL
;720: }
  RTS
;723: void putnam() {
PUTNAM
;724: point();
  JSR POINT
;725: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
  LDA #$02
  TAX
L_00EE
  TXA
  CMP #$08
  BCS F_00EE
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00EE
F_00EE
  JMP X_00EE
C_00EE
  INX
  JMP L_00EE
T_00EE
  JSR OUT
  JMP C_00EE
X_00EE
;726: }
  RTS
;729: void putsym() {
PUTSYM
;730: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;731: }
  RTS
;734: void onsym() {
ONSYM
;735: putop(A);
  JSR PUTOP
;736: putsym();
  JSR PUTSYM
;737: putwrt();
  JSR PUTWRT
;738: outeol();
  JSR OUTEOL
;739: }
  RTS
;742: void symlab() {
SYMLAB
;743: putsym();
  JSR PUTSYM
;744: reach = 1;
  LDA #$01
  STA REACH
;745: outeol();
  JSR OUTEOL
;746: }
  RTS
;749: void putequ() {
PUTEQU
;750: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;751: outs("  EQU ");
  LDY #>S_00EF
  LDX #<S_00EF
  JSR OUTS
;752: }
  RTS
;755: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;756: out('$');
  LDA #$24
  JSR OUT
;757: if (i) outhex(i);
  LDA I
  BEQ F_00F0
  LDA I
  JSR OUTHEX
F_00F0
;758: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;759: }
  RTS
;762: void hexlin() {
HEXLIN
;763: puthex();
  JSR PUTHEX
;764: outeol();
  JSR OUTEOL
;765: }
  RTS
;768: void room(datum) {
ROOM
  STA DATUM
;769: outs("  DS ");
  LDY #>S_00F1
  LDX #<S_00F1
  JSR OUTS
;770: datum++;
  INC DATUM
;771: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00F2
  LDA #$00
  JMP X_00F2
F_00F2
  LDA #$01
X_00F2
  STA I
;772: outdec(0, i, datum);
  LDA #$00
  LDY I
  LDX DATUM
  JSR OUTDEC
;773: outeol();
  JSR OUTEOL
;774: }
  RTS
;777: void putdc() {
PUTDC
;778: reach = 1;
  LDA #$01
  STA REACH
;779: outs("  DC ");
  LDY #>S_00F3
  LDX #<S_00F3
  JSR OUTS
;780: }
  RTS
;783: void unquot() {
UNQUOT
;784: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00F4
  LDA #$22
  JSR OUT
F_00F4
;785: inquot = 0;
  LDA #$00
  STA INQUOT
;786: }
  RTS
;790: char plain() {
PLAIN
;791: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00F5
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00F5
  LDA DATUM
  CMP #$22
  BEQ F_00F5
  CMP #$5C
  BEQ F_00F5
  CMP #$2A
  BEQ F_00F5
  LDA #$01
  RTS
F_00F5
;792: return 0;
  LDA #$00
  RTS
;793: }
;796: void dcbyte(datum) {
DCBYTE
  STA DATUM
;797: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00F6
  JSR DCEND
F_00F6
;798: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00F7
  JSR PUTDC
  JMP X_00F7
F_00F7
;799: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00F8
  JSR PLAIN
  ORA #$00
  BNE F_00F8
T_00F8
;800: unquot();
  JSR UNQUOT
;801: out(',');
  LDA #$2C
  JSR OUT
;802: }
F_00F8
X_00F7
;803: dcfill++;
  INC DCFILL
;804: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00F9
;805: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00FA
  LDA #$22
  JSR OUT
F_00FA
;806: inquot = 1;
  LDA #$01
  STA INQUOT
;807: out(datum);
  LDA DATUM
  JSR OUT
;808: } else puthex(datum, 0);
  JMP X_00F9
F_00F9
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00F9
;809: }
  RTS
;812: void dcend() {
DCEND
;813: unquot();
  JSR UNQUOT
;814: outeol();
  JSR OUTEOL
;815: dcfill = 0;
  LDA #$00
  STA DCFILL
;816: }
  RTS
;820: zeropage char nextlo, nexthi;   // the next entry of a walk through the table
NEXTLO  EQU $B1
NEXTHI  EQU $B2
;821: char origin;                    // the number of the file of the entry in hand
;822: char donelo, donehi;            // the first entry that has not been laid out
;823: char padded;                    // how many empty bytes end the program
;824: char ram;                       // whether there is a rambase
;825: char baslo, bashi;              // that address
;826: char ramlo, ramhi;              // the next free one
;827: char ramend;                    // whether that has gone past $FFFF
;828: char split;                     // whether there is a writebase
;829: char wbaslo, wbashi;            // that address
;833: char walk() {
WALK
;834: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00FB
  LDA NEXTHI
  CMP ALTHI
  BNE F_00FB
  LDA #$00
  RTS
F_00FB
;835: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;836: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;837: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;838: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;839: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;840: step(#EMORE);
  LDA #$0B
  JSR STEP
;841: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00FC
  LDA #$03
  JSR STEP
F_00FC
;842: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00FD
;843: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;844: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;845: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;846: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;847: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;848: step(4);
  LDA #$04
  JSR STEP
;849: }
F_00FD
;850: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;851: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00FE
;852: step(nvalue);
  LDA NVALUE
  JSR STEP
;853: step(1);
  LDA #$01
  JSR STEP
;854: }
F_00FE
;855: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;856: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;857: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;858: return 1;
  LDA #$01
  RTS
;859: }
;862: char inram(i) {
INRAM
  STA I
;863: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
  LDA I
  AND #$01
  CMP #$00
  BNE F_00FF
  LDA I
  AND #$04
  CMP #$00
  BNE F_00FF
  LDA I
  AND #$02
  BEQ F_00FF
  LDA RAM
  RTS
F_00FF
;864: return 0;
  LDA #$00
  RTS
;865: }
;868: char twofac() {
TWOFAC
;869: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_0100
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_0100
;870: }
  RTS
;873: void putwrt() {
PUTWRT
;874: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_0101
  JSR TWOFAC
  ORA #$00
  BNE F_0101
T_0101
  RTS
F_0101
;875: out('-');
  LDA #$2D
  JSR OUT
;876: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;877: out('+');
  LDA #$2B
  JSR OUT
;878: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;879: }
  RTS
;882: void rampas(i) {
RAMPAS
  STA I
;883: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;884: if (A >= i) return;
  CMP I
  BCC F_0102
  RTS
F_0102
;885: ramhi++;
  INC RAMHI
;886: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_0103
  INC RAMEND
F_0103
;887: }
  RTS
;890: void atram() {
ATRAM
;891: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_0104
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_0104
;892: putsym();
  JSR PUTSYM
;893: outs("  EQU ");
  LDY #>S_0105
  LDX #<S_0105
  JSR OUTS
;894: hexlin(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR HEXLIN
;895: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;896: if (ramend) {
  LDA RAMEND
  BEQ F_0106
;897: blame();
  JSR BLAME
;898: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;899: }
F_0106
;900: rampas(1);
  LDA #$01
  JSR RAMPAS
;901: }
  RTS
;904: void athere() {
ATHERE
;905: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_0107
  LDY #>S_0108
  LDX #<S_0108
  JSR OUTLN
F_0107
;906: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;907: symlab();
  JSR SYMLAB
;908: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;909: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_0109
;910: room(nvalue);
  LDA NVALUE
  JSR ROOM
;911: return;
  RTS
;912: }
F_0109
;913: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;914: do {
T_010A
;915: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;916: step(1);
  LDA #$01
  JSR STEP
;917: nvalue--;
  DEC NVALUE
;918: } while (nvalue <> $FF);
C_010A
  LDA NVALUE
  CMP #$FF
  BNE T_010A
X_010A
;919: dcend();
  JSR DCEND
;920: }
  RTS
;923: void layout() {
LAYOUT
;924: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;925: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;926: while (walk()) {
C_010B
  JSR WALK
  ORA #$00
  BNE T_010B
  JMP X_010B
T_010B
;927: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_010C
  JMP C_010B
F_010C
;928: outs(";#at ");
  LDY #>S_010D
  LDX #<S_010D
  JSR OUTS
;929: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;930: out(' ');
  LDA #$20
  JSR OUT
;931: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;932: outeol();
  JSR OUTEOL
;933: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_010E
  JSR ATRAM
  JMP X_010E
F_010E
  JSR ATHERE
X_010E
;934: }
  JMP C_010B
X_010B
;935: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;936: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;937: }
  RTS
;944: #define DEEPST 20   // this keeps the compiler's recursion within the 6502's stack
DEEPST  EQU $14
;947: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;949: char fkind[#DEEPST];                    // the frames, from 1: what each is,
;950: char ownlo[#DEEPST], ownhi[#DEEPST];    // its number or entry,
;951: char tstlo[#DEEPST], tsthi[#DEEPST];    // and the number of its latest test
;952: zeropage char level;                    // the innermost frame
LEVEL  EQU $B3
;953: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $B4
SERHI  EQU $B5
;954: char label = "L_0000";                  // the label that was spelled last
;955: const char hexits = "0123456789ABCDEF";
;958: void fresh() {
FRESH
;959: serlo++;
  INC SERLO
;960: if (!serlo) serhi++;
  LDA SERLO
  BNE F_010F
  INC SERHI
F_010F
;961: }
  RTS
;964: void retest() {
RETEST
;965: fresh();
  JSR FRESH
;966: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;967: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;968: }
  RTS
;971: void begin(i) {
BEGIN
  STA I
;972: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_0110
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_0110
;973: level++;
  INC LEVEL
;974: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;975: noflow();
  JSR NOFLOW
;976: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_0111
;977: retest();
  JSR RETEST
;978: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;979: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;980: } else {
  JMP X_0111
F_0111
;981: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;982: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;983: }
X_0111
;984: }
  RTS
;987: void recall() {
RECALL
;988: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;989: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;990: }
  RTS
;993: void digits(i) {
DIGITS
  STA I
;994: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;995: X = A;
  TAX
;996: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;997: Y++;
  INY
;998: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;999: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1000: }
  RTS
;1003: void spell() {
SPELL
;1004: label[0] = A;
  STA LABEL
;1005: select (A) {
;1006: case 'T', 'F':
  CMP #$54
  BEQ T_0113
  CMP #$46
  BEQ T_0113
  JMP F_0113
T_0113
;1007: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_0112
F_0113
;1008: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_0114
  CMP #$43
  BEQ T_0114
  CMP #$4C
  BEQ T_0114
  JMP F_0114
T_0114
;1009: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_0112
F_0114
;1010: default:
;1011: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1012: }
X_0112
;1013: pop i;
  PLA
  STA I
;1014: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1015: pop i;
  PLA
  STA I
;1016: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1017: }
  RTS
;1020: void loose(i) {
LOOSE
  STA I
;1021: fresh();
  JSR FRESH
;1022: spell(i);
  LDA I
  JSR SPELL
;1023: }
  RTS
;1026: void onlab() {
ONLAB
;1027: putop(A);
  JSR PUTOP
;1028: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1029: }
  RTS
;1032: void branch(mnem) {
BRANCH
  STA MNEM
;1033: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1034: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1035: depart();
  JSR DEPART
;1036: }
  RTS
;1039: void jump(i) {
JUMP
  STA I
;1040: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_0115
  LDA #$28
  LDY I
  JSR BRANCH
F_0115
;1041: }
  RTS
;1044: void define() {
DEFINE
;1045: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1046: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1047: arrive();
  JSR ARRIVE
;1048: reach = 1;
  LDA #$01
  STA REACH
;1049: }
  RTS
;1052: char around(i) {
AROUND
  STA I
;1053: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_0116
  TXA
  BEQ F_0116
  LDA FKIND,X
  CMP I
  BCC T_0116
F_0116
  JMP X_0116
C_0116
  DEX
  JMP L_0116
T_0116
  JMP C_0116
X_0116
;1054: return X;
  TXA
  RTS
;1055: }
;1058: void beglab() {
BEGLAB
;1059: begin(A);
  JSR BEGIN
;1060: advanc();
  JSR ADVANC
;1061: }
  RTS
;1064: void endlab() {
ENDLAB
;1065: define('X');
  LDA #$58
  JSR DEFINE
;1066: level--;
  DEC LEVEL
;1067: }
  RTS
;1077: #define LOSTA  $10
LOSTA  EQU $10
;1078: #define LOSTX  $20
LOSTX  EQU $20
;1079: #define ALLOFA $11
ALLOFA  EQU $11
;1081: zeropage char regs;     // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $B6
;1082: char reads;             // the lost bits of those read since the head of a loop began
;1083: char atfork[#DEEPST];   // for each frame: regs at its latest branch,
;1084: char atexit[#DEEPST];   // regs on the ways to its exit,
;1085: char needs[#DEEPST];    // and a loop's reads
;1088: const char watchs = {0, $01, $02, $04};
;1089: const char losts = {0, #LOSTA, #LOSTX, $40};
;1092: void unset() {
UNSET
;1093: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1094: }
  RTS
;1097: void given() {
GIVEN
;1098: X = A;
  TAX
;1099: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1100: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1101: }
  RTS
;1104: void spoil() {
SPOIL
;1105: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_0117
  LDA #$11
  JSR UNSET
F_0117
;1106: if (mnem < #OTAX or mnem > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_0118
  LDA MNEM
  CMP #$21
  BCC F_0118
  BEQ F_0118
T_0118
  RTS
F_0118
;1107: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_0119
  LDA #$01
  JMP X_0119
F_0119
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_0119
  TAX
;1108: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_011A
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_011A
;1109: }
  RTS
;1112: void resta() {
RESTA
;1113: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1114: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1115: }
  RTS
;1118: void rname() {
RNAME
;1119: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
  CMP #$01
  BNE F_011B
  LDA #$41
  JMP X_011B
F_011B
  SEC
  SBC #$02
  CLC
  ADC #$58
X_011B
  STA NAME
;1120: name[1] = 0;
  LDA #$00
  STA NAME+1
;1121: }
  RTS
;1124: void isread(i) {
ISREAD
  STA I
;1125: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_011C
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_011C
;1126: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_011D
;1127: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_011E
  LDA #$11
  JSR UNSET
F_011E
;1128: return;
  RTS
;1129: }
F_011D
;1130: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1131: rname(i);
  LDA I
  JSR RNAME
;1132: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1133: }
  RTS
;1136: void noflow() {
NOFLOW
;1137: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1138: atexit[X] = A;
  STA ATEXIT,X
;1139: }
  RTS
;1142: void depart() {
DEPART
;1143: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_011F
  RTS
F_011F
;1144: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_0120
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_0120
F_0120
;1145: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_0121
  CMP #$43
  BNE F_0121
T_0121
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_0121
X_0120
;1146: }
  RTS
;1149: void arrive() {
ARRIVE
;1150: if (!reach) regs = 0;
  LDA REACH
  BNE F_0122
  LDA #$00
  STA REGS
F_0122
;1151: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_0123
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_0123
F_0123
;1152: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_0124
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_0124
X_0123
;1153: }
  RTS
;1156: void cycled() {
CYCLED
;1157: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_0125
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_0125
;1158: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_0126
  LDA #$02
  JSR RNAME
  JMP X_0126
F_0126
  LDA #$03
  JSR RNAME
X_0126
;1159: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1160: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1161: }
F_0125
;1162: }
  RTS
;1166: char fillo, filhi;   // the chain of source files
;1169: void enrol() {
ENROL
;1170: name[0] = fileno;
  LDA FILENO
  STA NAME
;1171: linklo = fillo;
  LDA FILLO
  STA LINKLO
;1172: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;1173: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1174: for (i = 0; i < 16; i++) append(innam[i]);
  LDA #$00
  STA I
L_0127
  LDA I
  CMP #$10
  BCC T_0127
  JMP X_0127
C_0127
  INC I
  JMP L_0127
T_0127
  LDX I
  LDA INNAM,X
  JSR APPEND
  JMP C_0127
X_0127
;1175: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;1176: fillo = newlo;
  LDA NEWLO
  STA FILLO
;1177: filhi = newhi;
  LDA NEWHI
  STA FILHI
;1178: }
  RTS
;1181: void blame() {
BLAME
;1182: for (X = 5; X:+; X--) name[X] = field(X + #ENAME);
  LDA #$05
  TAX
L_0128
  TXA
  BPL T_0128
  JMP X_0128
C_0128
  DEX
  JMP L_0128
T_0128
  STX R_0129
  TXA
  CLC
  ADC #$02
  JSR FIELD
  LDX R_0129
  STA NAME,X
  JMP C_0128
X_0128
;1183: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;1184: while (peek(#ENAME) <> origin) {
C_012A
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_012A
  JMP X_012A
T_012A
;1185: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;1186: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;1187: ptrlo = i;
  LDA I
  STA PTRLO
;1188: }
  JMP C_012A
X_012A
;1189: for (X = 15; X:+; X--) msgnam[X] = peek(X + #EMORE);
  LDA #$0F
  TAX
L_012B
  TXA
  BPL T_012B
  JMP X_012B
C_012B
  DEX
  JMP L_012B
T_012B
  STX R_012C
  TXA
  CLC
  ADC #$0B
  JSR PEEK
  LDX R_012C
  STA MSGNAM,X
  JMP C_012B
X_012B
;1190: place = #ATNAME;
  LDA #$03
  STA PLACE
;1191: }
  RTS
;1194: void review() {
REVIEW
;1195: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1196: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1197: while (walk()) {
C_012D
  JSR WALK
  ORA #$00
  BNE T_012D
  JMP X_012D
T_012D
;1198: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_012E
  LDA NFLAGS
  AND #$20
  BEQ F_012E
T_012E
  JMP C_012D
F_012E
;1199: blame();
  JSR BLAME
;1200: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_012F
  JMP C_012D
F_012F
;1201: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_0130
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_0130
F_0130
;1202: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_0130
;1203: }
  JMP C_012D
X_012D
;1204: }
  RTS
;1212: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $B7
OPHI  EQU $B8
;1213: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $B9
;1214: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $BA
;1215: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $BB
;1216: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $BC
;1217: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $BD
IDXHI  EQU $BE
;1218: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $BF
;1219: alias char opbyte = oplo;
OPBYTE  EQU OPLO
;1221: char stowed[71];              // operands that wait: three targets, four arrays and a half
;1222: zeropage char shelf;          // how many bytes of it are taken
SHELF  EQU $C0
;1223: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $C1
;1224: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $C2
SAVHI  EQU $C3
;1227: void setlit(opval) {
SETLIT
  STA OPVAL
;1228: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1229: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1230: }
  RTS
;1233: void setvar() {
SETVAR
;1234: setlit(A);
  JSR SETLIT
;1235: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1236: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1237: opkind = kind;
  LDA KIND
  STA OPKIND
;1238: }
  RTS
;1241: void stow() {
STOW
;1242: Y = shelf;
  LDA SHELF
  TAY
;1243: for (X = 0; X < 9; X++) {
  LDA #$00
  TAX
L_0131
  TXA
  CMP #$09
  BCC T_0131
  JMP X_0131
C_0131
  INX
  JMP L_0131
T_0131
;1244: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1245: Y++;
  INY
;1246: }
  JMP C_0131
X_0131
;1247: shelf = Y;
  TYA
  STA SHELF
;1248: }
  RTS
;1251: void unstow() {
UNSTOW
;1252: Y = shelf;
  LDA SHELF
  TAY
;1253: for (X = 8; X:+; X--) {
  LDA #$08
  TAX
L_0132
  TXA
  BPL T_0132
  JMP X_0132
C_0132
  DEX
  JMP L_0132
T_0132
;1254: Y--;
  DEY
;1255: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1256: }
  JMP C_0132
X_0132
;1257: shelf = Y;
  TYA
  STA SHELF
;1258: }
  RTS
;1261: char iswide() {
ISWIDE
;1262: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_0133
  LDA #$01
  RTS
F_0133
;1263: return 0;
  LDA #$00
  RTS
;1264: }
;1267: void pick(i) {
PICK
  STA I
;1268: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0134
;1269: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_0135
  INC OPVAL
F_0135
;1270: } else if (ophi) opform = i;
  JMP X_0134
F_0134
  LDA OPHI
  BEQ F_0136
  LDA I
  STA OPFORM
  JMP X_0134
F_0136
;1271: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0137
  LDA OPLO
  STA OPVAL
F_0137
X_0134
;1272: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1273: }
  RTS
;1276: void putref(datum) {
PUTREF
  STA DATUM
;1277: if (!Y) {
  TYA
  BNE F_0138
;1278: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1279: return;
  RTS
;1280: }
F_0138
;1281: putnam();
  JSR PUTNAM
;1282: if (!datum) return;
  LDA DATUM
  BNE F_0139
  RTS
F_0139
;1283: out('+');
  LDA #$2B
  JSR OUT
;1284: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1285: }
  RTS
;1288: void putopd() {
PUTOPD
;1289: if (opform and opform <> '(') out(opform);
  LDA OPFORM
  BEQ F_013A
  LDA OPFORM
  CMP #$28
  BEQ F_013A
  LDA OPFORM
  JSR OUT
F_013A
;1290: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_013B
  LDA OPFORM
  BEQ F_013B
  LDA OPVAL
  BEQ F_013B
T_013B
;1291: out('(');
  LDA #$28
  JSR OUT
;1292: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1293: out(')');
  LDA #$29
  JSR OUT
;1294: } else putref(opval, ophi, oplo);
  JMP X_013B
F_013B
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_013B
;1295: }
  RTS
;1298: void puthlf(i) {
PUTHLF
  STA I
;1299: stow();
  JSR STOW
;1300: pick(i);
  LDA I
  JSR PICK
;1301: putopd();
  JSR PUTOPD
;1302: unstow();
  JSR UNSTOW
;1303: }
  RTS
;1306: char idxreg() {
IDXREG
;1307: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_013C
  LDA #$03
  RTS
F_013C
;1308: return #KX;
  LDA #$02
  RTS
;1309: }
;1312: void toidx() {
TOIDX
;1313: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_013D
  JSR SAVE
F_013D
;1314: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1315: emit(opidx - #KX + #OTAX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;1316: }
  RTS
;1319: void index() {
INDEX
;1320: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_013E
  JMP TOIDX
F_013E
;1321: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_013F
  RTS
F_013F
;1322: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0140
  JSR SAVE
F_0140
;1323: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1324: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1325: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_0141
  LDA #$23
  JSR OUT
F_0141
;1326: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1327: outeol();
  JSR OUTEOL
;1328: }
  RTS
;1331: void apply() {
APPLY
;1332: push A;
  PHA
;1333: index();
  JSR INDEX
;1334: pop mnem;
  PLA
  STA MNEM
;1335: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1336: if (!ophi or opform = '<' or opform = '>') out('#');
  LDA OPHI
  BEQ T_0142
  LDA OPFORM
  CMP #$3C
  BEQ T_0142
  LDA OPFORM
  CMP #$3E
  BNE F_0142
T_0142
  LDA #$23
  JSR OUT
F_0142
;1337: putopd();
  JSR PUTOPD
;1338: putwrt();
  JSR PUTWRT
;1339: if (opidx) {
  LDA OPIDX
  BEQ F_0143
;1340: out(',');
  LDA #$2C
  JSR OUT
;1341: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1342: }
F_0143
;1343: outeol();
  JSR OUTEOL
;1344: }
  RTS
;1347: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1348: stow();
  JSR STOW
;1349: pick(i);
  LDA I
  JSR PICK
;1350: apply(mnem);
  LDA MNEM
  JSR APPLY
;1351: unstow();
  JSR UNSTOW
;1352: }
  RTS
;1355: char byy() {
BYY
;1356: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_0144
  LDA OPFORM
  CMP #$28
  BNE F_0144
T_0144
  LDA #$01
  RTS
F_0144
;1357: return 0;
  LDA #$00
  RTS
;1358: }
;1361: void unnamd() {
UNNAMD
;1362: loose(A);
  JSR LOOSE
;1363: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1364: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1365: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1366: }
  RTS
;1369: void stash() {
STASH
;1370: push A;
  PHA
;1371: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1372: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1373: pop i;
  PLA
  STA I
;1374: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1375: }
  RTS
;1378: void hold() {
HOLD
;1379: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_0145
  LDA #$00
  JMP X_0145
F_0145
  LDA OPIDX
X_0145
  STA HELD
;1380: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0146
  JSR SAVE
F_0146
;1381: }
  RTS
;1384: void save() {
SAVE
;1385: if (!held) return;
  LDA HELD
  BNE F_0147
  RTS
F_0147
;1386: stash(held);
  LDA HELD
  JSR STASH
;1387: savlo = symlo;
  LDA SYMLO
  STA SAVLO
;1388: savhi = symhi;
  LDA SYMHI
  STA SAVHI
;1389: held = 0;
  LDA #$00
  STA HELD
;1390: }
  RTS
;1393: void unhold() {
UNHOLD
;1394: held = 0;
  LDA #$00
  STA HELD
;1395: if (!savhi) return;
  LDA SAVHI
  BNE F_0148
  RTS
F_0148
;1396: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1397: idxlo = savlo;
  LDA SAVLO
  STA IDXLO
;1398: idxhi = savhi;
  LDA SAVHI
  STA IDXHI
;1399: idxval = 0;
  LDA #$00
  STA IDXVAL
;1400: savhi = A;
  STA SAVHI
;1401: }
  RTS
;1404: void store() {
STORE
;1405: push opidx;
  LDA OPIDX
  PHA
;1406: unhold();
  JSR UNHOLD
;1407: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1408: pop i;
  PLA
  STA I
;1409: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_0149
  LDA #$20
  JSR UNSET
F_0149
;1410: }
  RTS
;1414: zeropage char live;   // whether A holds a value that such code must keep
LIVE  EQU $C4
;1415: char nested;          // how many subscripts are open
;1418: char litral() {
LITRAL
;1419: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_014A
;1420: getnam();
  JSR GETNAM
;1421: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_014B
  JSR FAILN
  DC "~ is not a constant",$00
F_014B
;1422: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;1423: }
F_014A
;1424: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_014C
  JMP SIZEOF
F_014C
;1425: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_014D
  JMP IDXOF
F_014D
;1426: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_014E
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_014E
;1427: nowide();
  JSR NOWIDE
;1428: push numlo;
  LDA NUMLO
  PHA
;1429: advanc();
  JSR ADVANC
;1430: pop .;
  PLA
;1431: }
  RTS
;1434: char atwide() {
ATWIDE
;1435: if (token = '&' or token = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_014F
  LDA TOKEN
  CMP #$22
  BNE F_014F
T_014F
  LDA #$01
  RTS
F_014F
;1436: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_0150
  LDA NUMHI
  RTS
F_0150
;1437: return 0;
  LDA #$00
  RTS
;1438: }
;1441: void nowide() {
NOWIDE
;1442: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_0151
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_0151
;1443: }
  RTS
;1446: void narrow() {
NARROW
;1447: select (opkind) {
  LDA OPKIND
;1448: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_0153
  JMP F_0153
T_0153
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_0152
F_0153
;1449: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0154
  JMP F_0154
T_0154
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_0152
F_0154
;1450: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0155
  JMP F_0155
T_0155
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_0152
F_0155
;1451: default:
;1452: }
X_0152
;1453: }
  RTS
;1456: void factor() {
FACTOR
;1457: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0156
  JMP WIDE
F_0156
;1458: select (token) {
  LDA TOKEN
;1459: case #TNAME:
  CMP #$61
  BEQ T_0158
  JMP F_0158
T_0158
;1460: getnam();
  JSR GETNAM
;1461: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0159
  JMP VARBLE
F_0159
;1462: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0157
F_0158
;1463: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_015A
  CMP #$23
  BEQ T_015A
  CMP #$40
  BEQ T_015A
  CMP #$3F
  BEQ T_015A
  JMP F_015A
T_015A
  JSR LITRAL
  JSR SETLIT
  JMP X_0157
F_015A
;1464: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_015B
  CMP #$02
  BEQ T_015B
  CMP #$03
  BEQ T_015B
  JMP F_015B
T_015B
;1465: isread(token);
  LDA TOKEN
  JSR ISREAD
;1466: setlit(token);
  LDA TOKEN
  JSR SETLIT
;1467: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1468: advanc();
  JSR ADVANC
  JMP X_0157
F_015B
;1469: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_015C
  CMP #$3E
  BEQ T_015C
  JMP F_015C
T_015C
  JMP BYTEOF
F_015C
;1470: case '*': goto deref;
  CMP #$2A
  BEQ T_015D
  JMP F_015D
T_015D
  JMP DEREF
F_015D
;1471: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1472: }
X_0157
;1473: }
  RTS
;1476: void term() {
TERM
;1477: nowide();
  JSR NOWIDE
;1478: live = 1;
  LDA #$01
  STA LIVE
;1479: factor();
  JSR FACTOR
;1480: goto asterm;
  JMP ASTERM
;1481: }
;1485: void asterm() {
ASTERM
;1486: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_015E
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_015E
;1487: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_015F
  JMP NARROW
F_015F
;1488: stash(opval);
  LDA OPVAL
  JSR STASH
;1489: setvar(0);
  LDA #$00
  JSR SETVAR
;1490: }
  RTS
;1493: void varble() {
VARBLE
;1494: path();
  JSR PATH
;1495: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0160
  RTS
F_0160
;1496: if (opkind = #SIMPLE or opkind = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_0161
  LDA OPKIND
  CMP #$03
  BNE F_0161
T_0161
  JSR FAILN
  DC "~ is not an array",$00
F_0161
;1497: goto subscr;
  JMP SUBSCR
;1498: }
;1501: void deref() {
DEREF
;1502: advanc();
  JSR ADVANC
;1503: getnam();
  JSR GETNAM
;1504: needvr();
  JSR NEEDVR
;1505: if (kind <> #INTEGR or field(#EFLAGS) & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_0162
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_0162
T_0162
;1506: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1507: }
F_0162
;1508: setvar(0);
  LDA #$00
  JSR SETVAR
;1509: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1510: opform = '(';
  LDA #$28
  STA OPFORM
;1511: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1512: idxhi = 0;
  LDA #$00
  STA IDXHI
;1513: idxval = A;
  STA IDXVAL
;1514: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_0163
  JSR SUBSCR
F_0163
;1515: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0164
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0164
;1516: }
  RTS
;1519: void subscr() {
SUBSCR
;1520: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0165
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0165
;1521: nested++;
  INC NESTED
;1522: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1523: stow();
  JSR STOW
;1524: advanc();
  JSR ADVANC
;1525: push live;
  LDA LIVE
  PHA
;1526: first();
  JSR FIRST
;1527: pop live;
  PLA
  STA LIVE
;1528: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_0166
  LDA OPKIND
  CMP #$07
  BEQ T_0166
  LDA OPIDX
  ORA OPFORM
  BEQ F_0166
T_0166
  JSR RECKON
  JMP X_0166
F_0166
  JSR LONE
X_0166
;1529: nested--;
  DEC NESTED
;1530: expect(']');
  LDA #$5D
  JSR EXPECT
;1531: }
  RTS
;1534: void lone() {
LONE
;1535: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1536: unstow();
  JSR UNSTOW
;1537: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1538: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_0167
  LDA IDXVAL
  STA OPIDX
  JMP X_0167
F_0167
;1539: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0168
  LDA #$61
  STA OPIDX
  JMP X_0167
F_0168
;1540: else {
;1541: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1542: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0169
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0169
;1543: }
X_0167
;1544: }
  RTS
;1547: void reckon() {
RECKON
;1548: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_016A
  LDA #$25
  JSR EMIT
F_016A
;1549: push live;
  LDA LIVE
  PHA
;1550: load();
  JSR LOAD
;1551: rest();
  JSR REST
;1552: unstow();
  JSR UNSTOW
;1553: toidx();
  JSR TOIDX
;1554: pop live;
  PLA
  STA LIVE
;1555: if (live) resta();
  LDA LIVE
  BEQ F_016B
  JSR RESTA
F_016B
;1556: }
  RTS
;1559: void target() {
TARGET
;1560: needrw();
  JSR NEEDRW
;1561: live = 1;
  LDA #$01
  STA LIVE
;1562: goto varble;
  JMP VARBLE
;1563: }
;1566: void dest() {
DEST
;1567: live = 1;
  LDA #$01
  STA LIVE
;1568: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_016C
  JMP DEREF
F_016C
;1569: getnam();
  JSR GETNAM
;1570: goto target;
  JMP TARGET
;1571: }
;1574: void byteof() {
BYTEOF
;1575: push token;
  LDA TOKEN
  PHA
;1576: advanc();
  JSR ADVANC
;1577: wide();
  JSR WIDE
;1578: pop i;
  PLA
  STA I
;1579: pick(i);
  LDA I
  JSR PICK
;1580: }
  RTS
;1583: void wide() {
WIDE
;1584: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_016D
;1585: getnam();
  JSR GETNAM
;1586: goto widevr;
  JMP WIDEVR
;1587: }
F_016D
;1588: if (token = '&' or token = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_016E
  LDA TOKEN
  CMP #$22
  BNE F_016E
T_016E
  JSR ADDRSS
  JMP X_016E
F_016E
  JSR DOUBLE
X_016E
;1589: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;1590: }
  RTS
;1593: void widevr() {
WIDEVR
;1594: path();
  JSR PATH
;1595: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_016F
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_016F
;1596: }
  RTS
;1599: void addrss() {
ADDRSS
;1600: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_0170
;1601: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1602: addtxt();
  JSR ADDTXT
;1603: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;1604: setvar(0);
  LDA #$00
  JSR SETVAR
;1605: goto advanc;
  JMP ADVANC
;1606: }
F_0170
;1607: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0171
  JMP GETADR
F_0171
;1608: getnam();
  JSR GETNAM
;1609: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_0172
  JSR NOTVAR
F_0172
;1610: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_0173
  LDA #$00
  JSR SETVAR
  JMP X_0173
F_0173
  JSR PATH
X_0173
;1611: }
  RTS
;1614: void double() {
DOUBLE
;1615: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0174
  JMP GETADR
F_0174
;1616: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;1617: }
  RTS
;1620: void getadr() {
GETADR
;1621: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0175
  JSR FAIL
  DC "expected an address",$00
F_0175
;1622: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;1623: oplo = numhi;
  LDA NUMHI
  STA OPLO
;1624: advanc();
  JSR ADVANC
;1625: }
  RTS
;1629: char nkind;             // the kind of the variable or member in hand
;1630: char type;              // the kind of the variables being declared
;1631: char tysize;            // their size less one
;1632: char tylo, tyhi;        // and, if they are structs, the chain of their members
;1633: char taglo, taghi;      // the chain of struct types
;1634: char tagnam[5];         // the name of the one being defined
;1635: char mbrlo, mbrhi;      // its members so far
;1636: char mbrend;            // the offset of their last byte
;1639: void gettyp() {
GETTYP
;1640: tysize = 0;
  LDA #$00
  STA TYSIZE
;1641: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_0176
  LDA #$01
  STA TYPE
  JMP X_0176
F_0176
;1642: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_0177
;1643: type = #INTEGR;
  LDA #$03
  STA TYPE
;1644: tysize++;
  INC TYSIZE
;1645: } else if (accept(#KSTRCT)) {
  JMP X_0176
F_0177
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0178
;1646: type = #RECORD;
  LDA #$05
  STA TYPE
;1647: getnam();
  JSR GETNAM
;1648: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;1649: } else { fail(); inline "expected a type"; }
  JMP X_0176
F_0178
  JSR FAIL
  DC "expected a type",$00
X_0176
;1650: }
  RTS
;1653: void oftag() {
OFTAG
;1654: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_0179
  RTS
F_0179
;1655: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_017A
  JSR FAILN
  DC "there is no struct ~",$00
F_017A
;1656: tysize = field(#EVALUE);
  LDA #$0A
  JSR FIELD
  STA TYSIZE
;1657: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;1658: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;1659: }
  RTS
;1664: void shape(nkind) {
SHAPE
  STA NKIND
;1665: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;1666: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_017B
  RTS
F_017B
;1667: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_017C
  JSR FAIL
  DC "only char can make an array",$00
F_017C
;1668: advanc();
  JSR ADVANC
;1669: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_017D
  LDA TOKEN
  CMP #$5D
  BNE F_017D
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_017D
F_017D
  JSR LITRAL
  STA NVALUE
X_017D
;1670: expect(']');
  LDA #$5D
  JSR EXPECT
;1671: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;1672: }
  RTS
;1675: void retype(i) {
RETYPE
  STA I
;1676: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;1677: grow(tylo);
  LDA TYLO
  JSR GROW
;1678: grow(tyhi);
  LDA TYHI
  JSR GROW
;1679: grow(i);
  LDA I
  JSR GROW
;1680: }
  RTS
;1684: void defstc() {
DEFSTC
;1685: unique();
  JSR UNIQUE
;1686: for (X = 5; X:+; X--) tagnam[X] = name[X];
  LDA #$05
  TAX
L_017E
  TXA
  BPL T_017E
  JMP X_017E
C_017E
  DEX
  JMP L_017E
T_017E
  LDA NAME,X
  STA TAGNAM,X
  JMP C_017E
X_017E
;1687: mbrhi = 0;
  LDA #$00
  STA MBRHI
;1688: advanc();
  JSR ADVANC
;1689: do {
T_017F
;1690: gettyp();
  JSR GETTYP
;1691: oftag();
  JSR OFTAG
;1692: do defmbr(); while (accept(','));
T_0180
  JSR DEFMBR
C_0180
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0180
X_0180
;1693: expect(';');
  LDA #$3B
  JSR EXPECT
;1694: } while (!accept('}'));
C_017F
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_017F
X_017F
;1695: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;1696: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;1697: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;1698: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;1699: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;1700: retype(0);
  LDA #$00
  JSR RETYPE
;1701: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;1702: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;1703: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;1704: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;1705: expect(';');
  LDA #$3B
  JSR EXPECT
;1706: }
  RTS
;1709: void defmbr() {
DEFMBR
;1710: anynam();
  JSR ANYNAM
;1711: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;1712: unique();
  JSR UNIQUE
;1713: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1714: shape(type);
  LDA TYPE
  JSR SHAPE
;1715: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_0181
  LDA MBREND
  CLC
  ADC #$01
  JMP X_0181
F_0181
  LDA #$00
X_0181
  STA MBREND
;1716: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_0182
  LDA MBREND
  BNE F_0182
  JSR BIGSTC
F_0182
;1717: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;1718: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;1719: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_0183
  JSR BIGSTC
F_0183
;1720: settle(nkind);
  LDA NKIND
  JSR SETTLE
;1721: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;1722: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;1723: }
  RTS
;1726: void bigstc() {
BIGSTC
;1727: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;1728: }
  RTS
;1732: void path() {
PATH
;1733: needvr();
  JSR NEEDVR
;1734: setvar(0);
  LDA #$00
  JSR SETVAR
;1735: while (opkind = #RECORD and accept('.')) {
C_0184
  LDA OPKIND
  CMP #$05
  BNE F_0184
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_0184
F_0184
  JMP X_0184
T_0184
;1736: anynam();
  JSR ANYNAM
;1737: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;1738: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;1739: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;1740: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_0185
  JSR FAILN
  DC "the struct has no member ~",$00
F_0185
;1741: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;1742: opkind = kind;
  LDA KIND
  STA OPKIND
;1743: }
  JMP C_0184
X_0184
;1744: }
  RTS
;1747: char sizeof() {
SIZEOF
;1748: advanc();
  JSR ADVANC
;1749: getnam();
  JSR GETNAM
;1750: path();
  JSR PATH
;1751: if (field(#EFLAGS) & #FILLED = 0 and peek(#EFLAGS) & #TEXTS) {
  LDA #$09
  JSR FIELD
  AND #$04
  CMP #$00
  BNE F_0186
  LDA #$09
  JSR PEEK
  AND #$08
  BEQ F_0186
;1752: failn(); inline "the size of ~ is not declared";
  JSR FAILN
  DC "the size of ~ is not declared",$00
;1753: }
F_0186
;1754: if (peek(#EVALUE) + 1) return;
  LDA #$0A
  JSR PEEK
  CLC
  ADC #$01
  BEQ F_0187
  RTS
F_0187
;1755: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;1756: }
  RTS
;1759: char idxof() {
IDXOF
;1760: advanc();
  JSR ADVANC
;1761: getnam();
  JSR GETNAM
;1762: path();
  JSR PATH
;1763: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_0188
  LDA SYMHI
  CMP OPHI
  BNE F_0188
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0188
;1764: return opval;
  LDA OPVAL
  RTS
;1765: }
;1768: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $C5
;1771: const char infixs = "+-&|!^";
;1772: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1775: char infix() {
INFIX
;1776: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_0189
  LDA INFIXS,X
  BNE T_0189
  JMP X_0189
C_0189
  INX
  JMP L_0189
T_0189
;1777: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_018A
  LDA INFIXO,X
  RTS
F_018A
;1778: }
  JMP C_0189
X_0189
;1779: return 0;
  LDA #$00
  RTS
;1780: }
;1783: void onterm() {
ONTERM
;1784: push A;
  PHA
;1785: advanc();
  JSR ADVANC
;1786: term();
  JSR TERM
;1787: pop i;
  PLA
  STA I
;1788: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_018B
  CLC
  ADC #$23
  JSR EMIT
F_018B
;1789: apply(i);
  LDA I
  JSR APPLY
;1790: }
  RTS
;1793: void expr() {
EXPR
;1794: live = 0;
  LDA #$00
  STA LIVE
;1795: first();
  JSR FIRST
;1796: load();
  JSR LOAD
;1797: goto rest;
  JMP REST
;1798: }
;1801: void first() {
FIRST
;1802: nowide();
  JSR NOWIDE
;1803: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_018C
  LDA #$00
  JSR SETLIT
  JMP X_018C
F_018C
  JSR FACTOR
X_018C
;1804: goto narrow;
  JMP NARROW
;1805: }
;1808: void load() {
LOAD
;1809: if (opkind = #CODE) goto call;
  LDA OPKIND
  CMP #$07
  BNE F_018D
  JMP CALL
F_018D
;1810: nz = 1;
  LDA #$01
  STA NZ
;1811: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_018E
  LDA #$1B
  JSR APPLY
  JMP X_018E
F_018E
;1812: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_018F
  LDA #$00
  STA NZ
  JMP X_018E
F_018F
;1813: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_018E
;1814: }
  RTS
;1817: void rest() {
REST
;1818: while (infix()) {
C_0190
  JSR INFIX
  ORA #$00
  BNE T_0190
  JMP X_0190
T_0190
;1819: onterm(A);
  JSR ONTERM
;1820: nz = 1;
  LDA #$01
  STA NZ
;1821: }
  JMP C_0190
X_0190
;1822: }
  RTS
;1825: char anyval() {
ANYVAL
;1826: live = 0;
  LDA #$00
  STA LIVE
;1827: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0191
  LDA #$00
  JSR SETLIT
  JMP X_0191
F_0191
  JSR FACTOR
X_0191
;1828: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_0192
  RTS
F_0192
;1829: load();
  JSR LOAD
;1830: rest();
  JSR REST
;1831: return 0;
  LDA #$00
  RTS
;1832: }
;1835: void call() {
CALL
;1836: needfn();
  JSR NEEDFN
;1837: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;1838: save();
  JSR SAVE
;1839: advanc();
  JSR ADVANC
;1840: if (token <> ')') args();
  LDA TOKEN
  CMP #$29
  BEQ F_0193
  JSR ARGS
F_0193
;1841: expect(')');
  LDA #$29
  JSR EXPECT
;1842: recall();
  JSR RECALL
;1843: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1844: level--;
  DEC LEVEL
;1845: nz = 0;
  LDA #$00
  STA NZ
;1846: }
  RTS
;1849: char gap() {
GAP
;1850: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_0194
  JSR DIGIT
  CMP #$24
  BNE F_0194
  LDA #$2A
  JSR ACCEPT
  RTS
F_0194
;1851: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;1852: }
;1855: void args() {
ARGS
;1856: if (!gap() and anyval()) goto loadyx;
  JSR GAP
  ORA #$00
  BNE F_0195
  JSR ANYVAL
  ORA #$00
  BEQ F_0195
  JMP LOADYX
F_0195
;1857: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0196
  RTS
F_0196
;1858: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0197
;1859: live = 1;
  LDA #$01
  STA LIVE
;1860: factor();
  JSR FACTOR
;1861: if (iswide()) goto loadyx;
  JSR ISWIDE
  ORA #$00
  BEQ F_0198
  JMP LOADYX
F_0198
;1862: loady();
  JSR LOADY
;1863: }
F_0197
;1864: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0199
  RTS
F_0199
;1865: nowide();
  JSR NOWIDE
;1866: factor();
  JSR FACTOR
;1867: if (opkind = #REGSTR and opval = #KX) return;
  LDA OPKIND
  CMP #$08
  BNE F_019A
  LDA OPVAL
  CMP #$02
  BNE F_019A
  RTS
F_019A
;1868: asterm();
  JSR ASTERM
;1869: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_019B
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_019B
;1870: apply(#OLDX);
  LDA #$17
  JSR APPLY
;1871: }
  RTS
;1874: void loady() {
LOADY
;1875: if (opkind = #REGSTR and opval = #KY) return;
  LDA OPKIND
  CMP #$08
  BNE F_019C
  LDA OPVAL
  CMP #$03
  BNE F_019C
  RTS
F_019C
;1876: asterm();
  JSR ASTERM
;1877: if (byy()) {
  JSR BYY
  ORA #$00
  BEQ F_019D
;1878: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1879: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1880: emit(#OTAY);
  LDA #$16
  JSR EMIT
;1881: resta();
  JSR RESTA
;1882: } else apply(#OLDY);
  JMP X_019D
F_019D
  LDA #$18
  JSR APPLY
X_019D
;1883: }
  RTS
;1886: void loadyx() {
LOADYX
;1887: half(#OLDY, '>');
  LDA #$18
  LDY #$3E
  JSR HALF
;1888: half(#OLDX, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;1889: }
  RTS
;1894: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $C6
;1895: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $C7
;1896: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $C8
;1897: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $C9
;1898: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $CA
;1901: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;1902: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;1907: void cond(away) {
COND
  STA AWAY
;1908: joins = 0;
  LDA #$00
  STA JOINS
;1909: test();
  JSR TEST
;1910: while (token = #KAND or token = #KOR) {
C_019E
  LDA TOKEN
  CMP #$04
  BEQ T_019E
  LDA TOKEN
  CMP #$05
  BEQ T_019E
  JMP X_019E
T_019E
;1911: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_019F
  LDA #$54
  JMP X_019F
F_019F
  LDA #$46
X_019F
  STA WAY
;1912: decide(way);
  LDA WAY
  JSR DECIDE
;1913: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_01A0
  LDA WAY
  STA JOINS
F_01A0
;1914: advanc();
  JSR ADVANC
;1915: test();
  JSR TEST
;1916: }
  JMP C_019E
X_019E
;1917: decide(away);
  LDA AWAY
  JSR DECIDE
;1918: if (joins) define(joins);
  LDA JOINS
  BEQ F_01A1
  LDA JOINS
  JSR DEFINE
F_01A1
;1919: }
  RTS
;1922: void test() {
TEST
;1923: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;1924: expr();
  JSR EXPR
;1925: for (X = 0; compar[X]; X++) {
  LDA #$00
  TAX
L_01A2
  LDA COMPAR,X
  BNE T_01A2
  JMP X_01A2
C_01A2
  INX
  JMP L_01A2
T_01A2
;1926: if (A = token) {
  CMP TOKEN
  BNE F_01A3
;1927: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1928: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;1929: return;
  RTS
;1930: }
F_01A3
;1931: }
  JMP C_01A2
X_01A2
;1932: if (!nz) {
  LDA NZ
  BNE F_01A4
;1933: setlit(0);
  LDA #$00
  JSR SETLIT
;1934: apply(#OORA);
  LDA #$1F
  JSR APPLY
;1935: }
F_01A4
;1936: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_01A5
  LDA #$01
  STA TRUTH
  JMP X_01A5
F_01A5
;1937: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01A6
  LDA #$04
  STA TRUTH
  JMP X_01A5
F_01A6
;1938: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01A7
  LDA #$05
  STA TRUTH
  JMP X_01A5
F_01A7
;1939: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_01A5
;1940: }
  RTS
;1943: void decide(way) {
DECIDE
  STA WAY
;1944: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01A8
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01A8
;1945: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1946: case #ATMOST:
  CMP #$06
  BEQ T_01AA
  JMP F_01AA
T_01AA
;1947: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1948: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01A9
F_01AA
;1949: case #ABOVE:
  CMP #$07
  BEQ T_01AB
  JMP F_01AB
T_01AB
;1950: fresh();
  JSR FRESH
;1951: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;1952: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;1953: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_01A9
F_01AB
;1954: default:
;1955: branch(A, way);
  LDY WAY
  JSR BRANCH
;1956: }
X_01A9
;1957: }
  RTS
;1960: char reg;    // the register that is assigned to
;1961: char post;   // the post-operator, from 0: ++ -- << >>
;1962: char slot;   // counts the targets of a plural assignment, or is a routine's argument
;1965: void assign() {
ASSIGN
;1966: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01AC
  JMP TOREG
F_01AC
;1967: dest();
  JSR DEST
;1968: goto tovar;
  JMP TOVAR
;1969: }
;1972: void toreg() {
TOREG
;1973: reg = token;
  LDA TOKEN
  STA REG
;1974: advanc();
  JSR ADVANC
;1975: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01AD
;1976: value();
  JSR VALUE
;1977: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_01AE
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_01AE
;1978: given(reg);
  LDA REG
  JSR GIVEN
;1979: return;
  RTS
;1980: }
F_01AD
;1981: postop();
  JSR POSTOP
;1982: isread(reg);
  LDA REG
  JSR ISREAD
;1983: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_01AF
  LDA POST
  CMP #$02
  BCC F_01AF
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_01AF
F_01AF
;1984: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_01B0
  LDA POST
  CMP #$02
  BCS F_01B0
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_01AF
F_01B0
;1985: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_01B1
  LDA POST
  CMP #$02
  BCS F_01B1
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_01AF
F_01B1
;1986: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_01AF
;1987: advanc();
  JSR ADVANC
;1988: }
  RTS
;1991: void tovar() {
TOVAR
;1992: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_01B2
  JMP TOINT
F_01B2
;1993: narrow();
  JSR NARROW
;1994: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01B3
;1995: hold();
  JSR HOLD
;1996: stow();
  JSR STOW
;1997: value();
  JSR VALUE
;1998: unstow();
  JSR UNSTOW
;1999: store();
  JSR STORE
;2000: } else if (token = ';') apply(#OSTA);
  JMP X_01B3
F_01B3
  LDA TOKEN
  CMP #$3B
  BNE F_01B4
  LDA #$12
  JSR APPLY
  JMP X_01B3
F_01B4
;2001: else if (token = ',') plural();
  LDA TOKEN
  CMP #$2C
  BNE F_01B5
  JSR PLURAL
  JMP X_01B3
F_01B5
;2002: else modify();
  JSR MODIFY
X_01B3
;2003: }
  RTS
;2006: void value() {
VALUE
;2007: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_01B6
  JMP EXPR
F_01B6
;2008: save();   // before the paths part
  JSR SAVE
;2009: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2010: cond('F');
  LDA #$46
  JSR COND
;2011: expect(')');
  LDA #$29
  JSR EXPECT
;2012: expect('?');
  LDA #$3F
  JSR EXPECT
;2013: expr();
  JSR EXPR
;2014: expect(':');
  LDA #$3A
  JSR EXPECT
;2015: jump('X');
  LDA #$58
  JSR JUMP
;2016: define('F');
  LDA #$46
  JSR DEFINE
;2017: expr();
  JSR EXPR
;2018: endlab();
  JSR ENDLAB
;2019: }
  RTS
;2022: void toint() {
TOINT
;2023: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_01B7
  JMP MODIFY
F_01B7
;2024: stow();
  JSR STOW
;2025: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_01B8
;2026: wide();
  JSR WIDE
;2027: loadyx();
  JSR LOADYX
;2028: } else {
  JMP X_01B8
F_01B8
;2029: getnam();
  JSR GETNAM
;2030: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01B9
  JSR CALL
  JMP X_01B9
F_01B9
;2031: else {
;2032: widevr();
  JSR WIDEVR
;2033: loadyx();
  JSR LOADYX
;2034: }
X_01B9
;2035: }
X_01B8
;2036: unstow();
  JSR UNSTOW
;2037: goto storyx;
  JMP STORYX
;2038: }
;2041: void storyx() {
STORYX
;2042: half(#OSTY, '>');
  LDA #$14
  LDY #$3E
  JSR HALF
;2043: half(#OSTX, '<');
  LDA #$13
  LDY #$3C
  JSR HALF
;2044: }
  RTS
;2047: void plural() {
PLURAL
;2048: for (slot = 0; slot < 3; slot++) {
  LDA #$00
  STA SLOT
L_01BA
  LDA SLOT
  CMP #$03
  BCC T_01BA
  JMP X_01BA
C_01BA
  INC SLOT
  JMP L_01BA
T_01BA
;2049: hold();
  JSR HOLD
;2050: save();
  JSR SAVE
;2051: unhold();
  JSR UNHOLD
;2052: stow();
  JSR STOW
;2053: if (slot = 2 or opkind = #INTEGR or !accept(',')) break;
  LDA SLOT
  CMP #$02
  BEQ T_01BB
  LDA OPKIND
  CMP #$03
  BEQ T_01BB
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01BB
T_01BB
  JMP X_01BA
F_01BB
;2054: getnam();
  JSR GETNAM
;2055: target();
  JSR TARGET
;2056: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_01BC
  LDA OPKIND
  CMP #$03
  BEQ F_01BC
T_01BC
  JSR NARROW
F_01BC
;2057: }
  JMP C_01BA
X_01BA
;2058: expect('=');
  LDA #$3D
  JSR EXPECT
;2059: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_01BD
  JMP NOCALL
F_01BD
;2060: getnam();
  JSR GETNAM
;2061: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_01BE
  JMP NOCALL
F_01BE
;2062: call();
  JSR CALL
;2063: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_01BF
  LDA #$02
  JSR RESULT
F_01BF
;2064: result(#KY);
  LDA #$03
  JSR RESULT
;2065: unstow();
  JSR UNSTOW
;2066: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2067: }
  RTS
;2070: void nocall() {
NOCALL
;2071: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2072: }
  RTS
;2075: void result(reg) {
RESULT
  STA REG
;2076: unstow();
  JSR UNSTOW
;2077: if (opkind = #INTEGR) storyx();
  LDA OPKIND
  CMP #$03
  BNE F_01C0
  JSR STORYX
  JMP X_01C0
F_01C0
;2078: else if (!opidx) apply(reg - #KX + #OSTX);
  LDA OPIDX
  BNE F_01C1
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_01C0
F_01C1
;2079: else {
;2080: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2081: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2082: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2083: resta();
  JSR RESTA
;2084: }
X_01C0
;2085: }
  RTS
;2088: void postop() {
POSTOP
;2089: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;2090: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_01C2
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_01C2
;2091: }
  RTS
;2094: void modify() {
MODIFY
;2095: postop();
  JSR POSTOP
;2096: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;2097: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_01C3
  JSR BYY
  ORA #$00
  BEQ F_01C3
T_01C3
  JSR VIAA
  JMP X_01C3
F_01C3
;2098: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01C4
  JSR MODINT
  JMP X_01C3
F_01C4
;2099: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01C3
;2100: advanc();
  JSR ADVANC
;2101: }
  RTS
;2104: void modint() {
MODINT
;2105: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;2106: case #OINC:
  CMP #$08
  BEQ T_01C6
  JMP F_01C6
T_01C6
;2107: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;2108: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01C5
F_01C6
;2109: case #ODEC:
  CMP #$09
  BEQ T_01C7
  JMP F_01C7
T_01C7
;2110: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2111: carry(#ODEC);
  LDA #$09
  JSR CARRY
;2112: half(#ODEC, '<');
  LDA #$09
  LDY #$3C
  JSR HALF
  JMP X_01C5
F_01C7
;2113: case #OASL:
  CMP #$0A
  BEQ T_01C8
  JMP F_01C8
T_01C8
;2114: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;2115: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_01C5
F_01C8
;2116: default:
;2117: half(#OLSR, '>');
  LDA #$0B
  LDY #$3E
  JSR HALF
;2118: half(#OROR, '<');
  LDA #$0D
  LDY #$3C
  JSR HALF
;2119: }
X_01C5
;2120: }
  RTS
;2123: void carry(slot) {
CARRY
  STA SLOT
;2124: fresh();
  JSR FRESH
;2125: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2126: half(slot, '>');
  LDA SLOT
  LDY #$3E
  JSR HALF
;2127: define('E');
  LDA #$45
  JSR DEFINE
;2128: }
  RTS
;2131: void viaa() {
VIAA
;2132: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2133: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_01C9
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01C9
  INC OPVAL
F_01C9
;2134: inbyte(0);
  LDA #$00
  JSR INBYTE
;2135: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01CA
;2136: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01CB
  DEC OPVAL
  JMP X_01CB
F_01CB
  INC OPVAL
X_01CB
;2137: inbyte(4);
  LDA #$04
  JSR INBYTE
;2138: }
F_01CA
;2139: resta();
  JSR RESTA
;2140: }
  RTS
;2143: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;2146: void inbyte(slot) {
INBYTE
  STA SLOT
;2147: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2148: if (!slot and post < 2) emit(#OCLC);
  LDA SLOT
  BNE F_01CC
  LDA POST
  CMP #$02
  BCS F_01CC
  LDA #$23
  JSR EMIT
F_01CC
;2149: slot = slot + post;
  LDA SLOT
  CLC
  ADC POST
  STA SLOT
;2150: if (post >= 2) emit(postby[slot]);
  LDA POST
  CMP #$02
  BCC F_01CD
  LDX SLOT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01CD
F_01CD
;2151: else {
;2152: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2153: out('#');
  LDA #$23
  JSR OUT
;2154: hexlin(postby[slot], 0);
  LDX SLOT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2155: }
X_01CD
;2156: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2157: }
  RTS
;2162: void body() {
BODY
;2163: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01CE
  JMP STMT
F_01CE
;2164: stmts();
  JSR STMTS
;2165: expect('}');
  LDA #$7D
  JSR EXPECT
;2166: }
  RTS
;2169: void stmts() {
STMTS
;2170: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_01CF
  LDA TOKEN
  CMP #$7D
  BEQ F_01CF
  CMP #$00
  BEQ F_01CF
  CMP #$0C
  BEQ F_01CF
  CMP #$0D
  BNE T_01CF
F_01CF
  JMP X_01CF
T_01CF
  JSR STMT
  JMP C_01CF
X_01CF
;2171: }
  RTS
;2174: void ifst() {
IFST
;2175: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2176: arm();
  JSR ARM
;2177: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_01D0
;2178: define('F');
  LDA #$46
  JSR DEFINE
;2179: level--;
  DEC LEVEL
;2180: return;
  RTS
;2181: }
F_01D0
;2182: while (token = #KELSE) {
C_01D1
  LDA TOKEN
  CMP #$07
  BEQ T_01D1
  JMP X_01D1
T_01D1
;2183: jump('X');
  LDA #$58
  JSR JUMP
;2184: define('F');
  LDA #$46
  JSR DEFINE
;2185: advanc();
  JSR ADVANC
;2186: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_01D2
;2187: body();
  JSR BODY
;2188: goto endlab;
  JMP ENDLAB
;2189: }
F_01D2
;2190: retest();
  JSR RETEST
;2191: arm();
  JSR ARM
;2192: }
  JMP C_01D1
X_01D1
;2193: define('F');
  LDA #$46
  JSR DEFINE
;2194: endlab();
  JSR ENDLAB
;2195: }
  RTS
;2198: void arm() {
ARM
;2199: expect('(');
  LDA #$28
  JSR EXPECT
;2200: cond('F');
  LDA #$46
  JSR COND
;2201: expect(')');
  LDA #$29
  JSR EXPECT
;2202: goto body;
  JMP BODY
;2203: }
;2206: void stray() {
STRAY
;2207: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2208: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2209: jump('X');
  LDA #$58
  JSR JUMP
;2210: body();
  JSR BODY
;2211: endlab();
  JSR ENDLAB
;2212: }
  RTS
;2215: void whilst() {
WHILST
;2216: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2217: define('C');
  LDA #$43
  JSR DEFINE
;2218: reads = 0;
  LDA #$00
  STA READS
;2219: expect('(');
  LDA #$28
  JSR EXPECT
;2220: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_01D3
;2221: cond('T');
  LDA #$54
  JSR COND
;2222: jump('X');
  LDA #$58
  JSR JUMP
;2223: define('T');
  LDA #$54
  JSR DEFINE
;2224: }
F_01D3
;2225: goto looped;
  JMP LOOPED
;2226: }
;2229: void forst() {
FORST
;2230: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2231: expect('(');
  LDA #$28
  JSR EXPECT
;2232: assign();
  JSR ASSIGN
;2233: expect(';');
  LDA #$3B
  JSR EXPECT
;2234: define('L');
  LDA #$4C
  JSR DEFINE
;2235: reads = 0;
  LDA #$00
  STA READS
;2236: cond('T');
  LDA #$54
  JSR COND
;2237: jump('X');
  LDA #$58
  JSR JUMP
;2238: expect(';');
  LDA #$3B
  JSR EXPECT
;2239: define('C');
  LDA #$43
  JSR DEFINE
;2240: assign();
  JSR ASSIGN
;2241: jump('L');
  LDA #$4C
  JSR JUMP
;2242: define('T');
  LDA #$54
  JSR DEFINE
;2243: goto looped;
  JMP LOOPED
;2244: }
;2247: void looped() {
LOOPED
;2248: expect(')');
  LDA #$29
  JSR EXPECT
;2249: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2250: body();
  JSR BODY
;2251: cycled();
  JSR CYCLED
;2252: jump('C');
  LDA #$43
  JSR JUMP
;2253: endlab();
  JSR ENDLAB
;2254: }
  RTS
;2257: void dost() {
DOST
;2258: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2259: define('T');
  LDA #$54
  JSR DEFINE
;2260: body();
  JSR BODY
;2261: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_01D4
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_01D4
;2262: define('C');
  LDA #$43
  JSR DEFINE
;2263: expect('(');
  LDA #$28
  JSR EXPECT
;2264: cond('T');
  LDA #$54
  JSR COND
;2265: expect(')');
  LDA #$29
  JSR EXPECT
;2266: expect(';');
  LDA #$3B
  JSR EXPECT
;2267: endlab();
  JSR ENDLAB
;2268: }
  RTS
;2271: void selst() {
SELST
;2272: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2273: expect('(');
  LDA #$28
  JSR EXPECT
;2274: expr();
  JSR EXPR
;2275: expect(')');
  LDA #$29
  JSR EXPECT
;2276: expect('{');
  LDA #$7B
  JSR EXPECT
;2277: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_01D5
  JSR FAIL
  DC "a select begins with a case",$00
F_01D5
;2278: while (accept(#KCASE)) {
C_01D6
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01D6
  JMP X_01D6
T_01D6
;2279: casest();
  JSR CASEST
;2280: nz = 0;
  LDA #$00
  STA NZ
;2281: }
  JMP C_01D6
X_01D6
;2282: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01D7
  JSR FAIL
  DC "a select ends with a default",$00
F_01D7
;2283: expect(':');
  LDA #$3A
  JSR EXPECT
;2284: stmts();
  JSR STMTS
;2285: expect('}');
  LDA #$7D
  JSR EXPECT
;2286: endlab();
  JSR ENDLAB
;2287: }
  RTS
;2290: void casest() {
CASEST
;2291: retest();
  JSR RETEST
;2292: do {
T_01D8
;2293: term();
  JSR TERM
;2294: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01D9
  LDA OPHI
  ORA OPVAL
  BEQ F_01D9
T_01D9
  LDA #$22
  JSR APPLY
F_01D9
;2295: nz = 0;
  LDA #$00
  STA NZ
;2296: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2297: } while (accept(','));
C_01D8
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01D8
X_01D8
;2298: expect(':');
  LDA #$3A
  JSR EXPECT
;2299: jump('F');
  LDA #$46
  JSR JUMP
;2300: define('T');
  LDA #$54
  JSR DEFINE
;2301: stmts();
  JSR STMTS
;2302: jump('X');
  LDA #$58
  JSR JUMP
;2303: define('F');
  LDA #$46
  JSR DEFINE
;2304: }
  RTS
;2308: char opener;         // the declaration's first token
;2309: char locks;          // #LOCKED if it has const, else 0
;2310: char count;          // the value of an enum's constant, or a number of parameters
;2311: char zpnext;         // the next free byte of page zero
;2312: char zplast;         // the last to use
;2313: char zpfull;         // whether zpnext has gone past $FF
;2317: void decl() {
DECL
;2318: opener = token;
  LDA TOKEN
  STA OPENER
;2319: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01DA
  JSR ADVANC
F_01DA
;2320: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01DB
  LDA #$01
  JMP X_01DB
F_01DB
  LDA #$00
X_01DB
  STA LOCKS
;2321: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01DC
  JSR ADVANC
  JMP X_01DC
F_01DC
;2322: else {
;2323: gettyp();
  JSR GETTYP
;2324: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01DD
  LDA TOKEN
  CMP #$7B
  BNE F_01DD
  JMP DEFSTC
F_01DD
;2325: oftag();
  JSR OFTAG
;2326: }
X_01DC
;2327: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01DE
;2328: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01DF
  LDA OPENER
  CMP #$1B
  BCS F_01DF
  JMP FUNCT
F_01DF
;2329: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01E0
  JSR FAILN
  DC "only a function can be void",$00
F_01E0
;2330: vardef();
  JSR VARDEF
;2331: }
F_01DE
;2332: while (accept(',')) if (newnam()) vardef();
C_01E1
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01E1
  JMP X_01E1
T_01E1
  JSR NEWNAM
  ORA #$00
  BEQ F_01E2
  JSR VARDEF
F_01E2
  JMP C_01E1
X_01E1
;2333: expect(';');
  LDA #$3B
  JSR EXPECT
;2334: }
  RTS
;2339: char newnam() {
NEWNAM
;2340: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01E3
;2341: anynam();
  JSR ANYNAM
;2342: if (token <> ',' and token <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01E4
  LDA TOKEN
  CMP #$3B
  BEQ F_01E4
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01E4
;2343: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2344: return 0;
  LDA #$00
  RTS
;2345: }
F_01E3
;2346: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01E5
  LDA WORDLN
  CMP #$07
  BCC F_01E5
;2347: loose('N');
  LDA #$4E
  JSR LOOSE
;2348: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_01E6
  TXA
  BPL T_01E6
  JMP X_01E6
C_01E6
  DEX
  JMP L_01E6
T_01E6
  LDA LABEL,X
  STA WORD,X
  JMP C_01E6
X_01E6
;2349: wordln = 6;
  LDA #$06
  STA WORDLN
;2350: }
F_01E5
;2351: getnam();
  JSR GETNAM
;2352: return 1;
  LDA #$01
  RTS
;2353: }
;2356: void vardef() {
VARDEF
;2357: declar();
  JSR DECLAR
;2358: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2359: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01E7
  LDA #$00
  JSR RETYPE
F_01E7
;2360: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01E8
  LDA OPENER
  CMP #$1E
  BNE F_01E8
T_01E8
;2361: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_01E9
  LDA #$02
  JSR SHAPE
  JMP X_01E9
F_01E9
  LDA TYPE
  JSR SHAPE
X_01E9
;2362: } else {
  JMP X_01E8
F_01E8
;2363: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2364: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01EA
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01EA
;2365: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01EB
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01EB
;2366: shape(type);
  LDA TYPE
  JSR SHAPE
;2367: }
X_01E8
;2368: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01EC
  JSR LOCATN
  JMP X_01EC
F_01EC
;2369: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01ED
  JSR INITL
  JMP X_01EC
F_01ED
;2370: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_01EE
  LDA HEADER
  BNE F_01EE
  JSR ZPAGE
F_01EE
X_01EC
;2371: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2372: }
  RTS
;2375: void locatn() {
LOCATN
;2376: expect('=');
  LDA #$3D
  JSR EXPECT
;2377: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_01EF
;2378: getnam();
  JSR GETNAM
;2379: path();
  JSR PATH
;2380: putequ();
  JSR PUTEQU
;2381: putopd();
  JSR PUTOPD
;2382: outeol();
  JSR OUTEOL
;2383: } else {
  JMP X_01EF
F_01EF
;2384: getadr();
  JSR GETADR
;2385: putequ();
  JSR PUTEQU
;2386: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2387: }
X_01EF
;2388: }
  RTS
;2391: void zpage() {
ZPAGE
;2392: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_01F0
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_01F0
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_01F0
T_01F0
;2393: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2394: }
F_01F0
;2395: putequ();
  JSR PUTEQU
;2396: hexlin(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR HEXLIN
;2397: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2398: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_01F1
  INC ZPFULL
F_01F1
;2399: }
  RTS
;2402: void initl() {
INITL
;2403: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_01F2
  LDA NFLAGS
  AND #$02
  BNE F_01F2
T_01F2
;2404: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2405: }
F_01F2
;2406: advanc();
  JSR ADVANC
;2407: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_01F3
;2408: double();
  JSR DOUBLE
;2409: nvalue = 0;
  LDA #$00
  STA NVALUE
;2410: append(opval);
  LDA OPVAL
  JSR APPEND
;2411: append(oplo);
  LDA OPLO
  JSR APPEND
;2412: return;
  RTS
;2413: }
F_01F3
;2414: if (token = #TSTRNG or token = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_01F4
  LDA TOKEN
  CMP #$7B
  BNE F_01F4
T_01F4
  LDA #$04
  STA NKIND
F_01F4
;2415: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01F5
  JMP ITEM
F_01F5
;2416: do item(); while (accept(','));
T_01F6
  JSR ITEM
C_01F6
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01F6
X_01F6
;2417: expect('}');
  LDA #$7D
  JSR EXPECT
;2418: }
  RTS
;2421: void item() {
ITEM
;2422: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_01F7
;2423: addtxt();
  JSR ADDTXT
;2424: advanc();
  JSR ADVANC
;2425: } else append(litral());
  JMP X_01F7
F_01F7
  JSR LITRAL
  JSR APPEND
X_01F7
;2426: }
  RTS
;2429: void enumst() {
ENUMST
;2430: opener = token;
  LDA TOKEN
  STA OPENER
;2431: count = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA COUNT
;2432: advanc();
  JSR ADVANC
;2433: expect('{');
  LDA #$7B
  JSR EXPECT
;2434: while () {
C_01F8
;2435: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_01F9
;2436: getnam();
  JSR GETNAM
;2437: declar();
  JSR DECLAR
;2438: defcon(count);
  LDA COUNT
  JSR DEFCON
;2439: }
F_01F9
;2440: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01FA
  JMP X_01F8
F_01FA
;2441: if (opener = #KENUM) {
  LDA OPENER
  CMP #$16
  BNE F_01FB
;2442: count++;
  INC COUNT
;2443: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_01FC
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_01FC
;2444: } else {
  JMP X_01FB
F_01FB
;2445: count<<;
  ASL COUNT
;2446: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_01FD
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_01FD
;2447: }
X_01FB
;2448: }
  JMP C_01F8
X_01F8
;2449: expect('}');
  LDA #$7D
  JSR EXPECT
;2450: expect(';');
  LDA #$3B
  JSR EXPECT
;2451: }
  RTS
;2454: void defdir() {
DEFDIR
;2455: advanc();
  JSR ADVANC
;2456: getnam();
  JSR GETNAM
;2457: declar();
  JSR DECLAR
;2458: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;2459: }
  RTS
;2462: void defcon(nvalue) {
DEFCON
  STA NVALUE
;2463: settle(#KONST);
  LDA #$06
  JSR SETTLE
;2464: if (header) return;
  LDA HEADER
  BEQ F_01FE
  RTS
F_01FE
;2465: putequ();
  JSR PUTEQU
;2466: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;2467: }
  RTS
;2470: void zpdir() {
ZPDIR
;2471: advanc();
  JSR ADVANC
;2472: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;2473: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_01FF
  JSR LITRAL
  JMP X_01FF
F_01FF
  LDA #$FF
X_01FF
  STA ZPLAST
;2474: zpfull = 0;
  LDA #$00
  STA ZPFULL
;2475: }
  RTS
;2478: char parlo[2], parhi[2];   // the variable that gets each of A, Y and X, if parhi is not 0
;2479: char parval[2];            // the offset in it
;2482: const char parops = {#OSTA, #OSTY, #OSTX};
;2486: void funct() {
FUNCT
;2487: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_0200
  LDA SYMHI
  BNE F_0200
T_0200
  JSR NEEDFN
F_0200
;2488: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;2489: advanc();
  JSR ADVANC
;2490: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;2491: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_0201
  JSR PARAMS
F_0201
;2492: expect(')');
  LDA #$29
  JSR EXPECT
;2493: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;2494: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_0202
;2495: expect(';');
  LDA #$3B
  JSR EXPECT
;2496: return;
  RTS
;2497: }
F_0202
;2498: nohead();
  JSR NOHEAD
;2499: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_0203
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_0203
;2500: locate();
  JSR LOCATE
;2501: for (count = 0; count < 3; count++) {
  LDA #$00
  STA COUNT
L_0204
  LDA COUNT
  CMP #$03
  BCC T_0204
  JMP X_0204
C_0204
  INC COUNT
  JMP L_0204
T_0204
;2502: setlit(parval[count]);
  LDX COUNT
  LDA PARVAL,X
  JSR SETLIT
;2503: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;2504: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;2505: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_0205
  LDA PAROPS,X
  JSR APPLY
F_0205
;2506: }
  JMP C_0204
X_0204
;2507: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;2508: body();
  JSR BODY
;2509: level--;
  DEC LEVEL
;2510: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0206
  LDA #$29
  JSR EMIT
F_0206
;2511: }
  RTS
;2515: void params() {
PARAMS
;2516: count = 0;
  LDA #$00
  STA COUNT
;2517: do {
T_0207
;2518: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0208
;2519: getnam();
  JSR GETNAM
;2520: needvr();
  JSR NEEDVR
;2521: setvar(0);
  LDA #$00
  JSR SETVAR
;2522: if (opkind <> #INTEGR or count = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_0209
  LDA COUNT
  CMP #$02
  BNE F_0209
T_0209
  JSR NARROW
F_0209
;2523: needrw();
  JSR NEEDRW
;2524: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_020A
;2525: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;2526: count = 2;
  LDA #$02
  STA COUNT
;2527: }
F_020A
;2528: param(0, count);
  LDA #$00
  LDY COUNT
  JSR PARAM
;2529: }
F_0208
;2530: count++;
  INC COUNT
;2531: } while (count < 3 and accept(','));
C_0207
  LDA COUNT
  CMP #$03
  BCS F_0207
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0207
F_0207
X_0207
;2532: }
  RTS
;2535: void param() {
PARAM
;2536: parval[Y] = A;
  STA PARVAL,Y
;2537: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;2538: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;2539: }
  RTS
;2542: void nohead() {
NOHEAD
;2543: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_020B
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_020B
;2544: }
  RTS
;2547: void locate() {
LOCATE
;2548: if (header) return;
  LDA HEADER
  BEQ F_020C
  RTS
F_020C
;2549: if (field(#EFLAGS) & #USED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$20
  BEQ F_020D
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_020D
;2550: flag(#USED);
  LDA #$20
  JSR FLAG
;2551: symlab();
  JSR SYMLAB
;2552: regs = 0;
  LDA #$00
  STA REGS
;2553: }
  RTS
;2558: void file() {
FILE
;2559: ch = #EOL;
  LDA #$0A
  STA CH
;2560: nextch();
  JSR NEXTCH
;2561: advanc();
  JSR ADVANC
;2562: if (!header) enrol();
  LDA HEADER
  BNE F_020E
  JSR ENROL
F_020E
;2563: while (token <> #TEND) stmt();
C_020F
  LDA TOKEN
  CMP #$00
  BNE T_020F
  JMP X_020F
T_020F
  JSR STMT
  JMP C_020F
X_020F
;2564: }
  RTS
;2567: void stmt() {
STMT
;2568: if (token >= #KCHAR and token < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_0210
  LDA TOKEN
  CMP #$20
  BCS F_0210
  JMP DECL
F_0210
;2569: select (token) {
  LDA TOKEN
;2570: case #TNAME: goto named;
  CMP #$61
  BEQ T_0212
  JMP F_0212
T_0212
  JMP NAMED
F_0212
;2571: case '#': goto direct;
  CMP #$23
  BEQ T_0213
  JMP F_0213
T_0213
  JMP DIRECT
F_0213
;2572: case #KENUM, #KMASK: goto enumst;
  CMP #$16
  BEQ T_0214
  CMP #$17
  BEQ T_0214
  JMP F_0214
T_0214
  JMP ENUMST
F_0214
;2573: default: nohead();
  JSR NOHEAD
;2574: }
X_0211
;2575: select (token) {
  LDA TOKEN
;2576: case #KIF: goto ifst;
  CMP #$06
  BEQ T_0216
  JMP F_0216
T_0216
  JMP IFST
F_0216
;2577: case #KELSE: goto stray;
  CMP #$07
  BEQ T_0217
  JMP F_0217
T_0217
  JMP STRAY
F_0217
;2578: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_0218
  JMP F_0218
T_0218
  JMP WHILST
F_0218
;2579: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_0219
  JMP F_0219
T_0219
  JMP FORST
F_0219
;2580: case #KDO: goto dost;
  CMP #$09
  BEQ T_021A
  JMP F_021A
T_021A
  JMP DOST
F_021A
;2581: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_021B
  JMP F_021B
T_021B
  JMP SELST
F_021B
;2582: default: basic();
  JSR BASIC
;2583: }
X_0215
;2584: expect(';');
  LDA #$3B
  JSR EXPECT
;2585: }
  RTS
;2588: void named() {
NAMED
;2589: getnam();
  JSR GETNAM
;2590: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_021C
;2591: needfn();
  JSR NEEDFN
;2592: locate();
  JSR LOCATE
;2593: goto advanc;
  JMP ADVANC
;2594: }
F_021C
;2595: nohead();
  JSR NOHEAD
;2596: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_021D
  JSR CALL
  JMP X_021D
F_021D
;2597: else {
;2598: target();
  JSR TARGET
;2599: tovar();
  JSR TOVAR
;2600: }
X_021D
;2601: expect(';');
  LDA #$3B
  JSR EXPECT
;2602: }
  RTS
;2605: void basic() {
BASIC
;2606: select (token) {
  LDA TOKEN
;2607: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_021F
  CMP #$02
  BEQ T_021F
  CMP #$03
  BEQ T_021F
  CMP #$2A
  BEQ T_021F
  JMP F_021F
T_021F
  JMP ASSIGN
F_021F
;2608: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_0220
  JMP F_0220
T_0220
  JMP BRKST
F_0220
;2609: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_0221
  JMP F_0221
T_0221
  JMP CONTST
F_0221
;2610: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_0222
  JMP F_0222
T_0222
  JMP GOTOST
F_0222
;2611: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_0223
  JMP F_0223
T_0223
  JMP RETST
F_0223
;2612: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_0224
  JMP F_0224
T_0224
T_0225
  JSR PUSHIT
C_0225
  LDA TOKEN
  CMP #$2C
  BEQ T_0225
X_0225
  JMP X_021E
F_0224
;2613: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0226
  JMP F_0226
T_0226
T_0227
  JSR POPIT
C_0227
  LDA TOKEN
  CMP #$2C
  BEQ T_0227
X_0227
  JMP X_021E
F_0226
;2614: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_0228
  JMP F_0228
T_0228
T_0229
  JSR INLIT
C_0229
  LDA TOKEN
  CMP #$2C
  BEQ T_0229
X_0229
  JMP X_021E
F_0228
;2615: case ';': return;
  CMP #$3B
  BEQ T_022A
  JMP F_022A
T_022A
  RTS
F_022A
;2616: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_022B
  JMP F_022B
T_022B
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_021E
F_022B
;2617: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;2618: }
X_021E
;2619: }
  RTS
;2622: void brkst() {
BRKST
;2623: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;2624: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_022C
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_022C
;2625: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;2626: }
  RTS
;2629: void contst() {
CONTST
;2630: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;2631: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_022D
  JSR FAIL
  DC "continue is outside every loop",$00
F_022D
;2632: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;2633: }
  RTS
;2636: void goout() {
GOOUT
;2637: X = A;
  TAX
;2638: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;2639: spell(X);
  TXA
  JSR SPELL
;2640: advanc();
  JSR ADVANC
;2641: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;2642: }
  RTS
;2645: void gotost() {
GOTOST
;2646: advanc();
  JSR ADVANC
;2647: getnam();
  JSR GETNAM
;2648: needfn();
  JSR NEEDFN
;2649: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;2650: }
  RTS
;2653: void retst() {
RETST
;2654: advanc();
  JSR ADVANC
;2655: if (token <> ';') args();
  LDA TOKEN
  CMP #$3B
  BEQ F_022E
  JSR ARGS
F_022E
;2656: emit(#ORTS);
  LDA #$29
  JSR EMIT
;2657: }
  RTS
;2660: void pushit() {
PUSHIT
;2661: advanc();
  JSR ADVANC
;2662: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_022F
;2663: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;2664: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2665: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2666: }
F_022F
;2667: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2668: }
  RTS
;2671: void popit() {
POPIT
;2672: advanc();
  JSR ADVANC
;2673: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_0230
;2674: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2675: return;
  RTS
;2676: }
F_0230
;2677: dest();
  JSR DEST
;2678: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0231
;2679: pull();
  JSR PULL
;2680: opval++;
  INC OPVAL
;2681: } else narrow();
  JMP X_0231
F_0231
  JSR NARROW
X_0231
;2682: pull();
  JSR PULL
;2683: }
  RTS
;2686: void pull() {
PULL
;2687: hold();
  JSR HOLD
;2688: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2689: store();
  JSR STORE
;2690: }
  RTS
;2693: void inlit() {
INLIT
;2694: advanc();
  JSR ADVANC
;2695: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_0232
  LDA #$01
  JMP X_0232
F_0232
  LDA #$00
X_0232
  STA ISTEXT
;2696: if (istext) {
  LDA ISTEXT
  BEQ F_0233
;2697: echo();
  JSR ECHO
;2698: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_0234
  LDX TEXTLN
  LDA TEXT,X
  BNE T_0234
  JMP X_0234
C_0234
  INC TEXTLN
  JMP L_0234
T_0234
  JSR DCBYTE
  JMP C_0234
X_0234
;2699: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;2700: dcend();
  JSR DCEND
;2701: advanc();
  JSR ADVANC
;2702: } else if (atwide()) {
  JMP X_0233
F_0233
  JSR ATWIDE
  ORA #$00
  BEQ F_0235
;2703: wide();
  JSR WIDE
;2704: putdc();
  JSR PUTDC
;2705: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;2706: out(',');
  LDA #$2C
  JSR OUT
;2707: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;2708: outeol();
  JSR OUTEOL
;2709: } else {
  JMP X_0233
F_0235
;2710: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;2711: dcend();
  JSR DCEND
;2712: }
X_0233
;2713: }
  RTS
;2716: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
DINCL  EQU $01
DDEFIN  EQU $02
DPRAGM  EQU $03
DORIGN  EQU $04
DZPAGE  EQU $05
DASCII  EQU $06
DPAD  EQU $07
DRAM  EQU $08
DWRITE  EQU $09
DTABLE  EQU $0A
;2717: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;2718: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;2719: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;2722: char dirwrd() {
DIRWRD
;2723: advanc();
  JSR ADVANC
;2724: Y = 0;
  LDA #$00
  TAY
;2725: for (i = 1; wordln and dirwds[Y]; i++) {
  LDA #$01
  STA I
L_0236
  LDA WORDLN
  BEQ F_0236
  LDA DIRWDS,Y
  BNE T_0236
F_0236
  JMP X_0236
C_0236
  INC I
  JMP L_0236
T_0236
;2726: for (X = 0; dirwds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0237
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0237
  JMP X_0237
C_0237
  INX
  JMP L_0237
T_0237
;2727: if (!A) return i;
  ORA #$00
  BNE F_0238
  LDA I
  RTS
F_0238
;2728: Y++;
  INY
;2729: }
  JMP C_0237
X_0237
;2730: while (dirwds[Y]) Y++;
C_0239
  LDA DIRWDS,Y
  BNE T_0239
  JMP X_0239
T_0239
  INY
  JMP C_0239
X_0239
;2731: Y++;
  INY
;2732: }
  JMP C_0236
X_0236
;2733: return 0;
  LDA #$00
  RTS
;2734: }
;2737: void direct() {
DIRECT
;2738: select (dirwrd()) {
  JSR DIRWRD
;2739: case #DINCL: goto includ;
  CMP #$01
  BEQ T_023B
  JMP F_023B
T_023B
  JMP INCLUD
F_023B
;2740: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_023C
  JMP F_023C
T_023C
  JMP DEFDIR
F_023C
;2741: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_023D
  JMP F_023D
T_023D
  JMP PRAGMA
F_023D
;2742: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;2743: }
X_023A
;2744: }
  RTS
;2748: void pragma() {
PRAGMA
;2749: select (dirwrd()) {
  JSR DIRWRD
;2750: case #DORIGN:
  CMP #$04
  BEQ T_023F
  JMP F_023F
T_023F
;2751: atadr();
  JSR ATADR
;2752: putop(#OORG);
  LDA #$26
  JSR PUTOP
;2753: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_023E
F_023F
;2754: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_0240
  JMP F_0240
T_0240
  JSR ZPDIR
  JMP X_023E
F_0240
;2755: case #DASCII: ascii();
  CMP #$06
  BEQ T_0241
  JMP F_0241
T_0241
  JSR ASCII
  JMP X_023E
F_0241
;2756: case #DPAD:
  CMP #$07
  BEQ T_0242
  JMP F_0242
T_0242
;2757: advanc();
  JSR ADVANC
;2758: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_023E
F_0242
;2759: case #DRAM:
  CMP #$08
  BEQ T_0243
  JMP F_0243
T_0243
;2760: ram = atadr();
  JSR ATADR
  STA RAM
;2761: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;2762: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;2763: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_023E
F_0243
;2764: case #DWRITE:
  CMP #$09
  BEQ T_0244
  JMP F_0244
T_0244
;2765: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_0245
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_0245
;2766: split = atadr();
  JSR ATADR
  STA SPLIT
;2767: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;2768: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_023E
F_0244
;2769: case #DTABLE:
  CMP #$0A
  BEQ T_0246
  JMP F_0246
T_0246
;2770: echo();
  JSR ECHO
;2771: layout();
  JSR LAYOUT
;2772: advanc();
  JSR ADVANC
  JMP X_023E
F_0246
;2773: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;2774: }
X_023E
;2775: }
  RTS
;2778: char atadr() {
ATADR
;2779: advanc();
  JSR ADVANC
;2780: getadr();
  JSR GETADR
;2781: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;2782: }
;2785: void ascii() {
ASCII
;2786: select (dirwrd()) {
  JSR DIRWRD
;2787: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0248
  JMP F_0248
T_0248
  LDA #$80
  STA HIGHS
  JMP X_0247
F_0248
;2788: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0249
  JMP F_0249
T_0249
  LDA #$20
  STA INVERT
  JMP X_0247
F_0249
;2789: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;2790: }
X_0247
;2791: advanc();
  JSR ADVANC
;2792: }
  RTS
;2800: alias char sieve1 = page5, sieve2 = page6;
SIEVE1  EQU PAGE5
SIEVE2  EQU PAGE6
;2801: char hash2;        // the name's second hash
;2802: char bit1, bit2;   // its bits, in sieve1[hash] and sieve2[hash2]
;2804: const char bitsof = {$01, $02, $04, $08, $10, $20, $40, $80};
;2807: void inisie() {
INISIE
;2808: X = 0;
  LDA #$00
  TAX
;2809: do {
T_024A
;2810: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;2811: sieve2[X] = A;
  STA SIEVE2,X
;2812: X++;
  INX
;2813: } while (X);
C_024A
  TXA
  BNE T_024A
X_024A
;2814: }
  RTS
;2818: void bits() {
BITS
;2819: mangle();
  JSR MANGLE
;2820: hash2 = 0;
  LDA #$00
  STA HASH2
;2821: for (X = 0; X < 6; X++) {
  LDA #$00
  TAX
L_024B
  TXA
  CMP #$06
  BCC T_024B
  JMP X_024B
C_024B
  INX
  JMP L_024B
T_024B
;2822: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_024C
  LDA #$01
  JMP X_024C
F_024C
  LDA #$00
X_024C
;2823: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;2824: }
  JMP C_024B
X_024B
;2825: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;2826: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;2827: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;2828: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;2829: }
  RTS
;2832: void sift() {
SIFT
;2833: bits();
  JSR BITS
;2834: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;2835: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;2836: }
  RTS
;2839: char sifted() {
SIFTED
;2840: bits();
  JSR BITS
;2841: if (sieve1[hash] & bit1) return sieve2[hash2] & bit2;
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ F_024D
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_024D
;2842: }
  RTS
;2845: void asmfil() {
ASMFIL
;2846: inside();
  JSR INSIDE
;2847: while (inchr() <> #EOT) asmlin(A);
C_024E
  JSR INCHR
  CMP #$00
  BNE T_024E
  JMP X_024E
T_024E
  JSR ASMLIN
  JMP C_024E
X_024E
;2848: reach = 1;
  LDA #$01
  STA REACH
;2849: beyond();
  JSR BEYOND
;2850: }
  RTS
;2854: void asmlin(ch) {
ASMLIN
  STA CH
;2855: quote = 0;
  LDA #$00
  STA QUOTE
;2856: while (ch <> #EOL and A <> #EOT and A <> ';' or quote) {
C_024F
  LDA CH
  CMP #$0A
  BEQ F_024F
  CMP #$00
  BEQ F_024F
  CMP #$3B
  BNE T_024F
  LDA QUOTE
  BNE T_024F
F_024F
  JMP X_024F
T_024F
;2857: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_0250
  JSR ASMWRD
  JMP X_0250
F_0250
;2858: else {
;2859: if (ch = '"' or A = '\'') quote = A;
  LDA CH
  CMP #$22
  BEQ T_0251
  CMP #$27
  BNE F_0251
T_0251
  STA QUOTE
F_0251
;2860: copych();
  JSR COPYCH
;2861: }
X_0250
;2862: }
  JMP C_024F
X_024F
;2863: for (A = ch; A <> #EOL and A <> #EOT; A = inchr()) out(A);
  LDA CH
L_0252
  CMP #$0A
  BEQ F_0252
  CMP #$00
  BNE T_0252
F_0252
  JMP X_0252
C_0252
  JSR INCHR
  JMP L_0252
T_0252
  JSR OUT
  JMP C_0252
X_0252
;2864: outeol();
  JSR OUTEOL
;2865: }
  RTS
;2868: void asmwrd() {
ASMWRD
;2869: wordln = 0;
  LDA #$00
  STA WORDLN
;2870: do {
T_0253
;2871: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_0254
  JSR LETTER
  JMP X_0254
F_0254
  LDA #$0A
  STA WORDLN
X_0254
;2872: copych();
  JSR COPYCH
;2873: } while (inword());
C_0253
  JSR INWORD
  ORA #$00
  BNE T_0253
X_0253
;2874: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_0255
  LDA WORD
  CMP #$41
  BCS F_0255
T_0255
  RTS
F_0255
;2875: toname();
  JSR TONAME
;2876: sift();
  JSR SIFT
;2877: }
  RTS
;2880: char inword() {
INWORD
;2881: if (digit() < 36 or ch = '_' or A = '.' or A = '$') return 1;
  JSR DIGIT
  CMP #$24
  BCC T_0256
  LDA CH
  CMP #$5F
  BEQ T_0256
  CMP #$2E
  BEQ T_0256
  CMP #$24
  BNE F_0256
T_0256
  LDA #$01
  RTS
F_0256
;2882: return 0;
  LDA #$00
  RTS
;2883: }
;2886: void copych() {
COPYCH
;2887: out(ch);
  LDA CH
  JSR OUT
;2888: ch = inchr();
  JSR INCHR
  STA CH
;2889: }
  RTS
;2893: char opens, closes;   // the characters around the file's name
;2894: char files;           // how many files have been included
;2897: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;2900: void includ() {
INCLUD
;2901: filnam();
  JSR FILNAM
;2902: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;2903: endlin();
  JSR ENDLIN
;2904: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;2905: addtxt();
  JSR ADDTXT
;2906: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;2907: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;2908: pop i;
  PLA
  STA I
;2909: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_0257
  JSR ASMFIL
  JMP X_0257
F_0257
  LDA I
  JSR SRCFIL
X_0257
;2910: pop header;
  PLA
  STA HEADER
;2911: level--;
  DEC LEVEL
;2912: ch = #EOL;
  LDA #$0A
  STA CH
;2913: pos = 0;
  LDA #$00
  STA POS
;2914: piece = 0;
  LDA #$00
  STA PIECE
;2915: advanc();
  JSR ADVANC
;2916: }
  RTS
;2919: void filnam() {
FILNAM
;2920: opens = blanks();
  JSR BLANKS
  STA OPENS
;2921: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;2922: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_0258
  LDA #$3E
  JMP X_0258
F_0258
  LDA #$22
X_0258
  STA CLOSES
;2923: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_0259
  LDA OPENS
  CMP #$22
  BNE F_0259
T_0259
;2924: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_025A
  JSR NEXTCH
  CMP CLOSES
  BNE T_025A
  JMP X_025A
C_025A
  INC TEXTLN
  JMP L_025A
T_025A
;2925: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_025B
  LDA TEXTLN
  CMP #$3F
  BNE F_025B
T_025B
  JMP X_025A
F_025B
;2926: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;2927: }
  JMP C_025A
X_025A
;2928: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;2929: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_025C
  RTS
F_025C
;2930: }
F_0259
;2931: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;2932: }
  RTS
;2935: char filtyp() {
FILTYP
;2936: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_025D
  LDA I
  CMP #$14
  BCS F_025D
  LDA TEXTLN
  CMP #$04
  BCS T_025D
F_025D
  JMP X_025D
C_025D
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_025D
T_025D
;2937: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;2938: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_025E
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_025E
  JMP X_025E
C_025E
  INY
  JMP L_025E
T_025E
;2939: if (!A) {
  ORA #$00
  BNE F_025F
;2940: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;2941: return ending[X];
  LDA ENDING,X
  RTS
;2942: }
F_025F
;2943: X++;
  INX
;2944: }
  JMP C_025E
X_025E
;2945: }
  JMP C_025D
X_025D
;2946: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;2947: }
  RTS
;2950: void inside() {
INSIDE
;2951: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;2952: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_0261
  JMP F_0261
T_0261
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_0260
F_0261
;2953: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_0262
  JMP F_0262
T_0262
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_0260
F_0262
;2954: default: files++;
  INC FILES
;2955: }
X_0260
;2956: outs(";#begin ");
  LDY #>S_0263
  LDX #<S_0263
  JSR OUTS
;2957: out(opens);
  LDA OPENS
  JSR OUT
;2958: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;2959: out(closes);
  LDA CLOSES
  JSR OUT
;2960: outeol();
  JSR OUTEOL
;2961: }
  RTS
;2964: void beyond() {
BEYOND
;2965: leave();
  JSR LEAVE
;2966: outln(";#end");
  LDY #>S_0264
  LDX #<S_0264
  JSR OUTLN
;2967: }
  RTS
;2970: void srcfil() {
SRCFIL
;2971: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_0265
  LDA #$01
  JMP X_0265
F_0265
  LDA #$00
X_0265
  STA HEADER
;2972: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;2973: inside();
  JSR INSIDE
;2974: fileno = files;
  LDA FILES
  STA FILENO
;2975: file();
  JSR FILE
;2976: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;2977: if (header) {
  LDA HEADER
  BEQ F_0266
;2978: recall();
  JSR RECALL
;2979: for (X = 0; field(X + #EMORE); X++) text[X] = A;
  LDA #$00
  TAX
L_0267
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_0267
  JMP X_0267
C_0267
  INX
  JMP L_0267
T_0267
  STA TEXT,X
  JMP C_0267
X_0267
;2980: text[X] = 0;
  LDA #$00
  STA TEXT,X
;2981: X = X - 3;
  TXA
  SEC
  SBC #$03
  TAX
;2982: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;2983: asmfil();
  JSR ASMFIL
;2984: }
F_0266
;2985: beyond();
  JSR BEYOND
;2986: }
  RTS
;2995: char answer[15];   // a file's name on the disk
;2999: void init() {
INIT
;3000: shown = #BLANK;
  LDA #$00
  STA SHOWN
;3001: fileno = 0; header = A; level = A; serlo = A; serhi = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
;3002: held = A; savhi = A; shelf = A; regs = A;
  STA HELD
  STA SAVHI
  STA SHELF
  STA REGS
;3003: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;3004: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;3005: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;3006: reach = 1;
  LDA #$01
  STA REACH
;3007: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;3008: inikey();
  JSR INIKEY
;3009: inisym();
  JSR INISYM
;3010: inisie();
  JSR INISIE
;3011: }
  RTS
;3013: void main() {
MAIN
;3014: outs("Source file? ");
  LDY #>S_0268
  LDX #<S_0268
  JSR OUTS
;3015: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0269
  RTS
F_0269
;3016: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;3017: outs("Output file? ");
  LDY #>S_026A
  LDX #<S_026A
  JSR OUTS
;3018: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_026B
  RTS
F_026B
;3019: create(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR CREATE
;3020: init();
  JSR INIT
;3021: tofile = 1;
  LDA #$01
  STA TOFILE
;3022: outln("  PROCESSOR 6502");
  LDY #>S_026C
  LDX #<S_026C
  JSR OUTLN
;3023: file();
  JSR FILE
;3024: layout();
  JSR LAYOUT
;3025: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_026D
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_026D
;3026: outln("L_END");
  LDY #>S_026E
  LDX #<S_026E
  JSR OUTLN
;3027: review();
  JSR REVIEW
;3028: finish();
  JSR FINISH
;3029: outln("Done.");
  LDY #>S_026F
  LDX #<S_026F
  JSR OUTLN
;3030: }
  RTS
;#at 6 10
OSHEX
  DC "0123456789ABCDEF",$00
;#at 6 11
OSTLO
  DC $10,$E8,$64,$0A
;#at 6 12
OSTHI
  DC $27,$03,$00,$00
;#at 7 13
DKHEAD
  DS 5
;#at 7 14
DKHELD
  DS 2
;#at 8 7
FNNAME
  DS 7
;#at 10 20
S_0028
  DC "error: ",$00
;#at 12 12
S_002E
  DC "... is too long for a name",$00
;#at 12 13
S_0030
  DC "no file was named",$00
;#at 12 47
S_003B
  DC ": its drive is not ready",$00
;#at 13 57
S_0047
  DC " is shorter than its header says"
  DC $00
;#at 14 15
RDSAID
  DS 16
;#at 14 19
S_005D
  DC ": there is no such file",$00
;#at 14 71
S_0064
  DC ": ",$00
;#at 14 77
S_0066
  DC " is in which file? ",$00
;#at 15 15
WRNAME
  DS 7
;#at 15 35
S_006D
  DC ": the disk is full",$00
;#at 15 53
S_0071
  DC ": a name must begin with a lette"
  DC "r",$00
;#at 15 57
S_0074
  DC ": the directory is full",$00
;#at 15 58
S_0076
  DC " belongs to the system",$00
;#at 15 59
S_0078
  DC " is the source",$00
;#at 15 61
S_007A
  DC ": the disk is full",$00
;#at 15 116
S_0087
  DC ": the directory is full",$00
;#at 0 13
KEYWDS
  DC "A",$00,"X",$00,"Y",$00,"AND",$00,"OR",$00,"IF",$00,"ELSE",$00,"WHILE",$00,"DO",$00,"FO"
  DC "R",$00,"SELECT",$00,"CASE",$00,"DEFAULT",$00,"BREAK",$00,"CONT"
  DC "INUE",$00,"GOTO",$00,"RETURN",$00,"PUSH",$00,"POP",$00,"INLINE"
  DC $00,"SWITCH",$00,"ENUM",$00,"BITMASK",$00,"CHAR",$00,"VOID",$00,"I"
  DC "NT",$00,"STRUCT",$00,"CONST",$00,"ZEROPAGE",$00,"ALIAS",$00,"A"
  DC "LIGNED",$00
;#at 0 29
SINGLE
  DC "();,#{}[]:^?",$2A,".@=+-<>!&|",$00
;#at 0 33
PAIR1
  DC "+-<><><=&|!",$00
;#at 0 34
PAIR2
  DC "+-<>==>=&|=",$00
;#at 0 35
PAIRED
  DC $80,$81,$82,$83,$84,$85,$86,$87,$04,$05,$00
;#at 0 41
WORD
  DS 11
;#at 0 45
NAME
  DS 7
;#at 0 63
LINLO
  DS 4
;#at 0 63
LINHI
  DS 4
;#at 0 63
COLLO
  DS 4
;#at 0 63
COLHI
  DS 4
;#at 0 89
S_008A
  DC ": ",$00
;#at 0 136
PLACE
  DS 1
;#at 0 137
MSGNAM
  DS 16
;#at 0 168
S_0092
  DC "error: ",$00
;#at 0 183
S_0093
  DC "warning: ",$00
;#at 0 207
S_0097
  DC ": ",$00
;#at 0 235
INVERT
  DS 1
;#at 0 235
HIGHS
  DS 1
;#at 0 238
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 239
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 315
KEYAT
  DS 33
;#at 0 316
KEYNXT
  DS 33
;#at 0 317
KEYBY
  DS 27
;#at 0 689
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"ROL",$00,"ROR",$00,"INX",$00,"DEX",$00
  DC "INY",$00,"DEY",$00,"STA",$00,"STX",$00,"STY",$00,"TAX",$00,"TAY",$00,"LDX",$00
  DC "LDY",$00,"TXA",$00,"TYA",$00,"LDA",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00
  DC "EOR",$00,"PLA",$00,"CMP",$00,"CLC",$00,"SEC",$00,"PHA",$00,"ORG",$00,"JSR",$00
  DC "JMP",$00,"RTS",$00
;#at 0 751
S_00EF
  DC "  EQU ",$00
;#at 0 769
S_00F1
  DC "  DS ",$00
;#at 0 779
S_00F3
  DC "  DC ",$00
;#at 0 821
ORIGIN
  DS 1
;#at 0 822
DONELO
  DS 1
;#at 0 822
DONEHI
  DS 1
;#at 0 823
PADDED
  DS 1
;#at 0 824
RAM
  DS 1
;#at 0 825
BASLO
  DS 1
;#at 0 825
BASHI
  DS 1
;#at 0 826
RAMLO
  DS 1
;#at 0 826
RAMHI
  DS 1
;#at 0 827
RAMEND
  DS 1
;#at 0 828
SPLIT
  DS 1
;#at 0 829
WBASLO
  DS 1
;#at 0 829
WBASHI
  DS 1
;#at 0 893
S_0105
  DC "  EQU ",$00
;#at 0 905
S_0108
  DC "  ALIGN 256",$00
;#at 0 928
S_010D
  DC ";#at ",$00
;#at 0 949
FKIND
  DS 21
;#at 0 950
OWNLO
  DS 21
;#at 0 950
OWNHI
  DS 21
;#at 0 951
TSTLO
  DS 21
;#at 0 951
TSTHI
  DS 21
;#at 0 954
LABEL
  DC "L_0000",$00
;#at 0 955
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1082
READS
  DS 1
;#at 0 1083
ATFORK
  DS 21
;#at 0 1084
ATEXIT
  DS 21
;#at 0 1085
NEEDS
  DS 21
;#at 0 1088
WATCHS
  DC $00,$01,$02,$04
;#at 0 1089
LOSTS
  DC $00,$10,$20,$40
;#at 0 1166
FILLO
  DS 1
;#at 0 1166
FILHI
  DS 1
;#at 0 1182
R_0129
  DS 1
;#at 0 1189
R_012C
  DS 1
;#at 0 1221
STOWED
  DS 72
;#at 0 1415
NESTED
  DS 1
;#at 0 1629
NKIND
  DS 1
;#at 0 1630
TYPE
  DS 1
;#at 0 1631
TYSIZE
  DS 1
;#at 0 1632
TYLO
  DS 1
;#at 0 1632
TYHI
  DS 1
;#at 0 1633
TAGLO
  DS 1
;#at 0 1633
TAGHI
  DS 1
;#at 0 1634
TAGNAM
  DS 6
;#at 0 1635
MBRLO
  DS 1
;#at 0 1635
MBRHI
  DS 1
;#at 0 1636
MBREND
  DS 1
;#at 0 1771
INFIXS
  DC "+-&|!^",$00
;#at 0 1772
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 1901
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 1902
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 1960
REG
  DS 1
;#at 0 1961
POST
  DS 1
;#at 0 1962
SLOT
  DS 1
;#at 0 2143
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2308
OPENER
  DS 1
;#at 0 2309
LOCKS
  DS 1
;#at 0 2310
COUNT
  DS 1
;#at 0 2311
ZPNEXT
  DS 1
;#at 0 2312
ZPLAST
  DS 1
;#at 0 2313
ZPFULL
  DS 1
;#at 0 2478
PARLO
  DS 3
;#at 0 2478
PARHI
  DS 3
;#at 0 2479
PARVAL
  DS 3
;#at 0 2482
PAROPS
  DC $12,$14,$13
;#at 0 2718
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 2801
HASH2
  DS 1
;#at 0 2802
BIT1
  DS 1
;#at 0 2802
BIT2
  DS 1
;#at 0 2804
BITSOF
  DC $01,$02,$04,$08,$10,$20,$40,$80
;#at 0 2893
OPENS
  DS 1
;#at 0 2893
CLOSES
  DS 1
;#at 0 2894
FILES
  DS 1
;#at 0 2897
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 2956
S_0263
  DC ";#begin ",$00
;#at 0 2966
S_0264
  DC ";#end",$00
;#at 0 2995
ANSWER
  DS 16
;#at 0 3014
S_0268
  DC "Source file? ",$00
;#at 0 3017
S_026A
  DC "Output file? ",$00
;#at 0 3022
S_026C
  DC "  PROCESSOR 6502",$00
;#at 0 3026
S_026E
  DC "L_END",$00
;#at 0 3029
S_026F
  DC "Done.",$00
L_END
