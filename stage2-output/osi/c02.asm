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
;18: void osread();      // loads the head, reads a sector and unloads the head
;19: void oswrit();      // writes one likewise
;20: void osdown();      // loads the head
;21: void oslift();      // unloads it
;22: void osbare();      // reads a sector, and does neither
;23: void ostrap();      // ostrap(low, high): sends errors to that address, after their message
;24: void osexit();      // goes to the A* prompt
;26: char oslo, oshi;    // a pointer for names, strings and directories
;27: char osget();       // osget(n): the byte n places after it; keeps X
;28: void osput();       // osput(b, n): stores b there; keeps X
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
OSDOWN  EQU $2754
OSLIFT  EQU $2761
OSBARE  EQU $2967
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
;10: const char oshex = "0123456789ABCDEF";     // the digits
;11: const char ostlo = {$10, $E8, $64, $0A};   // the low bytes of 10000, 1000, 100 and 10,
;12: const char osthi = {$27, $03, $00, $00};   // and their high bytes
;15: void point() {
POINT
;16: ptrlo = X;
  TXA
  STA PTRLO
;17: ptrhi = Y;
  TYA
  STA PTRHI
;18: }
  RTS
;21: void step(osarg) {
STEP
  STA OSARG
;22: ptrlo = ptrlo + osarg;
  LDA PTRLO
  CLC
  ADC OSARG
  STA PTRLO
;23: if (A < osarg) ptrhi++;
  CMP OSARG
  BCS F_0001
  INC PTRHI
F_0001
;24: }
  RTS
;27: void osaim() {
OSAIM
;28: oslo = X;
  TXA
  STA OSLO
;29: oshi = Y;
  TYA
  STA OSHI
;30: }
  RTS
;33: void ostext() {
OSTEXT
;34: for (osidx = 0; osget(osidx); osidx++) out(A);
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
;35: }
  RTS
;38: void outs() {
OUTS
;39: osaim();
  JSR OSAIM
;40: ostext();
  JSR OSTEXT
;41: }
  RTS
