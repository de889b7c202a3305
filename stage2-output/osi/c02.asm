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
;46: char enter();     // enter(mark, &s): opens an included file, named as in the source by up
;49: enum {OPENED, NOFILE, TODEEP};   // eight inputs can be open
;50: void leave();     // closes the innermost, and goes on where enter() left the one before
;54: void create();    // create(&s): begins a text file that ask() named, new or not.
;56: void finish();    // completes the file, and sets tofile to 0
;60: char memlo;       // the first free page: the one after L_END, the label with which
;62: char memhi;       // the first page that is not free
;65: char page1[255], page2[255], page3[255], page4[255], page5[255], page6[255];
;68: char ptrlo, ptrhi;
;69: void point();     // point(&v) or point("text"): sets the pointer
;70: char peek();      // peek(n): the byte n places after the pointer
;71: void poke();      // poke(b, n): stores b there; keeps A
;72: void step();      // step(n): moves the pointer on by n
;74: char altlo, althi;
;75: char peek2();     // peek and poke through the second pointer
;76: void poke2();
;80: #pragma zeropage $20
;81: #include "layout.h02"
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
;15: char rdbyte();      // the next byte, or 0 at the end; calls rdmore() for a page; keeps X
;17: char wrpage, wrpos; // the place of the next byte to write
;18: void wrbyte();      // wrbyte(b): stores it; calls wrmore() after a page; keeps X
;#begin "layout.a02"
; A tool's memory map and start. See layout.h02.

; Page zero. The 32 bytes from $00 are the state of the innermost input:
; reader.c02 declares those from $14 on. C02 allots $20 to $6F.
INNAM   EQU $00
LINELO  EQU $10
LINEHI  EQU $11
RDPOS   EQU $12
RDSTOP  EQU $13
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
;82: #include "os65d.h02"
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
;83: #include <toolbox.c02>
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
;84: #include "drives.c02"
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
;85: #include "naming.c02"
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
;86: #include "directory.c02"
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
;87: #include "running.c02"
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
;88: #include "terminal.c02"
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
;89: #include "finding.c02"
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
;90: #include "reader.c02"
;#begin "reader.c02"
;11: #define RDSOL 1   // in rdrun: the next character begins a line
RDSOL  EQU $01
;14: alias char rddriv = $14;   // its drive
RDDRIV  EQU $14
;15: alias char rdtrak = $15;   // the track in the buffer
RDTRAK  EQU $15
;16: alias char rdlast = $16;   // the file's last track
RDLAST  EQU $16
;17: alias char rdtrks = $17;   // how many tracks the header has yet to come; many if plain
RDTRKS  EQU $17
;18: alias char rdleft = $18;   // how many pages come after this one, modulo 256
RDLEFT  EQU $18
;19: alias char rdtail = $19;   // rdstop for the last page
RDTAIL  EQU $19
;20: alias char rdend  = $1A;   // whether this is the last page
RDEND  EQU $1A
;21: alias char rdpack = $1B;   // whether the file is packed
RDPACK  EQU $1B
;22: alias char rdchar = $1C;   // the last character; 0 once the text has ended
RDCHAR  EQU $1C
;23: alias char rdrun  = $1D;   // 256 less the repeats of it still to come, or 0, or #RDSOL
RDRUN  EQU $1D
;24: alias char rdback = $1E;   // rdpage, while another input is read
RDBACK  EQU $1E
;26: zeropage char rdtop;       // the page after the track
RDTOP  EQU $37
;27: zeropage char rdnew;       // the byte just read
RDNEW  EQU $38
;28: zeropage char rdhigh;      // the high byte of a line's number
RDHIGH  EQU $39
;31: void rdload() {
RDLOAD
;32: dkpick(rddriv);
  LDA RDDRIV
  JSR DKPICK
;33: dkaim(rdtrak, #RDBASE);
  LDA RDTRAK
  LDY #$03
  JSR DKAIM
;34: osread();
  JSR OSREAD
;35: rdtop = ospags + #RDBASE;
  LDA OSPAGS
  CLC
  ADC #$03
  STA RDTOP
;36: }
  RTS
;39: void rdcut() {
RDCUT
;40: if (!rdleft and rdtrks < 16) {
  LDA RDLEFT
  BNE F_0041
  LDA RDTRKS
  CMP #$10
  BCS F_0041
;41: rdend = 1;
  LDA #$01
  STA RDEND
;42: rdstop = rdtail;
  LDA RDTAIL
  STA RDSTOP
;43: }
F_0041
;44: }
  RTS
;47: char rdmore() {
RDMORE
;48: if (rdend) return 0;
  LDA RDEND
  BEQ F_0042
  LDA #$00
  RTS
F_0042
;49: if (rdpage + 1 < rdtop) rdpage++;
  LDA RDPAGE
  CLC
  ADC #$01
  CMP RDTOP
  BCS F_0043
  INC RDPAGE
  JMP X_0043
F_0043
;50: else if (rdtrak < rdlast) {
  LDA RDTRAK
  CMP RDLAST
  BCS F_0044
;51: rdtrak = dknext(rdtrak);
  LDA RDTRAK
  JSR DKNEXT
  STA RDTRAK
;52: if (rdtrks) rdtrks--;
  LDA RDTRKS
  BEQ F_0045
  DEC RDTRKS
F_0045
;53: rdload();
  JSR RDLOAD
;54: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;55: } else {
  JMP X_0043
F_0044
;56: if (!rdpack) return 0;
  LDA RDPACK
  BNE F_0046
  LDA #$00
  RTS
F_0046
;57: fntype(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR FNTYPE
;58: fnfail(" is shorter than its header says");
  LDY #>S_0047
  LDX #<S_0047
  JSR FNFAIL
;59: }
X_0043
;60: rdleft--;
  DEC RDLEFT
;61: rdcut();
  JSR RDCUT
;62: return 1;
  LDA #$01
  RTS
;63: }
;66: void rdopen() {
RDOPEN
;67: for (fnat = 0; fnat < 7; fnat++) innam[fnat] = fnname[fnat];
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
;68: rddriv = osdriv;
  LDA OSDRIV
  STA RDDRIV
;69: rdtrak = dkfrom;
  LDA DKFROM
  STA RDTRAK
;70: rdlast = dkto;
  LDA DKTO
  STA RDLAST
;71: rdload();
  JSR RDLOAD
;72: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;73: linelo = 0; linehi = A; rdpos = A; rdstop = A; rdend = A;
  LDA #$00
  STA LINELO
  STA LINEHI
  STA RDPOS
  STA RDSTOP
  STA RDEND
;74: rdchar = #EOL;
  LDA #$0A
  STA RDCHAR
;75: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;76: rdpack = dkfile(#RDBASE);
  LDA #$03
  JSR DKFILE
  STA RDPACK
;77: if (rdpack) {
  LDA RDPACK
  BEQ F_0049
;79: rdnew = osget(1);
  LDA #$01
  JSR OSGET
  STA RDNEW
;80: rdleft = osget(3) - rdnew;
  LDA #$03
  JSR OSGET
  SEC
  SBC RDNEW
  STA RDLEFT
;81: rdnew = osget(0) - 4;
  LDA #$00
  JSR OSGET
  SEC
  SBC #$04
  STA RDNEW
;82: if (osget(2) < rdnew) rdleft--;
  LDA #$02
  JSR OSGET
  CMP RDNEW
  BCS F_004A
  DEC RDLEFT
F_004A
;83: rdtail = osget(2) - rdnew + 1;
  LDA #$02
  JSR OSGET
  SEC
  SBC RDNEW
  CLC
  ADC #$01
  STA RDTAIL
;84: rdtrks = osget(4);
  LDA #$04
  JSR OSGET
  STA RDTRKS
;85: rdpos = 5;
  LDA #$05
  STA RDPOS
;86: rdcut();
  JSR RDCUT
;87: } else {
  JMP X_0049
F_0049
;88: rdtrks = $FF;
  LDA #$FF
  STA RDTRKS
;89: rdpage--;
  DEC RDPAGE
;90: }
X_0049
;91: }
  RTS
;94: char rdsome() {
RDSOME
;95: if (rdend) return rdpos ^ rdstop;
  LDA RDEND
  BEQ F_004B
  LDA RDPOS
  EOR RDSTOP
  RTS
F_004B
;96: return 1;
  LDA #$01
  RTS
;97: }
;100: char rdcode(rdnew) {
RDCODE
  STA RDNEW
;101: if (rdpack and rdnew:-) rdrun = rdnew + 1;
  LDA RDPACK
  BEQ F_004C
  LDA RDNEW
  BPL F_004C
  LDA RDNEW
  CLC
  ADC #$01
  STA RDRUN
  JMP X_004C
F_004C
;102: else {
;103: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;104: if (rdnew = #OSCR or rdnew = #EOL or !rdnew) {
  LDA RDNEW
  CMP #$0D
  BEQ T_004D
  LDA RDNEW
  CMP #$0A
  BEQ T_004D
  LDA RDNEW
  BNE F_004D
T_004D
;105: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;106: return #EOL;
  LDA #$0A
  RTS
;107: }
F_004D
;108: }
X_004C
;109: return rdchar;
  LDA RDCHAR
  RTS
;110: }
;113: char rdline() {
RDLINE
;114: if (!rdchar or !rdsome()) return #EOT;
  LDA RDCHAR
  BEQ T_004E
  JSR RDSOME
  ORA #$00
  BNE F_004E
T_004E
  LDA #$00
  RTS
F_004E
;115: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;116: if (!rdpack) {
  LDA RDPACK
  BNE F_004F
;117: if (rdnew = #EOL and rdchar = #OSCR) rdnew = rdbyte();
  LDA RDNEW
  CMP #$0A
  BNE F_0050
  LDA RDCHAR
  CMP #$0D
  BNE F_0050
  JSR RDBYTE
  STA RDNEW
F_0050
;118: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;119: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0051
  LDA #$00
  RTS
F_0051
;120: }
F_004F
;121: linelo++;
  INC LINELO
;122: if (!linelo) linehi++;
  LDA LINELO
  BNE F_0052
  INC LINEHI
F_0052
;123: if (rdpack) {
  LDA RDPACK
  BEQ F_0053
;125: rdhigh = rdbyte();
  JSR RDBYTE
  STA RDHIGH
;126: if (rdhigh | rdnew) {
  LDA RDHIGH
  ORA RDNEW
  BEQ F_0054
;127: linehi = rdhigh;
  LDA RDHIGH
  STA LINEHI
;128: linelo = rdnew;
  LDA RDNEW
  STA LINELO
;129: }
F_0054
;130: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;131: }
F_0053
;132: rdrun = 0;
  LDA #$00
  STA RDRUN
;133: return rdcode(rdnew);
  LDA RDNEW
  JSR RDCODE
  RTS
;134: }
;136: char inchr() {
INCHR
;137: if (!rdrun) {
  LDA RDRUN
  BNE F_0055
;138: if (rdbyte():+ and A >= ' ') {
  JSR RDBYTE
  ORA #$00
  BMI F_0056
  CMP #$20
  BCC F_0056
;139: rdchar = A;
  STA RDCHAR
;140: return rdchar;
  LDA RDCHAR
  RTS
;141: }
F_0056
;142: return rdcode(A);
  JSR RDCODE
  RTS
;143: }
F_0055
;144: if (rdrun:+) return rdline();
  LDA RDRUN
  BMI F_0057
  JSR RDLINE
  RTS
F_0057
;145: rdrun++;
  INC RDRUN
;146: return rdchar;
  LDA RDCHAR
  RTS
;147: }
;#end
;91: #include "nesting.c02"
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
  BNE F_0058
  LDY #>S_0059
  LDX #<S_0059
  JSR FNFAIL
F_0058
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
  BEQ F_005A
;32: rdback = rdpage;
  LDA RDPAGE
  STA RDBACK
;33: rdspot();
  JSR RDSPOT
;34: for (rdidx = 0; rdidx < 32; rdidx++) {
  LDA #$00
  STA RDIDX
L_005B
  LDA RDIDX
  CMP #$20
  BCC T_005B
  JMP X_005B
C_005B
  INC RDIDX
  JMP L_005B
T_005B
;35: rdkept[rdslot] = innam[rdidx];
  LDX RDIDX
  LDA INNAM,X
  LDX RDSLOT
  STA RDKEPT,X
;36: rdslot++;
  INC RDSLOT
;37: }
  JMP C_005B
X_005B
;38: }
F_005A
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
  BNE F_005C
  RTS
F_005C
;46: rdspot();
  JSR RDSPOT
;47: for (rdidx = 0; rdidx < 32; rdidx++) {
  LDA #$00
  STA RDIDX
L_005D
  LDA RDIDX
  CMP #$20
  BCC T_005D
  JMP X_005D
C_005D
  INC RDIDX
  JMP L_005D
T_005D
;48: innam[rdidx] = rdkept[rdslot];
  LDX RDSLOT
  LDA RDKEPT,X
  LDX RDIDX
  STA INNAM,X
;49: rdslot++;
  INC RDSLOT
;50: }
  JMP C_005D
X_005D
;51: rdpage = rdback;
  LDA RDBACK
  STA RDPAGE
;52: if (rdchar and rdsome()) rdload();
  LDA RDCHAR
  BEQ F_005E
  JSR RDSOME
  ORA #$00
  BEQ F_005E
  JSR RDLOAD
F_005E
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
T_005F
;70: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;71: outs(": ");
  LDY #>S_0060
  LDX #<S_0060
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
  BNE F_0061
  LDA #$3E
  JSR OUT
  JMP X_0061
F_0061
  LDA RDMARK
  JSR OUT
X_0061
;77: outs(" is in which file? ");
  LDY #>S_0062
  LDX #<S_0062
  JSR OUTS
;78: if (!ask(&rdsaid)) break;
  LDY #>RDSAID
  LDX #<RDSAID
  JSR ASK
  ORA #$00
  BNE F_0063
  JMP X_005F
F_0063
;79: fntype(&rdsaid);
  LDY #>RDSAID
  LDX #<RDSAID
  JSR FNTYPE
;80: if (!fntrak()) dkdrop();
  JSR FNTRAK
  ORA #$00
  BNE F_0064
  JSR DKDROP
F_0064
;81: } while (!dkseek(rddriv));
C_005F
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BEQ T_005F
X_005F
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
  BNE F_0065
  LDA #$02
  RTS
F_0065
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
  BNE F_0066
;92: if (!rdask()) return #NOFILE;
  JSR RDASK
  ORA #$00
  BNE F_0067
  LDA #$01
  RTS
F_0067
;93: }
F_0066
;94: rdpush();
  JSR RDPUSH
;95: return #OPENED;
  LDA #$00
  RTS
;96: }
;#end
;92: #include "writer.c02"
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
  BNE F_0068
;34: wrpick();
  JSR WRPICK
;35: fnfail(": the disk is full");
  LDY #>S_0069
  LDX #<S_0069
  JSR FNFAIL
;36: }
F_0068
;37: wrtrak = (wrtrks) ? dknext(wrtrak) : wrfrom;
  LDA WRTRKS
  BEQ F_006A
  LDA WRTRAK
  JSR DKNEXT
  JMP X_006A
F_006A
  LDA WRFROM
X_006A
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
  BNE F_006B
  JSR WRNEXT
F_006B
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
  BCC F_006C
  BEQ F_006C
  LDY #>S_006D
  LDX #<S_006D
  JSR FNFAIL
F_006C
;54: for (fnat = 0; fnat < 7; fnat++) wrname[fnat] = fnname[fnat];
  LDA #$00
  STA FNAT
L_006E
  LDA FNAT
  CMP #$07
  BCC T_006E
  JMP X_006E
C_006E
  INC FNAT
  JMP L_006E
T_006E
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA WRNAME,X
  JMP C_006E
X_006E
;55: fnpick();
  JSR FNPICK
;56: wrdriv = osdriv;
  LDA OSDRIV
  STA WRDRIV
;57: if (!dkslot()) fnfail(": the directory is full");
  JSR DKSLOT
  ORA #$00
  BNE F_006F
  LDY #>S_0070
  LDX #<S_0070
  JSR FNFAIL
F_006F
;58: if (dksys()) fnfail(" belongs to the system");
  JSR DKSYS
  ORA #$00
  BEQ F_0071
  LDY #>S_0072
  LDX #<S_0072
  JSR FNFAIL
F_0071
;59: if (depth and wrdriv = rddrv1 and dkfrom = rdtrk1) fnfail(" is the source");
  LDA DEPTH
  BEQ F_0073
  LDA WRDRIV
  CMP RDDRV1
  BNE F_0073
  LDA DKFROM
  CMP RDTRK1
  BNE F_0073
  LDY #>S_0074
  LDX #<S_0074
  JSR FNFAIL
F_0073
;60: dkmark();
  JSR DKMARK
;61: if (!dkroom()) fnfail(": the disk is full");
  JSR DKROOM
  ORA #$00
  BNE F_0075
  LDY #>S_0076
  LDX #<S_0076
  JSR FNFAIL
F_0075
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
C_0077
  LDA WRPOS
  CMP #$05
  BCC T_0077
  JMP X_0077
T_0077
  LDA #$00
  JSR WRBYTE
  JMP C_0077
X_0077
;67: }
  RTS
