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
  BCS F_0088
  INC WRSIZE
F_0088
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
  BNE F_0089
  LDY #>S_008A
  LDX #<S_008A
  JSR FNFAIL
F_0089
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
  BEQ F_008B
  JSR OUTEOL
F_008B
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
;46: alias char text = page1;      // a string or a file's name, ended by a zero
TEXT  EQU PAGE1
;47: zeropage char textln;         // its length
TEXTLN  EQU $94
;48: char name[6];                 // the last name that the parser took, filled up with zeros
;49: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $95
;56: alias char line = page2;      // the piece in hand
LINE  EQU PAGE2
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
;110: X = A;
  TAX
;111: do {
T_0091
;112: inchr();
  JSR INCHR
;113: line[X] = A;
  STA LINE,X
;114: if (A = #EOL or A = #EOT) return;
  CMP #$0A
  BEQ T_0092
  CMP #$00
  BNE F_0092
T_0092
  RTS
F_0092
;115: X++;
  INX
;116: } while (X);
C_0091
  TXA
  BNE T_0091
X_0091
;117: }
  RTS
;120: char nextch() {
NEXTCH
;121: pos++;
  INC POS
;122: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_0093
  LDA POS
  BNE F_0093
T_0093
  JSR FILL
F_0093
;123: ch = line[pos];
  LDX POS
  LDA LINE,X
  STA CH
;124: }
  RTS
;127: char skip() {
SKIP
;128: if (A <> ch) return 0;
  CMP CH
  BEQ F_0094
  LDA #$00
  RTS
F_0094
;129: nextch();
  JSR NEXTCH
;130: return 1;
  LDA #$01
  RTS
;131: }
;141: char place;        // the place that the message points at
;142: char msgnam[15];   // the name on the disk of the file that it is in
;145: void failh() {
FAILH
;146: mark(#HERE);
  LDA #$00
  JSR MARK
;147: A = #HERE;
  LDA #$00
;148: goto failat;
  JMP FAILAT
;149: }
;152: void failn() {
FAILN
;153: A = #ATNAME;
  LDA #$03
;154: goto failat;
  JMP FAILAT
;155: }
;158: void fail() {
FAIL
;159: A = #ATTOKN;
  LDA #$01
;160: goto failat;
  JMP FAILAT
;161: }
;164: void failat(place) {
FAILAT
  STA PLACE
;165: infile();
  JSR INFILE
;166: goto failin;
  JMP FAILIN
;167: }
;170: void failin() {
FAILIN
;171: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;172: where();
  JSR WHERE
;173: outs("error: ");
  LDY #>S_0095
  LDX #<S_0095
  JSR OUTS
;174: tell();
  JSR TELL
;175: quit();
  JSR QUIT
;176: }
  RTS
;179: void warn(place) {
WARN
  STA PLACE
;180: infile();
  JSR INFILE
;181: goto warnin;
  JMP WARNIN
;182: }
;185: void warnin() {
WARNIN
;186: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;187: where();
  JSR WHERE
;188: outs("warning: ");
  LDY #>S_0096
  LDX #<S_0096
  JSR OUTS
;189: tell();
  JSR TELL
;190: step(i);
  LDA I
  JSR STEP
;191: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;192: tofile = 1;
  LDA #$01
  STA TOFILE
;193: }
  RTS
;196: void infile() {
INFILE
;197: for (X = 15; X:+; X--) msgnam[X] = innam[X];
  LDA #$0F
  TAX
L_0097
  TXA
  BPL T_0097
  JMP X_0097
C_0097
  DEX
  JMP L_0097
T_0097
  LDA INNAM,X
  STA MSGNAM,X
  JMP C_0097
X_0097
;198: }
  RTS
;201: void where() {
WHERE
;202: tofile = 0;
  LDA #$00
  STA TOFILE
;203: outs(&msgnam);
  LDY #>MSGNAM
  LDX #<MSGNAM
  JSR OUTS
;204: out(':');
  LDA #$3A
  JSR OUT
;205: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;206: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_0098
  INC I
F_0098
;207: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;208: out(':');
  LDA #$3A
  JSR OUT
;209: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;210: if (!i) colhi[X]++;
  LDA I
  BNE F_0099
  INC COLHI,X
F_0099
;211: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;212: outs(": ");
  LDY #>S_009A
  LDX #<S_009A
  JSR OUTS
;213: }
  RTS
;216: void tell() {
TELL
;217: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_009B
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_009B
  JMP X_009B
C_009B
  INC I
  JMP L_009B
T_009B
;218: select (A) {
;219: case '~':
  CMP #$7E
  BEQ T_009D
  JMP F_009D
T_009D
;220: out('\'');
  LDA #$27
  JSR OUT
;221: outs(&name);
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
;222: out('\'');
  LDA #$27
  JSR OUT
  JMP X_009C
F_009D
;223: case '^': outs(&text);
  CMP #$5E
  BEQ T_009E
  JMP F_009E
T_009E
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_009C
F_009E
;224: default: out(A);
  JSR OUT
;225: }
X_009C
;226: }
  JMP C_009B
X_009B
;227: outeol();
  JSR OUTEOL
;228: }
  RTS
;231: void badchr() {
BADCHR
;232: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;233: }
  RTS
;236: zeropage char base;           // of the number
BASE  EQU $9B
;237: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $9C
SUMHI  EQU $9D
;238: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $9E
;240: char invert, highs;           // #pragma ascii: $20 to swap the case, $80 to set bit 7
;243: const char escape = "befnrtv\"'\\";
;244: const char meant = "\b\e\f\n\r\t\v\"'\\";
;247: char digit() {
DIGIT
;248: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_009F
  RTS
F_009F
;249: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_00A0
  CLC
  ADC #$0A
  RTS
F_00A0
;250: return 36;
  LDA #$24
  RTS
;251: }
;254: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;255: sumhi = 0;
  LDA #$00
  STA SUMHI
;256: for (i = base; i; i--) {
  LDA BASE
  STA I
L_00A1
  LDA I
  BNE T_00A1
  JMP X_00A1
C_00A1
  DEC I
  JMP L_00A1
T_00A1
;257: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;258: if (A < numlo) {
  CMP NUMLO
  BCS F_00A2
;259: sumhi++;
  INC SUMHI
;260: if (!sumhi) break;
  LDA SUMHI
  BNE F_00A3
  JMP X_00A1
F_00A3
;261: }
F_00A2
;262: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;263: if (A < numhi) break;
  CMP NUMHI
  BCS F_00A4
  JMP X_00A1
F_00A4
;264: }
  JMP C_00A1
X_00A1
;265: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_00A5
  JSR FAIL
  DC "a number is at most 65535",$00
F_00A5
;266: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;267: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;268: }
  RTS
;271: void number(base) {
NUMBER
  STA BASE
;272: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;273: numlo = 0;
  LDA #$00
  STA NUMLO
;274: numhi = 0;
  LDA #$00
  STA NUMHI
;275: do {
T_00A6
;276: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_00A7
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_00A7
;277: accrue(A);
  JSR ACCRUE
;278: nextch();
  JSR NEXTCH
;279: } while (digit() < 36);
C_00A6
  JSR DIGIT
  CMP #$24
  BCC T_00A6
X_00A6
;280: }
  RTS
;283: char unesc() {
UNESC
;284: for (X = 0; escape[X]; X++) {
  LDA #$00
  TAX
L_00A8
  LDA ESCAPE,X
  BNE T_00A8
  JMP X_00A8
C_00A8
  INX
  JMP L_00A8
T_00A8
;285: if (A = ch) return meant[X];
  CMP CH
  BNE F_00A9
  LDA MEANT,X
  RTS
F_00A9
;286: }
  JMP C_00A8
X_00A8
;287: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;288: }
  RTS
;291: char native() {
NATIVE
;292: if (quote <> '"') return ch;
  LDA QUOTE
  CMP #$22
  BEQ F_00AA
  LDA CH
  RTS
F_00AA
;293: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_00AB
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_00AB
;294: return ch | highs;
  LDA CH
  ORA HIGHS
  RTS
;295: }
;298: void quoted() {
QUOTED
;299: quote = ch;
  LDA CH
  STA QUOTE
;300: textln = 0;
  LDA #$00
  STA TEXTLN
;301: while (nextch() <> quote) {
C_00AC
  JSR NEXTCH
  CMP QUOTE
  BNE T_00AC
  JMP X_00AC
T_00AC
;302: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_00AD
  JSR FAIL
  DC "the closing quote is missing",$00
F_00AD
;303: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_00AE
  JSR BADCHR
F_00AE
;304: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_00AF
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_00AF
;305: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_00B0
  JSR UNESC
  JMP X_00B0
F_00B0
  JSR NATIVE
X_00B0
  LDX TEXTLN
  STA TEXT,X
;306: textln++;
  INC TEXTLN
;307: }
  JMP C_00AC
X_00AC
;308: nextch();
  JSR NEXTCH
;309: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;310: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;311: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_00B1
  RTS
F_00B1
;312: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_00B2
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_00B2
;313: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;314: numlo = text[0];
  LDA TEXT
  STA NUMLO
;315: numhi = 0;
  LDA #$00
  STA NUMHI
;316: }
  RTS
;320: char keyat[#KEYS];    // where each word begins in keywds
;321: char keynxt[#KEYS];   // the next of its chain, or 0
;322: char keyby[26];       // the first of each chain, from 1 for A
;325: void inikey() {
INIKEY
;326: for (X = 26; X; X--) keyby[X] = 0;
  LDA #$1A
  TAX
L_00B3
  TXA
  BNE T_00B3
  JMP X_00B3
C_00B3
  DEX
  JMP L_00B3
T_00B3
  LDA #$00
  STA KEYBY,X
  JMP C_00B3
X_00B3
;327: Y = 0;
  LDA #$00
  TAY
;328: for (token = 1; token < #KEYS; token++) {
  LDA #$01
  STA TOKEN
L_00B4
  LDA TOKEN
  CMP #$20
  BCC T_00B4
  JMP X_00B4
C_00B4
  INC TOKEN
  JMP L_00B4
T_00B4
;329: keyat[token] = Y;
  TYA
  LDX TOKEN
  STA KEYAT,X
;330: i = keywds[Y] & $1F;
  LDA KEYWDS,Y
  AND #$1F
  STA I
;331: keynxt[token] = keyby[i];
  LDX I
  LDA KEYBY,X
  LDX TOKEN
  STA KEYNXT,X
;332: keyby[i] = token;
  LDA TOKEN
  LDX I
  STA KEYBY,X
;333: while (keywds[Y]) Y++;
C_00B5
  LDA KEYWDS,Y
  BNE T_00B5
  JMP X_00B5
T_00B5
  INY
  JMP C_00B5
X_00B5
;334: Y++;
  INY
;335: }
  JMP C_00B4
X_00B4
;336: }
  RTS
;339: void commnt() {
COMMNT
;340: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;341: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_00B6
;342: while (nextch() <> #EOL);
C_00B7
  JSR NEXTCH
  CMP #$0A
  BNE T_00B7
  JMP X_00B7
T_00B7
  JMP C_00B7
X_00B7
;343: return;
  RTS
;344: }
F_00B6
;345: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_00B8
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_00B8
;346: do {
T_00B9
;347: while (ch <> '*') {
C_00BA
  LDA CH
  CMP #$2A
  BNE T_00BA
  JMP X_00BA
T_00BA
;348: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_00BB
  JSR FAIL
  DC "this comment is never closed",$00
F_00BB
;349: nextch();
  JSR NEXTCH
;350: }
  JMP C_00BA
X_00BA
;351: } while (nextch() <> '/');
C_00B9
  JSR NEXTCH
  CMP #$2F
  BNE T_00B9
X_00B9
;352: nextch();
  JSR NEXTCH
;353: }
  RTS
;356: char blanks() {
BLANKS
;357: while () {
C_00BC
;358: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_00BD
  CMP #$09
  BNE F_00BD
T_00BD
  JSR NEXTCH
  JMP X_00BD
F_00BD
;359: else if (A = '/') commnt();
  CMP #$2F
  BNE F_00BE
  JSR COMMNT
  JMP X_00BD
F_00BE
;360: else return;
  RTS
X_00BD
;361: }
  JMP C_00BC
X_00BC
;362: }
  RTS
;365: char upper() {
UPPER
;366: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_00BF
  CMP #$7B
  BCS F_00BF
  SEC
  SBC #$20
  RTS
F_00BF
;367: }
  RTS
;370: char findky() {
FINDKY
;371: X = word[0] & $1F;
  LDA WORD
  AND #$1F
  TAX
;372: for (token = keyby[X]; token; token = keynxt[token]) {
  LDA KEYBY,X
  STA TOKEN
L_00C0
  LDA TOKEN
  BNE T_00C0
  JMP X_00C0
C_00C0
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
  JMP L_00C0
T_00C0
;373: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;374: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_00C1
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_00C1
  JMP X_00C1
C_00C1
  INX
  JMP L_00C1
T_00C1
;375: if (!A) return token;
  ORA #$00
  BNE F_00C2
  LDA TOKEN
  RTS
F_00C2
;376: Y++;
  INY
;377: }
  JMP C_00C1
X_00C1
;378: }
  JMP C_00C0
X_00C0
;379: return #TNAME;
  LDA #$61
  RTS
;380: }
;383: void letter() {
LETTER
;384: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_00C3
  RTS
F_00C3
;385: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;386: wordln++;
  INC WORDLN
;387: word[wordln] = 0;
  LDA #$00
  LDX WORDLN
  STA WORD,X
;388: }
  RTS
;391: void getwrd() {
GETWRD
;392: do {
T_00C4
;393: letter();
  JSR LETTER
;394: nextch();
  JSR NEXTCH
;395: } while (digit() < 36);
C_00C4
  JSR DIGIT
  CMP #$24
  BCC T_00C4
X_00C4
;396: token = findky();
  JSR FINDKY
  STA TOKEN
;397: }
  RTS
;400: void punct() {
PUNCT
;401: for (X = 0; single[X] <> ch; X++) {
  LDA #$00
  TAX
L_00C5
  LDA SINGLE,X
  CMP CH
  BNE T_00C5
  JMP X_00C5
C_00C5
  INX
  JMP L_00C5
T_00C5
;402: if (!A) badchr();
  ORA #$00
  BNE F_00C6
  JSR BADCHR
F_00C6
;403: }
  JMP C_00C5
X_00C5
;404: token = A;
  STA TOKEN
;405: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_00C7
  JMP NEXTCH
F_00C7
;406: nextch();
  JSR NEXTCH
;407: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_00C8
  LDA PAIR1,X
  BNE T_00C8
  JMP X_00C8
C_00C8
  INX
  JMP L_00C8
T_00C8
;408: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00C9
  LDA PAIR2,X
  CMP CH
  BNE F_00C9
;409: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;410: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00CA
  JSR FAIL
  DC "write <> for not equal",$00
F_00CA
;411: goto nextch;
  JMP NEXTCH
;412: }
F_00C9
;413: }
  JMP C_00C8
X_00C8
;414: }
  RTS