;44: void outeol() {
OUTEOL
;45: out(#EOL);
  LDA #$0A
  JSR OUT
;46: }
  RTS
;49: void outln() {
OUTLN
;50: outs();
  JSR OUTS
;51: outeol();
  JSR OUTEOL
;52: }
  RTS
;55: void outhex(osarg) {
OUTHEX
  STA OSARG
;56: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;57: out(oshex[A]);
  TAX
  LDA OSHEX,X
  JSR OUT
;58: X = osarg & $0F;
  LDA OSARG
  AND #$0F
  TAX
;59: out(oshex[X]);
  LDA OSHEX,X
  JSR OUT
;60: }
  RTS
;63: void outdec(osarg, osnhi, osnlo) {
OUTDEC
  STA OSARG
  STY OSNHI
  STX OSNLO
;64: osseen = 0;
  LDA #$00
  STA OSSEEN
;65: for (osidx = 0; osidx < 4; osidx++) {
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
;66: osfig = 0;
  LDA #$00
  STA OSFIG
;67: while (osnhi >= osthi[osidx]) {
C_0004
  LDA OSNHI
  LDX OSIDX
  CMP OSTHI,X
  BCS T_0004
  JMP X_0004
T_0004
;68: if (osnlo < ostlo[X]) {
  LDA OSNLO
  CMP OSTLO,X
  BCS F_0005
;69: if (osnhi = osthi[X]) break;
  LDA OSNHI
  CMP OSTHI,X
  BNE F_0006
  JMP X_0004
F_0006
;70: osnhi--;
  DEC OSNHI
;71: }
F_0005
;72: osnlo = osnlo - ostlo[X];
  LDA OSNLO
  SEC
  SBC OSTLO,X
  STA OSNLO
;73: osnhi = osnhi - osthi[X];
  LDA OSNHI
  SEC
  SBC OSTHI,X
  STA OSNHI
;74: osfig++;
  INC OSFIG
;75: }
  JMP C_0004
X_0004
;76: osseen = osseen | osfig;
  LDA OSSEEN
  ORA OSFIG
  STA OSSEEN
;77: if (osseen) out(osfig + '0');
  LDA OSSEEN
  BEQ F_0007
  LDA OSFIG
  CLC
  ADC #$30
  JSR OUT
F_0007
;78: }
  JMP C_0003
X_0003
;79: out(osnlo + '0');
  LDA OSNLO
  CLC
  ADC #$30
  JSR OUT
;80: }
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
;13: char dkdown;              // whether the head has been left loaded
;14: char dkhead[4];           // where the heads of drives 1 to 4 are
;15: char dkheld[1];           // whose directories the two buffers hold, or 0
;18: void dklift() {
DKLIFT
;19: dkdown = 0;
  LDA #$00
  STA DKDOWN
;20: oslift();
  JSR OSLIFT
;21: }
  RTS
;24: char dkpick(dkwant) {
DKPICK
  STA DKWANT
;25: dklift();
  JSR DKLIFT
;26: dkhead[osdriv] = ostrak;
  LDA OSTRAK
  LDX OSDRIV
  STA DKHEAD,X
;27: dkok = ospick(dkwant);
  LDA DKWANT
  JSR OSPICK
  STA DKOK
;28: ostrak = dkhead[dkwant];
  LDX DKWANT
  LDA DKHEAD,X
  STA OSTRAK
;29: if (dkok and ostrak = #DKLOST) oshome();
  LDA DKOK
  BEQ F_0008
  LDA OSTRAK
  CMP #$FF
  BNE F_0008
  JSR OSHOME
F_0008
;30: return dkok;
  LDA DKOK
  RTS
;31: }
;34: void dkaim(dktrak, osmhi) {
DKAIM
  STA DKTRAK
  STY OSMHI
;35: push osmhi;
  LDA OSMHI
  PHA
;36: osseek(dktrak);
  LDA DKTRAK
  JSR OSSEEK
;37: pop osmhi;
  PLA
  STA OSMHI
;38: osmlo = 0;
  LDA #$00
  STA OSMLO
;39: ossect = 1;
  LDA #$01
  STA OSSECT
;40: }
  RTS
;43: char dknext(dktrak) {
DKNEXT
  STA DKTRAK
;44: if (dktrak & $0F = 9) return dktrak + 7;
  LDA DKTRAK
  AND #$0F
  CMP #$09
  BNE F_0009
  LDA DKTRAK
  CLC
  ADC #$07
  RTS
F_0009
;45: return dktrak + 1;
  LDA DKTRAK
  CLC
  ADC #$01
  RTS
;46: }
;49: void dkdrop() {
DKDROP
;50: dkheld[0] = 0;
  LDA #$00
  STA DKHELD
;51: dkheld[1] = 0;
  LDA #$00
  STA DKHELD+1
;52: }
  RTS
;55: void dkinit() {
DKINIT
;56: dkhome = osdriv;
  LDA OSDRIV
  STA DKHOME
;57: for (dkwant = 1; dkwant < 5; dkwant++) dkhead[dkwant] = #DKLOST;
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
;58: dkdrop();
  JSR DKDROP
;59: }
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
;10: dklift();
  JSR DKLIFT
;11: oslen = 0;
  LDA #$00
  STA OSLEN
;12: while (osup(osin()) <> #OSCR) {
C_0029
  JSR OSIN
  JSR OSUP
  CMP #$0D
  BNE T_0029
  JMP X_0029
T_0029
;13: if (oskey = #OSBS or oskey = #OSRUB) {
  LDA OSKEY
  CMP #$08
  BEQ T_002A
  LDA OSKEY
  CMP #$7F
  BNE F_002A
T_002A
;14: if (oslen) oslen--;
  LDA OSLEN
  BEQ F_002B
  DEC OSLEN
F_002B
;15: } else if (oskey > ' ' and oslen < 15) {
  JMP X_002A
F_002A
  LDA OSKEY
  CMP #$20
  BCC F_002C
  BEQ F_002C
  LDA OSLEN
  CMP #$0F
  BCS F_002C
;16: osput(oskey, oslen);
  LDA OSKEY
  LDY OSLEN
  JSR OSPUT
;17: oslen++;
  INC OSLEN
;18: }
F_002C
X_002A
;19: }
  JMP C_0029
X_0029
;20: osput(0, oslen);
  LDA #$00
  LDY OSLEN
  JSR OSPUT
;21: osout(#EOL);
  LDA #$0A
  JSR OSOUT
;22: return oslen;
  LDA OSLEN
  RTS
;23: }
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
;17: alias char rdtrks = $18;   // how many the header counts from this one on; many if plain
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
;31: void rdload() {
RDLOAD
;32: if (!dkdown) dkpick(rddriv);
  LDA DKDOWN
  BNE F_0041
  LDA RDDRIV
  JSR DKPICK
F_0041
;33: dkaim(rdtrak, #RDBASE);
  LDA RDTRAK
  LDY #$03
  JSR DKAIM
;34: if (!dkdown) osdown();
  LDA DKDOWN
  BNE F_0042
  JSR OSDOWN
F_0042
;35: dkdown = 1;
  LDA #$01
  STA DKDOWN
;36: osbare();
  JSR OSBARE
;37: rdtop = ospags + #RDBASE;
  LDA OSPAGS
  CLC
  ADC #$03
  STA RDTOP
;38: if (rdtrak = rdlast or rdtrks < 2) dklift();
  LDA RDTRAK
  CMP RDLAST
  BEQ T_0043
  LDA RDTRKS
  CMP #$02
  BCS F_0043
T_0043
  JSR DKLIFT
F_0043
;39: }
  RTS
;42: void rdcut() {
RDCUT
;43: if (!rdleft and rdtrks < 16) {
  LDA RDLEFT
  BNE F_0044
  LDA RDTRKS
  CMP #$10
  BCS F_0044
;44: rdend = 1;
  LDA #$01
  STA RDEND
;45: rdstop = rdtail;
  LDA RDTAIL
  STA RDSTOP
;46: }
F_0044
;47: }
  RTS
;50: char rdmore() {
RDMORE
;51: if (rdend) return 0;
  LDA RDEND
  BEQ F_0045
  LDA #$00
  RTS
F_0045
;52: if (rdpage + 1 < rdtop) rdpage++;
  LDA RDPAGE
  CLC
  ADC #$01
  CMP RDTOP
  BCS F_0046
  INC RDPAGE
  JMP X_0046
F_0046
;53: else if (rdtrak < rdlast) {
  LDA RDTRAK
  CMP RDLAST
  BCS F_0047
;54: rdtrak = dknext(rdtrak);
  LDA RDTRAK
  JSR DKNEXT
  STA RDTRAK
;55: if (rdtrks) rdtrks--;
  LDA RDTRKS
  BEQ F_0048
  DEC RDTRKS
F_0048
;56: rdload();
  JSR RDLOAD
;57: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;58: } else {
  JMP X_0046
F_0047
;59: if (!rdpack) return 0;
  LDA RDPACK
  BNE F_0049
  LDA #$00
  RTS
F_0049
;60: fntype(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR FNTYPE
;61: fnfail(" is shorter than its header says");
  LDY #>S_004A
  LDX #<S_004A
  JSR FNFAIL
;62: }
X_0046
;63: rdleft--;
  DEC RDLEFT
;64: rdcut();
  JSR RDCUT
;65: return 1;
  LDA #$01
  RTS
;66: }
;69: void rdopen() {
RDOPEN
;70: for (fnat = 0; fnat < 7; fnat++) innam[fnat] = fnname[fnat];
  LDA #$00
  STA FNAT
L_004B
  LDA FNAT
  CMP #$07
  BCC T_004B
  JMP X_004B
C_004B
  INC FNAT
  JMP L_004B
T_004B
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA INNAM,X
  JMP C_004B
X_004B
;71: rddriv = osdriv;
  LDA OSDRIV
  STA RDDRIV
;72: rdtrak = dkfrom;
  LDA DKFROM
  STA RDTRAK
;73: rdlast = dkto;
  LDA DKTO
  STA RDLAST
;74: rdtrks = 1;
  LDA #$01
  STA RDTRKS
;75: rdload();
  JSR RDLOAD
;76: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;77: linelo = 0; linehi = A; rdpos = A; rdstop = A; rdend = A;
  LDA #$00
  STA LINELO
  STA LINEHI
  STA RDPOS
  STA RDSTOP
  STA RDEND
;78: rdchar = #EOL;
  LDA #$0A
  STA RDCHAR
;79: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;80: rdpack = dkfile(#RDBASE);
  LDA #$03
  JSR DKFILE
  STA RDPACK
;81: if (rdpack) {
  LDA RDPACK
  BEQ F_004C
;83: rdnew = osget(1);
  LDA #$01
  JSR OSGET
  STA RDNEW
;84: rdleft = osget(3) - rdnew;
  LDA #$03
  JSR OSGET
  SEC
  SBC RDNEW
  STA RDLEFT
;85: rdnew = osget(0) - 4;
  LDA #$00
  JSR OSGET
  SEC
  SBC #$04
  STA RDNEW
;86: if (osget(2) < rdnew) rdleft--;
  LDA #$02
  JSR OSGET
  CMP RDNEW
  BCS F_004D
  DEC RDLEFT
F_004D
;87: rdtail = osget(2) - rdnew + 1;
  LDA #$02
  JSR OSGET
  SEC
  SBC RDNEW
  CLC
  ADC #$01
  STA RDTAIL
;88: rdtrks = osget(4);
  LDA #$04
  JSR OSGET
  STA RDTRKS
;89: rdpos = 5;
  LDA #$05
  STA RDPOS
;90: rdcut();
  JSR RDCUT
;91: } else {
  JMP X_004C
F_004C
;92: rdtrks = $FF;
  LDA #$FF
  STA RDTRKS
;93: rdpage--;
  DEC RDPAGE
;94: }
X_004C
;95: }
  RTS
;98: char rdsome() {
RDSOME
;99: if (rdend) return rdpos ^ rdstop;
  LDA RDEND
  BEQ F_004E
  LDA RDPOS
  EOR RDSTOP
  RTS
F_004E
;100: return 1;
  LDA #$01
  RTS
;101: }
;104: char rdcode(rdnew) {
RDCODE
  STA RDNEW
;105: if (A < ' ') {
  CMP #$20
  BCS F_004F
;106: if (A = #OSCR or A = #EOL or !rdnew) {
  CMP #$0D
  BEQ T_0050
  CMP #$0A
  BEQ T_0050
  LDA RDNEW
  BNE F_0050
T_0050
;107: rdchar = A;
  STA RDCHAR
;108: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;109: return #EOL;
  LDA #$0A
  RTS
;110: }
F_0050
;111: } else if (rdnew:- and rdpack) {
  JMP X_004F
F_004F
  LDA RDNEW
  BPL F_0051
  LDA RDPACK
  BEQ F_0051
;112: rdrun = rdnew + 1;
  LDA RDNEW
  CLC
  ADC #$01
  STA RDRUN
;113: return rdchar;
  LDA RDCHAR
  RTS
;114: }
F_0051
X_004F
;115: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;116: }
  RTS
;119: void rdstep() {
RDSTEP
;120: linelo++;
  INC LINELO
;121: if (!linelo) linehi++;
  LDA LINELO
  BNE F_0052
  INC LINEHI
F_0052
;122: }
  RTS
;125: char rdflat() {
RDFLAT
;126: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;127: if (A = #EOL and rdchar = #OSCR) rdnew = rdbyte();
  CMP #$0A
  BNE F_0053
  LDA RDCHAR
  CMP #$0D
  BNE F_0053
  JSR RDBYTE
  STA RDNEW
F_0053
;128: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;129: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0054
  LDA #$00
  RTS
F_0054
;130: rdstep();
  JSR RDSTEP
;131: rdrun = 0;
  LDA #$00
  STA RDRUN
;132: return rdcode(rdnew);
  LDA RDNEW
  JSR RDCODE
  RTS
;133: }
;136: char rdline() {
RDLINE
;137: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0055
  LDA #$00
  RTS
F_0055
;138: if (rdend and !rdsome()) return #EOT;
  LDA RDEND
  BEQ F_0056
  JSR RDSOME
  ORA #$00
  BNE F_0056
  LDA #$00
  RTS
F_0056
;139: if (!rdpack) goto rdflat;
  LDA RDPACK
  BNE F_0057
  JMP RDFLAT
F_0057
;140: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;141: rdhigh = rdbyte();
  JSR RDBYTE
  STA RDHIGH
;142: if (A | rdnew) {
  ORA RDNEW
  BEQ F_0058
;143: linelo = rdnew;
  LDA RDNEW
  STA LINELO
;144: linehi = rdhigh;
  LDA RDHIGH
  STA LINEHI
;145: } else rdstep();
  JMP X_0058
F_0058
  JSR RDSTEP
X_0058
;146: rdrun = 0;
  LDA #$00
  STA RDRUN
;147: rdbyte();
  JSR RDBYTE
;148: goto rdcode;
  JMP RDCODE
;149: }
;151: char inchr() {
INCHR
;152: if (!rdrun) {
  LDA RDRUN
  BNE F_0059
;153: if (rdbyte():- or A < ' ') goto rdcode;
  JSR RDBYTE
  ORA #$00
  BMI T_005A
  CMP #$20
  BCS F_005A
T_005A
  JMP RDCODE
F_005A
;154: rdchar = A;
  STA RDCHAR
;155: return rdchar;
  LDA RDCHAR
  RTS
;156: }
F_0059
;157: if (rdrun:+) goto rdline;
  LDA RDRUN
  BMI F_005B
  JMP RDLINE
F_005B
;158: rdrun++;
  INC RDRUN
;159: return rdchar;
  LDA RDCHAR
  RTS
;160: }
;162: char inrow() {
INROW
;163: X = 0;
  LDA #$00
  TAX
;164: inchr();
  JSR INCHR
;165: while () {
C_005C
;166: page1[X] = A;
  STA PAGE1,X
;167: if (A = #EOL or A = #EOT or X = 255) return page1[X];
  CMP #$0A
  BEQ T_005D
  CMP #$00
  BEQ T_005D
  TXA
  CMP #$FF
  BNE F_005D
T_005D
  LDA PAGE1,X
  RTS
F_005D
;168: X++;
  INX
;169: if (rdrun) inchr(); else rdcode(rdcopy());
  LDA RDRUN
  BEQ F_005E
  JSR INCHR
  JMP X_005E
F_005E
  JSR RDCOPY
  JSR RDCODE
X_005E
;170: }
  JMP C_005C
X_005C
;171: }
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
  BNE F_005F
  LDY #>S_0060
  LDX #<S_0060
  JSR FNFAIL
F_005F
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
  BEQ F_0061
;32: rdback = rdpage;
  LDA RDPAGE
  STA RDBACK
;33: rdspot();
  JSR RDSPOT
;34: for (rdidx = 0; rdidx < 32; rdidx++) {
  LDA #$00
  STA RDIDX
L_0062
  LDA RDIDX
  CMP #$20
  BCC T_0062
  JMP X_0062
C_0062
  INC RDIDX
  JMP L_0062
T_0062
;35: rdkept[rdslot] = innam[rdidx];
  LDX RDIDX
  LDA INNAM,X
  LDX RDSLOT
  STA RDKEPT,X
;36: rdslot++;
  INC RDSLOT
;37: }
  JMP C_0062
X_0062
;38: }
F_0061
;39: depth++;
  INC DEPTH
;40: rdopen();
  JSR RDOPEN
;41: }
  RTS
;43: void leave() {
LEAVE
;44: dklift();
  JSR DKLIFT
;45: depth--;
  DEC DEPTH
;46: if (!depth) return;
  LDA DEPTH
  BNE F_0063
  RTS
F_0063
;47: rdspot();
  JSR RDSPOT
;48: for (rdidx = 0; rdidx < 32; rdidx++) {
  LDA #$00
  STA RDIDX
L_0064
  LDA RDIDX
  CMP #$20
  BCC T_0064
  JMP X_0064
C_0064
  INC RDIDX
  JMP L_0064
T_0064
;49: innam[rdidx] = rdkept[rdslot];
  LDX RDSLOT
  LDA RDKEPT,X
  LDX RDIDX
  STA INNAM,X
;50: rdslot++;
  INC RDSLOT
;51: }
  JMP C_0064
X_0064
;52: rdpage = rdback;
  LDA RDBACK
  STA RDPAGE
;53: if (rdchar and rdsome()) rdload();
  LDA RDCHAR
  BEQ F_0065
  JSR RDSOME
  ORA #$00
  BEQ F_0065
  JSR RDLOAD
F_0065
;54: }
  RTS
;56: void open() {
OPEN
;57: fntype();
  JSR FNTYPE
;58: rdneed();
  JSR RDNEED
;59: rddrv1 = osdriv;
  LDA OSDRIV
  STA RDDRV1
;60: rdtrk1 = dkfrom;
  LDA DKFROM
  STA RDTRK1
;61: depth = 0;
  LDA #$00
  STA DEPTH
;62: rdpush();
  JSR RDPUSH
;63: }
  RTS
;67: char rdask() {
RDASK
;68: push tofile;
  LDA TOFILE
  PHA
;69: tofile = 0;
  LDA #$00
  STA TOFILE
;70: do {
T_0066
;71: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;72: outs(": ");
  LDY #>S_0067
  LDX #<S_0067
  JSR OUTS
;73: out(rdmark);
  LDA RDMARK
  JSR OUT
;74: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;75: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;76: ostext();
  JSR OSTEXT
;77: if (rdmark = '<') out('>'); else out(rdmark);
  LDA RDMARK
  CMP #$3C
  BNE F_0068
  LDA #$3E
  JSR OUT
  JMP X_0068
F_0068
  LDA RDMARK
  JSR OUT
X_0068
;78: outs(" is in which file? ");
  LDY #>S_0069
  LDX #<S_0069
  JSR OUTS
;79: if (!ask(&rdsaid)) break;
  LDY #>RDSAID
  LDX #<RDSAID
  JSR ASK
  ORA #$00
  BNE F_006A
  JMP X_0066
F_006A
;80: fntype(&rdsaid);
  LDY #>RDSAID
  LDX #<RDSAID
  JSR FNTYPE
;81: if (!fntrak()) dkdrop();
  JSR FNTRAK
  ORA #$00
  BNE F_006B
  JSR DKDROP
F_006B
;82: } while (!dkseek(rddriv));
C_0066
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BEQ T_0066
X_0066
;83: pop tofile;
  PLA
  STA TOFILE
;84: return rdsaid[0];
  LDA RDSAID
  RTS
;85: }
;87: char enter(rdmark, rdnhi, rdnlo) {
ENTER
  STA RDMARK
  STY RDNHI
  STX RDNLO
;88: if (depth = 8) return #TODEEP;
  LDA DEPTH
  CMP #$08
  BNE F_006C
  LDA #$02
  RTS
F_006C
;89: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;90: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;91: fnrule();
  JSR FNRULE
;92: if (!dkseek(rddriv)) {
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BNE F_006D
;93: if (!rdask()) return #NOFILE;
  JSR RDASK
  ORA #$00
  BNE F_006E
  LDA #$01
  RTS
F_006E
;94: }
F_006D
;95: rdpush();
  JSR RDPUSH
;96: return #OPENED;
  LDA #$00
  RTS
;97: }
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
  BNE F_006F
;34: wrpick();
  JSR WRPICK
;35: fnfail(": the disk is full");
  LDY #>S_0070
  LDX #<S_0070
  JSR FNFAIL
;36: }
F_006F
;37: wrtrak = (wrtrks) ? dknext(wrtrak) : wrfrom;
  LDA WRTRKS
  BEQ F_0071
  LDA WRTRAK
  JSR DKNEXT
  JMP X_0071
F_0071
  LDA WRFROM
X_0071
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
  BNE F_0072
  JSR WRNEXT
F_0072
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
  BCC F_0073
  BEQ F_0073
  LDY #>S_0074
  LDX #<S_0074
  JSR FNFAIL
F_0073
;54: for (fnat = 0; fnat < 7; fnat++) wrname[fnat] = fnname[fnat];
  LDA #$00
  STA FNAT
L_0075
  LDA FNAT
  CMP #$07
  BCC T_0075
  JMP X_0075
C_0075
  INC FNAT
  JMP L_0075
T_0075
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA WRNAME,X
  JMP C_0075
X_0075
;55: fnpick();
  JSR FNPICK
;56: wrdriv = osdriv;
  LDA OSDRIV
  STA WRDRIV
;57: if (!dkslot()) fnfail(": the directory is full");
  JSR DKSLOT
  ORA #$00
  BNE F_0076
  LDY #>S_0077
  LDX #<S_0077
  JSR FNFAIL
F_0076
;58: if (dksys()) fnfail(" belongs to the system");
  JSR DKSYS
  ORA #$00
  BEQ F_0078
  LDY #>S_0079
  LDX #<S_0079
  JSR FNFAIL
F_0078
;59: if (depth and wrdriv = rddrv1 and dkfrom = rdtrk1) fnfail(" is the source");
  LDA DEPTH
  BEQ F_007A
  LDA WRDRIV
  CMP RDDRV1
  BNE F_007A
  LDA DKFROM
  CMP RDTRK1
  BNE F_007A
  LDY #>S_007B
  LDX #<S_007B
  JSR FNFAIL
F_007A
;60: dkmark();
  JSR DKMARK
;61: if (!dkroom()) fnfail(": the disk is full");
  JSR DKROOM
  ORA #$00
  BNE F_007C
  LDY #>S_007D
  LDX #<S_007D
  JSR FNFAIL
F_007C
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
C_007E
  LDA WRPOS
  CMP #$05
  BCC T_007E
  JMP X_007E
T_007E
  LDA #$00
  JSR WRBYTE
  JMP C_007E
X_007E
;67: }
  RTS
;69: void out(wrchar) {
OUT
  STA WRCHAR
;70: if (!tofile) {
  LDA TOFILE
  BNE F_007F
;71: if (wrchar = #EOL) osline(); else osout(wrchar);
  LDA WRCHAR
  CMP #$0A
  BNE F_0080
  JSR OSLINE
  JMP X_0080
F_0080
  LDA WRCHAR
  JSR OSOUT
X_0080
;72: return;
  RTS
;73: }
F_007F
;74: if (wrchar = wrlast and wrrun <> $80) {
  LDA WRCHAR
  CMP WRLAST
  BNE F_0081
  LDA WRRUN
  CMP #$80
  BEQ F_0081
;75: wrrun--;
  DEC WRRUN
;76: return;
  RTS
;77: }
F_0081
;78: if (wrrun) {
  LDA WRRUN
  BEQ F_0082
;79: wrbyte(wrrun);
  LDA WRRUN
  JSR WRBYTE
;80: wrrun = 0;
  LDA #$00
  STA WRRUN
;81: } else if (!wrlast) {
  JMP X_0082
F_0082
  LDA WRLAST
  BNE F_0083
;82: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;83: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;84: }
F_0083
X_0082
;85: wrlast = wrchar;
  LDA WRCHAR
  STA WRLAST
;86: if (A = #EOL) {
  CMP #$0A
  BNE F_0084
;87: wrlast = 0;
  LDA #$00
  STA WRLAST
;88: A = #OSCR;
  LDA #$0D
;89: } else if (A >= $80) A = '?';
  JMP X_0084
F_0084
  CMP #$80
  BCC F_0085
  LDA #$3F
F_0085
X_0084
;90: goto wrbyte;
  JMP WRBYTE
;91: }
;94: void wrback() {
WRBACK
;95: if (!wrtrks) {
  LDA WRTRKS
  BNE F_0086
;96: wrtrak = wrfrom;
  LDA WRFROM
  STA WRTRAK
;97: wrtrks++;
  INC WRTRKS
;98: return;
  RTS
;99: }
F_0086
;100: if (wrpos or wrpage <> #WRBASE) wrnext();
  LDA WRPOS
  BNE T_0087
  LDA WRPAGE
  CMP #$10
  BEQ F_0087
T_0087
  JSR WRNEXT
F_0087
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
;108: void wrdone() {
WRDONE
;109: wrbuf[1] = A;
  STA WRBUF+1
;110: wrbuf[0] = $7E;
  LDA #$7E
  STA WRBUF
;111: wrbuf[2] = wrpos + $79;
  LDA WRPOS
  CLC
  ADC #$79
  STA WRBUF+2
;112: if (A < $79) wrsize++;
  CMP #$79
  BCS F_0088
  INC WRSIZE
F_0088
;113: wrbuf[3] = wrsize + wrbuf[1];
  LDA WRSIZE
  CLC
  ADC WRBUF+1
  STA WRBUF+3
;114: wrbuf[4] = wrtrks;
  LDA WRTRKS
  STA WRBUF+4
;115: wrpick();
  JSR WRPICK
;116: wrsave(wrfrom);
  LDA WRFROM
  JSR WRSAVE
;117: if (!dksave(wrfrom, wrtrak)) fnfail(": the directory is full");
  LDA WRFROM
  LDY WRTRAK
  JSR DKSAVE
  ORA #$00
  BNE F_0089
  LDY #>S_008A
  LDX #<S_008A
  JSR FNFAIL
F_0089
;118: tofile = 0;
  LDA #$00
  STA TOFILE
;119: }
  RTS
;121: void finish() {
FINISH
;122: tofile = 1;
  LDA #$01
  STA TOFILE
;123: if (wrlast) outeol();
  LDA WRLAST
  BEQ F_008B
  JSR OUTEOL
F_008B
;124: wrback();
  JSR WRBACK
;125: wrdone($31);
  LDA #$31
  JSR WRDONE
;126: }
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
;10: enum {TEND, KA, KX, KY, KAND, KOR, KIF, KELSE, KWHILE, KDO, KFOR, KSELCT, KCASE, KDEFLT,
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
;11: KBREAK, KCONT, KGOTO, KRETRN, KPUSH, KPOP, KINLIN, KSWTCH, KENUM, KMASK,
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
;12: KCHAR, KVOID, KINT, KSTRCT, KCONST, KZPAGE, KALIAS, KALIGN, KEYS};
KCHAR  EQU $18
KVOID  EQU $19
KINT  EQU $1A
KSTRCT  EQU $1B
KCONST  EQU $1C
KZPAGE  EQU $1D
KALIAS  EQU $1E
KALIGN  EQU $1F
KEYS  EQU $20
;15: const char keywds = {"A", "X", "Y", "AND", "OR", "IF", "ELSE", "WHILE", "DO", "FOR",
;16: "SELECT", "CASE", "DEFAULT", "BREAK", "CONTINUE", "GOTO", "RETURN", "PUSH", "POP",
;17: "INLINE", "SWITCH", "ENUM", "BITMASK",
;18: "CHAR", "VOID", "INT", "STRUCT", "CONST", "ZEROPAGE", "ALIAS", "ALIGNED"};
;21: #define TNAME  'a'   // a word that is not reserved
TNAME  EQU $61
;22: #define TNUMBR '0'   // a number or a character literal
TNUMBR  EQU $30
;23: #define TSTRNG '"'   // a string
TSTRNG  EQU $22
;24: #define TINC   $80   // ++, and after it -- << >>
TINC  EQU $80
;25: #define TSHIFT $82   // <<
TSHIFT  EQU $82
;26: #define TLE    $84   // <=
TLE  EQU $84
;27: #define TGE    $85   // >=
TGE  EQU $85
;28: #define TNE    $86   // <>
TNE  EQU $86
;29: #define TSAME  $87   // ==
TSAME  EQU $87
;32: const char single = "();,#{}[]:^?*.@=+-<>!&|";
;33: #define LONERS 15   // so many of them, from the first, begin no longer token
LONERS  EQU $0F
;36: const char pair1 = "+-<><><=&|!";
;37: const char pair2 = "+-<>==>=&|=";
;38: const char paired = {#TINC, $81, #TSHIFT, $83, #TLE, #TGE, #TNE, #TSAME, #KAND, #KOR, 0};
;40: #define WORDMX 10   // how much of a word is kept: more than the longest reserved one
WORDMX  EQU $0A
;42: zeropage char token;          // the token in hand
TOKEN  EQU $90
;43: zeropage char wordln;         // its length, up to WORDMX, if it is a word, else 0
WORDLN  EQU $91
;44: char word[#WORDMX];           // a word in upper case, ended by a zero
;45: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $92
NUMHI  EQU $93
;46: alias char text = page2;      // a string or a file's name, ended by a zero
TEXT  EQU PAGE2
;47: zeropage char textln;         // its length
TEXTLN  EQU $94
;48: char name[6];                 // the last name that the parser took, filled up with zeros
;49: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $95
;56: alias char line = page1;      // the piece in hand
LINE  EQU PAGE1
;57: zeropage char ch;             // the character that the scan has reached
CH  EQU $96
;58: zeropage char pos, piece;     // its column from 0: the low byte and the high
POS  EQU $97
PIECE  EQU $98
;59: zeropage char shown;          // how far the piece's comment has got
SHOWN  EQU $99
;60: zeropage char showat;         // where its first token begins
SHOWAT  EQU $9A
;63: enum {BLANK, DUE, DONE};
BLANK  EQU $00
DUE  EQU $01
DONE  EQU $02
;67: enum {HERE, ATTOKN, AFTER, ATNAME};
HERE  EQU $00
ATTOKN  EQU $01
AFTER  EQU $02
ATNAME  EQU $03
;68: char linlo[3], linhi[3], collo[3], colhi[3];   // the line and the column of each
;71: void mark() {
MARK
;72: X = A;
  TAX
;73: linlo[X] = linelo;
  LDA LINELO
  STA LINLO,X
;74: linhi[X] = linehi;
  LDA LINEHI
  STA LINHI,X
;75: collo[X] = pos;
  LDA POS
  STA COLLO,X
;76: colhi[X] = piece;
  LDA PIECE
  STA COLHI,X
;77: }
  RTS
;80: void remark() {
REMARK
;81: X = A;
  TAX
;82: linlo[Y] = linlo[X];
  LDA LINLO,X
  STA LINLO,Y
;83: linhi[Y] = linhi[X];
  LDA LINHI,X
  STA LINHI,Y
;84: collo[Y] = collo[X];
  LDA COLLO,X
  STA COLLO,Y
;85: colhi[Y] = colhi[X];
  LDA COLHI,X
  STA COLHI,Y
;86: }
  RTS
;89: void echo() {
ECHO
;90: if (shown <> #DUE) return;
  LDA SHOWN
  CMP #$01
  BEQ F_008C
  RTS
F_008C
;91: shown++;
  INC SHOWN
;92: out(';');
  LDA #$3B
  JSR OUT
;93: outdec(0, linehi, linelo);
  LDA #$00
  LDY LINEHI
  LDX LINELO
  JSR OUTDEC
;94: outs(": ");
  LDY #>S_008D
  LDX #<S_008D
  JSR OUTS
;95: X = showat;
  LDA SHOWAT
  TAX
;96: do {
T_008E
;97: if (line[X] = #EOL) break;
  LDA LINE,X
  CMP #$0A
  BNE F_008F
  JMP X_008E
F_008F
;98: out(A);
  JSR OUT
;99: X++;
  INX
;100: } while (X);
C_008E
  TXA
  BNE T_008E
X_008E
;101: outeol();
  JSR OUTEOL
;102: }
  RTS
;105: void fill() {
FILL
;106: echo();
  JSR ECHO
;107: piece = (ch = #EOL) ? 0 : piece + 1;
  LDA CH
  CMP #$0A
  BNE F_0090
  LDA #$00
  JMP X_0090
F_0090
  LDA PIECE
  CLC
  ADC #$01
X_0090
  STA PIECE
;108: shown = #BLANK;
  LDA #$00
  STA SHOWN
;109: pos = 0;
  LDA #$00
  STA POS
;110: inrow();
  JSR INROW
;111: }
  RTS
;114: char nextch() {
NEXTCH
;115: pos++;
  INC POS
;116: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_0091
  LDA POS
  BNE F_0091
T_0091
  JSR FILL
F_0091
;117: ch = line[pos];
  LDX POS
  LDA LINE,X
  STA CH
;118: }
  RTS
;121: char skip() {
SKIP
;122: if (A <> ch) return 0;
  CMP CH
  BEQ F_0092
  LDA #$00
  RTS
F_0092
;123: nextch();
  JSR NEXTCH
;124: return 1;
  LDA #$01
  RTS
;125: }
;135: char place;        // the place that the message points at
;136: char msgnam[15];   // the name on the disk of the file that it is in
;139: void failh() {
FAILH
;140: mark(#HERE);
  LDA #$00
  JSR MARK
;141: A = #HERE;
  LDA #$00
;142: goto failat;
  JMP FAILAT
;143: }
;146: void failn() {
FAILN
;147: A = #ATNAME;
  LDA #$03
;148: goto failat;
  JMP FAILAT
;149: }
;152: void fail() {
FAIL
;153: A = #ATTOKN;
  LDA #$01
;154: goto failat;
  JMP FAILAT
;155: }
;158: void failat(place) {
FAILAT
  STA PLACE
;159: infile();
  JSR INFILE
;160: goto failin;
  JMP FAILIN
;161: }
;164: void failin() {
FAILIN
;165: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;166: where();
  JSR WHERE
;167: outs("error: ");
  LDY #>S_0093
  LDX #<S_0093
  JSR OUTS
;168: tell();
  JSR TELL
;169: quit();
  JSR QUIT
;170: }
  RTS
;173: void warn(place) {
WARN
  STA PLACE
;174: infile();
  JSR INFILE
;175: goto warnin;
  JMP WARNIN
;176: }
;179: void warnin() {
WARNIN
;180: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;181: where();
  JSR WHERE
;182: outs("warning: ");
  LDY #>S_0094
  LDX #<S_0094
  JSR OUTS
;183: tell();
  JSR TELL
;184: step(i);
  LDA I
  JSR STEP
;185: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;186: tofile = 1;
  LDA #$01
  STA TOFILE
;187: }
  RTS
;190: void infile() {
INFILE
;191: for (X = 15; X:+; X--) msgnam[X] = innam[X];
  LDA #$0F
  TAX
L_0095
  TXA
  BPL T_0095
  JMP X_0095
C_0095
  DEX
  JMP L_0095
T_0095
  LDA INNAM,X
  STA MSGNAM,X
  JMP C_0095
X_0095
;192: }
  RTS
;195: void where() {
WHERE
;196: tofile = 0;
  LDA #$00
  STA TOFILE
;197: outs(&msgnam);
  LDY #>MSGNAM
  LDX #<MSGNAM
  JSR OUTS
;198: out(':');
  LDA #$3A
  JSR OUT
;199: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;200: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_0096
  INC I
F_0096
;201: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;202: out(':');
  LDA #$3A
  JSR OUT
;203: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;204: if (!i) colhi[X]++;
  LDA I
  BNE F_0097
  INC COLHI,X
F_0097
;205: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;206: outs(": ");
  LDY #>S_0098
  LDX #<S_0098
  JSR OUTS
;207: }
  RTS
;210: void tell() {
TELL
;211: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_0099
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_0099
  JMP X_0099
C_0099
  INC I
  JMP L_0099
T_0099
;212: select (A) {
;213: case '~':
  CMP #$7E
  BEQ T_009B
  JMP F_009B
T_009B
;214: out('\'');
  LDA #$27
  JSR OUT
;215: outs(&name);
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
;216: out('\'');
  LDA #$27
  JSR OUT
  JMP X_009A
F_009B
;217: case '^': outs(&text);
  CMP #$5E
  BEQ T_009C
  JMP F_009C
T_009C
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_009A
F_009C
;218: default: out(A);
  JSR OUT
;219: }
X_009A
;220: }
  JMP C_0099
X_0099
;221: outeol();
  JSR OUTEOL
;222: }
  RTS
;225: void badchr() {
BADCHR
;226: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;227: }
  RTS
;230: zeropage char base;           // of the number
BASE  EQU $9B
;231: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $9C
SUMHI  EQU $9D
;232: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $9E
;234: char invert, highs;           // #pragma ascii: $20 to swap the case, $80 to set bit 7
;237: const char escape = "befnrtv\"'\\";
;238: const char meant = "\b\e\f\n\r\t\v\"'\\";
;241: char digit() {
DIGIT
;242: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_009D
  RTS
F_009D
;243: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_009E
  CLC
  ADC #$0A
  RTS
F_009E
;244: return 36;
  LDA #$24
  RTS
;245: }
;248: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;249: sumhi = 0;
  LDA #$00
  STA SUMHI
;250: for (i = base; i; i--) {
  LDA BASE
  STA I
L_009F
  LDA I
  BNE T_009F
  JMP X_009F
C_009F
  DEC I
  JMP L_009F
T_009F
;251: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;252: if (A < numlo) {
  CMP NUMLO
  BCS F_00A0
;253: sumhi++;
  INC SUMHI
;254: if (!sumhi) break;
  LDA SUMHI
  BNE F_00A1
  JMP X_009F
F_00A1
;255: }
F_00A0
;256: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;257: if (A < numhi) break;
  CMP NUMHI
  BCS F_00A2
  JMP X_009F
F_00A2
;258: }
  JMP C_009F
X_009F
;259: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_00A3
  JSR FAIL
  DC "a number is at most 65535",$00
F_00A3
;260: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;261: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;262: }
  RTS
;265: void number(base) {
NUMBER
  STA BASE
;266: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;267: numlo = 0;
  LDA #$00
  STA NUMLO
;268: numhi = 0;
  LDA #$00
  STA NUMHI
;269: do {
T_00A4
;270: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_00A5
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_00A5
;271: accrue(A);
  JSR ACCRUE
;272: nextch();
  JSR NEXTCH
;273: } while (digit() < 36);
C_00A4
  JSR DIGIT
  CMP #$24
  BCC T_00A4
X_00A4
;274: }
  RTS
;277: char unesc() {
UNESC
;278: for (X = 0; escape[X]; X++) {
  LDA #$00
  TAX
L_00A6
  LDA ESCAPE,X
  BNE T_00A6
  JMP X_00A6
C_00A6
  INX
  JMP L_00A6
T_00A6
;279: if (A = ch) return meant[X];
  CMP CH
  BNE F_00A7
  LDA MEANT,X
  RTS
F_00A7
;280: }
  JMP C_00A6
X_00A6
;281: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;282: }
  RTS
;285: char native() {
NATIVE
;286: if (quote <> '"') return ch;
  LDA QUOTE
  CMP #$22
  BEQ F_00A8
  LDA CH
  RTS
F_00A8
;287: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_00A9
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_00A9
;288: return ch | highs;
  LDA CH
  ORA HIGHS
  RTS
;289: }
;292: void quoted() {
QUOTED
;293: quote = ch;
  LDA CH
  STA QUOTE
;294: textln = 0;
  LDA #$00
  STA TEXTLN
;295: while (nextch() <> quote) {
C_00AA
  JSR NEXTCH
  CMP QUOTE
  BNE T_00AA
  JMP X_00AA
T_00AA
;296: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_00AB
  JSR FAIL
  DC "the closing quote is missing",$00
F_00AB
;297: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_00AC
  JSR BADCHR
F_00AC
;298: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_00AD
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_00AD
;299: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_00AE
  JSR UNESC
  JMP X_00AE
F_00AE
  JSR NATIVE
X_00AE
  LDX TEXTLN
  STA TEXT,X
;300: textln++;
  INC TEXTLN
;301: }
  JMP C_00AA
X_00AA
;302: nextch();
  JSR NEXTCH
;303: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;304: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;305: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_00AF
  RTS
F_00AF
;306: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_00B0
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_00B0
;307: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;308: numlo = text[0];
  LDA TEXT
  STA NUMLO
;309: numhi = 0;
  LDA #$00
  STA NUMHI
;310: }
  RTS
;314: char keyat[#KEYS];    // where each word begins in keywds
;315: char keynxt[#KEYS];   // the next of its chain, or 0
;316: char keyby[26];       // the first of each chain, from 1 for A
;319: void inikey() {
INIKEY
;320: for (X = 26; X; X--) keyby[X] = 0;
  LDA #$1A
  TAX
L_00B1
  TXA
  BNE T_00B1
  JMP X_00B1
C_00B1
  DEX
  JMP L_00B1
T_00B1
  LDA #$00
  STA KEYBY,X
  JMP C_00B1
X_00B1
;321: Y = 0;
  LDA #$00
  TAY
;322: for (token = 1; token < #KEYS; token++) {
  LDA #$01
  STA TOKEN
L_00B2
  LDA TOKEN
  CMP #$20
  BCC T_00B2
  JMP X_00B2
C_00B2
  INC TOKEN
  JMP L_00B2
T_00B2
;323: keyat[token] = Y;
  TYA
  LDX TOKEN
  STA KEYAT,X
;324: i = keywds[Y] & $1F;
  LDA KEYWDS,Y
  AND #$1F
  STA I
;325: keynxt[token] = keyby[i];
  LDX I
  LDA KEYBY,X
  LDX TOKEN
  STA KEYNXT,X
;326: keyby[i] = token;
  LDA TOKEN
  LDX I
  STA KEYBY,X
;327: while (keywds[Y]) Y++;
C_00B3
  LDA KEYWDS,Y
  BNE T_00B3
  JMP X_00B3
T_00B3
  INY
  JMP C_00B3
X_00B3
;328: Y++;
  INY
;329: }
  JMP C_00B2
X_00B2
;330: }
  RTS
;333: void commnt() {
COMMNT
;334: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;335: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_00B4
;336: while (nextch() <> #EOL);
C_00B5
  JSR NEXTCH
  CMP #$0A
  BNE T_00B5
  JMP X_00B5
T_00B5
  JMP C_00B5
X_00B5
;337: return;
  RTS
;338: }
F_00B4
;339: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_00B6
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_00B6
;340: do {
T_00B7
;341: while (ch <> '*') {
C_00B8
  LDA CH
  CMP #$2A
  BNE T_00B8
  JMP X_00B8
T_00B8
;342: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_00B9
  JSR FAIL
  DC "this comment is never closed",$00
F_00B9
;343: nextch();
  JSR NEXTCH
;344: }
  JMP C_00B8
X_00B8
;345: } while (nextch() <> '/');
C_00B7
  JSR NEXTCH
  CMP #$2F
  BNE T_00B7
X_00B7
;346: nextch();
  JSR NEXTCH
;347: }
  RTS
;350: char blanks() {
BLANKS
;351: while () {
C_00BA
;352: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_00BB
  CMP #$09
  BNE F_00BB
T_00BB
  JSR NEXTCH
  JMP X_00BB
F_00BB
;353: else if (A = '/') commnt();
  CMP #$2F
  BNE F_00BC
  JSR COMMNT
  JMP X_00BB
F_00BC
;354: else return;
  RTS
X_00BB
;355: }
  JMP C_00BA
X_00BA
;356: }
  RTS
;359: char upper() {
UPPER
;360: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_00BD
  CMP #$7B
  BCS F_00BD
  SEC
  SBC #$20
  RTS
F_00BD
;361: }
  RTS
;364: char findky() {
FINDKY
;365: X = word[0] & $1F;
  LDA WORD
  AND #$1F
  TAX
;366: for (token = keyby[X]; token; token = keynxt[token]) {
  LDA KEYBY,X
  STA TOKEN
L_00BE
  LDA TOKEN
  BNE T_00BE
  JMP X_00BE
C_00BE
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
  JMP L_00BE
T_00BE
;367: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;368: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_00BF
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_00BF
  JMP X_00BF
C_00BF
  INX
  JMP L_00BF
T_00BF
;369: if (!A) return token;
  ORA #$00
  BNE F_00C0
  LDA TOKEN
  RTS
F_00C0
;370: Y++;
  INY
;371: }
  JMP C_00BF
X_00BF
;372: }
  JMP C_00BE
X_00BE
;373: return #TNAME;
  LDA #$61
  RTS
;374: }
;377: void letter() {
LETTER
;378: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_00C1
  RTS
F_00C1
;379: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;380: wordln++;
  INC WORDLN
;381: word[wordln] = 0;
  LDA #$00
  LDX WORDLN
  STA WORD,X
;382: }
  RTS
;385: void getwrd() {
GETWRD
;386: do {
T_00C2
;387: letter();
  JSR LETTER
;388: nextch();
  JSR NEXTCH
;389: } while (digit() < 36);
C_00C2
  JSR DIGIT
  CMP #$24
  BCC T_00C2
X_00C2
;390: token = findky();
  JSR FINDKY
  STA TOKEN
;391: }
  RTS
;394: void punct() {
PUNCT
;395: for (X = 0; single[X] <> ch; X++) {
  LDA #$00
  TAX
L_00C3
  LDA SINGLE,X
  CMP CH
  BNE T_00C3
  JMP X_00C3
C_00C3
  INX
  JMP L_00C3
T_00C3
;396: if (!A) badchr();
  ORA #$00
  BNE F_00C4
  JSR BADCHR
F_00C4
;397: }
  JMP C_00C3
X_00C3
;398: token = A;
  STA TOKEN
;399: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_00C5
  JMP NEXTCH
F_00C5
;400: nextch();
  JSR NEXTCH
;401: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_00C6
  LDA PAIR1,X
  BNE T_00C6
  JMP X_00C6
C_00C6
  INX
  JMP L_00C6
T_00C6
;402: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00C7
  LDA PAIR2,X
  CMP CH
  BNE F_00C7
;403: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;404: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00C8
  JSR FAIL
  DC "write <> for not equal",$00
F_00C8
;405: goto nextch;
  JMP NEXTCH
;406: }
F_00C7
;407: }
  JMP C_00C6
X_00C6
;408: }
  RTS
;411: void advanc() {
ADVANC
;412: echo();
  JSR ECHO
;413: mark(#AFTER);
  LDA #$02
  JSR MARK
;414: wordln = 0;
  LDA #$00
  STA WORDLN
;415: while (blanks() = #EOL) nextch();
C_00C9
  JSR BLANKS
  CMP #$0A
  BEQ T_00C9
  JMP X_00C9
T_00C9
  JSR NEXTCH
  JMP C_00C9
X_00C9
;416: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00CA
;417: token = #TEND;
  LDA #$00
  STA TOKEN
;418: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;419: return;
  RTS
;420: }
F_00CA
;421: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;422: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00CB
;423: shown++;
  INC SHOWN
;424: showat = pos;
  LDA POS
  STA SHOWAT
;425: }
F_00CB
;426: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00CC
  LDA #$0A
  JSR NUMBER
  JMP X_00CC
F_00CC
;427: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00CD
  JSR GETWRD
  JMP X_00CC
F_00CD
;428: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00CE
  LDA #$10
  JSR NUMBER
  JMP X_00CC
F_00CE
;429: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00CF
  LDA #$02
  JSR NUMBER
  JMP X_00CC
F_00CF
;430: else if (ch = '"' or ch = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00D0
  LDA CH
  CMP #$27
  BNE F_00D0
T_00D0
  JSR QUOTED
  JMP X_00CC
F_00D0
;431: else punct();
  JSR PUNCT
X_00CC
;432: }
  RTS
;435: char accept() {
ACCEPT
;436: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00D1
  LDA #$00
  RTS
F_00D1
;437: advanc();
  JSR ADVANC
;438: return 1;
  LDA #$01
  RTS
;439: }
;442: void expect() {
EXPECT
;443: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_00D2
  JMP ADVANC
F_00D2
;444: text[0] = A;
  STA TEXT
;445: text[1] = 0;
  LDA #$00
  STA TEXT+1
;446: failat(#AFTER); inline "expected ^";
  LDA #$02
  JSR FAILAT
  DC "expected ^",$00
;447: }
  RTS
;450: void toname() {
TONAME
;451: X = 6;
  LDA #$06
  TAX
;452: do {
T_00D3
;453: X--;
  DEX
;454: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_00D4
  LDA WORD,X
  STA NAME,X
  JMP X_00D4
F_00D4
  LDA #$00
  STA NAME,X
X_00D4
;455: } while (X);
C_00D3
  TXA
  BNE T_00D3
X_00D3
;456: }
  RTS
;459: void anynam() {
ANYNAM
;460: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_00D5
  JSR FAIL
  DC "expected a name",$00
F_00D5
;461: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00D6
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00D6
;462: toname();
  JSR TONAME
;463: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;464: advanc();
  JSR ADVANC
;465: }
  RTS
;468: void getnam() {
GETNAM
;469: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00D7
  LDA TOKEN
  CMP #$61
  BEQ F_00D7
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00D7
;470: anynam();
  JSR ANYNAM
;471: lookup();
  JSR LOOKUP
;472: }
  RTS
;475: void endlin() {
ENDLIN
;476: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;477: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00D8
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00D8
;478: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;479: echo();
  JSR ECHO
;480: }
  RTS
;487: #define TABLE 56   // its most pages
TABLE  EQU $38
;493: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;497: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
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
;506: #define TYPED  $40   // it is a struct, a struct type or a member
TYPED  EQU $40
;507: #define TRACED $80   // it says where it was declared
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
T_00D9
;525: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;526: X++;
  INX
;527: } while (X);
C_00D9
  TXA
  BNE T_00D9
X_00D9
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
C_00DA
  LDA SYMHI
  BNE T_00DA
  JMP X_00DA
T_00DA
;548: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;549: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00DB
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00DB
  JMP X_00DB
C_00DB
  INX
  JMP L_00DB
T_00DB
;550: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00DC
  RTS
F_00DC
;551: }
  JMP C_00DB
X_00DB
;552: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;553: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;554: }
  JMP C_00DA
X_00DA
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
L_00DD
  TXA
  BPL T_00DD
  JMP X_00DD
C_00DD
  DEX
  JMP L_00DD
T_00DD
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
  JMP C_00DD
X_00DD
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
  BEQ F_00DE
  RTS
F_00DE
;575: althi++;
  INC ALTHI
;576: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00DF
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00DF
T_00DF
;577: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;578: }
F_00DF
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
L_00E0
  LDA I
  CMP #$06
  BCC T_00E0
  JMP X_00E0
C_00E0
  INC I
  JMP L_00E0
T_00E0
  LDA I
  JSR PEEK
  JSR GROW
  JMP C_00E0
X_00E0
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
  BEQ F_00E1
  LDA #$00
  JSR GROW
  JMP X_00E1
F_00E1
  LDX I
  LDA COLLO,X
  JSR GROW
X_00E1
;603: }
  RTS
;606: void append() {
APPEND
;607: X = A;
  TAX
;608: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00E2
;609: nvalue++;
  INC NVALUE
;610: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00E3
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00E3
;611: }
F_00E2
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
L_00E4
  LDX I
  LDA TEXT,X
  BNE T_00E4
  JMP X_00E4
C_00E4
  INC I
  JMP L_00E4
T_00E4
  JSR APPEND
  JMP C_00E4
X_00E4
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
  BEQ F_00E5
  JSR FAILN
  DC "~ is already declared",$00
F_00E5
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
  BEQ F_00E6
  LDA KIND
  RTS
F_00E6
;649: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;650: }
  RTS
;653: void needfn() {
NEEDFN
;654: if (!symhi) {
  LDA SYMHI
  BNE F_00E7
;655: declar();
  JSR DECLAR
;656: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00E8
  LDA #$03
  JSR TRACE
F_00E8
;657: settle(#CODE);
  LDA #$07
  JSR SETTLE
;658: }
F_00E7
;659: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00E9
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00E9
;660: }
  RTS
;663: void needvr() {
NEEDVR
;664: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00EA
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00EA
;665: if (kind = #NOKIND or kind = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00EB
  LDA KIND
  CMP #$07
  BNE F_00EB
T_00EB
  JSR NOTVAR
F_00EB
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
  BEQ F_00EC
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00EC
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
  BCS F_00ED
  LDA #$01
  JMP X_00ED
F_00ED
  LDA #$00
X_00ED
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
L_00EE
  LDA MNEMS,X
  BNE T_00EE
  JMP X_00EE
C_00EE
  INX
  JMP L_00EE
T_00EE
  JSR OUT
  JMP C_00EE
X_00EE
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
L_00EF
  TXA
  CMP #$08
  BCS F_00EF
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00EF
F_00EF
  JMP X_00EF
C_00EF
  INX
  JMP L_00EF
T_00EF
  JSR OUT
  JMP C_00EF
X_00EF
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
  LDY #>S_00F0
  LDX #<S_00F0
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
  BEQ F_00F1
  LDA I
  JSR OUTHEX
F_00F1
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
  LDY #>S_00F2
  LDX #<S_00F2
  JSR OUTS
;770: datum++;
  INC DATUM
;771: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00F3
  LDA #$00
  JMP X_00F3
F_00F3
  LDA #$01
X_00F3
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
  LDY #>S_00F4
  LDX #<S_00F4
  JSR OUTS
;780: }
  RTS
;783: void unquot() {
UNQUOT
;784: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00F5
  LDA #$22
  JSR OUT
F_00F5
;785: inquot = 0;
  LDA #$00
  STA INQUOT
;786: }
  RTS
;790: char plain() {
PLAIN
;791: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00F6
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00F6
  LDA DATUM
  CMP #$22
  BEQ F_00F6
  CMP #$5C
  BEQ F_00F6
  CMP #$2A
  BEQ F_00F6
  LDA #$01
  RTS
F_00F6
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
  BNE F_00F7
  JSR DCEND
F_00F7
;798: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00F8
  JSR PUTDC
  JMP X_00F8
F_00F8
;799: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00F9
  JSR PLAIN
  ORA #$00
  BNE F_00F9
T_00F9
;800: unquot();
  JSR UNQUOT
;801: out(',');
  LDA #$2C
  JSR OUT
;802: }
F_00F9
X_00F8
;803: dcfill++;
  INC DCFILL
;804: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00FA
;805: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00FB
  LDA #$22
  JSR OUT
F_00FB
;806: inquot = 1;
  LDA #$01
  STA INQUOT
;807: out(datum);
  LDA DATUM
  JSR OUT
;808: } else puthex(datum, 0);
  JMP X_00FA
F_00FA
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00FA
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
;820: zeropage char nextlo, nexthi;   // the walk's next entry
NEXTLO  EQU $B1
NEXTHI  EQU $B2
;821: char origin;                    // the number of the file of the entry in hand
;822: char fillo, filhi;              // the chain of source files
;826: char walk() {
WALK
;827: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00FC
  LDA NEXTHI
  CMP ALTHI
  BNE F_00FC
  LDA #$00
  RTS
F_00FC
;828: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;829: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;830: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;831: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;832: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;833: step(#EMORE);
  LDA #$0B
  JSR STEP
;834: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00FD
  LDA #$03
  JSR STEP
F_00FD
;835: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00FE
;836: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;837: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;838: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;839: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;840: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;841: step(4);
  LDA #$04
  JSR STEP
;842: }
F_00FE
;843: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;844: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00FF
;845: step(nvalue);
  LDA NVALUE
  JSR STEP
;846: step(1);
  LDA #$01
  JSR STEP
;847: }
F_00FF
;848: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;849: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;850: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;851: return 1;
  LDA #$01
  RTS
;852: }
;855: void enrol() {
ENROL
;856: name[0] = fileno;
  LDA FILENO
  STA NAME
;857: linklo = fillo;
  LDA FILLO
  STA LINKLO
;858: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;859: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;860: for (i = 0; i < 16; i++) append(innam[i]);
  LDA #$00
  STA I
L_0100
  LDA I
  CMP #$10
  BCC T_0100
  JMP X_0100
C_0100
  INC I
  JMP L_0100
T_0100
  LDX I
  LDA INNAM,X
  JSR APPEND
  JMP C_0100
X_0100
;861: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;862: fillo = newlo;
  LDA NEWLO
  STA FILLO
;863: filhi = newhi;
  LDA NEWHI
  STA FILHI
;864: }
  RTS
;867: void blame() {
BLAME
;868: for (X = 5; X:+; X--) name[X] = field(X + #ENAME);
  LDA #$05
  TAX
L_0101
  TXA
  BPL T_0101
  JMP X_0101
C_0101
  DEX
  JMP L_0101
T_0101
  STX R_0102
  TXA
  CLC
  ADC #$02
  JSR FIELD
  LDX R_0102
  STA NAME,X
  JMP C_0101
X_0101
;869: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;870: while (peek(#ENAME) <> origin) {
C_0103
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_0103
  JMP X_0103
T_0103
;871: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;872: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;873: ptrlo = i;
  LDA I
  STA PTRLO
;874: }
  JMP C_0103
X_0103
;875: for (X = 15; X:+; X--) msgnam[X] = peek(X + #EMORE);
  LDA #$0F
  TAX
L_0104
  TXA
  BPL T_0104
  JMP X_0104
C_0104
  DEX
  JMP L_0104
T_0104
  STX R_0105
  TXA
  CLC
  ADC #$0B
  JSR PEEK
  LDX R_0105
  STA MSGNAM,X
  JMP C_0104
X_0104
;876: place = #ATNAME;
  LDA #$03
  STA PLACE
;877: }
  RTS
;881: char donelo, donehi;  // the first entry that has not been laid out
;882: char padded;          // how many empty bytes end the program
;883: char ram;             // whether there is a rambase
;884: char baslo, bashi;    // that address
;885: char ramlo, ramhi;    // the next free one
;886: char ramend;          // whether that has gone past $FFFF
;887: char split;           // whether there is a writebase
;888: char wbaslo, wbashi;  // that address
;891: char inram(i) {
INRAM
  STA I
;892: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
  LDA I
  AND #$01
  CMP #$00
  BNE F_0106
  LDA I
  AND #$04
  CMP #$00
  BNE F_0106
  LDA I
  AND #$02
  BEQ F_0106
  LDA RAM
  RTS
F_0106
;893: return 0;
  LDA #$00
  RTS
;894: }
;897: char twofac() {
TWOFAC
;898: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_0107
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_0107
;899: }
  RTS
;902: void putwrt() {
PUTWRT
;903: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_0108
  JSR TWOFAC
  ORA #$00
  BNE F_0108
T_0108
  RTS
F_0108
;904: out('-');
  LDA #$2D
  JSR OUT
;905: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;906: out('+');
  LDA #$2B
  JSR OUT
;907: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;908: }
  RTS
;911: void rampas(i) {
RAMPAS
  STA I
;912: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;913: if (A >= i) return;
  CMP I
  BCC F_0109
  RTS
F_0109
;914: ramhi++;
  INC RAMHI
;915: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_010A
  INC RAMEND
F_010A
;916: }
  RTS
;919: void atram() {
ATRAM
;920: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_010B
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_010B
;921: putsym();
  JSR PUTSYM
;922: outs("  EQU ");
  LDY #>S_010C
  LDX #<S_010C
  JSR OUTS
;923: hexlin(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR HEXLIN
;924: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;925: if (ramend) {
  LDA RAMEND
  BEQ F_010D
;926: blame();
  JSR BLAME
;927: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;928: }
F_010D
;929: rampas(1);
  LDA #$01
  JSR RAMPAS
;930: }
  RTS
;933: void athere() {
ATHERE
;934: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_010E
  LDY #>S_010F
  LDX #<S_010F
  JSR OUTLN
F_010E
;935: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;936: symlab();
  JSR SYMLAB
;937: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;938: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_0110
;939: room(nvalue);
  LDA NVALUE
  JSR ROOM
;940: return;
  RTS
;941: }
F_0110
;942: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;943: do {
T_0111
;944: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;945: step(1);
  LDA #$01
  JSR STEP
;946: nvalue--;
  DEC NVALUE
;947: } while (nvalue <> $FF);
C_0111
  LDA NVALUE
  CMP #$FF
  BNE T_0111
X_0111
;948: dcend();
  JSR DCEND
;949: }
  RTS
;952: void layout() {
LAYOUT
;953: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;954: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;955: while (walk()) {
C_0112
  JSR WALK
  ORA #$00
  BNE T_0112
  JMP X_0112
T_0112
;956: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_0113
  JMP C_0112
F_0113
;957: outs(";#at ");
  LDY #>S_0114
  LDX #<S_0114
  JSR OUTS
;958: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;959: out(' ');
  LDA #$20
  JSR OUT
;960: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;961: outeol();
  JSR OUTEOL
;962: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_0115
  JSR ATRAM
  JMP X_0115
F_0115
  JSR ATHERE
X_0115
;963: }
  JMP C_0112
X_0112
;964: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;965: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;966: }
  RTS
;973: #define DEEPST 20   // this keeps the compiler's recursion within the 6502's stack
DEEPST  EQU $14
;976: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;978: char fkind[#DEEPST];                    // the frames, from 1: what each is,
;979: char ownlo[#DEEPST], ownhi[#DEEPST];    // its number or entry,
;980: char tstlo[#DEEPST], tsthi[#DEEPST];    // and the number of its latest test
;981: zeropage char level;                    // the innermost frame
LEVEL  EQU $B3
;982: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $B4
SERHI  EQU $B5
;983: char label = "L_0000";                  // the label that was spelled last
;984: const char hexits = "0123456789ABCDEF"; // the digits of its number
;987: void fresh() {
FRESH
;988: serlo++;
  INC SERLO
;989: if (!serlo) serhi++;
  LDA SERLO
  BNE F_0116
  INC SERHI
F_0116
;990: }
  RTS
;993: void retest() {
RETEST
;994: fresh();
  JSR FRESH
;995: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;996: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;997: }
  RTS
;1000: void begin(i) {
BEGIN
  STA I
;1001: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_0117
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_0117
;1002: level++;
  INC LEVEL
;1003: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;1004: noflow();
  JSR NOFLOW
;1005: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_0118
;1006: retest();
  JSR RETEST
;1007: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1008: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1009: } else {
  JMP X_0118
F_0118
;1010: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1011: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1012: }
X_0118
;1013: }
  RTS
;1016: void recall() {
RECALL
;1017: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;1018: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;1019: }
  RTS
;1022: void digits(i) {
DIGITS
  STA I
;1023: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;1024: X = A;
  TAX
;1025: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1026: Y++;
  INY
;1027: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;1028: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1029: }
  RTS
;1032: void spell() {
SPELL
;1033: label[0] = A;
  STA LABEL
;1034: select (A) {
;1035: case 'T', 'F':
  CMP #$54
  BEQ T_011A
  CMP #$46
  BEQ T_011A
  JMP F_011A
T_011A
;1036: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_0119
F_011A
;1037: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_011B
  CMP #$43
  BEQ T_011B
  CMP #$4C
  BEQ T_011B
  JMP F_011B
T_011B
;1038: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_0119
F_011B
;1039: default:
;1040: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1041: }
X_0119
;1042: pop i;
  PLA
  STA I
;1043: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1044: pop i;
  PLA
  STA I
;1045: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1046: }
  RTS
;1049: void loose(i) {
LOOSE
  STA I
;1050: fresh();
  JSR FRESH
;1051: spell(i);
  LDA I
  JSR SPELL
;1052: }
  RTS
;1055: void onlab() {
ONLAB
;1056: putop(A);
  JSR PUTOP
;1057: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1058: }
  RTS
;1061: void branch(mnem) {
BRANCH
  STA MNEM
;1062: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1063: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1064: depart();
  JSR DEPART
;1065: }
  RTS
;1068: void jump(i) {
JUMP
  STA I
;1069: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_011C
  LDA #$28
  LDY I
  JSR BRANCH
F_011C
;1070: }
  RTS
;1073: void define() {
DEFINE
;1074: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1075: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1076: arrive();
  JSR ARRIVE
;1077: reach = 1;
  LDA #$01
  STA REACH
;1078: }
  RTS
;1081: char around(i) {
AROUND
  STA I
;1082: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_011D
  TXA
  BEQ F_011D
  LDA FKIND,X
  CMP I
  BCC T_011D
F_011D
  JMP X_011D
C_011D
  DEX
  JMP L_011D
T_011D
  JMP C_011D
X_011D
;1083: return X;
  TXA
  RTS
;1084: }
;1087: void beglab() {
BEGLAB
;1088: begin(A);
  JSR BEGIN
;1089: advanc();
  JSR ADVANC
;1090: }
  RTS
;1093: void endlab() {
ENDLAB
;1094: define('X');
  LDA #$58
  JSR DEFINE
;1095: level--;
  DEC LEVEL
;1096: }
  RTS
;1107: #define LOSTA  $10   // A is lost
LOSTA  EQU $10
;1108: #define LOSTX  $20   // X is lost
LOSTX  EQU $20
;1109: #define ALLOFA $11   // A is watched, or lost
ALLOFA  EQU $11
;1111: zeropage char regs;     // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $B6
;1112: char reads;             // the lost bits of those read since the head of a loop began
;1113: char atfork[#DEEPST];   // for each frame: regs at its latest branch,
;1114: char atexit[#DEEPST];   // regs on the ways to its exit,
;1115: char needs[#DEEPST];    // and a loop's reads
;1118: const char watchs = {0, $01, $02, $04};
;1119: const char losts = {0, #LOSTA, #LOSTX, $40};
;1122: void unset() {
UNSET
;1123: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1124: }
  RTS
;1127: void given() {
GIVEN
;1128: X = A;
  TAX
;1129: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1130: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1131: }
  RTS
;1134: void spoil() {
SPOIL
;1135: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_011E
  LDA #$11
  JSR UNSET
F_011E
;1136: if (mnem < #OTAX or mnem > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_011F
  LDA MNEM
  CMP #$21
  BCC F_011F
  BEQ F_011F
T_011F
  RTS
F_011F
;1137: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_0120
  LDA #$01
  JMP X_0120
F_0120
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_0120
  TAX
;1138: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_0121
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_0121
;1139: }
  RTS
;1142: void resta() {
RESTA
;1143: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1144: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1145: }
  RTS
;1148: void rname() {
RNAME
;1149: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
  CMP #$01
  BNE F_0122
  LDA #$41
  JMP X_0122
F_0122
  SEC
  SBC #$02
  CLC
  ADC #$58
X_0122
  STA NAME
;1150: name[1] = 0;
  LDA #$00
  STA NAME+1
;1151: }
  RTS
;1154: void isread(i) {
ISREAD
  STA I
;1155: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_0123
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_0123
;1156: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_0124
;1157: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_0125
  LDA #$11
  JSR UNSET
F_0125
;1158: return;
  RTS
;1159: }
F_0124
;1160: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1161: rname(i);
  LDA I
  JSR RNAME
;1162: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1163: }
  RTS
;1166: void noflow() {
NOFLOW
;1167: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1168: atexit[X] = A;
  STA ATEXIT,X
;1169: }
  RTS
;1172: void depart() {
DEPART
;1173: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_0126
  RTS
F_0126
;1174: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_0127
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_0127
F_0127
;1175: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_0128
  CMP #$43
  BNE F_0128
T_0128
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_0128
X_0127
;1176: }
  RTS
;1179: void arrive() {
ARRIVE
;1180: if (!reach) regs = 0;
  LDA REACH
  BNE F_0129
  LDA #$00
  STA REGS
F_0129
;1181: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_012A
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_012A
F_012A
;1182: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_012B
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_012B
X_012A
;1183: }
  RTS
;1186: void cycled() {
CYCLED
;1187: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_012C
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_012C
;1188: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_012D
  LDA #$02
  JSR RNAME
  JMP X_012D
F_012D
  LDA #$03
  JSR RNAME
X_012D
;1189: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1190: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1191: }
F_012C
;1192: }
  RTS
;1197: void review() {
REVIEW
;1198: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1199: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1200: while (walk()) {
C_012E
  JSR WALK
  ORA #$00
  BNE T_012E
  JMP X_012E
T_012E
;1201: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_012F
  LDA NFLAGS
  AND #$20
  BEQ F_012F
T_012F
  JMP C_012E
F_012F
;1202: blame();
  JSR BLAME
;1203: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_0130
  JMP C_012E
F_0130
;1204: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_0131
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_0131
F_0131
;1205: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_0131
;1206: }
  JMP C_012E
X_012E
;1207: }
  RTS
;1215: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $B7
OPHI  EQU $B8
;1216: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $B9
;1217: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $BA
;1218: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $BB
;1219: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $BC
;1220: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $BD
IDXHI  EQU $BE
;1221: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $BF
;1222: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1224: char stowed[71];              // operands that wait: three targets, four arrays and a half
;1225: zeropage char shelf;          // how many bytes of it are taken
SHELF  EQU $C0
;1226: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $C1
;1227: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $C2
SAVHI  EQU $C3
;1230: void setlit(opval) {
SETLIT
  STA OPVAL
;1231: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1232: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1233: }
  RTS
;1236: void setvar() {
SETVAR
;1237: setlit(A);
  JSR SETLIT
;1238: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1239: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1240: opkind = kind;
  LDA KIND
  STA OPKIND
;1241: }
  RTS
;1244: void stow() {
STOW
;1245: Y = shelf;
  LDA SHELF
  TAY
;1246: for (X = 0; X < 9; X++) {
  LDA #$00
  TAX
L_0132
  TXA
  CMP #$09
  BCC T_0132
  JMP X_0132
C_0132
  INX
  JMP L_0132
T_0132
;1247: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1248: Y++;
  INY
;1249: }
  JMP C_0132
X_0132
;1250: shelf = Y;
  TYA
  STA SHELF
;1251: }
  RTS
;1254: void unstow() {
UNSTOW
;1255: Y = shelf;
  LDA SHELF
  TAY
;1256: for (X = 8; X:+; X--) {
  LDA #$08
  TAX
L_0133
  TXA
  BPL T_0133
  JMP X_0133
C_0133
  DEX
  JMP L_0133
T_0133
;1257: Y--;
  DEY
;1258: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1259: }
  JMP C_0133
X_0133
;1260: shelf = Y;
  TYA
  STA SHELF
;1261: }
  RTS
;1264: char iswide() {
ISWIDE
;1265: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_0134
  LDA #$01
  RTS
F_0134
;1266: return 0;
  LDA #$00
  RTS
;1267: }
;1270: void pick(i) {
PICK
  STA I
;1271: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0135
;1272: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_0136
  INC OPVAL
F_0136
;1273: } else if (ophi) opform = i;
  JMP X_0135
F_0135
  LDA OPHI
  BEQ F_0137
  LDA I
  STA OPFORM
  JMP X_0135
F_0137
;1274: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0138
  LDA OPLO
  STA OPVAL
F_0138
X_0135
;1275: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1276: }
  RTS
;1279: void putref(datum) {
PUTREF
  STA DATUM
;1280: if (!Y) {
  TYA
  BNE F_0139
;1281: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1282: return;
  RTS
;1283: }
F_0139
;1284: putnam();
  JSR PUTNAM
;1285: if (!datum) return;
  LDA DATUM
  BNE F_013A
  RTS
F_013A
;1286: out('+');
  LDA #$2B
  JSR OUT
;1287: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1288: }
  RTS
;1291: void putopd() {
PUTOPD
;1292: if (opform and opform <> '(') out(opform);
  LDA OPFORM
  BEQ F_013B
  LDA OPFORM
  CMP #$28
  BEQ F_013B
  LDA OPFORM
  JSR OUT
F_013B
;1293: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_013C
  LDA OPFORM
  BEQ F_013C
  LDA OPVAL
  BEQ F_013C
T_013C
;1294: out('(');
  LDA #$28
  JSR OUT
;1295: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1296: out(')');
  LDA #$29
  JSR OUT
;1297: } else putref(opval, ophi, oplo);
  JMP X_013C
F_013C
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_013C
;1298: }
  RTS
;1301: void puthlf(i) {
PUTHLF
  STA I
;1302: stow();
  JSR STOW
;1303: pick(i);
  LDA I
  JSR PICK
;1304: putopd();
  JSR PUTOPD
;1305: unstow();
  JSR UNSTOW
;1306: }
  RTS
;1309: char idxreg() {
IDXREG
;1310: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_013D
  LDA #$03
  RTS
F_013D
;1311: return #KX;
  LDA #$02
  RTS
;1312: }
;1315: void toidx() {
TOIDX
;1316: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_013E
  JSR SAVE
F_013E
;1317: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1318: emit(opidx - #KX + #OTAX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;1319: }
  RTS
;1322: void index() {
INDEX
;1323: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_013F
  JMP TOIDX
F_013F
;1324: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_0140
  RTS
F_0140
;1325: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0141
  JSR SAVE
F_0141
;1326: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1327: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1328: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_0142
  LDA #$23
  JSR OUT
F_0142
;1329: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1330: outeol();
  JSR OUTEOL
;1331: }
  RTS
;1334: void apply() {
APPLY
;1335: push A;
  PHA
;1336: index();
  JSR INDEX
;1337: pop mnem;
  PLA
  STA MNEM
;1338: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1339: if (!ophi or opform = '<' or opform = '>') out('#');
  LDA OPHI
  BEQ T_0143
  LDA OPFORM
  CMP #$3C
  BEQ T_0143
  LDA OPFORM
  CMP #$3E
  BNE F_0143
T_0143
  LDA #$23
  JSR OUT
F_0143
;1340: putopd();
  JSR PUTOPD
;1341: putwrt();
  JSR PUTWRT
;1342: if (opidx) {
  LDA OPIDX
  BEQ F_0144
;1343: out(',');
  LDA #$2C
  JSR OUT
;1344: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1345: }
F_0144
;1346: outeol();
  JSR OUTEOL
;1347: }
  RTS
;1350: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1351: stow();
  JSR STOW
;1352: pick(i);
  LDA I
  JSR PICK
;1353: apply(mnem);
  LDA MNEM
  JSR APPLY
;1354: unstow();
  JSR UNSTOW
;1355: }
  RTS
;1358: char byy() {
BYY
;1359: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_0145
  LDA OPFORM
  CMP #$28
  BNE F_0145
T_0145
  LDA #$01
  RTS
F_0145
;1360: return 0;
  LDA #$00
  RTS
;1361: }
;1364: void unnamd() {
UNNAMD
;1365: loose(A);
  JSR LOOSE
;1366: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1367: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1368: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1369: }
  RTS
;1372: void stash() {
STASH
;1373: push A;
  PHA
;1374: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1375: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1376: pop i;
  PLA
  STA I
;1377: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1378: }
  RTS
;1381: void hold() {
HOLD
;1382: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_0146
  LDA #$00
  JMP X_0146
F_0146
  LDA OPIDX
X_0146
  STA HELD
;1383: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0147
  JSR SAVE
F_0147
;1384: }
  RTS
;1387: void save() {
SAVE
;1388: if (!held) return;
  LDA HELD
  BNE F_0148
  RTS
F_0148
;1389: stash(held);
  LDA HELD
  JSR STASH
;1390: savlo = symlo;
  LDA SYMLO
  STA SAVLO
;1391: savhi = symhi;
  LDA SYMHI
  STA SAVHI
;1392: held = 0;
  LDA #$00
  STA HELD
;1393: }
  RTS
;1396: void unhold() {
UNHOLD
;1397: held = 0;
  LDA #$00
  STA HELD
;1398: if (!savhi) return;
  LDA SAVHI
  BNE F_0149
  RTS
F_0149
;1399: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1400: idxlo = savlo;
  LDA SAVLO
  STA IDXLO
;1401: idxhi = savhi;
  LDA SAVHI
  STA IDXHI
;1402: idxval = 0;
  LDA #$00
  STA IDXVAL
;1403: savhi = A;
  STA SAVHI
;1404: }
  RTS
;1407: void store() {
STORE
;1408: push opidx;
  LDA OPIDX
  PHA
;1409: unhold();
  JSR UNHOLD
;1410: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1411: pop i;
  PLA
  STA I
;1412: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_014A
  LDA #$20
  JSR UNSET
F_014A
;1413: }
  RTS
;1417: zeropage char live;   // whether A holds a value that such code must keep
LIVE  EQU $C4
;1418: char nested;          // how many subscripts are open
;1421: char litral() {
LITRAL
;1422: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_014B
;1423: getnam();
  JSR GETNAM
;1424: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_014C
  JSR FAILN
  DC "~ is not a constant",$00
F_014C
;1425: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;1426: }
F_014B
;1427: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_014D
  JMP SIZEOF
F_014D
;1428: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_014E
  JMP IDXOF
F_014E
;1429: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_014F
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_014F
;1430: nowide();
  JSR NOWIDE
;1431: push numlo;
  LDA NUMLO
  PHA
;1432: advanc();
  JSR ADVANC
;1433: pop .;
  PLA
;1434: }
  RTS
;1437: char atwide() {
ATWIDE
;1438: if (token = '&' or token = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_0150
  LDA TOKEN
  CMP #$22
  BNE F_0150
T_0150
  LDA #$01
  RTS
F_0150
;1439: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_0151
  LDA NUMHI
  RTS
F_0151
;1440: return 0;
  LDA #$00
  RTS
;1441: }
;1444: void nowide() {
NOWIDE
;1445: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_0152
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_0152
;1446: }
  RTS
;1449: void narrow() {
NARROW
;1450: select (opkind) {
  LDA OPKIND
;1451: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_0154
  JMP F_0154
T_0154
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_0153
F_0154
;1452: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0155
  JMP F_0155
T_0155
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_0153
F_0155
;1453: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0156
  JMP F_0156
T_0156
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_0153
F_0156
;1454: default:
;1455: }
X_0153
;1456: }
  RTS
;1459: void factor() {
FACTOR
;1460: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0157
  JMP WIDE
F_0157
;1461: select (token) {
  LDA TOKEN
;1462: case #TNAME:
  CMP #$61
  BEQ T_0159
  JMP F_0159
T_0159
;1463: getnam();
  JSR GETNAM
;1464: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_015A
  JMP VARBLE
F_015A
;1465: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0158
F_0159
;1466: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_015B
  CMP #$23
  BEQ T_015B
  CMP #$40
  BEQ T_015B
  CMP #$3F
  BEQ T_015B
  JMP F_015B
T_015B
  JSR LITRAL
  JSR SETLIT
  JMP X_0158
F_015B
;1467: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_015C
  CMP #$02
  BEQ T_015C
  CMP #$03
  BEQ T_015C
  JMP F_015C
T_015C
;1468: isread(token);
  LDA TOKEN
  JSR ISREAD
;1469: setlit(token);
  LDA TOKEN
  JSR SETLIT
;1470: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1471: advanc();
  JSR ADVANC
  JMP X_0158
F_015C
;1472: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_015D
  CMP #$3E
  BEQ T_015D
  JMP F_015D
T_015D
  JMP BYTEOF
F_015D
;1473: case '*': goto deref;
  CMP #$2A
  BEQ T_015E
  JMP F_015E
T_015E
  JMP DEREF
F_015E
;1474: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1475: }
X_0158
;1476: }
  RTS
;1479: void term() {
TERM
;1480: nowide();
  JSR NOWIDE
;1481: live = 1;
  LDA #$01
  STA LIVE
;1482: factor();
  JSR FACTOR
;1483: goto asterm;
  JMP ASTERM
;1484: }
;1488: void asterm() {
ASTERM
;1489: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_015F
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_015F
;1490: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_0160
  JMP NARROW
F_0160
;1491: stash(opval);
  LDA OPVAL
  JSR STASH
;1492: setvar(0);
  LDA #$00
  JSR SETVAR
;1493: }
  RTS
;1496: void varble() {
VARBLE
;1497: path();
  JSR PATH
;1498: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0161
  RTS
F_0161
;1499: if (opkind = #SIMPLE or opkind = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_0162
  LDA OPKIND
  CMP #$03
  BNE F_0162
T_0162
  JSR FAILN
  DC "~ is not an array",$00
F_0162
;1500: goto subscr;
  JMP SUBSCR
;1501: }
;1504: void deref() {
DEREF
;1505: advanc();
  JSR ADVANC
;1506: getnam();
  JSR GETNAM
;1507: needvr();
  JSR NEEDVR
;1508: if (kind <> #INTEGR or field(#EFLAGS) & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_0163
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_0163
T_0163
;1509: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1510: }
F_0163
;1511: setvar(0);
  LDA #$00
  JSR SETVAR
;1512: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1513: opform = '(';
  LDA #$28
  STA OPFORM
;1514: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1515: idxhi = 0;
  LDA #$00
  STA IDXHI
;1516: idxval = A;
  STA IDXVAL
;1517: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_0164
  JSR SUBSCR
F_0164
;1518: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0165
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0165
;1519: }
  RTS
;1522: void subscr() {
SUBSCR
;1523: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0166
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0166
;1524: nested++;
  INC NESTED
;1525: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1526: stow();
  JSR STOW
;1527: advanc();
  JSR ADVANC
;1528: push live;
  LDA LIVE
  PHA
;1529: first();
  JSR FIRST
;1530: pop live;
  PLA
  STA LIVE
;1531: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_0167
  LDA OPKIND
  CMP #$07
  BEQ T_0167
  LDA OPIDX
  ORA OPFORM
  BEQ F_0167
T_0167
  JSR RECKON
  JMP X_0167
F_0167
  JSR LONE
X_0167
;1532: nested--;
  DEC NESTED
;1533: expect(']');
  LDA #$5D
  JSR EXPECT
;1534: }
  RTS
;1537: void lone() {
LONE
;1538: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1539: unstow();
  JSR UNSTOW
;1540: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1541: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_0168
  LDA IDXVAL
  STA OPIDX
  JMP X_0168
F_0168
;1542: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0169
  LDA #$61
  STA OPIDX
  JMP X_0168
F_0169
;1543: else {
;1544: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1545: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_016A
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_016A
;1546: }
X_0168
;1547: }
  RTS
;1550: void reckon() {
RECKON
;1551: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_016B
  LDA #$25
  JSR EMIT
F_016B
;1552: push live;
  LDA LIVE
  PHA
;1553: load();
  JSR LOAD
;1554: rest();
  JSR REST
;1555: unstow();
  JSR UNSTOW
;1556: toidx();
  JSR TOIDX
;1557: pop live;
  PLA
  STA LIVE
;1558: if (live) resta();
  LDA LIVE
  BEQ F_016C
  JSR RESTA
F_016C
;1559: }
  RTS
;1562: void target() {
TARGET
;1563: needrw();
  JSR NEEDRW
;1564: live = 1;
  LDA #$01
  STA LIVE
;1565: goto varble;
  JMP VARBLE
;1566: }
;1569: void dest() {
DEST
;1570: live = 1;
  LDA #$01
  STA LIVE
;1571: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_016D
  JMP DEREF
F_016D
;1572: getnam();
  JSR GETNAM
;1573: goto target;
  JMP TARGET
;1574: }
;1577: void byteof() {
BYTEOF
;1578: push token;
  LDA TOKEN
  PHA
;1579: advanc();
  JSR ADVANC
;1580: wide();
  JSR WIDE
;1581: pop i;
  PLA
  STA I
;1582: pick(i);
  LDA I
  JSR PICK
;1583: }
  RTS
;1586: void wide() {
WIDE
;1587: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_016E
;1588: getnam();
  JSR GETNAM
;1589: goto widevr;
  JMP WIDEVR
;1590: }
F_016E
;1591: if (token = '&' or token = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_016F
  LDA TOKEN
  CMP #$22
  BNE F_016F
T_016F
  JSR ADDRSS
  JMP X_016F
F_016F
  JSR DOUBLE
X_016F
;1592: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;1593: }
  RTS
;1596: void widevr() {
WIDEVR
;1597: path();
  JSR PATH
;1598: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_0170
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_0170
;1599: }
  RTS
;1602: void addrss() {
ADDRSS
;1603: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_0171
;1604: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1605: addtxt();
  JSR ADDTXT
;1606: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;1607: setvar(0);
  LDA #$00
  JSR SETVAR
;1608: goto advanc;
  JMP ADVANC
;1609: }
F_0171
;1610: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0172
  JMP GETADR
F_0172
;1611: getnam();
  JSR GETNAM
;1612: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_0173
  JSR NOTVAR
F_0173
;1613: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_0174
  LDA #$00
  JSR SETVAR
  JMP X_0174
F_0174
  JSR PATH
X_0174
;1614: }
  RTS
;1617: void double() {
DOUBLE
;1618: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0175
  JMP GETADR
F_0175
;1619: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;1620: }
  RTS
;1623: void getadr() {
GETADR
;1624: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0176
  JSR FAIL
  DC "expected an address",$00
F_0176
;1625: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;1626: oplo = numhi;
  LDA NUMHI
  STA OPLO
;1627: advanc();
  JSR ADVANC
;1628: }
  RTS
;1632: char nkind;             // the kind of the variable or member in hand
;1633: char type;              // the kind of the variables being declared
;1634: char tysize;            // their size less one
;1635: char tylo, tyhi;        // and, if they are structs, the chain of their members
;1636: char taglo, taghi;      // the chain of struct types
;1637: char tagnam[5];         // the name of the one being defined
;1638: char mbrlo, mbrhi;      // its members so far
;1639: char mbrend;            // the offset of their last byte
;1642: void gettyp() {
GETTYP
;1643: tysize = 0;
  LDA #$00
  STA TYSIZE
;1644: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_0177
  LDA #$01
  STA TYPE
  JMP X_0177
F_0177
;1645: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_0178
;1646: type = #INTEGR;
  LDA #$03
  STA TYPE
;1647: tysize++;
  INC TYSIZE
;1648: } else if (accept(#KSTRCT)) {
  JMP X_0177
F_0178
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0179
;1649: type = #RECORD;
  LDA #$05
  STA TYPE
;1650: getnam();
  JSR GETNAM
;1651: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;1652: } else { fail(); inline "expected a type"; }
  JMP X_0177
F_0179
  JSR FAIL
  DC "expected a type",$00
X_0177
;1653: }
  RTS
;1656: void oftag() {
OFTAG
;1657: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_017A
  RTS
F_017A
;1658: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_017B
  JSR FAILN
  DC "there is no struct ~",$00
F_017B
;1659: tysize = field(#EVALUE);
  LDA #$0A
  JSR FIELD
  STA TYSIZE
;1660: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;1661: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;1662: }
  RTS
;1667: void shape(nkind) {
SHAPE
  STA NKIND
;1668: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;1669: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_017C
  RTS
F_017C
;1670: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_017D
  JSR FAIL
  DC "only char can make an array",$00
F_017D
;1671: advanc();
  JSR ADVANC
;1672: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_017E
  LDA TOKEN
  CMP #$5D
  BNE F_017E
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_017E
F_017E
  JSR LITRAL
  STA NVALUE
X_017E
;1673: expect(']');
  LDA #$5D
  JSR EXPECT
;1674: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;1675: }
  RTS
;1678: void retype(i) {
RETYPE
  STA I
;1679: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;1680: grow(tylo);
  LDA TYLO
  JSR GROW
;1681: grow(tyhi);
  LDA TYHI
  JSR GROW
;1682: grow(i);
  LDA I
  JSR GROW
;1683: }
  RTS
;1687: void defstc() {
DEFSTC
;1688: unique();
  JSR UNIQUE
;1689: for (X = 5; X:+; X--) tagnam[X] = name[X];
  LDA #$05
  TAX
L_017F
  TXA
  BPL T_017F
  JMP X_017F
C_017F
  DEX
  JMP L_017F
T_017F
  LDA NAME,X
  STA TAGNAM,X
  JMP C_017F
X_017F
;1690: mbrhi = 0;
  LDA #$00
  STA MBRHI
;1691: advanc();
  JSR ADVANC
;1692: do {
T_0180
;1693: gettyp();
  JSR GETTYP
;1694: oftag();
  JSR OFTAG
;1695: do defmbr(); while (accept(','));
T_0181
  JSR DEFMBR
C_0181
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0181
X_0181
;1696: expect(';');
  LDA #$3B
  JSR EXPECT
;1697: } while (!accept('}'));
C_0180
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_0180
X_0180
;1698: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;1699: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;1700: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;1701: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;1702: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;1703: retype(0);
  LDA #$00
  JSR RETYPE
;1704: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;1705: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;1706: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;1707: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;1708: expect(';');
  LDA #$3B
  JSR EXPECT
;1709: }
  RTS
;1712: void defmbr() {
DEFMBR
;1713: anynam();
  JSR ANYNAM
;1714: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;1715: unique();
  JSR UNIQUE
;1716: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1717: shape(type);
  LDA TYPE
  JSR SHAPE
;1718: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_0182
  LDA MBREND
  CLC
  ADC #$01
  JMP X_0182
F_0182
  LDA #$00
X_0182
  STA MBREND
;1719: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_0183
  LDA MBREND
  BNE F_0183
  JSR BIGSTC
F_0183
;1720: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;1721: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;1722: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_0184
  JSR BIGSTC
F_0184
;1723: settle(nkind);
  LDA NKIND
  JSR SETTLE
;1724: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;1725: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;1726: }
  RTS
;1729: void bigstc() {
BIGSTC
;1730: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;1731: }
  RTS
;1735: void path() {
PATH
;1736: needvr();
  JSR NEEDVR
;1737: setvar(0);
  LDA #$00
  JSR SETVAR
;1738: while (opkind = #RECORD and accept('.')) {
C_0185
  LDA OPKIND
  CMP #$05
  BNE F_0185
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_0185
F_0185
  JMP X_0185
T_0185
;1739: anynam();
  JSR ANYNAM
;1740: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;1741: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;1742: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;1743: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_0186
  JSR FAILN
  DC "the struct has no member ~",$00
F_0186
;1744: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;1745: opkind = kind;
  LDA KIND
  STA OPKIND
;1746: }
  JMP C_0185
X_0185
;1747: }
  RTS
;1750: char sizeof() {
SIZEOF
;1751: advanc();
  JSR ADVANC
;1752: getnam();
  JSR GETNAM
;1753: path();
  JSR PATH
;1754: if (field(#EFLAGS) & #FILLED = 0 and peek(#EFLAGS) & #TEXTS) {
  LDA #$09
  JSR FIELD
  AND #$04
  CMP #$00
  BNE F_0187
  LDA #$09
  JSR PEEK
  AND #$08
  BEQ F_0187
;1755: failn(); inline "the size of ~ is not declared";
  JSR FAILN
  DC "the size of ~ is not declared",$00
;1756: }
F_0187
;1757: if (peek(#EVALUE) + 1) return;
  LDA #$0A
  JSR PEEK
  CLC
  ADC #$01
  BEQ F_0188
  RTS
F_0188
;1758: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;1759: }
  RTS
;1762: char idxof() {
IDXOF
;1763: advanc();
  JSR ADVANC
;1764: getnam();
  JSR GETNAM
;1765: path();
  JSR PATH
;1766: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_0189
  LDA SYMHI
  CMP OPHI
  BNE F_0189
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0189
;1767: return opval;
  LDA OPVAL
  RTS
;1768: }
;1771: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $C5
;1774: const char infixs = "+-&|!^";
;1775: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1778: char infix() {
INFIX
;1779: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_018A
  LDA INFIXS,X
  BNE T_018A
  JMP X_018A
C_018A
  INX
  JMP L_018A
T_018A
;1780: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_018B
  LDA INFIXO,X
  RTS
F_018B
;1781: }
  JMP C_018A
X_018A
;1782: return 0;
  LDA #$00
  RTS
;1783: }
;1786: void onterm() {
ONTERM
;1787: push A;
  PHA
;1788: advanc();
  JSR ADVANC
;1789: term();
  JSR TERM
;1790: pop i;
  PLA
  STA I
;1791: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_018C
  CLC
  ADC #$23
  JSR EMIT
F_018C
;1792: apply(i);
  LDA I
  JSR APPLY
;1793: }
  RTS
;1796: void expr() {
EXPR
;1797: live = 0;
  LDA #$00
  STA LIVE
;1798: first();
  JSR FIRST
;1799: load();
  JSR LOAD
;1800: goto rest;
  JMP REST
;1801: }
;1804: void first() {
FIRST
;1805: nowide();
  JSR NOWIDE
;1806: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_018D
  LDA #$00
  JSR SETLIT
  JMP X_018D
F_018D
  JSR FACTOR
X_018D
;1807: goto narrow;
  JMP NARROW
;1808: }
;1811: void load() {
LOAD
;1812: if (opkind = #CODE) goto call;
  LDA OPKIND
  CMP #$07
  BNE F_018E
  JMP CALL
F_018E
;1813: nz = 1;
  LDA #$01
  STA NZ
;1814: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_018F
  LDA #$1B
  JSR APPLY
  JMP X_018F
F_018F
;1815: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_0190
  LDA #$00
  STA NZ
  JMP X_018F
F_0190
;1816: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_018F
;1817: }
  RTS
;1820: void rest() {
REST
;1821: while (infix()) {
C_0191
  JSR INFIX
  ORA #$00
  BNE T_0191
  JMP X_0191
T_0191
;1822: onterm(A);
  JSR ONTERM
;1823: nz = 1;
  LDA #$01
  STA NZ
;1824: }
  JMP C_0191
X_0191
;1825: }
  RTS
;1828: char anyval() {
ANYVAL
;1829: live = 0;
  LDA #$00
  STA LIVE
;1830: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0192
  LDA #$00
  JSR SETLIT
  JMP X_0192
F_0192
  JSR FACTOR
X_0192
;1831: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_0193
  RTS
F_0193
;1832: load();
  JSR LOAD
;1833: rest();
  JSR REST
;1834: return 0;
  LDA #$00
  RTS
;1835: }
;1838: void call() {
CALL
;1839: needfn();
  JSR NEEDFN
;1840: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;1841: save();
  JSR SAVE
;1842: advanc();
  JSR ADVANC
;1843: if (token <> ')') args();
  LDA TOKEN
  CMP #$29
  BEQ F_0194
  JSR ARGS
F_0194
;1844: expect(')');
  LDA #$29
  JSR EXPECT
;1845: recall();
  JSR RECALL
;1846: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1847: level--;
  DEC LEVEL
;1848: nz = 0;
  LDA #$00
  STA NZ
;1849: }
  RTS
;1852: char gap() {
GAP
;1853: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_0195
  JSR DIGIT
  CMP #$24
  BNE F_0195
  LDA #$2A
  JSR ACCEPT
  RTS
F_0195
;1854: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;1855: }
;1858: void args() {
ARGS
;1859: if (!gap() and anyval()) goto loadyx;
  JSR GAP
  ORA #$00
  BNE F_0196
  JSR ANYVAL
  ORA #$00
  BEQ F_0196
  JMP LOADYX
F_0196
;1860: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0197
  RTS
F_0197
;1861: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0198
;1862: live = 1;
  LDA #$01
  STA LIVE
;1863: factor();
  JSR FACTOR
;1864: if (iswide()) goto loadyx;
  JSR ISWIDE
  ORA #$00
  BEQ F_0199
  JMP LOADYX
F_0199
;1865: loady();
  JSR LOADY
;1866: }
F_0198
;1867: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_019A
  RTS
F_019A
;1868: nowide();
  JSR NOWIDE
;1869: factor();
  JSR FACTOR
;1870: if (opkind = #REGSTR and opval = #KX) return;
  LDA OPKIND
  CMP #$08
  BNE F_019B
  LDA OPVAL
  CMP #$02
  BNE F_019B
  RTS
F_019B
;1871: asterm();
  JSR ASTERM
;1872: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_019C
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_019C
;1873: apply(#OLDX);
  LDA #$17
  JSR APPLY
;1874: }
  RTS
;1877: void loady() {
LOADY
;1878: if (opkind = #REGSTR and opval = #KY) return;
  LDA OPKIND
  CMP #$08
  BNE F_019D
  LDA OPVAL
  CMP #$03
  BNE F_019D
  RTS
F_019D
;1879: asterm();
  JSR ASTERM
;1880: if (byy()) {
  JSR BYY
  ORA #$00
  BEQ F_019E
;1881: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1882: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1883: emit(#OTAY);
  LDA #$16
  JSR EMIT
;1884: resta();
  JSR RESTA
;1885: } else apply(#OLDY);
  JMP X_019E
F_019E
  LDA #$18
  JSR APPLY
X_019E
;1886: }
  RTS
;1889: void loadyx() {
LOADYX
;1890: half(#OLDY, '>');
  LDA #$18
  LDY #$3E
  JSR HALF
;1891: half(#OLDX, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;1892: }
  RTS
;1897: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $C6
;1898: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $C7
;1899: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $C8
;1900: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $C9
;1901: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $CA
;1904: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;1905: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;1910: void cond(away) {
COND
  STA AWAY
;1911: joins = 0;
  LDA #$00
  STA JOINS
;1912: test();
  JSR TEST
;1913: while (token = #KAND or token = #KOR) {
C_019F
  LDA TOKEN
  CMP #$04
  BEQ T_019F
  LDA TOKEN
  CMP #$05
  BEQ T_019F
  JMP X_019F
T_019F
;1914: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_01A0
  LDA #$54
  JMP X_01A0
F_01A0
  LDA #$46
X_01A0
  STA WAY
;1915: decide(way);
  LDA WAY
  JSR DECIDE
;1916: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_01A1
  LDA WAY
  STA JOINS
F_01A1
;1917: advanc();
  JSR ADVANC
;1918: test();
  JSR TEST
;1919: }
  JMP C_019F
X_019F
;1920: decide(away);
  LDA AWAY
  JSR DECIDE
;1921: if (joins) define(joins);
  LDA JOINS
  BEQ F_01A2
  LDA JOINS
  JSR DEFINE
F_01A2
;1922: }
  RTS
;1925: void test() {
TEST
;1926: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;1927: expr();
  JSR EXPR
;1928: for (X = 0; compar[X]; X++) {
  LDA #$00
  TAX
L_01A3
  LDA COMPAR,X
  BNE T_01A3
  JMP X_01A3
C_01A3
  INX
  JMP L_01A3
T_01A3
;1929: if (A = token) {
  CMP TOKEN
  BNE F_01A4
;1930: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1931: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;1932: return;
  RTS
;1933: }
F_01A4
;1934: }
  JMP C_01A3
X_01A3
;1935: if (!nz) {
  LDA NZ
  BNE F_01A5
;1936: setlit(0);
  LDA #$00
  JSR SETLIT
;1937: apply(#OORA);
  LDA #$1F
  JSR APPLY
;1938: }
F_01A5
;1939: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_01A6
  LDA #$01
  STA TRUTH
  JMP X_01A6
F_01A6
;1940: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01A7
  LDA #$04
  STA TRUTH
  JMP X_01A6
F_01A7
;1941: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01A8
  LDA #$05
  STA TRUTH
  JMP X_01A6
F_01A8
;1942: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_01A6
;1943: }
  RTS
;1946: void decide(way) {
DECIDE
  STA WAY
;1947: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01A9
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01A9
;1948: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1949: case #ATMOST:
  CMP #$06
  BEQ T_01AB
  JMP F_01AB
T_01AB
;1950: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1951: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01AA
F_01AB
;1952: case #ABOVE:
  CMP #$07
  BEQ T_01AC
  JMP F_01AC
T_01AC
;1953: fresh();
  JSR FRESH
;1954: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;1955: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;1956: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_01AA
F_01AC
;1957: default:
;1958: branch(A, way);
  LDY WAY
  JSR BRANCH
;1959: }
X_01AA
;1960: }
  RTS
;1963: char post;     // the post-operator, from 0: ++ -- << >>
;1964: char onhigh;   // the instruction for an int's high byte
;1965: char postat;   // a place in postby
;1968: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;1971: void postop() {
POSTOP
;1972: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;1973: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_01AD
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_01AD
;1974: }
  RTS
;1977: void modify() {
MODIFY
;1978: postop();
  JSR POSTOP
;1979: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;1980: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_01AE
  JSR BYY
  ORA #$00
  BEQ F_01AE
T_01AE
  JSR VIAA
  JMP X_01AE
F_01AE
;1981: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01AF
  JSR MODINT
  JMP X_01AE
F_01AF
;1982: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01AE
;1983: advanc();
  JSR ADVANC
;1984: }
  RTS
;1987: void modint() {
MODINT
;1988: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;1989: case #OINC:
  CMP #$08
  BEQ T_01B1
  JMP F_01B1
T_01B1
;1990: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;1991: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01B0
F_01B1
;1992: case #ODEC:
  CMP #$09
  BEQ T_01B2
  JMP F_01B2
T_01B2
;1993: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;1994: carry(#ODEC);
  LDA #$09
  JSR CARRY
;1995: half(#ODEC, '<');
  LDA #$09
  LDY #$3C
  JSR HALF
  JMP X_01B0
F_01B2
;1996: case #OASL:
  CMP #$0A
  BEQ T_01B3
  JMP F_01B3
T_01B3
;1997: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;1998: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_01B0
F_01B3
;1999: default:
;2000: half(#OLSR, '>');
  LDA #$0B
  LDY #$3E
  JSR HALF
;2001: half(#OROR, '<');
  LDA #$0D
  LDY #$3C
  JSR HALF
;2002: }
X_01B0
;2003: }
  RTS
;2006: void carry(onhigh) {
CARRY
  STA ONHIGH
;2007: fresh();
  JSR FRESH
;2008: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2009: half(onhigh, '>');
  LDA ONHIGH
  LDY #$3E
  JSR HALF
;2010: define('E');
  LDA #$45
  JSR DEFINE
;2011: }
  RTS
;2014: void viaa() {
VIAA
;2015: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2016: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_01B4
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01B4
  INC OPVAL
F_01B4
;2017: inbyte(0);
  LDA #$00
  JSR INBYTE
;2018: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01B5
;2019: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01B6
  DEC OPVAL
  JMP X_01B6
F_01B6
  INC OPVAL
X_01B6
;2020: inbyte(4);
  LDA #$04
  JSR INBYTE
;2021: }
F_01B5
;2022: resta();
  JSR RESTA
;2023: }
  RTS
;2026: void inbyte(postat) {
INBYTE
  STA POSTAT
;2027: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2028: if (!postat and post < 2) emit(#OCLC);
  LDA POSTAT
  BNE F_01B7
  LDA POST
  CMP #$02
  BCS F_01B7
  LDA #$23
  JSR EMIT
F_01B7
;2029: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2030: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_01B8
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01B8
F_01B8
;2031: else {
;2032: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2033: out('#');
  LDA #$23
  JSR OUT
;2034: hexlin(postby[postat], 0);
  LDX POSTAT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2035: }
X_01B8
;2036: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2037: }
  RTS
;2040: char reg;    // the register that is assigned to
;2041: char slot;   // counts the targets of a plural assignment
;2044: void assign() {
ASSIGN
;2045: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01B9
  JMP TOREG
F_01B9
;2046: dest();
  JSR DEST
;2047: goto tovar;
  JMP TOVAR
;2048: }
;2051: void toreg() {
TOREG
;2052: reg = token;
  LDA TOKEN
  STA REG
;2053: advanc();
  JSR ADVANC
;2054: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01BA
;2055: value();
  JSR VALUE
;2056: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_01BB
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_01BB
;2057: given(reg);
  LDA REG
  JSR GIVEN
;2058: return;
  RTS
;2059: }
F_01BA
;2060: postop();
  JSR POSTOP
;2061: isread(reg);
  LDA REG
  JSR ISREAD
;2062: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_01BC
  LDA POST
  CMP #$02
  BCC F_01BC
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_01BC
F_01BC
;2063: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_01BD
  LDA POST
  CMP #$02
  BCS F_01BD
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_01BC
F_01BD
;2064: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_01BE
  LDA POST
  CMP #$02
  BCS F_01BE
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_01BC
F_01BE
;2065: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_01BC
;2066: advanc();
  JSR ADVANC
;2067: }
  RTS
;2070: void tovar() {
TOVAR
;2071: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_01BF
  JMP TOINT
F_01BF
;2072: narrow();
  JSR NARROW
;2073: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01C0
;2074: hold();
  JSR HOLD
;2075: stow();
  JSR STOW
;2076: value();
  JSR VALUE
;2077: unstow();
  JSR UNSTOW
;2078: store();
  JSR STORE
;2079: } else if (token = ';') apply(#OSTA);
  JMP X_01C0
F_01C0
  LDA TOKEN
  CMP #$3B
  BNE F_01C1
  LDA #$12
  JSR APPLY
  JMP X_01C0
F_01C1
;2080: else if (token = ',') plural();
  LDA TOKEN
  CMP #$2C
  BNE F_01C2
  JSR PLURAL
  JMP X_01C0
F_01C2
;2081: else modify();
  JSR MODIFY
X_01C0
;2082: }
  RTS
;2085: void value() {
VALUE
;2086: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_01C3
  JMP EXPR
F_01C3
;2087: save();   // before the paths part
  JSR SAVE
;2088: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2089: cond('F');
  LDA #$46
  JSR COND
;2090: expect(')');
  LDA #$29
  JSR EXPECT
;2091: expect('?');
  LDA #$3F
  JSR EXPECT
;2092: expr();
  JSR EXPR
;2093: expect(':');
  LDA #$3A
  JSR EXPECT
;2094: jump('X');
  LDA #$58
  JSR JUMP
;2095: define('F');
  LDA #$46
  JSR DEFINE
;2096: expr();
  JSR EXPR
;2097: endlab();
  JSR ENDLAB
;2098: }
  RTS
;2101: void toint() {
TOINT
;2102: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_01C4
  JMP MODIFY
F_01C4
;2103: stow();
  JSR STOW
;2104: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_01C5
;2105: wide();
  JSR WIDE
;2106: loadyx();
  JSR LOADYX
;2107: } else {
  JMP X_01C5
F_01C5
;2108: getnam();
  JSR GETNAM
;2109: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01C6
  JSR CALL
  JMP X_01C6
F_01C6
;2110: else {
;2111: widevr();
  JSR WIDEVR
;2112: loadyx();
  JSR LOADYX
;2113: }
X_01C6
;2114: }
X_01C5
;2115: unstow();
  JSR UNSTOW
;2116: goto storyx;
  JMP STORYX
;2117: }
;2120: void storyx() {
STORYX
;2121: half(#OSTY, '>');
  LDA #$14
  LDY #$3E
  JSR HALF
;2122: half(#OSTX, '<');
  LDA #$13
  LDY #$3C
  JSR HALF
;2123: }
  RTS
;2126: void plural() {
PLURAL
;2127: for (slot = 0; slot < 3; slot++) {
  LDA #$00
  STA SLOT
L_01C7
  LDA SLOT
  CMP #$03
  BCC T_01C7
  JMP X_01C7
C_01C7
  INC SLOT
  JMP L_01C7
T_01C7
;2128: hold();
  JSR HOLD
;2129: save();
  JSR SAVE
;2130: unhold();
  JSR UNHOLD
;2131: stow();
  JSR STOW
;2132: if (slot = 2 or opkind = #INTEGR or !accept(',')) break;
  LDA SLOT
  CMP #$02
  BEQ T_01C8
  LDA OPKIND
  CMP #$03
  BEQ T_01C8
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01C8
T_01C8
  JMP X_01C7
F_01C8
;2133: getnam();
  JSR GETNAM
;2134: target();
  JSR TARGET
;2135: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_01C9
  LDA OPKIND
  CMP #$03
  BEQ F_01C9
T_01C9
  JSR NARROW
F_01C9
;2136: }
  JMP C_01C7
X_01C7
;2137: expect('=');
  LDA #$3D
  JSR EXPECT
;2138: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_01CA
  JMP NOCALL
F_01CA
;2139: getnam();
  JSR GETNAM
;2140: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_01CB
  JMP NOCALL
F_01CB
;2141: call();
  JSR CALL
;2142: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_01CC
  LDA #$02
  JSR RESULT
F_01CC
;2143: result(#KY);
  LDA #$03
  JSR RESULT
;2144: unstow();
  JSR UNSTOW
;2145: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2146: }
  RTS
;2149: void nocall() {
NOCALL
;2150: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2151: }
  RTS
;2154: void result(reg) {
RESULT
  STA REG
;2155: unstow();
  JSR UNSTOW
;2156: if (opkind = #INTEGR) storyx();
  LDA OPKIND
  CMP #$03
  BNE F_01CD
  JSR STORYX
  JMP X_01CD
F_01CD
;2157: else if (!opidx) apply(reg - #KX + #OSTX);
  LDA OPIDX
  BNE F_01CE
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_01CD
F_01CE
;2158: else {
;2159: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2160: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2161: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2162: resta();
  JSR RESTA
;2163: }
X_01CD
;2164: }
  RTS
;2169: void body() {
BODY
;2170: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01CF
  JMP STMT
F_01CF
;2171: stmts();
  JSR STMTS
;2172: expect('}');
  LDA #$7D
  JSR EXPECT
;2173: }
  RTS
;2176: void stmts() {
STMTS
;2177: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_01D0
  LDA TOKEN
  CMP #$7D
  BEQ F_01D0
  CMP #$00
  BEQ F_01D0
  CMP #$0C
  BEQ F_01D0
  CMP #$0D
  BNE T_01D0
F_01D0
  JMP X_01D0
T_01D0
  JSR STMT
  JMP C_01D0
X_01D0
;2178: }
  RTS
;2181: void ifst() {
IFST
;2182: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2183: arm();
  JSR ARM
;2184: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_01D1
;2185: define('F');
  LDA #$46
  JSR DEFINE
;2186: level--;
  DEC LEVEL
;2187: return;
  RTS
;2188: }
F_01D1
;2189: while (token = #KELSE) {
C_01D2
  LDA TOKEN
  CMP #$07
  BEQ T_01D2
  JMP X_01D2
T_01D2
;2190: jump('X');
  LDA #$58
  JSR JUMP
;2191: define('F');
  LDA #$46
  JSR DEFINE
;2192: advanc();
  JSR ADVANC
;2193: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_01D3
;2194: body();
  JSR BODY
;2195: goto endlab;
  JMP ENDLAB
;2196: }
F_01D3
;2197: retest();
  JSR RETEST
;2198: arm();
  JSR ARM
;2199: }
  JMP C_01D2
X_01D2
;2200: define('F');
  LDA #$46
  JSR DEFINE
;2201: endlab();
  JSR ENDLAB
;2202: }
  RTS
;2205: void arm() {
ARM
;2206: expect('(');
  LDA #$28
  JSR EXPECT
;2207: cond('F');
  LDA #$46
  JSR COND
;2208: expect(')');
  LDA #$29
  JSR EXPECT
;2209: goto body;
  JMP BODY
;2210: }
;2213: void stray() {
STRAY
;2214: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2215: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2216: jump('X');
  LDA #$58
  JSR JUMP
;2217: body();
  JSR BODY
;2218: endlab();
  JSR ENDLAB
;2219: }
  RTS
;2222: void whilst() {
WHILST
;2223: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2224: define('C');
  LDA #$43
  JSR DEFINE
;2225: reads = 0;
  LDA #$00
  STA READS
;2226: expect('(');
  LDA #$28
  JSR EXPECT
;2227: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_01D4
;2228: cond('T');
  LDA #$54
  JSR COND
;2229: jump('X');
  LDA #$58
  JSR JUMP
;2230: define('T');
  LDA #$54
  JSR DEFINE
;2231: }
F_01D4
;2232: goto looped;
  JMP LOOPED
;2233: }
;2236: void forst() {
FORST
;2237: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2238: expect('(');
  LDA #$28
  JSR EXPECT
;2239: assign();
  JSR ASSIGN
;2240: expect(';');
  LDA #$3B
  JSR EXPECT
;2241: define('L');
  LDA #$4C
  JSR DEFINE
;2242: reads = 0;
  LDA #$00
  STA READS
;2243: cond('T');
  LDA #$54
  JSR COND
;2244: jump('X');
  LDA #$58
  JSR JUMP
;2245: expect(';');
  LDA #$3B
  JSR EXPECT
;2246: define('C');
  LDA #$43
  JSR DEFINE
;2247: assign();
  JSR ASSIGN
;2248: jump('L');
  LDA #$4C
  JSR JUMP
;2249: define('T');
  LDA #$54
  JSR DEFINE
;2250: goto looped;
  JMP LOOPED
;2251: }
;2254: void looped() {
LOOPED
;2255: expect(')');
  LDA #$29
  JSR EXPECT
;2256: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2257: body();
  JSR BODY
;2258: cycled();
  JSR CYCLED
;2259: jump('C');
  LDA #$43
  JSR JUMP
;2260: endlab();
  JSR ENDLAB
;2261: }
  RTS
;2264: void dost() {
DOST
;2265: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2266: define('T');
  LDA #$54
  JSR DEFINE
;2267: body();
  JSR BODY
;2268: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_01D5
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_01D5
;2269: define('C');
  LDA #$43
  JSR DEFINE
;2270: expect('(');
  LDA #$28
  JSR EXPECT
;2271: cond('T');
  LDA #$54
  JSR COND
;2272: expect(')');
  LDA #$29
  JSR EXPECT
;2273: expect(';');
  LDA #$3B
  JSR EXPECT
;2274: endlab();
  JSR ENDLAB
;2275: }
  RTS
;2278: void selst() {
SELST
;2279: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2280: expect('(');
  LDA #$28
  JSR EXPECT
;2281: expr();
  JSR EXPR
;2282: expect(')');
  LDA #$29
  JSR EXPECT
;2283: expect('{');
  LDA #$7B
  JSR EXPECT
;2284: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_01D6
  JSR FAIL
  DC "a select begins with a case",$00
F_01D6
;2285: while (accept(#KCASE)) {
C_01D7
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01D7
  JMP X_01D7
T_01D7
;2286: casest();
  JSR CASEST
;2287: nz = 0;
  LDA #$00
  STA NZ
;2288: }
  JMP C_01D7
X_01D7
;2289: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01D8
  JSR FAIL
  DC "a select ends with a default",$00
F_01D8
;2290: expect(':');
  LDA #$3A
  JSR EXPECT
;2291: stmts();
  JSR STMTS
;2292: expect('}');
  LDA #$7D
  JSR EXPECT
;2293: endlab();
  JSR ENDLAB
;2294: }
  RTS
;2297: void casest() {
CASEST
;2298: retest();
  JSR RETEST
;2299: do {
T_01D9
;2300: term();
  JSR TERM
;2301: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01DA
  LDA OPHI
  ORA OPVAL
  BEQ F_01DA
T_01DA
  LDA #$22
  JSR APPLY
F_01DA
;2302: nz = 0;
  LDA #$00
  STA NZ
;2303: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2304: } while (accept(','));
C_01D9
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01D9
X_01D9
;2305: expect(':');
  LDA #$3A
  JSR EXPECT
;2306: jump('F');
  LDA #$46
  JSR JUMP
;2307: define('T');
  LDA #$54
  JSR DEFINE
;2308: stmts();
  JSR STMTS
;2309: jump('X');
  LDA #$58
  JSR JUMP
;2310: define('F');
  LDA #$46
  JSR DEFINE
;2311: }
  RTS
;2315: char opener;         // the declaration's first token
;2316: char locks;          // #LOCKED if it has const, else 0
;2317: char zpnext;         // the next free byte of page zero
;2318: char zplast;         // the last to use
;2319: char zpfull;         // whether zpnext has gone past $FF
;2323: void decl() {
DECL
;2324: opener = token;
  LDA TOKEN
  STA OPENER
;2325: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01DB
  JSR ADVANC
F_01DB
;2326: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01DC
  LDA #$01
  JMP X_01DC
F_01DC
  LDA #$00
X_01DC
  STA LOCKS
;2327: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01DD
  JSR ADVANC
  JMP X_01DD
F_01DD
;2328: else {
;2329: gettyp();
  JSR GETTYP
;2330: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01DE
  LDA TOKEN
  CMP #$7B
  BNE F_01DE
  JMP DEFSTC
F_01DE
;2331: oftag();
  JSR OFTAG
;2332: }
X_01DD
;2333: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01DF
;2334: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01E0
  LDA OPENER
  CMP #$1B
  BCS F_01E0
  JMP FUNCT
F_01E0
;2335: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01E1
  JSR FAILN
  DC "only a function can be void",$00
F_01E1
;2336: vardef();
  JSR VARDEF
;2337: }
F_01DF
;2338: while (accept(',')) if (newnam()) vardef();
C_01E2
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01E2
  JMP X_01E2
T_01E2
  JSR NEWNAM
  ORA #$00
  BEQ F_01E3
  JSR VARDEF
F_01E3
  JMP C_01E2
X_01E2
;2339: expect(';');
  LDA #$3B
  JSR EXPECT
;2340: }
  RTS
;2345: char newnam() {
NEWNAM
;2346: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01E4
;2347: anynam();
  JSR ANYNAM
;2348: if (token <> ',' and token <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01E5
  LDA TOKEN
  CMP #$3B
  BEQ F_01E5
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01E5
;2349: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2350: return 0;
  LDA #$00
  RTS
;2351: }
F_01E4
;2352: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01E6
  LDA WORDLN
  CMP #$07
  BCC F_01E6
;2353: loose('N');
  LDA #$4E
  JSR LOOSE
;2354: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_01E7
  TXA
  BPL T_01E7
  JMP X_01E7
C_01E7
  DEX
  JMP L_01E7
T_01E7
  LDA LABEL,X
  STA WORD,X
  JMP C_01E7
X_01E7
;2355: wordln = 6;
  LDA #$06
  STA WORDLN
;2356: }
F_01E6
;2357: getnam();
  JSR GETNAM
;2358: return 1;
  LDA #$01
  RTS
;2359: }
;2362: void vardef() {
VARDEF
;2363: declar();
  JSR DECLAR
;2364: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2365: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01E8
  LDA #$00
  JSR RETYPE
F_01E8
;2366: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01E9
  LDA OPENER
  CMP #$1E
  BNE F_01E9
T_01E9
;2367: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_01EA
  LDA #$02
  JSR SHAPE
  JMP X_01EA
F_01EA
  LDA TYPE
  JSR SHAPE
X_01EA
;2368: } else {
  JMP X_01E9
F_01E9
;2369: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2370: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01EB
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01EB
;2371: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01EC
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01EC
;2372: shape(type);
  LDA TYPE
  JSR SHAPE
;2373: }
X_01E9
;2374: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01ED
  JSR LOCATN
  JMP X_01ED
F_01ED
;2375: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01EE
  JSR INITL
  JMP X_01ED
F_01EE
;2376: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_01EF
  LDA HEADER
  BNE F_01EF
  JSR ZPAGE
F_01EF
X_01ED
;2377: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2378: }
  RTS
;2381: void locatn() {
LOCATN
;2382: expect('=');
  LDA #$3D
  JSR EXPECT
;2383: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_01F0
;2384: getnam();
  JSR GETNAM
;2385: path();
  JSR PATH
;2386: putequ();
  JSR PUTEQU
;2387: putopd();
  JSR PUTOPD
;2388: outeol();
  JSR OUTEOL
;2389: } else {
  JMP X_01F0
F_01F0
;2390: getadr();
  JSR GETADR
;2391: putequ();
  JSR PUTEQU
;2392: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2393: }
X_01F0
;2394: }
  RTS
;2397: void zpage() {
ZPAGE
;2398: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_01F1
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_01F1
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_01F1
T_01F1
;2399: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2400: }
F_01F1
;2401: putequ();
  JSR PUTEQU
;2402: hexlin(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR HEXLIN
;2403: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2404: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_01F2
  INC ZPFULL
F_01F2
;2405: }
  RTS
;2408: void initl() {
INITL
;2409: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_01F3
  LDA NFLAGS
  AND #$02
  BNE F_01F3
T_01F3
;2410: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2411: }
F_01F3
;2412: advanc();
  JSR ADVANC
;2413: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_01F4
;2414: double();
  JSR DOUBLE
;2415: nvalue = 0;
  LDA #$00
  STA NVALUE
;2416: append(opval);
  LDA OPVAL
  JSR APPEND
;2417: append(oplo);
  LDA OPLO
  JSR APPEND
;2418: return;
  RTS
;2419: }
F_01F4
;2420: if (token = #TSTRNG or token = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_01F5
  LDA TOKEN
  CMP #$7B
  BNE F_01F5
T_01F5
  LDA #$04
  STA NKIND
F_01F5
;2421: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01F6
  JMP ITEM
F_01F6
;2422: do item(); while (accept(','));
T_01F7
  JSR ITEM
C_01F7
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01F7
X_01F7
;2423: expect('}');
  LDA #$7D
  JSR EXPECT
;2424: }
  RTS
;2427: void item() {
ITEM
;2428: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_01F8
;2429: addtxt();
  JSR ADDTXT
;2430: advanc();
  JSR ADVANC
;2431: } else append(litral());
  JMP X_01F8
F_01F8
  JSR LITRAL
  JSR APPEND
X_01F8
;2432: }
  RTS
;2436: char ismask;   // 1 in a bitmask, and 0 in an enum
;2437: char count;    // the value of its next constant
;2440: void enumst() {
ENUMST
;2441: ismask = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA ISMASK
;2442: count = A;
  STA COUNT
;2443: advanc();
  JSR ADVANC
;2444: expect('{');
  LDA #$7B
  JSR EXPECT
;2445: while () {
C_01F9
;2446: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_01FA
;2447: getnam();
  JSR GETNAM
;2448: declar();
  JSR DECLAR
;2449: defcon(count);
  LDA COUNT
  JSR DEFCON
;2450: }
F_01FA
;2451: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01FB
  JMP X_01F9
F_01FB
;2452: if (ismask) {
  LDA ISMASK
  BEQ F_01FC
;2453: count<<;
  ASL COUNT
;2454: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_01FD
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_01FD
;2455: } else {
  JMP X_01FC
F_01FC
;2456: count++;
  INC COUNT
;2457: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_01FE
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_01FE
;2458: }
X_01FC
;2459: }
  JMP C_01F9
X_01F9
;2460: expect('}');
  LDA #$7D
  JSR EXPECT
;2461: expect(';');
  LDA #$3B
  JSR EXPECT
;2462: }
  RTS
;2465: void defdir() {
DEFDIR
;2466: advanc();
  JSR ADVANC
;2467: getnam();
  JSR GETNAM
;2468: declar();
  JSR DECLAR
;2469: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;2470: }
  RTS
;2473: void defcon(nvalue) {
DEFCON
  STA NVALUE
;2474: settle(#KONST);
  LDA #$06
  JSR SETTLE
;2475: if (header) return;
  LDA HEADER
  BEQ F_01FF
  RTS
F_01FF
;2476: putequ();
  JSR PUTEQU
;2477: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;2478: }
  RTS
;2481: char parlo[2], parhi[2];   // the variable that gets each of A, Y and X, if parhi is not 0
;2482: char parval[2];            // the offset in it
;2483: char parno;                // the one in hand
;2486: const char parops = {#OSTA, #OSTY, #OSTX};
;2490: void funct() {
FUNCT
;2491: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_0200
  LDA SYMHI
  BNE F_0200
T_0200
  JSR NEEDFN
F_0200
;2492: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;2493: advanc();
  JSR ADVANC
;2494: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;2495: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_0201
  JSR PARAMS
F_0201
;2496: expect(')');
  LDA #$29
  JSR EXPECT
;2497: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;2498: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_0202
;2499: expect(';');
  LDA #$3B
  JSR EXPECT
;2500: return;
  RTS
;2501: }
F_0202
;2502: nohead();
  JSR NOHEAD
;2503: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_0203
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_0203
;2504: locate();
  JSR LOCATE
;2505: for (parno = 0; parno < 3; parno++) {
  LDA #$00
  STA PARNO
L_0204
  LDA PARNO
  CMP #$03
  BCC T_0204
  JMP X_0204
C_0204
  INC PARNO
  JMP L_0204
T_0204
;2506: setlit(parval[parno]);
  LDX PARNO
  LDA PARVAL,X
  JSR SETLIT
;2507: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;2508: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;2509: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_0205
  LDA PAROPS,X
  JSR APPLY
F_0205
;2510: }
  JMP C_0204
X_0204
;2511: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;2512: body();
  JSR BODY
;2513: level--;
  DEC LEVEL
;2514: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0206
  LDA #$29
  JSR EMIT
F_0206
;2515: }
  RTS
;2519: void params() {
PARAMS
;2520: parno = 0;
  LDA #$00
  STA PARNO
;2521: do {
T_0207
;2522: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0208
;2523: getnam();
  JSR GETNAM
;2524: needvr();
  JSR NEEDVR
;2525: setvar(0);
  LDA #$00
  JSR SETVAR
;2526: if (opkind <> #INTEGR or parno = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_0209
  LDA PARNO
  CMP #$02
  BNE F_0209
T_0209
  JSR NARROW
F_0209
;2527: needrw();
  JSR NEEDRW
;2528: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_020A
;2529: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;2530: parno = 2;
  LDA #$02
  STA PARNO
;2531: }
F_020A
;2532: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;2533: }
F_0208
;2534: parno++;
  INC PARNO
;2535: } while (parno < 3 and accept(','));
C_0207
  LDA PARNO
  CMP #$03
  BCS F_0207
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0207
F_0207
X_0207
;2536: }
  RTS
;2539: void param() {
PARAM
;2540: parval[Y] = A;
  STA PARVAL,Y
;2541: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;2542: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;2543: }
  RTS
;2546: void nohead() {
NOHEAD
;2547: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_020B
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_020B
;2548: }
  RTS
;2551: void locate() {
LOCATE
;2552: if (header) return;
  LDA HEADER
  BEQ F_020C
  RTS
F_020C
;2553: if (field(#EFLAGS) & #USED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$20
  BEQ F_020D
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_020D
;2554: flag(#USED);
  LDA #$20
  JSR FLAG
;2555: symlab();
  JSR SYMLAB
;2556: regs = 0;
  LDA #$00
  STA REGS
;2557: }
  RTS
;2562: void file() {
FILE
;2563: ch = #EOL;
  LDA #$0A
  STA CH
;2564: nextch();
  JSR NEXTCH
;2565: advanc();
  JSR ADVANC
;2566: if (!header) enrol();
  LDA HEADER
  BNE F_020E
  JSR ENROL
F_020E
;2567: while (token <> #TEND) stmt();
C_020F
  LDA TOKEN
  CMP #$00
  BNE T_020F
  JMP X_020F
T_020F
  JSR STMT
  JMP C_020F
X_020F
;2568: }
  RTS
;2571: void stmt() {
STMT
;2572: if (token >= #KCHAR and token < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_0210
  LDA TOKEN
  CMP #$20
  BCS F_0210
  JMP DECL
F_0210
;2573: select (token) {
  LDA TOKEN
;2574: case #TNAME: goto named;
  CMP #$61
  BEQ T_0212
  JMP F_0212
T_0212
  JMP NAMED
F_0212
;2575: case '#': goto direct;
  CMP #$23
  BEQ T_0213
  JMP F_0213
T_0213
  JMP DIRECT
F_0213
;2576: case #KENUM, #KMASK: goto enumst;
  CMP #$16
  BEQ T_0214
  CMP #$17
  BEQ T_0214
  JMP F_0214
T_0214
  JMP ENUMST
F_0214
;2577: default: nohead();
  JSR NOHEAD
;2578: }
X_0211
;2579: select (token) {
  LDA TOKEN
;2580: case #KIF: goto ifst;
  CMP #$06
  BEQ T_0216
  JMP F_0216
T_0216
  JMP IFST
F_0216
;2581: case #KELSE: goto stray;
  CMP #$07
  BEQ T_0217
  JMP F_0217
T_0217
  JMP STRAY
F_0217
;2582: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_0218
  JMP F_0218
T_0218
  JMP WHILST
F_0218
;2583: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_0219
  JMP F_0219
T_0219
  JMP FORST
F_0219
;2584: case #KDO: goto dost;
  CMP #$09
  BEQ T_021A
  JMP F_021A
T_021A
  JMP DOST
F_021A
;2585: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_021B
  JMP F_021B
T_021B
  JMP SELST
F_021B
;2586: default: basic();
  JSR BASIC
;2587: }
X_0215
;2588: expect(';');
  LDA #$3B
  JSR EXPECT
;2589: }
  RTS
;2592: void named() {
NAMED
;2593: getnam();
  JSR GETNAM
;2594: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_021C
;2595: needfn();
  JSR NEEDFN
;2596: locate();
  JSR LOCATE
;2597: goto advanc;
  JMP ADVANC
;2598: }
F_021C
;2599: nohead();
  JSR NOHEAD
;2600: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_021D
  JSR CALL
  JMP X_021D
F_021D
;2601: else {
;2602: target();
  JSR TARGET
;2603: tovar();
  JSR TOVAR
;2604: }
X_021D
;2605: expect(';');
  LDA #$3B
  JSR EXPECT
;2606: }
  RTS
;2609: void basic() {
BASIC
;2610: select (token) {
  LDA TOKEN
;2611: case #KA, #KX, #KY, '*': goto assign;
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
;2612: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_0220
  JMP F_0220
T_0220
  JMP BRKST
F_0220
;2613: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_0221
  JMP F_0221
T_0221
  JMP CONTST
F_0221
;2614: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_0222
  JMP F_0222
T_0222
  JMP GOTOST
F_0222
;2615: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_0223
  JMP F_0223
T_0223
  JMP RETST
F_0223
;2616: case #KPUSH: do pushit(); while (token = ',');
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
;2617: case #KPOP: do popit(); while (token = ',');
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
;2618: case #KINLIN: do inlit(); while (token = ',');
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
;2619: case ';': return;
  CMP #$3B
  BEQ T_022A
  JMP F_022A
T_022A
  RTS
F_022A
;2620: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_022B
  JMP F_022B
T_022B
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_021E
F_022B
;2621: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;2622: }
X_021E
;2623: }
  RTS
;2626: void brkst() {
BRKST
;2627: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;2628: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_022C
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_022C
;2629: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;2630: }
  RTS
;2633: void contst() {
CONTST
;2634: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;2635: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_022D
  JSR FAIL
  DC "continue is outside every loop",$00
F_022D
;2636: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;2637: }
  RTS
;2640: void goout() {
GOOUT
;2641: X = A;
  TAX
;2642: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;2643: spell(X);
  TXA
  JSR SPELL
;2644: advanc();
  JSR ADVANC
;2645: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;2646: }
  RTS
;2649: void gotost() {
GOTOST
;2650: advanc();
  JSR ADVANC
;2651: getnam();
  JSR GETNAM
;2652: needfn();
  JSR NEEDFN
;2653: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;2654: }
  RTS
;2657: void retst() {
RETST
;2658: advanc();
  JSR ADVANC
;2659: if (token <> ';') args();
  LDA TOKEN
  CMP #$3B
  BEQ F_022E
  JSR ARGS
F_022E
;2660: emit(#ORTS);
  LDA #$29
  JSR EMIT
;2661: }
  RTS
;2664: void pushit() {
PUSHIT
;2665: advanc();
  JSR ADVANC
;2666: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_022F
;2667: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;2668: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2669: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2670: }
F_022F
;2671: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2672: }
  RTS
;2675: void popit() {
POPIT
;2676: advanc();
  JSR ADVANC
;2677: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_0230
;2678: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2679: return;
  RTS
;2680: }
F_0230
;2681: dest();
  JSR DEST
;2682: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0231
;2683: pull();
  JSR PULL
;2684: opval++;
  INC OPVAL
;2685: } else narrow();
  JMP X_0231
F_0231
  JSR NARROW
X_0231
;2686: pull();
  JSR PULL
;2687: }
  RTS
;2690: void pull() {
PULL
;2691: hold();
  JSR HOLD
;2692: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2693: store();
  JSR STORE
;2694: }
  RTS
;2697: void inlit() {
INLIT
;2698: advanc();
  JSR ADVANC
;2699: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_0232
  LDA #$01
  JMP X_0232
F_0232
  LDA #$00
X_0232
  STA ISTEXT
;2700: if (istext) {
  LDA ISTEXT
  BEQ F_0233
;2701: echo();
  JSR ECHO
;2702: for (textln = 0; text[textln]; textln++) dcbyte(A);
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
;2703: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;2704: dcend();
  JSR DCEND
;2705: advanc();
  JSR ADVANC
;2706: } else if (atwide()) {
  JMP X_0233
F_0233
  JSR ATWIDE
  ORA #$00
  BEQ F_0235
;2707: wide();
  JSR WIDE
;2708: putdc();
  JSR PUTDC
;2709: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;2710: out(',');
  LDA #$2C
  JSR OUT
;2711: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;2712: outeol();
  JSR OUTEOL
;2713: } else {
  JMP X_0233
F_0235
;2714: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;2715: dcend();
  JSR DCEND
;2716: }
X_0233
;2717: }
  RTS
;2721: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;2722: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;2723: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;2724: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;2727: char dirwrd() {
DIRWRD
;2728: advanc();
  JSR ADVANC
;2729: Y = 0;
  LDA #$00
  TAY
;2730: for (i = 1; wordln and dirwds[Y]; i++) {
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
;2731: for (X = 0; dirwds[Y] = word[X]; X++) {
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
;2732: if (!A) return i;
  ORA #$00
  BNE F_0238
  LDA I
  RTS
F_0238
;2733: Y++;
  INY
;2734: }
  JMP C_0237
X_0237
;2735: while (dirwds[Y]) Y++;
C_0239
  LDA DIRWDS,Y
  BNE T_0239
  JMP X_0239
T_0239
  INY
  JMP C_0239
X_0239
;2736: Y++;
  INY
;2737: }
  JMP C_0236
X_0236
;2738: return 0;
  LDA #$00
  RTS
;2739: }
;2742: void direct() {
DIRECT
;2743: select (dirwrd()) {
  JSR DIRWRD
;2744: case #DINCL: goto includ;
  CMP #$01
  BEQ T_023B
  JMP F_023B
T_023B
  JMP INCLUD
F_023B
;2745: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_023C
  JMP F_023C
T_023C
  JMP DEFDIR
F_023C
;2746: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_023D
  JMP F_023D
T_023D
  JMP PRAGMA
F_023D
;2747: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;2748: }
X_023A
;2749: }
  RTS
;2753: void pragma() {
PRAGMA
;2754: select (dirwrd()) {
  JSR DIRWRD
;2755: case #DORIGN:
  CMP #$04
  BEQ T_023F
  JMP F_023F
T_023F
;2756: atadr();
  JSR ATADR
;2757: putop(#OORG);
  LDA #$26
  JSR PUTOP
;2758: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_023E
F_023F
;2759: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_0240
  JMP F_0240
T_0240
  JSR ZPDIR
  JMP X_023E
F_0240
;2760: case #DASCII: ascii();
  CMP #$06
  BEQ T_0241
  JMP F_0241
T_0241
  JSR ASCII
  JMP X_023E
F_0241
;2761: case #DPAD:
  CMP #$07
  BEQ T_0242
  JMP F_0242
T_0242
;2762: advanc();
  JSR ADVANC
;2763: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_023E
F_0242
;2764: case #DRAM:
  CMP #$08
  BEQ T_0243
  JMP F_0243
T_0243
;2765: ram = atadr();
  JSR ATADR
  STA RAM
;2766: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;2767: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;2768: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_023E
F_0243
;2769: case #DWRITE:
  CMP #$09
  BEQ T_0244
  JMP F_0244
T_0244
;2770: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_0245
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_0245
;2771: split = atadr();
  JSR ATADR
  STA SPLIT
;2772: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;2773: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_023E
F_0244
;2774: case #DTABLE:
  CMP #$0A
  BEQ T_0246
  JMP F_0246
T_0246
;2775: echo();
  JSR ECHO
;2776: layout();
  JSR LAYOUT
;2777: advanc();
  JSR ADVANC
  JMP X_023E
F_0246
;2778: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;2779: }
X_023E
;2780: }
  RTS
;2783: char atadr() {
ATADR
;2784: advanc();
  JSR ADVANC
;2785: getadr();
  JSR GETADR
;2786: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;2787: }
;2790: void zpdir() {
ZPDIR
;2791: advanc();
  JSR ADVANC
;2792: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;2793: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_0247
  JSR LITRAL
  JMP X_0247
F_0247
  LDA #$FF
X_0247
  STA ZPLAST
;2794: zpfull = 0;
  LDA #$00
  STA ZPFULL
;2795: }
  RTS
;2798: void ascii() {
ASCII
;2799: select (dirwrd()) {
  JSR DIRWRD
;2800: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0249
  JMP F_0249
T_0249
  LDA #$80
  STA HIGHS
  JMP X_0248
F_0249
;2801: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_024A
  JMP F_024A
T_024A
  LDA #$20
  STA INVERT
  JMP X_0248
F_024A
;2802: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;2803: }
X_0248
;2804: advanc();
  JSR ADVANC
;2805: }
  RTS
;2813: alias char sieve1 = page5, sieve2 = page6;   // the sieve's two halves
SIEVE1  EQU PAGE5
SIEVE2  EQU PAGE6
;2814: char hash2;                                  // the name's second hash
;2815: char bit1, bit2;                             // its bits, in sieve1[hash] and sieve2[hash2]
;2818: const char bitsof = {$01, $02, $04, $08, $10, $20, $40, $80};
;2821: void inisie() {
INISIE
;2822: X = 0;
  LDA #$00
  TAX
;2823: do {
T_024B
;2824: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;2825: sieve2[X] = A;
  STA SIEVE2,X
;2826: X++;
  INX
;2827: } while (X);
C_024B
  TXA
  BNE T_024B
X_024B
;2828: }
  RTS
;2832: void bits() {
BITS
;2833: mangle();
  JSR MANGLE
;2834: hash2 = 0;
  LDA #$00
  STA HASH2
;2835: for (X = 0; X < 6; X++) {
  LDA #$00
  TAX
L_024C
  TXA
  CMP #$06
  BCC T_024C
  JMP X_024C
C_024C
  INX
  JMP L_024C
T_024C
;2836: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_024D
  LDA #$01
  JMP X_024D
F_024D
  LDA #$00
X_024D
;2837: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;2838: }
  JMP C_024C
X_024C
;2839: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;2840: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;2841: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;2842: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;2843: }
  RTS
;2846: void sift() {
SIFT
;2847: bits();
  JSR BITS
;2848: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;2849: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;2850: }
  RTS
;2853: char sifted() {
SIFTED
;2854: bits();
  JSR BITS
;2855: if (sieve1[hash] & bit1) return sieve2[hash2] & bit2;
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ F_024E
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_024E
;2856: }
  RTS
;2859: void asmfil() {
ASMFIL
;2860: inside();
  JSR INSIDE
;2861: while (inchr() <> #EOT) asmlin(A);
C_024F
  JSR INCHR
  CMP #$00
  BNE T_024F
  JMP X_024F
T_024F
  JSR ASMLIN
  JMP C_024F
X_024F
;2862: reach = 1;
  LDA #$01
  STA REACH
;2863: beyond();
  JSR BEYOND
;2864: }
  RTS
;2868: void asmlin(ch) {
ASMLIN
  STA CH
;2869: while (online() and ch <> ';') {
C_0250
  JSR ONLINE
  ORA #$00
  BEQ F_0250
  LDA CH
  CMP #$3B
  BNE T_0250
F_0250
  JMP X_0250
T_0250
;2870: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_0251
  JSR ASMWRD
  JMP X_0251
F_0251
;2871: else {
;2872: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_0252
T_0253
  JSR COPYCH
C_0253
  JSR ONLINE
  ORA #$00
  BEQ F_0253
  LDA CH
  CMP #$22
  BNE T_0253
F_0253
X_0253
  JMP X_0252
F_0252
;2873: else if (A = '\'') copych();
  CMP #$27
  BNE F_0254
  JSR COPYCH
F_0254
X_0252
;2874: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_0255
  JSR COPYCH
F_0255
;2875: }
X_0251
;2876: }
  JMP C_0250
X_0250
;2877: while (online()) copych();
C_0256
  JSR ONLINE
  ORA #$00
  BNE T_0256
  JMP X_0256
T_0256
  JSR COPYCH
  JMP C_0256
X_0256
;2878: outeol();
  JSR OUTEOL
;2879: }
  RTS
;2882: char online() {
ONLINE
;2883: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_0257
  CMP #$00
  BNE F_0257
T_0257
  LDA #$00
  RTS
F_0257
;2884: return 1;
  LDA #$01
  RTS
;2885: }
;2888: void asmwrd() {
ASMWRD
;2889: wordln = 0;
  LDA #$00
  STA WORDLN
;2890: do {
T_0258
;2891: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_0259
  JSR LETTER
  JMP X_0259
F_0259
  LDA #$0A
  STA WORDLN
X_0259
;2892: copych();
  JSR COPYCH
;2893: } while (inword());
C_0258
  JSR INWORD
  ORA #$00
  BNE T_0258
X_0258
;2894: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_025A
  LDA WORD
  CMP #$41
  BCS F_025A
T_025A
  RTS
F_025A
;2895: toname();
  JSR TONAME
;2896: sift();
  JSR SIFT
;2897: }
  RTS
;2900: char inword() {
INWORD
;2901: if (digit() < 36 or ch = '_' or A = '.' or A = '$') return 1;
  JSR DIGIT
  CMP #$24
  BCC T_025B
  LDA CH
  CMP #$5F
  BEQ T_025B
  CMP #$2E
  BEQ T_025B
  CMP #$24
  BNE F_025B
T_025B
  LDA #$01
  RTS
F_025B
;2902: return 0;
  LDA #$00
  RTS
;2903: }
;2906: void copych() {
COPYCH
;2907: out(ch);
  LDA CH
  JSR OUT
;2908: ch = inchr();
  JSR INCHR
  STA CH
;2909: }
  RTS
;2913: char opens, closes;   // the characters around the file's name
;2914: char files;           // how many files have been included
;2917: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;2920: void includ() {
INCLUD
;2921: filnam();
  JSR FILNAM
;2922: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;2923: endlin();
  JSR ENDLIN
;2924: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;2925: addtxt();
  JSR ADDTXT
;2926: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;2927: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;2928: pop i;
  PLA
  STA I
;2929: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_025C
  JSR ASMFIL
  JMP X_025C
F_025C
  LDA I
  JSR SRCFIL
X_025C
;2930: pop header;
  PLA
  STA HEADER
;2931: level--;
  DEC LEVEL
;2932: ch = #EOL;
  LDA #$0A
  STA CH
;2933: pos = 0;
  LDA #$00
  STA POS
;2934: piece = 0;
  LDA #$00
  STA PIECE
;2935: advanc();
  JSR ADVANC
;2936: }
  RTS
;2939: void filnam() {
FILNAM
;2940: opens = blanks();
  JSR BLANKS
  STA OPENS
;2941: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;2942: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_025D
  LDA #$3E
  JMP X_025D
F_025D
  LDA #$22
X_025D
  STA CLOSES
;2943: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_025E
  LDA OPENS
  CMP #$22
  BNE F_025E
T_025E
;2944: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_025F
  JSR NEXTCH
  CMP CLOSES
  BNE T_025F
  JMP X_025F
C_025F
  INC TEXTLN
  JMP L_025F
T_025F
;2945: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_0260
  LDA TEXTLN
  CMP #$3F
  BNE F_0260
T_0260
  JMP X_025F
F_0260
;2946: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;2947: }
  JMP C_025F
X_025F
;2948: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;2949: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_0261
  RTS
F_0261
;2950: }
F_025E
;2951: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;2952: }
  RTS
;2955: char filtyp() {
FILTYP
;2956: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_0262
  LDA I
  CMP #$14
  BCS F_0262
  LDA TEXTLN
  CMP #$04
  BCS T_0262
F_0262
  JMP X_0262
C_0262
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_0262
T_0262
;2957: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;2958: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_0263
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_0263
  JMP X_0263
C_0263
  INY
  JMP L_0263
T_0263
;2959: if (!A) {
  ORA #$00
  BNE F_0264
;2960: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;2961: return ending[X];
  LDA ENDING,X
  RTS
;2962: }
F_0264
;2963: X++;
  INX
;2964: }
  JMP C_0263
X_0263
;2965: }
  JMP C_0262
X_0262
;2966: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;2967: }
  RTS
;2970: void inside() {
INSIDE
;2971: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;2972: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_0266
  JMP F_0266
T_0266
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_0265
F_0266
;2973: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_0267
  JMP F_0267
T_0267
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_0265
F_0267
;2974: default: files++;
  INC FILES
;2975: }
X_0265
;2976: outs(";#begin ");
  LDY #>S_0268
  LDX #<S_0268
  JSR OUTS
;2977: out(opens);
  LDA OPENS
  JSR OUT
;2978: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;2979: out(closes);
  LDA CLOSES
  JSR OUT
;2980: outeol();
  JSR OUTEOL
;2981: }
  RTS
;2984: void beyond() {
BEYOND
;2985: leave();
  JSR LEAVE
;2986: outln(";#end");
  LDY #>S_0269
  LDX #<S_0269
  JSR OUTLN
;2987: }
  RTS
;2990: void srcfil() {
SRCFIL
;2991: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_026A
  LDA #$01
  JMP X_026A
F_026A
  LDA #$00
X_026A
  STA HEADER
;2992: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;2993: inside();
  JSR INSIDE
;2994: fileno = files;
  LDA FILES
  STA FILENO
;2995: file();
  JSR FILE
;2996: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;2997: if (header) {
  LDA HEADER
  BEQ F_026B
;2998: recall();
  JSR RECALL
;2999: for (X = 0; field(X + #EMORE); X++) text[X] = A;
  LDA #$00
  TAX
L_026C
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_026C
  JMP X_026C
C_026C
  INX
  JMP L_026C
T_026C
  STA TEXT,X
  JMP C_026C
X_026C
;3000: text[X] = 0;
  LDA #$00
  STA TEXT,X
;3001: X = X - 3;
  TXA
  SEC
  SBC #$03
  TAX
;3002: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;3003: asmfil();
  JSR ASMFIL
;3004: }
F_026B
;3005: beyond();
  JSR BEYOND
;3006: }
  RTS
;3015: char answer[15];   // a file's name on the disk
;3019: void init() {
INIT
;3020: shown = #BLANK;
  LDA #$00
  STA SHOWN
;3021: fileno = 0; header = A; level = A; serlo = A; serhi = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
;3022: held = A; savhi = A; shelf = A; regs = A;
  STA HELD
  STA SAVHI
  STA SHELF
  STA REGS
;3023: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;3024: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;3025: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;3026: reach = 1;
  LDA #$01
  STA REACH
;3027: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;3028: inikey();
  JSR INIKEY
;3029: inisym();
  JSR INISYM
;3030: inisie();
  JSR INISIE
;3031: }
  RTS
;3034: void main() {
MAIN
;3035: outs("Source file? ");
  LDY #>S_026D
  LDX #<S_026D
  JSR OUTS
;3036: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_026E
  RTS
F_026E
;3037: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;3038: outs("Output file? ");
  LDY #>S_026F
  LDX #<S_026F
  JSR OUTS
;3039: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0270
  RTS
F_0270
;3040: create(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR CREATE
;3041: init();
  JSR INIT
;3042: tofile = 1;
  LDA #$01
  STA TOFILE
;3043: outln("  PROCESSOR 6502");
  LDY #>S_0271
  LDX #<S_0271
  JSR OUTLN
;3044: file();
  JSR FILE
;3045: layout();
  JSR LAYOUT
;3046: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_0272
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_0272
;3047: outln("L_END");
  LDY #>S_0273
  LDX #<S_0273
  JSR OUTLN
;3048: review();
  JSR REVIEW
;3049: finish();
  JSR FINISH
;3050: outln("Done.");
  LDY #>S_0274
  LDX #<S_0274
  JSR OUTLN
;3051: }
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
DKDOWN
  DS 1
;#at 7 14
DKHEAD
  DS 5
;#at 7 15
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
;#at 13 61
S_004A
  DC " is shorter than its header says"
  DC $00
;#at 14 15
RDSAID
  DS 16
;#at 14 19
S_0060
  DC ": there is no such file",$00
;#at 14 72
S_0067
  DC ": ",$00
;#at 14 78
S_0069
  DC " is in which file? ",$00
;#at 15 15
WRNAME
  DS 7
;#at 15 35
S_0070
  DC ": the disk is full",$00
;#at 15 53
S_0074
  DC ": a name must begin with a lette"
  DC "r",$00
;#at 15 57
S_0077
  DC ": the directory is full",$00
;#at 15 58
S_0079
  DC " belongs to the system",$00
;#at 15 59
S_007B
  DC " is the source",$00
;#at 15 61
S_007D
  DC ": the disk is full",$00
;#at 15 117
S_008A
  DC ": the directory is full",$00
;#at 0 15
KEYWDS
  DC "A",$00,"X",$00,"Y",$00,"AND",$00,"OR",$00,"IF",$00,"ELSE",$00,"WHILE",$00,"DO",$00,"FO"
  DC "R",$00,"SELECT",$00,"CASE",$00,"DEFAULT",$00,"BREAK",$00,"CONT"
  DC "INUE",$00,"GOTO",$00,"RETURN",$00,"PUSH",$00,"POP",$00,"INLINE"
  DC $00,"SWITCH",$00,"ENUM",$00,"BITMASK",$00,"CHAR",$00,"VOID",$00,"I"
  DC "NT",$00,"STRUCT",$00,"CONST",$00,"ZEROPAGE",$00,"ALIAS",$00,"A"
  DC "LIGNED",$00
;#at 0 32
SINGLE
  DC "();,#{}[]:^?",$2A,".@=+-<>!&|",$00
;#at 0 36
PAIR1
  DC "+-<><><=&|!",$00
;#at 0 37
PAIR2
  DC "+-<>==>=&|=",$00
;#at 0 38
PAIRED
  DC $80,$81,$82,$83,$84,$85,$86,$87,$04,$05,$00
;#at 0 44
WORD
  DS 11
;#at 0 48
NAME
  DS 7
;#at 0 68
LINLO
  DS 4
;#at 0 68
LINHI
  DS 4
;#at 0 68
COLLO
  DS 4
;#at 0 68
COLHI
  DS 4
;#at 0 94
S_008D
  DC ": ",$00
;#at 0 135
PLACE
  DS 1
;#at 0 136
MSGNAM
  DS 16
;#at 0 167
S_0093
  DC "error: ",$00
;#at 0 182
S_0094
  DC "warning: ",$00
;#at 0 206
S_0098
  DC ": ",$00
;#at 0 234
INVERT
  DS 1
;#at 0 234
HIGHS
  DS 1
;#at 0 237
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 238
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 314
KEYAT
  DS 33
;#at 0 315
KEYNXT
  DS 33
;#at 0 316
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
S_00F0
  DC "  EQU ",$00
;#at 0 769
S_00F2
  DC "  DS ",$00
;#at 0 779
S_00F4
  DC "  DC ",$00
;#at 0 821
ORIGIN
  DS 1
;#at 0 822
FILLO
  DS 1
;#at 0 822
FILHI
  DS 1
;#at 0 868
R_0102
  DS 1
;#at 0 875
R_0105
  DS 1
;#at 0 881
DONELO
  DS 1
;#at 0 881
DONEHI
  DS 1
;#at 0 882
PADDED
  DS 1
;#at 0 883
RAM
  DS 1
;#at 0 884
BASLO
  DS 1
;#at 0 884
BASHI
  DS 1
;#at 0 885
RAMLO
  DS 1
;#at 0 885
RAMHI
  DS 1
;#at 0 886
RAMEND
  DS 1
;#at 0 887
SPLIT
  DS 1
;#at 0 888
WBASLO
  DS 1
;#at 0 888
WBASHI
  DS 1
;#at 0 922
S_010C
  DC "  EQU ",$00
;#at 0 934
S_010F
  DC "  ALIGN 256",$00
;#at 0 957
S_0114
  DC ";#at ",$00
;#at 0 978
FKIND
  DS 21
;#at 0 979
OWNLO
  DS 21
;#at 0 979
OWNHI
  DS 21
;#at 0 980
TSTLO
  DS 21
;#at 0 980
TSTHI
  DS 21
;#at 0 983
LABEL
  DC "L_0000",$00
;#at 0 984
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1112
READS
  DS 1
;#at 0 1113
ATFORK
  DS 21
;#at 0 1114
ATEXIT
  DS 21
;#at 0 1115
NEEDS
  DS 21
;#at 0 1118
WATCHS
  DC $00,$01,$02,$04
;#at 0 1119
LOSTS
  DC $00,$10,$20,$40
;#at 0 1224
STOWED
  DS 72
;#at 0 1418
NESTED
  DS 1
;#at 0 1632
NKIND
  DS 1
;#at 0 1633
TYPE
  DS 1
;#at 0 1634
TYSIZE
  DS 1
;#at 0 1635
TYLO
  DS 1
;#at 0 1635
TYHI
  DS 1
;#at 0 1636
TAGLO
  DS 1
;#at 0 1636
TAGHI
  DS 1
;#at 0 1637
TAGNAM
  DS 6
;#at 0 1638
MBRLO
  DS 1
;#at 0 1638
MBRHI
  DS 1
;#at 0 1639
MBREND
  DS 1
;#at 0 1774
INFIXS
  DC "+-&|!^",$00
;#at 0 1775
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 1904
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 1905
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 1963
POST
  DS 1
;#at 0 1964
ONHIGH
  DS 1
;#at 0 1965
POSTAT
  DS 1
;#at 0 1968
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2040
REG
  DS 1
;#at 0 2041
SLOT
  DS 1
;#at 0 2315
OPENER
  DS 1
;#at 0 2316
LOCKS
  DS 1
;#at 0 2317
ZPNEXT
  DS 1
;#at 0 2318
ZPLAST
  DS 1
;#at 0 2319
ZPFULL
  DS 1
;#at 0 2436
ISMASK
  DS 1
;#at 0 2437
COUNT
  DS 1
;#at 0 2481
PARLO
  DS 3
;#at 0 2481
PARHI
  DS 3
;#at 0 2482
PARVAL
  DS 3
;#at 0 2483
PARNO
  DS 1
;#at 0 2486
PAROPS
  DC $12,$14,$13
;#at 0 2723
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 2814
HASH2
  DS 1
;#at 0 2815
BIT1
  DS 1
;#at 0 2815
BIT2
  DS 1
;#at 0 2818
BITSOF
  DC $01,$02,$04,$08,$10,$20,$40,$80
;#at 0 2913
OPENS
  DS 1
;#at 0 2913
CLOSES
  DS 1
;#at 0 2914
FILES
  DS 1
;#at 0 2917
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 2976
S_0268
  DC ";#begin ",$00
;#at 0 2986
S_0269
  DC ";#end",$00
;#at 0 3015
ANSWER
  DS 16
;#at 0 3035
S_026D
  DC "Source file? ",$00
;#at 0 3038
S_026F
  DC "Output file? ",$00
;#at 0 3043
S_0271
  DC "  PROCESSOR 6502",$00
;#at 0 3047
S_0273
  DC "L_END",$00
;#at 0 3050
S_0274
  DC "Done.",$00
L_END