;69: void out(wrchar) {
OUT
  STA WRCHAR
;70: if (!tofile) {
  LDA TOFILE
  BNE F_0078
;71: if (wrchar = #EOL) osline(); else osout(wrchar);
  LDA WRCHAR
  CMP #$0A
  BNE F_0079
  JSR OSLINE
  JMP X_0079
F_0079
  LDA WRCHAR
  JSR OSOUT
X_0079
;72: return;
  RTS
;73: }
F_0078
;74: if (wrchar = wrlast and wrrun <> $80) {
  LDA WRCHAR
  CMP WRLAST
  BNE F_007A
  LDA WRRUN
  CMP #$80
  BEQ F_007A
;75: wrrun--;
  DEC WRRUN
;76: return;
  RTS
;77: }
F_007A
;78: if (wrrun) {
  LDA WRRUN
  BEQ F_007B
;79: wrbyte(wrrun);
  LDA WRRUN
  JSR WRBYTE
;80: wrrun = 0;
  LDA #$00
  STA WRRUN
;81: } else if (!wrlast) {
  JMP X_007B
F_007B
  LDA WRLAST
  BNE F_007C
;82: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;83: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;84: }
F_007C
X_007B
;85: wrlast = wrchar;
  LDA WRCHAR
  STA WRLAST
;86: if (A = #EOL) {
  CMP #$0A
  BNE F_007D
;87: wrlast = 0;
  LDA #$00
  STA WRLAST
;88: A = #OSCR;
  LDA #$0D
;89: } else if (A >= $80) A = '?';
  JMP X_007D
F_007D
  CMP #$80
  BCC F_007E
  LDA #$3F
F_007E
X_007D
;90: goto wrbyte;
  JMP WRBYTE
;91: }
;94: void wrback() {
WRBACK
;95: if (!wrtrks) {
  LDA WRTRKS
  BNE F_007F
;96: wrtrak = wrfrom;
  LDA WRFROM
  STA WRTRAK
;97: wrtrks++;
  INC WRTRKS
;98: return;
  RTS
;99: }
F_007F
;100: if (wrpos or wrpage <> #WRBASE) wrnext();
  LDA WRPOS
  BNE T_0080
  LDA WRPAGE
  CMP #$10
  BEQ F_0080
T_0080
  JSR WRNEXT
F_0080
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
  BCS F_0081
  INC WRSIZE
F_0081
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
  BNE F_0082
  LDY #>S_0083
  LDX #<S_0083
  JSR FNFAIL
F_0082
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
  BEQ F_0084
  JSR OUTEOL
F_0084
;123: wrback();
  JSR WRBACK
;124: wrdone();
  JSR WRDONE
;125: }
  RTS
;#end
;94: #pragma zeropage $90   // the tool may have 80 bytes there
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
;37: zeropage char token;          // the token in hand
TOKEN  EQU $90
;38: zeropage char wordln;         // its length, up to 10, if it is a word, else 0
WORDLN  EQU $91
;39: char word[10];                // a word in upper case, ended by a zero
;40: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $92
NUMHI  EQU $93
;41: alias char text = page1;      // a string or a file's name, ended by a zero
TEXT  EQU PAGE1
;42: zeropage char textln;         // its length
TEXTLN  EQU $94
;43: char name[6];                 // the last name that the parser took, filled up with zeros
;44: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $95
;51: alias char line = page2;      // the piece in hand
LINE  EQU PAGE2
;52: zeropage char ch;             // the character that the scan has reached
CH  EQU $96
;53: zeropage char pos, piece;     // its column from 0: the low byte and the high
POS  EQU $97
PIECE  EQU $98
;54: zeropage char shown;          // how far the piece's comment has got:
SHOWN  EQU $99
;55: enum {BLANK, DUE, DONE};
BLANK  EQU $00
DUE  EQU $01
DONE  EQU $02
;56: zeropage char showat;         // where its first token begins
SHOWAT  EQU $9A
;60: enum {HERE, ATTOKN, AFTER, ATNAME};
HERE  EQU $00
ATTOKN  EQU $01
AFTER  EQU $02
ATNAME  EQU $03
;61: char linlo[3], linhi[3], collo[3], colhi[3];
;64: void mark() {
MARK
;65: X = A;
  TAX
;66: linlo[X] = linelo;
  LDA LINELO
  STA LINLO,X
;67: linhi[X] = linehi;
  LDA LINEHI
  STA LINHI,X
;68: collo[X] = pos;
  LDA POS
  STA COLLO,X
;69: colhi[X] = piece;
  LDA PIECE
  STA COLHI,X
;70: }
  RTS
;73: void remark() {
REMARK
;74: X = A;
  TAX
;75: linlo[Y] = linlo[X];
  LDA LINLO,X
  STA LINLO,Y
;76: linhi[Y] = linhi[X];
  LDA LINHI,X
  STA LINHI,Y
;77: collo[Y] = collo[X];
  LDA COLLO,X
  STA COLLO,Y
;78: colhi[Y] = colhi[X];
  LDA COLHI,X
  STA COLHI,Y
;79: }
  RTS
;82: void echo() {
ECHO
;83: if (shown <> #DUE) return;
  LDA SHOWN
  CMP #$01
  BEQ F_0085
  RTS
F_0085
;84: shown++;
  INC SHOWN
;85: out(';');
  LDA #$3B
  JSR OUT
;86: outdec(0, linehi, linelo);
  LDA #$00
  LDY LINEHI
  LDX LINELO
  JSR OUTDEC
;87: outs(": ");
  LDY #>S_0086
  LDX #<S_0086
  JSR OUTS
;88: X = showat;
  LDA SHOWAT
  TAX
;89: do {
T_0087
;90: if (line[X] = #EOL) break;
  LDA LINE,X
  CMP #$0A
  BNE F_0088
  JMP X_0087
F_0088
;91: out(A);
  JSR OUT
;92: X++;
  INX
;93: } while (X);
C_0087
  TXA
  BNE T_0087
X_0087
;94: outeol();
  JSR OUTEOL
;95: }
  RTS
;98: void fill() {
FILL
;99: echo();
  JSR ECHO
;100: piece = (ch = #EOL) ? 0 : piece + 1;
  LDA CH
  CMP #$0A
  BNE F_0089
  LDA #$00
  JMP X_0089
F_0089
  LDA PIECE
  CLC
  ADC #$01
X_0089
  STA PIECE
;101: shown = #BLANK;
  LDA #$00
  STA SHOWN
;102: pos = 0;
  LDA #$00
  STA POS
;103: X = A;
  TAX
;104: do {
T_008A
;105: inchr();
  JSR INCHR
;106: line[X] = A;
  STA LINE,X
;107: if (A = #EOL or A = #EOT) return;
  CMP #$0A
  BEQ T_008B
  CMP #$00
  BNE F_008B
T_008B
  RTS
F_008B
;108: X++;
  INX
;109: } while (X);
C_008A
  TXA
  BNE T_008A
X_008A
;110: }
  RTS
;113: char nextch() {
NEXTCH
;114: pos++;
  INC POS
;115: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_008C
  LDA POS
  BNE F_008C
T_008C
  JSR FILL
F_008C
;116: ch = line[pos];
  LDX POS
  LDA LINE,X
  STA CH
;117: }
  RTS
;120: char skip() {
SKIP
;121: if (A <> ch) return 0;
  CMP CH
  BEQ F_008D
  LDA #$00
  RTS
F_008D
;122: nextch();
  JSR NEXTCH
;123: return 1;
  LDA #$01
  RTS
;124: }
;134: char place;        // the place that the message points at
;135: char msgnam[15];   // the name on the disk of the file that it is in
;138: void failh() {
FAILH
;139: mark(#HERE);
  LDA #$00
  JSR MARK
;140: A = #HERE;
  LDA #$00
;141: goto failat;
  JMP FAILAT
;142: }
;145: void failn() {
FAILN
;146: A = #ATNAME;
  LDA #$03
;147: goto failat;
  JMP FAILAT
;148: }
;151: void fail() {
FAIL
;152: A = #ATTOKN;
  LDA #$01
;153: goto failat;
  JMP FAILAT
;154: }
;157: void failat(place) {
FAILAT
  STA PLACE
;158: infile();
  JSR INFILE
;159: goto failin;
  JMP FAILIN
;160: }
;163: void failin() {
FAILIN
;164: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;165: where();
  JSR WHERE
;166: outs("error: ");
  LDY #>S_008E
  LDX #<S_008E
  JSR OUTS
;167: tell();
  JSR TELL
;168: quit();
  JSR QUIT
;169: }
  RTS
;172: void warn(place) {
WARN
  STA PLACE
;173: infile();
  JSR INFILE
;174: goto warnin;
  JMP WARNIN
;175: }
;178: void warnin() {
WARNIN
;179: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;180: where();
  JSR WHERE
;181: outs("warning: ");
  LDY #>S_008F
  LDX #<S_008F
  JSR OUTS
;182: tell();
  JSR TELL
;183: step(i);
  LDA I
  JSR STEP
;184: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;185: tofile = 1;
  LDA #$01
  STA TOFILE
;186: }
  RTS
;189: void infile() {
INFILE
;190: for (X = 15; X:+; X--) msgnam[X] = innam[X];
  LDA #$0F
  TAX
L_0090
  TXA
  BPL T_0090
  JMP X_0090
C_0090
  DEX
  JMP L_0090
T_0090
  LDA INNAM,X
  STA MSGNAM,X
  JMP C_0090
X_0090
;191: }
  RTS
;194: void where() {
WHERE
;195: tofile = 0;
  LDA #$00
  STA TOFILE
;196: outs(&msgnam);
  LDY #>MSGNAM
  LDX #<MSGNAM
  JSR OUTS
;197: out(':');
  LDA #$3A
  JSR OUT
;198: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;199: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_0091
  INC I
F_0091
;200: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;201: out(':');
  LDA #$3A
  JSR OUT
;202: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;203: if (!i) colhi[X]++;
  LDA I
  BNE F_0092
  INC COLHI,X
F_0092
;204: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;205: outs(": ");
  LDY #>S_0093
  LDX #<S_0093
  JSR OUTS
;206: }
  RTS
;209: void tell() {
TELL
;210: for (i = 1; peek(i); i++) {
  LDA #$01
  STA I
L_0094
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_0094
  JMP X_0094
C_0094
  INC I
  JMP L_0094
T_0094
;211: select (A) {
;212: case '~':
  CMP #$7E
  BEQ T_0096
  JMP F_0096
T_0096
;213: out('\'');
  LDA #$27
  JSR OUT
;214: outs(&name);
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
;215: out('\'');
  LDA #$27
  JSR OUT
  JMP X_0095
F_0096
;216: case '^': outs(&text);
  CMP #$5E
  BEQ T_0097
  JMP F_0097
T_0097
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_0095
F_0097
;217: default: out(A);
  JSR OUT
;218: }
X_0095
;219: }
  JMP C_0094
X_0094
;220: outeol();
  JSR OUTEOL
;221: }
  RTS
;224: void badchr() {
BADCHR
;225: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;226: }
  RTS
;229: zeropage char base;           // of the number
BASE  EQU $9B
;230: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $9C
SUMHI  EQU $9D
;231: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $9E
;233: char invert, highs;           // #pragma ascii: $20 to swap the case, $80 to set bit 7
;236: const char escape = "befnrtv\"'\\";
;237: const char meant = "\b\e\f\n\r\t\v\"'\\";
;240: char digit() {
DIGIT
;241: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_0098
  RTS
F_0098
;242: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_0099
  CLC
  ADC #$0A
  RTS
F_0099
;243: return 36;
  LDA #$24
  RTS
;244: }
;247: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;248: sumhi = 0;
  LDA #$00
  STA SUMHI
;249: for (i = base; i; i--) {
  LDA BASE
  STA I
L_009A
  LDA I
  BNE T_009A
  JMP X_009A
C_009A
  DEC I
  JMP L_009A
T_009A
;250: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;251: if (A < numlo) {
  CMP NUMLO
  BCS F_009B
;252: sumhi++;
  INC SUMHI
;253: if (!sumhi) break;
  LDA SUMHI
  BNE F_009C
  JMP X_009A
F_009C
;254: }
F_009B
;255: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;256: if (A < numhi) break;
  CMP NUMHI
  BCS F_009D
  JMP X_009A
F_009D
;257: }
  JMP C_009A
X_009A
;258: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_009E
  JSR FAIL
  DC "a number is at most 65535",$00
F_009E
;259: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;260: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;261: }
  RTS
;264: void number(base) {
NUMBER
  STA BASE
;265: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;266: numlo = 0;
  LDA #$00
  STA NUMLO
;267: numhi = 0;
  LDA #$00
  STA NUMHI
;268: do {
T_009F
;269: if (digit() >= base) { failh(); inline "expected a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_00A0
  JSR FAILH
  DC "expected a digit of the number's"
  DC " base",$00
F_00A0
;270: accrue(A);
  JSR ACCRUE
;271: nextch();
  JSR NEXTCH
;272: } while (digit() < 36);
C_009F
  JSR DIGIT
  CMP #$24
  BCC T_009F
X_009F
;273: }
  RTS
;276: char unesc() {
UNESC
;277: for (X = 0; escape[X]; X++) {
  LDA #$00
  TAX
L_00A1
  LDA ESCAPE,X
  BNE T_00A1
  JMP X_00A1
C_00A1
  INX
  JMP L_00A1
T_00A1
;278: if (A = ch) return meant[X];
  CMP CH
  BNE F_00A2
  LDA MEANT,X
  RTS
F_00A2
;279: }
  JMP C_00A1
X_00A1
;280: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;281: }
  RTS
;284: char native() {
NATIVE
;285: if (quote <> '"') return ch;
  LDA QUOTE
  CMP #$22
  BEQ F_00A3
  LDA CH
  RTS
F_00A3
;286: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_00A4
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_00A4
;287: return ch | highs;
  LDA CH
  ORA HIGHS
  RTS
;288: }
;291: void quoted() {
QUOTED
;292: quote = ch;
  LDA CH
  STA QUOTE
;293: textln = 0;
  LDA #$00
  STA TEXTLN
;294: while (nextch() <> quote) {
C_00A5
  JSR NEXTCH
  CMP QUOTE
  BNE T_00A5
  JMP X_00A5
T_00A5
;295: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_00A6
  JSR FAIL
  DC "the closing quote is missing",$00
F_00A6
;296: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_00A7
  JSR BADCHR
F_00A7
;297: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_00A8
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_00A8
;298: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_00A9
  JSR UNESC
  JMP X_00A9
F_00A9
  JSR NATIVE
X_00A9
  LDX TEXTLN
  STA TEXT,X
;299: textln++;
  INC TEXTLN
;300: }
  JMP C_00A5
X_00A5
;301: nextch();
  JSR NEXTCH
;302: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;303: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;304: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_00AA
  RTS
F_00AA
;305: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_00AB
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_00AB
;306: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;307: numlo = text[0];
  LDA TEXT
  STA NUMLO
;308: numhi = 0;
  LDA #$00
  STA NUMHI
;309: }
  RTS
;313: char keyat[#KEYS];    // where each word begins in keywds
;314: char keynxt[#KEYS];   // the next of its chain, or 0
;315: char keyby[26];       // the first of each chain, from 1 for A
;318: void inikey() {
INIKEY
;319: for (X = 26; X; X--) keyby[X] = 0;
  LDA #$1A
  TAX
L_00AC
  TXA
  BNE T_00AC
  JMP X_00AC
C_00AC
  DEX
  JMP L_00AC
T_00AC
  LDA #$00
  STA KEYBY,X
  JMP C_00AC
X_00AC
;320: Y = 0;
  LDA #$00
  TAY
;321: for (token = 1; token < #KEYS; token++) {
  LDA #$01
  STA TOKEN
L_00AD
  LDA TOKEN
  CMP #$20
  BCC T_00AD
  JMP X_00AD
C_00AD
  INC TOKEN
  JMP L_00AD
T_00AD
;322: keyat[token] = Y;
  TYA
  LDX TOKEN
  STA KEYAT,X
;323: i = keywds[Y] & $1F;
  LDA KEYWDS,Y
  AND #$1F
  STA I
;324: keynxt[token] = keyby[i];
  LDX I
  LDA KEYBY,X
  LDX TOKEN
  STA KEYNXT,X
;325: keyby[i] = token;
  LDA TOKEN
  LDX I
  STA KEYBY,X
;326: while (keywds[Y]) Y++;
C_00AE
  LDA KEYWDS,Y
  BNE T_00AE
  JMP X_00AE
T_00AE
  INY
  JMP C_00AE
X_00AE
;327: Y++;
  INY
;328: }
  JMP C_00AD
X_00AD
;329: }
  RTS
;332: void commnt() {
COMMNT
;333: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;334: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_00AF
;335: while (nextch() <> #EOL);
C_00B0
  JSR NEXTCH
  CMP #$0A
  BNE T_00B0
  JMP X_00B0
T_00B0
  JMP C_00B0
X_00B0
;336: return;
  RTS
;337: }
F_00AF
;338: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_00B1
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_00B1
;339: do {
T_00B2
;340: while (ch <> '*') {
C_00B3
  LDA CH
  CMP #$2A
  BNE T_00B3
  JMP X_00B3
T_00B3
;341: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_00B4
  JSR FAIL
  DC "this comment is never closed",$00
F_00B4
;342: nextch();
  JSR NEXTCH
;343: }
  JMP C_00B3
X_00B3
;344: } while (nextch() <> '/');
C_00B2
  JSR NEXTCH
  CMP #$2F
  BNE T_00B2
X_00B2
;345: nextch();
  JSR NEXTCH
;346: }
  RTS
;349: char blanks() {
BLANKS
;350: while () {
C_00B5
;351: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_00B6
  CMP #$09
  BNE F_00B6
T_00B6
  JSR NEXTCH
  JMP X_00B6
F_00B6
;352: else if (A = '/') commnt();
  CMP #$2F
  BNE F_00B7
  JSR COMMNT
  JMP X_00B6
F_00B7
;353: else return;
  RTS
X_00B6
;354: }
  JMP C_00B5
X_00B5
;355: }
  RTS
;358: char upper() {
UPPER
;359: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_00B8
  CMP #$7B
  BCS F_00B8
  SEC
  SBC #$20
  RTS
F_00B8
;360: }
  RTS
;363: char findky() {
FINDKY
;364: X = word[0] & $1F;
  LDA WORD
  AND #$1F
  TAX
;365: for (token = keyby[X]; token; token = keynxt[token]) {
  LDA KEYBY,X
  STA TOKEN
L_00B9
  LDA TOKEN
  BNE T_00B9
  JMP X_00B9
C_00B9
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
  JMP L_00B9
T_00B9
;366: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;367: for (X = 0; keywds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_00BA
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_00BA
  JMP X_00BA
C_00BA
  INX
  JMP L_00BA
T_00BA
;368: if (!A) return token;
  ORA #$00
  BNE F_00BB
  LDA TOKEN
  RTS
F_00BB
;369: Y++;
  INY
;370: }
  JMP C_00BA
X_00BA
;371: }
  JMP C_00B9
X_00B9
;372: return #TNAME;
  LDA #$61
  RTS
;373: }
;376: void letter() {
LETTER
;377: if (wordln = 10) return;
  LDA WORDLN
  CMP #$0A
  BNE F_00BC
  RTS
F_00BC
;378: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;379: wordln++;
  INC WORDLN
;380: word[wordln] = 0;
  LDA #$00
  LDX WORDLN
  STA WORD,X
;381: }
  RTS
;384: void getwrd() {
GETWRD
;385: do {
T_00BD
;386: letter();
  JSR LETTER
;387: nextch();
  JSR NEXTCH
;388: } while (digit() < 36);
C_00BD
  JSR DIGIT
  CMP #$24
  BCC T_00BD
X_00BD
;389: token = findky();
  JSR FINDKY
  STA TOKEN
;390: }
  RTS
;393: void punct() {
PUNCT
;394: for (X = 0; single[X] <> ch; X++) {
  LDA #$00
  TAX
L_00BE
  LDA SINGLE,X
  CMP CH
  BNE T_00BE
  JMP X_00BE
C_00BE
  INX
  JMP L_00BE
T_00BE
;395: if (!A) badchr();
  ORA #$00
  BNE F_00BF
  JSR BADCHR
F_00BF
;396: }
  JMP C_00BE
X_00BE
;397: token = A;
  STA TOKEN
;398: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_00C0
  JMP NEXTCH
F_00C0
;399: nextch();
  JSR NEXTCH
;400: for (X = 0; pair1[X]; X++) {
  LDA #$00
  TAX
L_00C1
  LDA PAIR1,X
  BNE T_00C1
  JMP X_00C1
C_00C1
  INX
  JMP L_00C1
T_00C1
;401: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00C2
  LDA PAIR2,X
  CMP CH
  BNE F_00C2
;402: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;403: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00C3
  JSR FAIL
  DC "write <> for not equal",$00
F_00C3
;404: goto nextch;
  JMP NEXTCH
;405: }
F_00C2
;406: }
  JMP C_00C1
X_00C1
;407: }
  RTS
;410: void advanc() {
ADVANC
;411: echo();
  JSR ECHO
;412: mark(#AFTER);
  LDA #$02
  JSR MARK
;413: wordln = 0;
  LDA #$00
  STA WORDLN
;414: while (blanks() = #EOL) nextch();
C_00C4
  JSR BLANKS
  CMP #$0A
  BEQ T_00C4
  JMP X_00C4
T_00C4
  JSR NEXTCH
  JMP C_00C4
X_00C4
;415: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00C5
;416: token = #TEND;
  LDA #$00
  STA TOKEN
;417: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;418: return;
  RTS
;419: }
F_00C5
;420: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;421: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00C6
;422: shown++;
  INC SHOWN
;423: showat = pos;
  LDA POS
  STA SHOWAT
;424: }
F_00C6
;425: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00C7
  LDA #$0A
  JSR NUMBER
  JMP X_00C7
F_00C7
;426: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00C8
  JSR GETWRD
  JMP X_00C7
F_00C8
;427: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00C9
  LDA #$10
  JSR NUMBER
  JMP X_00C7
F_00C9
;428: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00CA
  LDA #$02
  JSR NUMBER
  JMP X_00C7
F_00CA
;429: else if (ch = '"' or ch = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00CB
  LDA CH
  CMP #$27
  BNE F_00CB
T_00CB
  JSR QUOTED
  JMP X_00C7
F_00CB
;430: else punct();
  JSR PUNCT
X_00C7
;431: }
  RTS
;434: char accept() {
ACCEPT
;435: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00CC
  LDA #$00
  RTS
F_00CC
;436: advanc();
  JSR ADVANC
;437: return 1;
  LDA #$01
  RTS
;438: }
;441: void expect() {
EXPECT
;442: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_00CD
  JMP ADVANC
F_00CD
;443: text[0] = A;
  STA TEXT
;444: text[1] = 0;
  LDA #$00
  STA TEXT+1
;445: failat(#AFTER); inline "expected ^";
  LDA #$02
  JSR FAILAT
  DC "expected ^",$00
;446: }
  RTS
;449: void toname() {
TONAME
;450: X = 6;
  LDA #$06
  TAX
;451: do {
T_00CE
;452: X--;
  DEX
;453: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_00CF
  LDA WORD,X
  STA NAME,X
  JMP X_00CF
F_00CF
  LDA #$00
  STA NAME,X
X_00CF
;454: } while (X);
C_00CE
  TXA
  BNE T_00CE
X_00CE
;455: }
  RTS
;458: void anynam() {
ANYNAM
;459: if (!wordln) { fail(); inline "expected a name"; }
  LDA WORDLN
  BNE F_00D0
  JSR FAIL
  DC "expected a name",$00
F_00D0
;460: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00D1
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00D1
;461: toname();
  JSR TONAME
;462: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;463: advanc();
  JSR ADVANC
;464: }
  RTS
;467: void getnam() {
GETNAM
;468: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00D2
  LDA TOKEN
  CMP #$61
  BEQ F_00D2
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00D2
;469: anynam();
  JSR ANYNAM
;470: lookup();
  JSR LOOKUP
;471: }
  RTS
;474: void endlin() {
ENDLIN
;475: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;476: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00D3
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00D3
;477: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;478: echo();
  JSR ECHO
;479: }
  RTS
;486: #define TABLE 56   // pages
TABLE  EQU $38
;492: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;496: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
NOKIND  EQU $00
SIMPLE  EQU $01
EITHER  EQU $02
INTEGR  EQU $03
ARRAY  EQU $04
RECORD  EQU $05
KONST  EQU $06
CODE  EQU $07
REGSTR  EQU $08
;498: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;499: #define STORED $02   // a variable that gets its bytes after the code, or in RAM
STORED  EQU $02
;500: #define FILLED $04   // it has initial bytes
FILLED  EQU $04
;501: #define TEXTS  $08   // a string is among them; or, with no bytes, an array of unknown size
TEXTS  EQU $08
;502: #define PAGED  $10   // it begins a page
PAGED  EQU $10
;503: #define USED   $20   // a variable that has been named again, or code whose place is known
USED  EQU $20
;504: #define TYPED  $40
TYPED  EQU $40
;505: #define TRACED $80
TRACED  EQU $80
;507: alias char headlo = page3, headhi = page4;   // the first entry for each hash
HEADLO  EQU PAGE3
HEADHI  EQU PAGE4
;508: zeropage char hash;                          // of the name
HASH  EQU $9F
;509: zeropage char linklo, linkhi;                // the chain in which it was looked for
LINKLO  EQU $A0
LINKHI  EQU $A1
;510: zeropage char symlo, symhi;                  // its entry, if symhi is not 0
SYMLO  EQU $A2
SYMHI  EQU $A3
;511: zeropage char kind;                          // the kind of that entry
KIND  EQU $A4
;512: zeropage char newlo, newhi;                  // the newest entry
NEWLO  EQU $A5
NEWHI  EQU $A6
;513: zeropage char nflags, nvalue;                // its flags and value, until settle()
NFLAGS  EQU $A7
NVALUE  EQU $A8
;514: zeropage char header;                        // whether the file in hand is a header
HEADER  EQU $A9
;515: zeropage char fileno;                        // the number of the file in hand, from 0
FILENO  EQU $AA
;518: void inisym() {
INISYM
;519: altlo = 0;
  LDA #$00
  STA ALTLO
;520: althi = memlo;
  LDA MEMLO
  STA ALTHI
;521: X = 0;
  LDA #$00
  TAX
;522: do {
T_00D4
;523: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;524: page5[X] = A;
  STA PAGE5,X
;525: page6[X] = A;
  STA PAGE6,X
;526: X++;
  INX
;527: } while (X);
C_00D4
  TXA
  BNE T_00D4
X_00D4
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
C_00D5
  LDA SYMHI
  BNE T_00D5
  JMP X_00D5
T_00D5
;548: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;549: for (X = 0; peek(X + #ENAME) = name[X]; X++) {
  LDA #$00
  TAX
L_00D6
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00D6
  JMP X_00D6
C_00D6
  INX
  JMP L_00D6
T_00D6
;550: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00D7
  RTS
F_00D7
;551: }
  JMP C_00D6
X_00D6
;552: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;553: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;554: }
  JMP C_00D5
X_00D5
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
L_00D8
  TXA
  BPL T_00D8
  JMP X_00D8
C_00D8
  DEX
  JMP L_00D8
T_00D8
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
  JMP C_00D8
X_00D8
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
  BEQ F_00D9
  RTS
F_00D9
;575: althi++;
  INC ALTHI
;576: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00DA
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00DA
T_00DA
;577: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;578: }
F_00DA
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
L_00DB
  LDA I
  CMP #$06
  BCC T_00DB
  JMP X_00DB
C_00DB
  INC I
  JMP L_00DB
T_00DB
  LDA I
  JSR PEEK
  JSR GROW
  JMP C_00DB
X_00DB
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
  BEQ F_00DC
  LDA #$00
  JSR GROW
  JMP X_00DC
F_00DC
  LDX I
  LDA COLLO,X
  JSR GROW
X_00DC
;603: }
  RTS
;606: void append() {
APPEND
;607: X = A;
  TAX
;608: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00DD
;609: nvalue++;
  INC NVALUE
;610: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00DE
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00DE
;611: }
F_00DD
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
L_00DF
  LDX I
  LDA TEXT,X
  BNE T_00DF
  JMP X_00DF
C_00DF
  INC I
  JMP L_00DF
T_00DF
  JSR APPEND
  JMP C_00DF
X_00DF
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
  BEQ F_00E0
  JSR FAILN
  DC "~ is already declared",$00
F_00E0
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
  BEQ F_00E1
  LDA KIND
  RTS
F_00E1
;649: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;650: }
  RTS
;653: void needfn() {
NEEDFN
;654: if (!symhi) {
  LDA SYMHI
  BNE F_00E2
;655: declar();
  JSR DECLAR
;656: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00E3
  LDA #$03
  JSR TRACE
F_00E3
;657: settle(#CODE);
  LDA #$07
  JSR SETTLE
;658: }
F_00E2
;659: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00E4
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00E4
;660: }
  RTS
;663: void needvr() {
NEEDVR
;664: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00E5
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00E5
;665: if (kind = #NOKIND or kind = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00E6
  LDA KIND
  CMP #$07
  BNE F_00E6
T_00E6
  JSR NOTVAR
F_00E6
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
  BEQ F_00E7
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00E7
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
  BCS F_00E8
  LDA #$01
  JMP X_00E8
F_00E8
  LDA #$00
X_00E8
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
L_00E9
  LDA MNEMS,X
  BNE T_00E9
  JMP X_00E9
C_00E9
  INX
  JMP L_00E9
T_00E9
  JSR OUT
  JMP C_00E9
X_00E9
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
L_00EA
  TXA
  CMP #$08
  BCS F_00EA
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00EA
F_00EA
  JMP X_00EA
C_00EA
  INX
  JMP L_00EA
T_00EA
  JSR OUT
  JMP C_00EA
X_00EA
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
  LDY #>S_00EB
  LDX #<S_00EB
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
  BEQ F_00EC
  LDA I
  JSR OUTHEX
F_00EC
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
  LDY #>S_00ED
  LDX #<S_00ED
  JSR OUTS
;770: datum++;
  INC DATUM
;771: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00EE
  LDA #$00
  JMP X_00EE
F_00EE
  LDA #$01
X_00EE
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
  LDY #>S_00EF
  LDX #<S_00EF
  JSR OUTS
;780: }
  RTS
;783: void unquot() {
UNQUOT
;784: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00F0
  LDA #$22
  JSR OUT
F_00F0
;785: inquot = 0;
  LDA #$00
  STA INQUOT
;786: }
  RTS
;790: char plain() {
PLAIN
;791: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_00F1
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_00F1
  LDA DATUM
  CMP #$22
  BEQ F_00F1
  CMP #$5C
  BEQ F_00F1
  CMP #$2A
  BEQ F_00F1
  LDA #$01
  RTS
F_00F1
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
  BNE F_00F2
  JSR DCEND
F_00F2
;798: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_00F3
  JSR PUTDC
  JMP X_00F3
F_00F3
;799: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_00F4
  JSR PLAIN
  ORA #$00
  BNE F_00F4
T_00F4
;800: unquot();
  JSR UNQUOT
;801: out(',');
  LDA #$2C
  JSR OUT
;802: }
F_00F4
X_00F3
;803: dcfill++;
  INC DCFILL
;804: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_00F5
;805: if (!inquot) out('"');
  LDA INQUOT
  BNE F_00F6
  LDA #$22
  JSR OUT
F_00F6
;806: inquot = 1;
  LDA #$01
  STA INQUOT
;807: out(datum);
  LDA DATUM
  JSR OUT
;808: } else puthex(datum, 0);
  JMP X_00F5
F_00F5
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_00F5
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
  BNE F_00F7
  LDA NEXTHI
  CMP ALTHI
  BNE F_00F7
  LDA #$00
  RTS
F_00F7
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
  BEQ F_00F8
  LDA #$03
  JSR STEP
F_00F8
;842: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_00F9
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
F_00F9
;850: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;851: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00FA
;852: step(nvalue);
  LDA NVALUE
  JSR STEP
;853: step(1);
  LDA #$01
  JSR STEP
;854: }
F_00FA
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
  BNE F_00FB
  LDA I
  AND #$04
  CMP #$00
  BNE F_00FB
  LDA I
  AND #$02
  BEQ F_00FB
  LDA RAM
  RTS
F_00FB
;864: return 0;
  LDA #$00
  RTS
;865: }
;868: char twofac() {
TWOFAC
;869: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_00FC
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_00FC
;870: }
  RTS
;873: void putwrt() {
PUTWRT
;874: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_00FD
  JSR TWOFAC
  ORA #$00
  BNE F_00FD
T_00FD
  RTS
F_00FD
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
  BCC F_00FE
  RTS
F_00FE
;885: ramhi++;
  INC RAMHI
;886: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_00FF
  INC RAMEND
F_00FF
;887: }
  RTS
;890: void atram() {
ATRAM
;891: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_0100
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_0100
;892: putsym();
  JSR PUTSYM
;893: outs("  EQU ");
  LDY #>S_0101
  LDX #<S_0101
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
  BEQ F_0102
;897: blame();
  JSR BLAME
;898: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;899: }
F_0102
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
  BEQ F_0103
  LDY #>S_0104
  LDX #<S_0104
  JSR OUTLN
F_0103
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
  BNE F_0105
;910: room(nvalue);
  LDA NVALUE
  JSR ROOM
;911: return;
  RTS
;912: }
F_0105
;913: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;914: do {
T_0106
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
C_0106
  LDA NVALUE
  CMP #$FF
  BNE T_0106
X_0106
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
C_0107
  JSR WALK
  ORA #$00
  BNE T_0107
  JMP X_0107
T_0107
;927: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_0108
  JMP C_0107
F_0108
;928: outs(";#at ");
  LDY #>S_0109
  LDX #<S_0109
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
  BEQ F_010A
  JSR ATRAM
  JMP X_010A
F_010A
  JSR ATHERE
X_010A
;934: }
  JMP C_0107
X_0107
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
  BNE F_010B
  INC SERHI
F_010B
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
  BNE F_010C
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_010C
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
  BCC F_010D
;977: retest();
  JSR RETEST
;978: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;979: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;980: } else {
  JMP X_010D
F_010D
;981: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;982: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;983: }
X_010D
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
  BEQ T_010F
  CMP #$46
  BEQ T_010F
  JMP F_010F
T_010F
;1007: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_010E
F_010F
;1008: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_0110
  CMP #$43
  BEQ T_0110
  CMP #$4C
  BEQ T_0110
  JMP F_0110
T_0110
;1009: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_010E
F_0110
;1010: default:
;1011: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1012: }
X_010E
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
  BEQ F_0111
  LDA #$28
  LDY I
  JSR BRANCH
F_0111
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
L_0112
  TXA
  BEQ F_0112
  LDA FKIND,X
  CMP I
  BCC T_0112
F_0112
  JMP X_0112
C_0112
  DEX
  JMP L_0112
T_0112
  JMP C_0112
X_0112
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
  BNE F_0113
  LDA #$11
  JSR UNSET
F_0113
;1106: if (mnem < #OTAX or mnem > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_0114
  LDA MNEM
  CMP #$21
  BCC F_0114
  BEQ F_0114
T_0114
  RTS
F_0114
;1107: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_0115
  LDA #$01
  JMP X_0115
F_0115
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_0115
  TAX
;1108: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_0116
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_0116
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
  BNE F_0117
  LDA #$41
  JMP X_0117
F_0117
  SEC
  SBC #$02
  CLC
  ADC #$58
X_0117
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
  BEQ F_0118
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_0118
;1126: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_0119
;1127: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_011A
  LDA #$11
  JSR UNSET
F_011A
;1128: return;
  RTS
;1129: }
F_0119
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
  BNE F_011B
  RTS
F_011B
;1144: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_011C
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_011C
F_011C
;1145: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_011D
  CMP #$43
  BNE F_011D
T_011D
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_011D
X_011C
;1146: }
  RTS
;1149: void arrive() {
ARRIVE
;1150: if (!reach) regs = 0;
  LDA REACH
  BNE F_011E
  LDA #$00
  STA REGS
F_011E
;1151: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_011F
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_011F
F_011F
;1152: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_0120
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_0120
X_011F
;1153: }
  RTS
;1156: void cycled() {
CYCLED
;1157: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_0121
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_0121
;1158: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_0122
  LDA #$02
  JSR RNAME
  JMP X_0122
F_0122
  LDA #$03
  JSR RNAME
X_0122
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
F_0121
;1162: }
  RTS
;1170: alias char sieve1 = page5, sieve2 = page6;
SIEVE1  EQU PAGE5
SIEVE2  EQU PAGE6
;1171: char hash2;            // the name's second hash
;1172: char bit1, bit2;       // its bits, in sieve1[hash] and sieve2[hash2]
;1173: char fillo, filhi;     // the chain of source files
;1175: const char bitsof = {$01, $02, $04, $08, $10, $20, $40, $80};
;1179: void sieved() {
SIEVED
;1180: mangle();
  JSR MANGLE
;1181: hash2 = 0;
  LDA #$00
  STA HASH2
;1182: for (X = 0; X < 6; X++) {
  LDA #$00
  TAX
L_0123
  TXA
  CMP #$06
  BCC T_0123
  JMP X_0123
C_0123
  INX
  JMP L_0123
T_0123
;1183: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_0124
  LDA #$01
  JMP X_0124
F_0124
  LDA #$00
X_0124
;1184: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;1185: }
  JMP C_0123
X_0123
;1186: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;1187: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;1188: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;1189: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;1190: }
  RTS
;1193: void sift() {
SIFT
;1194: toname();
  JSR TONAME
;1195: sieved();
  JSR SIEVED
;1196: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;1197: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;1198: }
  RTS
;1201: void enrol() {
ENROL
;1202: name[0] = fileno;
  LDA FILENO
  STA NAME
;1203: linklo = fillo;
  LDA FILLO
  STA LINKLO
;1204: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;1205: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1206: for (i = 0; i < 16; i++) append(innam[i]);
  LDA #$00
  STA I
L_0125
  LDA I
  CMP #$10
  BCC T_0125
  JMP X_0125
C_0125
  INC I
  JMP L_0125
T_0125
  LDX I
  LDA INNAM,X
  JSR APPEND
  JMP C_0125
X_0125
;1207: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;1208: fillo = newlo;
  LDA NEWLO
  STA FILLO
;1209: filhi = newhi;
  LDA NEWHI
  STA FILHI
;1210: }
  RTS
;1213: void blame() {
BLAME
;1214: for (X = 5; X:+; X--) name[X] = field(X + #ENAME);
  LDA #$05
  TAX
L_0126
  TXA
  BPL T_0126
  JMP X_0126
C_0126
  DEX
  JMP L_0126
T_0126
  STX R_0127
  TXA
  CLC
  ADC #$02
  JSR FIELD
  LDX R_0127
  STA NAME,X
  JMP C_0126
X_0126
;1215: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;1216: while (peek(#ENAME) <> origin) {
C_0128
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_0128
  JMP X_0128
T_0128
;1217: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;1218: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;1219: ptrlo = i;
  LDA I
  STA PTRLO
;1220: }
  JMP C_0128
X_0128
;1221: for (X = 15; X:+; X--) msgnam[X] = peek(X + #EMORE);
  LDA #$0F
  TAX
L_0129
  TXA
  BPL T_0129
  JMP X_0129
C_0129
  DEX
  JMP L_0129
T_0129
  STX R_012A
  TXA
  CLC
  ADC #$0B
  JSR PEEK
  LDX R_012A
  STA MSGNAM,X
  JMP C_0129
X_0129
;1222: place = #ATNAME;
  LDA #$03
  STA PLACE
;1223: }
  RTS
;1226: void review() {
REVIEW
;1227: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1228: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1229: while (walk()) {
C_012B
  JSR WALK
  ORA #$00
  BNE T_012B
  JMP X_012B
T_012B
;1230: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_012C
  LDA NFLAGS
  AND #$20
  BEQ F_012C
T_012C
  JMP C_012B
F_012C
;1231: blame();
  JSR BLAME
;1232: if (kind <> #CODE) {
  LDA KIND
  CMP #$07
  BEQ F_012D
;1233: warnin(); inline "~ is never used";
  JSR WARNIN
  DC "~ is never used",$00
;1234: continue;
  JMP C_012B
;1235: }
F_012D
;1236: sieved();
  JSR SIEVED
;1237: if (!sieve1[hash] & bit1 or !sieve2[hash2] & bit2) { warnin(); inline "~ is never defined"; }
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ T_012E
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  BNE F_012E
T_012E
  JSR WARNIN
  DC "~ is never defined",$00
F_012E
;1238: }
  JMP C_012B
X_012B
;1239: }
  RTS
;1247: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $B7
OPHI  EQU $B8
;1248: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $B9
;1249: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $BA
;1250: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $BB
;1251: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $BC
;1252: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $BD
IDXHI  EQU $BE
;1253: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $BF
;1254: alias char opbyte = oplo;
OPBYTE  EQU OPLO
;1256: char stowed[71];              // operands that wait: three targets, four arrays and a half
;1257: zeropage char shelf;          // how many bytes of it are taken
SHELF  EQU $C0
;1258: zeropage char held;           // the register that is held and not yet saved, or 0
HELD  EQU $C1
;1259: zeropage char savlo, savhi;   // the byte that a saved one is in, if savhi is not 0
SAVLO  EQU $C2
SAVHI  EQU $C3
;1262: void setlit(opval) {
SETLIT
  STA OPVAL
;1263: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1264: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1265: }
  RTS
;1268: void setvar() {
SETVAR
;1269: setlit(A);
  JSR SETLIT
;1270: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1271: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1272: opkind = kind;
  LDA KIND
  STA OPKIND
;1273: }
  RTS
;1276: void stow() {
STOW
;1277: Y = shelf;
  LDA SHELF
  TAY
;1278: for (X = 0; X < 9; X++) {
  LDA #$00
  TAX
L_012F
  TXA
  CMP #$09
  BCC T_012F
  JMP X_012F
C_012F
  INX
  JMP L_012F
T_012F
;1279: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1280: Y++;
  INY
;1281: }
  JMP C_012F
X_012F
;1282: shelf = Y;
  TYA
  STA SHELF
;1283: }
  RTS
;1286: void unstow() {
UNSTOW
;1287: Y = shelf;
  LDA SHELF
  TAY
;1288: for (X = 8; X:+; X--) {
  LDA #$08
  TAX
L_0130
  TXA
  BPL T_0130
  JMP X_0130
C_0130
  DEX
  JMP L_0130
T_0130
;1289: Y--;
  DEY
;1290: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1291: }
  JMP C_0130
X_0130
;1292: shelf = Y;
  TYA
  STA SHELF
;1293: }
  RTS
;1296: char iswide() {
ISWIDE
;1297: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_0131
  LDA #$01
  RTS
F_0131
;1298: return 0;
  LDA #$00
  RTS
;1299: }
;1302: void pick(i) {
PICK
  STA I
;1303: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0132
;1304: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_0133
  INC OPVAL
F_0133
;1305: } else if (ophi) opform = i;
  JMP X_0132
F_0132
  LDA OPHI
  BEQ F_0134
  LDA I
  STA OPFORM
  JMP X_0132
F_0134
;1306: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0135
  LDA OPLO
  STA OPVAL
F_0135
X_0132
;1307: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1308: }
  RTS
;1311: void putref(datum) {
PUTREF
  STA DATUM
;1312: if (!Y) {
  TYA
  BNE F_0136
;1313: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1314: return;
  RTS
;1315: }
F_0136
;1316: putnam();
  JSR PUTNAM
;1317: if (!datum) return;
  LDA DATUM
  BNE F_0137
  RTS
F_0137
;1318: out('+');
  LDA #$2B
  JSR OUT
;1319: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1320: }
  RTS
;1323: void putopd() {
PUTOPD
;1324: if (opform and opform <> '(') out(opform);
  LDA OPFORM
  BEQ F_0138
  LDA OPFORM
  CMP #$28
  BEQ F_0138
  LDA OPFORM
  JSR OUT
F_0138
;1325: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_0139
  LDA OPFORM
  BEQ F_0139
  LDA OPVAL
  BEQ F_0139
T_0139
;1326: out('(');
  LDA #$28
  JSR OUT
;1327: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1328: out(')');
  LDA #$29
  JSR OUT
;1329: } else putref(opval, ophi, oplo);
  JMP X_0139
F_0139
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_0139
;1330: }
  RTS
;1333: void puthlf(i) {
PUTHLF
  STA I
;1334: stow();
  JSR STOW
;1335: pick(i);
  LDA I
  JSR PICK
;1336: putopd();
  JSR PUTOPD
;1337: unstow();
  JSR UNSTOW
;1338: }
  RTS
;1341: char idxreg() {
IDXREG
;1342: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_013A
  LDA #$03
  RTS
F_013A
;1343: return #KX;
  LDA #$02
  RTS
;1344: }
;1347: void toidx() {
TOIDX
;1348: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_013B
  JSR SAVE
F_013B
;1349: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1350: emit(opidx - #KX + #OTAX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;1351: }
  RTS
;1354: void index() {
INDEX
;1355: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_013C
  JMP TOIDX
F_013C
;1356: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_013D
  RTS
F_013D
;1357: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_013E
  JSR SAVE
F_013E
;1358: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1359: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1360: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_013F
  LDA #$23
  JSR OUT
F_013F
;1361: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1362: outeol();
  JSR OUTEOL
;1363: }
  RTS
;1366: void apply() {
APPLY
;1367: push A;
  PHA
;1368: index();
  JSR INDEX
;1369: pop mnem;
  PLA
  STA MNEM
;1370: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1371: if (!ophi or opform = '<' or opform = '>') out('#');
  LDA OPHI
  BEQ T_0140
  LDA OPFORM
  CMP #$3C
  BEQ T_0140
  LDA OPFORM
  CMP #$3E
  BNE F_0140
T_0140
  LDA #$23
  JSR OUT
F_0140
;1372: putopd();
  JSR PUTOPD
;1373: putwrt();
  JSR PUTWRT
;1374: if (opidx) {
  LDA OPIDX
  BEQ F_0141
;1375: out(',');
  LDA #$2C
  JSR OUT
;1376: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1377: }
F_0141
;1378: outeol();
  JSR OUTEOL
;1379: }
  RTS
;1382: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1383: stow();
  JSR STOW
;1384: pick(i);
  LDA I
  JSR PICK
;1385: apply(mnem);
  LDA MNEM
  JSR APPLY
;1386: unstow();
  JSR UNSTOW
;1387: }
  RTS
;1390: char byy() {
BYY
;1391: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_0142
  LDA OPFORM
  CMP #$28
  BNE F_0142
T_0142
  LDA #$01
  RTS
F_0142
;1392: return 0;
  LDA #$00
  RTS
;1393: }
;1396: void unnamd() {
UNNAMD
;1397: loose(A);
  JSR LOOSE
;1398: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1399: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1400: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1401: }
  RTS
;1404: void stash() {
STASH
;1405: push A;
  PHA
;1406: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1407: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1408: pop i;
  PLA
  STA I
;1409: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1410: }
  RTS
;1413: void hold() {
HOLD
;1414: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_0143
  LDA #$00
  JMP X_0143
F_0143
  LDA OPIDX
X_0143
  STA HELD
;1415: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0144
  JSR SAVE
F_0144
;1416: }
  RTS
;1419: void save() {
SAVE
;1420: if (!held) return;
  LDA HELD
  BNE F_0145
  RTS
F_0145
;1421: stash(held);
  LDA HELD
  JSR STASH
;1422: savlo = symlo;
  LDA SYMLO
  STA SAVLO
;1423: savhi = symhi;
  LDA SYMHI
  STA SAVHI
;1424: held = 0;
  LDA #$00
  STA HELD
;1425: }
  RTS
;1428: void unhold() {
UNHOLD
;1429: held = 0;
  LDA #$00
  STA HELD
;1430: if (!savhi) return;
  LDA SAVHI
  BNE F_0146
  RTS
F_0146
;1431: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1432: idxlo = savlo;
  LDA SAVLO
  STA IDXLO
;1433: idxhi = savhi;
  LDA SAVHI
  STA IDXHI
;1434: idxval = 0;
  LDA #$00
  STA IDXVAL
;1435: savhi = A;
  STA SAVHI
;1436: }
  RTS
;1439: void store() {
STORE
;1440: push opidx;
  LDA OPIDX
  PHA
;1441: unhold();
  JSR UNHOLD
;1442: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1443: pop i;
  PLA
  STA I
;1444: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_0147
  LDA #$20
  JSR UNSET
F_0147
;1445: }
  RTS
;1449: zeropage char live;   // whether A holds a value that such code must keep
LIVE  EQU $C4
;1450: char nested;          // how many subscripts are open
;1453: char litral() {
LITRAL
;1454: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_0148
;1455: getnam();
  JSR GETNAM
;1456: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_0149
  JSR FAILN
  DC "~ is not a constant",$00
F_0149
;1457: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;1458: }
F_0148
;1459: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_014A
  JMP SIZEOF
F_014A
;1460: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_014B
  JMP IDXOF
F_014B
;1461: if (token <> #TNUMBR) { fail(); inline "expected a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_014C
  JSR FAIL
  DC "expected a literal or a constant"
  DC $00
F_014C
;1462: nowide();
  JSR NOWIDE
;1463: push numlo;
  LDA NUMLO
  PHA
;1464: advanc();
  JSR ADVANC
;1465: pop .;
  PLA
;1466: }
  RTS
;1469: char atwide() {
ATWIDE
;1470: if (token = '&' or token = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_014D
  LDA TOKEN
  CMP #$22
  BNE F_014D
T_014D
  LDA #$01
  RTS
F_014D
;1471: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_014E
  LDA NUMHI
  RTS
F_014E
;1472: return 0;
  LDA #$00
  RTS
;1473: }
;1476: void nowide() {
NOWIDE
;1477: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_014F
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_014F
;1478: }
  RTS
;1481: void narrow() {
NARROW
;1482: select (opkind) {
  LDA OPKIND
;1483: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_0151
  JMP F_0151
T_0151
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_0150
F_0151
;1484: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0152
  JMP F_0152
T_0152
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_0150
F_0152
;1485: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0153
  JMP F_0153
T_0153
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_0150
F_0153
;1486: default:
;1487: }
X_0150
;1488: }
  RTS
;1491: void factor() {
FACTOR
;1492: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0154
  JMP WIDE
F_0154
;1493: select (token) {
  LDA TOKEN
;1494: case #TNAME:
  CMP #$61
  BEQ T_0156
  JMP F_0156
T_0156
;1495: getnam();
  JSR GETNAM
;1496: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0157
  JMP VARBLE
F_0157
;1497: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0155
F_0156
;1498: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_0158
  CMP #$23
  BEQ T_0158
  CMP #$40
  BEQ T_0158
  CMP #$3F
  BEQ T_0158
  JMP F_0158
T_0158
  JSR LITRAL
  JSR SETLIT
  JMP X_0155
F_0158
;1499: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_0159
  CMP #$02
  BEQ T_0159
  CMP #$03
  BEQ T_0159
  JMP F_0159
T_0159
;1500: isread(token);
  LDA TOKEN
  JSR ISREAD
;1501: setlit(token);
  LDA TOKEN
  JSR SETLIT
;1502: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1503: advanc();
  JSR ADVANC
  JMP X_0155
F_0159
;1504: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_015A
  CMP #$3E
  BEQ T_015A
  JMP F_015A
T_015A
  JMP BYTEOF
F_015A
;1505: case '*': goto deref;
  CMP #$2A
  BEQ T_015B
  JMP F_015B
T_015B
  JMP DEREF
F_015B
;1506: default: fail(); inline "expected a variable, a literal or a constant";
  JSR FAIL
  DC "expected a variable, a literal o"
  DC "r a constant",$00
;1507: }
X_0155
;1508: }
  RTS
;1511: void term() {
TERM
;1512: nowide();
  JSR NOWIDE
;1513: live = 1;
  LDA #$01
  STA LIVE
;1514: factor();
  JSR FACTOR
;1515: goto asterm;
  JMP ASTERM
;1516: }
;1520: void asterm() {
ASTERM
;1521: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_015C
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_015C
;1522: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_015D
  JMP NARROW
F_015D
;1523: stash(opval);
  LDA OPVAL
  JSR STASH
;1524: setvar(0);
  LDA #$00
  JSR SETVAR
;1525: }
  RTS
;1528: void varble() {
VARBLE
;1529: path();
  JSR PATH
;1530: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_015E
  RTS
F_015E
;1531: if (opkind = #SIMPLE or opkind = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_015F
  LDA OPKIND
  CMP #$03
  BNE F_015F
T_015F
  JSR FAILN
  DC "~ is not an array",$00
F_015F
;1532: goto subscr;
  JMP SUBSCR
;1533: }
;1536: void deref() {
DEREF
;1537: advanc();
  JSR ADVANC
;1538: getnam();
  JSR GETNAM
;1539: needvr();
  JSR NEEDVR
;1540: if (kind <> #INTEGR or field(#EFLAGS) & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_0160
  LDA #$09
  JSR FIELD
  AND #$02
  BEQ F_0160
T_0160
;1541: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1542: }
F_0160
;1543: setvar(0);
  LDA #$00
  JSR SETVAR
;1544: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1545: opform = '(';
  LDA #$28
  STA OPFORM
;1546: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1547: idxhi = 0;
  LDA #$00
  STA IDXHI
;1548: idxval = A;
  STA IDXVAL
;1549: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_0161
  JSR SUBSCR
F_0161
;1550: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0162
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0162
;1551: }
  RTS
;1554: void subscr() {
SUBSCR
;1555: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0163
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0163
;1556: nested++;
  INC NESTED
;1557: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1558: stow();
  JSR STOW
;1559: advanc();
  JSR ADVANC
;1560: push live;
  LDA LIVE
  PHA
;1561: first();
  JSR FIRST
;1562: pop live;
  PLA
  STA LIVE
;1563: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_0164
  LDA OPKIND
  CMP #$07
  BEQ T_0164
  LDA OPIDX
  ORA OPFORM
  BEQ F_0164
T_0164
  JSR RECKON
  JMP X_0164
F_0164
  JSR LONE
X_0164
;1564: nested--;
  DEC NESTED
;1565: expect(']');
  LDA #$5D
  JSR EXPECT
;1566: }
  RTS
;1569: void lone() {
LONE
;1570: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;1571: unstow();
  JSR UNSTOW
;1572: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;1573: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_0165
  LDA IDXVAL
  STA OPIDX
  JMP X_0165
F_0165
;1574: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_0166
  LDA #$61
  STA OPIDX
  JMP X_0165
F_0166
;1575: else {
;1576: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;1577: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_0167
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_0167
;1578: }
X_0165
;1579: }
  RTS
;1582: void reckon() {
RECKON
;1583: if (live) emit(#OPHA);
  LDA LIVE
  BEQ F_0168
  LDA #$25
  JSR EMIT
F_0168
;1584: push live;
  LDA LIVE
  PHA
;1585: load();
  JSR LOAD
;1586: rest();
  JSR REST
;1587: unstow();
  JSR UNSTOW
;1588: toidx();
  JSR TOIDX
;1589: pop live;
  PLA
  STA LIVE
;1590: if (live) resta();
  LDA LIVE
  BEQ F_0169
  JSR RESTA
F_0169
;1591: }
  RTS
;1594: void target() {
TARGET
;1595: needrw();
  JSR NEEDRW
;1596: live = 1;
  LDA #$01
  STA LIVE
;1597: goto varble;
  JMP VARBLE
;1598: }
;1601: void dest() {
DEST
;1602: live = 1;
  LDA #$01
  STA LIVE
;1603: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_016A
  JMP DEREF
F_016A
;1604: getnam();
  JSR GETNAM
;1605: goto target;
  JMP TARGET
;1606: }
;1609: void byteof() {
BYTEOF
;1610: push token;
  LDA TOKEN
  PHA
;1611: advanc();
  JSR ADVANC
;1612: wide();
  JSR WIDE
;1613: pop i;
  PLA
  STA I
;1614: pick(i);
  LDA I
  JSR PICK
;1615: }
  RTS
;1618: void wide() {
WIDE
;1619: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_016B
;1620: getnam();
  JSR GETNAM
;1621: goto widevr;
  JMP WIDEVR
;1622: }
F_016B
;1623: if (token = '&' or token = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_016C
  LDA TOKEN
  CMP #$22
  BNE F_016C
T_016C
  JSR ADDRSS
  JMP X_016C
F_016C
  JSR DOUBLE
X_016C
;1624: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;1625: }
  RTS
;1628: void widevr() {
WIDEVR
;1629: path();
  JSR PATH
;1630: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_016D
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_016D
;1631: }
  RTS
;1634: void addrss() {
ADDRSS
;1635: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_016E
;1636: unnamd('S');
  LDA #$53
  JSR UNNAMD
;1637: addtxt();
  JSR ADDTXT
;1638: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;1639: setvar(0);
  LDA #$00
  JSR SETVAR
;1640: goto advanc;
  JMP ADVANC
;1641: }
F_016E
;1642: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_016F
  JMP GETADR
F_016F
;1643: getnam();
  JSR GETNAM
;1644: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_0170
  JSR NOTVAR
F_0170
;1645: if (kind = #CODE) setvar(0); else path();
  LDA KIND
  CMP #$07
  BNE F_0171
  LDA #$00
  JSR SETVAR
  JMP X_0171
F_0171
  JSR PATH
X_0171
;1646: }
  RTS
;1649: void double() {
DOUBLE
;1650: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_0172
  JMP GETADR
F_0172
;1651: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;1652: }
  RTS
;1655: void getadr() {
GETADR
;1656: if (token <> #TNUMBR) { fail(); inline "expected an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_0173
  JSR FAIL
  DC "expected an address",$00
F_0173
;1657: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;1658: oplo = numhi;
  LDA NUMHI
  STA OPLO
;1659: advanc();
  JSR ADVANC
;1660: }
  RTS
;1664: char nkind;             // the kind of the variable or member in hand
;1665: char type;              // the kind of the variables being declared
;1666: char tysize;            // their size less one
;1667: char tylo, tyhi;        // and, if they are structs, the chain of their members
;1668: char taglo, taghi;      // the chain of struct types
;1669: char tagnam[5];         // the name of the one being defined
;1670: char mbrlo, mbrhi;      // its members so far
;1671: char mbrend;            // the offset of their last byte
;1674: void gettyp() {
GETTYP
;1675: tysize = 0;
  LDA #$00
  STA TYSIZE
;1676: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_0174
  LDA #$01
  STA TYPE
  JMP X_0174
F_0174
;1677: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_0175
;1678: type = #INTEGR;
  LDA #$03
  STA TYPE
;1679: tysize++;
  INC TYSIZE
;1680: } else if (accept(#KSTRCT)) {
  JMP X_0174
F_0175
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_0176
;1681: type = #RECORD;
  LDA #$05
  STA TYPE
;1682: getnam();
  JSR GETNAM
;1683: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;1684: } else { fail(); inline "expected a type"; }
  JMP X_0174
F_0176
  JSR FAIL
  DC "expected a type",$00
X_0174
;1685: }
  RTS
;1688: void oftag() {
OFTAG
;1689: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_0177
  RTS
F_0177
;1690: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_0178
  JSR FAILN
  DC "there is no struct ~",$00
F_0178
;1691: tysize = field(#EVALUE);
  LDA #$0A
  JSR FIELD
  STA TYSIZE
;1692: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;1693: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;1694: }
  RTS
;1699: void shape(nkind) {
SHAPE
  STA NKIND
;1700: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;1701: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0179
  RTS
F_0179
;1702: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_017A
  JSR FAIL
  DC "only char can make an array",$00
F_017A
;1703: advanc();
  JSR ADVANC
;1704: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_017B
  LDA TOKEN
  CMP #$5D
  BNE F_017B
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_017B
F_017B
  JSR LITRAL
  STA NVALUE
X_017B
;1705: expect(']');
  LDA #$5D
  JSR EXPECT
;1706: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;1707: }
  RTS
;1710: void retype(i) {
RETYPE
  STA I
;1711: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;1712: grow(tylo);
  LDA TYLO
  JSR GROW
;1713: grow(tyhi);
  LDA TYHI
  JSR GROW
;1714: grow(i);
  LDA I
  JSR GROW
;1715: }
  RTS
;1719: void defstc() {
DEFSTC
;1720: unique();
  JSR UNIQUE
;1721: for (X = 5; X:+; X--) tagnam[X] = name[X];
  LDA #$05
  TAX
L_017C
  TXA
  BPL T_017C
  JMP X_017C
C_017C
  DEX
  JMP L_017C
T_017C
  LDA NAME,X
  STA TAGNAM,X
  JMP C_017C
X_017C
;1722: mbrhi = 0;
  LDA #$00
  STA MBRHI
;1723: advanc();
  JSR ADVANC
;1724: do {
T_017D
;1725: gettyp();
  JSR GETTYP
;1726: oftag();
  JSR OFTAG
;1727: do defmbr(); while (accept(','));
T_017E
  JSR DEFMBR
C_017E
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_017E
X_017E
;1728: expect(';');
  LDA #$3B
  JSR EXPECT
;1729: } while (!accept('}'));
C_017D
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_017D
X_017D
;1730: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;1731: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;1732: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;1733: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;1734: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;1735: retype(0);
  LDA #$00
  JSR RETYPE
;1736: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;1737: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;1738: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;1739: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;1740: expect(';');
  LDA #$3B
  JSR EXPECT
;1741: }
  RTS
;1744: void defmbr() {
DEFMBR
;1745: anynam();
  JSR ANYNAM
;1746: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;1747: unique();
  JSR UNIQUE
;1748: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1749: shape(type);
  LDA TYPE
  JSR SHAPE
;1750: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_017F
  LDA MBREND
  CLC
  ADC #$01
  JMP X_017F
F_017F
  LDA #$00
X_017F
  STA MBREND
;1751: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_0180
  LDA MBREND
  BNE F_0180
  JSR BIGSTC
F_0180
;1752: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;1753: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;1754: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_0181
  JSR BIGSTC
F_0181
;1755: settle(nkind);
  LDA NKIND
  JSR SETTLE
;1756: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;1757: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;1758: }
  RTS
;1761: void bigstc() {
BIGSTC
;1762: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;1763: }
  RTS
;1767: void path() {
PATH
;1768: needvr();
  JSR NEEDVR
;1769: setvar(0);
  LDA #$00
  JSR SETVAR
;1770: while (opkind = #RECORD and accept('.')) {
C_0182
  LDA OPKIND
  CMP #$05
  BNE F_0182
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_0182
F_0182
  JMP X_0182
T_0182
;1771: anynam();
  JSR ANYNAM
;1772: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;1773: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;1774: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;1775: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_0183
  JSR FAILN
  DC "the struct has no member ~",$00
F_0183
;1776: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;1777: opkind = kind;
  LDA KIND
  STA OPKIND
;1778: }
  JMP C_0182
X_0182
;1779: }
  RTS
;1782: char sizeof() {
SIZEOF
;1783: advanc();
  JSR ADVANC
;1784: getnam();
  JSR GETNAM
;1785: path();
  JSR PATH
;1786: if (field(#EFLAGS) & #FILLED = 0 and peek(#EFLAGS) & #TEXTS) {
  LDA #$09
  JSR FIELD
  AND #$04
  CMP #$00
  BNE F_0184
  LDA #$09
  JSR PEEK
  AND #$08
  BEQ F_0184
;1787: failn(); inline "the size of ~ is not declared";
  JSR FAILN
  DC "the size of ~ is not declared",$00
;1788: }
F_0184
;1789: if (peek(#EVALUE) + 1) return;
  LDA #$0A
  JSR PEEK
  CLC
  ADC #$01
  BEQ F_0185
  RTS
F_0185
;1790: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;1791: }
  RTS
;1794: char idxof() {
IDXOF
;1795: advanc();
  JSR ADVANC
;1796: getnam();
  JSR GETNAM
;1797: path();
  JSR PATH
;1798: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_0186
  LDA SYMHI
  CMP OPHI
  BNE F_0186
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_0186
;1799: return opval;
  LDA OPVAL
  RTS
;1800: }
;1803: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $C5
;1806: const char infixs = "+-&|!^";
;1807: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;1810: char infix() {
INFIX
;1811: for (X = 0; infixs[X]; X++) {
  LDA #$00
  TAX
L_0187
  LDA INFIXS,X
  BNE T_0187
  JMP X_0187
C_0187
  INX
  JMP L_0187
T_0187
;1812: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_0188
  LDA INFIXO,X
  RTS
F_0188
;1813: }
  JMP C_0187
X_0187
;1814: return 0;
  LDA #$00
  RTS
;1815: }
;1818: void onterm() {
ONTERM
;1819: push A;
  PHA
;1820: advanc();
  JSR ADVANC
;1821: term();
  JSR TERM
;1822: pop i;
  PLA
  STA I
;1823: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_0189
  CLC
  ADC #$23
  JSR EMIT
F_0189
;1824: apply(i);
  LDA I
  JSR APPLY
;1825: }
  RTS
;1828: void expr() {
EXPR
;1829: live = 0;
  LDA #$00
  STA LIVE
;1830: first();
  JSR FIRST
;1831: load();
  JSR LOAD
;1832: goto rest;
  JMP REST
;1833: }
;1836: void first() {
FIRST
;1837: nowide();
  JSR NOWIDE
;1838: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_018A
  LDA #$00
  JSR SETLIT
  JMP X_018A
F_018A
  JSR FACTOR
X_018A
;1839: goto narrow;
  JMP NARROW
;1840: }
;1843: void load() {
LOAD
;1844: if (opkind = #CODE) goto call;
  LDA OPKIND
  CMP #$07
  BNE F_018B
  JMP CALL
F_018B
;1845: nz = 1;
  LDA #$01
  STA NZ
;1846: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_018C
  LDA #$1B
  JSR APPLY
  JMP X_018C
F_018C
;1847: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_018D
  LDA #$00
  STA NZ
  JMP X_018C
F_018D
;1848: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_018C
;1849: }
  RTS
;1852: void rest() {
REST
;1853: while (infix()) {
C_018E
  JSR INFIX
  ORA #$00
  BNE T_018E
  JMP X_018E
T_018E
;1854: onterm(A);
  JSR ONTERM
;1855: nz = 1;
  LDA #$01
  STA NZ
;1856: }
  JMP C_018E
X_018E
;1857: }
  RTS
;1860: char anyval() {
ANYVAL
;1861: live = 0;
  LDA #$00
  STA LIVE
;1862: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_018F
  LDA #$00
  JSR SETLIT
  JMP X_018F
F_018F
  JSR FACTOR
X_018F
;1863: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_0190
  RTS
F_0190
;1864: load();
  JSR LOAD
;1865: rest();
  JSR REST
;1866: return 0;
  LDA #$00
  RTS
;1867: }
;1870: void call() {
CALL
;1871: needfn();
  JSR NEEDFN
;1872: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;1873: save();
  JSR SAVE
;1874: advanc();
  JSR ADVANC
;1875: if (token <> ')') args();
  LDA TOKEN
  CMP #$29
  BEQ F_0191
  JSR ARGS
F_0191
;1876: expect(')');
  LDA #$29
  JSR EXPECT
;1877: recall();
  JSR RECALL
;1878: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1879: level--;
  DEC LEVEL
;1880: nz = 0;
  LDA #$00
  STA NZ
;1881: }
  RTS
;1884: char gap() {
GAP
;1885: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_0192
  JSR DIGIT
  CMP #$24
  BNE F_0192
  LDA #$2A
  JSR ACCEPT
  RTS
F_0192
;1886: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;1887: }
;1890: void args() {
ARGS
;1891: if (!gap() and anyval()) goto loadyx;
  JSR GAP
  ORA #$00
  BNE F_0193
  JSR ANYVAL
  ORA #$00
  BEQ F_0193
  JMP LOADYX
F_0193
;1892: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0194
  RTS
F_0194
;1893: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0195
;1894: live = 1;
  LDA #$01
  STA LIVE
;1895: factor();
  JSR FACTOR
;1896: if (iswide()) goto loadyx;
  JSR ISWIDE
  ORA #$00
  BEQ F_0196
  JMP LOADYX
F_0196
;1897: loady();
  JSR LOADY
;1898: }
F_0195
;1899: if (!accept(',')) return;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_0197
  RTS
F_0197
;1900: nowide();
  JSR NOWIDE
;1901: factor();
  JSR FACTOR
;1902: if (opkind = #REGSTR and opval = #KX) return;
  LDA OPKIND
  CMP #$08
  BNE F_0198
  LDA OPVAL
  CMP #$02
  BNE F_0198
  RTS
F_0198
;1903: asterm();
  JSR ASTERM
;1904: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_0199
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_0199
;1905: apply(#OLDX);
  LDA #$17
  JSR APPLY
;1906: }
  RTS
;1909: void loady() {
LOADY
;1910: if (opkind = #REGSTR and opval = #KY) return;
  LDA OPKIND
  CMP #$08
  BNE F_019A
  LDA OPVAL
  CMP #$03
  BNE F_019A
  RTS
F_019A
;1911: asterm();
  JSR ASTERM
;1912: if (byy()) {
  JSR BYY
  ORA #$00
  BEQ F_019B
;1913: emit(#OPHA);
  LDA #$25
  JSR EMIT
;1914: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1915: emit(#OTAY);
  LDA #$16
  JSR EMIT
;1916: resta();
  JSR RESTA
;1917: } else apply(#OLDY);
  JMP X_019B
F_019B
  LDA #$18
  JSR APPLY
X_019B
;1918: }
  RTS
;1921: void loadyx() {
LOADYX
;1922: half(#OLDY, '>');
  LDA #$18
  LDY #$3E
  JSR HALF
;1923: half(#OLDX, '<');
  LDA #$17
  LDY #$3C
  JSR HALF
;1924: }
  RTS
;1929: zeropage char negate;   // 1 if the test began with !, else 0
NEGATE  EQU $C6
;1930: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $C7
;1931: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $C8
;1932: zeropage char away;     // the outcome that leaves the condition by a branch
AWAY  EQU $C9
;1933: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $CA
;1936: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;1937: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;1942: void cond(away) {
COND
  STA AWAY
;1943: joins = 0;
  LDA #$00
  STA JOINS
;1944: test();
  JSR TEST
;1945: while (token = #KAND or token = #KOR) {
C_019C
  LDA TOKEN
  CMP #$04
  BEQ T_019C
  LDA TOKEN
  CMP #$05
  BEQ T_019C
  JMP X_019C
T_019C
;1946: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_019D
  LDA #$54
  JMP X_019D
F_019D
  LDA #$46
X_019D
  STA WAY
;1947: decide(way);
  LDA WAY
  JSR DECIDE
;1948: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_019E
  LDA WAY
  STA JOINS
F_019E
;1949: advanc();
  JSR ADVANC
;1950: test();
  JSR TEST
;1951: }
  JMP C_019C
X_019C
;1952: decide(away);
  LDA AWAY
  JSR DECIDE
;1953: if (joins) define(joins);
  LDA JOINS
  BEQ F_019F
  LDA JOINS
  JSR DEFINE
F_019F
;1954: }
  RTS
;1957: void test() {
TEST
;1958: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;1959: expr();
  JSR EXPR
;1960: for (X = 0; compar[X]; X++) {
  LDA #$00
  TAX
L_01A0
  LDA COMPAR,X
  BNE T_01A0
  JMP X_01A0
C_01A0
  INX
  JMP L_01A0
T_01A0
;1961: if (A = token) {
  CMP TOKEN
  BNE F_01A1
;1962: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;1963: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;1964: return;
  RTS
;1965: }
F_01A1
;1966: }
  JMP C_01A0
X_01A0
;1967: if (!nz) {
  LDA NZ
  BNE F_01A2
;1968: setlit(0);
  LDA #$00
  JSR SETLIT
;1969: apply(#OORA);
  LDA #$1F
  JSR APPLY
;1970: }
F_01A2
;1971: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_01A3
  LDA #$01
  STA TRUTH
  JMP X_01A3
F_01A3
;1972: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01A4
  LDA #$04
  STA TRUTH
  JMP X_01A3
F_01A4
;1973: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01A5
  LDA #$05
  STA TRUTH
  JMP X_01A3
F_01A5
;1974: else { fail(); inline "expected + or - after the colon of a test"; }
  JSR FAIL
  DC "expected + or - after the colon "
  DC "of a test",$00
X_01A3
;1975: }
  RTS
;1978: void decide(way) {
DECIDE
  STA WAY
;1979: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01A6
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01A6
;1980: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;1981: case #ATMOST:
  CMP #$06
  BEQ T_01A8
  JMP F_01A8
T_01A8
;1982: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;1983: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01A7
F_01A8
;1984: case #ABOVE:
  CMP #$07
  BEQ T_01A9
  JMP F_01A9
T_01A9
;1985: fresh();
  JSR FRESH
;1986: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;1987: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;1988: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_01A7
F_01A9
;1989: default:
;1990: branch(A, way);
  LDY WAY
  JSR BRANCH
;1991: }
X_01A7
;1992: }
  RTS
;1995: char reg;    // the register that is assigned to
;1996: char post;   // the post-operator, from 0: ++ -- << >>
;1997: char slot;   // counts the targets of a plural assignment, or is a routine's argument
;2000: void assign() {
ASSIGN
;2001: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01AA
  JMP TOREG
F_01AA
;2002: dest();
  JSR DEST
;2003: goto tovar;
  JMP TOVAR
;2004: }
;2007: void toreg() {
TOREG
;2008: reg = token;
  LDA TOKEN
  STA REG
;2009: advanc();
  JSR ADVANC
;2010: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01AB
;2011: value();
  JSR VALUE
;2012: if (reg <> #KA) emit(reg - #KX + #OTAX);
  LDA REG
  CMP #$01
  BEQ F_01AC
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
F_01AC
;2013: given(reg);
  LDA REG
  JSR GIVEN
;2014: return;
  RTS
;2015: }
F_01AB
;2016: postop();
  JSR POSTOP
;2017: isread(reg);
  LDA REG
  JSR ISREAD
;2018: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_01AD
  LDA POST
  CMP #$02
  BCC F_01AD
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_01AD
F_01AD
;2019: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_01AE
  LDA POST
  CMP #$02
  BCS F_01AE
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_01AD
F_01AE
;2020: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_01AF
  LDA POST
  CMP #$02
  BCS F_01AF
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_01AD
F_01AF
;2021: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_01AD
;2022: advanc();
  JSR ADVANC
;2023: }
  RTS
;2026: void tovar() {
TOVAR
;2027: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_01B0
  JMP TOINT
F_01B0
;2028: narrow();
  JSR NARROW
;2029: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01B1
;2030: hold();
  JSR HOLD
;2031: stow();
  JSR STOW
;2032: value();
  JSR VALUE
;2033: unstow();
  JSR UNSTOW
;2034: store();
  JSR STORE
;2035: } else if (token = ';') apply(#OSTA);
  JMP X_01B1
F_01B1
  LDA TOKEN
  CMP #$3B
  BNE F_01B2
  LDA #$12
  JSR APPLY
  JMP X_01B1
F_01B2
;2036: else if (token = ',') plural();
  LDA TOKEN
  CMP #$2C
  BNE F_01B3
  JSR PLURAL
  JMP X_01B1
F_01B3
;2037: else modify();
  JSR MODIFY
X_01B1
;2038: }
  RTS
;2041: void value() {
VALUE
;2042: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_01B4
  JMP EXPR
F_01B4
;2043: save();   // before the paths part
  JSR SAVE
;2044: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2045: cond('F');
  LDA #$46
  JSR COND
;2046: expect(')');
  LDA #$29
  JSR EXPECT
;2047: expect('?');
  LDA #$3F
  JSR EXPECT
;2048: expr();
  JSR EXPR
;2049: expect(':');
  LDA #$3A
  JSR EXPECT
;2050: jump('X');
  LDA #$58
  JSR JUMP
;2051: define('F');
  LDA #$46
  JSR DEFINE
;2052: expr();
  JSR EXPR
;2053: endlab();
  JSR ENDLAB
;2054: }
  RTS
;2057: void toint() {
TOINT
;2058: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_01B5
  JMP MODIFY
F_01B5
;2059: stow();
  JSR STOW
;2060: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_01B6
;2061: wide();
  JSR WIDE
;2062: loadyx();
  JSR LOADYX
;2063: } else {
  JMP X_01B6
F_01B6
;2064: getnam();
  JSR GETNAM
;2065: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_01B7
  JSR CALL
  JMP X_01B7
F_01B7
;2066: else {
;2067: widevr();
  JSR WIDEVR
;2068: loadyx();
  JSR LOADYX
;2069: }
X_01B7
;2070: }
X_01B6
;2071: unstow();
  JSR UNSTOW
;2072: goto storyx;
  JMP STORYX
;2073: }
;2076: void storyx() {
STORYX
;2077: half(#OSTY, '>');
  LDA #$14
  LDY #$3E
  JSR HALF
;2078: half(#OSTX, '<');
  LDA #$13
  LDY #$3C
  JSR HALF
;2079: }
  RTS
;2082: void plural() {
PLURAL
;2083: for (slot = 0; slot < 3; slot++) {
  LDA #$00
  STA SLOT
L_01B8
  LDA SLOT
  CMP #$03
  BCC T_01B8
  JMP X_01B8
C_01B8
  INC SLOT
  JMP L_01B8
T_01B8
;2084: hold();
  JSR HOLD
;2085: save();
  JSR SAVE
;2086: unhold();
  JSR UNHOLD
;2087: stow();
  JSR STOW
;2088: if (slot = 2 or opkind = #INTEGR or !accept(',')) break;
  LDA SLOT
  CMP #$02
  BEQ T_01B9
  LDA OPKIND
  CMP #$03
  BEQ T_01B9
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01B9
T_01B9
  JMP X_01B8
F_01B9
;2089: getnam();
  JSR GETNAM
;2090: target();
  JSR TARGET
;2091: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_01BA
  LDA OPKIND
  CMP #$03
  BEQ F_01BA
T_01BA
  JSR NARROW
F_01BA
;2092: }
  JMP C_01B8
X_01B8
;2093: expect('=');
  LDA #$3D
  JSR EXPECT
;2094: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_01BB
  JMP NOCALL
F_01BB
;2095: getnam();
  JSR GETNAM
;2096: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_01BC
  JMP NOCALL
F_01BC
;2097: call();
  JSR CALL
;2098: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_01BD
  LDA #$02
  JSR RESULT
F_01BD
;2099: result(#KY);
  LDA #$03
  JSR RESULT
;2100: unstow();
  JSR UNSTOW
;2101: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2102: }
  RTS
;2105: void nocall() {
NOCALL
;2106: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2107: }
  RTS
;2110: void result(reg) {
RESULT
  STA REG
;2111: unstow();
  JSR UNSTOW
;2112: if (opkind = #INTEGR) storyx();
  LDA OPKIND
  CMP #$03
  BNE F_01BE
  JSR STORYX
  JMP X_01BE
F_01BE
;2113: else if (!opidx) apply(reg - #KX + #OSTX);
  LDA OPIDX
  BNE F_01BF
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_01BE
F_01BF
;2114: else {
;2115: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2116: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2117: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2118: resta();
  JSR RESTA
;2119: }
X_01BE
;2120: }
  RTS
;2123: void postop() {
POSTOP
;2124: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;2125: if (post >= 4) { fail(); inline "expected = ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_01C0
  JSR FAIL
  DC "expected = ++ -- << or >>",$00
F_01C0
;2126: }
  RTS
;2129: void modify() {
MODIFY
;2130: postop();
  JSR POSTOP
;2131: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;2132: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_01C1
  JSR BYY
  ORA #$00
  BEQ F_01C1
T_01C1
  JSR VIAA
  JMP X_01C1
F_01C1
;2133: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01C2
  JSR MODINT
  JMP X_01C1
F_01C2
;2134: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01C1
;2135: advanc();
  JSR ADVANC
;2136: }
  RTS
;2139: void modint() {
MODINT
;2140: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;2141: case #OINC:
  CMP #$08
  BEQ T_01C4
  JMP F_01C4
T_01C4
;2142: half(#OINC, '<');
  LDA #$08
  LDY #$3C
  JSR HALF
;2143: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01C3
F_01C4
;2144: case #ODEC:
  CMP #$09
  BEQ T_01C5
  JMP F_01C5
T_01C5
;2145: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2146: carry(#ODEC);
  LDA #$09
  JSR CARRY
;2147: half(#ODEC, '<');
  LDA #$09
  LDY #$3C
  JSR HALF
  JMP X_01C3
F_01C5
;2148: case #OASL:
  CMP #$0A
  BEQ T_01C6
  JMP F_01C6
T_01C6
;2149: half(#OASL, '<');
  LDA #$0A
  LDY #$3C
  JSR HALF
;2150: half(#OROL, '>');
  LDA #$0C
  LDY #$3E
  JSR HALF
  JMP X_01C3
F_01C6
;2151: default:
;2152: half(#OLSR, '>');
  LDA #$0B
  LDY #$3E
  JSR HALF
;2153: half(#OROR, '<');
  LDA #$0D
  LDY #$3C
  JSR HALF
;2154: }
X_01C3
;2155: }
  RTS
;2158: void carry(slot) {
CARRY
  STA SLOT
;2159: fresh();
  JSR FRESH
;2160: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2161: half(slot, '>');
  LDA SLOT
  LDY #$3E
  JSR HALF
;2162: define('E');
  LDA #$45
  JSR DEFINE
;2163: }
  RTS
;2166: void viaa() {
VIAA
;2167: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2168: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_01C7
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01C7
  INC OPVAL
F_01C7
;2169: inbyte(0);
  LDA #$00
  JSR INBYTE
;2170: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01C8
;2171: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01C9
  DEC OPVAL
  JMP X_01C9
F_01C9
  INC OPVAL
X_01C9
;2172: inbyte(4);
  LDA #$04
  JSR INBYTE
;2173: }
F_01C8
;2174: resta();
  JSR RESTA
;2175: }
  RTS
;2178: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;2181: void inbyte(slot) {
INBYTE
  STA SLOT
;2182: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2183: if (!slot and post < 2) emit(#OCLC);
  LDA SLOT
  BNE F_01CA
  LDA POST
  CMP #$02
  BCS F_01CA
  LDA #$23
  JSR EMIT
F_01CA
;2184: slot = slot + post;
  LDA SLOT
  CLC
  ADC POST
  STA SLOT
;2185: if (post >= 2) emit(postby[slot]);
  LDA POST
  CMP #$02
  BCC F_01CB
  LDX SLOT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01CB
F_01CB
;2186: else {
;2187: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2188: out('#');
  LDA #$23
  JSR OUT
;2189: hexlin(postby[slot], 0);
  LDX SLOT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2190: }
X_01CB
;2191: apply(#OSTA);
  LDA #$12
  JSR APPLY
;2192: }
  RTS
;2197: void body() {
BODY
;2198: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01CC
  JMP STMT
F_01CC
;2199: stmts();
  JSR STMTS
;2200: expect('}');
  LDA #$7D
  JSR EXPECT
;2201: }
  RTS
;2204: void stmts() {
STMTS
;2205: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_01CD
  LDA TOKEN
  CMP #$7D
  BEQ F_01CD
  CMP #$00
  BEQ F_01CD
  CMP #$0C
  BEQ F_01CD
  CMP #$0D
  BNE T_01CD
F_01CD
  JMP X_01CD
T_01CD
  JSR STMT
  JMP C_01CD
X_01CD
;2206: }
  RTS
;2209: void ifst() {
IFST
;2210: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2211: arm();
  JSR ARM
;2212: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_01CE
;2213: define('F');
  LDA #$46
  JSR DEFINE
;2214: level--;
  DEC LEVEL
;2215: return;
  RTS
;2216: }
F_01CE
;2217: while (token = #KELSE) {
C_01CF
  LDA TOKEN
  CMP #$07
  BEQ T_01CF
  JMP X_01CF
T_01CF
;2218: jump('X');
  LDA #$58
  JSR JUMP
;2219: define('F');
  LDA #$46
  JSR DEFINE
;2220: advanc();
  JSR ADVANC
;2221: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_01D0
;2222: body();
  JSR BODY
;2223: goto endlab;
  JMP ENDLAB
;2224: }
F_01D0
;2225: retest();
  JSR RETEST
;2226: arm();
  JSR ARM
;2227: }
  JMP C_01CF
X_01CF
;2228: define('F');
  LDA #$46
  JSR DEFINE
;2229: endlab();
  JSR ENDLAB
;2230: }
  RTS
;2233: void arm() {
ARM
;2234: expect('(');
  LDA #$28
  JSR EXPECT
;2235: cond('F');
  LDA #$46
  JSR COND
;2236: expect(')');
  LDA #$29
  JSR EXPECT
;2237: goto body;
  JMP BODY
;2238: }
;2241: void stray() {
STRAY
;2242: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2243: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2244: jump('X');
  LDA #$58
  JSR JUMP
;2245: body();
  JSR BODY
;2246: endlab();
  JSR ENDLAB
;2247: }
  RTS
;2250: void whilst() {
WHILST
;2251: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2252: define('C');
  LDA #$43
  JSR DEFINE
;2253: reads = 0;
  LDA #$00
  STA READS
;2254: expect('(');
  LDA #$28
  JSR EXPECT
;2255: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_01D1
;2256: cond('T');
  LDA #$54
  JSR COND
;2257: jump('X');
  LDA #$58
  JSR JUMP
;2258: define('T');
  LDA #$54
  JSR DEFINE
;2259: }
F_01D1
;2260: goto looped;
  JMP LOOPED
;2261: }
;2264: void forst() {
FORST
;2265: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2266: expect('(');
  LDA #$28
  JSR EXPECT
;2267: assign();
  JSR ASSIGN
;2268: expect(';');
  LDA #$3B
  JSR EXPECT
;2269: define('L');
  LDA #$4C
  JSR DEFINE
;2270: reads = 0;
  LDA #$00
  STA READS
;2271: cond('T');
  LDA #$54
  JSR COND
;2272: jump('X');
  LDA #$58
  JSR JUMP
;2273: expect(';');
  LDA #$3B
  JSR EXPECT
;2274: define('C');
  LDA #$43
  JSR DEFINE
;2275: assign();
  JSR ASSIGN
;2276: jump('L');
  LDA #$4C
  JSR JUMP
;2277: define('T');
  LDA #$54
  JSR DEFINE
;2278: goto looped;
  JMP LOOPED
;2279: }
;2282: void looped() {
LOOPED
;2283: expect(')');
  LDA #$29
  JSR EXPECT
;2284: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2285: body();
  JSR BODY
;2286: cycled();
  JSR CYCLED
;2287: jump('C');
  LDA #$43
  JSR JUMP
;2288: endlab();
  JSR ENDLAB
;2289: }
  RTS
;2292: void dost() {
DOST
;2293: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2294: define('T');
  LDA #$54
  JSR DEFINE
;2295: body();
  JSR BODY
;2296: if (!accept(#KWHILE)) { fail(); inline "expected the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_01D2
  JSR FAIL
  DC "expected the while that ends a d"
  DC "o",$00
F_01D2
;2297: define('C');
  LDA #$43
  JSR DEFINE
;2298: expect('(');
  LDA #$28
  JSR EXPECT
;2299: cond('T');
  LDA #$54
  JSR COND
;2300: expect(')');
  LDA #$29
  JSR EXPECT
;2301: expect(';');
  LDA #$3B
  JSR EXPECT
;2302: endlab();
  JSR ENDLAB
;2303: }
  RTS
;2306: void selst() {
SELST
;2307: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2308: expect('(');
  LDA #$28
  JSR EXPECT
;2309: expr();
  JSR EXPR
;2310: expect(')');
  LDA #$29
  JSR EXPECT
;2311: expect('{');
  LDA #$7B
  JSR EXPECT
;2312: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_01D3
  JSR FAIL
  DC "a select begins with a case",$00
F_01D3
;2313: while (accept(#KCASE)) {
C_01D4
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_01D4
  JMP X_01D4
T_01D4
;2314: casest();
  JSR CASEST
;2315: nz = 0;
  LDA #$00
  STA NZ
;2316: }
  JMP C_01D4
X_01D4
;2317: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_01D5
  JSR FAIL
  DC "a select ends with a default",$00
F_01D5
;2318: expect(':');
  LDA #$3A
  JSR EXPECT
;2319: stmts();
  JSR STMTS
;2320: expect('}');
  LDA #$7D
  JSR EXPECT
;2321: endlab();
  JSR ENDLAB
;2322: }
  RTS
;2325: void casest() {
CASEST
;2326: retest();
  JSR RETEST
;2327: do {
T_01D6
;2328: term();
  JSR TERM
;2329: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_01D7
  LDA OPHI
  ORA OPVAL
  BEQ F_01D7
T_01D7
  LDA #$22
  JSR APPLY
F_01D7
;2330: nz = 0;
  LDA #$00
  STA NZ
;2331: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2332: } while (accept(','));
C_01D6
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01D6
X_01D6
;2333: expect(':');
  LDA #$3A
  JSR EXPECT
;2334: jump('F');
  LDA #$46
  JSR JUMP
;2335: define('T');
  LDA #$54
  JSR DEFINE
;2336: stmts();
  JSR STMTS
;2337: jump('X');
  LDA #$58
  JSR JUMP
;2338: define('F');
  LDA #$46
  JSR DEFINE
;2339: }
  RTS
;2343: char opener;         // the declaration's first token
;2344: char locks;          // #LOCKED if it has const, else 0
;2345: char count;          // the value of an enum's constant, or a number of parameters
;2346: char zpnext;         // the next free byte of page zero
;2347: char zplast;         // the last to use
;2348: char zpfull;         // whether zpnext has gone past $FF
;2352: void decl() {
DECL
;2353: opener = token;
  LDA TOKEN
  STA OPENER
;2354: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_01D8
  JSR ADVANC
F_01D8
;2355: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_01D9
  LDA #$01
  JMP X_01D9
F_01D9
  LDA #$00
X_01D9
  STA LOCKS
;2356: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_01DA
  JSR ADVANC
  JMP X_01DA
F_01DA
;2357: else {
;2358: gettyp();
  JSR GETTYP
;2359: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_01DB
  LDA TOKEN
  CMP #$7B
  BNE F_01DB
  JMP DEFSTC
F_01DB
;2360: oftag();
  JSR OFTAG
;2361: }
X_01DA
;2362: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_01DC
;2363: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_01DD
  LDA OPENER
  CMP #$1B
  BCS F_01DD
  JMP FUNCT
F_01DD
;2364: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_01DE
  JSR FAILN
  DC "only a function can be void",$00
F_01DE
;2365: vardef();
  JSR VARDEF
;2366: }
F_01DC
;2367: while (accept(',')) if (newnam()) vardef();
C_01DF
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01DF
  JMP X_01DF
T_01DF
  JSR NEWNAM
  ORA #$00
  BEQ F_01E0
  JSR VARDEF
F_01E0
  JMP C_01DF
X_01DF
;2368: expect(';');
  LDA #$3B
  JSR EXPECT
;2369: }
  RTS
;2374: char newnam() {
NEWNAM
;2375: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01E1
;2376: anynam();
  JSR ANYNAM
;2377: if (token <> ',' and token <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_01E2
  LDA TOKEN
  CMP #$3B
  BEQ F_01E2
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_01E2
;2378: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2379: return 0;
  LDA #$00
  RTS
;2380: }
F_01E1
;2381: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_01E3
  LDA WORDLN
  CMP #$07
  BCC F_01E3
;2382: loose('N');
  LDA #$4E
  JSR LOOSE
;2383: for (X = 5; X:+; X--) word[X] = label[X];
  LDA #$05
  TAX
L_01E4
  TXA
  BPL T_01E4
  JMP X_01E4
C_01E4
  DEX
  JMP L_01E4
T_01E4
  LDA LABEL,X
  STA WORD,X
  JMP C_01E4
X_01E4
;2384: wordln = 6;
  LDA #$06
  STA WORDLN
;2385: }
F_01E3
;2386: getnam();
  JSR GETNAM
;2387: return 1;
  LDA #$01
  RTS
;2388: }
;2391: void vardef() {
VARDEF
;2392: declar();
  JSR DECLAR
;2393: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2394: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_01E5
  LDA #$00
  JSR RETYPE
F_01E5
;2395: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_01E6
  LDA OPENER
  CMP #$1E
  BNE F_01E6
T_01E6
;2396: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_01E7
  LDA #$02
  JSR SHAPE
  JMP X_01E7
F_01E7
  LDA TYPE
  JSR SHAPE
X_01E7
;2397: } else {
  JMP X_01E6
F_01E6
;2398: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2399: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_01E8
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_01E8
;2400: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_01E9
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_01E9
;2401: shape(type);
  LDA TYPE
  JSR SHAPE
;2402: }
X_01E6
;2403: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_01EA
  JSR LOCATN
  JMP X_01EA
F_01EA
;2404: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_01EB
  JSR INITL
  JMP X_01EA
F_01EB
;2405: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_01EC
  LDA HEADER
  BNE F_01EC
  JSR ZPAGE
F_01EC
X_01EA
;2406: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2407: }
  RTS
;2410: void locatn() {
LOCATN
;2411: expect('=');
  LDA #$3D
  JSR EXPECT
;2412: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_01ED
;2413: getnam();
  JSR GETNAM
;2414: path();
  JSR PATH
;2415: putequ();
  JSR PUTEQU
;2416: putopd();
  JSR PUTOPD
;2417: outeol();
  JSR OUTEOL
;2418: } else {
  JMP X_01ED
F_01ED
;2419: getadr();
  JSR GETADR
;2420: putequ();
  JSR PUTEQU
;2421: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;2422: }
X_01ED
;2423: }
  RTS
;2426: void zpage() {
ZPAGE
;2427: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_01EE
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_01EE
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_01EE
T_01EE
;2428: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;2429: }
F_01EE
;2430: putequ();
  JSR PUTEQU
;2431: hexlin(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR HEXLIN
;2432: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;2433: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_01EF
  INC ZPFULL
F_01EF
;2434: }
  RTS
;2437: void initl() {
INITL
;2438: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_01F0
  LDA NFLAGS
  AND #$02
  BNE F_01F0
T_01F0
;2439: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;2440: }
F_01F0
;2441: advanc();
  JSR ADVANC
;2442: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_01F1
;2443: double();
  JSR DOUBLE
;2444: nvalue = 0;
  LDA #$00
  STA NVALUE
;2445: append(opval);
  LDA OPVAL
  JSR APPEND
;2446: append(oplo);
  LDA OPLO
  JSR APPEND
;2447: return;
  RTS
;2448: }
F_01F1
;2449: if (token = #TSTRNG or token = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_01F2
  LDA TOKEN
  CMP #$7B
  BNE F_01F2
T_01F2
  LDA #$04
  STA NKIND
F_01F2
;2450: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_01F3
  JMP ITEM
F_01F3
;2451: do item(); while (accept(','));
T_01F4
  JSR ITEM
C_01F4
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_01F4
X_01F4
;2452: expect('}');
  LDA #$7D
  JSR EXPECT
;2453: }
  RTS
;2456: void item() {
ITEM
;2457: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_01F5
;2458: addtxt();
  JSR ADDTXT
;2459: advanc();
  JSR ADVANC
;2460: } else append(litral());
  JMP X_01F5
F_01F5
  JSR LITRAL
  JSR APPEND
X_01F5
;2461: }
  RTS
;2464: void enumst() {
ENUMST
;2465: opener = token;
  LDA TOKEN
  STA OPENER
;2466: count = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA COUNT
;2467: advanc();
  JSR ADVANC
;2468: expect('{');
  LDA #$7B
  JSR EXPECT
;2469: while () {
C_01F6
;2470: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_01F7
;2471: getnam();
  JSR GETNAM
;2472: declar();
  JSR DECLAR
;2473: defcon(count);
  LDA COUNT
  JSR DEFCON
;2474: }
F_01F7
;2475: if (!accept(',')) break;
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE F_01F8
  JMP X_01F6
F_01F8
;2476: if (opener = #KENUM) {
  LDA OPENER
  CMP #$16
  BNE F_01F9
;2477: count++;
  INC COUNT
;2478: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_01FA
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_01FA
;2479: } else {
  JMP X_01F9
F_01F9
;2480: count<<;
  ASL COUNT
;2481: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_01FB
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_01FB
;2482: }
X_01F9
;2483: }
  JMP C_01F6
X_01F6
;2484: expect('}');
  LDA #$7D
  JSR EXPECT
;2485: expect(';');
  LDA #$3B
  JSR EXPECT
;2486: }
  RTS
;2489: void defdir() {
DEFDIR
;2490: advanc();
  JSR ADVANC
;2491: getnam();
  JSR GETNAM
;2492: declar();
  JSR DECLAR
;2493: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;2494: }
  RTS
;2497: void defcon(nvalue) {
DEFCON
  STA NVALUE
;2498: settle(#KONST);
  LDA #$06
  JSR SETTLE
;2499: if (header) return;
  LDA HEADER
  BEQ F_01FC
  RTS
F_01FC
;2500: putequ();
  JSR PUTEQU
;2501: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;2502: }
  RTS
;2505: void zpdir() {
ZPDIR
;2506: advanc();
  JSR ADVANC
;2507: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;2508: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_01FD
  JSR LITRAL
  JMP X_01FD
F_01FD
  LDA #$FF
X_01FD
  STA ZPLAST
;2509: zpfull = 0;
  LDA #$00
  STA ZPFULL
;2510: }
  RTS
;2513: char parlo[2], parhi[2];   // the variable that gets each of A, Y and X, if parhi is not 0
;2514: char parval[2];            // the offset in it
;2517: const char parops = {#OSTA, #OSTY, #OSTX};
;2521: void funct() {
FUNCT
;2522: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_01FE
  LDA SYMHI
  BNE F_01FE
T_01FE
  JSR NEEDFN
F_01FE
;2523: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;2524: advanc();
  JSR ADVANC
;2525: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;2526: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_01FF
  JSR PARAMS
F_01FF
;2527: expect(')');
  LDA #$29
  JSR EXPECT
;2528: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;2529: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_0200
;2530: expect(';');
  LDA #$3B
  JSR EXPECT
;2531: return;
  RTS
;2532: }
F_0200
;2533: nohead();
  JSR NOHEAD
;2534: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_0201
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_0201
;2535: locate();
  JSR LOCATE
;2536: for (count = 0; count < 3; count++) {
  LDA #$00
  STA COUNT
L_0202
  LDA COUNT
  CMP #$03
  BCC T_0202
  JMP X_0202
C_0202
  INC COUNT
  JMP L_0202
T_0202
;2537: setlit(parval[count]);
  LDX COUNT
  LDA PARVAL,X
  JSR SETLIT
;2538: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;2539: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;2540: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_0203
  LDA PAROPS,X
  JSR APPLY
F_0203
;2541: }
  JMP C_0202
X_0202
;2542: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;2543: body();
  JSR BODY
;2544: level--;
  DEC LEVEL
;2545: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0204
  LDA #$29
  JSR EMIT
F_0204
;2546: }
  RTS
;2550: void params() {
PARAMS
;2551: count = 0;
  LDA #$00
  STA COUNT
;2552: do {
T_0205
;2553: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_0206
;2554: getnam();
  JSR GETNAM
;2555: needvr();
  JSR NEEDVR
;2556: setvar(0);
  LDA #$00
  JSR SETVAR
;2557: if (opkind <> #INTEGR or count = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_0207
  LDA COUNT
  CMP #$02
  BNE F_0207
T_0207
  JSR NARROW
F_0207
;2558: needrw();
  JSR NEEDRW
;2559: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0208
;2560: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;2561: count = 2;
  LDA #$02
  STA COUNT
;2562: }
F_0208
;2563: param(0, count);
  LDA #$00
  LDY COUNT
  JSR PARAM
;2564: }
F_0206
;2565: count++;
  INC COUNT
;2566: } while (count < 3 and accept(','));
C_0205
  LDA COUNT
  CMP #$03
  BCS F_0205
  LDA #$2C
  JSR ACCEPT
  ORA #$00
  BNE T_0205
F_0205
X_0205
;2567: }
  RTS
;2570: void param() {
PARAM
;2571: parval[Y] = A;
  STA PARVAL,Y
;2572: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;2573: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;2574: }
  RTS
;2577: void nohead() {
NOHEAD
;2578: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_0209
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_0209
;2579: }
  RTS
;2582: void locate() {
LOCATE
;2583: if (header) return;
  LDA HEADER
  BEQ F_020A
  RTS
F_020A
;2584: if (field(#EFLAGS) & #USED) { fail(); inline "this function or label is already defined"; }
  LDA #$09
  JSR FIELD
  AND #$20
  BEQ F_020B
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_020B
;2585: flag(#USED);
  LDA #$20
  JSR FLAG
;2586: symlab();
  JSR SYMLAB
;2587: regs = 0;
  LDA #$00
  STA REGS
;2588: }
  RTS
;2593: void file() {
FILE
;2594: ch = #EOL;
  LDA #$0A
  STA CH
;2595: nextch();
  JSR NEXTCH
;2596: advanc();
  JSR ADVANC
;2597: if (!header) enrol();
  LDA HEADER
  BNE F_020C
  JSR ENROL
F_020C
;2598: while (token <> #TEND) stmt();
C_020D
  LDA TOKEN
  CMP #$00
  BNE T_020D
  JMP X_020D
T_020D
  JSR STMT
  JMP C_020D
X_020D
;2599: }
  RTS
;2602: void stmt() {
STMT
;2603: if (token >= #KCHAR and token < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_020E
  LDA TOKEN
  CMP #$20
  BCS F_020E
  JMP DECL
F_020E
;2604: select (token) {
  LDA TOKEN
;2605: case #TNAME: goto named;
  CMP #$61
  BEQ T_0210
  JMP F_0210
T_0210
  JMP NAMED
F_0210
;2606: case '#': goto direct;
  CMP #$23
  BEQ T_0211
  JMP F_0211
T_0211
  JMP DIRECT
F_0211
;2607: case #KENUM, #KMASK: goto enumst;
  CMP #$16
  BEQ T_0212
  CMP #$17
  BEQ T_0212
  JMP F_0212
T_0212
  JMP ENUMST
F_0212
;2608: default: nohead();
  JSR NOHEAD
;2609: }
X_020F
;2610: select (token) {
  LDA TOKEN
;2611: case #KIF: goto ifst;
  CMP #$06
  BEQ T_0214
  JMP F_0214
T_0214
  JMP IFST
F_0214
;2612: case #KELSE: goto stray;
  CMP #$07
  BEQ T_0215
  JMP F_0215
T_0215
  JMP STRAY
F_0215
;2613: case #KWHILE: goto whilst;
  CMP #$08
  BEQ T_0216
  JMP F_0216
T_0216
  JMP WHILST
F_0216
;2614: case #KFOR: goto forst;
  CMP #$0A
  BEQ T_0217
  JMP F_0217
T_0217
  JMP FORST
F_0217
;2615: case #KDO: goto dost;
  CMP #$09
  BEQ T_0218
  JMP F_0218
T_0218
  JMP DOST
F_0218
;2616: case #KSELCT: goto selst;
  CMP #$0B
  BEQ T_0219
  JMP F_0219
T_0219
  JMP SELST
F_0219
;2617: default: basic();
  JSR BASIC
;2618: }
X_0213
;2619: expect(';');
  LDA #$3B
  JSR EXPECT
;2620: }
  RTS
;2623: void named() {
NAMED
;2624: getnam();
  JSR GETNAM
;2625: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_021A
;2626: needfn();
  JSR NEEDFN
;2627: locate();
  JSR LOCATE
;2628: goto advanc;
  JMP ADVANC
;2629: }
F_021A
;2630: nohead();
  JSR NOHEAD
;2631: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_021B
  JSR CALL
  JMP X_021B
F_021B
;2632: else {
;2633: target();
  JSR TARGET
;2634: tovar();
  JSR TOVAR
;2635: }
X_021B
;2636: expect(';');
  LDA #$3B
  JSR EXPECT
;2637: }
  RTS
;2640: void basic() {
BASIC
;2641: select (token) {
  LDA TOKEN
;2642: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_021D
  CMP #$02
  BEQ T_021D
  CMP #$03
  BEQ T_021D
  CMP #$2A
  BEQ T_021D
  JMP F_021D
T_021D
  JMP ASSIGN
F_021D
;2643: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_021E
  JMP F_021E
T_021E
  JMP BRKST
F_021E
;2644: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_021F
  JMP F_021F
T_021F
  JMP CONTST
F_021F
;2645: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_0220
  JMP F_0220
T_0220
  JMP GOTOST
F_0220
;2646: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_0221
  JMP F_0221
T_0221
  JMP RETST
F_0221
;2647: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_0222
  JMP F_0222
T_0222
T_0223
  JSR PUSHIT
C_0223
  LDA TOKEN
  CMP #$2C
  BEQ T_0223
X_0223
  JMP X_021C
F_0222
;2648: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0224
  JMP F_0224
T_0224
T_0225
  JSR POPIT
C_0225
  LDA TOKEN
  CMP #$2C
  BEQ T_0225
X_0225
  JMP X_021C
F_0224
;2649: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_0226
  JMP F_0226
T_0226
T_0227
  JSR INLIT
C_0227
  LDA TOKEN
  CMP #$2C
  BEQ T_0227
X_0227
  JMP X_021C
F_0226
;2650: case ';': return;
  CMP #$3B
  BEQ T_0228
  JMP F_0228
T_0228
  RTS
F_0228
;2651: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_0229
  JMP F_0229
T_0229
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_021C
F_0229
;2652: default: fail(); inline "expected a statement";
  JSR FAIL
  DC "expected a statement",$00
;2653: }
X_021C
;2654: }
  RTS
;2657: void brkst() {
BRKST
;2658: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;2659: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_022A
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_022A
;2660: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;2661: }
  RTS
;2664: void contst() {
CONTST
;2665: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;2666: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_022B
  JSR FAIL
  DC "continue is outside every loop",$00
F_022B
;2667: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;2668: }
  RTS
;2671: void goout() {
GOOUT
;2672: X = A;
  TAX
;2673: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;2674: spell(X);
  TXA
  JSR SPELL
;2675: advanc();
  JSR ADVANC
;2676: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;2677: }
  RTS
;2680: void gotost() {
GOTOST
;2681: advanc();
  JSR ADVANC
;2682: getnam();
  JSR GETNAM
;2683: needfn();
  JSR NEEDFN
;2684: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;2685: }
  RTS
;2688: void retst() {
RETST
;2689: advanc();
  JSR ADVANC
;2690: if (token <> ';') args();
  LDA TOKEN
  CMP #$3B
  BEQ F_022C
  JSR ARGS
F_022C
;2691: emit(#ORTS);
  LDA #$29
  JSR EMIT
;2692: }
  RTS
;2695: void pushit() {
PUSHIT
;2696: advanc();
  JSR ADVANC
;2697: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_022D
;2698: half(#OLDA, '>');
  LDA #$1B
  LDY #$3E
  JSR HALF
;2699: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2700: half(#OLDA, '<');
  LDA #$1B
  LDY #$3C
  JSR HALF
;2701: }
F_022D
;2702: emit(#OPHA);
  LDA #$25
  JSR EMIT
;2703: }
  RTS
;2706: void popit() {
POPIT
;2707: advanc();
  JSR ADVANC
;2708: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_022E
;2709: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2710: return;
  RTS
;2711: }
F_022E
;2712: dest();
  JSR DEST
;2713: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_022F
;2714: pull();
  JSR PULL
;2715: opval++;
  INC OPVAL
;2716: } else narrow();
  JMP X_022F
F_022F
  JSR NARROW
X_022F
;2717: pull();
  JSR PULL
;2718: }
  RTS
;2721: void pull() {
PULL
;2722: hold();
  JSR HOLD
;2723: emit(#OPLA);
  LDA #$21
  JSR EMIT
;2724: store();
  JSR STORE
;2725: }
  RTS
;2728: void inlit() {
INLIT
;2729: advanc();
  JSR ADVANC
;2730: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_0230
  LDA #$01
  JMP X_0230
F_0230
  LDA #$00
X_0230
  STA ISTEXT
;2731: if (istext) {
  LDA ISTEXT
  BEQ F_0231
;2732: echo();
  JSR ECHO
;2733: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_0232
  LDX TEXTLN
  LDA TEXT,X
  BNE T_0232
  JMP X_0232
C_0232
  INC TEXTLN
  JMP L_0232
T_0232
  JSR DCBYTE
  JMP C_0232
X_0232
;2734: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;2735: dcend();
  JSR DCEND
;2736: advanc();
  JSR ADVANC
;2737: } else if (atwide()) {
  JMP X_0231
F_0231
  JSR ATWIDE
  ORA #$00
  BEQ F_0233
;2738: wide();
  JSR WIDE
;2739: putdc();
  JSR PUTDC
;2740: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;2741: out(',');
  LDA #$2C
  JSR OUT
;2742: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;2743: outeol();
  JSR OUTEOL
;2744: } else {
  JMP X_0231
F_0233
;2745: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;2746: dcend();
  JSR DCEND
;2747: }
X_0231
;2748: }
  RTS
;2751: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;2752: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;2753: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;2754: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;2757: char dirwrd() {
DIRWRD
;2758: advanc();
  JSR ADVANC
;2759: Y = 0;
  LDA #$00
  TAY
;2760: for (i = 1; wordln and dirwds[Y]; i++) {
  LDA #$01
  STA I
L_0234
  LDA WORDLN
  BEQ F_0234
  LDA DIRWDS,Y
  BNE T_0234
F_0234
  JMP X_0234
C_0234
  INC I
  JMP L_0234
T_0234
;2761: for (X = 0; dirwds[Y] = word[X]; X++) {
  LDA #$00
  TAX
L_0235
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_0235
  JMP X_0235
C_0235
  INX
  JMP L_0235
T_0235
;2762: if (!A) return i;
  ORA #$00
  BNE F_0236
  LDA I
  RTS
F_0236
;2763: Y++;
  INY
;2764: }
  JMP C_0235
X_0235
;2765: while (dirwds[Y]) Y++;
C_0237
  LDA DIRWDS,Y
  BNE T_0237
  JMP X_0237
T_0237
  INY
  JMP C_0237
X_0237
;2766: Y++;
  INY
;2767: }
  JMP C_0234
X_0234
;2768: return 0;
  LDA #$00
  RTS
;2769: }
;2772: void direct() {
DIRECT
;2773: select (dirwrd()) {
  JSR DIRWRD
;2774: case #DINCL: goto includ;
  CMP #$01
  BEQ T_0239
  JMP F_0239
T_0239
  JMP INCLUD
F_0239
;2775: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_023A
  JMP F_023A
T_023A
  JMP DEFDIR
F_023A
;2776: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_023B
  JMP F_023B
T_023B
  JMP PRAGMA
F_023B
;2777: default: fail(); inline "expected include, define or pragma";
  JSR FAIL
  DC "expected include, define or prag"
  DC "ma",$00
;2778: }
X_0238
;2779: }
  RTS
;2783: void pragma() {
PRAGMA
;2784: select (dirwrd()) {
  JSR DIRWRD
;2785: case #DORIGN:
  CMP #$04
  BEQ T_023D
  JMP F_023D
T_023D
;2786: atadr();
  JSR ATADR
;2787: putop(#OORG);
  LDA #$26
  JSR PUTOP
;2788: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_023C
F_023D
;2789: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_023E
  JMP F_023E
T_023E
  JSR ZPDIR
  JMP X_023C
F_023E
;2790: case #DASCII: ascii();
  CMP #$06
  BEQ T_023F
  JMP F_023F
T_023F
  JSR ASCII
  JMP X_023C
F_023F
;2791: case #DPAD:
  CMP #$07
  BEQ T_0240
  JMP F_0240
T_0240
;2792: advanc();
  JSR ADVANC
;2793: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_023C
F_0240
;2794: case #DRAM:
  CMP #$08
  BEQ T_0241
  JMP F_0241
T_0241
;2795: ram = atadr();
  JSR ATADR
  STA RAM
;2796: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;2797: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;2798: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_023C
F_0241
;2799: case #DWRITE:
  CMP #$09
  BEQ T_0242
  JMP F_0242
T_0242
;2800: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_0243
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_0243
;2801: split = atadr();
  JSR ATADR
  STA SPLIT
;2802: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;2803: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_023C
F_0242
;2804: case #DTABLE:
  CMP #$0A
  BEQ T_0244
  JMP F_0244
T_0244
;2805: echo();
  JSR ECHO
;2806: layout();
  JSR LAYOUT
;2807: advanc();
  JSR ADVANC
  JMP X_023C
F_0244
;2808: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;2809: }
X_023C
;2810: }
  RTS
;2813: char atadr() {
ATADR
;2814: advanc();
  JSR ADVANC
;2815: getadr();
  JSR GETADR
;2816: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;2817: }
;2820: void ascii() {
ASCII
;2821: select (dirwrd()) {
  JSR DIRWRD
;2822: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_0246
  JMP F_0246
T_0246
  LDA #$80
  STA HIGHS
  JMP X_0245
F_0246
;2823: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_0247
  JMP F_0247
T_0247
  LDA #$20
  STA INVERT
  JMP X_0245
F_0247
;2824: default: fail(); inline "expected high or invert";
  JSR FAIL
  DC "expected high or invert",$00
;2825: }
X_0245
;2826: advanc();
  JSR ADVANC
;2827: }
  RTS
;2831: char opens, closes;   // the characters around the file's name
;2832: char files;           // how many files have been included
;2835: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;2838: void includ() {
INCLUD
;2839: filnam();
  JSR FILNAM
;2840: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;2841: endlin();
  JSR ENDLIN
;2842: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;2843: addtxt();
  JSR ADDTXT
;2844: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;2845: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;2846: pop i;
  PLA
  STA I
;2847: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_0248
  JSR ASMFIL
  JMP X_0248
F_0248
  LDA I
  JSR SRCFIL
X_0248
;2848: pop header;
  PLA
  STA HEADER
;2849: level--;
  DEC LEVEL
;2850: ch = #EOL;
  LDA #$0A
  STA CH
;2851: pos = 0;
  LDA #$00
  STA POS
;2852: piece = 0;
  LDA #$00
  STA PIECE
;2853: advanc();
  JSR ADVANC
;2854: }
  RTS
;2857: void filnam() {
FILNAM
;2858: opens = blanks();
  JSR BLANKS
  STA OPENS
;2859: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;2860: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_0249
  LDA #$3E
  JMP X_0249
F_0249
  LDA #$22
X_0249
  STA CLOSES
;2861: if (opens = '<' or opens = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_024A
  LDA OPENS
  CMP #$22
  BNE F_024A
T_024A
;2862: for (textln = 0; nextch() <> closes; textln++) {
  LDA #$00
  STA TEXTLN
L_024B
  JSR NEXTCH
  CMP CLOSES
  BNE T_024B
  JMP X_024B
C_024B
  INC TEXTLN
  JMP L_024B
T_024B
;2863: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_024C
  LDA TEXTLN
  CMP #$3F
  BNE F_024C
T_024C
  JMP X_024B
F_024C
;2864: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;2865: }
  JMP C_024B
X_024B
;2866: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;2867: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_024D
  RTS
F_024D
;2868: }
F_024A
;2869: fail(); inline "expected <name> or \"name\" of at most 63 characters";
  JSR FAIL
  DC "expected <name> or ",$22,"name",$22," of at "
  DC "most 63 characters",$00
;2870: }
  RTS
;2873: char filtyp() {
FILTYP
;2874: for (i = 0; i < 20 and textln >= 4; i = i + 5) {
  LDA #$00
  STA I
L_024E
  LDA I
  CMP #$14
  BCS F_024E
  LDA TEXTLN
  CMP #$04
  BCS T_024E
F_024E
  JMP X_024E
C_024E
  LDA I
  CLC
  ADC #$05
  STA I
  JMP L_024E
T_024E
;2875: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;2876: for (Y = i; upper(text[X]) = ending[Y]; Y++) {
  LDA I
  TAY
L_024F
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_024F
  JMP X_024F
C_024F
  INY
  JMP L_024F
T_024F
;2877: if (!A) {
  ORA #$00
  BNE F_0250
;2878: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;2879: return ending[X];
  LDA ENDING,X
  RTS
;2880: }
F_0250
;2881: X++;
  INX
;2882: }
  JMP C_024F
X_024F
;2883: }
  JMP C_024E
X_024E
;2884: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;2885: }
  RTS
;2888: void inside() {
INSIDE
;2889: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;2890: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_0252
  JMP F_0252
T_0252
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_0251
F_0252
;2891: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_0253
  JMP F_0253
T_0253
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_0251
F_0253
;2892: default: files++;
  INC FILES
;2893: }
X_0251
;2894: outs(";#begin ");
  LDY #>S_0254
  LDX #<S_0254
  JSR OUTS
;2895: out(opens);
  LDA OPENS
  JSR OUT
;2896: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;2897: out(closes);
  LDA CLOSES
  JSR OUT
;2898: outeol();
  JSR OUTEOL
;2899: }
  RTS
;2902: void beyond() {
BEYOND
;2903: leave();
  JSR LEAVE
;2904: outln(";#end");
  LDY #>S_0255
  LDX #<S_0255
  JSR OUTLN
;2905: }
  RTS
;2908: void asmfil() {
ASMFIL
;2909: inside();
  JSR INSIDE
;2910: while (inchr() <> #EOT) {
C_0256
  JSR INCHR
  CMP #$00
  BNE T_0256
  JMP X_0256
T_0256
;2911: ch = A;
  STA CH
;2912: wordln = 0;
  LDA #$00
  STA WORDLN
;2913: while (digit() < 36) {
C_0257
  JSR DIGIT
  CMP #$24
  BCC T_0257
  JMP X_0257
T_0257
;2914: letter();
  JSR LETTER
;2915: out(ch);
  LDA CH
  JSR OUT
;2916: ch = inchr();
  JSR INCHR
  STA CH
;2917: }
  JMP C_0257
X_0257
;2918: if (wordln - 1 < 6 and ch <> '_') sift();
  LDA WORDLN
  SEC
  SBC #$01
  CMP #$06
  BCS F_0258
  LDA CH
  CMP #$5F
  BEQ F_0258
  JSR SIFT
F_0258
;2919: for (A = ch; A <> #EOL and A <> #EOT; A = inchr()) out(A);
  LDA CH
L_0259
  CMP #$0A
  BEQ F_0259
  CMP #$00
  BNE T_0259
F_0259
  JMP X_0259
C_0259
  JSR INCHR
  JMP L_0259
T_0259
  JSR OUT
  JMP C_0259
X_0259
;2920: outeol();
  JSR OUTEOL
;2921: }
  JMP C_0256
X_0256
;2922: reach = 1;
  LDA #$01
  STA REACH
;2923: beyond();
  JSR BEYOND
;2924: }
  RTS
;2927: void srcfil() {
SRCFIL
;2928: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_025A
  LDA #$01
  JMP X_025A
F_025A
  LDA #$00
X_025A
  STA HEADER
;2929: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;2930: inside();
  JSR INSIDE
;2931: fileno = files;
  LDA FILES
  STA FILENO
;2932: file();
  JSR FILE
;2933: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;2934: if (header) {
  LDA HEADER
  BEQ F_025B
;2935: recall();
  JSR RECALL
;2936: for (X = 0; field(X + #EMORE); X++) text[X] = A;
  LDA #$00
  TAX
L_025C
  TXA
  CLC
  ADC #$0B
  JSR FIELD
  ORA #$00
  BNE T_025C
  JMP X_025C
C_025C
  INX
  JMP L_025C
T_025C
  STA TEXT,X
  JMP C_025C
X_025C
;2937: text[X] = 0;
  LDA #$00
  STA TEXT,X
;2938: X = X - 3;
  TXA
  SEC
  SBC #$03
  TAX
;2939: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;2940: asmfil();
  JSR ASMFIL
;2941: }
F_025B
;2942: beyond();
  JSR BEYOND
;2943: }
  RTS
;2952: char answer[15];   // a file's name on the disk
;2956: void init() {
INIT
;2957: shown = #BLANK;
  LDA #$00
  STA SHOWN
;2958: fileno = 0; header = A; level = A; serlo = A; serhi = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
;2959: held = A; savhi = A; shelf = A; regs = A;
  STA HELD
  STA SAVHI
  STA SHELF
  STA REGS
;2960: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;2961: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;2962: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;2963: reach = 1;
  LDA #$01
  STA REACH
;2964: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;2965: inikey();
  JSR INIKEY
;2966: inisym();
  JSR INISYM
;2967: }
  RTS
;2969: void main() {
MAIN
;2970: outs("Source file? ");
  LDY #>S_025D
  LDX #<S_025D
  JSR OUTS
;2971: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_025E
  RTS
F_025E
;2972: open(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR OPEN
;2973: outs("Output file? ");
  LDY #>S_025F
  LDX #<S_025F
  JSR OUTS
;2974: if (!ask(&answer)) return;
  LDY #>ANSWER
  LDX #<ANSWER
  JSR ASK
  ORA #$00
  BNE F_0260
  RTS
F_0260
;2975: create(&answer);
  LDY #>ANSWER
  LDX #<ANSWER
  JSR CREATE
;2976: init();
  JSR INIT
;2977: tofile = 1;
  LDA #$01
  STA TOFILE
;2978: outln("  PROCESSOR 6502");
  LDY #>S_0261
  LDX #<S_0261
  JSR OUTLN
;2979: file();
  JSR FILE
;2980: layout();
  JSR LAYOUT
;2981: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_0262
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_0262
;2982: outln("L_END");
  LDY #>S_0263
  LDX #<S_0263
  JSR OUTLN
;2983: review();
  JSR REVIEW
;2984: finish();
  JSR FINISH
;2985: outln("Done.");
  LDY #>S_0264
  LDX #<S_0264
  JSR OUTLN
;2986: }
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
;#at 13 58
S_0047
  DC " is shorter than its header says"
  DC $00
;#at 14 15
RDSAID
  DS 16
;#at 14 19
S_0059
  DC ": there is no such file",$00
;#at 14 71
S_0060
  DC ": ",$00
;#at 14 77
S_0062
  DC " is in which file? ",$00
;#at 15 15
WRNAME
  DS 7
;#at 15 35
S_0069
  DC ": the disk is full",$00
;#at 15 53
S_006D
  DC ": a name must begin with a lette"
  DC "r",$00
;#at 15 57
S_0070
  DC ": the directory is full",$00
;#at 15 58
S_0072
  DC " belongs to the system",$00
;#at 15 59
S_0074
  DC " is the source",$00
;#at 15 61
S_0076
  DC ": the disk is full",$00
;#at 15 116
S_0083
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
;#at 0 39
WORD
  DS 11
;#at 0 43
NAME
  DS 7
;#at 0 61
LINLO
  DS 4
;#at 0 61
LINHI
  DS 4
;#at 0 61
COLLO
  DS 4
;#at 0 61
COLHI
  DS 4
;#at 0 87
S_0086
  DC ": ",$00
;#at 0 134
PLACE
  DS 1
;#at 0 135
MSGNAM
  DS 16
;#at 0 166
S_008E
  DC "error: ",$00
;#at 0 181
S_008F
  DC "warning: ",$00
;#at 0 205
S_0093
  DC ": ",$00
;#at 0 233
INVERT
  DS 1
;#at 0 233
HIGHS
  DS 1
;#at 0 236
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 237
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 313
KEYAT
  DS 33
;#at 0 314
KEYNXT
  DS 33
;#at 0 315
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
S_00EB
  DC "  EQU ",$00
;#at 0 769
S_00ED
  DC "  DS ",$00
;#at 0 779
S_00EF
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
S_0101
  DC "  EQU ",$00
;#at 0 905
S_0104
  DC "  ALIGN 256",$00
;#at 0 928
S_0109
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
;#at 0 1171
HASH2
  DS 1
;#at 0 1172
BIT1
  DS 1
;#at 0 1172
BIT2
  DS 1
;#at 0 1173
FILLO
  DS 1
;#at 0 1173
FILHI
  DS 1
;#at 0 1175
BITSOF
  DC $01,$02,$04,$08,$10,$20,$40,$80
;#at 0 1214
R_0127
  DS 1
;#at 0 1221
R_012A
  DS 1
;#at 0 1256
STOWED
  DS 72
;#at 0 1450
NESTED
  DS 1
;#at 0 1664
NKIND
  DS 1
;#at 0 1665
TYPE
  DS 1
;#at 0 1666
TYSIZE
  DS 1
;#at 0 1667
TYLO
  DS 1
;#at 0 1667
TYHI
  DS 1
;#at 0 1668
TAGLO
  DS 1
;#at 0 1668
TAGHI
  DS 1
;#at 0 1669
TAGNAM
  DS 6
;#at 0 1670
MBRLO
  DS 1
;#at 0 1670
MBRHI
  DS 1
;#at 0 1671
MBREND
  DS 1
;#at 0 1806
INFIXS
  DC "+-&|!^",$00
;#at 0 1807
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 1936
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 1937
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 1995
REG
  DS 1
;#at 0 1996
POST
  DS 1
;#at 0 1997
SLOT
  DS 1
;#at 0 2178
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2343
OPENER
  DS 1
;#at 0 2344
LOCKS
  DS 1
;#at 0 2345
COUNT
  DS 1
;#at 0 2346
ZPNEXT
  DS 1
;#at 0 2347
ZPLAST
  DS 1
;#at 0 2348
ZPFULL
  DS 1
;#at 0 2513
PARLO
  DS 3
;#at 0 2513
PARHI
  DS 3
;#at 0 2514
PARVAL
  DS 3
;#at 0 2517
PAROPS
  DC $12,$14,$13
;#at 0 2753
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 2831
OPENS
  DS 1
;#at 0 2831
CLOSES
  DS 1
;#at 0 2832
FILES
  DS 1
;#at 0 2835
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 2894
S_0254
  DC ";#begin ",$00
;#at 0 2904
S_0255
  DC ";#end",$00
;#at 0 2952
ANSWER
  DS 16
;#at 0 2970
S_025D
  DC "Source file? ",$00
;#at 0 2973
S_025F
  DC "Output file? ",$00
;#at 0 2978
S_0261
  DC "  PROCESSOR 6502",$00
;#at 0 2982
S_0263
  DC "L_END",$00
;#at 0 2985
S_0264
  DC "Done.",$00
L_END
