  PROCESSOR 6502
;8: #include <tool.h02>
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
;59: void osspan();    // lets a text that fills its disk go on in another file, which is asked for
;63: char memlo;       // the first free page: the one after L_END, the label with which
;65: char memhi;       // the first page that is not free
;66: void osmore();    // raises memhi if it can, at the cost of slower includes. After it, an input
;70: char page1[255], page2[255], page3[255], page4[255], page5[255], page6[255];
;73: char ptrlo, ptrhi;
;74: void point();     // point(&v) or point("text"): sets the pointer
;75: char peek();      // peek(n): the byte n places after the pointer
;76: void poke();      // poke(b, n): stores b there; keeps A
;77: void step();      // step(n): moves the pointer on by n
;79: char altlo, althi;
;80: char peek2();     // peek and poke through the second pointer
;81: void poke2();
;85: #pragma zeropage $20
;86: #include "layout.h02"
;#begin "layout.h02"
;4: #define RDBASE $03   // the track being read: up to 13 pages
;5: #define WRBASE $10   // the track being written
;6: #define WRTOP  $1C   // the page after it
;7: #define DKBASE $BC   // two directories of two pages each
;9: char wrbuf[255];    // the first page of the track being written
;10: char dkmap[255];    // the same, while directory.c02 looks for room
;11: char rdkept[255];   // the states of the inputs that wait, 32 bytes for each
;12: char rdsaid[15];    // the operator's answer
;13: char wrname[6];     // the output's name, as a string
;15: char rdpage, rdpos; // the place of the next byte to read
;16: char rdstop;        // the value of rdpos at which this page is used up
;17: char rdchar;        // the last character read; 0 once the text has ended
;18: char rdbyte();      // the next byte, or 0 at the end; calls rdmore() for a page; keeps X
;19: char rdcopy();      // first moves plain characters from this page to page1, from X on and
;22: char wrpage, wrpos; // the place of the next byte to write
;23: void wrbyte();      // wrbyte(b): stores it; calls wrmore() after a page; keeps X
;#begin "layout.a02"
; A tool's memory map and start. See layout.h02.

; Page zero. The 32 bytes from $00 are the state of the innermost input:
; reader.c02 declares those from $15 on. C02 allots $20 to $6F.
;#uses $00 $1F the state of the input
;#uses $70 $7F the pointers of tool.h02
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
;#uses $0200 $22FF the buffers and pages of tool.h02
RDKEPT  EQU $0200
RDSAID  EQU $02E0       ; the eighth input never waits
WRNAME  EQU $02F0
WRBUF   EQU $1000
DKMAP   EQU WRBUF
PAGE1   EQU $1C00
PAGE2   EQU $1D00
PAGE3   EQU $1E00
PAGE4   EQU $1F00
PAGE5   EQU $2000
PAGE6   EQU $2100
OSPAGE  EQU $2200       ; binary.h02's, and free in a tool without that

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
;87: #include "os65d.h02"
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
;88: #include <toolbox.c02>
;#begin <toolbox.c02>
;4: zeropage char osarg;           // an argument
OSARG  EQU $20 ;  DS 1
;5: zeropage char osidx;           // a place in a string, or in the powers of ten
OSIDX  EQU $21 ;  DS 1
;6: zeropage char osnlo, osnhi;    // what is left of a number
OSNLO  EQU $22 ;  DS 1
OSNHI  EQU $23 ;  DS 1
;7: zeropage char osfig;           // its next digit
OSFIG  EQU $24 ;  DS 1
;8: zeropage char osseen;          // not zero once a digit has been written
OSSEEN  EQU $25 ;  DS 1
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
;65: osidx = 0;
  LDA #$00
  STA OSIDX
;66: do {
T_0003
;67: osfig = 0;
  LDA #$00
  STA OSFIG
;68: while (osnhi >= osthi[osidx]) {
C_0004
  LDA OSNHI
  LDX OSIDX
  CMP OSTHI,X
  BCS T_0004
  JMP X_0004
T_0004
;69: if (osnlo < ostlo[X]) {
  LDA OSNLO
  CMP OSTLO,X
  BCS F_0005
;70: if (osnhi = osthi[X]) break;
  LDA OSNHI
  CMP OSTHI,X
  BNE F_0006
  JMP X_0004
F_0006
;71: osnhi--;
  DEC OSNHI
;72: }
F_0005
;73: osnlo = osnlo - ostlo[X];
  LDA OSNLO
  SEC
  SBC OSTLO,X
  STA OSNLO
;74: osnhi = osnhi - osthi[X];
  LDA OSNHI
  SEC
  SBC OSTHI,X
  STA OSNHI
;75: osfig++;
  INC OSFIG
;76: }
  JMP C_0004
X_0004
;77: osseen = osseen | osfig;
  LDA OSSEEN
  ORA OSFIG
  STA OSSEEN
;78: if (osseen) out(osfig + '0');
  LDA OSSEEN
  BEQ F_0007
  LDA OSFIG
  CLC
  ADC #$30
  JSR OUT
F_0007
;79: osidx++;
  INC OSIDX
;80: } while (osidx < 4);
C_0003
  LDA OSIDX
  CMP #$04
  BCC T_0003
X_0003
;81: out(osnlo + '0');
  LDA OSNLO
  CLC
  ADC #$30
  JSR OUT
;82: }
  RTS
;#end
;89: #include "drives.c02"
;#begin "drives.c02"
;6: #define DKLOST $FF   // in dkhead: the head may be anywhere
DKLOST  EQU $FF
;7: #define DKMAX  $76   // the innermost track
DKMAX  EQU $76
;9: zeropage char dkhome;     // the drive that was selected at the start
DKHOME  EQU $26 ;  DS 1
;10: zeropage char dkwant;     // the drive to select
DKWANT  EQU $27 ;  DS 1
;11: zeropage char dkok;       // whether it is ready
DKOK  EQU $28 ;  DS 1
;12: zeropage char dktrak;     // a track
DKTRAK  EQU $29 ;  DS 1
;13: char dkdown;              // whether the head has been left loaded
;14: char dkhead[4];           // where the heads of drives 1 to 4 are
;15: char dkdirs;              // the first page of the two buffers for directories
;16: char dkheld[1];           // whose directories the two buffers hold, or 0
;19: void dklift() {
DKLIFT
;20: dkdown = 0;
  LDA #$00
  STA DKDOWN
;21: oslift();
  JSR OSLIFT
;22: }
  RTS