;417: void advanc() {
ADVANC
;418: echo();
  JSR ECHO
;419: mark(#AFTER);
  LDA #$02
  JSR MARK
;420: wordln = 0;
  LDA #$00
  STA WORDLN
;421: while (blanks() = #EOL) nextch();
C_00CB
  JSR BLANKS
  CMP #$0A
  BEQ T_00CB
  JMP X_00CB
T_00CB
  JSR NEXTCH
  JMP C_00CB
X_00CB
;422: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00CC
;423: token = #TEND;
  LDA #$00
  STA TOKEN
;424: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;425: return;
  RTS
;426: }
F_00CC
;427: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;428: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00CD
;429: shown++;
  INC SHOWN
;430: showat = pos;
  LDA POS
  STA SHOWAT
;431: }
F_00CD
;432: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00CE
  LDA #$0A
  JSR NUMBER
  JMP X_00CE
F_00CE
;433: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00CF
  JSR GETWRD
  JMP X_00CE
F_00CF
;434: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00D0
  LDA #$10
  JSR NUMBER
  JMP X_00CE
F_00D0
;435: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00D1
  LDA #$02
  JSR NUMBER
  JMP X_00CE
F_00D1
;436: else if (ch = '"' or ch = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00D2
  LDA CH
  CMP #$27
  BNE F_00D2
T_00D2
  JSR QUOTED
  JMP X_00CE
F_00D2
;437: else punct();
  JSR PUNCT
X_00CE
;438: }
  RTS
;441: char accept() {
ACCEPT
;442: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00D3
  LDA #$00
  RTS
F_00D3
;443: advanc();
  JSR ADVANC
;444: return 1;
  LDA #$01
  RTS
;445: }
;448: void expect() {
EXPECT
;449: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_00D4
  JMP ADVANC
F_00D4
;450: text[0] = A;
  STA TEXT
;451: text[1] = 0;
  LDA #$00
  STA TEXT+1
;452: failat(#AFTER); inline "expected ^";
  LDA #$02
  JSR FAILAT
  DC "expected ^",$00
;453: }
  RTS
;456: void toname() {
TONAME
;457: X = 6;
  LDA #$06
  TAX
;458: do {
T_00D5
;459: X--;
  DEX
;460: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_00D6
  LDA WORD,X
  STA NAME,X
  JMP X_00D6
F_00D6
  LDA #$00
  STA NAME,X
X_00D6
;461: } while (X);
C_00D5
  TXA
  BNE T_00D5
X_00D5
;462: }
  RTS
;465: void anynam() {
ANYNAM
;466: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_00D7
  JSR FAIL
  DC "expected a name",$00
F_00D7
;467: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00D8
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00D8
;468: toname();
  JSR TONAME
;469: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;470: advanc();
  JSR ADVANC
;471: }
  RTS
;474: void getnam() {
GETNAM
;475: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00D9
  LDA TOKEN
  CMP #$61
  BEQ F_00D9
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00D9
;476: anynam();
  JSR ANYNAM
;477: lookup();
  JSR LOOKUP
;478: }
  RTS
;481: void endlin() {
ENDLIN
;482: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;483: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00DA
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00DA
;484: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;485: echo();
  JSR ECHO
;486: }
  RTS
;493: #define TABLE 56   // its most pages
TABLE  EQU $38
;499: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;503: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
NOKIND  EQU $00
SIMPLE  EQU $01
EITHER  EQU $02
INTEGR  EQU $03
ARRAY  EQU $04
RECORD  EQU $05
KONST  EQU $06
CODE  EQU $07
REGSTR  EQU $08
;506: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;507: #define STORED $02   // a variable that gets its bytes after the code, or in RAM
STORED  EQU $02
;508: #define FILLED $04   // it has initial bytes
FILLED  EQU $04
;509: #define TEXTS  $08   // a string is among them; or, with no bytes, an array of unknown size
TEXTS  EQU $08
;510: #define PAGED  $10   // it begins a page
PAGED  EQU $10
;511: #define USED   $20   // a variable that has been named again, or code whose place is known
USED  EQU $20
;512: #define TYPED  $40   // it is a struct, a struct type or a member
TYPED  EQU $40
;513: #define TRACED $80   // it says where it was declared
TRACED  EQU $80
;515: alias char headlo = page3, headhi = page4;   // the first entry for each hash
HEADLO  EQU PAGE3
HEADHI  EQU PAGE4
;516: zeropage char hash;                          // of the name
HASH  EQU $9F
;517: zeropage char linklo, linkhi;                // the chain in which it was looked for
LINKLO  EQU $A0
LINKHI  EQU $A1
;518: zeropage char symlo, symhi;                  // its entry, if symhi is not 0
SYMLO  EQU $A2
SYMHI  EQU $A3
;519: zeropage char kind;                          // the kind of that entry
KIND  EQU $A4
;520: zeropage char newlo, newhi;                  // the newest entry
NEWLO  EQU $A5
NEWHI  EQU $A6
;521: zeropage char nflags, nvalue;                // its flags and value, until settle()
NFLAGS  EQU $A7
NVALUE  EQU $A8
;522: zeropage char header;                        // whether the file in hand is a header
HEADER  EQU $A9
;523: zeropage char fileno;                        // the number of the file in hand, from 0
FILENO  EQU $AA
;526: void inisym() {
INISYM
;527: altlo = 0;
  LDA #$00
  STA ALTLO
;528: althi = memlo;
  LDA MEMLO
  STA ALTHI
;529: X = 0;
  LDA #$00
  TAX
;530: do {
T_00DB
;531: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;532: X++;
  INX
;533: } while (X);
C_00DB
  TXA
  BNE T_00DB
X_00DB
;534: }
  RTS
;537: char field() {
FIELD
;538: Y = A;
  TAY
;539: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;540: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;541: return peek(Y);
  TYA
  JSR PEEK
  RTS
;542: }
;545: void flag(i) {
FLAG
  STA I
;546: poke(field(#EFLAGS) | i, #EFLAGS);
  LDA #$09
  JSR FIELD
  ORA I
  LDY #$09
  JSR POKE
;547: }
  RTS
;550: void search() {
SEARCH
;551: linklo = X; symlo = A;
  TXA
  STA LINKLO
  STA SYMLO
;552: linkhi = Y; symhi = A;
  TYA
  STA LINKHI
  STA SYMHI
;553: while (symhi) {
C_00DC
  LDA SYMHI
  BNE T_00DC
  JMP X_00DC
T_00DC
;554: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;555: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00DD
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00DD
  JMP X_00DD
C_00DD
  INX
  JMP L_00DD
T_00DD
;556: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00DE
  RTS
F_00DE
;557: }
  JMP C_00DD
X_00DD
;558: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;559: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;560: }
  JMP C_00DC
X_00DC
;561: }
  RTS
;564: void mangle() {
MANGLE
;565: hash = 0;
  LDA #$00
  STA HASH
;566: for (X = 5; X:+; X--) hash = hash + hash + hash + name[X];
  LDA #$05
  TAX
L_00DF
  TXA
  BPL T_00DF
  JMP X_00DF
C_00DF
  DEX
  JMP L_00DF
T_00DF
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
  JMP C_00DF
X_00DF
;567: }
  RTS
;570: void lookup() {
LOOKUP
;571: mangle();
  JSR MANGLE
;572: i = headlo[hash];
  LDX HASH
  LDA HEADLO,X
  STA I
;573: search(0, headhi[X], i);
  LDA #$00
  LDY HEADHI,X
  LDX I
  JSR SEARCH
;574: }
  RTS
;577: void grow() {
GROW
;578: poke2(A, 0);
  LDY #$00
  JSR POKE2
;579: altlo++;
  INC ALTLO
;580: if (altlo) return;
  LDA ALTLO
  BEQ F_00E0
  RTS
F_00E0
;581: althi++;
  INC ALTHI
;582: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00E1
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00E1
T_00E1
;583: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;584: }
F_00E1
;585: }
  RTS
;588: void entry() {
ENTRY
;589: point();
  JSR POINT
;590: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;591: newhi = althi;
  LDA ALTHI
  STA NEWHI
;592: grow(linklo);
  LDA LINKLO
  JSR GROW
;593: grow(linkhi);
  LDA LINKHI
  JSR GROW
;594: for (i = 0; i < 6; i++) grow(peek(i));
  LDA #$00
  STA I
L_00E2
  LDA I
  CMP #$06
  BCC T_00E2
  JMP X_00E2
C_00E2
  INC I
  JMP L_00E2
T_00E2
  LDA I
  JSR PEEK
  JSR GROW
  JMP C_00E2
X_00E2
;595: grow(#NOKIND);
  LDA #$00
  JSR GROW
;596: grow(0);
  LDA #$00
  JSR GROW
;597: grow(0);
  LDA #$00
  JSR GROW
;598: nflags = 0;
  LDA #$00
  STA NFLAGS
;599: nvalue = 0;
  LDA #$00
  STA NVALUE
;600: }
  RTS
;603: void trace(i) {
TRACE
  STA I
;604: nflags = nflags | #TRACED;
  LDA NFLAGS
  ORA #$80
  STA NFLAGS
;605: grow(fileno);
  LDA FILENO
  JSR GROW
;606: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;607: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;608: if (colhi[i]) grow(0); else grow(collo[i]);
  LDX I
  LDA COLHI,X
  BEQ F_00E3
  LDA #$00
  JSR GROW
  JMP X_00E3
F_00E3
  LDX I
  LDA COLLO,X
  JSR GROW
X_00E3
;609: }
  RTS
;612: void append() {
APPEND
;613: X = A;
  TAX
;614: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00E4
;615: nvalue++;
  INC NVALUE
;616: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00E5
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00E5
;617: }
F_00E4
;618: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;619: grow(X);
  TXA
  JSR GROW
;620: }
  RTS
;623: void addtxt() {
ADDTXT
;624: for (i = 0; text[i]; i++) append(A);
  LDA #$00
  STA I
L_00E6
  LDX I
  LDA TEXT,X
  BNE T_00E6
  JMP X_00E6
C_00E6
  INC I
  JMP L_00E6
T_00E6
  JSR APPEND
  JMP C_00E6
X_00E6
;625: append(0);
  LDA #$00
  JSR APPEND
;626: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;627: }
  RTS
;630: void settle(kind) {
SETTLE
  STA KIND
;631: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;632: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;633: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;634: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;635: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;636: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;637: }
  RTS
;640: void unique() {
UNIQUE
;641: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00E7
  JSR FAILN
  DC "~ is already declared",$00
F_00E7
;642: }
  RTS
;645: void declar() {
DECLAR
;646: unique();
  JSR UNIQUE
;647: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;648: headlo[hash] = newlo;
  LDA NEWLO
  LDX HASH
  STA HEADLO,X
;649: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;650: }
  RTS
;653: char known() {
KNOWN
;654: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00E8
  LDA KIND
  RTS
F_00E8
;655: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;656: }
  RTS
;659: void needfn() {
NEEDFN
;660: if (!symhi) {
  LDA SYMHI
  BNE F_00E9
;661: declar();
  JSR DECLAR
;662: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00EA
  LDA #$03
  JSR TRACE
F_00EA
;663: settle(#CODE);
  LDA #$07
  JSR SETTLE
;664: }
F_00E9
;665: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00EB
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00EB
;666: }
  RTS
;669: void needvr() {
NEEDVR
;670: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00EC
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00EC
;671: if (kind = #NOKIND or kind = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00ED
  LDA KIND
  CMP #$07
  BNE F_00ED
T_00ED
  JSR NOTVAR
F_00ED
;672: flag(#USED);
  LDA #$20
  JSR FLAG
;673: }
  RTS
;676: void notvar() {
NOTVAR
;677: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;678: }
  RTS
;681: void needrw() {
NEEDRW
;682: needvr();
  JSR NEEDVR
;683: if (field(#EFLAGS) & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  LDA #$09
  JSR FIELD
  AND #$01
  BEQ F_00EE
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00EE
;684: }
  RTS
;691: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;692: OINC, ODEC, OASL, OLSR, OROL, OROR, OINX, ., OINY, ., OSTA, OSTX, OSTY,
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
;693: OTAX, OTAY, OLDX, OLDY, OTXA, OTYA, OLDA, OADC, OSBC, OAND, OORA, OEOR, OPLA,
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
;694: OCMP, OCLC, OSEC, OPHA, OORG, OJSR, OJMP, ORTS};
OCMP  EQU $22
OCLC  EQU $23
OSEC  EQU $24
OPHA  EQU $25
OORG  EQU $26
OJSR  EQU $27
OJMP  EQU $28
ORTS  EQU $29
;695: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;696: "INC", "DEC", "ASL", "LSR", "ROL", "ROR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;697: "TAX", "TAY", "LDX", "LDY", "TXA", "TYA", "LDA", "ADC", "SBC", "AND", "ORA", "EOR", "PLA",
;698: "CMP", "CLC", "SEC", "PHA", "ORG", "JSR", "JMP", "RTS"};
;700: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $AB
;701: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $AC
;702: zeropage char datum;    // the byte being written
DATUM  EQU $AD
;703: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $AE
;704: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $AF
;705: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $B0
;708: void putmne(mnem) {
PUTMNE
  STA MNEM
;709: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00EF
  LDA #$01
  JMP X_00EF
F_00EF
  LDA #$00
X_00EF
  STA REACH
;710: spoil();
  JSR SPOIL
;711: out(' ');
  LDA #$20
  JSR OUT
;712: out(' ');
  LDA #$20
  JSR OUT
;713: for (X = mnem + mnem + mnem + mnem; mnems[X]; X++) out(A);
  LDA MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  TAX
L_00F0
  LDA MNEMS,X
  BNE T_00F0
  JMP X_00F0
C_00F0
  INX
  JMP L_00F0
T_00F0
  JSR OUT
  JMP C_00F0
X_00F0
;714: }
  RTS
;717: void putop() {
PUTOP
;718: putmne(A);
  JSR PUTMNE
;719: out(' ');
  LDA #$20
  JSR OUT
;720: }
  RTS
;723: void emit() {
EMIT
;724: putmne(A);
  JSR PUTMNE
;725: outeol();
  JSR OUTEOL
;726: }
  RTS
;729: void putnam() {
PUTNAM
;730: point();
  JSR POINT
;731: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
  LDA #$02
  TAX
L_00F1
  TXA
  CMP #$08
  BCS F_00F1
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00F1
F_00F1
  JMP X_00F1
C_00F1
  INX
  JMP L_00F1
T_00F1
  JSR OUT
  JMP C_00F1
X_00F1
;732: }
  RTS
;735: void putsym() {
PUTSYM
;736: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;737: }
  RTS
;740: void onsym() {
ONSYM
;741: putop(A);
  JSR PUTOP
;742: putsym();
  JSR PUTSYM
;743: putwrt();
  JSR PUTWRT
;744: outeol();
  JSR OUTEOL
;745: }
  RTS
;748: void symlab() {
SYMLAB
;749: putsym();
  JSR PUTSYM
;750: reach = 1;
  LDA #$01
  STA REACH
;751: outeol();
  JSR OUTEOL
;752: }
  RTS
;755: void putequ() {
PUTEQU
;756: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;757: outs("  EQU ");
  LDY #>S_00F2
  LDX #<S_00F2
  JSR OUTS
;758: }
  RTS
;761: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;762: out('$');
  LDA #$24
  JSR OUT
;763: if (i) outhex(i);
  LDA I
  BEQ F_00F3
  LDA I
  JSR OUTHEX
F_00F3
;764: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;765: }
  RTS
;768: void hexlin() {
HEXLIN
;769: puthex();
  JSR PUTHEX
;770: outeol();
  JSR OUTEOL
;771: }
  RTS
;774: void room(datum) {
ROOM
  STA DATUM
;775: outs("  DS ");
  LDY #>S_00F4
  LDX #<S_00F4
  JSR OUTS
;776: datum++;
  INC DATUM
;777: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00F5
  LDA #$00
  JMP X_00F5
F_00F5
  LDA #$01
X_00F5
  STA I
;778: outdec(0, i, datum);
  LDA #$00
  LDY I
  LDX DATUM
  JSR OUTDEC
;779: outeol();
  JSR OUTEOL
;780: }
  RTS
;783: void putdc() {
PUTDC
;784: reach = 1;
  LDA #$01
  STA REACH
;785: outs("  DC ");
  LDY #>S_00F6
  LDX #<S_00F6
  JSR OUTS
;786: }
  RTS
;789: void unquot() {
UNQUOT
;790: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00F7
  LDA #$22
  JSR OUT
F_00F7
;791: inquot = 0;
  LDA #$00
  STA INQUOT
;792: }
  RTS
;796: char plain() {
PLAIN
;797: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00F8
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00F8
  LDA DATUM
  CMP #$22
  BEQ F_00F8
  CMP #$5C
  BEQ F_00F8
  CMP #$2A
  BEQ F_00F8
  LDA #$01
  RTS
F_00F8
;798: return 0;
  LDA #$00
  RTS
;799: }
;802: void dcbyte(datum) {
DCBYTE
  STA DATUM
;803: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_00F9
  JSR DCEND
F_00F9
;804: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00FA
  JSR PUTDC
  JMP X_00FA
F_00FA
;805: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00FB
  JSR PLAIN
  ORA #$00
  BNE F_00FB
T_00FB
;806: unquot();
  JSR UNQUOT
;807: out(',');
  LDA #$2C
  JSR OUT
;808: }
F_00FB
X_00FA
;809: dcfill++;
  INC DCFILL
;810: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00FC
;811: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00FD
  LDA #$22
  JSR OUT
F_00FD
;812: inquot = 1;
  LDA #$01
  STA INQUOT
;813: out(datum);
  LDA DATUM
  JSR OUT
;814: } else puthex(datum, 0);
  JMP X_00FC
F_00FC
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00FC
;815: }
  RTS
;818: void dcend() {
DCEND
;819: unquot();
  JSR UNQUOT
;820: outeol();
  JSR OUTEOL
;821: dcfill = 0;
  LDA #$00
  STA DCFILL
;822: }
  RTS
;826: zeropage char nextlo, nexthi;   // the walk's next entry
NEXTLO  EQU $B1
NEXTHI  EQU $B2
;827: char origin;                    // the number of the file of the entry in hand
;828: char fillo, filhi;              // the chain of source files
;832: char walk() {
WALK
;833: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_00FE
  LDA NEXTHI
  CMP ALTHI
  BNE F_00FE
  LDA #$00
  RTS
F_00FE
;834: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;835: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;836: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;837: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;838: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;839: step(#EMORE);
  LDA #$0B
  JSR STEP
;840: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_00FF
  LDA #$03
  JSR STEP
F_00FF
;841: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_0100
;842: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;843: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;844: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;845: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;846: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;847: step(4);
  LDA #$04
  JSR STEP
;848: }
F_0100
;849: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;850: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_0101
;851: step(nvalue);
  LDA NVALUE
  JSR STEP
;852: step(1);
  LDA #$01
  JSR STEP
;853: }
F_0101
;854: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;855: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;856: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;857: return 1;
  LDA #$01
  RTS
;858: }
;861: void enrol() {
ENROL
;862: name[0] = fileno;
  LDA FILENO
  STA NAME
;863: linklo = fillo;
  LDA FILLO
  STA LINKLO
;864: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;865: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;866: for (i = 0; i < 16; i++) append(innam[i]);
  LDA #$00
  STA I
L_0102
  LDA I
  CMP #$10
  BCC T_0102
  JMP X_0102
C_0102
  INC I
  JMP L_0102
T_0102
  LDX I
  LDA INNAM,X
  JSR APPEND
  JMP C_0102
X_0102
;867: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;868: fillo = newlo;
  LDA NEWLO
  STA FILLO
;869: filhi = newhi;
  LDA NEWHI
  STA FILHI
;870: }
  RTS
;873: void blame() {
BLAME
;874: for (X = 5; X:+; X--) name[X] = field(X + #ENAME);
  LDA #$05
  TAX
L_0103
  TXA
  BPL T_0103
  JMP X_0103
C_0103
  DEX
  JMP L_0103
T_0103
  STX R_0104
  TXA
  CLC
  ADC #$02
  JSR FIELD
  LDX R_0104
  STA NAME,X
  JMP C_0103
X_0103
;875: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;876: while (peek(#ENAME) <> origin) {
C_0105
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_0105
  JMP X_0105
T_0105
;877: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;878: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;879: ptrlo = i;
  LDA I
  STA PTRLO
;880: }
  JMP C_0105
X_0105
;881: for (X = 15; X:+; X--) msgnam[X] = peek(X + #EMORE);
  LDA #$0F
  TAX
L_0106
  TXA
  BPL T_0106
  JMP X_0106
C_0106
  DEX
  JMP L_0106
T_0106
  STX R_0107
  TXA
  CLC
  ADC #$0B
  JSR PEEK
  LDX R_0107
  STA MSGNAM,X
  JMP C_0106
X_0106
;882: place = #ATNAME;
  LDA #$03
  STA PLACE
;883: }
  RTS
;887: char donelo, donehi;  // the first entry that has not been laid out
;888: char padded;          // how many empty bytes end the program
;889: char ram;             // whether there is a rambase
;890: char baslo, bashi;    // that address
;891: char ramlo, ramhi;    // the next free one
;892: char ramend;          // whether that has gone past $FFFF
;893: char split;           // whether there is a writebase
;894: char wbaslo, wbashi;  // that address
;897: char inram(i) {
INRAM
  STA I
;898: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
  LDA I
  AND #$01
  CMP #$00
  BNE F_0108
  LDA I
  AND #$04
  CMP #$00
  BNE F_0108
  LDA I
  AND #$02
  BEQ F_0108
  LDA RAM
  RTS
F_0108
;899: return 0;
  LDA #$00
  RTS
;900: }
;903: char twofac() {
TWOFAC
;904: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_0109
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_0109
;905: }
  RTS
;908: void putwrt() {
PUTWRT
;909: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_010A
  JSR TWOFAC
  ORA #$00
  BNE F_010A
T_010A
  RTS
F_010A
;910: out('-');
  LDA #$2D
  JSR OUT
;911: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;912: out('+');
  LDA #$2B
  JSR OUT
;913: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;914: }
  RTS
;917: void rampas(i) {
RAMPAS
  STA I
;918: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;919: if (A >= i) return;
  CMP I
  BCC F_010B
  RTS
F_010B
;920: ramhi++;
  INC RAMHI
;921: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_010C
  INC RAMEND
F_010C
;922: }
  RTS
;925: void atram() {
ATRAM
;926: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_010D
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_010D
;927: putsym();
  JSR PUTSYM
;928: outs("  EQU ");
  LDY #>S_010E
  LDX #<S_010E
  JSR OUTS
;929: hexlin(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR HEXLIN
;930: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;931: if (ramend) {
  LDA RAMEND
  BEQ F_010F
;932: blame();
  JSR BLAME
;933: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;934: }
F_010F
;935: rampas(1);
  LDA #$01
  JSR RAMPAS
;936: }
  RTS
;939: void athere() {
ATHERE
;940: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_0110
  LDY #>S_0111
  LDX #<S_0111
  JSR OUTLN
F_0110
;941: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;942: symlab();
  JSR SYMLAB
;943: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;944: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_0112
;945: room(nvalue);
  LDA NVALUE
  JSR ROOM
;946: return;
  RTS
;947: }
F_0112
;948: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;949: do {
T_0113
;950: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;951: step(1);
  LDA #$01
  JSR STEP
;952: nvalue--;
  DEC NVALUE
;953: } while (nvalue <> $FF);
C_0113
  LDA NVALUE
  CMP #$FF
  BNE T_0113
X_0113
;954: dcend();
  JSR DCEND
;955: }
  RTS
;958: void layout() {
LAYOUT
;959: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;960: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;961: while (walk()) {
C_0114
  JSR WALK
  ORA #$00
  BNE T_0114
  JMP X_0114
T_0114
;962: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_0115
  JMP C_0114
F_0115
;963: outs(";#at ");
  LDY #>S_0116
  LDX #<S_0116
  JSR OUTS
;964: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;965: out(' ');
  LDA #$20
  JSR OUT
;966: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;967: outeol();
  JSR OUTEOL
;968: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_0117
  JSR ATRAM
  JMP X_0117
F_0117
  JSR ATHERE
X_0117
;969: }
  JMP C_0114
X_0114
;970: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;971: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;972: }
  RTS
;979: #define DEEPST 20   // this keeps the compiler's recursion within the 6502's stack
DEEPST  EQU $14
;982: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;984: char fkind[#DEEPST];                    // the frames, from 1: what each is,
;985: char ownlo[#DEEPST], ownhi[#DEEPST];    // its number or entry,
;986: char tstlo[#DEEPST], tsthi[#DEEPST];    // and the number of its latest test
;987: zeropage char level;                    // the innermost frame
LEVEL  EQU $B3
;988: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $B4
SERHI  EQU $B5
;989: char label = "L_0000";                  // the label that was spelled last
;990: const char hexits = "0123456789ABCDEF"; // the digits of its number
;993: void fresh() {
FRESH
;994: serlo++;
  INC SERLO
;995: if (!serlo) serhi++;
  LDA SERLO
  BNE F_0118
  INC SERHI
F_0118
;996: }
  RTS
;999: void retest() {
RETEST
;1000: fresh();
  JSR FRESH
;1001: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;1002: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;1003: }
  RTS
;1006: void begin(i) {
BEGIN
  STA I
;1007: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_0119
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_0119
;1008: level++;
  INC LEVEL
;1009: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;1010: noflow();
  JSR NOFLOW
;1011: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_011A
;1012: retest();
  JSR RETEST
;1013: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1014: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1015: } else {
  JMP X_011A
F_011A
;1016: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1017: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1018: }
X_011A
;1019: }
  RTS
;1022: void recall() {
RECALL
;1023: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;1024: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;1025: }
  RTS
;1028: void digits(i) {
DIGITS
  STA I
;1029: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;1030: X = A;
  TAX
;1031: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1032: Y++;
  INY
;1033: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;1034: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1035: }
  RTS
;1038: void spell() {
SPELL
;1039: label[0] = A;
  STA LABEL
;1040: select (A) {
;1041: case 'T', 'F':
  CMP #$54
  BEQ T_011C
  CMP #$46
  BEQ T_011C
  JMP F_011C
T_011C
;1042: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_011B
F_011C
;1043: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_011D
  CMP #$43
  BEQ T_011D
  CMP #$4C
  BEQ T_011D
  JMP F_011D
T_011D
;1044: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_011B
F_011D
;1045: default:
;1046: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1047: }
X_011B
;1048: pop i;
  PLA
  STA I
;1049: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1050: pop i;
  PLA
  STA I
;1051: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1052: }
  RTS
;1055: void loose(i) {
LOOSE
  STA I
;1056: fresh();
  JSR FRESH
;1057: spell(i);
  LDA I
  JSR SPELL
;1058: }
  RTS
;1061: void onlab() {
ONLAB
;1062: putop(A);
  JSR PUTOP
;1063: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1064: }
  RTS
;1067: void branch(mnem) {
BRANCH
  STA MNEM
;1068: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1069: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1070: depart();
  JSR DEPART
;1071: }
  RTS
;1074: void jump(i) {
JUMP
  STA I
;1075: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_011E
  LDA #$28
  LDY I
  JSR BRANCH
F_011E
;1076: }
  RTS
;1079: void define() {
DEFINE
;1080: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1081: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1082: arrive();
  JSR ARRIVE
;1083: reach = 1;
  LDA #$01
  STA REACH
;1084: }
  RTS
;1087: char around(i) {
AROUND
  STA I
;1088: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_011F
  TXA
  BEQ F_011F
  LDA FKIND,X
  CMP I
  BCC T_011F
F_011F
  JMP X_011F
C_011F
  DEX
  JMP L_011F
T_011F
  JMP C_011F
X_011F
;1089: return X;
  TXA
  RTS
;1090: }
;1093: void beglab() {
BEGLAB
;1094: begin(A);
  JSR BEGIN
;1095: advanc();
  JSR ADVANC
;1096: }
  RTS
;1099: void endlab() {
ENDLAB
;1100: define('X');
  LDA #$58
  JSR DEFINE
;1101: level--;
  DEC LEVEL
;1102: }
  RTS
;1113: #define LOSTA  $10   // A is lost
LOSTA  EQU $10
;1114: #define LOSTX  $20   // X is lost
LOSTX  EQU $20
;1115: #define ALLOFA $11   // A is watched, or lost
ALLOFA  EQU $11
;1117: zeropage char regs;     // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $B6
;1118: char reads;             // the lost bits of those read since the head of a loop began
;1119: char atfork[#DEEPST];   // for each frame: regs at its latest branch,
;1120: char atexit[#DEEPST];   // regs on the ways to its exit,
;1121: char needs[#DEEPST];    // and a loop's reads
;1124: const char watchs = {0, $01, $02, $04};
;1125: const char losts = {0, #LOSTA, #LOSTX, $40};
;1128: void unset() {
UNSET
;1129: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1130: }
  RTS
;1133: void given() {
GIVEN
;1134: X = A;
  TAX
;1135: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1136: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1137: }
  RTS
;1140: void spoil() {
SPOIL
;1141: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_0120
  LDA #$11
  JSR UNSET
F_0120
;1142: if (mnem < #OTAX or mnem > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_0121
  LDA MNEM
  CMP #$21
  BCC F_0121
  BEQ F_0121
T_0121
  RTS
F_0121
;1143: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_0122
  LDA #$01
  JMP X_0122
F_0122
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_0122
  TAX
;1144: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_0123
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_0123
;1145: }
  RTS
;1148: void resta() {
RESTA
;1149: emit(#OPLA);
  LDA #$21
  JSR EMIT
;1150: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1151: }
  RTS
;1154: void rname() {
RNAME
;1155: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
  CMP #$01
  BNE F_0124
  LDA #$41
  JMP X_0124
F_0124
  SEC
  SBC #$02
  CLC
  ADC #$58
X_0124
  STA NAME
;1156: name[1] = 0;
  LDA #$00
  STA NAME+1
;1157: }
  RTS
;1160: void isread(i) {
ISREAD
  STA I
;1161: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_0125
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_0125
;1162: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_0126
;1163: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_0127
  LDA #$11
  JSR UNSET
F_0127
;1164: return;
  RTS
;1165: }
F_0126
;1166: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1167: rname(i);
  LDA I
  JSR RNAME
;1168: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1169: }
  RTS
;1172: void noflow() {
NOFLOW
;1173: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1174: atexit[X] = A;
  STA ATEXIT,X
;1175: }
  RTS
;1178: void depart() {
DEPART
;1179: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_0128
  RTS
F_0128
;1180: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_0129
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_0129
F_0129
;1181: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_012A
  CMP #$43
  BNE F_012A
T_012A
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_012A
X_0129
;1182: }
  RTS
;1185: void arrive() {
ARRIVE
;1186: if (!reach) regs = 0;
  LDA REACH
  BNE F_012B
  LDA #$00
  STA REGS
F_012B
;1187: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_012C
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_012C
F_012C
;1188: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_012D
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_012D
X_012C
;1189: }
  RTS
;1192: void cycled() {
CYCLED
;1193: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_012E
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_012E
;1194: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_012F
  LDA #$02
  JSR RNAME
  JMP X_012F
F_012F
  LDA #$03
  JSR RNAME
X_012F
;1195: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1196: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1197: }
F_012E
;1198: }
  RTS
;1203: void review() {
REVIEW
;1204: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1205: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1206: while (walk()) {
C_0130
  JSR WALK
  ORA #$00
  BNE T_0130
  JMP X_0130
T_0130
;1207: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_0131
  LDA NFLAGS
  AND #$20
  BEQ F_0131
T_0131
  JMP C_0130
F_0131
;1208: blame();
  JSR BLAME
;1209: if (sifted()) continue;
  JSR SIFTED
  ORA #$00
  BEQ F_0132
  JMP C_0130
F_0132
;1210: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_0133
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_0133
F_0133
;1211: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_0133
;1212: }
  JMP C_0130
X_0130
;1213: }
  RTS
;1221: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $B7
OPHI  EQU $B8
;1222: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $B9
;1223: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $BA
;1224: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $BB
;1225: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $BC
;1226: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $BD
IDXHI  EQU $BE
;1227: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $BF
;1228: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1230: char stowed[71];              // operands that wait: three targets, four arrays and a half
;1231: zeropage char shelf;          // how many bytes of it are taken
SHELF  EQU $C0
;1232: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $C1
;1233: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $C2
SAVHI  EQU $C3
;1236: void setlit(opval) {
SETLIT
  STA OPVAL
;1237: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1238: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1239: }
  RTS
;1242: void setvar() {
SETVAR
;1243: setlit(A);
  JSR SETLIT
;1244: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1245: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1246: opkind = kind;
  LDA KIND
  STA OPKIND
;1247: }
  RTS
;1250: void stow() {
STOW
;1251: Y = shelf;
  LDA SHELF
  TAY
;1252: for (X = 0; X < 9; X++) {
  LDA #$00
  TAX
L_0134
  TXA
  CMP #$09
  BCC T_0134
  JMP X_0134
C_0134
  INX
  JMP L_0134
T_0134
;1253: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1254: Y++;
  INY
;1255: }
  JMP C_0134
X_0134
;1256: shelf = Y;
  TYA
  STA SHELF
;1257: }
  RTS
;1260: void unstow() {
UNSTOW
;1261: Y = shelf;
  LDA SHELF
  TAY
;1262: for (X = 8; X:+; X--) {
  LDA #$08
  TAX
L_0135
  TXA
  BPL T_0135
  JMP X_0135
C_0135
  DEX
  JMP L_0135
T_0135
;1263: Y--;
  DEY
;1264: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1265: }
  JMP C_0135
X_0135
;1266: shelf = Y;
  TYA
  STA SHELF
;1267: }
  RTS
;1270: char iswide() {
ISWIDE
;1271: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_0136
  LDA #$01
  RTS
F_0136
;1272: return 0;
  LDA #$00
  RTS
;1273: }
;1276: void pick(i) {
PICK
  STA I
;1277: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0137
;1278: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_0138
  INC OPVAL
F_0138
;1279: } else if (ophi) opform = i;
  JMP X_0137
F_0137
  LDA OPHI
  BEQ F_0139
  LDA I
  STA OPFORM
  JMP X_0137
F_0139
;1280: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_013A
  LDA OPLO
  STA OPVAL
F_013A
X_0137
;1281: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1282: }
  RTS
;1285: void putref(datum) {
PUTREF
  STA DATUM
;1286: if (!Y) {
  TYA
  BNE F_013B
;1287: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1288: return;
  RTS
;1289: }
F_013B
;1290: putnam();
  JSR PUTNAM
;1291: if (!datum) return;
  LDA DATUM
  BNE F_013C
  RTS
F_013C
;1292: out('+');
  LDA #$2B
  JSR OUT
;1293: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1294: }
  RTS
;1297: void putopd() {
PUTOPD
;1298: if (opform and opform <> '(') out(opform);
  LDA OPFORM
  BEQ F_013D
  LDA OPFORM
  CMP #$28
  BEQ F_013D
  LDA OPFORM
  JSR OUT
F_013D
;1299: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_013E
  LDA OPFORM
  BEQ F_013E
  LDA OPVAL
  BEQ F_013E
T_013E
;1300: out('(');
  LDA #$28
  JSR OUT
;1301: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1302: out(')');
  LDA #$29
  JSR OUT
;1303: } else putref(opval, ophi, oplo);
  JMP X_013E
F_013E
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_013E
;1304: }
  RTS
;1307: void puthlf(i) {
PUTHLF
  STA I
;1308: stow();
  JSR STOW
;1309: pick(i);
  LDA I
  JSR PICK
;1310: putopd();
  JSR PUTOPD
;1311: unstow();
  JSR UNSTOW
;1312: }
  RTS
;1315: char idxreg() {
IDXREG
;1316: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_013F
  LDA #$03
  RTS
F_013F
;1317: return #KX;
  LDA #$02
  RTS
;1318: }
;1321: void toidx() {
TOIDX
;1322: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0140
  JSR SAVE
F_0140
;1323: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1324: emit(opidx - #KX + #OTAX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;1325: }
  RTS
;1328: void index() {
INDEX
;1329: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_0141
  JMP TOIDX
F_0141
;1330: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_0142
  RTS
F_0142
;1331: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0143
  JSR SAVE
F_0143
;1332: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1333: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1334: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_0144
  LDA #$23
  JSR OUT
F_0144
;1335: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1336: outeol();
  JSR OUTEOL
;1337: }
  RTS
;1340: void apply() {
APPLY
;1341: push A;
  PHA
;1342: index();
  JSR INDEX
;1343: pop mnem;
  PLA
  STA MNEM
;1344: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1345: if (!ophi or opform = '<' or opform = '>') out('#');
  LDA OPHI
  BEQ T_0145
  LDA OPFORM
  CMP #$3C
  BEQ T_0145
  LDA OPFORM
  CMP #$3E
  BNE F_0145
T_0145
  LDA #$23
  JSR OUT
F_0145
;1346: putopd();
  JSR PUTOPD
;1347: putwrt();
  JSR PUTWRT
;1348: if (opidx) {
  LDA OPIDX
  BEQ F_0146
;1349: out(',');
  LDA #$2C
  JSR OUT
;1350: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1351: }
F_0146
;1352: outeol();
  JSR OUTEOL
;1353: }
  RTS
;1356: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1357: stow();
  JSR STOW
;1358: pick(i);
  LDA I
  JSR PICK
;1359: apply(mnem);
  LDA MNEM
  JSR APPLY
;1360: unstow();
  JSR UNSTOW
;1361: }
  RTS
;1364: char byy() {
BYY
;1365: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_0147
  LDA OPFORM
  CMP #$28
  BNE F_0147
T_0147
  LDA #$01
  RTS
F_0147
;1366: return 0;
  LDA #$00
  RTS
;1367: }
;1370: void unnamd() {
UNNAMD
;1371: loose(A);
  JSR LOOSE
;1372: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1373: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1374: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1375: }
  RTS
;1378: void stash() {
STASH
;1379: push A;
  PHA
;1380: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1381: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1382: pop i;
  PLA
  STA I
;1383: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1384: }
  RTS
;1387: void hold() {
HOLD
;1388: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_0148
  LDA #$00
  JMP X_0148
F_0148
  LDA OPIDX
X_0148
  STA HELD
;1389: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0149
  JSR SAVE
F_0149
;1390: }
  RTS
;1393: void save() {
SAVE
;1394: if (!held) return;
  LDA HELD
  BNE F_014A
  RTS
F_014A
;1395: stash(held);
  LDA HELD
  JSR STASH
;1396: savlo = symlo;
  LDA SYMLO
  STA SAVLO
;1397: savhi = symhi;
  LDA SYMHI
  STA SAVHI
;1398: held = 0;
  LDA #$00
  STA HELD
;1399: }
  RTS
;1402: void unhold() {
UNHOLD
;1403: held = 0;
  LDA #$00
  STA HELD
;1404: if (!savhi) return;
  LDA SAVHI
  BNE F_014B
  RTS
F_014B
;1405: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1406: idxlo = savlo;
  LDA SAVLO
  STA IDXLO
;1407: idxhi = savhi;
  LDA SAVHI
  STA IDXHI
;1408: idxval = 0;
  LDA #$00
  STA IDXVAL
;1409: savhi = A;
  STA SAVHI
;1410: }
  RTS
;1413: void store() {
STORE
;1414: push opidx;
  LDA OPIDX
  PHA
;1415: unhold();
  JSR UNHOLD
;1416: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1417: pop i;
  PLA
  STA I
;1418: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_014C
  LDA #$20
  JSR UNSET
F_014C
;1419: }
  RTS
;1423: zeropage char live;   // whether A holds a value that such code must keep
LIVE  EQU $C4
;1424: char nested;          // how many subscripts are open
;1427: char litral() {
LITRAL
;1428: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_014D
;1429: getnam();
  JSR GETNAM
;1430: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_014E
  JSR FAILN
  DC "~ is not a constant",$00
F_014E
;1431: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;1432: }
F_014D
;1433: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_014F
  JMP SIZEOF
F_014F
;1434: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_0150
  JMP IDXOF
F_0150
;1435: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0151
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_0151
;1436: nowide();
  JSR NOWIDE
;1437: push numlo;
  LDA NUMLO
  PHA
;1438: advanc();
  JSR ADVANC
;1439: pop .;
  PLA
;1440: }
  RTS
;1443: char atwide() {
ATWIDE
;1444: if (token = '&' or token = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_0152
  LDA TOKEN
  CMP #$22
  BNE F_0152
T_0152
  LDA #$01
  RTS
F_0152
;1445: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_0153
  LDA NUMHI
  RTS
F_0153
;1446: return 0;
  LDA #$00
  RTS
;1447: }
;1450: void nowide() {
NOWIDE
;1451: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_0154
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_0154
;1452: }
  RTS
;1455: void narrow() {
NARROW
;1456: select (opkind) {
  LDA OPKIND
;1457: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_0156
  JMP F_0156
T_0156
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_0155
F_0156
;1458: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0157
  JMP F_0157
T_0157
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_0155
F_0157
;1459: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0158
  JMP F_0158
T_0158
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_0155
F_0158
;1460: default:
;1461: }
X_0155
;1462: }
  RTS
;1465: void factor() {
FACTOR
;1466: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0159
  JMP WIDE
F_0159
;1467: select (token) {
  LDA TOKEN
;1468: case #TNAME:
  CMP #$61
  BEQ T_015B
  JMP F_015B
T_015B
;1469: getnam();
  JSR GETNAM
;1470: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_015C
  JMP VARBLE
F_015C
;1471: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_015A
F_015B
;1472: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_015D
  CMP #$23
  BEQ T_015D
  CMP #$40
  BEQ T_015D
  CMP #$3F
  BEQ T_015D
  JMP F_015D
T_015D
  JSR LITRAL
  JSR SETLIT
  JMP X_015A
F_015D
;1473: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_015E
  CMP #$02
  BEQ T_015E
  CMP #$03
  BEQ T_015E
  JMP F_015E
T_015E
;1474: isread(token);
  LDA TOKEN
  JSR ISREAD
;1475: setlit(token);
  LDA TOKEN
  JSR SETLIT
;1476: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1477: advanc();
  JSR ADVANC
  JMP X_015A
F_015E
;1478: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_015F
  CMP #$3E
  BEQ T_015F
  JMP F_015F
T_015F
  JMP BYTEOF
F_015F
;1479: case '*': goto deref;
  CMP #$2A
  BEQ T_0160
  JMP F_0160
T_0160
  JMP DEREF
F_0160
;1480: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1481: }
X_015A
;1482: }
  RTS
;1485: void term() {
TERM
;1486: nowide();
  JSR NOWIDE
;1487: live = 1;
  LDA #$01
  STA LIVE
;1488: factor();
  JSR FACTOR
;1489: goto asterm;
  JMP ASTERM
;1490: }
;1494: void asterm() {
ASTERM
;1495: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_0161
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_0161
;1496: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_0162
  JMP NARROW
F_0162
;1497: stash(opval);
  LDA OPVAL
  JSR STASH
;1498: setvar(0);
  LDA #$00
  JSR SETVAR
;1499: }
  RTS
;1502: void varble() {
VARBLE
;1503: path();
  JSR PATH
;1504: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0163
  RTS
F_0163
;1505: if (opkind = #SIMPLE or opkind = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_0164
  LDA OPKIND
  CMP #$03
  BNE F_0164
T_0164
  JSR FAILN
  DC "~ is not an array",$00
F_0164
;1506: goto subscr;
  JMP SUBSCR
;1507: }
;1510: void deref() {
DEREF
;1511: advanc();
  JSR ADVANC
;1512: getnam();
  JSR GETNAM
;1513: needvr();
  JSR NEEDVR
;1514: if (kind <> #INTEGR or field(#EFLAGS) & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_0165
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_0165
T_0165
;1515: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1516: }
F_0165
;1517: setvar(0);
  LDA #$00
  JSR SETVAR
;1518: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1519: opform = '(';
  LDA #$28
  STA OPFORM
;1520: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1521: idxhi = 0;
  LDA #$00
  STA IDXHI
;1522: idxval = A;
  STA IDXVAL
;1523: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_0166
  JSR SUBSCR
F_0166
;1524: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0167
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0167
;1525: }
  RTS
;1528: void subscr() {
SUBSCR
;1529: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0168
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0168
;1530: nested++;
  INC NESTED
;1531: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1532: stow();
  JSR STOW
;1533: advanc();
  JSR ADVANC
;1534: push live;
  LDA LIVE
  PHA
;1535: first();
  JSR FIRST
;1536: pop live;
  PLA
  STA LIVE
;1537: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_0169
  LDA OPKIND
  CMP #$07
  BEQ T_0169
  LDA OPIDX
  ORA OPFORM
  BEQ F_0169
T_0169
  JSR RECKON
  JMP X_0169
F_0169
  JSR LONE
X_0169
;1538: nested--;
  DEC NESTED
;1539: expect(']');
  LDA #$5D
  JSR EXPECT
;1540: }
  RTS
;1543: void lone() {
LONE
;1544: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1545: unstow();
  JSR UNSTOW
;1546: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1547: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_016A
  LDA IDXVAL
  STA OPIDX
  JMP X_016A
F_016A
;1548: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_016B
  LDA #$61
  STA OPIDX
  JMP X_016A
F_016B
;1549: else {
;1550: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1551: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_016C
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_016C
;1552: }
X_016A
;1553: }
  RTS
;1556: void reckon() {
RECKON
;1557: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_016D
  LDA #$25
  JSR EMIT
F_016D
;1558: push live;
  LDA LIVE
  PHA
;1559: load();
  JSR LOAD
;1560: rest();
  JSR REST
;1561: unstow();
  JSR UNSTOW
;1562: toidx();
  JSR TOIDX
;1563: pop live;
  PLA
  STA LIVE
;1564: if (live) resta();
  LDA LIVE
  BEQ F_016E
  JSR RESTA
F_016E
;1565: }
  RTS
;1568: void target() {
TARGET
;1569: needrw();
  JSR NEEDRW
;1570: live = 1;
  LDA #$01
  STA LIVE
;1571: goto varble;
  JMP VARBLE
;1572: }
;1575: void dest() {
DEST
;1576: live = 1;
  LDA #$01
  STA LIVE
;1577: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_016F
  JMP DEREF
F_016F
;1578: getnam();
  JSR GETNAM
;1579: goto target;
  JMP TARGET
;1580: }
;1583: void byteof() {
BYTEOF
;1584: push token;
  LDA TOKEN
  PHA
;1585: advanc();
  JSR ADVANC
;1586: wide();
  JSR WIDE
;1587: pop i;
  PLA
  STA I
;1588: pick(i);
  LDA I
  JSR PICK
;1589: }
  RTS
;1592: void wide() {
WIDE
;1593: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0170
;1594: getnam();
  JSR GETNAM
;1595: goto widevr;
  JMP WIDEVR
;1596: }
F_0170
;1597: if (token = '&' or token = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_0171
  LDA TOKEN
  CMP #$22
  BNE F_0171
T_0171
  JSR ADDRSS
  JMP X_0171
F_0171
  JSR DOUBLE
X_0171
;1598: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;1599: }
  RTS
;1602: void widevr() {
WIDEVR
;1603: path();
  JSR PATH
;1604: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_0172
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_0172
;1605: }
  RTS
;1608: void addrss() {
ADDRSS
;1609: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_0173
;1610: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1611: addtxt();
  JSR ADDTXT
;1612: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;1613: setvar(0);
  LDA #$00
  JSR SETVAR
;1614: goto advanc;
  JMP ADVANC
;1615: }
F_0173
;1616: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0174
  JMP GETADR
F_0174
;1617: getnam();
  JSR GETNAM
;1618: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_0175
  JSR NOTVAR
F_0175
;1619: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_0176
  LDA #$00
  JSR SETVAR
  JMP X_0176
F_0176
  JSR PATH
X_0176
;1620: }
  RTS
;1623: void double() {
DOUBLE
;1624: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0177
  JMP GETADR
F_0177
;1625: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;1626: }
  RTS
;1629: void getadr() {
GETADR
;1630: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0178
  JSR FAIL
  DC "expected an address",$00
F_0178
;1631: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;1632: oplo = numhi;
  LDA NUMHI
  STA OPLO
;1633: advanc();
  JSR ADVANC
;1634: }
  RTS
;1638: char nkind;             // the kind of the variable or member in hand
;1639: char type;              // the kind of the variables being declared
;1640: char tysize;            // their size less one
;1641: char tylo, tyhi;        // and, if they are structs, the chain of their members
;1642: char taglo, taghi;      // the chain of struct types
;1643: char tagnam[5];         // the name of the one being defined
;1644: char mbrlo, mbrhi;      // its members so far
;1645: char mbrend;            // the offset of their last byte
;1648: void gettyp() {
GETTYP
;1649: tysize = 0;
  LDA #$00
  STA TYSIZE
;1650: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_0179
  LDA #$01
  STA TYPE
  JMP X_0179
F_0179
;1651: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_017A
;1652: type = #INTEGR;
  LDA #$03
  STA TYPE
;1653: tysize++;
  INC TYSIZE
;1654: } else if (accept(#KSTRCT)) {
  JMP X_0179
F_017A
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_017B
;1655: type = #RECORD;
  LDA #$05
  STA TYPE
;1656: getnam();
  JSR GETNAM
;1657: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;1658: } else { fail(); inline "expected a type"; }
  JMP X_0179
F_017B
  JSR FAIL
  DC "expected a type",$00
X_0179
;1659: }
  RTS
;1662: void oftag() {
OFTAG
;1663: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_017C
  RTS
F_017C
;1664: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_017D
  JSR FAILN
  DC "there is no struct ~",$00
F_017D
;1665: tysize = field(#EVALUE);
  LDA #$0A
  JSR FIELD
  STA TYSIZE
;1666: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;1667: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;1668: }
  RTS
;1673: void shape(nkind) {
SHAPE
  STA NKIND
;1674: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;1675: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_017E
  RTS
F_017E
;1676: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_017F
  JSR FAIL
  DC "only char can make an array",$00
F_017F
;1677: advanc();
  JSR ADVANC
;1678: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_0180
  LDA TOKEN
  CMP #$5D
  BNE F_0180
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_0180
F_0180
  JSR LITRAL
  STA NVALUE
X_0180
;1679: expect(']');
  LDA #$5D
  JSR EXPECT
;1680: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;1681: }
  RTS
;1684: void retype(i) {
RETYPE
  STA I
;1685: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;1686: grow(tylo);
  LDA TYLO
  JSR GROW
;1687: grow(tyhi);
  LDA TYHI
  JSR GROW
;1688: grow(i);
  LDA I
  JSR GROW
;1689: }
  RTS
;1693: void defstc() {
DEFSTC
;1694: unique();
  JSR UNIQUE
;1695: for (X = 5; X:+; X--) tagnam[X] = name[X];
  LDA #$05
  TAX
L_0181
  TXA
  BPL T_0181
  JMP X_0181
C_0181
  DEX
  JMP L_0181
T_0181
  LDA NAME,X
  STA TAGNAM,X
  JMP C_0181
X_0181
;1696: mbrhi = 0;
  LDA #$00
  STA MBRHI
;1697: advanc();
  JSR ADVANC
;1698: do {
T_0182
;1699: gettyp();
  JSR GETTYP
;1700: oftag();
  JSR OFTAG
;1701: do defmbr(); while (accept(','));
T_0183
  JSR DEFMBR
C_0183
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0183
X_0183
;1702: expect(';');
  LDA #$3B
  JSR EXPECT
;1703: } while (!accept('}'));
C_0182
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_0182
X_0182
;1704: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;1705: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;1706: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;1707: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;1708: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;1709: retype(0);
  LDA #$00
  JSR RETYPE
;1710: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;1711: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;1712: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;1713: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;1714: expect(';');
  LDA #$3B
  JSR EXPECT
;1715: }
  RTS
;1718: void defmbr() {
DEFMBR
;1719: anynam();
  JSR ANYNAM
;1720: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;1721: unique();
  JSR UNIQUE
;1722: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1723: shape(type);
  LDA TYPE
  JSR SHAPE
;1724: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_0184
  LDA MBREND
  CLC
  ADC #$01
  JMP X_0184
F_0184
  LDA #$00
X_0184
  STA MBREND
;1725: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_0185
  LDA MBREND
  BNE F_0185
  JSR BIGSTC
F_0185
;1726: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;1727: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;1728: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_0186
  JSR BIGSTC
F_0186
;1729: settle(nkind);
  LDA NKIND
  JSR SETTLE
;1730: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;1731: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;1732: }
  RTS
;1735: void bigstc() {
BIGSTC
;1736: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;1737: }
  RTS
;1741: void path() {
PATH
;1742: needvr();
  JSR NEEDVR
;1743: setvar(0);
  LDA #$00
  JSR SETVAR
;1744: while (opkind = #RECORD and accept('.')) {
C_0187
  LDA OPKIND
  CMP #$05
  BNE F_0187
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_0187
F_0187
  JMP X_0187
T_0187
;1745: anynam();
  JSR ANYNAM
;1746: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;1747: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;1748: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;1749: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_0188
  JSR FAILN
  DC "the struct has no member ~",$00
F_0188
;1750: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;1751: opkind = kind;
  LDA KIND
  STA OPKIND
;1752: }
  JMP C_0187
X_0187
;1753: }
  RTS
;1756: char sizeof() {
SIZEOF
;1757: advanc();
  JSR ADVANC
;1758: getnam();
  JSR GETNAM
;1759: path();
  JSR PATH
;1760: if (field(#EFLAGS) & #FILLED = 0 and peek(#EFLAGS) & #TEXTS) {
  LDA #$09
  JSR FIELD
  AND #$04
  CMP #$00
  BNE F_0189
  LDA #$09
  JSR PEEK
  AND #$08
  BEQ F_0189
;1761: failn(); inline "the size of ~ is not declared";
  JSR FAILN
  DC "the size of ~ is not declared",$00
;1762: }
F_0189
;1763: if (peek(#EVALUE) + 1) return;
  LDA #$0A
  JSR PEEK
  CLC
  ADC #$01
  BEQ F_018A
  RTS
F_018A
;1764: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;1765: }
  RTS
;1768: char idxof() {
IDXOF
;1769: advanc();
  JSR ADVANC
;1770: getnam();
  JSR GETNAM
;1771: path();
  JSR PATH
;1772: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_018B
  LDA SYMHI
  CMP OPHI
  BNE F_018B
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_018B
;1773: return opval;
  LDA OPVAL
  RTS
;1774: }
;1777: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $C5
;1780: const char infixs = "+-&|!^";
;1781: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1784: char infix() {
INFIX
;1785: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_018C
  LDA INFIXS,X
  BNE T_018C
  JMP X_018C
C_018C
  INX
  JMP L_018C
T_018C
;1786: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_018D
  LDA INFIXO,X
  RTS
F_018D
;1787: }
  JMP C_018C
X_018C
;1788: return 0;
  LDA #$00
  RTS
;1789: }
;1792: void onterm() {
ONTERM
;1793: push A;
  PHA
;1794: advanc();
  JSR ADVANC
;1795: term();
  JSR TERM
;1796: pop i;
  PLA
  STA I
;1797: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_018E
  CLC
  ADC #$23
  JSR EMIT
F_018E
;1798: apply(i);
  LDA I
  JSR APPLY
;1799: }
  RTS
;1802: void expr() {
EXPR
;1803: live = 0;
  LDA #$00
  STA LIVE
;1804: first();
  JSR FIRST
;1805: load();
  JSR LOAD
;1806: goto rest;
  JMP REST
;1807: }
;1810: void first() {
FIRST
;1811: nowide();
  JSR NOWIDE
;1812: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_018F
  LDA #$00
  JSR SETLIT
  JMP X_018F
F_018F
  JSR FACTOR
X_018F
;1813: goto narrow;
  JMP NARROW
;1814: }
;1817: void load() {
LOAD
;1818: if (opkind = #CODE) goto call;
  LDA OPKIND
  CMP #$07
  BNE F_0190
  JMP CALL
F_0190
;1819: nz = 1;
  LDA #$01
  STA NZ
;1820: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_0191
  LDA #$1B
  JSR APPLY
  JMP X_0191
F_0191
;1821: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_0192
  LDA #$00
  STA NZ
  JMP X_0191
F_0192
;1822: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_0191
;1823: }
  RTS
;1826: void rest() {
REST
;1827: while (infix()) {
C_0193
  JSR INFIX
  ORA #$00
  BNE T_0193
  JMP X_0193
T_0193
;1828: onterm(A);
  JSR ONTERM
;1829: nz = 1;
  LDA #$01
  STA NZ
;1830: }
  JMP C_0193
X_0193
;1831: }
  RTS
;1834: char anyval() {
ANYVAL
;1835: live = 0;
  LDA #$00
  STA LIVE
;1836: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_0194
  LDA #$00
  JSR SETLIT
  JMP X_0194
F_0194
  JSR FACTOR
X_0194
;1837: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_0195
  RTS
F_0195
;1838: load();
  JSR LOAD
;1839: rest();
  JSR REST
;1840: return 0;
  LDA #$00
  RTS
;1841: }
;1844: void call() {
CALL
;1845: needfn();
  JSR NEEDFN
;1846: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;1847: save();
  JSR SAVE
;1848: advanc();
  JSR ADVANC
;1849: if (token <> ')') args();
  LDA TOKEN
  CMP #$29
  BEQ F_0196
  JSR ARGS
F_0196
;1850: expect(')');
  LDA #$29
  JSR EXPECT
;1851: recall();
  JSR RECALL
;1852: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1853: level--;
  DEC LEVEL
;1854: nz = 0;
  LDA #$00
  STA NZ
;1855: }
  RTS
;1858: char gap() {
GAP
;1859: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_0197
  JSR DIGIT
  CMP #$24
  BNE F_0197
  LDA #$2A
  JSR ACCEPT
  RTS
F_0197
;1860: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;1861: }
;1864: void args() {
ARGS
;1865: if (!gap() and anyval()) goto loadyx;
  JSR GAP
  ORA #$00
  BNE F_0198
  JSR ANYVAL
  ORA #$00
  BEQ F_0198
  JMP LOADYX
F_0198
;1866: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0199
  RTS
F_0199
;1867: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_019A
;1868: live = 1;
  LDA #$01
  STA LIVE
;1869: factor();
  JSR FACTOR
;1870: if (iswide()) goto loadyx;
  JSR ISWIDE
  ORA #$00
  BEQ F_019B
  JMP LOADYX
F_019B
;1871: loady();
  JSR LOADY
;1872: }
F_019A
;1873: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_019C
  RTS
F_019C
;1874: nowide();
  JSR NOWIDE
;1875: factor();
  JSR FACTOR
;1876: if (opkind = #REGSTR and opval = #KX) return;
  LDA OPKIND
  CMP #$08
  BNE F_019D
  LDA OPVAL
  CMP #$02
  BNE F_019D
  RTS
F_019D
;1877: asterm();
  JSR ASTERM
;1878: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_019E
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_019E
;1879: apply(#OLDX);
  LDA #$17
  JSR APPLY
;1880: }
  RTS
;1883: void loady() {
LOADY
;1884: if (opkind = #REGSTR and opval = #KY) return;
  LDA OPKIND
  CMP #$08
  BNE F_019F
  LDA OPVAL
  CMP #$03
  BNE F_019F
  RTS
F_019F
;1885: asterm();
  JSR ASTERM
;1886: if (byy()) {
  JSR BYY
  ORA #$00
  BEQ F_01A0
;1887: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1888: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1889: emit(#OTAY);
  LDA #$16
  JSR EMIT
;1890: resta();
  JSR RESTA
;1891: } else apply(#OLDY);
  JMP X_01A0
F_01A0
  LDA #$18
  JSR APPLY
X_01A0
;1892: }
  RTS
;1895: void loadyx() {
LOADYX
;1896: half(#OLDY, '>');
  LDA #$18
  LDY #$3E
  JSR HALF
;1897: half(#OLDX, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;1898: }
  RTS
;1903: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $C6
;1904: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $C7
;1905: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $C8
;1906: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $C9
;1907: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $CA
;1910: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;1911: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;1916: void cond(away) {
COND
  STA AWAY
;1917: joins = 0;
  LDA #$00
  STA JOINS
;1918: test();
  JSR TEST
;1919: while (token = #KAND or token = #KOR) {
C_01A1
  LDA TOKEN
  CMP #$04
  BEQ T_01A1
  LDA TOKEN
  CMP #$05
  BEQ T_01A1
  JMP X_01A1
T_01A1
;1920: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_01A2
  LDA #$54
  JMP X_01A2
F_01A2
  LDA #$46
X_01A2
  STA WAY
;1921: decide(way);
  LDA WAY
  JSR DECIDE
;1922: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_01A3
  LDA WAY
  STA JOINS
F_01A3
;1923: advanc();
  JSR ADVANC
;1924: test();
  JSR TEST
;1925: }
  JMP C_01A1
X_01A1
;1926: decide(away);
  LDA AWAY
  JSR DECIDE
;1927: if (joins) define(joins);
  LDA JOINS
  BEQ F_01A4
  LDA JOINS
  JSR DEFINE
F_01A4
;1928: }
  RTS
;1931: void test() {
TEST
;1932: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;1933: expr();
  JSR EXPR
;1934: for (X = 0; compar[X]; X++) {
  LDA #$00
  TAX
L_01A5
  LDA COMPAR,X
  BNE T_01A5
  JMP X_01A5
C_01A5
  INX
  JMP L_01A5
T_01A5
;1935: if (A = token) {
  CMP TOKEN
  BNE F_01A6
;1936: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1937: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;1938: return;
  RTS
;1939: }
F_01A6
;1940: }
  JMP C_01A5
X_01A5
;1941: if (!nz) {
  LDA NZ
  BNE F_01A7
;1942: setlit(0);
  LDA #$00
  JSR SETLIT
;1943: apply(#OORA);
  LDA #$1F
  JSR APPLY
;1944: }
F_01A7
;1945: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_01A8
  LDA #$01
  STA TRUTH
  JMP X_01A8
F_01A8
;1946: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01A9
  LDA #$04
  STA TRUTH
  JMP X_01A8
F_01A9
;1947: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01AA
  LDA #$05
  STA TRUTH
  JMP X_01A8
F_01AA
;1948: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_01A8
;1949: }
  RTS
;1952: void decide(way) {
DECIDE
  STA WAY
;1953: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01AB
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01AB
;1954: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1955: case #ATMOST:
  CMP #$06
  BEQ T_01AD
  JMP F_01AD
T_01AD
;1956: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1957: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01AC
F_01AD
;1958: case #ABOVE:
  CMP #$07
  BEQ T_01AE
  JMP F_01AE
T_01AE
;1959: fresh();
  JSR FRESH
;1960: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;1961: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;1962: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_01AC
F_01AE
;1963: default:
;1964: branch(A, way);
  LDY WAY
  JSR BRANCH
;1965: }
X_01AC
;1966: }
  RTS
;1969: char post;     // the post-operator, from 0: ++ -- << >>
;1970: char onhigh;   // the instruction for an int's high byte
;1971: char postat;   // a place in postby
;1974: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;1977: void postop() {
POSTOP
;1978: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;1979: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_01AF
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_01AF
;1980: }
  RTS
;1983: void modify() {
MODIFY
;1984: postop();
  JSR POSTOP
;1985: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;1986: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_01B0
  JSR BYY
  ORA #$00
  BEQ F_01B0
T_01B0
  JSR VIAA
  JMP X_01B0
F_01B0
;1987: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01B1
  JSR MODINT
  JMP X_01B0
F_01B1
;1988: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01B0
;1989: advanc();
  JSR ADVANC
;1990: }
  RTS
;1993: void modint() {
MODINT
;1994: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;1995: case #OINC:
  CMP #$08
  BEQ T_01B3
  JMP F_01B3
T_01B3
;1996: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;1997: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01B2
F_01B3
;1998: case #ODEC:
  CMP #$09
  BEQ T_01B4
  JMP F_01B4
T_01B4
;1999: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2000: carry(#ODEC);
  LDA #$09
  JSR CARRY
;2001: half(#ODEC, '<');
  LDA #$09
  LDY #$3C
  JSR HALF
  JMP X_01B2
F_01B4
;2002: case #OASL:
  CMP #$0A
  BEQ T_01B5
  JMP F_01B5
T_01B5
;2003: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;2004: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_01B2
F_01B5
;2005: default:
;2006: half(#OLSR, '>');
  LDA #$0B
  LDY #$3E
  JSR HALF
;2007: half(#OROR, '<');
  LDA #$0D
  LDY #$3C
  JSR HALF
;2008: }
X_01B2
;2009: }
  RTS
;2012: void carry(onhigh) {
CARRY
  STA ONHIGH
;2013: fresh();
  JSR FRESH
;2014: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2015: half(onhigh, '>');
  LDA ONHIGH
  LDY #$3E
  JSR HALF
;2016: define('E');
  LDA #$45
  JSR DEFINE
;2017: }
  RTS
;2020: void viaa() {
VIAA
;2021: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2022: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_01B6
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01B6
  INC OPVAL
F_01B6
;2023: inbyte(0);
  LDA #$00
  JSR INBYTE
;2024: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01B7
;2025: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01B8
  DEC OPVAL
  JMP X_01B8
F_01B8
  INC OPVAL
X_01B8
;2026: inbyte(4);
  LDA #$04
  JSR INBYTE
;2027: }
F_01B7
;2028: resta();
  JSR RESTA
;2029: }
  RTS
;2032: void inbyte(postat) {
INBYTE
  STA POSTAT
;2033: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2034: if (!postat and post < 2) emit(#OCLC);
  LDA POSTAT
  BNE F_01B9
  LDA POST
  CMP #$02
  BCS F_01B9
  LDA #$23
  JSR EMIT
F_01B9
;2035: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2036: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_01BA
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01BA
F_01BA
;2037: else {
;2038: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2039: out('#');
  LDA #$23
  JSR OUT
;2040: hexlin(postby[postat], 0);
  LDX POSTAT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2041: }
X_01BA
;2042: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2043: }
  RTS
;2046: char reg;    // the register that is assigned to
;2047: char slot;   // counts the targets of a plural assignment
;2050: void assign() {
ASSIGN
;2051: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01BB
  JMP TOREG
F_01BB
;2052: dest();
  JSR DEST
;2053: goto tovar;
  JMP TOVAR
;2054: }
;2057: void toreg() {
TOREG
;2058: reg = token;
  LDA TOKEN
  STA REG
;2059: advanc();
  JSR ADVANC
;2060: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01BC
;2061: value();
  JSR VALUE
;2062: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_01BD
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_01BD
;2063: given(reg);
  LDA REG
  JSR GIVEN
;2064: return;
  RTS
;2065: }
F_01BC
;2066: postop();
  JSR POSTOP
;2067: isread(reg);
  LDA REG
  JSR ISREAD
;2068: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_01BE
  LDA POST
  CMP #$02
  BCC F_01BE
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_01BE
F_01BE
;2069: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_01BF
  LDA POST
  CMP #$02
  BCS F_01BF
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_01BE
F_01BF
;2070: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_01C0
  LDA POST
  CMP #$02
  BCS F_01C0
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_01BE
F_01C0
;2071: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_01BE
;2072: advanc();
  JSR ADVANC
;2073: }
  RTS
;2076: void tovar() {
TOVAR
;2077: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_01C1
  JMP TOINT
F_01C1
;2078: narrow();
  JSR NARROW
;2079: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01C2
;2080: hold();
  JSR HOLD
;2081: stow();
  JSR STOW
;2082: value();
  JSR VALUE
;2083: unstow();
  JSR UNSTOW
;2084: store();
  JSR STORE
;2085: } else if (token = ';') apply(#OSTA);
  JMP X_01C2
F_01C2
  LDA TOKEN
  CMP #$3B
  BNE F_01C3
  LDA #$12
  JSR APPLY
  JMP X_01C2
F_01C3
;2086: else if (token = ',') plural();
  LDA TOKEN
  CMP #$2C
  BNE F_01C4
  JSR PLURAL
  JMP X_01C2
F_01C4
;2087: else modify();
  JSR MODIFY
X_01C2
;2088: }
  RTS
;2091: void value() {
VALUE
;2092: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_01C5
  JMP EXPR
F_01C5
;2093: save();   // before the paths part
  JSR SAVE
;2094: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2095: cond('F');
  LDA #$46
  JSR COND
;2096: expect(')');
  LDA #$29
  JSR EXPECT
;2097: expect('?');
  LDA #$3F
  JSR EXPECT
;2098: expr();
  JSR EXPR
;2099: expect(':');
  LDA #$3A
  JSR EXPECT
;2100: jump('X');
  LDA #$58
  JSR JUMP
;2101: define('F');
  LDA #$46
  JSR DEFINE
;2102: expr();
  JSR EXPR
;2103: endlab();
  JSR ENDLAB
;2104: }
  RTS
;2107: void toint() {
TOINT
;2108: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_01C6
  JMP MODIFY
F_01C6
;2109: stow();
  JSR STOW
;2110: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_01C7
;2111: wide();
  JSR WIDE
;2112: loadyx();
  JSR LOADYX
;2113: } else {
  JMP X_01C7
F_01C7
;2114: getnam();
  JSR GETNAM
;2115: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01C8
  JSR CALL
  JMP X_01C8
F_01C8
;2116: else {
;2117: widevr();
  JSR WIDEVR
;2118: loadyx();
  JSR LOADYX
;2119: }
X_01C8
;2120: }
X_01C7
;2121: unstow();
  JSR UNSTOW
;2122: goto storyx;
  JMP STORYX
;2123: }
;2126: void storyx() {
STORYX
;2127: half(#OSTY, '>');
  LDA #$14
  LDY #$3E
  JSR HALF
;2128: half(#OSTX, '<');
  LDA #$13
  LDY #$3C
  JSR HALF
;2129: }
  RTS
;2132: void plural() {
PLURAL
;2133: for (slot = 0; slot < 3; slot++) {
  LDA #$00
  STA SLOT
L_01C9
  LDA SLOT
  CMP #$03
  BCC T_01C9
  JMP X_01C9
C_01C9
  INC SLOT
  JMP L_01C9
T_01C9
;2134: hold();
  JSR HOLD
;2135: save();
  JSR SAVE
;2136: unhold();
  JSR UNHOLD
;2137: stow();
  JSR STOW
;2138: if (slot = 2 or opkind = #INTEGR or !accept(',')) break;
  LDA SLOT
  CMP #$02
  BEQ T_01CA
  LDA OPKIND
  CMP #$03
  BEQ T_01CA
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01CA
T_01CA
  JMP X_01C9
F_01CA
;2139: getnam();
  JSR GETNAM
;2140: target();
  JSR TARGET
;2141: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_01CB
  LDA OPKIND
  CMP #$03
  BEQ F_01CB
T_01CB
  JSR NARROW
F_01CB
;2142: }
  JMP C_01C9
X_01C9
;2143: expect('=');
  LDA #$3D
  JSR EXPECT
;2144: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_01CC
  JMP NOCALL
F_01CC
;2145: getnam();
  JSR GETNAM
;2146: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_01CD
  JMP NOCALL
F_01CD
;2147: call();
  JSR CALL
;2148: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_01CE
  LDA #$02
  JSR RESULT
F_01CE
;2149: result(#KY);
  LDA #$03
  JSR RESULT
;2150: unstow();
  JSR UNSTOW
;2151: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2152: }
  RTS
;2155: void nocall() {
NOCALL
;2156: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2157: }
  RTS
;2160: void result(reg) {
RESULT
  STA REG
;2161: unstow();
  JSR UNSTOW
;2162: if (opkind = #INTEGR) storyx();
  LDA OPKIND
  CMP #$03
  BNE F_01CF
  JSR STORYX
  JMP X_01CF
F_01CF
;2163: else if (!opidx) apply(reg - #KX + #OSTX);
  LDA OPIDX
  BNE F_01D0
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_01CF
F_01D0
;2164: else {
;2165: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2166: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2167: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2168: resta();
  JSR RESTA
;2169: }
X_01CF
;2170: }
  RTS
;2175: void body() {
BODY
;2176: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01D1
  JMP STMT
F_01D1
;2177: stmts();
  JSR STMTS
;2178: expect('}');
  LDA #$7D
  JSR EXPECT
;2179: }
  RTS
;2182: void stmts() {
STMTS
;2183: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_01D2
  LDA TOKEN
  CMP #$7D
  BEQ F_01D2
  CMP #$00
  BEQ F_01D2
  CMP #$0C
  BEQ F_01D2
  CMP #$0D
  BNE T_01D2
F_01D2
  JMP X_01D2
T_01D2
  JSR STMT
  JMP C_01D2
X_01D2
;2184: }
  RTS
;2187: void ifst() {
IFST
;2188: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2189: arm();
  JSR ARM
;2190: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_01D3
;2191: define('F');
  LDA #$46
  JSR DEFINE
;2192: level--;
  DEC LEVEL
;2193: return;
  RTS
;2194: }
F_01D3
;2195: while (token = #KELSE) {
C_01D4
  LDA TOKEN
  CMP #$07
  BEQ T_01D4
  JMP X_01D4
T_01D4
;2196: jump('X');
  LDA #$58
  JSR JUMP
;2197: define('F');
  LDA #$46
  JSR DEFINE
;2198: advanc();
  JSR ADVANC
;2199: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_01D5
;2200: body();
  JSR BODY
;2201: goto endlab;
  JMP ENDLAB
;2202: }
F_01D5
;2203: retest();
  JSR RETEST
;2204: arm();
  JSR ARM
;2205: }
  JMP C_01D4
X_01D4
;2206: define('F');
  LDA #$46
  JSR DEFINE
;2207: endlab();
  JSR ENDLAB
;2208: }
  RTS
;2211: void arm() {
ARM
;2212: expect('(');
  LDA #$28
  JSR EXPECT
;2213: cond('F');
  LDA #$46
  JSR COND
;2214: expect(')');
  LDA #$29
  JSR EXPECT
;2215: goto body;
  JMP BODY
;2216: }
;2219: void stray() {
STRAY
;2220: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2221: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2222: jump('X');
  LDA #$58
  JSR JUMP
;2223: body();
  JSR BODY
;2224: endlab();
  JSR ENDLAB
;2225: }
  RTS
;2228: void whilst() {
WHILST
;2229: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2230: define('C');
  LDA #$43
  JSR DEFINE
;2231: reads = 0;
  LDA #$00
  STA READS
;2232: expect('(');
  LDA #$28
  JSR EXPECT
;2233: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_01D6
;2234: cond('T');
  LDA #$54
  JSR COND
;2235: jump('X');
  LDA #$58
  JSR JUMP
;2236: define('T');
  LDA #$54
  JSR DEFINE
;2237: }
F_01D6
;2238: goto looped;
  JMP LOOPED
;2239: }
;2242: void forst() {
FORST
;2243: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2244: expect('(');
  LDA #$28
  JSR EXPECT
;2245: assign();
  JSR ASSIGN
;2246: expect(';');
  LDA #$3B
  JSR EXPECT
;2247: define('L');
  LDA #$4C
  JSR DEFINE
;2248: reads = 0;
  LDA #$00
  STA READS
;2249: cond('T');
  LDA #$54
  JSR COND
;2250: jump('X');
  LDA #$58
  JSR JUMP
;2251: expect(';');
  LDA #$3B
  JSR EXPECT
;2252: define('C');
  LDA #$43
  JSR DEFINE
;2253: assign();
  JSR ASSIGN
;2254: jump('L');
  LDA #$4C
  JSR JUMP
;2255: define('T');
  LDA #$54
  JSR DEFINE
;2256: goto looped;
  JMP LOOPED
;2257: }
;2260: void looped() {
LOOPED
;2261: expect(')');
  LDA #$29
  JSR EXPECT
;2262: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2263: body();
  JSR BODY
;2264: cycled();
  JSR CYCLED
;2265: jump('C');
  LDA #$43
  JSR JUMP
;2266: endlab();
  JSR ENDLAB
;2267: }
  RTS
;2270: void dost() {
DOST
;2271: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2272: define('T');
  LDA #$54
  JSR DEFINE
;2273: body();
  JSR BODY
;2274: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_01D7
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_01D7
;2275: define('C');
  LDA #$43
  JSR DEFINE
;2276: expect('(');
  LDA #$28
  JSR EXPECT
;2277: cond('T');
  LDA #$54
  JSR COND
;2278: expect(')');
  LDA #$29
  JSR EXPECT
;2279: expect(';');
  LDA #$3B
  JSR EXPECT
;2280: endlab();
  JSR ENDLAB
;2281: }
  RTS
;2284: void selst() {
SELST
;2285: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2286: expect('(');
  LDA #$28
  JSR EXPECT
;2287: expr();
  JSR EXPR
;2288: expect(')');
  LDA #$29
  JSR EXPECT
;2289: expect('{');
  LDA #$7B
  JSR EXPECT
;2290: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_01D8
  JSR FAIL
  DC "a select begins with a case",$00
F_01D8
;2291: while (accept(#KCASE)) {
C_01D9
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01D9
  JMP X_01D9
T_01D9
;2292: casest();
  JSR CASEST
;2293: nz = 0;
  LDA #$00
  STA NZ
;2294: }
  JMP C_01D9
X_01D9
;2295: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01DA
  JSR FAIL
  DC "a select ends with a default",$00
F_01DA
;2296: expect(':');
  LDA #$3A
  JSR EXPECT
;2297: stmts();
  JSR STMTS
;2298: expect('}');
  LDA #$7D
  JSR EXPECT
;2299: endlab();
  JSR ENDLAB
;2300: }
  RTS
;2303: void casest() {
CASEST
;2304: retest();
  JSR RETEST
;2305: do {
T_01DB
;2306: term();
  JSR TERM
;2307: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01DC
  LDA OPHI
  ORA OPVAL
  BEQ F_01DC
T_01DC
  LDA #$22
  JSR APPLY
F_01DC
;2308: nz = 0;
  LDA #$00
  STA NZ
;2309: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2310: } while (accept(','));
C_01DB
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01DB
X_01DB
;2311: expect(':');
  LDA #$3A
  JSR EXPECT
;2312: jump('F');
  LDA #$46
  JSR JUMP
;2313: define('T');
  LDA #$54
  JSR DEFINE
;2314: stmts();
  JSR STMTS
;2315: jump('X');
  LDA #$58
  JSR JUMP
;2316: define('F');
  LDA #$46
  JSR DEFINE
;2317: }
  RTS
;2321: char opener;         // the declaration's first token
;2322: char locks;          // #LOCKED if it has const, else 0
;2323: char zpnext;         // the next free byte of page zero
;2324: char zplast;         // the last to use
;2325: char zpfull;         // whether zpnext has gone past $FF
;2329: void decl() {
DECL
;2330: opener = token;
  LDA TOKEN
  STA OPENER
;2331: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01DD
  JSR ADVANC
F_01DD
;2332: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01DE
  LDA #$01
  JMP X_01DE
F_01DE
  LDA #$00
X_01DE
  STA LOCKS
;2333: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01DF
  JSR ADVANC
  JMP X_01DF
F_01DF
;2334: else {
;2335: gettyp();
  JSR GETTYP
;2336: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01E0
  LDA TOKEN
  CMP #$7B
  BNE F_01E0
  JMP DEFSTC
F_01E0
;2337: oftag();
  JSR OFTAG
;2338: }
X_01DF
;2339: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01E1
;2340: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01E2
  LDA OPENER
  CMP #$1B
  BCS F_01E2
  JMP FUNCT
F_01E2
;2341: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01E3
  JSR FAILN
  DC "only a function can be void",$00
F_01E3
;2342: vardef();
  JSR VARDEF
;2343: }
F_01E1
;2344: while (accept(',')) if (newnam()) vardef();
C_01E4
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01E4
  JMP X_01E4
T_01E4
  JSR NEWNAM
  ORA #$00
  BEQ F_01E5
  JSR VARDEF
F_01E5
  JMP C_01E4
X_01E4
;2345: expect(';');
  LDA #$3B
  JSR EXPECT
;2346: }
  RTS
;2351: char newnam() {
NEWNAM
;2352: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01E6
;2353: anynam();
  JSR ANYNAM
;2354: if (token <> ',' and token <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01E7
  LDA TOKEN
  CMP #$3B
  BEQ F_01E7
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01E7
;2355: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2356: return 0;
  LDA #$00
  RTS
;2357: }
F_01E6
;2358: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01E8
  LDA WORDLN
  CMP #$07
  BCC F_01E8
;2359: loose('N');
  LDA #$4E
  JSR LOOSE
;2360: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_01E9
  TXA
  BPL T_01E9
  JMP X_01E9
C_01E9
  DEX
  JMP L_01E9
T_01E9
  LDA LABEL,X
  STA WORD,X
  JMP C_01E9
X_01E9
;2361: wordln = 6;
  LDA #$06
  STA WORDLN
;2362: }
F_01E8
;2363: getnam();
  JSR GETNAM
;2364: return 1;
  LDA #$01
  RTS
;2365: }
;2368: void vardef() {
VARDEF
;2369: declar();
  JSR DECLAR
;2370: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2371: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01EA
  LDA #$00
  JSR RETYPE
F_01EA
;2372: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01EB
  LDA OPENER
  CMP #$1E
  BNE F_01EB
T_01EB
;2373: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_01EC
  LDA #$02
  JSR SHAPE
  JMP X_01EC
F_01EC
  LDA TYPE
  JSR SHAPE
X_01EC
;2374: } else {
  JMP X_01EB
F_01EB
;2375: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2376: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01ED
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01ED
;2377: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01EE
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01EE
;2378: shape(type);
  LDA TYPE
  JSR SHAPE
;2379: }
X_01EB
;2380: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01EF
  JSR LOCATN
  JMP X_01EF
F_01EF
;2381: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01F0
  JSR INITL
  JMP X_01EF
F_01F0
;2382: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_01F1
  LDA HEADER
  BNE F_01F1
  JSR ZPAGE
F_01F1
X_01EF
;2383: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2384: }
  RTS
;2387: void locatn() {
LOCATN
;2388: expect('=');
  LDA #$3D
  JSR EXPECT
;2389: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_01F2
;2390: getnam();
  JSR GETNAM
;2391: path();
  JSR PATH
;2392: putequ();
  JSR PUTEQU
;2393: putopd();
  JSR PUTOPD
;2394: outeol();
  JSR OUTEOL
;2395: } else {
  JMP X_01F2
F_01F2
;2396: getadr();
  JSR GETADR
;2397: putequ();
  JSR PUTEQU
;2398: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2399: }
X_01F2
;2400: }
  RTS
;2403: void zpage() {
ZPAGE
;2404: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_01F3
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_01F3
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_01F3
T_01F3
;2405: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2406: }
F_01F3
;2407: putequ();
  JSR PUTEQU
;2408: hexlin(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR HEXLIN
;2409: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2410: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_01F4
  INC ZPFULL
F_01F4
;2411: }
  RTS
;2414: void initl() {
INITL
;2415: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_01F5
  LDA NFLAGS
  AND #$02
  BNE F_01F5
T_01F5
;2416: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2417: }
F_01F5
;2418: advanc();
  JSR ADVANC
;2419: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_01F6
;2420: double();
  JSR DOUBLE
;2421: nvalue = 0;
  LDA #$00
  STA NVALUE
;2422: append(opval);
  LDA OPVAL
  JSR APPEND
;2423: append(oplo);
  LDA OPLO
  JSR APPEND
;2424: return;
  RTS
;2425: }
F_01F6
;2426: if (token = #TSTRNG or token = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_01F7
  LDA TOKEN
  CMP #$7B
  BNE F_01F7
T_01F7
  LDA #$04
  STA NKIND
F_01F7
;2427: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01F8
  JMP ITEM
F_01F8
;2428: do item(); while (accept(','));
T_01F9
  JSR ITEM
C_01F9
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01F9
X_01F9
;2429: expect('}');
  LDA #$7D
  JSR EXPECT
;2430: }
  RTS
;2433: void item() {
ITEM
;2434: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_01FA
;2435: addtxt();
  JSR ADDTXT
;2436: advanc();
  JSR ADVANC
;2437: } else append(litral());
  JMP X_01FA
F_01FA
  JSR LITRAL
  JSR APPEND
X_01FA
;2438: }
  RTS
;2442: char ismask;   // 1 in a bitmask, and 0 in an enum
;2443: char count;    // the value of its next constant
;2446: void enumst() {
ENUMST
;2447: ismask = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA ISMASK
;2448: count = A;
  STA COUNT
;2449: advanc();
  JSR ADVANC
;2450: expect('{');
  LDA #$7B
  JSR EXPECT
;2451: while () {
C_01FB
;2452: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_01FC
;2453: getnam();
  JSR GETNAM
;2454: declar();
  JSR DECLAR
;2455: defcon(count);
  LDA COUNT
  JSR DEFCON
;2456: }
F_01FC
;2457: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01FD
  JMP X_01FB
F_01FD
;2458: if (ismask) {
  LDA ISMASK
  BEQ F_01FE
;2459: count<<;
  ASL COUNT
;2460: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_01FF
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_01FF
;2461: } else {
  JMP X_01FE
F_01FE
;2462: count++;
  INC COUNT
;2463: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_0200
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_0200
;2464: }
X_01FE
;2465: }
  JMP C_01FB
X_01FB
;2466: expect('}');
  LDA #$7D
  JSR EXPECT
;2467: expect(';');
  LDA #$3B
  JSR EXPECT
;2468: }
  RTS
;2471: void defdir() {
DEFDIR
;2472: advanc();
  JSR ADVANC
;2473: getnam();
  JSR GETNAM
;2474: declar();
  JSR DECLAR
;2475: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;2476: }
  RTS
;2479: void defcon(nvalue) {
DEFCON
  STA NVALUE
;2480: settle(#KONST);
  LDA #$06
  JSR SETTLE
;2481: if (header) return;
  LDA HEADER
  BEQ F_0201
  RTS
F_0201
;2482: putequ();
  JSR PUTEQU
;2483: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;2484: }
  RTS
;2487: char parlo[2], parhi[2];   // the variable that gets each of A, Y and X, if parhi is not 0
;2488: char parval[2];            // the offset in it
;2489: char parno;                // the one in hand
;2492: const char parops = {#OSTA, #OSTY, #OSTX};
;2496: void funct() {
FUNCT
;2497: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_0202
  LDA SYMHI
  BNE F_0202
T_0202
  JSR NEEDFN
F_0202
;2498: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;2499: advanc();
  JSR ADVANC
;2500: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;2501: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_0203
  JSR PARAMS
F_0203
;2502: expect(')');
  LDA #$29
  JSR EXPECT
;2503: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;2504: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_0204
;2505: expect(';');
  LDA #$3B
  JSR EXPECT
;2506: return;
  RTS
;2507: }
F_0204
;2508: nohead();
  JSR NOHEAD
;2509: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_0205
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_0205
;2510: locate();
  JSR LOCATE
;2511: for (parno = 0; parno < 3; parno++) {
  LDA #$00
  STA PARNO
L_0206
  LDA PARNO
  CMP #$03
  BCC T_0206
  JMP X_0206
C_0206
  INC PARNO
  JMP L_0206
T_0206
;2512: setlit(parval[parno]);
  LDX PARNO
  LDA PARVAL,X
  JSR SETLIT
;2513: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;2514: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;2515: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_0207
  LDA PAROPS,X
  JSR APPLY
F_0207
;2516: }
  JMP C_0206
X_0206
;2517: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;2518: body();
  JSR BODY
;2519: level--;
  DEC LEVEL
;2520: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0208
  LDA #$29
  JSR EMIT
F_0208
;2521: }
  RTS
;2525: void params() {
PARAMS
;2526: parno = 0;
  LDA #$00
  STA PARNO
;2527: do {
T_0209
;2528: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_020A
;2529: getnam();
  JSR GETNAM
;2530: needvr();
  JSR NEEDVR
;2531: setvar(0);
  LDA #$00
  JSR SETVAR
;2532: if (opkind <> #INTEGR or parno = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_020B
  LDA PARNO
  CMP #$02
  BNE F_020B
T_020B
  JSR NARROW
F_020B
;2533: needrw();
  JSR NEEDRW
;2534: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_020C
;2535: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;2536: parno = 2;
  LDA #$02
  STA PARNO
;2537: }
F_020C
;2538: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;2539: }
F_020A
;2540: parno++;
  INC PARNO
;2541: } while (parno < 3 and accept(','));
C_0209
  LDA PARNO
  CMP #$03
  BCS F_0209
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0209
F_0209
X_0209
;2542: }
  RTS
;2545: void param() {
PARAM
;2546: parval[Y] = A;
  STA PARVAL,Y
;2547: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;2548: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;2549: }
  RTS
;2552: void nohead() {
NOHEAD
;2553: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_020D
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_020D
;2554: }
  RTS
;2557: void locate() {
LOCATE
;2558: if (header) return;
  LDA HEADER
  BEQ F_020E
  RTS
F_020E
;2559: if (field(#EFLAGS) & #USED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$20
  BEQ F_020F
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_020F
;2560: flag(#USED);
  LDA #$20
  JSR FLAG
;2561: symlab();
  JSR SYMLAB
;2562: regs = 0;
  LDA #$00
  STA REGS
;2563: }
  RTS
;2568: void file() {
FILE
;2569: ch = #EOL;
  LDA #$0A
  STA CH
;2570: nextch();
  JSR NEXTCH
;2571: advanc();
  JSR ADVANC
;2572: if (!header) enrol();
  LDA HEADER
  BNE F_0210
  JSR ENROL
F_0210
;2573: while (token <> #TEND) stmt();
C_0211
  LDA TOKEN
  CMP #$00
  BNE T_0211
  JMP X_0211
T_0211
  JSR STMT
  JMP C_0211
X_0211
;2574: }
  RTS
;2577: void stmt() {
STMT
;2578: if (token >= #KCHAR and token < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_0212
  LDA TOKEN
  CMP #$20
  BCS F_0212
  JMP DECL
F_0212
;2579: select (token) {
  LDA TOKEN
;2580: case #TNAME: goto named;
  CMP #$61
  BEQ T_0214
  JMP F_0214
T_0214
  JMP NAMED
F_0214
;2581: case '#': goto direct;
  CMP #$23
  BEQ T_0215
  JMP F_0215
T_0215
  JMP DIRECT
F_0215
;2582: case #KENUM, #KMASK: goto enumst;
  CMP #$16
  BEQ T_0216
  CMP #$17
  BEQ T_0216
  JMP F_0216
T_0216
  JMP ENUMST
F_0216
;2583: default: nohead();
  JSR NOHEAD
;2584: }
X_0213
;2585: select (token) {
  LDA TOKEN
;2586: case #KIF: goto ifst;
  CMP #$06
  BEQ T_0218
  JMP F_0218
T_0218
  JMP IFST
F_0218
;2587: case #KELSE: goto stray;
  CMP #$07
  BEQ T_0219
  JMP F_0219
T_0219
  JMP STRAY
F_0219
;2588: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_021A
  JMP F_021A
T_021A
  JMP WHILST
F_021A
;2589: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_021B
  JMP F_021B
T_021B
  JMP FORST
F_021B
;2590: case #KDO: goto dost;
  CMP #$09
  BEQ T_021C
  JMP F_021C
T_021C
  JMP DOST
F_021C
;2591: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_021D
  JMP F_021D
T_021D
  JMP SELST
F_021D
;2592: default: basic();
  JSR BASIC
;2593: }
X_0217
;2594: expect(';');
  LDA #$3B
  JSR EXPECT
;2595: }
  RTS
;2598: void named() {
NAMED
;2599: getnam();
  JSR GETNAM
;2600: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_021E
;2601: needfn();
  JSR NEEDFN
;2602: locate();
  JSR LOCATE
;2603: goto advanc;
  JMP ADVANC
;2604: }
F_021E
;2605: nohead();
  JSR NOHEAD
;2606: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_021F
  JSR CALL
  JMP X_021F
F_021F
;2607: else {
;2608: target();
  JSR TARGET
;2609: tovar();
  JSR TOVAR
;2610: }
X_021F
;2611: expect(';');
  LDA #$3B
  JSR EXPECT
;2612: }
  RTS
;2615: void basic() {
BASIC
;2616: select (token) {
  LDA TOKEN
;2617: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_0221
  CMP #$02
  BEQ T_0221
  CMP #$03
  BEQ T_0221
  CMP #$2A
  BEQ T_0221
  JMP F_0221
T_0221
  JMP ASSIGN
F_0221
;2618: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_0222
  JMP F_0222
T_0222
  JMP BRKST
F_0222
;2619: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_0223
  JMP F_0223
T_0223
  JMP CONTST
F_0223
;2620: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_0224
  JMP F_0224
T_0224
  JMP GOTOST
F_0224
;2621: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_0225
  JMP F_0225
T_0225
  JMP RETST
F_0225
;2622: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_0226
  JMP F_0226
T_0226
T_0227
  JSR PUSHIT
C_0227
  LDA TOKEN
  CMP #$2C
  BEQ T_0227
X_0227
  JMP X_0220
F_0226
;2623: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0228
  JMP F_0228
T_0228
T_0229
  JSR POPIT
C_0229
  LDA TOKEN
  CMP #$2C
  BEQ T_0229
X_0229
  JMP X_0220
F_0228
;2624: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_022A
  JMP F_022A
T_022A
T_022B
  JSR INLIT
C_022B
  LDA TOKEN
  CMP #$2C
  BEQ T_022B
X_022B
  JMP X_0220
F_022A
;2625: case ';': return;
  CMP #$3B
  BEQ T_022C
  JMP F_022C
T_022C
  RTS
F_022C
;2626: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_022D
  JMP F_022D
T_022D
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_0220
F_022D
;2627: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;2628: }
X_0220
;2629: }
  RTS
;2632: void brkst() {
BRKST
;2633: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;2634: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_022E
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_022E
;2635: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;2636: }
  RTS
;2639: void contst() {
CONTST
;2640: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;2641: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_022F
  JSR FAIL
  DC "continue is outside every loop",$00
F_022F
;2642: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;2643: }
  RTS
;2646: void goout() {
GOOUT
;2647: X = A;
  TAX
;2648: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;2649: spell(X);
  TXA
  JSR SPELL
;2650: advanc();
  JSR ADVANC
;2651: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;2652: }
  RTS
;2655: void gotost() {
GOTOST
;2656: advanc();
  JSR ADVANC
;2657: getnam();
  JSR GETNAM
;2658: needfn();
  JSR NEEDFN
;2659: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;2660: }
  RTS
;2663: void retst() {
RETST
;2664: advanc();
  JSR ADVANC
;2665: if (token <> ';') args();
  LDA TOKEN
  CMP #$3B
  BEQ F_0230
  JSR ARGS
F_0230
;2666: emit(#ORTS);
  LDA #$29
  JSR EMIT
;2667: }
  RTS
;2670: void pushit() {
PUSHIT
;2671: advanc();
  JSR ADVANC
;2672: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_0231
;2673: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;2674: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2675: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2676: }
F_0231
;2677: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2678: }
  RTS
;2681: void popit() {
POPIT
;2682: advanc();
  JSR ADVANC
;2683: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_0232
;2684: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2685: return;
  RTS
;2686: }
F_0232
;2687: dest();
  JSR DEST
;2688: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0233
;2689: pull();
  JSR PULL
;2690: opval++;
  INC OPVAL
;2691: } else narrow();
  JMP X_0233
F_0233
  JSR NARROW
X_0233
;2692: pull();
  JSR PULL
;2693: }
  RTS
;2696: void pull() {
PULL
;2697: hold();
  JSR HOLD
;2698: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2699: store();
  JSR STORE
;2700: }
  RTS
;2703: void inlit() {
INLIT
;2704: advanc();
  JSR ADVANC
;2705: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_0234
  LDA #$01
  JMP X_0234
F_0234
  LDA #$00
X_0234
  STA ISTEXT
;2706: if (istext) {
  LDA ISTEXT
  BEQ F_0235
;2707: echo();
  JSR ECHO
;2708: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_0236
  LDX TEXTLN
  LDA TEXT,X
  BNE T_0236
  JMP X_0236
C_0236
  INC TEXTLN
  JMP L_0236
T_0236
  JSR DCBYTE
  JMP C_0236
X_0236
;2709: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;2710: dcend();
  JSR DCEND
;2711: advanc();
  JSR ADVANC
;2712: } else if (atwide()) {
  JMP X_0235
F_0235
  JSR ATWIDE
  ORA #$00
  BEQ F_0237
;2713: wide();
  JSR WIDE
;2714: putdc();
  JSR PUTDC
;2715: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;2716: out(',');
  LDA #$2C
  JSR OUT
;2717: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;2718: outeol();
  JSR OUTEOL
;2719: } else {
  JMP X_0235
F_0237
;2720: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;2721: dcend();
  JSR DCEND
;2722: }
X_0235
;2723: }
  RTS
;2727: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;2728: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;2729: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;2730: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;2733: char dirwrd() {
DIRWRD
;2734: advanc();
  JSR ADVANC
;2735: Y = 0;
  LDA #$00
  TAY
;2736: for (i = 1; wordln and dirwds[Y]; i++) {
  LDA #$01
  STA I
L_0238
  LDA WORDLN
  BEQ F_0238
  LDA DIRWDS,Y
  BNE T_0238
F_0238
  JMP X_0238
C_0238
  INC I
  JMP L_0238
T_0238
;2737: for (X = 0; dirwds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0239
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0239
  JMP X_0239
C_0239
  INX
  JMP L_0239
T_0239
;2738: if (!A) return i;
  ORA #$00
  BNE F_023A
  LDA I
  RTS
F_023A
;2739: Y++;
  INY
;2740: }
  JMP C_0239
X_0239
;2741: while (dirwds[Y]) Y++;
C_023B
  LDA DIRWDS,Y
  BNE T_023B
  JMP X_023B
T_023B
  INY
  JMP C_023B
X_023B
;2742: Y++;
  INY
;2743: }
  JMP C_0238
X_0238
;2744: return 0;
  LDA #$00
  RTS
;2745: }
;2748: void direct() {
DIRECT
;2749: select (dirwrd()) {
  JSR DIRWRD
;2750: case #DINCL: goto includ;
  CMP #$01
  BEQ T_023D
  JMP F_023D
T_023D
  JMP INCLUD
F_023D
;2751: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_023E
  JMP F_023E
T_023E
  JMP DEFDIR
F_023E
;2752: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_023F
  JMP F_023F
T_023F
  JMP PRAGMA
F_023F
;2753: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;2754: }
X_023C
;2755: }
  RTS
;2759: void pragma() {
PRAGMA
;2760: select (dirwrd()) {
  JSR DIRWRD
;2761: case #DORIGN:
  CMP #$04
  BEQ T_0241
  JMP F_0241
T_0241
;2762: atadr();
  JSR ATADR
;2763: putop(#OORG);
  LDA #$26
  JSR PUTOP
;2764: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_0240
F_0241
;2765: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_0242
  JMP F_0242
T_0242
  JSR ZPDIR
  JMP X_0240
F_0242
;2766: case #DASCII: ascii();
  CMP #$06
  BEQ T_0243
  JMP F_0243
T_0243
  JSR ASCII
  JMP X_0240
F_0243
;2767: case #DPAD:
  CMP #$07
  BEQ T_0244
  JMP F_0244
T_0244
;2768: advanc();
  JSR ADVANC
;2769: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_0240
F_0244
;2770: case #DRAM:
  CMP #$08
  BEQ T_0245
  JMP F_0245
T_0245
;2771: ram = atadr();
  JSR ATADR
  STA RAM
;2772: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;2773: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;2774: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_0240
F_0245
;2775: case #DWRITE:
  CMP #$09
  BEQ T_0246
  JMP F_0246
T_0246
;2776: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_0247
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_0247
;2777: split = atadr();
  JSR ATADR
  STA SPLIT
;2778: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;2779: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_0240
F_0246
;2780: case #DTABLE:
  CMP #$0A
  BEQ T_0248
  JMP F_0248
T_0248
;2781: echo();
  JSR ECHO
;2782: layout();
  JSR LAYOUT
;2783: advanc();
  JSR ADVANC
  JMP X_0240
F_0248
;2784: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;2785: }
X_0240
;2786: }
  RTS
;2789: char atadr() {
ATADR
;2790: advanc();
  JSR ADVANC
;2791: getadr();
  JSR GETADR
;2792: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;2793: }
;2796: void zpdir() {
ZPDIR
;2797: advanc();
  JSR ADVANC
;2798: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;2799: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_0249
  JSR LITRAL
  JMP X_0249
F_0249
  LDA #$FF
X_0249
  STA ZPLAST
;2800: zpfull = 0;
  LDA #$00
  STA ZPFULL
;2801: }
  RTS
;2804: void ascii() {
ASCII
;2805: select (dirwrd()) {
  JSR DIRWRD
;2806: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_024B
  JMP F_024B
T_024B
  LDA #$80
  STA HIGHS
  JMP X_024A
F_024B
;2807: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_024C
  JMP F_024C
T_024C
  LDA #$20
  STA INVERT
  JMP X_024A
F_024C
;2808: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;2809: }
X_024A
;2810: advanc();
  JSR ADVANC
;2811: }
  RTS
;2819: alias char sieve1 = page5, sieve2 = page6;   // the sieve's two halves
SIEVE1  EQU PAGE5
SIEVE2  EQU PAGE6
;2820: char hash2;                                  // the name's second hash
;2821: char bit1, bit2;                             // its bits, in sieve1[hash] and sieve2[hash2]
;2824: const char bitsof = {$01, $02, $04, $08, $10, $20, $40, $80};
;2827: void inisie() {
INISIE
;2828: X = 0;
  LDA #$00
  TAX
;2829: do {
T_024D
;2830: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;2831: sieve2[X] = A;
  STA SIEVE2,X
;2832: X++;
  INX
;2833: } while (X);
C_024D
  TXA
  BNE T_024D
X_024D
;2834: }
  RTS
;2838: void bits() {
BITS
;2839: mangle();
  JSR MANGLE
;2840: hash2 = 0;
  LDA #$00
  STA HASH2
;2841: for (X = 0; X < 6; X++) {
  LDA #$00
  TAX
L_024E
  TXA
  CMP #$06
  BCC T_024E
  JMP X_024E
C_024E
  INX
  JMP L_024E
T_024E
;2842: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_024F
  LDA #$01
  JMP X_024F
F_024F
  LDA #$00
X_024F
;2843: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;2844: }
  JMP C_024E
X_024E
;2845: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;2846: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;2847: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;2848: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;2849: }
  RTS
;2852: void sift() {
SIFT
;2853: bits();
  JSR BITS
;2854: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;2855: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;2856: }
  RTS
;2859: char sifted() {
SIFTED
;2860: bits();
  JSR BITS
;2861: if (sieve1[hash] & bit1) return sieve2[hash2] & bit2;
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ F_0250
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_0250
;2862: }
  RTS
;2865: void asmfil() {
ASMFIL
;2866: inside();
  JSR INSIDE
;2867: while (inchr() <> #EOT) asmlin(A);
C_0251
  JSR INCHR
  CMP #$00
  BNE T_0251
  JMP X_0251
T_0251
  JSR ASMLIN
  JMP C_0251
X_0251
;2868: reach = 1;
  LDA #$01
  STA REACH
;2869: beyond();
  JSR BEYOND
;2870: }
  RTS
;2874: void asmlin(ch) {
ASMLIN
  STA CH
;2875: while (online() and ch <> ';') {
C_0252
  JSR ONLINE
  ORA #$00
  BEQ F_0252
  LDA CH
  CMP #$3B
  BNE T_0252
F_0252
  JMP X_0252
T_0252
;2876: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_0253
  JSR ASMWRD
  JMP X_0253
F_0253
;2877: else {
;2878: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_0254
T_0255
  JSR COPYCH
C_0255
  JSR ONLINE
  ORA #$00
  BEQ F_0255
  LDA CH
  CMP #$22
  BNE T_0255
F_0255
X_0255
  JMP X_0254
F_0254
;2879: else if (A = '\'') copych();
  CMP #$27
  BNE F_0256
  JSR COPYCH
F_0256
X_0254
;2880: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_0257
  JSR COPYCH
F_0257
;2881: }
X_0253
;2882: }
  JMP C_0252
X_0252
;2883: while (online()) copych();
C_0258
  JSR ONLINE
  ORA #$00
  BNE T_0258
  JMP X_0258
T_0258
  JSR COPYCH
  JMP C_0258
X_0258
;2884: outeol();
  JSR OUTEOL
;2885: }
  RTS
;2888: char online() {
ONLINE
;2889: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_0259
  CMP #$00
  BNE F_0259
T_0259
  LDA #$00
  RTS
F_0259
;2890: return 1;
  LDA #$01
  RTS
;2891: }
;2894: void asmwrd() {
ASMWRD
;2895: wordln = 0;
  LDA #$00
  STA WORDLN
;2896: do {
T_025A
;2897: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_025B
  JSR LETTER
  JMP X_025B
F_025B
  LDA #$0A
  STA WORDLN
X_025B
;2898: copych();
  JSR COPYCH
;2899: } while (inword());
C_025A
  JSR INWORD
  ORA #$00
  BNE T_025A
X_025A
;2900: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_025C
  LDA WORD
  CMP #$41
  BCS F_025C
T_025C
  RTS
F_025C
;2901: toname();
  JSR TONAME
;2902: sift();
  JSR SIFT
;2903: }
  RTS
;2906: char inword() {
INWORD
;2907: if (digit() < 36 or ch = '_' or A = '.' or A = '$') return 1;
  JSR DIGIT
  CMP #$24
  BCC T_025D
  LDA CH
  CMP #$5F
  BEQ T_025D
  CMP #$2E
  BEQ T_025D
  CMP #$24
  BNE F_025D
T_025D
  LDA #$01
  RTS
F_025D
;2908: return 0;
  LDA #$00
  RTS
;2909: }
;2912: void copych() {
COPYCH
;2913: out(ch);
  LDA CH
  JSR OUT
;2914: ch = inchr();
  JSR INCHR
  STA CH
;2915: }
  RTS
;2919: char opens, closes;   // the characters around the file's name
;2920: char files;           // how many files have been included
;2923: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;2926: void includ() {
INCLUD
;2927: filnam();
  JSR FILNAM
;2928: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;2929: endlin();
  JSR ENDLIN
;2930: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;2931: addtxt();
  JSR ADDTXT
;2932: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;2933: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;2934: pop i;
  PLA
  STA I
;2935: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_025E
  JSR ASMFIL
  JMP X_025E
F_025E
  LDA I
  JSR SRCFIL
X_025E
;2936: pop header;
  PLA
  STA HEADER
;2937: level--;
  DEC LEVEL
;2938: ch = #EOL;
  LDA #$0A
  STA CH
;2939: pos = 0;
  LDA #$00
  STA POS
;2940: piece = 0;
  LDA #$00
  STA PIECE
;2941: advanc();
  JSR ADVANC
;2942: }
  RTS
;2945: void filnam() {
FILNAM
;2946: opens = blanks();
  JSR BLANKS
  STA OPENS
;2947: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;2948: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_025F
  LDA #$3E
  JMP X_025F
F_025F
  LDA #$22
X_025F
  STA CLOSES
;2949: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_0260
  LDA OPENS
  CMP #$22
  BNE F_0260
T_0260
;2950: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_0261
  JSR NEXTCH
  CMP CLOSES
  BNE T_0261
  JMP X_0261
C_0261
  INC TEXTLN
  JMP L_0261
T_0261
;2951: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_0262
  LDA TEXTLN
  CMP #$3F
  BNE F_0262
T_0262
  JMP X_0261
F_0262
;2952: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;2953: }
  JMP C_0261
X_0261
;2954: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;2955: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_0263
  RTS
F_0263
;2956: }
F_0260
;2957: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;2958: }
  RTS
;2961: char filtyp() {
FILTYP
;2962: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_0264
  LDA I
  CMP #$14
  BCS F_0264
  LDA TEXTLN
  CMP #$04
  BCS T_0264
F_0264
  JMP X_0264
C_0264
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_0264
T_0264
;2963: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;2964: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_0265
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_0265
  JMP X_0265
C_0265
  INY
  JMP L_0265
T_0265
;2965: if (!A) {
  ORA #$00
  BNE F_0266
;2966: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;2967: return ending[X];
  LDA ENDING,X
  RTS
;2968: }
F_0266
;2969: X++;
  INX
;2970: }
  JMP C_0265
X_0265
;2971: }
  JMP C_0264
X_0264
;2972: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;2973: }
  RTS
;2976: void inside() {
INSIDE
;2977: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;2978: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_0268
  JMP F_0268
T_0268
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_0267
F_0268
;2979: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_0269
  JMP F_0269
T_0269
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_0267
F_0269
;2980: default: files++;
  INC FILES
;2981: }
X_0267
;2982: outs(";#begin ");
  LDY #>S_026A
  LDX #<S_026A
  JSR OUTS
;2983: out(opens);
  LDA OPENS
  JSR OUT
;2984: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;2985: out(closes);
  LDA CLOSES
  JSR OUT
;2986: outeol();
  JSR OUTEOL
;2987: }
  RTS
;2990: void beyond() {
BEYOND
;2991: leave();
  JSR LEAVE
;2992: outln(";#end");
  LDY #>S_026B
  LDX #<S_026B
  JSR OUTLN
;2993: }
  RTS
;2996: void srcfil() {
SRCFIL
;2997: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_026C
  LDA #$01
  JMP X_026C
F_026C
  LDA #$00
X_026C
  STA HEADER
;2998: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;2999: inside();
  JSR INSIDE
;3000: fileno = files;
  LDA FILES
  STA FILENO
;3001: file();
  JSR FILE
;3002: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;3003: if (header) {
  LDA HEADER
  BEQ F_026D
;3004: recall();
  JSR RECALL
;3005: for (X = 0; field(X + #EMORE); X++) text[X] = A;
  LDA #$00
  TAX
L_026E
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_026E
  JMP X_026E
C_026E
  INX
  JMP L_026E
T_026E
  STA TEXT,X
  JMP C_026E
X_026E
;3006: text[X] = 0;
  LDA #$00
  STA TEXT,X
;3007: X = X - 3;
  TXA
  SEC
  SBC #$03
  TAX
;3008: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;3009: asmfil();
  JSR ASMFIL
;3010: }
F_026D
;3011: beyond();
  JSR BEYOND
;3012: }
  RTS
;3021: char answer[15];   // a file's name on the disk
;3025: void init() {
INIT
;3026: shown = #BLANK;
  LDA #$00
  STA SHOWN
;3027: fileno = 0; header = A; level = A; serlo = A; serhi = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
;3028: held = A; savhi = A; shelf = A; regs = A;
  STA HELD
  STA SAVHI
  STA SHELF
  STA REGS
;3029: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;3030: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;3031: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;3032: reach = 1;
  LDA #$01
  STA REACH
;3033: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;3034: inikey();
  JSR INIKEY
;3035: inisym();
  JSR INISYM
;3036: inisie();
  JSR INISIE
;3037: }
  RTS
;3040: void main() {
MAIN
;3041: outs("Source file? ");
  LDY #>S_026F
  LDX #<S_026F
  JSR OUTS
;3042: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0270
  RTS
F_0270
;3043: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;3044: outs("Output file? ");
  LDY #>S_0271
  LDX #<S_0271
  JSR OUTS
;3045: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0272
  RTS
F_0272
;3046: create(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR CREATE
;3047: init();
  JSR INIT
;3048: tofile = 1;
  LDA #$01
  STA TOFILE
;3049: outln("  PROCESSOR 6502");
  LDY #>S_0273
  LDX #<S_0273
  JSR OUTLN
;3050: file();
  JSR FILE
;3051: layout();
  JSR LAYOUT
;3052: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_0274
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_0274
;3053: outln("L_END");
  LDY #>S_0275
  LDX #<S_0275
  JSR OUTLN
;3054: review();
  JSR REVIEW
;3055: finish();
  JSR FINISH
;3056: outln("Done.");
  LDY #>S_0276
  LDX #<S_0276
  JSR OUTLN
;3057: }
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
;#at 15 116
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
;#at 0 141
PLACE
  DS 1
;#at 0 142
MSGNAM
  DS 16
;#at 0 173
S_0095
  DC "error: ",$00
;#at 0 188
S_0096
  DC "warning: ",$00
;#at 0 212
S_009A
  DC ": ",$00
;#at 0 240
INVERT
  DS 1
;#at 0 240
HIGHS
  DS 1
;#at 0 243
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 244
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 320
KEYAT
  DS 33
;#at 0 321
KEYNXT
  DS 33
;#at 0 322
KEYBY
  DS 27
;#at 0 695
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"ROL",$00,"ROR",$00,"INX",$00,"DEX",$00
  DC "INY",$00,"DEY",$00,"STA",$00,"STX",$00,"STY",$00,"TAX",$00,"TAY",$00,"LDX",$00
  DC "LDY",$00,"TXA",$00,"TYA",$00,"LDA",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00
  DC "EOR",$00,"PLA",$00,"CMP",$00,"CLC",$00,"SEC",$00,"PHA",$00,"ORG",$00,"JSR",$00
  DC "JMP",$00,"RTS",$00
;#at 0 757
S_00F2
  DC "  EQU ",$00
;#at 0 775
S_00F4
  DC "  DS ",$00
;#at 0 785
S_00F6
  DC "  DC ",$00
;#at 0 827
ORIGIN
  DS 1
;#at 0 828
FILLO
  DS 1
;#at 0 828
FILHI
  DS 1
;#at 0 874
R_0104
  DS 1
;#at 0 881
R_0107
  DS 1
;#at 0 887
DONELO
  DS 1
;#at 0 887
DONEHI
  DS 1
;#at 0 888
PADDED
  DS 1
;#at 0 889
RAM
  DS 1
;#at 0 890
BASLO
  DS 1
;#at 0 890
BASHI
  DS 1
;#at 0 891
RAMLO
  DS 1
;#at 0 891
RAMHI
  DS 1
;#at 0 892
RAMEND
  DS 1
;#at 0 893
SPLIT
  DS 1
;#at 0 894
WBASLO
  DS 1
;#at 0 894
WBASHI
  DS 1
;#at 0 928
S_010E
  DC "  EQU ",$00
;#at 0 940
S_0111
  DC "  ALIGN 256",$00
;#at 0 963
S_0116
  DC ";#at ",$00
;#at 0 984
FKIND
  DS 21
;#at 0 985
OWNLO
  DS 21
;#at 0 985
OWNHI
  DS 21
;#at 0 986
TSTLO
  DS 21
;#at 0 986
TSTHI
  DS 21
;#at 0 989
LABEL
  DC "L_0000",$00
;#at 0 990
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1118
READS
  DS 1
;#at 0 1119
ATFORK
  DS 21
;#at 0 1120
ATEXIT
  DS 21
;#at 0 1121
NEEDS
  DS 21
;#at 0 1124
WATCHS
  DC $00,$01,$02,$04
;#at 0 1125
LOSTS
  DC $00,$10,$20,$40
;#at 0 1230
STOWED
  DS 72
;#at 0 1424
NESTED
  DS 1
;#at 0 1638
NKIND
  DS 1
;#at 0 1639
TYPE
  DS 1
;#at 0 1640
TYSIZE
  DS 1
;#at 0 1641
TYLO
  DS 1
;#at 0 1641
TYHI
  DS 1
;#at 0 1642
TAGLO
  DS 1
;#at 0 1642
TAGHI
  DS 1
;#at 0 1643
TAGNAM
  DS 6
;#at 0 1644
MBRLO
  DS 1
;#at 0 1644
MBRHI
  DS 1
;#at 0 1645
MBREND
  DS 1
;#at 0 1780
INFIXS
  DC "+-&|!^",$00
;#at 0 1781
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 1910
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 1911
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 1969
POST
  DS 1
;#at 0 1970
ONHIGH
  DS 1
;#at 0 1971
POSTAT
  DS 1
;#at 0 1974
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2046
REG
  DS 1
;#at 0 2047
SLOT
  DS 1
;#at 0 2321
OPENER
  DS 1
;#at 0 2322
LOCKS
  DS 1
;#at 0 2323
ZPNEXT
  DS 1
;#at 0 2324
ZPLAST
  DS 1
;#at 0 2325
ZPFULL
  DS 1
;#at 0 2442
ISMASK
  DS 1
;#at 0 2443
COUNT
  DS 1
;#at 0 2487
PARLO
  DS 3
;#at 0 2487
PARHI
  DS 3
;#at 0 2488
PARVAL
  DS 3
;#at 0 2489
PARNO
  DS 1
;#at 0 2492
PAROPS
  DC $12,$14,$13
;#at 0 2729
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 2820
HASH2
  DS 1
;#at 0 2821
BIT1
  DS 1
;#at 0 2821
BIT2
  DS 1
;#at 0 2824
BITSOF
  DC $01,$02,$04,$08,$10,$20,$40,$80
;#at 0 2919
OPENS
  DS 1
;#at 0 2919
CLOSES
  DS 1
;#at 0 2920
FILES
  DS 1
;#at 0 2923
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 2982
S_026A
  DC ";#begin ",$00
;#at 0 2992
S_026B
  DC ";#end",$00
;#at 0 3021
ANSWER
  DS 16
;#at 0 3041
S_026F
  DC "Source file? ",$00
;#at 0 3044
S_0271
  DC "Output file? ",$00
;#at 0 3049
S_0273
  DC "  PROCESSOR 6502",$00
;#at 0 3053
S_0275
  DC "L_END",$00
;#at 0 3056
S_0276
  DC "Done.",$00
L_END