;25: char dkpick(dkwant) {
DKPICK
  STA DKWANT
;26: dklift();
  JSR DKLIFT
;27: dkhead[osdriv] = ostrak;
  LDA OSTRAK
  LDX OSDRIV
  STA DKHEAD,X
;28: dkok = ospick(dkwant);
  LDA DKWANT
  JSR OSPICK
  STA DKOK
;29: ostrak = dkhead[dkwant];
  LDX DKWANT
  LDA DKHEAD,X
  STA OSTRAK
;30: if (dkok and ostrak = #DKLOST) oshome();
  LDA DKOK
  BEQ F_0008
  LDA OSTRAK
  CMP #$FF
  BNE F_0008
  JSR OSHOME
F_0008
;31: return dkok;
  LDA DKOK
  RTS
;32: }
;35: void dkaim(dktrak, osmhi) {
DKAIM
  STA DKTRAK
  STY OSMHI
;36: push osmhi;
  LDA OSMHI
  PHA
;37: osseek(dktrak);
  LDA DKTRAK
  JSR OSSEEK
;38: pop osmhi;
  PLA
  STA OSMHI
;39: osmlo = 0;
  LDA #$00
  STA OSMLO
;40: ossect = 1;
  LDA #$01
  STA OSSECT
;41: }
  RTS
;44: char dknext(dktrak) {
DKNEXT
  STA DKTRAK
;45: if (dktrak & $0F = 9) return dktrak + 7;
  LDA DKTRAK
  AND #$0F
  CMP #$09
  BNE F_0009
  LDA DKTRAK
  CLC
  ADC #$07
  RTS
F_0009
;46: return dktrak + 1;
  LDA DKTRAK
  CLC
  ADC #$01
  RTS
;47: }
;50: void dkdrop() {
DKDROP
;51: dkheld[0] = 0;
  LDA #$00
  STA DKHELD
;52: dkheld[1] = 0;
  LDA #$00
  STA DKHELD+1
;53: }
  RTS
;56: void dkinit() {
DKINIT
;57: dkhome = osdriv;
  LDA OSDRIV
  STA DKHOME
;58: dkdirs = #DKBASE;
  LDA #$BC
  STA DKDIRS
;59: dkhead[1] = #DKLOST; dkhead[2] = A; dkhead[3] = A; dkhead[4] = A;
  LDA #$FF
  STA DKHEAD+1
  STA DKHEAD+2
  STA DKHEAD+3
  STA DKHEAD+4
;60: dkdrop();
  JSR DKDROP
;61: }
  RTS
;#end
;90: #include "naming.c02"
;#begin "naming.c02"
;3: zeropage char oskey;    // a character
OSKEY  EQU $2A ;  DS 1
;4: zeropage char fndriv;   // the drive that the name gave, from 1, or 0
FNDRIV  EQU $2B ;  DS 1
;5: zeropage char fnlen;    // the length of the name
FNLEN  EQU $2C ;  DS 1
;6: zeropage char fnat;     // a place in the string that it comes from
FNAT  EQU $2D ;  DS 1
;7: char fnname[6];         // the name, as a string
;10: char osup(oskey) {
OSUP
  STA OSKEY
;11: if (oskey - 'a' < 26) oskey = oskey & $DF;
  LDA OSKEY
  SEC
  SBC #$61
  CMP #$1A
  BCS F_000A
  LDA OSKEY
  AND #$DF
  STA OSKEY
F_000A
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
  BCS F_000B
  LDA #$01
  JSR OSGET
  CMP #$3A
  BNE F_000B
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
F_000B
;37: while (osup(osget(fnat))) {
C_000C
  LDA FNAT
  JSR OSGET
  JSR OSUP
  ORA #$00
  BNE T_000C
  JMP X_000C
T_000C
;38: if (fnlen = 6) return 0;
  LDA FNLEN
  CMP #$06
  BNE F_000D
  LDA #$00
  RTS
F_000D
;39: fnadd(oskey);
  LDA OSKEY
  JSR FNADD
;40: fnat++;
  INC FNAT
;41: }
  JMP C_000C
X_000C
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
  BCS F_000E
  LDX FNAT
  LDA FNNAME,X
  RTS
F_000E
;48: return ' ';
  LDA #$20
  RTS
;49: }
;#end
;91: #include "directory.c02"
;#begin "directory.c02"
;8: #define DKDIR $08   // the directory's track
DKDIR  EQU $08
;10: zeropage char dkpage;           // the first page of the selected drive's directory
DKPAGE  EQU $2E ;  DS 1
;11: zeropage char dkfrom, dkto;     // the first and last track of a file
DKFROM  EQU $2F ;  DS 1
DKTO  EQU $30 ;  DS 1
;12: zeropage char dkidx;            // a place in an entry, or a track
DKIDX  EQU $31 ;  DS 1
;13: zeropage char dkchar;           // a character of an entry
DKCHAR  EQU $32 ;  DS 1
;14: zeropage char dkrun, dksize;    // where a run of free tracks begins, and its length
DKRUN  EQU $33 ;  DS 1
DKSIZE  EQU $34 ;  DS 1
;15: zeropage char dkbest;           // the length of the longest so far
DKBEST  EQU $35 ;  DS 1
;18: void dkopen() {
DKOPEN
;19: if (dkdirs <> #DKBASE) dkdrop();
  LDA DKDIRS
  CMP #$BC
  BEQ F_000F
  JSR DKDROP
F_000F
;20: dkidx = osdriv & 1;
  LDA OSDRIV
  AND #$01
  STA DKIDX
;21: dkpage = A + dkidx + dkdirs;
  CLC
  ADC DKIDX
  CLC
  ADC DKDIRS
  STA DKPAGE
;22: if (dkheld[dkidx] <> osdriv) {
  LDX DKIDX
  LDA DKHELD,X
  CMP OSDRIV
  BEQ F_0010
;23: dkheld[dkidx] = osdriv;
  LDA OSDRIV
  LDX DKIDX
  STA DKHELD,X
;24: dkaim(#DKDIR, dkpage);
  LDA #$08
  LDY DKPAGE
  JSR DKAIM
;25: osread();
  JSR OSREAD
;26: osmhi = dkpage + 1;
  LDA DKPAGE
  CLC
  ADC #$01
  STA OSMHI
;27: ossect++;
  INC OSSECT
;28: osread();
  JSR OSREAD
;29: }
F_0010
;30: oslo = 0;
  LDA #$00
  STA OSLO
;31: oshi = dkpage;
  LDA DKPAGE
  STA OSHI
;32: }
  RTS
;35: char dkstep() {
DKSTEP
;36: oslo = oslo + 8;
  LDA OSLO
  CLC
  ADC #$08
  STA OSLO
;37: if (!oslo) oshi++;
  LDA OSLO
  BNE F_0011
  INC OSHI
F_0011
;38: return oshi - dkpage - 2;
  LDA OSHI
  SEC
  SBC DKPAGE
  SEC
  SBC #$02
  RTS
;39: }
;42: char dkused() {
DKUSED
;43: if (osget(0)) return A ^ '#';
  LDA #$00
  JSR OSGET
  ORA #$00
  BEQ F_0012
  EOR #$23
  RTS
F_0012
;44: return 0;
  LDA #$00
  RTS
;45: }
;49: char dkfind() {
DKFIND
;50: dkopen();
  JSR DKOPEN
;51: do {
T_0013
;52: dkidx = 0;
  LDA #$00
  STA DKIDX
;53: do {
T_0014
;54: dkchar = osget(dkidx);
  LDA DKIDX
  JSR OSGET
  STA DKCHAR
;55: if (fnchar(dkidx) <> dkchar) break;
  LDA DKIDX
  JSR FNCHAR
  CMP DKCHAR
  BEQ F_0015
  JMP X_0014
F_0015
;56: dkidx++;
  INC DKIDX
;57: } while (dkidx < 6);
C_0014
  LDA DKIDX
  CMP #$06
  BCC T_0014
X_0014
;58: if (dkidx = 6) {
  LDA DKIDX
  CMP #$06
  BNE F_0016
;59: dkfrom = osget(6);
  LDA #$06
  JSR OSGET
  STA DKFROM
;60: dkto = osget(7);
  LDA #$07
  JSR OSGET
  STA DKTO
;61: return 1;
  LDA #$01
  RTS
;62: }
F_0016
;63: } while (dkstep());
C_0013
  JSR DKSTEP
  ORA #$00
  BNE T_0013
X_0013
;64: return 0;
  LDA #$00
  RTS
;65: }
;69: char dkslot() {
DKSLOT
;70: if (dkfind()) return 1;
  JSR DKFIND
  ORA #$00
  BEQ F_0017
  LDA #$01
  RTS
F_0017
;71: dkfrom = #DKLOST;
  LDA #$FF
  STA DKFROM
;72: dkopen();
  JSR DKOPEN
;73: while (dkused()) if (!dkstep()) return 0;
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
;74: return 1;
  LDA #$01
  RTS
;75: }
;78: char dksys() {
DKSYS
;79: if (!dkfrom or dkfrom = #DKDIR) return 1;
  LDA DKFROM
  BEQ T_001A
  LDA DKFROM
  CMP #$08
  BNE F_001A
T_001A
  LDA #$01
  RTS
F_001A
;80: return 0;
  LDA #$00
  RTS
;81: }
;84: void dktake(dkidx, dkto) {
DKTAKE
  STA DKIDX
  STY DKTO
;85: while (dkidx <= dkto) {
C_001B
  LDA DKIDX
  CMP DKTO
  BCC T_001B
  BEQ T_001B
  JMP X_001B
T_001B
;86: dkmap[dkidx] = 1;
  LDA #$01
  LDX DKIDX
  STA DKMAP,X
;87: dkidx++;
  INC DKIDX
;88: }
  JMP C_001B
X_001B
;89: }
  RTS
;92: void dkmark() {
DKMARK
;93: dkidx = 0;
  LDA #$00
  STA DKIDX
;94: do {
T_001C
;95: dkmap[dkidx] = 0;
  LDA #$00
  LDX DKIDX
  STA DKMAP,X
;96: dkidx++;
  INC DKIDX
;97: } while (dkidx <= #DKMAX);
C_001C
  LDA DKIDX
  CMP #$76
  BCC T_001C
  BEQ T_001C
X_001C
;98: dkmap[#DKDIR] = 1;
  LDA #$01
  STA DKMAP+8
;99: dkopen();
  JSR DKOPEN
;100: do {
T_001D
;101: if (dkused() and osget(6) <> dkfrom) {
  JSR DKUSED
  ORA #$00
  BEQ F_001E
  LDA #$06
  JSR OSGET
  CMP DKFROM
  BEQ F_001E
;102: dkto = osget(7) & $7F;
  LDA #$07
  JSR OSGET
  AND #$7F
  STA DKTO
;103: dktake(osget(6), dkto);
  LDA #$06
  JSR OSGET
  LDY DKTO
  JSR DKTAKE
;104: }
F_001E
;105: } while (dkstep());
C_001D
  JSR DKSTEP
  ORA #$00
  BNE T_001D
X_001D
;106: }
  RTS
;109: char dkroom() {
DKROOM
;110: dkbest = 0;
  LDA #$00
  STA DKBEST
;111: dksize = 0;
  LDA #$00
  STA DKSIZE
;112: dkidx = 1;
  LDA #$01
  STA DKIDX
;113: do {
T_001F
;114: if (dkmap[dkidx]) dksize = 0;
  LDX DKIDX
  LDA DKMAP,X
  BEQ F_0020
  LDA #$00
  STA DKSIZE
  JMP X_0020
F_0020
;115: else {
;116: if (!dksize) dkrun = dkidx;
  LDA DKSIZE
  BNE F_0021
  LDA DKIDX
  STA DKRUN
F_0021
;117: dksize++;
  INC DKSIZE
;118: if (dksize > dkbest) {
  LDA DKSIZE
  CMP DKBEST
  BCC F_0022
  BEQ F_0022
;119: dkbest = dksize;
  LDA DKSIZE
  STA DKBEST
;120: dkfrom = dkrun;
  LDA DKRUN
  STA DKFROM
;121: dkto = dkidx;
  LDA DKIDX
  STA DKTO
;122: }
F_0022
;123: }
X_0020
;124: dkidx = dknext(dkidx);
  LDA DKIDX
  JSR DKNEXT
  STA DKIDX
;125: } while (dkidx <= #DKMAX);
C_001F
  LDA DKIDX
  CMP #$76
  BCC T_001F
  BEQ T_001F
X_001F
;126: return dkbest;
  LDA DKBEST
  RTS
;127: }
;131: char dksave(dkrun, dksize) {
DKSAVE
  STA DKRUN
  STY DKSIZE
;132: dkdrop();
  JSR DKDROP
;133: if (!dkslot()) return 0;
  JSR DKSLOT
  ORA #$00
  BNE F_0023
  LDA #$00
  RTS
F_0023
;134: if (dkfrom = dkrun and dkto > dksize) return 1;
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
;135: dkidx = 0;
  LDA #$00
  STA DKIDX
;136: do {
T_0025
;137: osput(fnchar(dkidx), dkidx);
  LDA DKIDX
  JSR FNCHAR
  LDY DKIDX
  JSR OSPUT
;138: dkidx++;
  INC DKIDX
;139: } while (dkidx < 6);
C_0025
  LDA DKIDX
  CMP #$06
  BCC T_0025
X_0025
;140: osput(dkrun, 6);
  LDA DKRUN
  LDY #$06
  JSR OSPUT
;141: osput(dksize, 7);
  LDA DKSIZE
  LDY #$07
  JSR OSPUT
;142: dkaim(#DKDIR, oshi);
  LDA #$08
  LDY OSHI
  JSR DKAIM
;143: ossect = oshi - dkpage + 1;
  LDA OSHI
  SEC
  SBC DKPAGE
  CLC
  ADC #$01
  STA OSSECT
;144: ospags = 1;
  LDA #$01
  STA OSPAGS
;145: oswrit();
  JSR OSWRIT
;146: return 1;
  LDA #$01
  RTS
;147: }
;151: char dkfile(oshi) {
DKFILE
  STA OSHI
;152: oslo = 0;
  LDA #$00
  STA OSLO
;153: if (osget(0) - $7E < 2) {
  LDA #$00
  JSR OSGET
  SEC
  SBC #$7E
  CMP #$02
  BCS F_0026
;154: if (osget(1) - $31 < 2 or osget(1) = $3A) return 1;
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
;155: }
F_0026
;156: return 0;
  LDA #$00
  RTS
;157: }
;#end
;92: #include "running.c02"
;#begin "running.c02"
;3: zeropage char osturn;   // the page of its last track in which a text goes on elsewhere, or 0
OSTURN  EQU $36 ;  DS 1
;6: void osinit() {
OSINIT
;7: tofile = 0; depth = A; osturn = A;
  LDA #$00
  STA TOFILE
  STA DEPTH
  STA OSTURN
;8: memhi = #DKBASE;
  LDA #$BC
  STA MEMHI
;9: dkinit();
  JSR DKINIT
;10: }
  RTS
;13: void osmore() {
OSMORE
;14: dkdirs = #RDBASE;
  LDA #$03
  STA DKDIRS
;15: memhi = #DKBASE + 4;
  LDA #$BC
  CLC
  ADC #$04
  STA MEMHI
;16: }
  RTS
;18: void quit() {
QUIT
;19: dkpick(dkhome);
  LDA DKHOME
  JSR DKPICK
;20: osexit();
  JSR OSEXIT
;21: }
  RTS
;24: void fnfail() {
FNFAIL
;25: push Y, X;
  TYA
  PHA
  TXA
  PHA
;26: tofile = 0;
  LDA #$00
  STA TOFILE
;27: outs("error: ");
  LDY #>S_0028
  LDX #<S_0028
  JSR OUTS
;28: outs(&fnname);
  LDY #>FNNAME
  LDX #<FNNAME
  JSR OUTS
;29: pop oslo, oshi;
  PLA
  STA OSLO
  PLA
  STA OSHI
;30: ostext();
  JSR OSTEXT
;31: outeol();
  JSR OUTEOL
;32: quit();
  JSR QUIT
;33: }
  RTS
;#end
;93: #include "terminal.c02"
;#begin "terminal.c02"
;3: #define OSBS  $08   // either of these takes back a character
OSBS  EQU $08
;4: #define OSRUB $7F
OSRUB  EQU $7F
;6: zeropage char oslen;   // how many are kept
OSLEN  EQU $37 ;  DS 1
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
;94: #include "finding.c02"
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
;61: fndriv = 1;
  LDA #$01
  STA FNDRIV
;62: do {
T_003F
;63: if (dkpick(fndriv) and dkfind()) return 1;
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
;64: fndriv++;
  INC FNDRIV
;65: } while (fndriv < 5);
C_003F
  LDA FNDRIV
  CMP #$05
  BCC T_003F
X_003F
;66: return 0;
  LDA #$00
  RTS
;67: }
;#end
;95: #include "reader.c02"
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
RDTOP  EQU $38 ;  DS 1
;26: zeropage char rdnew;       // the byte just read
RDNEW  EQU $39 ;  DS 1
;27: zeropage char rdhigh;      // the high byte of a line's number
RDHIGH  EQU $3A ;  DS 1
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
;70: fnat = 0;
  LDA #$00
  STA FNAT
;71: do {
T_004B
;72: innam[fnat] = fnname[fnat];
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA INNAM,X
;73: fnat++;
  INC FNAT
;74: } while (fnat < 7);
C_004B
  LDA FNAT
  CMP #$07
  BCC T_004B
X_004B
;75: rddriv = osdriv;
  LDA OSDRIV
  STA RDDRIV
;76: rdtrak = dkfrom;
  LDA DKFROM
  STA RDTRAK
;77: rdlast = dkto;
  LDA DKTO
  STA RDLAST
;78: rdtrks = 1;
  LDA #$01
  STA RDTRKS
;79: rdload();
  JSR RDLOAD
;80: rdpage = #RDBASE;
  LDA #$03
  STA RDPAGE
;81: linelo = 0; linehi = A; rdpos = A; rdstop = A; rdend = A;
  LDA #$00
  STA LINELO
  STA LINEHI
  STA RDPOS
  STA RDSTOP
  STA RDEND
;82: rdchar = #EOL;
  LDA #$0A
  STA RDCHAR
;83: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;84: rdpack = dkfile(#RDBASE);
  LDA #$03
  JSR DKFILE
  STA RDPACK
;85: if (rdpack) {
  LDA RDPACK
  BEQ F_004C
;87: rdnew = osget(1);
  LDA #$01
  JSR OSGET
  STA RDNEW
;88: rdleft = osget(3) - rdnew;
  LDA #$03
  JSR OSGET
  SEC
  SBC RDNEW
  STA RDLEFT
;89: rdnew = osget(0) - 4;
  LDA #$00
  JSR OSGET
  SEC
  SBC #$04
  STA RDNEW
;90: if (osget(2) < rdnew) rdleft--;
  LDA #$02
  JSR OSGET
  CMP RDNEW
  BCS F_004D
  DEC RDLEFT
F_004D
;91: rdtail = osget(2) - rdnew + 1;
  LDA #$02
  JSR OSGET
  SEC
  SBC RDNEW
  CLC
  ADC #$01
  STA RDTAIL
;92: rdtrks = osget(4);
  LDA #$04
  JSR OSGET
  STA RDTRKS
;93: rdpos = 5;
  LDA #$05
  STA RDPOS
;94: rdcut();
  JSR RDCUT
;95: } else {
  JMP X_004C
F_004C
;96: rdtrks = $FF;
  LDA #$FF
  STA RDTRKS
;97: rdpage--;
  DEC RDPAGE
;98: }
X_004C
;99: }
  RTS
;102: char rdsome() {
RDSOME
;103: if (rdend) return rdpos ^ rdstop;
  LDA RDEND
  BEQ F_004E
  LDA RDPOS
  EOR RDSTOP
  RTS
F_004E
;104: return 1;
  LDA #$01
  RTS
;105: }
;108: char rdcode(rdnew) {
RDCODE
  STA RDNEW
;109: if (A < ' ') {
  CMP #$20
  BCS F_004F
;110: if (A = #OSCR or A = #EOL or !rdnew) {
  CMP #$0D
  BEQ T_0050
  CMP #$0A
  BEQ T_0050
  LDA RDNEW
  BNE F_0050
T_0050
;111: rdchar = A;
  STA RDCHAR
;112: rdrun = #RDSOL;
  LDA #$01
  STA RDRUN
;113: return #EOL;
  LDA #$0A
  RTS
;114: }
F_0050
;115: } else if (rdnew:- and rdpack) {
  JMP X_004F
F_004F
  LDA RDNEW
  BPL F_0051
  LDA RDPACK
  BEQ F_0051
;116: rdrun = rdnew + 1;
  LDA RDNEW
  CLC
  ADC #$01
  STA RDRUN
;117: return rdchar;
  LDA RDCHAR
  RTS
;118: }
F_0051
X_004F
;119: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;120: }
  RTS
;123: void rdstep() {
RDSTEP
;124: linelo++;
  INC LINELO
;125: if (!linelo) linehi++;
  LDA LINELO
  BNE F_0052
  INC LINEHI
F_0052
;126: }
  RTS
;129: char rdflat() {
RDFLAT
;130: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;131: if (A = #EOL and rdchar = #OSCR) rdnew = rdbyte();
  CMP #$0A
  BNE F_0053
  LDA RDCHAR
  CMP #$0D
  BNE F_0053
  JSR RDBYTE
  STA RDNEW
F_0053
;132: rdchar = rdnew;
  LDA RDNEW
  STA RDCHAR
;133: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0054
  LDA #$00
  RTS
F_0054
;134: rdstep();
  JSR RDSTEP
;135: rdrun = 0;
  LDA #$00
  STA RDRUN
;136: return rdcode(rdnew);
  LDA RDNEW
  JSR RDCODE
  RTS
;137: }
;140: char rdline() {
RDLINE
;141: if (!rdchar) return #EOT;
  LDA RDCHAR
  BNE F_0055
  LDA #$00
  RTS
F_0055
;142: if (rdend and !rdsome()) return #EOT;
  LDA RDEND
  BEQ F_0056
  JSR RDSOME
  ORA #$00
  BNE F_0056
  LDA #$00
  RTS
F_0056
;143: if (!rdpack) goto rdflat;
  LDA RDPACK
  BNE F_0057
  JMP RDFLAT
F_0057
;144: rdnew = rdbyte();
  JSR RDBYTE
  STA RDNEW
;145: rdhigh = rdbyte();
  JSR RDBYTE
  STA RDHIGH
;146: if (A | rdnew) {
  ORA RDNEW
  BEQ F_0058
;147: linelo = rdnew;
  LDA RDNEW
  STA LINELO
;148: linehi = rdhigh;
  LDA RDHIGH
  STA LINEHI
;149: } else rdstep();
  JMP X_0058
F_0058
  JSR RDSTEP
X_0058
;150: rdrun = 0;
  LDA #$00
  STA RDRUN
;151: rdbyte();
  JSR RDBYTE
;152: goto rdcode;
  JMP RDCODE
;153: }
;155: char inchr() {
INCHR
;156: if (!rdrun) {
  LDA RDRUN
  BNE F_0059
;157: if (rdbyte():- or A < ' ') goto rdcode;
  JSR RDBYTE
  ORA #$00
  BMI T_005A
  CMP #$20
  BCS F_005A
T_005A
  JMP RDCODE
F_005A
;158: rdchar = A;
  STA RDCHAR
;159: return rdchar;
  LDA RDCHAR
  RTS
;160: }
F_0059
;161: if (rdrun:+) goto rdline;
  LDA RDRUN
  BMI F_005B
  JMP RDLINE
F_005B
;162: rdrun++;
  INC RDRUN
;163: return rdchar;
  LDA RDCHAR
  RTS
;164: }
;166: char inrow() {
INROW
;167: X = 0;
  LDA #$00
  TAX
;168: inchr();
  JSR INCHR
;169: while () {
C_005C
;170: page1[X] = A;
  STA PAGE1,X
;171: if (A = #EOL or A = #EOT or X = 255) return page1[X];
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
;172: X++;
  INX
;173: if (rdrun) inchr(); else rdcode(rdcopy());
  LDA RDRUN
  BEQ F_005E
  JSR INCHR
  JMP X_005E
F_005E
  JSR RDCOPY
  JSR RDCODE
X_005E
;174: }
  JMP C_005C
X_005C
;175: }
  RTS
;#end
;96: #include "nesting.c02"
;#begin "nesting.c02"
;10: zeropage char rdmark;           // the mark before the included file's name
RDMARK  EQU $3B ;  DS 1
;11: zeropage char rdnlo, rdnhi;     // the address of that name
RDNLO  EQU $3C ;  DS 1
RDNHI  EQU $3D ;  DS 1
;12: zeropage char rdslot;           // a place in rdkept
RDSLOT  EQU $3E ;  DS 1
;13: zeropage char rdidx;            // a place in the state, which begins with innam
RDIDX  EQU $3F ;  DS 1
;14: zeropage char rddrv1, rdtrk1;   // the drive and first track of the outermost input
RDDRV1  EQU $40 ;  DS 1
RDTRK1  EQU $41 ;  DS 1
;17: void rdneed() {
RDNEED
;18: if (!dkseek(dkhome)) fnfail(": there is no such file");
  LDA DKHOME
  JSR DKSEEK
  ORA #$00
  BNE F_005F
  LDY #>S_0060
  LDX #<S_0060
  JSR FNFAIL
F_005F
;19: }
  RTS
;22: void rdspot() {
RDSPOT
;23: A = depth - 1;
  LDA DEPTH
  SEC
  SBC #$01
;24: A<<; A<<; A<<; A<<; A<<;
  ASL
  ASL
  ASL
  ASL
  ASL
;25: rdslot = A;
  STA RDSLOT
;26: }
  RTS
;29: void rdpush() {
RDPUSH
;30: if (depth) {
  LDA DEPTH
  BEQ F_0061
;31: rdback = rdpage;
  LDA RDPAGE
  STA RDBACK
;32: rdspot();
  JSR RDSPOT
;33: rdidx = 0;
  LDA #$00
  STA RDIDX
;34: do {
T_0062
;35: rdkept[rdslot] = innam[rdidx];
  LDX RDIDX
  LDA INNAM,X
  LDX RDSLOT
  STA RDKEPT,X
;36: rdslot++;
  INC RDSLOT
;37: rdidx++;
  INC RDIDX
;38: } while (rdidx < 32);
C_0062
  LDA RDIDX
  CMP #$20
  BCC T_0062
X_0062
;39: }
F_0061
;40: depth++;
  INC DEPTH
;41: rdopen();
  JSR RDOPEN
;42: }
  RTS
;44: void leave() {
LEAVE
;45: dklift();
  JSR DKLIFT
;46: depth--;
  DEC DEPTH
;47: if (!depth) return;
  LDA DEPTH
  BNE F_0063
  RTS
F_0063
;48: rdspot();
  JSR RDSPOT
;49: rdidx = 0;
  LDA #$00
  STA RDIDX
;50: do {
T_0064
;51: innam[rdidx] = rdkept[rdslot];
  LDX RDSLOT
  LDA RDKEPT,X
  LDX RDIDX
  STA INNAM,X
;52: rdslot++;
  INC RDSLOT
;53: rdidx++;
  INC RDIDX
;54: } while (rdidx < 32);
C_0064
  LDA RDIDX
  CMP #$20
  BCC T_0064
X_0064
;55: rdpage = rdback;
  LDA RDBACK
  STA RDPAGE
;56: if (rdchar and rdsome()) rdload();
  LDA RDCHAR
  BEQ F_0065
  JSR RDSOME
  ORA #$00
  BEQ F_0065
  JSR RDLOAD
F_0065
;57: }
  RTS
;59: void open() {
OPEN
;60: fntype();
  JSR FNTYPE
;61: rdneed();
  JSR RDNEED
;62: rddrv1 = osdriv;
  LDA OSDRIV
  STA RDDRV1
;63: rdtrk1 = dkfrom;
  LDA DKFROM
  STA RDTRK1
;64: depth = 0;
  LDA #$00
  STA DEPTH
;65: rdpush();
  JSR RDPUSH
;66: }
  RTS
;70: char rdask() {
RDASK
;71: push tofile;
  LDA TOFILE
  PHA
;72: tofile = 0;
  LDA #$00
  STA TOFILE
;73: do {
T_0066
;74: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;75: outs(": ");
  LDY #>S_0067
  LDX #<S_0067
  JSR OUTS
;76: out(rdmark);
  LDA RDMARK
  JSR OUT
;77: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;78: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;79: ostext();
  JSR OSTEXT
;80: if (rdmark = '<') out('>'); else out(rdmark);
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
;81: outs(" is in which file? ");
  LDY #>S_0069
  LDX #<S_0069
  JSR OUTS
;82: if (!ask(&rdsaid)) break;
  LDY #>RDSAID
  LDX #<RDSAID
  JSR ASK
  ORA #$00
  BNE F_006A
  JMP X_0066
F_006A
;83: fntype(&rdsaid);
  LDY #>RDSAID
  LDX #<RDSAID
  JSR FNTYPE
;84: if (!fntrak()) dkdrop();
  JSR FNTRAK
  ORA #$00
  BNE F_006B
  JSR DKDROP
F_006B
;85: } while (!dkseek(rddriv));
C_0066
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BEQ T_0066
X_0066
;86: pop tofile;
  PLA
  STA TOFILE
;87: return rdsaid[0];
  LDA RDSAID
  RTS
;88: }
;90: char enter(rdmark, rdnhi, rdnlo) {
ENTER
  STA RDMARK
  STY RDNHI
  STX RDNLO
;91: if (depth = 8) return #TODEEP;
  LDA DEPTH
  CMP #$08
  BNE F_006C
  LDA #$02
  RTS
F_006C
;92: oslo = rdnlo;
  LDA RDNLO
  STA OSLO
;93: oshi = rdnhi;
  LDA RDNHI
  STA OSHI
;94: fnrule();
  JSR FNRULE
;95: if (!dkseek(rddriv)) {
  LDA RDDRIV
  JSR DKSEEK
  ORA #$00
  BNE F_006D
;96: if (!rdask()) return #NOFILE;
  JSR RDASK
  ORA #$00
  BNE F_006E
  LDA #$01
  RTS
F_006E
;97: }
F_006D
;98: rdpush();
  JSR RDPUSH
;99: return #OPENED;
  LDA #$00
  RTS
;100: }
;#end
;97: #include "writer.c02"
;#begin "writer.c02"
;10: zeropage char wrdriv;           // the drive
WRDRIV  EQU $42 ;  DS 1
;11: zeropage char wrfrom, wrto;     // the run of tracks
WRFROM  EQU $43 ;  DS 1
WRTO  EQU $44 ;  DS 1
;12: zeropage char wrtrak;           // the last track written
WRTRAK  EQU $45 ;  DS 1
;13: zeropage char wrtrks;           // how many have been written
WRTRKS  EQU $46 ;  DS 1
;14: zeropage char wrsize;           // how many pages are full, modulo 256
WRSIZE  EQU $47 ;  DS 1
;15: zeropage char wrchar;           // the character to write
WRCHAR  EQU $48 ;  DS 1
;16: zeropage char wrlast;           // the one before it, or 0 at the start of a line
WRLAST  EQU $49 ;  DS 1
;17: zeropage char wrrun;            // 256 less the repeats of that one, not yet written
WRRUN  EQU $4A ;  DS 1
;20: void wrpick() {
WRPICK
;21: fntype(&wrname);
  LDY #>WRNAME
  LDX #<WRNAME
  JSR FNTYPE
;22: fndriv = wrdriv;
  LDA WRDRIV
  STA FNDRIV
;23: fnpick();
  JSR FNPICK
;24: }
  RTS
;27: void wrsave(dktrak) {
WRSAVE
  STA DKTRAK
;28: dkaim(dktrak, #WRBASE);
  LDA DKTRAK
  LDY #$10
  JSR DKAIM
;29: ospags = #WRTOP - #WRBASE;
  LDA #$1C
  SEC
  SBC #$10
  STA OSPAGS
;30: oswrit();
  JSR OSWRIT
;31: }
  RTS
;34: void wrfull() {
WRFULL
;35: wrpick();
  JSR WRPICK
;36: fnfail(": the disk is full");
  LDY #>S_006F
  LDX #<S_006F
  JSR FNFAIL
;37: }
  RTS
;40: void wrnext() {
WRNEXT
;41: if (wrtrak = wrto) wrfull();
  LDA WRTRAK
  CMP WRTO
  BNE F_0070
  JSR WRFULL
F_0070
;42: wrtrak = (wrtrks) ? dknext(wrtrak) : wrfrom;
  LDA WRTRKS
  BEQ F_0071
  LDA WRTRAK
  JSR DKNEXT
  JMP X_0071
F_0071
  LDA WRFROM
X_0071
  STA WRTRAK
;43: wrtrks++;
  INC WRTRKS
;44: dkpick(wrdriv);
  LDA WRDRIV
  JSR DKPICK
;45: wrsave(wrtrak);
  LDA WRTRAK
  JSR WRSAVE
;46: wrpage = #WRBASE;
  LDA #$10
  STA WRPAGE
;47: }
  RTS
;50: void wrmore() {
WRMORE
;51: wrsize++;
  INC WRSIZE
;52: wrpage++;
  INC WRPAGE
;53: if (wrpage = #WRTOP) wrnext();
  LDA WRPAGE
  CMP #$1C
  BNE F_0072
  JSR WRNEXT
F_0072
;54: }
  RTS
;56: void create() {
CREATE
;57: fntype();
  JSR FNTYPE
;58: if (fnname[0] - 'A' > 25) fnfail(": a name must begin with a letter");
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
;59: fnat = 0;
  LDA #$00
  STA FNAT
;60: do {
T_0075
;61: wrname[fnat] = fnname[fnat];
  LDX FNAT
  LDA FNNAME,X
  LDX FNAT
  STA WRNAME,X
;62: fnat++;
  INC FNAT
;63: } while (fnat < 7);
C_0075
  LDA FNAT
  CMP #$07
  BCC T_0075
X_0075
;64: fnpick();
  JSR FNPICK
;65: wrdriv = osdriv;
  LDA OSDRIV
  STA WRDRIV
;66: if (!dkslot()) fnfail(": the directory is full");
  JSR DKSLOT
  ORA #$00
  BNE F_0076
  LDY #>S_0077
  LDX #<S_0077
  JSR FNFAIL
F_0076
;67: if (dksys()) fnfail(" belongs to the system");
  JSR DKSYS
  ORA #$00
  BEQ F_0078
  LDY #>S_0079
  LDX #<S_0079
  JSR FNFAIL
F_0078
;68: if (depth and wrdriv = rddrv1 and dkfrom = rdtrk1) fnfail(" is the source");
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
;69: dkmark();
  JSR DKMARK
;70: if (!dkroom()) wrfull();
  JSR DKROOM
  ORA #$00
  BNE F_007C
  JSR WRFULL
F_007C
;71: wrfrom = dkfrom;
  LDA DKFROM
  STA WRFROM
;72: wrto = dkto;
  LDA DKTO
  STA WRTO
;73: wrpage = #WRBASE;
  LDA #$10
  STA WRPAGE
;74: wrpos = 0; wrtrak = A; wrtrks = A; wrsize = A; wrlast = A; wrrun = A;
  LDA #$00
  STA WRPOS
  STA WRTRAK
  STA WRTRKS
  STA WRSIZE
  STA WRLAST
  STA WRRUN
;75: do wrbyte(0); while (wrpos < 5);
T_007D
  LDA #$00
  JSR WRBYTE
C_007D
  LDA WRPOS
  CMP #$05
  BCC T_007D
X_007D
;76: }
  RTS
;78: void out(wrchar) {
OUT
  STA WRCHAR
;79: if (!tofile) {
  LDA TOFILE
  BNE F_007E
;80: if (wrchar = #EOL) osline(); else osout(wrchar);
  LDA WRCHAR
  CMP #$0A
  BNE F_007F
  JSR OSLINE
  JMP X_007F
F_007F
  LDA WRCHAR
  JSR OSOUT
X_007F
;81: return;
  RTS
;82: }
F_007E
;83: if (wrchar = wrlast and wrrun <> $80) {
  LDA WRCHAR
  CMP WRLAST
  BNE F_0080
  LDA WRRUN
  CMP #$80
  BEQ F_0080
;84: wrrun--;
  DEC WRRUN
;85: return;
  RTS
;86: }
F_0080
;87: if (wrrun) {
  LDA WRRUN
  BEQ F_0081
;88: wrbyte(wrrun);
  LDA WRRUN
  JSR WRBYTE
;89: wrrun = 0;
  LDA #$00
  STA WRRUN
;90: } else if (!wrlast) {
  JMP X_0081
F_0081
  LDA WRLAST
  BNE F_0082
;91: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;92: wrbyte(0);
  LDA #$00
  JSR WRBYTE
;93: }
F_0082
X_0081
;94: wrlast = wrchar;
  LDA WRCHAR
  STA WRLAST
;95: if (A = #EOL) {
  CMP #$0A
  BNE F_0083
;96: wrlast = 0;
  LDA #$00
  STA WRLAST
;97: wrbyte(#OSCR);
  LDA #$0D
  JSR WRBYTE
;98: if (wrpage = osturn and dknext(wrtrak) = wrto) goto wrgoon;
  LDA WRPAGE
  CMP OSTURN
  BNE F_0084
  LDA WRTRAK
  JSR DKNEXT
  CMP WRTO
  BNE F_0084
  JMP WRGOON
F_0084
;99: return;
  RTS
;100: }
F_0083
;101: if (A >= $80) A = '?';
  CMP #$80
  BCC F_0085
  LDA #$3F
F_0085
;102: goto wrbyte;
  JMP WRBYTE
;103: }
;105: void osspan() {
OSSPAN
;106: osturn = #WRTOP - 1;
  LDA #$1C
  SEC
  SBC #$01
  STA OSTURN
;107: }
  RTS
;111: void wrgoon() {
WRGOON
;112: push X, tofile, oslo, oshi, osidx;
  TXA
  PHA
  LDA TOFILE
  PHA
  LDA OSLO
  PHA
  LDA OSHI
  PHA
  LDA OSIDX
  PHA
;113: tofile = 0;
  LDA #$00
  STA TOFILE
;114: outs("The disk is full. Next file? ");
  LDY #>S_0086
  LDX #<S_0086
  JSR OUTS
;115: if (!ask(&rdsaid)) wrfull();
  LDY #>RDSAID
  LDX #<RDSAID
  JSR ASK
  ORA #$00
  BNE F_0087
  JSR WRFULL
F_0087
;116: finish();
  JSR FINISH
;117: create(&rdsaid);
  LDY #>RDSAID
  LDX #<RDSAID
  JSR CREATE
;118: if (depth) rdload();
  LDA DEPTH
  BEQ F_0088
  JSR RDLOAD
F_0088
;119: pop osidx, oshi, oslo, tofile, fnat;
  PLA
  STA OSIDX
  PLA
  STA OSHI
  PLA
  STA OSLO
  PLA
  STA TOFILE
  PLA
  STA FNAT
;120: X = fnat;
  LDA FNAT
  TAX
;121: }
  RTS
;124: void wrback() {
WRBACK
;125: if (!wrtrks) {
  LDA WRTRKS
  BNE F_0089
;126: wrtrak = wrfrom;
  LDA WRFROM
  STA WRTRAK
;127: wrtrks++;
  INC WRTRKS
;128: return;
  RTS
;129: }
F_0089
;130: if (wrpos or wrpage <> #WRBASE) wrnext();
  LDA WRPOS
  BNE T_008A
  LDA WRPAGE
  CMP #$10
  BEQ F_008A
T_008A
  JSR WRNEXT
F_008A
;131: dkpick(wrdriv);
  LDA WRDRIV
  JSR DKPICK
;132: dkaim(wrfrom, #WRBASE);
  LDA WRFROM
  LDY #$10
  JSR DKAIM
;133: osread();
  JSR OSREAD
;134: }
  RTS
;138: void wrdone() {
WRDONE
;139: wrbuf[1] = A;
  STA WRBUF+1
;140: wrbuf[0] = $7E;
  LDA #$7E
  STA WRBUF
;141: wrbuf[2] = wrpos + $79;
  LDA WRPOS
  CLC
  ADC #$79
  STA WRBUF+2
;142: if (A < $79) wrsize++;
  CMP #$79
  BCS F_008B
  INC WRSIZE
F_008B
;143: wrbuf[3] = wrsize + wrbuf[1];
  LDA WRSIZE
  CLC
  ADC WRBUF+1
  STA WRBUF+3
;144: wrbuf[4] = wrtrks;
  LDA WRTRKS
  STA WRBUF+4
;145: wrpick();
  JSR WRPICK
;146: wrsave(wrfrom);
  LDA WRFROM
  JSR WRSAVE
;147: if (!dksave(wrfrom, wrtrak)) fnfail(": the directory is full");
  LDA WRFROM
  LDY WRTRAK
  JSR DKSAVE
  ORA #$00
  BNE F_008C
  LDY #>S_008D
  LDX #<S_008D
  JSR FNFAIL
F_008C
;148: tofile = 0;
  LDA #$00
  STA TOFILE
;149: }
  RTS
;151: void finish() {
FINISH
;152: tofile = 1;
  LDA #$01
  STA TOFILE
;153: if (wrlast) outeol();
  LDA WRLAST
  BEQ F_008E
  JSR OUTEOL
F_008E
;154: wrback();
  JSR WRBACK
;155: wrdone($31);
  LDA #$31
  JSR WRDONE
;156: }
  RTS
;#end
;99: #pragma zeropage $90   // the tool may have 80 bytes there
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
;9: #include "cells.h02"
;#begin "cells.h02"
;5: char lo, hi;           // the cell in hand
;7: char pclo, pcpage;     // the place of the next byte of code
;8: char sizelo;           // pclo at the end of the code
;9: char fetch();          // the next byte; calls atend() first if pclo is sizelo. Keeps X
;11: char toplo, tophi;     // the address of the top cell
;12: char lopage, hipage;   // its pages, which turn() sets when tophi has changed
;13: char deeplo;           // toplo where the stack has been deepest
;14: void pushc();          // pushes the cell in hand; calls deeper() first if toplo is deeplo
;15: void popc();           // pops into it; calls lower() first if toplo is 0
;17: char adrlo;            // the place of any cell in its pages,
;18: char atlo, athi;       // and those pages
;19: void getat();          // takes that cell in hand
;20: void putat();          // stores the cell in hand there
;22: char lozero, hizero, pczero, alzero, ahzero;   // the pointers' low bytes, to be set to 0
;24: #pragma zeropage $A2
;#begin "cells.a02"
; The pointers of the intcode machine, which C02 cannot follow. cells.h02 describes them.

LO      EQU $90
HI      EQU $91
PCZERO  EQU $92
PCPAGE  EQU $93
LOZERO  EQU $94
LOPAGE  EQU $95
HIZERO  EQU $96
HIPAGE  EQU $97
ALZERO  EQU $98
ATLO    EQU $99
AHZERO  EQU $9A
ATHI    EQU $9B
PCLO    EQU $9C
SIZELO  EQU $9D
TOPLO   EQU $9E
DEEPLO  EQU $9F
ADRLO   EQU $A0
TOPHI   EQU $A1

FETCH:  LDY PCLO
        CPY SIZELO
        BEQ C_END
C_TAKE: LDA (PCZERO),Y
        INC PCLO
        BEQ C_TURN
        RTS
C_TURN: INC PCPAGE
        RTS
C_END:  JSR ATEND
        LDY PCLO
        JMP C_TAKE

PUSHC:  LDY TOPLO
        CPY DEEPLO
        BEQ C_DEEP
C_RISE: INY
        BEQ C_UP
C_PUT:  STY TOPLO
        LDA LO
        STA (LOZERO),Y
        LDA HI
        STA (HIZERO),Y
        RTS
C_UP:   INC TOPHI
        JSR TURN
        LDY #0
        BEQ C_PUT
C_DEEP: JSR DEEPER
        LDY TOPLO
        JMP C_RISE

POPC:   LDY TOPLO
        LDA (LOZERO),Y
        STA LO
        LDA (HIZERO),Y
        STA HI
        TYA
        BEQ C_DOWN
C_SINK: DEC TOPLO
        RTS
C_DOWN: JSR LOWER
        JMP C_SINK

GETAT:  LDY ADRLO
        LDA (ALZERO),Y
        STA LO
        LDA (AHZERO),Y
        STA HI
        RTS

PUTAT:  LDY ADRLO
        LDA LO
        STA (ALZERO),Y
        LDA HI
        STA (AHZERO),Y
        RTS
;#end
;#end
;11: char source[15], cards[15], prints[15], report[15];   // files; empty for the console
;12: zeropage char rlo, rhi;   // a second cell: the right operand
RLO  EQU $A2 ;  DS 1
RHI  EQU $A3 ;  DS 1
;13: zeropage char wlo, whi;   // a third, for work in progress
WLO  EQU $A4 ;  DS 1
WHI  EQU $A5 ;  DS 1
;15: #include "report.c02"
;#begin "report.c02"
;4: #define DIGITS 12   // of the tally
DIGITS  EQU $0C
;6: zeropage char adrhi;           // with adrlo, an address in the code or in the stack
ADRHI  EQU $A6 ;  DS 1
;7: zeropage char sizehi;          // with sizelo, the bytes of code
SIZEHI  EQU $A7 ;  DS 1
;8: zeropage char deephi;          // with deeplo, the highest that the top has been
DEEPHI  EQU $A8 ;  DS 1
;9: zeropage char nowlo, nowpag;   // the place of the instruction in hand
NOWLO  EQU $A9 ;  DS 1
NOWPAG  EQU $AA ;  DS 1
;10: zeropage char ticks;           // the instructions to go until the next hundred
TICKS  EQU $AB ;  DS 1
;11: char tally[11];                // the instructions before those, in decimal, units first
;12: char inuse;                    // whether the printer's file is open
;15: void clear() {
CLEAR
;16: for (X = 0; X < #DIGITS; X++) tally[X] = 0;
  LDA #$00
  TAX
L_008F
  TXA
  CMP #$0C
  BCC T_008F
  JMP X_008F
C_008F
  INX
  JMP L_008F
T_008F
  LDA #$00
  STA TALLY,X
  JMP C_008F
X_008F
;17: ticks = 100;
  LDA #$64
  STA TICKS
;18: inuse = 0;
  LDA #$00
  STA INUSE
;19: lozero = A; hizero = A; pczero = A; alzero = A; ahzero = A;
  STA LOZERO
  STA HIZERO
  STA PCZERO
  STA ALZERO
  STA AHZERO
;20: }
  RTS
;23: void count() {
COUNT
;24: while (tally[X] = 9) {
C_0090
  LDA TALLY,X
  CMP #$09
  BEQ T_0090
  JMP X_0090
T_0090
;25: tally[X] = 0;
  LDA #$00
  STA TALLY,X
;26: X++;
  INX
;27: }
  JMP C_0090
X_0090
;28: tally[X]++;
  INC TALLY,X
;29: }
  RTS
;32: void carry() {
CARRY
;33: ticks = 100;
  LDA #$64
  STA TICKS
;34: X = 2;
  LDA #$02
  TAX
;35: count();
  JSR COUNT
;36: }
  RTS
;39: void total() {
TOTAL
;40: while (ticks < 100) {
C_0091
  LDA TICKS
  CMP #$64
  BCC T_0091
  JMP X_0091
T_0091
;41: X = 0;
  LDA #$00
  TAX
;42: count();
  JSR COUNT
;43: ticks++;
  INC TICKS
;44: }
  JMP C_0091
X_0091
;45: X = #DIGITS - 1;
  LDA #$0C
  SEC
  SBC #$01
  TAX
;46: while (X and !tally[X]) X--;
C_0092
  TXA
  BEQ F_0092
  LDA TALLY,X
  BEQ T_0092
F_0092
  JMP X_0092
T_0092
  DEX
  JMP C_0092
X_0092
;47: do {
T_0093
;48: out(tally[X] + '0');
  LDA TALLY,X
  CLC
  ADC #$30
  JSR OUT
;49: X--;
  DEX
;50: } while (X:+);
C_0093
  TXA
  BPL T_0093
X_0093
;51: }
  RTS
;54: void tell() {
TELL
;55: if (inuse) finish();
  LDA INUSE
  BEQ F_0094
  JSR FINISH
F_0094
;56: tofile = report[0];
  LDA REPORT
  STA TOFILE
;57: if (tofile) create(&report);
  LDA TOFILE
  BEQ F_0095
  LDY #>REPORT
  LDX #<REPORT
  JSR CREATE
F_0095
;58: }
  RTS
;61: void told() {
TOLD
;62: outeol();
  JSR OUTEOL
;63: if (tofile) finish();
  LDA TOFILE
  BEQ F_0096
  JSR FINISH
F_0096
;64: quit();
  JSR QUIT
;65: }
  RTS
;68: void fini() {
FINI
;69: outeol();
  JSR OUTEOL
;70: outs("instructions: ");
  LDY #>S_0097
  LDX #<S_0097
  JSR OUTS
;71: total();
  JSR TOTAL
;72: outeol();
  JSR OUTEOL
;73: outs("deepest stack: ");
  LDY #>S_0098
  LDX #<S_0098
  JSR OUTS
;74: outdec(0, deephi, deeplo);
  LDA #$00
  LDY DEEPHI
  LDX DEEPLO
  JSR OUTDEC
;75: outeol();
  JSR OUTEOL
;76: outs("size: ");
  LDY #>S_0099
  LDX #<S_0099
  JSR OUTS
;77: outdec(0, sizehi, sizelo);
  LDA #$00
  LDY SIZEHI
  LDX SIZELO
  JSR OUTDEC
;78: told();
  JSR TOLD
;79: }
  RTS
;82: void fault() {
FAULT
;83: push Y, X;
  TYA
  PHA
  TXA
  PHA
;84: tell();
  JSR TELL
;85: outs("error: ");
  LDY #>S_009A
  LDX #<S_009A
  JSR OUTS
;86: pop wlo, whi;
  PLA
  STA WLO
  PLA
  STA WHI
;87: outs(0, whi, wlo);
  LDA #$00
  LDY WHI
  LDX WLO
  JSR OUTS
;88: }
  RTS
;91: void where() {
WHERE
;92: outs(", at code address ");
  LDY #>S_009B
  LDX #<S_009B
  JSR OUTS
;93: Y = nowpag - memlo;
  LDA NOWPAG
  SEC
  SBC MEMLO
  TAY
;94: X = nowlo;
  LDA NOWLO
  TAX
;95: outdec();
  JSR OUTDEC
;96: fini();
  JSR FINI
;97: }
  RTS
;100: void trap() {
TRAP
;101: fault();
  JSR FAULT
;102: where();
  JSR WHERE
;103: }
  RTS
;106: void beyond() {
BEYOND
;107: push Y, X;
  TYA
  PHA
  TXA
  PHA
;108: fault("address ");
  LDY #>S_009C
  LDX #<S_009C
  JSR FAULT
;109: outdec(0, adrhi, adrlo);
  LDA #$00
  LDY ADRHI
  LDX ADRLO
  JSR OUTDEC
;110: outs(" is outside the ");
  LDY #>S_009D
  LDX #<S_009D
  JSR OUTS
;111: pop wlo, whi;
  PLA
  STA WLO
  PLA
  STA WHI
;112: outs(0, whi, wlo);
  LDA #$00
  LDY WHI
  LDX WLO
  JSR OUTS
;113: where();
  JSR WHERE
;114: }
  RTS
;#end
;16: #include "numbers.c02"
;#begin "numbers.c02"
;5: #define LESS 1
LESS  EQU $01
;6: #define SAME 2
SAME  EQU $02
;7: #define MORE 4
MORE  EQU $04
;9: zeropage char sign;   // negative if the quotient is
SIGN  EQU $AC ;  DS 1
;12: void negate() {
NEGATE
;13: hi = hi ^ $FF;
  LDA HI
  EOR #$FF
  STA HI
;14: lo = -lo;
  LDA #$00
  SEC
  SBC LO
  STA LO
;15: if (!A) hi++;
  ORA #$00
  BNE F_009E
  INC HI
F_009E
;16: }
  RTS
;19: void plus() {
PLUS
;20: lo = lo + rlo;
  LDA LO
  CLC
  ADC RLO
  STA LO
;21: if (A < rlo) hi++;
  CMP RLO
  BCS F_009F
  INC HI
F_009F
;22: hi = hi + rhi;
  LDA HI
  CLC
  ADC RHI
  STA HI
;23: }
  RTS
;26: void minus() {
MINUS
;27: if (lo < rlo) hi--;
  LDA LO
  CMP RLO
  BCS F_00A0
  DEC HI
F_00A0
;28: lo = lo - rlo;
  LDA LO
  SEC
  SBC RLO
  STA LO
;29: hi = hi - rhi;
  LDA HI
  SEC
  SBC RHI
  STA HI
;30: }
  RTS
;33: void times() {
TIMES
;34: wlo = lo;
  LDA LO
  STA WLO
;35: whi = hi;
  LDA HI
  STA WHI
;36: lo = 0;
  LDA #$00
  STA LO
;37: hi = A;
  STA HI
;38: while (rlo | rhi) {
C_00A1
  LDA RLO
  ORA RHI
  BNE T_00A1
  JMP X_00A1
T_00A1
;39: if (rlo & 1) {
  LDA RLO
  AND #$01
  BEQ F_00A2
;40: lo = lo + wlo;
  LDA LO
  CLC
  ADC WLO
  STA LO
;41: if (A < wlo) hi++;
  CMP WLO
  BCS F_00A3
  INC HI
F_00A3
;42: hi = hi + whi;
  LDA HI
  CLC
  ADC WHI
  STA HI
;43: }
F_00A2
;44: whi<<;
  ASL WHI
;45: if (wlo:-) whi++;
  LDA WLO
  BPL F_00A4
  INC WHI
F_00A4
;46: wlo<<;
  ASL WLO
;47: rlo>>;
  LSR RLO
;48: if (rhi & 1) rlo = rlo | $80;
  LDA RHI
  AND #$01
  BEQ F_00A5
  LDA RLO
  ORA #$80
  STA RLO
F_00A5
;49: rhi>>;
  LSR RHI
;50: }
  JMP C_00A1
X_00A1
;51: }
  RTS
;54: void share() {
SHARE
;55: wlo = 0;
  LDA #$00
  STA WLO
;56: whi = A;
  STA WHI
;57: X = 16;
  LDA #$10
  TAX
;58: if (!hi) {
  LDA HI
  BNE F_00A6
;59: hi = lo;
  LDA LO
  STA HI
;60: lo = 0;
  LDA #$00
  STA LO
;61: X = 8;
  LDA #$08
  TAX
;62: }
F_00A6
;63: do {
T_00A7
;64: whi<<;
  ASL WHI
;65: if (wlo:-) whi++;
  LDA WLO
  BPL F_00A8
  INC WHI
F_00A8
;66: wlo<<;
  ASL WLO
;67: if (hi:-) wlo++;
  LDA HI
  BPL F_00A9
  INC WLO
F_00A9
;68: hi<<;
  ASL HI
;69: if (lo:-) hi++;
  LDA LO
  BPL F_00AA
  INC HI
F_00AA
;70: lo<<;
  ASL LO
;71: if (whi > rhi or whi = rhi and wlo >= rlo) {
  LDA WHI
  CMP RHI
  BEQ E_00AC
  BCS T_00AB
E_00AC
  LDA WHI
  CMP RHI
  BNE F_00AB
  LDA WLO
  CMP RLO
  BCC F_00AB
T_00AB
;72: if (wlo < rlo) whi--;
  LDA WLO
  CMP RLO
  BCS F_00AD
  DEC WHI
F_00AD
;73: wlo = wlo - rlo;
  LDA WLO
  SEC
  SBC RLO
  STA WLO
;74: whi = whi - rhi;
  LDA WHI
  SEC
  SBC RHI
  STA WHI
;75: lo++;
  INC LO
;76: }
F_00AB
;77: X--;
  DEX
;78: } while (X);
C_00A7
  TXA
  BNE T_00A7
X_00A7
;79: }
  RTS
;82: void divide() {
DIVIDE
;83: if (!rlo | rhi) trap("division by zero");
  LDA RLO
  ORA RHI
  BNE F_00AE
  LDY #>S_00AF
  LDX #<S_00AF
  JSR TRAP
F_00AE
;84: sign = hi ^ rhi;
  LDA HI
  EOR RHI
  STA SIGN
;85: if (hi:-) negate();
  LDA HI
  BPL F_00B0
  JSR NEGATE
F_00B0
;86: if (rhi:-) {
  LDA RHI
  BPL F_00B1
;87: rhi = rhi ^ $FF;
  LDA RHI
  EOR #$FF
  STA RHI
;88: rlo = -rlo;
  LDA #$00
  SEC
  SBC RLO
  STA RLO
;89: if (!A) rhi++;
  ORA #$00
  BNE F_00B2
  INC RHI
F_00B2
;90: }
F_00B1
;91: share();
  JSR SHARE
;92: if (sign:-) negate();
  LDA SIGN
  BPL F_00B3
  JSR NEGATE
F_00B3
;93: }
  RTS
;96: char order() {
ORDER
;97: if (hi = rhi) {
  LDA HI
  CMP RHI
  BNE F_00B4
;98: if (lo = rlo) return #SAME;
  LDA LO
  CMP RLO
  BNE F_00B5
  LDA #$02
  RTS
F_00B5
;99: if (A < rlo) return #LESS;
  CMP RLO
  BCS F_00B6
  LDA #$01
  RTS
F_00B6
;100: return #MORE;
  LDA #$04
  RTS
;101: }
F_00B4
;102: rhi = rhi ^ $80;
  LDA RHI
  EOR #$80
  STA RHI
;103: if (hi ^ $80 < rhi) return #LESS;
  LDA HI
  EOR #$80
  CMP RHI
  BCS F_00B7
  LDA #$01
  RTS
F_00B7
;104: return #MORE;
  LDA #$04
  RTS
;105: }
;#end
;17: #include "stack.c02"
;#begin "stack.c02"
;5: #define LEVELS 16   // the entries of the display
LEVELS  EQU $10
;7: zeropage char limlo, limhi;             // the highest that the top may be
LIMLO  EQU $AD ;  DS 1
LIMHI  EQU $AE ;  DS 1
;8: zeropage char displo[15], disphi[15];   // for each level, the start of its newest frame
DISPLO  EQU $AF ;  DS 16
DISPHI  EQU $BF ;  DS 16
;9: zeropage char level;                    // of the routine in hand
LEVEL  EQU $CF ;  DS 1
;10: char lowsin[63], highin[63];            // for each 256 cells, the pages that their bytes are in
;11: char given;                             // how many pages the stack has
;14: void give() {
GIVE
;15: X = 0;
  LDA #$00
  TAX
;16: do {
T_00B8
;17: Y = X;
  TXA
  TAY
;18: poke(0);
  LDA #$00
  JSR POKE
;19: X++;
  INX
;20: } while (X);
C_00B8
  TXA
  BNE T_00B8
X_00B8
;21: A = given;
  LDA GIVEN
;22: A>>;
  LSR
;23: X = A;
  TAX
;24: if (given & 1) highin[X] = ptrhi; else lowsin[X] = ptrhi;
  LDA GIVEN
  AND #$01
  BEQ F_00B9
  LDA PTRHI
  STA HIGHIN,X
  JMP X_00B9
F_00B9
  LDA PTRHI
  STA LOWSIN,X
X_00B9
;25: given++;
  INC GIVEN
;26: }
  RTS
;29: void turn() {
TURN
;30: lopage = lowsin[tophi];
  LDX TOPHI
  LDA LOWSIN,X
  STA LOPAGE
;31: hipage = highin[X];
  LDA HIGHIN,X
  STA HIPAGE
;32: }
  RTS
;35: void empty() {
EMPTY
;36: given = 0;
  LDA #$00
  STA GIVEN
;37: point(&page1); give();
  LDY #>PAGE1
  LDX #<PAGE1
  JSR POINT
  JSR GIVE
;38: point(&page2); give();
  LDY #>PAGE2
  LDX #<PAGE2
  JSR POINT
  JSR GIVE
;39: point(&page3); give();
  LDY #>PAGE3
  LDX #<PAGE3
  JSR POINT
  JSR GIVE
;40: point(&page4); give();
  LDY #>PAGE4
  LDX #<PAGE4
  JSR POINT
  JSR GIVE
;41: point(&page5); give();
  LDY #>PAGE5
  LDX #<PAGE5
  JSR POINT
  JSR GIVE
;42: point(&page6); give();
  LDY #>PAGE6
  LDX #<PAGE6
  JSR POINT
  JSR GIVE
;43: for (ptrhi = memlo + sizehi + 1; ptrhi < memhi; ptrhi++) give();
  LDA MEMLO
  CLC
  ADC SIZEHI
  CLC
  ADC #$01
  STA PTRHI
L_00BA
  LDA PTRHI
  CMP MEMHI
  BCC T_00BA
  JMP X_00BA
C_00BA
  INC PTRHI
  JMP L_00BA
T_00BA
  JSR GIVE
  JMP C_00BA
X_00BA
;44: given>>;
  LSR GIVEN
;45: if (limhi >= given) {
  LDA LIMHI
  CMP GIVEN
  BCC F_00BB
;46: limhi = given - 1;
  LDA GIVEN
  SEC
  SBC #$01
  STA LIMHI
;47: limlo = $FF;
  LDA #$FF
  STA LIMLO
;48: }
F_00BB
;49: for (X = 0; X < #LEVELS; X++) {
  LDA #$00
  TAX
L_00BC
  TXA
  CMP #$10
  BCC T_00BC
  JMP X_00BC
C_00BC
  INX
  JMP L_00BC
T_00BC
;50: displo[X] = 0;
  LDA #$00
  STA DISPLO,X
;51: disphi[X] = A;
  STA DISPHI,X
;52: }
  JMP C_00BC
X_00BC
;53: level = 0; toplo = A; tophi = A; deeplo = A; deephi = A;
  LDA #$00
  STA LEVEL
  STA TOPLO
  STA TOPHI
  STA DEEPLO
  STA DEEPHI
;54: turn();
  JSR TURN
;55: }
  RTS
;58: void under() {
UNDER
;59: trap("stack underflow");
  LDY #>S_00BD
  LDX #<S_00BD
  JSR TRAP
;60: }
  RTS
;63: void over() {
OVER
;64: trap("stack overflow");
  LDY #>S_00BE
  LDX #<S_00BE
  JSR TRAP
;65: }
  RTS
;68: void deeper() {
DEEPER
;69: if (tophi <> deephi) return;
  LDA TOPHI
  CMP DEEPHI
  BEQ F_00BF
  RTS
F_00BF
;70: if (A = limhi and deeplo = limlo) over();
  CMP LIMHI
  BNE F_00C0
  LDA DEEPLO
  CMP LIMLO
  BNE F_00C0
  JSR OVER
F_00C0
;71: deeplo++;
  INC DEEPLO
;72: if (!deeplo) deephi++;
  LDA DEEPLO
  BNE F_00C1
  INC DEEPHI
F_00C1
;73: }
  RTS
;76: void lower() {
LOWER
;77: if (!tophi) under();
  LDA TOPHI
  BNE F_00C2
  JSR UNDER
F_00C2
;78: tophi--;
  DEC TOPHI
;79: goto turn;
  JMP TURN
;80: }
;83: void attop() {
ATTOP
;84: adrlo = toplo;
  LDA TOPLO
  STA ADRLO
;85: adrhi = tophi;
  LDA TOPHI
  STA ADRHI
;86: }
  RTS
;89: void settop() {
SETTOP
;90: if (adrhi >= deephi) {
  LDA ADRHI
  CMP DEEPHI
  BCC F_00C3
;91: if (A <> deephi or adrlo > deeplo) {
  CMP DEEPHI
  BNE T_00C4
  LDA ADRLO
  CMP DEEPLO
  BCC F_00C4
  BEQ F_00C4
T_00C4
;92: if (adrhi > limhi or A = limhi and adrlo > limlo) over();
  LDA ADRHI
  CMP LIMHI
  BEQ E_00C6
  BCS T_00C5
E_00C6
  CMP LIMHI
  BNE F_00C5
  LDA ADRLO
  CMP LIMLO
  BCC F_00C5
  BEQ F_00C5
T_00C5
  JSR OVER
F_00C5
;93: deeplo = adrlo;
  LDA ADRLO
  STA DEEPLO
;94: deephi = adrhi;
  LDA ADRHI
  STA DEEPHI
;95: }
F_00C4
;96: }
F_00C3
;97: toplo = adrlo;
  LDA ADRLO
  STA TOPLO
;98: tophi = adrhi;
  LDA ADRHI
  STA TOPHI
;99: goto turn;
  JMP TURN
;100: }
;103: void ahead(wlo) {
AHEAD
  STA WLO
;104: adrlo = adrlo + wlo;
  LDA ADRLO
  CLC
  ADC WLO
  STA ADRLO
;105: if (A < wlo) adrhi++;
  CMP WLO
  BCS F_00C7
  INC ADRHI
F_00C7
;106: }
  RTS
;109: void sink(wlo) {
SINK
  STA WLO
;110: if (adrlo < wlo) {
  LDA ADRLO
  CMP WLO
  BCS F_00C8
;111: if (!adrhi) under();
  LDA ADRHI
  BNE F_00C9
  JSR UNDER
F_00C9
;112: adrhi--;
  DEC ADRHI
;113: }
F_00C8
;114: adrlo = adrlo - wlo;
  LDA ADRLO
  SEC
  SBC WLO
  STA ADRLO
;115: goto settop;
  JMP SETTOP
;116: }
;119: void locate() {
LOCATE
;120: if (adrhi >= limhi) {
  LDA ADRHI
  CMP LIMHI
  BCC F_00CA
;121: if (A <> limhi or adrlo > limlo) beyond("stack");
  CMP LIMHI
  BNE T_00CB
  LDA ADRLO
  CMP LIMLO
  BCC F_00CB
  BEQ F_00CB
T_00CB
  LDY #>S_00CC
  LDX #<S_00CC
  JSR BEYOND
F_00CB
;122: }
F_00CA
;123: atlo = lowsin[adrhi];
  LDX ADRHI
  LDA LOWSIN,X
  STA ATLO
;124: athi = highin[X];
  LDA HIGHIN,X
  STA ATHI
;125: }
  RTS
;128: void pushb(lo) {
PUSHB
  STA LO
;129: hi = 0;
  LDA #$00
  STA HI
;130: goto pushc;
  JMP PUSHC
;131: }
;134: void pushi() {
PUSHI
;135: wlo = lo;
  LDA LO
  STA WLO
;136: pushb(hi);
  LDA HI
  JSR PUSHB
;137: lo = wlo;
  LDA WLO
  STA LO
;138: goto pushc;
  JMP PUSHC
;139: }
;142: void popi() {
POPI
;143: popc();
  JSR POPC
;144: wlo = lo;
  LDA LO
  STA WLO
;145: whi = hi;
  LDA HI
  STA WHI
;146: popc();
  JSR POPC
;147: hi = lo + whi;
  LDA LO
  CLC
  ADC WHI
  STA HI
;148: lo = wlo;
  LDA WLO
  STA LO
;149: }
  RTS
;152: void geti() {
GETI
;153: locate();
  JSR LOCATE
;154: getat();
  JSR GETAT
;155: whi = lo;
  LDA LO
  STA WHI
;156: ahead(1);
  LDA #$01
  JSR AHEAD
;157: locate();
  JSR LOCATE
;158: getat();
  JSR GETAT
;159: hi = hi + whi;
  LDA HI
  CLC
  ADC WHI
  STA HI
;160: }
  RTS
;163: char entry() {
ENTRY
;164: if (!hi and lo < #LEVELS) return lo;
  LDA HI
  BNE F_00CD
  LDA LO
  CMP #$10
  BCS F_00CD
  LDA LO
  RTS
F_00CD
;165: fault("the display has no entry ");
  LDY #>S_00CE
  LDX #<S_00CE
  JSR FAULT
;166: outdec(0, hi, lo);
  LDA #$00
  LDY HI
  LDX LO
  JSR OUTDEC
;167: where();
  JSR WHERE
;168: }
  RTS
;171: void getad() {
GETAD
;172: popi();
  JSR POPI
;173: adrhi = hi;
  LDA HI
  STA ADRHI
;174: popc();
  JSR POPC
;175: X = entry();
  JSR ENTRY
  TAX
;176: adrlo = wlo + displo[X];
  LDA WLO
  CLC
  ADC DISPLO,X
  STA ADRLO
;177: if (A < wlo) adrhi++;
  CMP WLO
  BCS F_00CF
  INC ADRHI
F_00CF
;178: adrhi = adrhi + disphi[X];
  LDA ADRHI
  CLC
  ADC DISPHI,X
  STA ADRHI
;179: }
  RTS
;#end
;18: #include "loader.c02"
;#begin "loader.c02"
;5: #define CODES 1
CODES  EQU $01
;6: #define FIXES 2
FIXES  EQU $02
;7: #define THEEND $63
THEEND  EQU $63
;9: zeropage char roomlo, roomhi;   // how many bytes the code array holds
ROOMLO  EQU $D0 ;  DS 1
ROOMHI  EQU $D1 ;  DS 1
;10: zeropage char ch;               // the character after the last number
CH  EQU $D2 ;  DS 1
;11: zeropage char collo, colhi;     // its column
COLLO  EQU $D3 ;  DS 1
COLHI  EQU $D4 ;  DS 1
;12: zeropage char byte;             // the last number
BYTE  EQU $D5 ;  DS 1
;13: zeropage char left;             // the bytes of the block that are still to come
LEFT  EQU $D6 ;  DS 1
;14: char numat[3];                  // the line and the column of the last number
;17: void refuse() {
REFUSE
;18: push Y, X;
  TYA
  PHA
  TXA
  PHA
;19: tell();
  JSR TELL
;20: outs(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR OUTS
;21: out(':');
  LDA #$3A
  JSR OUT
;22: outdec(0, numat[1], numat[0]);
  LDA #$00
  LDY NUMAT+1
  LDX NUMAT
  JSR OUTDEC
;23: out(':');
  LDA #$3A
  JSR OUT
;24: outdec(0, numat[3], numat[2]);
  LDA #$00
  LDY NUMAT+3
  LDX NUMAT+2
  JSR OUTDEC
;25: outs(": error: ");
  LDY #>S_00D0
  LDX #<S_00D0
  JSR OUTS
;26: pop wlo, whi;
  PLA
  STA WLO
  PLA
  STA WHI
;27: outs(0, whi, wlo);
  LDA #$00
  LDY WHI
  LDX WLO
  JSR OUTS
;28: }
  RTS
;31: void reject() {
REJECT
;32: refuse();
  JSR REFUSE
;33: told();
  JSR TOLD
;34: }
  RTS
;37: void nextch() {
NEXTCH
;38: if (ch = #EOL) {
  LDA CH
  CMP #$0A
  BNE F_00D1
;39: collo = 0;
  LDA #$00
  STA COLLO
;40: colhi = A;
  STA COLHI
;41: }
F_00D1
;42: collo++;
  INC COLLO
;43: if (!collo) colhi++;
  LDA COLLO
  BNE F_00D2
  INC COLHI
F_00D2
;44: ch = inchr();
  JSR INCHR
  STA CH
;45: }
  RTS
;48: char number() {
NUMBER
;49: while (ch - '0' >= 8) {
C_00D3
  LDA CH
  SEC
  SBC #$30
  CMP #$08
  BCS T_00D3
  JMP X_00D3
T_00D3
;50: if (ch = #EOT) reject("the program stops without its end block, 143 000");
  LDA CH
  CMP #$00
  BNE F_00D4
  LDY #>S_00D5
  LDX #<S_00D5
  JSR REJECT
F_00D4
;51: nextch();
  JSR NEXTCH
;52: }
  JMP C_00D3
X_00D3
;53: numat[0] = linelo; numat[1] = linehi; numat[2] = collo; numat[3] = colhi;
  LDA LINELO
  STA NUMAT
  LDA LINEHI
  STA NUMAT+1
  LDA COLLO
  STA NUMAT+2
  LDA COLHI
  STA NUMAT+3
;54: byte = 0;
  LDA #$00
  STA BYTE
;55: do {
T_00D6
;56: if (byte >= 32) reject("a byte is at most 377");
  LDA BYTE
  CMP #$20
  BCC F_00D7
  LDY #>S_00D8
  LDX #<S_00D8
  JSR REJECT
F_00D7
;57: A<<; A<<; A<<;
  ASL
  ASL
  ASL
;58: byte = A + ch - '0';
  CLC
  ADC CH
  SEC
  SBC #$30
  STA BYTE
;59: nextch();
  JSR NEXTCH
;60: } while (ch - '0' < 8);
C_00D6
  LDA CH
  SEC
  SBC #$30
  CMP #$08
  BCC T_00D6
X_00D6
;61: return byte;
  LDA BYTE
  RTS
;62: }
;65: void block() {
BLOCK
;66: for (left = number(); left; left--) {
  JSR NUMBER
  STA LEFT
L_00D9
  LDA LEFT
  BNE T_00D9
  JMP X_00D9
C_00D9
  DEC LEFT
  JMP L_00D9
T_00D9
;67: number();
  JSR NUMBER
;68: if (sizelo = roomlo and sizehi = roomhi) {
  LDA SIZELO
  CMP ROOMLO
  BNE F_00DA
  LDA SIZEHI
  CMP ROOMHI
  BNE F_00DA
;69: refuse("code overflow: the code array holds ");
  LDY #>S_00DB
  LDX #<S_00DB
  JSR REFUSE
;70: outdec(0, roomhi, roomlo);
  LDA #$00
  LDY ROOMHI
  LDX ROOMLO
  JSR OUTDEC
;71: outs(" bytes");
  LDY #>S_00DC
  LDX #<S_00DC
  JSR OUTS
;72: told();
  JSR TOLD
;73: }
F_00DA
;74: ptrhi = sizehi + memlo;
  LDA SIZEHI
  CLC
  ADC MEMLO
  STA PTRHI
;75: poke(byte, sizelo);
  LDA BYTE
  LDY SIZELO
  JSR POKE
;76: sizelo++;
  INC SIZELO
;77: if (!sizelo) sizehi++;
  LDA SIZELO
  BNE F_00DD
  INC SIZEHI
F_00DD
;78: }
  JMP C_00D9
X_00D9
;79: }
  RTS
;82: char incode() {
INCODE
;83: if (adrhi < sizehi or adrhi = sizehi and adrlo < sizelo) return 1;
  LDA ADRHI
  CMP SIZEHI
  BCC T_00DE
  LDA ADRHI
  CMP SIZEHI
  BNE F_00DE
  LDA ADRLO
  CMP SIZELO
  BCS F_00DE
T_00DE
  LDA #$01
  RTS
F_00DE
;84: return 0;
  LDA #$00
  RTS
;85: }
;88: void fixup() {
FIXUP
;89: althi = number() + memlo;
  JSR NUMBER
  CLC
  ADC MEMLO
  STA ALTHI
;90: adrhi = byte;
  LDA BYTE
  STA ADRHI
;91: altlo = number();
  JSR NUMBER
  STA ALTLO
;92: adrlo = A;
  STA ADRLO
;93: if (incode()) ahead(1);
  JSR INCODE
  ORA #$00
  BEQ F_00DF
  LDA #$01
  JSR AHEAD
F_00DF
;94: if (!incode()) reject("this fix-up is for an address outside the code");
  JSR INCODE
  ORA #$00
  BNE F_00E0
  LDY #>S_00E1
  LDX #<S_00E1
  JSR REJECT
F_00E0
;95: poke2(number(), 0);
  JSR NUMBER
  LDY #$00
  JSR POKE2
;96: poke2(number(), 1);
  JSR NUMBER
  LDY #$01
  JSR POKE2
;97: }
  RTS
;100: void fixups() {
FIXUPS
;101: if (number() & 3) reject("a fix-up block's length must be a multiple of 4");
  JSR NUMBER
  AND #$03
  BEQ F_00E2
  LDY #>S_00E3
  LDX #<S_00E3
  JSR REJECT
F_00E2
;102: for (left = byte; left; left = left - 4) fixup();
  LDA BYTE
  STA LEFT
L_00E4
  LDA LEFT
  BNE T_00E4
  JMP X_00E4
C_00E4
  LDA LEFT
  SEC
  SBC #$04
  STA LEFT
  JMP L_00E4
T_00E4
  JSR FIXUP
  JMP C_00E4
X_00E4
;103: }
  RTS
;106: void readp() {
READP
;107: whi = memhi - memlo;
  LDA MEMHI
  SEC
  SBC MEMLO
  STA WHI
;108: if (roomhi >= whi) {
  LDA ROOMHI
  CMP WHI
  BCC F_00E5
;109: roomhi = whi;
  LDA WHI
  STA ROOMHI
;110: roomlo = 0;
  LDA #$00
  STA ROOMLO
;111: }
F_00E5
;112: open(&source);
  LDY #>SOURCE
  LDX #<SOURCE
  JSR OPEN
;113: ch = #EOL;
  LDA #$0A
  STA CH
;114: ptrlo = 0; sizelo = A; sizehi = A; numat[1] = A; numat[3] = A;
  LDA #$00
  STA PTRLO
  STA SIZELO
  STA SIZEHI
  STA NUMAT+1
  STA NUMAT+3
;115: numat[0] = 1; numat[2] = A;
  LDA #$01
  STA NUMAT
  STA NUMAT+2
;116: while (number() <> #THEEND) {
C_00E6
  JSR NUMBER
  CMP #$63
  BNE T_00E6
  JMP X_00E6
T_00E6
;117: select (byte) {
  LDA BYTE
;118: case #CODES: block();
  CMP #$01
  BEQ T_00E8
  JMP F_00E8
T_00E8
  JSR BLOCK
  JMP X_00E7
F_00E8
;119: case #FIXES: fixups();
  CMP #$02
  BEQ T_00E9
  JMP F_00E9
T_00E9
  JSR FIXUPS
  JMP X_00E7
F_00E9
;120: default: reject("illegal block type: it must be 1, 2 or 143");
  LDY #>S_00EA
  LDX #<S_00EA
  JSR REJECT
;121: }
X_00E7
;122: }
  JMP C_00E6
X_00E6
;123: number();
  JSR NUMBER
;124: if (!sizelo | sizehi) reject("the program has no bytes");
  LDA SIZELO
  ORA SIZEHI
  BNE F_00EB
  LDY #>S_00EC
  LDX #<S_00EC
  JSR REJECT
F_00EB
;125: }
  RTS
;#end
;19: #include "units.c02"
;#begin "units.c02"
;7: #define CR $0D
CR  EQU $0D
;9: alias char status = $FC00;   // of the console's port; bit 0 is set while a key waits
STATUS  EQU $FC00
;10: alias char keys = $FC01;     // that key
KEYS  EQU $FC01
;12: zeropage char carded;   // whether the unit in hand is the card reader
CARDED  EQU $D7 ;  DS 1
;13: char begun[1];          // whether the keys and the cards are in the middle of a line
;14: char spent;             // whether the 0 after the last card has been read
;17: void attach() {
ATTACH
;18: if (cards[0]) open(&cards);
  LDA CARDS
  BEQ F_00ED
  LDY #>CARDS
  LDX #<CARDS
  JSR OPEN
F_00ED
;19: inuse = prints[0];
  LDA PRINTS
  STA INUSE
;20: if (inuse) create(&prints);
  LDA INUSE
  BEQ F_00EE
  LDY #>PRINTS
  LDX #<PRINTS
  JSR CREATE
F_00EE
;21: begun[0] = 0; begun[1] = A; spent = A;
  LDA #$00
  STA BEGUN
  STA BEGUN+1
  STA SPENT
;22: }
  RTS
;25: char rdcrt() {
RDCRT
;26: while (!status & 1);
C_00EF
  LDA STATUS
  AND #$01
  BEQ T_00EF
  JMP X_00EF
T_00EF
  JMP C_00EF
X_00EF
;27: wlo = keys & $7F;
  LDA KEYS
  AND #$7F
  STA WLO
;28: if (A = #CR) wlo = #EOL;
  CMP #$0D
  BNE F_00F0
  LDA #$0A
  STA WLO
F_00F0
;29: tofile = 0;
  LDA #$00
  STA TOFILE
;30: if (!report[0]) out(wlo);
  LDA REPORT
  BNE F_00F1
  LDA WLO
  JSR OUT
F_00F1
;31: return wlo;
  LDA WLO
  RTS
;32: }
;35: char rdcrd() {
RDCRD
;36: if (spent) trap("there are no more cards");
  LDA SPENT
  BEQ F_00F2
  LDY #>S_00F3
  LDX #<S_00F3
  JSR TRAP
F_00F2
;37: wlo = inchr() & $7F;
  JSR INCHR
  AND #$7F
  STA WLO
;38: if (!wlo) spent++;
  LDA WLO
  BNE F_00F4
  INC SPENT
F_00F4
;39: return wlo;
  LDA WLO
  RTS
;40: }
;43: void reader() {
READER
;44: popc();
  JSR POPC
;45: carded = (lo | hi and cards[0]) ? 1 : 0;
  LDA LO
  ORA HI
  BEQ F_00F5
  LDA CARDS
  BEQ F_00F5
  LDA #$01
  JMP X_00F5
F_00F5
  LDA #$00
X_00F5
  STA CARDED
;46: }
  RTS
;49: char getch() {
GETCH
;50: wlo = (carded) ? rdcrd() : rdcrt();
  LDA CARDED
  BEQ F_00F6
  JSR RDCRD
  JMP X_00F6
F_00F6
  JSR RDCRT
X_00F6
  STA WLO
;51: begun[carded] = (wlo = #EOL) ? 0 : wlo;
  LDA WLO
  CMP #$0A
  BNE F_00F7
  LDA #$00
  JMP X_00F7
F_00F7
  LDA WLO
X_00F7
  LDX CARDED
  STA BEGUN,X
;52: return wlo;
  LDA WLO
  RTS
;53: }
;56: void putch(rlo) {
PUTCH
  STA RLO
;57: popc();
  JSR POPC
;58: tofile = (lo | hi) ? inuse : 0;
  LDA LO
  ORA HI
  BEQ F_00F8
  LDA INUSE
  JMP X_00F8
F_00F8
  LDA #$00
X_00F8
  STA TOFILE
;59: if (rlo and rlo <> #CR) out(rlo);
  LDA RLO
  BEQ F_00F9
  LDA RLO
  CMP #$0D
  BEQ F_00F9
  LDA RLO
  JSR OUT
F_00F9
;60: }
  RTS
;#end
;20: #include "control.c02"
;#begin "control.c02"
;5: #define BACK  1   // where the return address is in the header
BACK  EQU $01
;6: #define SAVED 5   // and the entry of the display
SAVED  EQU $05
;8: zeropage char op;               // the first byte of the instruction in hand
OP  EQU $D8 ;  DS 1
;9: zeropage char fromlo, fromhi;   // the start of the frame that is being made or left
FROMLO  EQU $D9 ;  DS 1
FROMHI  EQU $DA ;  DS 1
;12: void atpc() {
ATPC
;13: adrlo = pclo;
  LDA PCLO
  STA ADRLO
;14: adrhi = pcpage - memlo;
  LDA PCPAGE
  SEC
  SBC MEMLO
  STA ADRHI
;15: }
  RTS
;18: void atend() {
ATEND
;19: if (pcpage - memlo <> sizehi) return;
  LDA PCPAGE
  SEC
  SBC MEMLO
  CMP SIZEHI
  BEQ F_00FA
  RTS
F_00FA
;20: atpc();
  JSR ATPC
;21: beyond("code");
  LDY #>S_00FB
  LDX #<S_00FB
  JSR BEYOND
;22: }
  RTS
;25: void getadr() {
GETADR
;26: adrhi = fetch();
  JSR FETCH
  STA ADRHI
;27: adrlo = fetch();
  JSR FETCH
  STA ADRLO
;28: }
  RTS
;31: void jump() {
JUMP
;32: if (adrhi >= sizehi) {
  LDA ADRHI
  CMP SIZEHI
  BCC F_00FC
;33: if (!incode()) beyond("code");
  JSR INCODE
  ORA #$00
  BNE F_00FD
  LDY #>S_00FE
  LDX #<S_00FE
  JSR BEYOND
F_00FD
;34: }
F_00FC
;35: pclo = adrlo;
  LDA ADRLO
  STA PCLO
;36: pcpage = adrhi + memlo;
  LDA ADRHI
  CLC
  ADC MEMLO
  STA PCPAGE
;37: }
  RTS
;41: void choose() {
CHOOSE
;42: while () {
C_00FF
;43: rlo = fetch();
  JSR FETCH
  STA RLO
;44: getadr();
  JSR GETADR
;45: if (!adrlo | adrhi or rlo = lo and !hi) return;
  LDA ADRLO
  ORA ADRHI
  BEQ T_0100
  LDA RLO
  CMP LO
  BNE F_0100
  LDA HI
  BNE F_0100
T_0100
  RTS
F_0100
;46: if (pcpage - memlo > adrhi or A = adrhi and pclo > adrlo) trap("a case header leads backward");
  LDA PCPAGE
  SEC
  SBC MEMLO
  CMP ADRHI
  BEQ E_0102
  BCS T_0101
E_0102
  CMP ADRHI
  BNE F_0101
  LDA PCLO
  CMP ADRLO
  BCC F_0101
  BEQ F_0101
T_0101
  LDY #>S_0103
  LDX #<S_0103
  JSR TRAP
F_0101
;47: jump();
  JSR JUMP
;48: }
  JMP C_00FF
X_00FF
;49: }
  RTS
;52: void pcall() {
PCALL
;53: getadr();
  JSR GETADR
;54: fromhi = tophi;
  LDA TOPHI
  STA FROMHI
;55: fromlo = toplo + 1;
  LDA TOPLO
  CLC
  ADC #$01
  STA FROMLO
;56: if (!A) fromhi++;
  ORA #$00
  BNE F_0104
  INC FROMHI
F_0104
;57: pushb(level);
  LDA LEVEL
  JSR PUSHB
;58: level = op & $0F;
  LDA OP
  AND #$0F
  STA LEVEL
;59: pushb(pcpage - memlo);
  LDA PCPAGE
  SEC
  SBC MEMLO
  JSR PUSHB
;60: pushb(pclo);
  LDA PCLO
  JSR PUSHB
;61: pushb(0);
  LDA #$00
  JSR PUSHB
;62: pushc();
  JSR PUSHC
;63: pushb(disphi[level]);
  LDX LEVEL
  LDA DISPHI,X
  JSR PUSHB
;64: pushb(displo[level]);
  LDX LEVEL
  LDA DISPLO,X
  JSR PUSHB
;65: displo[level] = fromlo;
  LDA FROMLO
  LDX LEVEL
  STA DISPLO,X
;66: disphi[X] = fromhi;
  LDA FROMHI
  STA DISPHI,X
;67: goto jump;
  JMP JUMP
;68: }
;71: void header(wlo) {
HEADER
  STA WLO
;72: adrhi = fromhi;
  LDA FROMHI
  STA ADRHI
;73: adrlo = fromlo + wlo;
  LDA FROMLO
  CLC
  ADC WLO
  STA ADRLO
;74: if (A < wlo) adrhi++;
  CMP WLO
  BCS F_0105
  INC ADRHI
F_0105
;75: }
  RTS
;78: void unwind() {
UNWIND
;79: fromlo = displo[level];
  LDX LEVEL
  LDA DISPLO,X
  STA FROMLO
;80: fromhi = disphi[X];
  LDA DISPHI,X
  STA FROMHI
;81: header(0);
  LDA #$00
  JSR HEADER
;82: sink(1);
  LDA #$01
  JSR SINK
;83: header(#SAVED);
  LDA #$05
  JSR HEADER
;84: geti();
  JSR GETI
;85: displo[level] = lo;
  LDA LO
  LDX LEVEL
  STA DISPLO,X
;86: disphi[X] = hi;
  LDA HI
  STA DISPHI,X
;87: header(0);
  LDA #$00
  JSR HEADER
;88: locate();
  JSR LOCATE
;89: getat();
  JSR GETAT
;90: level = entry();
  JSR ENTRY
  STA LEVEL
;91: header(#BACK);
  LDA #$01
  JSR HEADER
;92: geti();
  JSR GETI
;93: adrlo = lo;
  LDA LO
  STA ADRLO
;94: adrhi = hi;
  LDA HI
  STA ADRHI
;95: goto jump;
  JMP JUMP
;96: }
;#end
;21: #include "execute.c02"
;#begin "execute.c02"
;5: zeropage char upper[1];   // the first cell of an integer that waits to be stored
UPPER  EQU $DB ;  DS 2
;8: const char holds = {2, 5, 1, 3, 4, 6, 2, 5, 1, 3, 4, 6};
;11: void llerr() {
LLERR
;12: fault("illegal level number ");
  LDY #>S_0106
  LDX #<S_0106
  JSR FAULT
;13: X = op & $0F;
  LDA OP
  AND #$0F
  TAX
;14: Y = 0;
  LDA #$00
  TAY
;15: outdec();
  JSR OUTDEC
;16: where();
  JSR WHERE
;17: }
  RTS
;20: void gperr() {
GPERR
;21: fault("illegal group number ");
  LDY #>S_0107
  LDX #<S_0107
  JSR FAULT
;22: A = op;
  LDA OP
;23: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;24: X = A;
  TAX
;25: Y = 0;
  LDA #$00
  TAY
;26: outdec();
  JSR OUTDEC
;27: where();
  JSR WHERE
;28: }
  RTS
;31: void direct() {
DIRECT
;32: X = op & $0F;
  LDA OP
  AND #$0F
  TAX
;33: adrhi = fetch() + disphi[X];
  JSR FETCH
  CLC
  ADC DISPHI,X
  STA ADRHI
;34: adrlo = fetch() + displo[X];
  JSR FETCH
  CLC
  ADC DISPLO,X
  STA ADRLO
;35: if (A < displo[X]) adrhi++;
  CMP DISPLO,X
  BCS F_0108
  INC ADRHI
F_0108
;36: goto locate;
  JMP LOCATE
;37: }
;40: void load() {
LOAD
;41: locate();
  JSR LOCATE
;42: getat();
  JSR GETAT
;43: goto pushc;
  JMP PUSHC
;44: }
;47: void putr() {
PUTR
;48: lo = rlo;
  LDA RLO
  STA LO
;49: hi = rhi;
  LDA RHI
  STA HI
;50: locate();
  JSR LOCATE
;51: goto putat;
  JMP PUTAT
;52: }
;55: void popr() {
POPR
;56: popc();
  JSR POPC
;57: rlo = lo;
  LDA LO
  STA RLO
;58: rhi = hi;
  LDA HI
  STA RHI
;59: }
  RTS
;62: void getby() {
GETBY
;63: popc();
  JSR POPC
;64: rlo = lo;
  LDA LO
  STA RLO
;65: rhi = hi;
  LDA HI
  STA RHI
;66: goto popc;
  JMP POPC
;67: }
;70: void gt2in() {
GT2IN
;71: popi();
  JSR POPI
;72: rlo = lo;
  LDA LO
  STA RLO
;73: rhi = hi;
  LDA HI
  STA RHI
;74: goto popi;
  JMP POPI
;75: }
;78: void bytes() {
BYTES
;79: left = A;
  STA LEFT
;80: hi = 0;
  LDA #$00
  STA HI
;81: while (left) {
C_0109
  LDA LEFT
  BNE T_0109
  JMP X_0109
T_0109
;82: lo = fetch();
  JSR FETCH
  STA LO
;83: pushc();
  JSR PUSHC
;84: left--;
  DEC LEFT
;85: }
  JMP C_0109
X_0109
;86: }
  RTS
;89: void string() {
STRING
;90: left = fetch();
  JSR FETCH
  STA LEFT
;91: pushb(left);
  LDA LEFT
  JSR PUSHB
;92: pushb(fetch());
  JSR FETCH
  JSR PUSHB
;93: bytes(left);
  LDA LEFT
  JSR BYTES
;94: }
  RTS
;97: void stint() {
STINT
;98: popr();
  JSR POPR
;99: popc();
  JSR POPC
;100: upper[0] = lo;
  LDA LO
  STA UPPER
;101: upper[1] = hi;
  LDA HI
  STA UPPER+1
;102: getad();
  JSR GETAD
;103: lo = upper[0];
  LDA UPPER
  STA LO
;104: hi = upper[1];
  LDA UPPER+1
  STA HI
;105: locate();
  JSR LOCATE
;106: putat();
  JSR PUTAT
;107: ahead(1);
  LDA #$01
  JSR AHEAD
;108: goto putr;
  JMP PUTR
;109: }
;112: void store() {
STORE
;113: popc();
  JSR POPC
;114: direct();
  JSR DIRECT
;115: goto putat;
  JMP PUTAT
;116: }
;119: void manip() {
MANIP
;120: select (op) {
  LDA OP
;121: case $23: bytes(fetch());
  CMP #$23
  BEQ T_010B
  JMP F_010B
T_010B
  JSR FETCH
  JSR BYTES
  JMP X_010A
F_010B
;122: case $27: attop(); sink(fetch());
  CMP #$27
  BEQ T_010C
  JMP F_010C
T_010C
  JSR ATTOP
  JSR FETCH
  JSR SINK
  JMP X_010A
F_010C
;123: case $24: getad(); load();
  CMP #$24
  BEQ T_010D
  JMP F_010D
T_010D
  JSR GETAD
  JSR LOAD
  JMP X_010A
F_010D
;124: case $20: attop(); ahead(fetch()); settop();
  CMP #$20
  BEQ T_010E
  JMP F_010E
T_010E
  JSR ATTOP
  JSR FETCH
  JSR AHEAD
  JSR SETTOP
  JMP X_010A
F_010E
;125: case $25: popr(); getad(); putr();
  CMP #$25
  BEQ T_010F
  JMP F_010F
T_010F
  JSR POPR
  JSR GETAD
  JSR PUTR
  JMP X_010A
F_010F
;126: case $26: getad(); pushb(0); pushb(adrhi); pushb(adrlo);
  CMP #$26
  BEQ T_0110
  JMP F_0110
T_0110
  JSR GETAD
  LDA #$00
  JSR PUSHB
  LDA ADRHI
  JSR PUSHB
  LDA ADRLO
  JSR PUSHB
  JMP X_010A
F_0110
;127: case $22: string();
  CMP #$22
  BEQ T_0111
  JMP F_0111
T_0111
  JSR STRING
  JMP X_010A
F_0111
;128: case $28: getad(); load(); ahead(1); load();
  CMP #$28
  BEQ T_0112
  JMP F_0112
T_0112
  JSR GETAD
  JSR LOAD
  LDA #$01
  JSR AHEAD
  JSR LOAD
  JMP X_010A
F_0112
;129: case $29: stint();
  CMP #$29
  BEQ T_0113
  JMP F_0113
T_0113
  JSR STINT
  JMP X_010A
F_0113
;130: default: llerr();
  JSR LLERR
;131: }
X_010A
;132: }
  RTS
;135: void arith() {
ARITH
;136: select (op) {
  LDA OP
;137: case $31: getby(); plus(); goto pushc;
  CMP #$31
  BEQ T_0115
  JMP F_0115
T_0115
  JSR GETBY
  JSR PLUS
  JMP PUSHC
F_0115
;138: case $33: getby(); times(); goto pushc;
  CMP #$33
  BEQ T_0116
  JMP F_0116
T_0116
  JSR GETBY
  JSR TIMES
  JMP PUSHC
F_0116
;139: case $32: getby(); minus(); goto pushc;
  CMP #$32
  BEQ T_0117
  JMP F_0117
T_0117
  JSR GETBY
  JSR MINUS
  JMP PUSHC
F_0117
;140: case $34: getby(); divide(); goto pushc;
  CMP #$34
  BEQ T_0118
  JMP F_0118
T_0118
  JSR GETBY
  JSR DIVIDE
  JMP PUSHC
F_0118
;141: case $30: popc(); negate(); goto pushc;
  CMP #$30
  BEQ T_0119
  JMP F_0119
T_0119
  JSR POPC
  JSR NEGATE
  JMP PUSHC
F_0119
;142: case $35: popi(); negate(); goto pushi;
  CMP #$35
  BEQ T_011A
  JMP F_011A
T_011A
  JSR POPI
  JSR NEGATE
  JMP PUSHI
F_011A
;143: case $36: gt2in(); plus(); goto pushi;
  CMP #$36
  BEQ T_011B
  JMP F_011B
T_011B
  JSR GT2IN
  JSR PLUS
  JMP PUSHI
F_011B
;144: case $37: gt2in(); minus(); goto pushi;
  CMP #$37
  BEQ T_011C
  JMP F_011C
T_011C
  JSR GT2IN
  JSR MINUS
  JMP PUSHI
F_011C
;145: case $38: gt2in(); times(); goto pushi;
  CMP #$38
  BEQ T_011D
  JMP F_011D
T_011D
  JSR GT2IN
  JSR TIMES
  JMP PUSHI
F_011D
;146: case $39: gt2in(); divide(); goto pushi;
  CMP #$39
  BEQ T_011E
  JMP F_011E
T_011E
  JSR GT2IN
  JSR DIVIDE
  JMP PUSHI
F_011E
;147: default: llerr();
  JSR LLERR
;148: }
X_0114
;149: }
  RTS
;152: void logic() {
LOGIC
;153: if (op < $46) getby();
  LDA OP
  CMP #$46
  BCS F_011F
  JSR GETBY
  JMP X_011F
F_011F
;154: else if (A < $4C) gt2in();
  CMP #$4C
  BCS F_0120
  JSR GT2IN
  JMP X_011F
F_0120
;155: else llerr();
  JSR LLERR
X_011F
;156: wlo = order();
  JSR ORDER
  STA WLO
;157: X = op & $0F;
  LDA OP
  AND #$0F
  TAX
;158: lo = (holds[X] & wlo) ? 1 : 0;
  LDA HOLDS,X
  AND WLO
  BEQ F_0121
  LDA #$01
  JMP X_0121
F_0121
  LDA #$00
X_0121
  STA LO
;159: hi = 0;
  LDA #$00
  STA HI
;160: goto pushc;
  JMP PUSHC
;161: }
;164: void bfunc() {
BFUNC
;165: select (op) {
  LDA OP
;166: case $52: popc(); putch(lo & $7F);
  CMP #$52
  BEQ T_0123
  JMP F_0123
T_0123
  JSR POPC
  LDA LO
  AND #$7F
  JSR PUTCH
  JMP X_0122
F_0123
;167: case $53: reader(); pushb(getch());
  CMP #$53
  BEQ T_0124
  JMP F_0124
T_0124
  JSR READER
  JSR GETCH
  JSR PUSHB
  JMP X_0122
F_0124
;168: case $50: putch(#EOL);
  CMP #$50
  BEQ T_0125
  JMP F_0125
T_0125
  LDA #$0A
  JSR PUTCH
  JMP X_0122
F_0125
;169: case $51: reader(); while (begun[carded]) getch();
  CMP #$51
  BEQ T_0126
  JMP F_0126
T_0126
  JSR READER
C_0127
  LDX CARDED
  LDA BEGUN,X
  BNE T_0127
  JMP X_0127
T_0127
  JSR GETCH
  JMP C_0127
X_0127
  JMP X_0122
F_0126
;170: case $54: popr(); pushb(0); lo = rlo; hi = rhi; pushc();
  CMP #$54
  BEQ T_0128
  JMP F_0128
T_0128
  JSR POPR
  LDA #$00
  JSR PUSHB
  LDA RLO
  STA LO
  LDA RHI
  STA HI
  JSR PUSHC
  JMP X_0122
F_0128
;171: default: llerr();
  JSR LLERR
;172: }
X_0122
;173: }
  RTS
;176: void trans() {
TRANS
;177: select (op) {
  LDA OP
;178: case $61: getadr(); popc(); if (!lo | hi) goto jump;
  CMP #$61
  BEQ T_012A
  JMP F_012A
T_012A
  JSR GETADR
  JSR POPC
  LDA LO
  ORA HI
  BNE F_012B
  JMP JUMP
F_012B
  JMP X_0129
F_012A
;179: case $60: getadr(); goto jump;
  CMP #$60
  BEQ T_012C
  JMP F_012C
T_012C
  JSR GETADR
  JMP JUMP
F_012C
;180: case $63: goto unwind;
  CMP #$63
  BEQ T_012D
  JMP F_012D
T_012D
  JMP UNWIND
F_012D
;181: case $62: popc(); goto choose;
  CMP #$62
  BEQ T_012E
  JMP F_012E
T_012E
  JSR POPC
  JMP CHOOSE
F_012E
;182: case $64: tell(); outs("Done."); fini();
  CMP #$64
  BEQ T_012F
  JMP F_012F
T_012F
  JSR TELL
  LDY #>S_0130
  LDX #<S_0130
  JSR OUTS
  JSR FINI
  JMP X_0129
F_012F
;183: default: llerr();
  JSR LLERR
;184: }
X_0129
;185: }
  RTS
;188: void intrp() {
INTRP
;189: pclo = 0;
  LDA #$00
  STA PCLO
;190: pcpage = memlo;
  LDA MEMLO
  STA PCPAGE
;191: while () {
C_0131
;192: nowlo = pclo;
  LDA PCLO
  STA NOWLO
;193: nowpag = pcpage;
  LDA PCPAGE
  STA NOWPAG
;194: ticks--;
  DEC TICKS
;195: if (!ticks) carry();
  LDA TICKS
  BNE F_0132
  JSR CARRY
F_0132
;196: op = fetch();
  JSR FETCH
  STA OP
;197: if (A < $10) {   // Two instructions in five are LOAD or PUSH.
  CMP #$10
  BCS F_0133
;198: direct();
  JSR DIRECT
;199: getat();
  JSR GETAT
;200: pushc();
  JSR PUSHC
;201: continue;
  JMP C_0131
;202: }
F_0133
;203: if (A = $21) {
  CMP #$21
  BNE F_0134
;204: lo = fetch();
  JSR FETCH
  STA LO
;205: hi = 0;
  LDA #$00
  STA HI
;206: pushc();
  JSR PUSHC
;207: continue;
  JMP C_0131
;208: }
F_0134
;209: select (A & $F0) {
  AND #$F0
;210: case $20: manip();
  CMP #$20
  BEQ T_0136
  JMP F_0136
T_0136
  JSR MANIP
  JMP X_0135
F_0136
;211: case $60: trans();
  CMP #$60
  BEQ T_0137
  JMP F_0137
T_0137
  JSR TRANS
  JMP X_0135
F_0137
;212: case $30: arith();
  CMP #$30
  BEQ T_0138
  JMP F_0138
T_0138
  JSR ARITH
  JMP X_0135
F_0138
;213: case $40: logic();
  CMP #$40
  BEQ T_0139
  JMP F_0139
T_0139
  JSR LOGIC
  JMP X_0135
F_0139
;214: case $10: store();
  CMP #$10
  BEQ T_013A
  JMP F_013A
T_013A
  JSR STORE
  JMP X_0135
F_013A
;215: case $90: pcall();
  CMP #$90
  BEQ T_013B
  JMP F_013B
T_013B
  JSR PCALL
  JMP X_0135
F_013B
;216: case $50: bfunc();
  CMP #$50
  BEQ T_013C
  JMP F_013C
T_013C
  JSR BFUNC
  JMP X_0135
F_013C
;217: default: gperr();
  JSR GPERR
;218: }
X_0135
;219: }
  JMP C_0131
X_0131
;220: }
  RTS
;#end
;23: const char usual = "PROG";   // the program, if none is named
;24: char typed[15];              // a number, as it was typed
;27: void asknum() {
ASKNUM
;28: lo = 0;
  LDA #$00
  STA LO
;29: hi = 0;
  LDA #$00
  STA HI
;30: if (!ask(&typed)) goto most;
  LDY #>TYPED
  LDX #<TYPED
  JSR ASK
  ORA #$00
  BNE F_013D
  JMP MOST
F_013D
;31: for (Y = 0; typed[Y] - '0' < 10; Y++) {
  LDA #$00
  TAY
L_013E
  LDA TYPED,Y
  SEC
  SBC #$30
  CMP #$0A
  BCC T_013E
  JMP X_013E
C_013E
  INY
  JMP L_013E
T_013E
;32: if (hi >= 25) goto most;
  LDA HI
  CMP #$19
  BCC F_013F
  JMP MOST
F_013F
;33: rlo = 10;
  LDA #$0A
  STA RLO
;34: rhi = 0;
  LDA #$00
  STA RHI
;35: times();
  JSR TIMES
;36: rlo = typed[Y] - '0';
  LDA TYPED,Y
  SEC
  SBC #$30
  STA RLO
;37: plus();
  JSR PLUS
;38: }
  JMP C_013E
X_013E
;39: return;
  RTS
;40: most:
MOST
;41: lo = $FF;
  LDA #$FF
  STA LO
;42: hi = $FF;
  LDA #$FF
  STA HI
;43: }
  RTS
;46: void begin() {
BEGIN
;47: cards[0] = 0; prints[0] = A; report[0] = A;
  LDA #$00
  STA CARDS
  STA PRINTS
  STA REPORT
;48: roomlo = $FF; roomhi = A; limlo = A; limhi = A;
  LDA #$FF
  STA ROOMLO
  STA ROOMHI
  STA LIMLO
  STA LIMHI
;49: outs("Intcode file (none for PROG)? ");
  LDY #>S_0140
  LDX #<S_0140
  JSR OUTS
;50: if (!ask(&source)) {
  LDY #>SOURCE
  LDX #<SOURCE
  JSR ASK
  ORA #$00
  BNE F_0141
;51: for (X = 0; X < 5; X++) source[X] = usual[X];
  LDA #$00
  TAX
L_0142
  TXA
  CMP #$05
  BCC T_0142
  JMP X_0142
C_0142
  INX
  JMP L_0142
T_0142
  LDA USUAL,X
  STA SOURCE,X
  JMP C_0142
X_0142
;52: return;
  RTS
;53: }
F_0141
;54: outs("Cards file (none for the keys)? ");
  LDY #>S_0143
  LDX #<S_0143
  JSR OUTS
;55: ask(&cards);
  LDY #>CARDS
  LDX #<CARDS
  JSR ASK
;56: outs("Printer file (none for the screen)? ");
  LDY #>S_0144
  LDX #<S_0144
  JSR OUTS
;57: ask(&prints);
  LDY #>PRINTS
  LDX #<PRINTS
  JSR ASK
;58: outs("Report file (none for the screen)? ");
  LDY #>S_0145
  LDX #<S_0145
  JSR OUTS
;59: ask(&report);
  LDY #>REPORT
  LDX #<REPORT
  JSR ASK
;60: outs("Bytes of code (none for all that fit)? ");
  LDY #>S_0146
  LDX #<S_0146
  JSR OUTS
;61: asknum();
  JSR ASKNUM
;62: roomlo = lo;
  LDA LO
  STA ROOMLO
;63: roomhi = hi;
  LDA HI
  STA ROOMHI
;64: outs("Cells of stack (none for all that fit)? ");
  LDY #>S_0147
  LDX #<S_0147
  JSR OUTS
;65: asknum();
  JSR ASKNUM
;66: limlo = lo;
  LDA LO
  STA LIMLO
;67: limhi = hi;
  LDA HI
  STA LIMHI
;68: }
  RTS
;71: void main() {
MAIN
;72: begin();
  JSR BEGIN
;73: clear();
  JSR CLEAR
;74: readp();
  JSR READP
;75: empty();
  JSR EMPTY
;76: attach();
  JSR ATTACH
;77: intrp();
  JSR INTRP
;78: }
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
DKDIRS
  DS 1
;#at 7 16
DKHELD
  DS 2
;#at 8 7
FNNAME
  DS 7
;#at 10 27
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
;#at 14 18
S_0060
  DC ": there is no such file",$00
;#at 14 75
S_0067
  DC ": ",$00
;#at 14 81
S_0069
  DC " is in which file? ",$00
;#at 15 36
S_006F
  DC ": the disk is full",$00
;#at 15 58
S_0074
  DC ": a name must begin with a lette"
  DC "r",$00
;#at 15 66
S_0077
  DC ": the directory is full",$00
;#at 15 67
S_0079
  DC " belongs to the system",$00
;#at 15 68
S_007B
  DC " is the source",$00
;#at 15 114
S_0086
  DC "The disk is full. Next file? ",$00
;#at 15 147
S_008D
  DC ": the directory is full",$00
;#at 0 11
SOURCE
  DS 16
;#at 0 11
CARDS
  DS 16
;#at 0 11
PRINTS
  DS 16
;#at 0 11
REPORT
  DS 16
;#at 19 11
TALLY
  DS 12
;#at 19 12
INUSE
  DS 1
;#at 19 70
S_0097
  DC "instructions: ",$00
;#at 19 73
S_0098
  DC "deepest stack: ",$00
;#at 19 76
S_0099
  DC "size: ",$00
;#at 19 85
S_009A
  DC "error: ",$00
;#at 19 92
S_009B
  DC ", at code address ",$00
;#at 19 108
S_009C
  DC "address ",$00
;#at 19 110
S_009D
  DC " is outside the ",$00
;#at 20 83
S_00AF
  DC "division by zero",$00
;#at 21 10
LOWSIN
  DS 64
;#at 21 10
HIGHIN
  DS 64
;#at 21 11
GIVEN
  DS 1
;#at 21 59
S_00BD
  DC "stack underflow",$00
;#at 21 64
S_00BE
  DC "stack overflow",$00
;#at 21 121
S_00CC
  DC "stack",$00
;#at 21 165
S_00CE
  DC "the display has no entry ",$00
;#at 22 14
NUMAT
  DS 4
;#at 22 25
S_00D0
  DC ": error: ",$00
;#at 22 50
S_00D5
  DC "the program stops without its en"
  DC "d block, 143 000",$00
;#at 22 56
S_00D8
  DC "a byte is at most 377",$00
;#at 22 69
S_00DB
  DC "code overflow: the code array ho"
  DC "lds ",$00
;#at 22 71
S_00DC
  DC " bytes",$00
;#at 22 94
S_00E1
  DC "this fix-up is for an address ou"
  DC "tside the code",$00
;#at 22 101
S_00E3
  DC "a fix-up block's length must be "
  DC "a multiple of 4",$00
;#at 22 120
S_00EA
  DC "illegal block type: it must be 1"
  DC ", 2 or 143",$00
;#at 22 124
S_00EC
  DC "the program has no bytes",$00
;#at 23 13
BEGUN
  DS 2
;#at 23 14
SPENT
  DS 1
;#at 23 36
S_00F3
  DC "there are no more cards",$00
;#at 24 21
S_00FB
  DC "code",$00
;#at 24 33
S_00FE
  DC "code",$00
;#at 24 46
S_0103
  DC "a case header leads backward",$00
;#at 25 8
HOLDS
  DC $02,$05,$01,$03,$04,$06,$02,$05,$01,$03,$04,$06
;#at 25 12
S_0106
  DC "illegal level number ",$00
;#at 25 21
S_0107
  DC "illegal group number ",$00
;#at 25 182
S_0130
  DC "Done.",$00
;#at 0 23
USUAL
  DC "PROG",$00
;#at 0 24
TYPED
  DS 16
;#at 0 49
S_0140
  DC "Intcode file (none for PROG)? ",$00
;#at 0 54
S_0143
  DC "Cards file (none for the keys)? "
  DC $00
;#at 0 56
S_0144
  DC "Printer file (none for the scree"
  DC "n)? ",$00
;#at 0 58
S_0145
  DC "Report file (none for the screen"
  DC ")? ",$00
;#at 0 60
S_0146
  DC "Bytes of code (none for all that"
  DC " fit)? ",$00
;#at 0 64
S_0147
  DC "Cells of stack (none for all tha"
  DC "t fit)? ",$00
L_END
