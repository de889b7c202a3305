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
;8: #include "arrays.h02"
;#begin "arrays.h02"
;4: #define DEEPST 20   // the most frames: this keeps the recursion within the 6502's stack
;6: char line[255];                  // source.c02: the piece in hand,
;7: char linlo[3], linhi[3];         //   and the line
;8: char collo[3], colhi[3];         //   and column of each place
;9: char text[255];                  // tokens.c02: a string or a file's name, ended by a zero;
;10: char word[10];                   //   a word in upper case, ended by a zero;
;11: char name[6];                    //   the last name that the parser took, filled up with zeros
;12: char msgnam[15];                 // errors.c02: the name on the disk of a message's file
;13: char keyat[32];                  // scanner.c02: where each reserved word begins in keywds,
;14: char keynxt[32];                 //   the next with its initial, or 0,
;15: char keyby[26];                  //   and the first with each initial, from 1 for A
;16: char headlo[127], headhi[127];   // symbols.c02: the first entry for each hash
;17: char fkind[20];                  // frames.c02: what each frame is, from 1,
;18: char ownlo[20], ownhi[20];       //   its number or entry,
;19: char tstlo[20], tsthi[20];       //   and the number of its latest test
;20: char atfork[20];                 // registers.c02: regs at each frame's latest branch,
;21: char atexit[20];                 //   regs on the ways to its exit,
;22: char needs[20];                  //   and a loop's reads
;23: char stowed[125];                // operands.c02: up to 13 operands that wait, and one argument
;24: char kptlo[2], kpthi[2];         // holding.c02: the entries of the saved bytes
;25: char tagnam[5];                  // structs.c02: the name of the type being defined
;26: char parlo[2], parhi[2];         // functions.c02: the variable that gets each of A, Y and X,
;27: char parval[2];                  //   if parhi is not 0, and the offset in it
;28: char sieve1[255], sieve2[255];   // assembly.c02: the sieve's two halves
;#begin "arrays.a02"
; See arrays.h02. Each array follows the one above it, and none crosses a page.

LINE    EQU PAGE1
TEXT    EQU PAGE2
HEADLO  EQU PAGE3
HEADHI  EQU HEADLO+128
SIEVE1  EQU PAGE5
SIEVE2  EQU PAGE6

STOWED  EQU PAGE4
FKIND   EQU STOWED+126
OWNLO   EQU FKIND+21
OWNHI   EQU OWNLO+21
TSTLO   EQU OWNHI+21
TSTHI   EQU TSTLO+21
MSGNAM  EQU TSTHI+21

ATFORK  EQU OSPAGE
ATEXIT  EQU ATFORK+21
NEEDS   EQU ATEXIT+21
KEYAT   EQU NEEDS+21
KEYNXT  EQU KEYAT+33
KEYBY   EQU KEYNXT+33
LINLO   EQU KEYBY+27
LINHI   EQU LINLO+4
COLLO   EQU LINHI+4
COLHI   EQU COLLO+4
WORD    EQU COLHI+4
NAME    EQU WORD+11
KPTLO   EQU NAME+7
KPTHI   EQU KPTLO+3
TAGNAM  EQU KPTHI+3
PARLO   EQU TAGNAM+6
PARHI   EQU PARLO+3
PARVAL  EQU PARHI+3
;#end
;#end
;11: enum {TEND, KA, KX, KY, KAND, KOR, KIF, KELSE, KWHILE, KDO, KFOR, KSELCT, KCASE, KDEFLT,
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
;12: KBREAK, KCONT, KGOTO, KRETRN, KPUSH, KPOP, KINLIN, KSWTCH, KENUM, KMASK,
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
;13: KCHAR, KVOID, KINT, KSTRCT, KCONST, KZPAGE, KALIAS, KALIGN, KEYS};
KCHAR  EQU $18
KVOID  EQU $19
KINT  EQU $1A
KSTRCT  EQU $1B
KCONST  EQU $1C
KZPAGE  EQU $1D
KALIAS  EQU $1E
KALIGN  EQU $1F
KEYS  EQU $20
;16: const char keywds = {"A", "X", "Y", "AND", "OR", "IF", "ELSE", "WHILE", "DO", "FOR",
;17: "SELECT", "CASE", "DEFAULT", "BREAK", "CONTINUE", "GOTO", "RETURN", "PUSH", "POP",
;18: "INLINE", "SWITCH", "ENUM", "BITMASK",
;19: "CHAR", "VOID", "INT", "STRUCT", "CONST", "ZEROPAGE", "ALIAS", "ALIGNED"};
;22: #define TNAME  'a'   // a word that is not reserved
TNAME  EQU $61
;23: #define TNUMBR '0'   // a number or a character literal
TNUMBR  EQU $30
;24: #define TSTRNG '"'   // a string
TSTRNG  EQU $22
;25: #define TINC   $80   // ++, and after it -- << >>
TINC  EQU $80
;26: #define TSHIFT $82   // <<
TSHIFT  EQU $82
;27: #define TLE    $84   // <=
TLE  EQU $84
;28: #define TGE    $85   // >=
TGE  EQU $85
;29: #define TNE    $86   // <>
TNE  EQU $86
;30: #define TSAME  $87   // ==
TSAME  EQU $87
;33: const char single = "();,#{}[]:^?*.@=+-<>!&|";
;34: #define LONERS 15   // so many of them, from the first, begin no longer token
LONERS  EQU $0F
;37: const char pair1 = "+-<><><=&|!";
;38: const char pair2 = "+-<>==>=&|=";
;39: const char paired = {#TINC, $81, #TSHIFT, $83, #TLE, #TGE, #TNE, #TSAME, #KAND, #KOR, 0};
;41: #define WORDMX 10   // how much of a word is kept: more than the longest reserved one
WORDMX  EQU $0A
;44: const char bitsof = {$01, $02, $04, $08, $10, $20, $40, $80};
;46: zeropage char token;          // the token in hand
TOKEN  EQU $90 ;  DS 1
;47: zeropage char wordln;         // its length, up to WORDMX, if it is a word, else 0
WORDLN  EQU $91 ;  DS 1
;48: zeropage char numlo, numhi;   // a number's value
NUMLO  EQU $92 ;  DS 1
NUMHI  EQU $93 ;  DS 1
;49: zeropage char textln;         // the length of text
TEXTLN  EQU $94 ;  DS 1
;50: zeropage char i;              // a counter, for loops that call nothing that counts
I  EQU $95 ;  DS 1
;57: zeropage char ch;           // the character that the scan has reached
CH  EQU $96 ;  DS 1
;58: zeropage char pos, piece;   // its column from 0: the low byte and the high
POS  EQU $97 ;  DS 1
PIECE  EQU $98 ;  DS 1
;59: zeropage char shown;        // how far the piece's comment has got
SHOWN  EQU $99 ;  DS 1
;60: char showat;                // where its first token begins
;63: enum {BLANK, DUE, DONE};
BLANK  EQU $00
DUE  EQU $01
DONE  EQU $02
;67: enum {HERE, ATTOKN, AFTER, ATNAME};
HERE  EQU $00
ATTOKN  EQU $01
AFTER  EQU $02
ATNAME  EQU $03
;70: void mark() {
MARK
;71: X = A;
  TAX
;72: linlo[X] = linelo;
  LDA LINELO
  STA LINLO,X
;73: linhi[X] = linehi;
  LDA LINEHI
  STA LINHI,X
;74: collo[X] = pos;
  LDA POS
  STA COLLO,X
;75: colhi[X] = piece;
  LDA PIECE
  STA COLHI,X
;76: }
  RTS
;79: void remark() {
REMARK
;80: X = A;
  TAX
;81: linlo[Y] = linlo[X];
  LDA LINLO,X
  STA LINLO,Y
;82: linhi[Y] = linhi[X];
  LDA LINHI,X
  STA LINHI,Y
;83: collo[Y] = collo[X];
  LDA COLLO,X
  STA COLLO,Y
;84: colhi[Y] = colhi[X];
  LDA COLHI,X
  STA COLHI,Y
;85: }
  RTS
;88: void echo() {
ECHO
;89: if (shown <> #DUE) return;
  LDA SHOWN
  CMP #$01
  BEQ F_008F
  RTS
F_008F
;90: shown++;
  INC SHOWN
;91: out(';');
  LDA #$3B
  JSR OUT
;92: outdec(0, linehi, linelo);
  LDA #$00
  LDY LINEHI
  LDX LINELO
  JSR OUTDEC
;93: outs(": ");
  LDY #>S_0090
  LDX #<S_0090
  JSR OUTS
;94: X = showat;
  LDA SHOWAT
  TAX
;95: do {
T_0091
;96: if (line[X] = #EOL) break;
  LDA LINE,X
  CMP #$0A
  BNE F_0092
  JMP X_0091
F_0092
;97: out(A);
  JSR OUT
;98: X++;
  INX
;99: } while (X);
C_0091
  TXA
  BNE T_0091
X_0091
;100: goto outeol;
  JMP OUTEOL
;101: }
;104: void fill() {
FILL
;105: echo();
  JSR ECHO
;106: piece = (ch = #EOL) ? 0 : piece + 1;
  LDA CH
  CMP #$0A
  BNE F_0093
  LDA #$00
  JMP X_0093
F_0093
  LDA PIECE
  CLC
  ADC #$01
X_0093
  STA PIECE
;107: shown = #BLANK;
  LDA #$00
  STA SHOWN
;108: pos = 0;
  LDA #$00
  STA POS
;109: goto inrow;
  JMP INROW
;110: }
;113: char nextch() {
NEXTCH
;114: pos++;
  INC POS
;115: if (ch = #EOL or !pos) fill();
  LDA CH
  CMP #$0A
  BEQ T_0094
  LDA POS
  BNE F_0094
T_0094
  JSR FILL
F_0094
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
  BEQ F_0095
  LDA #$00
  RTS
F_0095
;122: nextch();
  JSR NEXTCH
;123: return 1;
  LDA #$01
  RTS
;124: }
;134: zeropage char place;    // the place that the message points at
PLACE  EQU $9A ;  DS 1
;135: zeropage char missed;   // whether its sentence follows the word "expected"
MISSED  EQU $9B ;  DS 1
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
;151: void miss() {
MISS
;152: missed++;
  INC MISSED
;153: goto fail;
  JMP FAIL
;154: }
;157: void fail() {
FAIL
;158: A = #ATTOKN;
  LDA #$01
;159: goto failat;
  JMP FAILAT
;160: }
;163: void failat(place) {
FAILAT
  STA PLACE
;164: infile();
  JSR INFILE
;165: goto failin;
  JMP FAILIN
;166: }
;169: void failin() {
FAILIN
;170: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;171: where();
  JSR WHERE
;172: outs("error: ");
  LDY #>S_0096
  LDX #<S_0096
  JSR OUTS
;173: if (missed) outs("expected ");
  LDA MISSED
  BEQ F_0097
  LDY #>S_0098
  LDX #<S_0098
  JSR OUTS
F_0097
;174: tell();
  JSR TELL
;175: goto quit;
  JMP QUIT
;176: }
;179: void warnsy() {
WARNSY
;180: rename();
  JSR RENAME
;181: A = #ATTOKN;
  LDA #$01
;182: goto warn;
  JMP WARN
;183: }
;186: void warn(place) {
WARN
  STA PLACE
;187: infile();
  JSR INFILE
;188: goto warnin;
  JMP WARNIN
;189: }
;192: void warnin() {
WARNIN
;193: pop ptrlo, ptrhi;
  PLA
  STA PTRLO
  PLA
  STA PTRHI
;194: where();
  JSR WHERE
;195: outs("warning: ");
  LDY #>S_0099
  LDX #<S_0099
  JSR OUTS
;196: tell();
  JSR TELL
;197: step(i);
  LDA I
  JSR STEP
;198: push ptrhi, ptrlo;
  LDA PTRHI
  PHA
  LDA PTRLO
  PHA
;199: tofile = 1;
  LDA #$01
  STA TOFILE
;200: }
  RTS
;203: void infile() {
INFILE
;204: point(&innam);
  LDY #>INNAM
  LDX #<INNAM
  JSR POINT
;205: goto fileat;
  JMP FILEAT
;206: }
;209: void fileat() {
FILEAT
;210: X = 15;
  LDA #$0F
  TAX
;211: do {
T_009A
;212: msgnam[X] = peek(X);
  STX R_009B
  TXA
  JSR PEEK
  LDX R_009B
  STA MSGNAM,X
;213: X--;
  DEX
;214: } while (X:+);
C_009A
  TXA
  BPL T_009A
X_009A
;215: }
  RTS
;218: void where() {
WHERE
;219: tofile = 0;
  LDA #$00
  STA TOFILE
;220: outs(&msgnam);
  LDY #>MSGNAM
  LDX #<MSGNAM
  JSR OUTS
;221: out(':');
  LDA #$3A
  JSR OUT
;222: i = linlo[place];
  LDX PLACE
  LDA LINLO,X
  STA I
;223: if (!i | linhi[X]) i++;   // an empty file has no line to point at
  LDA I
  ORA LINHI,X
  BNE F_009C
  INC I
F_009C
;224: outdec(0, linhi[X], i);
  LDA #$00
  LDY LINHI,X
  LDX I
  JSR OUTDEC
;225: out(':');
  LDA #$3A
  JSR OUT
;226: i = collo[place] + 1;
  LDX PLACE
  LDA COLLO,X
  CLC
  ADC #$01
  STA I
;227: if (!i) colhi[X]++;
  LDA I
  BNE F_009D
  INC COLHI,X
F_009D
;228: outdec(0, colhi[X], i);
  LDA #$00
  LDY COLHI,X
  LDX I
  JSR OUTDEC
;229: outs(": ");
  LDY #>S_009E
  LDX #<S_009E
  JSR OUTS
;230: }
  RTS
;233: void tell() {
TELL
;234: i = 1;
  LDA #$01
  STA I
;235: while (peek(i)) {
C_009F
  LDA I
  JSR PEEK
  ORA #$00
  BNE T_009F
  JMP X_009F
T_009F
;236: select (A) {
;237: case '~':
  CMP #$7E
  BEQ T_00A1
  JMP F_00A1
T_00A1
;238: out('\'');
  LDA #$27
  JSR OUT
;239: outs(&name);
  LDY #>NAME
  LDX #<NAME
  JSR OUTS
;240: out('\'');
  LDA #$27
  JSR OUT
  JMP X_00A0
F_00A1
;241: case '^': outs(&text);
  CMP #$5E
  BEQ T_00A2
  JMP F_00A2
T_00A2
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
  JMP X_00A0
F_00A2
;242: default: out(A);
  JSR OUT
;243: }
X_00A0
;244: i++;
  INC I
;245: }
  JMP C_009F
X_009F
;246: goto outeol;
  JMP OUTEOL
;247: }
;250: void badchr() {
BADCHR
;251: failh(); inline "this character cannot stand here";
  JSR FAILH
  DC "this character cannot stand here"
  DC $00
;252: }
  RTS
;255: char base;                    // of the number
;256: zeropage char sumlo, sumhi;   // its value with one more digit
SUMLO  EQU $9C ;  DS 1
SUMHI  EQU $9D ;  DS 1
;257: zeropage char quote;          // the character that ends the literal
QUOTE  EQU $9E ;  DS 1
;259: char invert, highs;   // #pragma ascii: $20 to swap the case, $80 to set bit 7
;262: const char escape = "befnrtv\"'\\";
;263: const char meant = "\b\e\f\n\r\t\v\"'\\";
;266: char digit() {
DIGIT
;267: if (ch - '0' < 10) return A;
  LDA CH
  SEC
  SBC #$30
  CMP #$0A
  BCS F_00A3
  RTS
F_00A3
;268: if (ch | $20 - 'a' < 26) return A + 10;
  LDA CH
  ORA #$20
  SEC
  SBC #$61
  CMP #$1A
  BCS F_00A4
  CLC
  ADC #$0A
  RTS
F_00A4
;269: return 36;
  LDA #$24
  RTS
;270: }
;273: void accrue(sumlo) {
ACCRUE
  STA SUMLO
;274: sumhi = 0;
  LDA #$00
  STA SUMHI
;275: i = base;
  LDA BASE
  STA I
;276: do {
T_00A5
;277: sumlo = sumlo + numlo;
  LDA SUMLO
  CLC
  ADC NUMLO
  STA SUMLO
;278: if (A < numlo) {
  CMP NUMLO
  BCS F_00A6
;279: sumhi++;
  INC SUMHI
;280: if (!sumhi) break;
  LDA SUMHI
  BNE F_00A7
  JMP X_00A5
F_00A7
;281: }
F_00A6
;282: sumhi = sumhi + numhi;
  LDA SUMHI
  CLC
  ADC NUMHI
  STA SUMHI
;283: if (A < numhi) break;
  CMP NUMHI
  BCS F_00A8
  JMP X_00A5
F_00A8
;284: i--;
  DEC I
;285: } while (i);
C_00A5
  LDA I
  BNE T_00A5
X_00A5
;286: if (i) { fail(); inline "a number is at most 65535"; }
  LDA I
  BEQ F_00A9
  JSR FAIL
  DC "a number is at most 65535",$00
F_00A9
;287: numlo = sumlo;
  LDA SUMLO
  STA NUMLO
;288: numhi = sumhi;
  LDA SUMHI
  STA NUMHI
;289: }
  RTS
;292: void number(base) {
NUMBER
  STA BASE
;293: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;294: numlo = 0;
  LDA #$00
  STA NUMLO
;295: numhi = 0;
  LDA #$00
  STA NUMHI
;296: do {
T_00AA
;297: if (digit() >= base) { missed++; failh(); inline "a digit of the number's base"; }
  JSR DIGIT
  CMP BASE
  BCC F_00AB
  INC MISSED
  JSR FAILH
  DC "a digit of the number's base",$00
F_00AB
;298: accrue(A);
  JSR ACCRUE
;299: nextch();
  JSR NEXTCH
;300: } while (digit() < 36);
C_00AA
  JSR DIGIT
  CMP #$24
  BCC T_00AA
X_00AA
;301: }
  RTS
;304: char unesc() {
UNESC
;305: X = 0;
  LDA #$00
  TAX
;306: while (escape[X]) {
C_00AC
  LDA ESCAPE,X
  BNE T_00AC
  JMP X_00AC
T_00AC
;307: if (A = ch) return meant[X];
  CMP CH
  BNE F_00AD
  LDA MEANT,X
  RTS
F_00AD
;308: X++;
  INX
;309: }
  JMP C_00AC
X_00AC
;310: failh(); inline "\\ is followed by one of b e f n r t v \" ' \\";
  JSR FAILH
  DC $5C," is followed by one of b e f n "
  DC "r t v ",$22," ' ",$5C,$00
;311: }
  RTS
;314: char native() {
NATIVE
;315: if (quote <> '"') return ch;
  LDA QUOTE
  CMP #$22
  BEQ F_00AE
  LDA CH
  RTS
F_00AE
;316: if (digit() - 10 < 26) return ch ^ invert | highs;
  JSR DIGIT
  SEC
  SBC #$0A
  CMP #$1A
  BCS F_00AF
  LDA CH
  EOR INVERT
  ORA HIGHS
  RTS
F_00AF
;317: return ch | highs;
  LDA CH
  ORA HIGHS
  RTS
;318: }
;321: void quoted() {
QUOTED
;322: quote = ch;
  LDA CH
  STA QUOTE
;323: textln = 0;
  LDA #$00
  STA TEXTLN
;324: while (nextch() <> quote) {
C_00B0
  JSR NEXTCH
  CMP QUOTE
  BNE T_00B0
  JMP X_00B0
T_00B0
;325: if (ch = #EOL) { fail(); inline "the closing quote is missing"; }
  LDA CH
  CMP #$0A
  BNE F_00B1
  JSR FAIL
  DC "the closing quote is missing",$00
F_00B1
;326: if (ch - ' ' >= 95) badchr();
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCC F_00B2
  JSR BADCHR
F_00B2
;327: if (textln = 255) { fail(); inline "a string has at most 255 characters"; }
  LDA TEXTLN
  CMP #$FF
  BNE F_00B3
  JSR FAIL
  DC "a string has at most 255 charact"
  DC "ers",$00
F_00B3
;328: text[textln] = (skip('\\')) ? unesc() : native();
  LDA #$5C
  JSR SKIP
  ORA #$00
  BEQ F_00B4
  JSR UNESC
  JMP X_00B4
F_00B4
  JSR NATIVE
X_00B4
  LDX TEXTLN
  STA TEXT,X
;329: textln++;
  INC TEXTLN
;330: }
  JMP C_00B0
X_00B0
;331: nextch();
  JSR NEXTCH
;332: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;333: token = #TSTRNG;
  LDA #$22
  STA TOKEN
;334: if (quote = '"') return;
  LDA QUOTE
  CMP #$22
  BNE F_00B5
  RTS
F_00B5
;335: if (textln <> 1) { fail(); inline "single quotes hold one character"; }
  LDA TEXTLN
  CMP #$01
  BEQ F_00B6
  JSR FAIL
  DC "single quotes hold one character"
  DC $00
F_00B6
;336: token = #TNUMBR;
  LDA #$30
  STA TOKEN
;337: numlo = text[0];
  LDA TEXT
  STA NUMLO
;338: numhi = 0;
  LDA #$00
  STA NUMHI
;339: }
  RTS
;343: void inikey() {
INIKEY
;344: X = 26;
  LDA #$1A
  TAX
;345: do {
T_00B7
;346: keyby[X] = 0;
  LDA #$00
  STA KEYBY,X
;347: X--;
  DEX
;348: } while (X);
C_00B7
  TXA
  BNE T_00B7
X_00B7
;349: Y = 0;
  LDA #$00
  TAY
;350: token = 1;
  LDA #$01
  STA TOKEN
;351: do {
T_00B8
;352: keyat[token] = Y;
  TYA
  LDX TOKEN
  STA KEYAT,X
;353: i = keywds[Y] & $1F;
  LDA KEYWDS,Y
  AND #$1F
  STA I
;354: keynxt[token] = keyby[i];
  LDX I
  LDA KEYBY,X
  LDX TOKEN
  STA KEYNXT,X
;355: keyby[i] = token;
  LDA TOKEN
  LDX I
  STA KEYBY,X
;356: while (keywds[Y]) Y++;
C_00B9
  LDA KEYWDS,Y
  BNE T_00B9
  JMP X_00B9
T_00B9
  INY
  JMP C_00B9
X_00B9
;357: Y++;
  INY
;358: token++;
  INC TOKEN
;359: } while (token < #KEYS);
C_00B8
  LDA TOKEN
  CMP #$20
  BCC T_00B8
X_00B8
;360: }
  RTS
;363: void commnt() {
COMMNT
;364: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;365: if (nextch() = '/') {
  JSR NEXTCH
  CMP #$2F
  BNE F_00BA
;366: while (nextch() <> #EOL);
C_00BB
  JSR NEXTCH
  CMP #$0A
  BNE T_00BB
  JMP X_00BB
T_00BB
  JMP C_00BB
X_00BB
;367: return;
  RTS
;368: }
F_00BA
;369: if (!skip('*')) { fail(); inline "there is no division, and / only begins a comment"; }
  LDA #$2A
  JSR SKIP
  ORA #$00
  BNE F_00BC
  JSR FAIL
  DC "there is no division, and / only"
  DC " begins a comment",$00
F_00BC
;370: do {
T_00BD
;371: while (ch <> '*') {
C_00BE
  LDA CH
  CMP #$2A
  BNE T_00BE
  JMP X_00BE
T_00BE
;372: if (ch = #EOT) { fail(); inline "this comment is never closed"; }
  LDA CH
  CMP #$00
  BNE F_00BF
  JSR FAIL
  DC "this comment is never closed",$00
F_00BF
;373: nextch();
  JSR NEXTCH
;374: }
  JMP C_00BE
X_00BE
;375: } while (nextch() <> '/');
C_00BD
  JSR NEXTCH
  CMP #$2F
  BNE T_00BD
X_00BD
;376: goto nextch;
  JMP NEXTCH
;377: }
;380: char blanks() {
BLANKS
;381: while () {
C_00C0
;382: if (ch = ' ' or A = '\t') nextch();
  LDA CH
  CMP #$20
  BEQ T_00C1
  CMP #$09
  BNE F_00C1
T_00C1
  JSR NEXTCH
  JMP X_00C1
F_00C1
;383: else if (A = '/') commnt();
  CMP #$2F
  BNE F_00C2
  JSR COMMNT
  JMP X_00C1
F_00C2
;384: else return;
  RTS
X_00C1
;385: }
  JMP C_00C0
X_00C0
;386: }
  RTS
;389: char upper() {
UPPER
;390: if (A >= 'a' and A < $7B) return A - $20;
  CMP #$61
  BCC F_00C3
  CMP #$7B
  BCS F_00C3
  SEC
  SBC #$20
  RTS
F_00C3
;391: }
  RTS
;394: char findky() {
FINDKY
;395: X = word[0] & $1F;
  LDA WORD
  AND #$1F
  TAX
;396: token = keyby[X];
  LDA KEYBY,X
  STA TOKEN
;397: while (token) {
C_00C4
  LDA TOKEN
  BNE T_00C4
  JMP X_00C4
T_00C4
;398: Y = keyat[token];
  LDX TOKEN
  LDA KEYAT,X
  TAY
;399: X = 0;
  LDA #$00
  TAX
;400: while (keywds[Y] = word[X]) {
C_00C5
  LDA KEYWDS,Y
  CMP WORD,X
  BEQ T_00C5
  JMP X_00C5
T_00C5
;401: if (!A) return token;
  ORA #$00
  BNE F_00C6
  LDA TOKEN
  RTS
F_00C6
;402: Y++;
  INY
;403: X++;
  INX
;404: }
  JMP C_00C5
X_00C5
;405: token = keynxt[token];
  LDX TOKEN
  LDA KEYNXT,X
  STA TOKEN
;406: }
  JMP C_00C4
X_00C4
;407: return #TNAME;
  LDA #$61
  RTS
;408: }
;411: void letter() {
LETTER
;412: if (wordln = #WORDMX) return;
  LDA WORDLN
  CMP #$0A
  BNE F_00C7
  RTS
F_00C7
;413: word[wordln] = upper(ch);
  LDA CH
  JSR UPPER
  LDX WORDLN
  STA WORD,X
;414: wordln++;
  INC WORDLN
;415: word[wordln] = 0;
  LDA #$00
  LDX WORDLN
  STA WORD,X
;416: }
  RTS
;419: void getwrd() {
GETWRD
;420: do {
T_00C8
;421: letter();
  JSR LETTER
;422: nextch();
  JSR NEXTCH
;423: } while (digit() < 36);
C_00C8
  JSR DIGIT
  CMP #$24
  BCC T_00C8
X_00C8
;424: token = findky();
  JSR FINDKY
  STA TOKEN
;425: }
  RTS
;428: void punct() {
PUNCT
;429: X = 0;
  LDA #$00
  TAX
;430: while (single[X] <> ch) {
C_00C9
  LDA SINGLE,X
  CMP CH
  BNE T_00C9
  JMP X_00C9
T_00C9
;431: if (!A) badchr();
  ORA #$00
  BNE F_00CA
  JSR BADCHR
F_00CA
;432: X++;
  INX
;433: }
  JMP C_00C9
X_00C9
;434: token = A;
  STA TOKEN
;435: if (X < #LONERS) goto nextch;
  TXA
  CMP #$0F
  BCS F_00CB
  JMP NEXTCH
F_00CB
;436: nextch();
  JSR NEXTCH
;437: X = 0;
  LDA #$00
  TAX
;438: while (pair1[X]) {
C_00CC
  LDA PAIR1,X
  BNE T_00CC
  JMP X_00CC
T_00CC
;439: if (A = token and pair2[X] = ch) {
  CMP TOKEN
  BNE F_00CD
  LDA PAIR2,X
  CMP CH
  BNE F_00CD
;440: token = paired[X];
  LDA PAIRED,X
  STA TOKEN
;441: if (!token) { fail(); inline "write <> for not equal"; }
  LDA TOKEN
  BNE F_00CE
  JSR FAIL
  DC "write <> for not equal",$00
F_00CE
;442: goto nextch;
  JMP NEXTCH
;443: }
F_00CD
;444: X++;
  INX
;445: }
  JMP C_00CC
X_00CC
;446: }
  RTS
;449: void advanc() {
ADVANC
;450: echo();
  JSR ECHO
;451: mark(#AFTER);
  LDA #$02
  JSR MARK
;452: wordln = 0;
  LDA #$00
  STA WORDLN
;453: while (blanks() = #EOL) nextch();
C_00CF
  JSR BLANKS
  CMP #$0A
  BEQ T_00CF
  JMP X_00CF
T_00CF
  JSR NEXTCH
  JMP C_00CF
X_00CF
;454: if (ch = #EOT) {
  LDA CH
  CMP #$00
  BNE F_00D0
;455: token = #TEND;
  LDA #$00
  STA TOKEN
;456: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;457: return;
  RTS
;458: }
F_00D0
;459: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;460: if (shown = #BLANK) {
  LDA SHOWN
  CMP #$00
  BNE F_00D1
;461: shown++;
  INC SHOWN
;462: showat = pos;
  LDA POS
  STA SHOWAT
;463: }
F_00D1
;464: if (digit() < 10) number(10);
  JSR DIGIT
  CMP #$0A
  BCS F_00D2
  LDA #$0A
  JSR NUMBER
  JMP X_00D2
F_00D2
;465: else if (A < 36) getwrd();
  CMP #$24
  BCS F_00D3
  JSR GETWRD
  JMP X_00D2
F_00D3
;466: else if (skip('$')) number(16);
  LDA #$24
  JSR SKIP
  ORA #$00
  BEQ F_00D4
  LDA #$10
  JSR NUMBER
  JMP X_00D2
F_00D4
;467: else if (skip('%')) number(2);
  LDA #$25
  JSR SKIP
  ORA #$00
  BEQ F_00D5
  LDA #$02
  JSR NUMBER
  JMP X_00D2
F_00D5
;468: else if (ch = '"' or A = '\'') quoted();
  LDA CH
  CMP #$22
  BEQ T_00D6
  CMP #$27
  BNE F_00D6
T_00D6
  JSR QUOTED
  JMP X_00D2
F_00D6
;469: else punct();
  JSR PUNCT
X_00D2
;470: }
  RTS
;473: char accept() {
ACCEPT
;474: if (A <> token) return 0;
  CMP TOKEN
  BEQ F_00D7
  LDA #$00
  RTS
F_00D7
;475: advanc();
  JSR ADVANC
;476: return 1;
  LDA #$01
  RTS
;477: }
;480: char comma() {
COMMA
;481: return accept(',');
  LDA #$2C
  JSR ACCEPT
  RTS
;482: }
;485: void semi() {
SEMI
;486: expect(';');
  LDA #$3B
  JSR EXPECT
;487: }
  RTS
;490: void expect() {
EXPECT
;491: if (A = token) goto advanc;
  CMP TOKEN
  BNE F_00D8
  JMP ADVANC
F_00D8
;492: text[0] = A;
  STA TEXT
;493: text[1] = 0;
  LDA #$00
  STA TEXT+1
;494: missed++;
  INC MISSED
;495: failat(#AFTER); inline "^";
  LDA #$02
  JSR FAILAT
  DC "^",$00
;496: }
  RTS
;499: void lparen() {
LPAREN
;500: expect('(');
  LDA #$28
  JSR EXPECT
;501: }
  RTS
;504: void rparen() {
RPAREN
;505: expect(')');
  LDA #$29
  JSR EXPECT
;506: }
  RTS
;509: void toname() {
TONAME
;510: X = 6;
  LDA #$06
  TAX
;511: do {
T_00D9
;512: X--;
  DEX
;513: if (X < wordln) name[X] = word[X]; else name[X] = 0;
  TXA
  CMP WORDLN
  BCS F_00DA
  LDA WORD,X
  STA NAME,X
  JMP X_00DA
F_00DA
  LDA #$00
  STA NAME,X
X_00DA
;514: } while (X);
C_00D9
  TXA
  BNE T_00D9
X_00D9
;515: }
  RTS
;518: void anynam() {
ANYNAM
;519: if (!wordln) { miss(); inline "a name"; }
  LDA WORDLN
  BNE F_00DB
  JSR MISS
  DC "a name",$00
F_00DB
;520: if (wordln >= 7) { fail(); inline "a name has at most six characters"; }
  LDA WORDLN
  CMP #$07
  BCC F_00DC
  JSR FAIL
  DC "a name has at most six character"
  DC "s",$00
F_00DC
;521: toname();
  JSR TONAME
;522: remark(#ATTOKN, #ATNAME);
  LDA #$01
  LDY #$03
  JSR REMARK
;523: goto advanc;
  JMP ADVANC
;524: }
;527: void getnam() {
GETNAM
;528: if (wordln and token <> #TNAME) { fail(); inline "this word is reserved, and cannot be a name"; }
  LDA WORDLN
  BEQ F_00DD
  LDA TOKEN
  CMP #$61
  BEQ F_00DD
  JSR FAIL
  DC "this word is reserved, and canno"
  DC "t be a name",$00
F_00DD
;529: anynam();
  JSR ANYNAM
;530: goto lookup;
  JMP LOOKUP
;531: }
;534: void nxtnam() {
NXTNAM
;535: advanc();
  JSR ADVANC
;536: goto getnam;
  JMP GETNAM
;537: }
;540: void endlin() {
ENDLIN
;541: remark(#ATTOKN, #AFTER);
  LDA #$01
  LDY #$02
  JSR REMARK
;542: if (blanks() <> #EOL) { failh(); inline "only a comment can follow an include on its line"; }
  JSR BLANKS
  CMP #$0A
  BEQ F_00DE
  JSR FAILH
  DC "only a comment can follow an inc"
  DC "lude on its line",$00
F_00DE
;543: remark(#AFTER, #ATTOKN);
  LDA #$02
  LDY #$01
  JSR REMARK
;544: goto echo;
  JMP ECHO
;545: }
;552: #define TABLE 56   // its most pages
TABLE  EQU $38
;558: enum {ELO, EHI, ENAME, ., ., ., ., ., EKIND, EFLAGS, EVALUE, EMORE, EMBRHI, EOFFST};
ELO  EQU $00
EHI  EQU $01
ENAME  EQU $02
EKIND  EQU $08
EFLAGS  EQU $09
EVALUE  EQU $0A
EMORE  EQU $0B
EMBRHI  EQU $0C
EOFFST  EQU $0D
;562: enum {NOKIND, SIMPLE, EITHER, INTEGR, ARRAY, RECORD, KONST, CODE, REGSTR};
NOKIND  EQU $00
SIMPLE  EQU $01
EITHER  EQU $02
INTEGR  EQU $03
ARRAY  EQU $04
RECORD  EQU $05
KONST  EQU $06
CODE  EQU $07
REGSTR  EQU $08
;565: #define LOCKED $01   // a const variable
LOCKED  EQU $01
;566: #define STORED $02   // a variable that gets its bytes after the code, or in RAM
STORED  EQU $02
;567: #define FILLED $04   // it has initial bytes
FILLED  EQU $04
;568: #define TEXTS  $08   // a string is among them; or, with no bytes, an array of unknown size
TEXTS  EQU $08
;569: #define PAGED  $10   // it begins a page
PAGED  EQU $10
;570: #define USED   $20   // a variable that has been named again, or code whose place is known
USED  EQU $20
;571: #define TYPED  $40   // it is a struct, a struct type or a member
TYPED  EQU $40
;572: #define TRACED $80   // it says where it was declared
TRACED  EQU $80
;575: #define WRAPS  #PAGED    // an alias that may reach past $FF or $FFFF
WRAPS  EQU $10
;576: #define SEALED #LOCKED   // a function that leads only to other such functions, or a header's
SEALED  EQU $01
;577: #define DIGS   #PAGED    // a function that pops what it has not pushed, or might: see stacks()
DIGS  EQU $10
;578: #define INSRC  $A1       // USED, TRACED or SEALED: code that is not a header's
INSRC  EQU $A1
;579: #define RELIED #TEXTS    // code that has been called while a saved byte was not on the stack
RELIED  EQU $08
;581: zeropage char hash;             // of the name
HASH  EQU $9F ;  DS 1
;582: zeropage char linklo, linkhi;   // the chain in which it was looked for
LINKLO  EQU $A0 ;  DS 1
LINKHI  EQU $A1 ;  DS 1
;583: zeropage char symlo, symhi;     // its entry, if symhi is not 0
SYMLO  EQU $A2 ;  DS 1
SYMHI  EQU $A3 ;  DS 1
;584: zeropage char kind;             // the kind of that entry
KIND  EQU $A4 ;  DS 1
;585: zeropage char newlo, newhi;     // the newest entry
NEWLO  EQU $A5 ;  DS 1
NEWHI  EQU $A6 ;  DS 1
;586: zeropage char nflags, nvalue;   // its flags and value, until settle()
NFLAGS  EQU $A7 ;  DS 1
NVALUE  EQU $A8 ;  DS 1
;587: zeropage char header;           // whether the file in hand is a header
HEADER  EQU $A9 ;  DS 1
;588: zeropage char fileno;           // the number of the file in hand, from 0
FILENO  EQU $AA ;  DS 1
;591: void inisym() {
INISYM
;592: altlo = 0;
  LDA #$00
  STA ALTLO
;593: althi = memlo;
  LDA MEMLO
  STA ALTHI
;594: X = 0;
  LDA #$00
  TAX
;595: do {
T_00DF
;596: headhi[X] = 0;
  LDA #$00
  STA HEADHI,X
;597: X++;
  INX
;598: } while (X:+);
C_00DF
  TXA
  BPL T_00DF
X_00DF
;599: }
  RTS
;602: char field() {
FIELD
;603: Y = A;
  TAY
;604: ptrlo = symlo;
  LDA SYMLO
  STA PTRLO
;605: ptrhi = symhi;
  LDA SYMHI
  STA PTRHI
;606: return peek(Y);
  TYA
  JSR PEEK
  RTS
;607: }
;610: char flags() {
FLAGS
;611: return field(#EFLAGS);
  LDA #$09
  JSR FIELD
  RTS
;612: }
;615: char valof() {
VALOF
;616: return field(#EVALUE);
  LDA #$0A
  JSR FIELD
  RTS
;617: }
;620: void flag(i) {
FLAG
  STA I
;621: poke(flags() | i, #EFLAGS);
  JSR FLAGS
  ORA I
  LDY #$09
  JSR POKE
;622: }
  RTS
;625: void unflag(i) {
UNFLAG
  STA I
;626: poke(flags() | i ^ i, #EFLAGS);
  JSR FLAGS
  ORA I
  EOR I
  LDY #$09
  JSR POKE
;627: }
  RTS
;630: void rename() {
RENAME
;631: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;632: step(#ENAME);
  LDA #$02
  JSR STEP
;633: goto nameat;
  JMP NAMEAT
;634: }
;637: void nameat() {
NAMEAT
;638: X = 5;
  LDA #$05
  TAX
;639: do {
T_00E0
;640: name[X] = peek(X);
  STX R_00E1
  TXA
  JSR PEEK
  LDX R_00E1
  STA NAME,X
;641: X--;
  DEX
;642: } while (X:+);
C_00E0
  TXA
  BPL T_00E0
X_00E0
;643: }
  RTS
;646: void search() {
SEARCH
;647: linklo = X; symlo = A;
  TXA
  STA LINKLO
  STA SYMLO
;648: linkhi = Y; symhi = A;
  TYA
  STA LINKHI
  STA SYMHI
;649: while (symhi) {
C_00E2
  LDA SYMHI
  BNE T_00E2
  JMP X_00E2
T_00E2
;650: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;651: X = 0;
  LDA #$00
  TAX
;652: while (peek(X + #ENAME) = name[X]) {
C_00E3
  TXA
  CLC
  ADC #$02
  JSR PEEK
  CMP NAME,X
  BEQ T_00E3
  JMP X_00E3
T_00E3
;653: if (X = 5) return;
  TXA
  CMP #$05
  BNE F_00E4
  RTS
F_00E4
;654: X++;
  INX
;655: }
  JMP C_00E3
X_00E3
;656: symlo = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA SYMLO
;657: symhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA SYMHI
;658: }
  JMP C_00E2
X_00E2
;659: }
  RTS
;662: void mangle() {
MANGLE
;663: hash = 0;
  LDA #$00
  STA HASH
;664: X = 5;
  LDA #$05
  TAX
;665: do {
T_00E5
;666: hash = hash + hash + hash + name[X];
  LDA HASH
  CLC
  ADC HASH
  CLC
  ADC HASH
  CLC
  ADC NAME,X
  STA HASH
;667: X--;
  DEX
;668: } while (X:+);
C_00E5
  TXA
  BPL T_00E5
X_00E5
;669: }
  RTS
;672: void lookup() {
LOOKUP
;673: mangle();
  JSR MANGLE
;674: X = hash & $7F;
  LDA HASH
  AND #$7F
  TAX
;675: i = headlo[X];
  LDA HEADLO,X
  STA I
;676: search(0, headhi[X], i);
  LDA #$00
  LDY HEADHI,X
  LDX I
  JSR SEARCH
;677: }
  RTS
;680: void grow() {
GROW
;681: poke2(A, 0);
  LDY #$00
  JSR POKE2
;682: altlo++;
  INC ALTLO
;683: if (altlo) return;
  LDA ALTLO
  BEQ F_00E6
  RTS
F_00E6
;684: althi++;
  INC ALTHI
;685: if (althi = memhi) osmore();
  LDA ALTHI
  CMP MEMHI
  BNE F_00E7
  JSR OSMORE
F_00E7
;686: if (althi = memhi or althi - memlo = #TABLE) {
  LDA ALTHI
  CMP MEMHI
  BEQ T_00E8
  LDA ALTHI
  SEC
  SBC MEMLO
  CMP #$38
  BNE F_00E8
T_00E8
;687: fail(); inline "the table of names and initial values is full";
  JSR FAIL
  DC "the table of names and initial v"
  DC "alues is full",$00
;688: }
F_00E8
;689: }
  RTS
;692: void entry() {
ENTRY
;693: point();
  JSR POINT
;694: newlo = altlo;
  LDA ALTLO
  STA NEWLO
;695: newhi = althi;
  LDA ALTHI
  STA NEWHI
;696: grow(linklo);
  LDA LINKLO
  JSR GROW
;697: grow(linkhi);
  LDA LINKHI
  JSR GROW
;698: i = 0;
  LDA #$00
  STA I
;699: do {
T_00E9
;700: grow(peek(i));
  LDA I
  JSR PEEK
  JSR GROW
;701: i++;
  INC I
;702: } while (i < 6);
C_00E9
  LDA I
  CMP #$06
  BCC T_00E9
X_00E9
;703: grow(#NOKIND);
  LDA #$00
  JSR GROW
;704: grow(0);
  LDA #$00
  JSR GROW
;705: grow(0);
  LDA #$00
  JSR GROW
;706: nflags = 0;
  LDA #$00
  STA NFLAGS
;707: nvalue = 0;
  LDA #$00
  STA NVALUE
;708: }
  RTS
;711: void trace(i) {
TRACE
  STA I
;712: nflags = nflags | #TRACED;
  LDA NFLAGS
  ORA #$80
  STA NFLAGS
;713: grow(fileno);
  LDA FILENO
  JSR GROW
;714: grow(linlo[i]);
  LDX I
  LDA LINLO,X
  JSR GROW
;715: grow(linhi[i]);
  LDX I
  LDA LINHI,X
  JSR GROW
;716: if (colhi[i]) grow(0); else grow(collo[i]);
  LDX I
  LDA COLHI,X
  BEQ F_00EA
  LDA #$00
  JSR GROW
  JMP X_00EA
F_00EA
  LDX I
  LDA COLLO,X
  JSR GROW
X_00EA
;717: }
  RTS
;720: void append() {
APPEND
;721: X = A;
  TAX
;722: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_00EB
;723: nvalue++;
  INC NVALUE
;724: if (!nvalue) { fail(); inline "an array has at most 256 bytes"; }
  LDA NVALUE
  BNE F_00EC
  JSR FAIL
  DC "an array has at most 256 bytes",$00
F_00EC
;725: }
F_00EB
;726: nflags = nflags | #FILLED;
  LDA NFLAGS
  ORA #$04
  STA NFLAGS
;727: grow(X);
  TXA
  JSR GROW
;728: }
  RTS
;731: void addtxt() {
ADDTXT
;732: for (i = 0; text[i]; i++) append(A);
  LDA #$00
  STA I
L_00ED
  LDX I
  LDA TEXT,X
  BNE T_00ED
  JMP X_00ED
C_00ED
  INC I
  JMP L_00ED
T_00ED
  JSR APPEND
  JMP C_00ED
X_00ED
;733: append(0);
  LDA #$00
  JSR APPEND
;734: nflags = nflags | #TEXTS;
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
;735: }
  RTS
;738: void settle(kind) {
SETTLE
  STA KIND
;739: symlo = newlo;
  LDA NEWLO
  STA SYMLO
;740: symhi = newhi;
  LDA NEWHI
  STA SYMHI
;741: point(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR POINT
;742: poke(kind, #EKIND);
  LDA KIND
  LDY #$08
  JSR POKE
;743: poke(nflags, #EFLAGS);
  LDA NFLAGS
  LDY #$09
  JSR POKE
;744: poke(nvalue, #EVALUE);
  LDA NVALUE
  LDY #$0A
  JSR POKE
;745: }
  RTS
;748: void unique() {
UNIQUE
;749: if (symhi) { failn(); inline "~ is already declared"; }
  LDA SYMHI
  BEQ F_00EE
  JSR FAILN
  DC "~ is already declared",$00
F_00EE
;750: }
  RTS
;753: void declar() {
DECLAR
;754: unique();
  JSR UNIQUE
;755: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;756: X = hash & $7F;
  LDA HASH
  AND #$7F
  TAX
;757: headlo[X] = newlo;
  LDA NEWLO
  STA HEADLO,X
;758: headhi[X] = newhi;
  LDA NEWHI
  STA HEADHI,X
;759: }
  RTS
;762: char known() {
KNOWN
;763: if (symhi) return kind;
  LDA SYMHI
  BEQ F_00EF
  LDA KIND
  RTS
F_00EF
;764: failn(); inline "~ is not declared";
  JSR FAILN
  DC "~ is not declared",$00
;765: }
  RTS
;768: void needfn() {
NEEDFN
;769: if (!symhi) {
  LDA SYMHI
  BNE F_00F0
;770: declar();
  JSR DECLAR
;771: if (!header) trace(#ATNAME);
  LDA HEADER
  BNE F_00F1
  LDA #$03
  JSR TRACE
F_00F1
;772: settle(#CODE);
  LDA #$07
  JSR SETTLE
;773: }
F_00F0
;774: if (kind <> #CODE) { failn(); inline "~ is not a function or a label"; }
  LDA KIND
  CMP #$07
  BEQ F_00F2
  JSR FAILN
  DC "~ is not a function or a label",$00
F_00F2
;775: }
  RTS
;778: void needvr() {
NEEDVR
;779: if (known() = #KONST) { failn(); inline "~ is a constant: put # before it"; }
  JSR KNOWN
  CMP #$06
  BNE F_00F3
  JSR FAILN
  DC "~ is a constant: put # before it"
  DC $00
F_00F3
;780: if (kind = #NOKIND or A = #CODE) notvar();
  LDA KIND
  CMP #$00
  BEQ T_00F4
  CMP #$07
  BNE F_00F4
T_00F4
  JSR NOTVAR
F_00F4
;781: flag(#USED);
  LDA #$20
  JSR FLAG
;782: }
  RTS
;785: void notvar() {
NOTVAR
;786: failn(); inline "~ is not a variable";
  JSR FAILN
  DC "~ is not a variable",$00
;787: }
  RTS
;790: void needrw() {
NEEDRW
;791: needvr();
  JSR NEEDVR
;792: if (flags() & #LOCKED) { failn(); inline "~ is const, and cannot be changed"; }
  JSR FLAGS
  AND #$01
  BEQ F_00F5
  JSR FAILN
  DC "~ is const, and cannot be change"
  DC "d",$00
F_00F5
;793: }
  RTS
;800: enum {OBEQ, OBNE, OBCC, OBCS, OBPL, OBMI, ATMOST, ABOVE,
OBEQ  EQU $00
OBNE  EQU $01
OBCC  EQU $02
OBCS  EQU $03
OBPL  EQU $04
OBMI  EQU $05
ATMOST  EQU $06
ABOVE  EQU $07
;801: OINC, ODEC, OASL, OLSR, OROL, OROR, OINX, ., OINY, ., OSTA, OSTX, OSTY,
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
;802: OTAX, OTAY, OLDX, OLDY, OTXA, OTYA, OLDA, OADC, OSBC, OAND, OORA, OEOR, OPLA,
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
;803: OCMP, OCLC, OSEC, OPHA, OORG, OJSR, OJMP, ORTS};
OCMP  EQU $22
OCLC  EQU $23
OSEC  EQU $24
OPHA  EQU $25
OORG  EQU $26
OJSR  EQU $27
OJMP  EQU $28
ORTS  EQU $29
;804: const char mnems = {"BEQ", "BNE", "BCC", "BCS", "BPL", "BMI", "<= ", ">  ",
;805: "INC", "DEC", "ASL", "LSR", "ROL", "ROR", "INX", "DEX", "INY", "DEY", "STA", "STX", "STY",
;806: "TAX", "TAY", "LDX", "LDY", "TXA", "TYA", "LDA", "ADC", "SBC", "AND", "ORA", "EOR", "PLA",
;807: "CMP", "CLC", "SEC", "PHA", "ORG", "JSR", "JMP", "RTS"};
;809: zeropage char reach;    // whether control can come here: not after a JMP or an RTS
REACH  EQU $AB ;  DS 1
;810: zeropage char mnem;     // the mnemonic being written
MNEM  EQU $AC ;  DS 1
;811: zeropage char datum;    // the byte being written
DATUM  EQU $AD ;  DS 1
;812: zeropage char istext;   // whether plain characters of a DC line stand in quotes
ISTEXT  EQU $AE ;  DS 1
;813: zeropage char inquot;   // whether a quote is open on that line
INQUOT  EQU $AF ;  DS 1
;814: zeropage char dcfill;   // how many bytes it has
DCFILL  EQU $B0 ;  DS 1
;817: void putmne(mnem) {
PUTMNE
  STA MNEM
;818: reach = (mnem < #OJMP) ? 1 : 0;
  LDA MNEM
  CMP #$28
  BCS F_00F6
  LDA #$01
  JMP X_00F6
F_00F6
  LDA #$00
X_00F6
  STA REACH
;819: spoil();
  JSR SPOIL
;820: out(' ');
  LDA #$20
  JSR OUT
;821: out(' ');
  LDA #$20
  JSR OUT
;822: X = mnem + mnem + mnem + mnem;
  LDA MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  CLC
  ADC MNEM
  TAX
;823: do {
T_00F7
;824: out(mnems[X]);
  LDA MNEMS,X
  JSR OUT
;825: X++;
  INX
;826: } while (mnems[X]);
C_00F7
  LDA MNEMS,X
  BNE T_00F7
X_00F7
;827: }
  RTS
;830: void putop() {
PUTOP
;831: putmne(A);
  JSR PUTMNE
;832: out(' ');
  LDA #$20
  JSR OUT
;833: }
  RTS
;836: void emit() {
EMIT
;837: putmne(A);
  JSR PUTMNE
;838: goto outeol;
  JMP OUTEOL
;839: }
;842: void pusha() {
PUSHA
;843: emit(#OPHA);
  LDA #$25
  JSR EMIT
;844: }
  RTS
;847: void pulla() {
PULLA
;848: emit(#OPLA);
  LDA #$21
  JSR EMIT
;849: }
  RTS
;852: void copyto() {
COPYTO
;853: emit(A - #KX + #OTAX);
  SEC
  SBC #$02
  CLC
  ADC #$15
  JSR EMIT
;854: }
  RTS
;857: void putnam() {
PUTNAM
;858: point();
  JSR POINT
;859: for (X = #ENAME; X < #EKIND and peek(X); X++) out(A);
  LDA #$02
  TAX
L_00F8
  TXA
  CMP #$08
  BCS F_00F8
  TXA
  JSR PEEK
  ORA #$00
  BNE T_00F8
F_00F8
  JMP X_00F8
C_00F8
  INX
  JMP L_00F8
T_00F8
  JSR OUT
  JMP C_00F8
X_00F8
;860: }
  RTS
;863: void putsym() {
PUTSYM
;864: putnam(0, symhi, symlo);
  LDA #$00
  LDY SYMHI
  LDX SYMLO
  JSR PUTNAM
;865: }
  RTS
;868: void onsym() {
ONSYM
;869: putop(A);
  JSR PUTOP
;870: putsym();
  JSR PUTSYM
;871: putwrt();
  JSR PUTWRT
;872: goto outeol;
  JMP OUTEOL
;873: }
;876: void symlab() {
SYMLAB
;877: putsym();
  JSR PUTSYM
;878: reach = 1;
  LDA #$01
  STA REACH
;879: goto outeol;
  JMP OUTEOL
;880: }
;883: void putequ() {
PUTEQU
;884: putnam(0, newhi, newlo);
  LDA #$00
  LDY NEWHI
  LDX NEWLO
  JSR PUTNAM
;885: goto equals;
  JMP EQUALS
;886: }
;889: void equals() {
EQUALS
;890: outs("  EQU ");
  LDY #>S_00F9
  LDX #<S_00F9
  JSR OUTS
;891: }
  RTS
;894: void puthex(datum, i) {
PUTHEX
  STA DATUM
  STY I
;895: out('$');
  LDA #$24
  JSR OUT
;896: if (i) outhex(i);
  LDA I
  BEQ F_00FA
  LDA I
  JSR OUTHEX
F_00FA
;897: outhex(datum);
  LDA DATUM
  JSR OUTHEX
;898: }
  RTS
;901: void hexlin() {
HEXLIN
;902: puthex();
  JSR PUTHEX
;903: goto outeol;
  JMP OUTEOL
;904: }
;907: void allot() {
ALLOT
;908: puthex();
  JSR PUTHEX
;909: outs(" ;");
  LDY #>S_00FB
  LDX #<S_00FB
  JSR OUTS
;910: room(nvalue);
  LDA NVALUE
  JSR ROOM
;911: }
  RTS
;914: void room(datum) {
ROOM
  STA DATUM
;915: outs("  DS ");
  LDY #>S_00FC
  LDX #<S_00FC
  JSR OUTS
;916: datum++;
  INC DATUM
;917: i = (datum) ? 0 : 1;
  LDA DATUM
  BEQ F_00FD
  LDA #$00
  JMP X_00FD
F_00FD
  LDA #$01
X_00FD
  STA I
;918: outdec(0, i, datum);
  LDA #$00
  LDY I
  LDX DATUM
  JSR OUTDEC
;919: goto outeol;
  JMP OUTEOL
;920: }
;923: void putdc() {
PUTDC
;924: reach = 1;
  LDA #$01
  STA REACH
;925: outs("  DC ");
  LDY #>S_00FE
  LDX #<S_00FE
  JSR OUTS
;926: }
  RTS
;929: void unquot() {
UNQUOT
;930: if (inquot) out('"');
  LDA INQUOT
  BEQ F_00FF
  LDA #$22
  JSR OUT
F_00FF
;931: inquot = 0;
  LDA #$00
  STA INQUOT
;932: }
  RTS
;936: char plain() {
PLAIN
;937: if (istext and datum - ' ' < 95 and datum <> '"' and A <> '\\' and A <> '*') return 1;
  LDA ISTEXT
  BEQ F_0100
  LDA DATUM
  SEC
  SBC #$20
  CMP #$5F
  BCS F_0100
  LDA DATUM
  CMP #$22
  BEQ F_0100
  CMP #$5C
  BEQ F_0100
  CMP #$2A
  BEQ F_0100
  LDA #$01
  RTS
F_0100
;938: return 0;
  LDA #$00
  RTS
;939: }
;942: void dcbyte(datum) {
DCBYTE
  STA DATUM
;943: if (dcfill = 32) dcend();
  LDA DCFILL
  CMP #$20
  BNE F_0101
  JSR DCEND
F_0101
;944: if (!dcfill) putdc();
  LDA DCFILL
  BNE F_0102
  JSR PUTDC
  JMP X_0102
F_0102
;945: else if (!inquot or !plain()) {
  LDA INQUOT
  BEQ T_0103
  JSR PLAIN
  ORA #$00
  BNE F_0103
T_0103
;946: unquot();
  JSR UNQUOT
;947: out(',');
  LDA #$2C
  JSR OUT
;948: }
F_0103
X_0102
;949: dcfill++;
  INC DCFILL
;950: if (plain()) {
  JSR PLAIN
  ORA #$00
  BEQ F_0104
;951: if (!inquot) out('"');
  LDA INQUOT
  BNE F_0105
  LDA #$22
  JSR OUT
F_0105
;952: inquot = 1;
  LDA #$01
  STA INQUOT
;953: out(datum);
  LDA DATUM
  JSR OUT
;954: } else puthex(datum, 0);
  JMP X_0104
F_0104
  LDA DATUM
  LDY #$00
  JSR PUTHEX
X_0104
;955: }
  RTS
;958: void dcend() {
DCEND
;959: unquot();
  JSR UNQUOT
;960: outeol();
  JSR OUTEOL
;961: dcfill = 0;
  LDA #$00
  STA DCFILL
;962: }
  RTS
;966: zeropage char nextlo, nexthi;   // the walk's next entry
NEXTLO  EQU $B1 ;  DS 1
NEXTHI  EQU $B2 ;  DS 1
;967: char origin;                    // the number of the file of the entry in hand
;968: char fillo, filhi;              // the chain of source files
;972: char walk() {
WALK
;973: if (nextlo = altlo and nexthi = althi) return 0;
  LDA NEXTLO
  CMP ALTLO
  BNE F_0106
  LDA NEXTHI
  CMP ALTHI
  BNE F_0106
  LDA #$00
  RTS
F_0106
;974: symlo = nextlo;
  LDA NEXTLO
  STA SYMLO
;975: symhi = nexthi;
  LDA NEXTHI
  STA SYMHI
;976: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;977: nflags = peek(#EFLAGS);
  LDA #$09
  JSR PEEK
  STA NFLAGS
;978: nvalue = peek(#EVALUE);
  LDA #$0A
  JSR PEEK
  STA NVALUE
;979: step(#EMORE);
  LDA #$0B
  JSR STEP
;980: if (nflags & #TYPED) step(3);
  LDA NFLAGS
  AND #$40
  BEQ F_0107
  LDA #$03
  JSR STEP
F_0107
;981: if (nflags & #TRACED) {
  LDA NFLAGS
  AND #$80
  BEQ F_0108
;982: origin = peek(0);
  LDA #$00
  JSR PEEK
  STA ORIGIN
;983: linlo[#ATNAME] = peek(1);
  LDA #$01
  JSR PEEK
  STA LINLO+3
;984: linhi[#ATNAME] = peek(2);
  LDA #$02
  JSR PEEK
  STA LINHI+3
;985: collo[#ATNAME] = peek(3);
  LDA #$03
  JSR PEEK
  STA COLLO+3
;986: colhi[#ATNAME] = 0;
  LDA #$00
  STA COLHI+3
;987: step(4);
  LDA #$04
  JSR STEP
;988: }
F_0108
;989: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;990: if (nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BEQ F_0109
;991: step(nvalue);
  LDA NVALUE
  JSR STEP
;992: step(1);
  LDA #$01
  JSR STEP
;993: }
F_0109
;994: nextlo = ptrlo;
  LDA PTRLO
  STA NEXTLO
;995: nexthi = ptrhi;
  LDA PTRHI
  STA NEXTHI
;996: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;997: return 1;
  LDA #$01
  RTS
;998: }
;1001: void enrol() {
ENROL
;1002: name[0] = fileno;
  LDA FILENO
  STA NAME
;1003: linklo = fillo;
  LDA FILLO
  STA LINKLO
;1004: linkhi = filhi;
  LDA FILHI
  STA LINKHI
;1005: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;1006: i = 0;
  LDA #$00
  STA I
;1007: do {
T_010A
;1008: append(innam[i]);
  LDX I
  LDA INNAM,X
  JSR APPEND
;1009: i++;
  INC I
;1010: } while (i < 16);
C_010A
  LDA I
  CMP #$10
  BCC T_010A
X_010A
;1011: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;1012: fillo = newlo;
  LDA NEWLO
  STA FILLO
;1013: filhi = newhi;
  LDA NEWHI
  STA FILHI
;1014: }
  RTS
;1017: void blame() {
BLAME
;1018: rename();
  JSR RENAME
;1019: point(0, filhi, fillo);
  LDA #$00
  LDY FILHI
  LDX FILLO
  JSR POINT
;1020: while (peek(#ENAME) <> origin) {
C_010B
  LDA #$02
  JSR PEEK
  CMP ORIGIN
  BNE T_010B
  JMP X_010B
T_010B
;1021: i = peek(#ELO);
  LDA #$00
  JSR PEEK
  STA I
;1022: ptrhi = peek(#EHI);
  LDA #$01
  JSR PEEK
  STA PTRHI
;1023: ptrlo = i;
  LDA I
  STA PTRLO
;1024: }
  JMP C_010B
X_010B
;1025: step(#EMORE);
  LDA #$0B
  JSR STEP
;1026: fileat();
  JSR FILEAT
;1027: place = #ATNAME;
  LDA #$03
  STA PLACE
;1028: }
  RTS
;1032: char donelo, donehi;  // the first entry that has not been laid out
;1033: char padded;          // how many empty bytes end the program
;1034: char ram;             // whether there is a rambase
;1035: char baslo, bashi;    // that address
;1036: char ramlo, ramhi;    // the next free one
;1037: char ramend;          // whether that has gone past $FFFF
;1038: char split;           // whether there is a writebase
;1039: char wbaslo, wbashi;  // that address
;1042: char inram(i) {
INRAM
  STA I
;1043: if (i & #LOCKED = 0 and i & #FILLED = 0 and i & #STORED) return ram;
  LDA I
  AND #$01
  CMP #$00
  BNE F_010C
  LDA I
  AND #$04
  CMP #$00
  BNE F_010C
  LDA I
  AND #$02
  BEQ F_010C
  LDA RAM
  RTS
F_010C
;1044: return 0;
  LDA #$00
  RTS
;1045: }
;1048: char twofac() {
TWOFAC
;1049: if (split) return inram(peek(#EFLAGS));
  LDA SPLIT
  BEQ F_010D
  LDA #$09
  JSR PEEK
  JSR INRAM
  RTS
F_010D
;1050: }
  RTS
;1053: void putwrt() {
PUTWRT
;1054: if (mnem - #OSTA >= 3 or !twofac()) return;
  LDA MNEM
  SEC
  SBC #$12
  CMP #$03
  BCS T_010E
  JSR TWOFAC
  ORA #$00
  BNE F_010E
T_010E
  RTS
F_010E
;1055: out('-');
  LDA #$2D
  JSR OUT
;1056: puthex(baslo, bashi);
  LDA BASLO
  LDY BASHI
  JSR PUTHEX
;1057: out('+');
  LDA #$2B
  JSR OUT
;1058: puthex(wbaslo, wbashi);
  LDA WBASLO
  LDY WBASHI
  JSR PUTHEX
;1059: }
  RTS
;1062: void rampas(i) {
RAMPAS
  STA I
;1063: ramlo = ramlo + i;
  LDA RAMLO
  CLC
  ADC I
  STA RAMLO
;1064: if (A >= i) return;
  CMP I
  BCC F_010F
  RTS
F_010F
;1065: ramhi++;
  INC RAMHI
;1066: if (!ramhi) ramend++;
  LDA RAMHI
  BNE F_0110
  INC RAMEND
F_0110
;1067: }
  RTS
;1070: void atram() {
ATRAM
;1071: if (nflags & #PAGED) rampas(-ramlo);
  LDA NFLAGS
  AND #$10
  BEQ F_0111
  LDA #$00
  SEC
  SBC RAMLO
  JSR RAMPAS
F_0111
;1072: putsym();
  JSR PUTSYM
;1073: equals();
  JSR EQUALS
;1074: allot(ramlo, ramhi);
  LDA RAMLO
  LDY RAMHI
  JSR ALLOT
;1075: rampas(nvalue);
  LDA NVALUE
  JSR RAMPAS
;1076: if (ramend) {
  LDA RAMEND
  BEQ F_0112
;1077: blame();
  JSR BLAME
;1078: failin(); inline "~ runs past $FFFF from the rambase";
  JSR FAILIN
  DC "~ runs past $FFFF from the ramba"
  DC "se",$00
;1079: }
F_0112
;1080: rampas(1);
  LDA #$01
  JSR RAMPAS
;1081: }
  RTS
;1084: void athere() {
ATHERE
;1085: if (nflags & #PAGED) outln("  ALIGN 256");
  LDA NFLAGS
  AND #$10
  BEQ F_0113
  LDY #>S_0114
  LDX #<S_0114
  JSR OUTLN
F_0113
;1086: push ptrlo, ptrhi;
  LDA PTRLO
  PHA
  LDA PTRHI
  PHA
;1087: symlab();
  JSR SYMLAB
;1088: pop ptrhi, ptrlo;
  PLA
  STA PTRHI
  PLA
  STA PTRLO
;1089: if (!nflags & #FILLED) {
  LDA NFLAGS
  AND #$04
  BNE F_0115
;1090: room(nvalue);
  LDA NVALUE
  JSR ROOM
;1091: return;
  RTS
;1092: }
F_0115
;1093: istext = nflags & #TEXTS;
  LDA NFLAGS
  AND #$08
  STA ISTEXT
;1094: do {
T_0116
;1095: dcbyte(peek(0));
  LDA #$00
  JSR PEEK
  JSR DCBYTE
;1096: step(1);
  LDA #$01
  JSR STEP
;1097: nvalue--;
  DEC NVALUE
;1098: } while (nvalue <> $FF);
C_0116
  LDA NVALUE
  CMP #$FF
  BNE T_0116
X_0116
;1099: goto dcend;
  JMP DCEND
;1100: }
;1103: void layout() {
LAYOUT
;1104: nextlo = donelo;
  LDA DONELO
  STA NEXTLO
;1105: nexthi = donehi;
  LDA DONEHI
  STA NEXTHI
;1106: while (walk()) {
C_0117
  JSR WALK
  ORA #$00
  BNE T_0117
  JMP X_0117
T_0117
;1107: if (!nflags & #STORED) continue;
  LDA NFLAGS
  AND #$02
  BNE F_0118
  JMP C_0117
F_0118
;1108: outs(";#at ");
  LDY #>S_0119
  LDX #<S_0119
  JSR OUTS
;1109: outdec(0, 0, origin);
  LDA #$00
  LDY #$00
  LDX ORIGIN
  JSR OUTDEC
;1110: out(' ');
  LDA #$20
  JSR OUT
;1111: outdec(0, linhi[#ATNAME], linlo[#ATNAME]);
  LDA #$00
  LDY LINHI+3
  LDX LINLO+3
  JSR OUTDEC
;1112: outeol();
  JSR OUTEOL
;1113: if (inram(nflags)) atram(); else athere();
  LDA NFLAGS
  JSR INRAM
  ORA #$00
  BEQ F_011A
  JSR ATRAM
  JMP X_011A
F_011A
  JSR ATHERE
X_011A
;1114: }
  JMP C_0117
X_0117
;1115: donelo = nextlo;
  LDA NEXTLO
  STA DONELO
;1116: donehi = nexthi;
  LDA NEXTHI
  STA DONEHI
;1117: }
  RTS
;1125: enum {FFILE, FCALL, FFUNC, FIF, FSELCT, FLOOP};
FFILE  EQU $00
FCALL  EQU $01
FFUNC  EQU $02
FIF  EQU $03
FSELCT  EQU $04
FLOOP  EQU $05
;1127: zeropage char level;                    // the innermost frame
LEVEL  EQU $B3 ;  DS 1
;1128: zeropage char serlo, serhi;             // the newest number
SERLO  EQU $B4 ;  DS 1
SERHI  EQU $B5 ;  DS 1
;1129: char label = "L_0000";                  // the label that was spelled last
;1130: const char hexits = "0123456789ABCDEF"; // the digits of its number
;1133: void fresh() {
FRESH
;1134: serlo++;
  INC SERLO
;1135: if (!serlo) serhi++;
  LDA SERLO
  BNE F_011B
  INC SERHI
F_011B
;1136: }
  RTS
;1139: void retest() {
RETEST
;1140: fresh();
  JSR FRESH
;1141: tstlo[level] = serlo;
  LDA SERLO
  LDX LEVEL
  STA TSTLO,X
;1142: tsthi[X] = serhi;
  LDA SERHI
  STA TSTHI,X
;1143: }
  RTS
;1146: void begin(i) {
BEGIN
  STA I
;1147: if (level = #DEEPST) { fail(); inline "constructs, calls and includes nest at most 20 deep"; }
  LDA LEVEL
  CMP #$14
  BNE F_011C
  JSR FAIL
  DC "constructs, calls and includes n"
  DC "est at most 20 deep",$00
F_011C
;1148: level++;
  INC LEVEL
;1149: fkind[level] = i;
  LDA I
  LDX LEVEL
  STA FKIND,X
;1150: noflow();
  JSR NOFLOW
;1151: if (i >= #FIF) {
  LDA I
  CMP #$03
  BCC F_011D
;1152: retest();
  JSR RETEST
;1153: ownlo[X] = serlo;
  LDA SERLO
  STA OWNLO,X
;1154: ownhi[X] = serhi;
  LDA SERHI
  STA OWNHI,X
;1155: } else {
  JMP X_011D
F_011D
;1156: ownlo[X] = symlo;
  LDA SYMLO
  STA OWNLO,X
;1157: ownhi[X] = symhi;
  LDA SYMHI
  STA OWNHI,X
;1158: }
X_011D
;1159: }
  RTS
;1162: void recall() {
RECALL
;1163: symlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA SYMLO
;1164: symhi = ownhi[X];
  LDA OWNHI,X
  STA SYMHI
;1165: }
  RTS
;1168: void digits(i) {
DIGITS
  STA I
;1169: A>>; A>>; A>>; A>>;
  LSR
  LSR
  LSR
  LSR
;1170: X = A;
  TAX
;1171: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1172: Y++;
  INY
;1173: X = i & $0F;
  LDA I
  AND #$0F
  TAX
;1174: label[Y] = hexits[X];
  LDA HEXITS,X
  STA LABEL,Y
;1175: }
  RTS
;1178: void spell() {
SPELL
;1179: label[0] = A;
  STA LABEL
;1180: select (A) {
;1181: case 'T', 'F':
  CMP #$54
  BEQ T_011F
  CMP #$46
  BEQ T_011F
  JMP F_011F
T_011F
;1182: push tstlo[Y], tsthi[Y];
  LDA TSTLO,Y
  PHA
  LDA TSTHI,Y
  PHA
  JMP X_011E
F_011F
;1183: case 'X', 'C', 'L':
  CMP #$58
  BEQ T_0120
  CMP #$43
  BEQ T_0120
  CMP #$4C
  BEQ T_0120
  JMP F_0120
T_0120
;1184: push ownlo[Y], ownhi[Y];
  LDA OWNLO,Y
  PHA
  LDA OWNHI,Y
  PHA
  JMP X_011E
F_0120
;1185: default:
;1186: push serlo, serhi;
  LDA SERLO
  PHA
  LDA SERHI
  PHA
;1187: }
X_011E
;1188: pop i;
  PLA
  STA I
;1189: digits(i, 2);
  LDA I
  LDY #$02
  JSR DIGITS
;1190: pop i;
  PLA
  STA I
;1191: digits(i, 4);
  LDA I
  LDY #$04
  JSR DIGITS
;1192: }
  RTS
;1195: void loose(i) {
LOOSE
  STA I
;1196: fresh();
  JSR FRESH
;1197: spell(i);
  LDA I
  JSR SPELL
;1198: }
  RTS
;1201: void onlab() {
ONLAB
;1202: putop(A);
  JSR PUTOP
;1203: goto putlab;
  JMP PUTLAB
;1204: }
;1207: void putlab() {
PUTLAB
;1208: outln(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR OUTLN
;1209: }
  RTS
;1212: void branch(mnem) {
BRANCH
  STA MNEM
;1213: spell(Y, level);
  TYA
  LDY LEVEL
  JSR SPELL
;1214: onlab(mnem);
  LDA MNEM
  JSR ONLAB
;1215: goto depart;
  JMP DEPART
;1216: }
;1219: void jump(i) {
JUMP
  STA I
;1220: if (reach) branch(#OJMP, i);
  LDA REACH
  BEQ F_0121
  LDA #$28
  LDY I
  JSR BRANCH
F_0121
;1221: }
  RTS
;1224: void define() {
DEFINE
;1225: spell(A, level);
  LDY LEVEL
  JSR SPELL
;1226: putlab();
  JSR PUTLAB
;1227: arrive();
  JSR ARRIVE
;1228: reach = 1;
  LDA #$01
  STA REACH
;1229: }
  RTS
;1232: char around(i) {
AROUND
  STA I
;1233: for (X = level; X and fkind[X] < i; X--);
  LDA LEVEL
  TAX
L_0122
  TXA
  BEQ F_0122
  LDA FKIND,X
  CMP I
  BCC T_0122
F_0122
  JMP X_0122
C_0122
  DEX
  JMP L_0122
T_0122
  JMP C_0122
X_0122
;1234: return X;
  TXA
  RTS
;1235: }
;1238: void beglab() {
BEGLAB
;1239: begin(A);
  JSR BEGIN
;1240: goto advanc;
  JMP ADVANC
;1241: }
;1244: void endlab() {
ENDLAB
;1245: define('X');
  LDA #$58
  JSR DEFINE
;1246: level--;
  DEC LEVEL
;1247: }
  RTS
;1258: #define LOSTA  $10   // A is lost
LOSTA  EQU $10
;1259: #define LOSTX  $20   // X is lost
LOSTX  EQU $20
;1260: #define INTACT $01   // for stale: the function has had no call and no load
INTACT  EQU $01
;1261: #define ALLOFA $11   // A is watched, or lost
ALLOFA  EQU $11
;1263: zeropage char regs;    // bits 0 to 2: A, X and Y are watched; bits 4 to 6: they are lost
REGS  EQU $B6 ;  DS 1
;1264: zeropage char stale;   // the lost bits of those loaded since a list of arguments began
STALE  EQU $B7 ;  DS 1
;1265: zeropage char reads;   // the lost bits of those read since the head of a loop began
READS  EQU $B8 ;  DS 1
;1266: zeropage char peeks;   // the watched bits of those that a function reads or may hand on
PEEKS  EQU $B9 ;  DS 1
;1269: const char watchs = {0, $01, $02, $04};
;1270: const char losts = {0, #LOSTA, #LOSTX, $40};
;1273: void unset() {
UNSET
;1274: regs = A ^ $FF & regs;
  EOR #$FF
  AND REGS
  STA REGS
;1275: }
  RTS
;1278: void given() {
GIVEN
;1279: X = A;
  TAX
;1280: unset(losts[X]);
  LDA LOSTS,X
  JSR UNSET
;1281: regs = regs | watchs[X];
  LDA REGS
  ORA WATCHS,X
  STA REGS
;1282: }
  RTS
;1285: void spoil() {
SPOIL
;1286: if (mnem = #OJSR) unset(#ALLOFA);
  LDA MNEM
  CMP #$27
  BNE F_0123
  LDA #$11
  JSR UNSET
F_0123
;1287: if (mnem < #OTAX or A > #OPLA) return;
  LDA MNEM
  CMP #$15
  BCC T_0124
  CMP #$21
  BCC F_0124
  BEQ F_0124
T_0124
  RTS
F_0124
;1288: X = (mnem >= #OTXA) ? #KA : mnem - #OTAX & 1 + #KX;
  LDA MNEM
  CMP #$19
  BCC F_0125
  LDA #$01
  JMP X_0125
F_0125
  LDA MNEM
  SEC
  SBC #$15
  AND #$01
  CLC
  ADC #$02
X_0125
  TAX
;1289: stale = stale | losts[X];
  LDA STALE
  ORA LOSTS,X
  STA STALE
;1290: if (regs & watchs[X]) regs = regs | losts[X];
  LDA REGS
  AND WATCHS,X
  BEQ F_0126
  LDA REGS
  ORA LOSTS,X
  STA REGS
F_0126
;1291: }
  RTS
;1294: void resta() {
RESTA
;1295: pulla();
  JSR PULLA
;1296: unset(#LOSTA);
  LDA #$10
  JSR UNSET
;1297: }
  RTS
;1300: void rname() {
RNAME
;1301: name[0] = (A = #KA) ? 'A' : A - #KX + 'X';
  CMP #$01
  BNE F_0127
  LDA #$41
  JMP X_0127
F_0127
  SEC
  SBC #$02
  CLC
  ADC #$58
X_0127
  STA NAME
;1302: name[1] = 0;
  LDA #$00
  STA NAME+1
;1303: }
  RTS
;1306: void isread(i) {
ISREAD
  STA I
;1307: peeks = peeks | watchs[i];
  LDA PEEKS
  LDX I
  ORA WATCHS,X
  STA PEEKS
;1308: if (i <> #KA) reads = reads | losts[i];
  LDA I
  CMP #$01
  BEQ F_0128
  LDA READS
  LDX I
  ORA LOSTS,X
  STA READS
F_0128
;1309: if (!regs & losts[i]) {
  LDA REGS
  LDX I
  AND LOSTS,X
  BNE F_0129
;1310: if (i = #KA) unset(#ALLOFA);
  LDA I
  CMP #$01
  BNE F_012A
  LDA #$11
  JSR UNSET
F_012A
;1311: return;
  RTS
;1312: }
F_0129
;1313: unset(losts[i] | watchs[i]);
  LDX I
  LDA LOSTS,X
  LDX I
  ORA WATCHS,X
  JSR UNSET
;1314: rname(i);
  LDA I
  JSR RNAME
;1315: warn(#ATTOKN); inline "the compiler has overwritten ~ since it was assigned";
  LDA #$01
  JSR WARN
  DC "the compiler has overwritten ~ s"
  DC "ince it was assigned",$00
;1316: }
  RTS
;1319: void handed() {
HANDED
;1320: peeks = peeks | watchs[#KA];
  LDA PEEKS
  ORA WATCHS+1
  STA PEEKS
;1321: }
  RTS
;1324: void noflow() {
NOFLOW
;1325: atfork[level] = 0;
  LDA #$00
  LDX LEVEL
  STA ATFORK,X
;1326: atexit[X] = A;
  STA ATEXIT,X
;1327: }
  RTS
;1330: void depart() {
DEPART
;1331: if (label[0] = 'E') return;
  LDA LABEL
  CMP #$45
  BNE F_012B
  RTS
F_012B
;1332: if (reach) atfork[level] = regs;
  LDA REACH
  BEQ F_012C
  LDA REGS
  LDX LEVEL
  STA ATFORK,X
  JMP X_012C
F_012C
;1333: else if (label[0] = 'X' or A = 'C') atexit[level] = atexit[level] | regs;
  LDA LABEL
  CMP #$58
  BEQ T_012D
  CMP #$43
  BNE F_012D
T_012D
  LDX LEVEL
  LDA ATEXIT,X
  ORA REGS
  LDX LEVEL
  STA ATEXIT,X
F_012D
X_012C
;1334: }
  RTS
;1337: void arrive() {
ARRIVE
;1338: if (!reach) regs = 0;
  LDA REACH
  BNE F_012E
  LDA #$00
  STA REGS
F_012E
;1339: if (label[0] = 'X') regs = regs | atexit[level];
  LDA LABEL
  CMP #$58
  BNE F_012F
  LDA REGS
  LDX LEVEL
  ORA ATEXIT,X
  STA REGS
  JMP X_012F
F_012F
;1340: else if (A <> 'E') regs = regs | atfork[level];
  CMP #$45
  BEQ F_0130
  LDA REGS
  LDX LEVEL
  ORA ATFORK,X
  STA REGS
F_0130
X_012F
;1341: }
  RTS
;1344: void cycled() {
CYCLED
;1345: if (reach and needs[level] & regs) {
  LDA REACH
  BEQ F_0131
  LDX LEVEL
  LDA NEEDS,X
  AND REGS
  BEQ F_0131
;1346: if (A & #LOSTX) rname(#KX); else rname(#KY);
  AND #$20
  BEQ F_0132
  LDA #$02
  JSR RNAME
  JMP X_0132
F_0132
  LDA #$03
  JSR RNAME
X_0132
;1347: unset(needs[level]);
  LDX LEVEL
  LDA NEEDS,X
  JSR UNSET
;1348: warn(#AFTER); inline "the compiler overwrites ~ in this loop, whose test or step reads it";
  LDA #$02
  JSR WARN
  DC "the compiler overwrites ~ in thi"
  DC "s loop, whose test or step reads"
  DC " it",$00
;1349: }
F_0131
;1350: }
  RTS
;1358: #define INA    $01   // a byte in A
INA  EQU $01
;1359: #define INY    $02
INY  EQU $02
;1360: #define INX    $04
INX  EQU $04
;1361: #define INYX   $06
INYX  EQU $06
;1362: #define INALL  $07
INALL  EQU $07
;1363: #define PAIR   $08   // Y and X are one value
PAIR  EQU $08
;1364: #define MORE   $10   // further registers may count
MORE  EQU $10
;1365: #define ADDRES $0E   // an address
ADDRES  EQU $0E
;1366: #define WIDENS $1E   // an int, to which a byte is widened
WIDENS  EQU $1E
;1367: #define TAKES  $1F   // all of those: a byte, and then an int
TAKES  EQU $1F
;1368: #define NOBYTE $20   // the result is an int and no byte
NOBYTE  EQU $20
;1369: #define NOINT  $40   // it is a byte and no int
NOINT  EQU $40
;1370: #define ANYRES $9F   // all but those two
ANYRES  EQU $9F
;1371: #define SIGNED $80   // the signature is known
SIGNED  EQU $80
;1373: zeropage char wanted;   // the signature of the innermost call, or of a declaration
WANTED  EQU $BA ;  DS 1
;1374: zeropage char passed;   // the arguments of that call
PASSED  EQU $BB ;  DS 1
;1375: char lacks;             // the registers that they leave out
;1376: char fnclo, fnchi;      // the entry of the function being defined, if fnchi is not 0
;1379: void sign(i) {
SIGN
  STA I
;1380: valof();
  JSR VALOF
;1381: poke(i, #EVALUE);
  LDA I
  LDY #$0A
  JSR POKE
;1382: }
  RTS
;1386: char misfit(i) {
MISFIT
  STA I
;1387: if (valof():-) return A & i;
  JSR VALOF
  ORA #$00
  BPL F_0133
  AND I
  RTS
F_0133
;1388: sign(A | i);
  ORA I
  JSR SIGN
;1389: return 0;
  LDA #$00
  RTS
;1390: }
;1393: void asbyte() {
ASBYTE
;1394: if (!misfit(#NOBYTE)) return;
  LDA #$20
  JSR MISFIT
  ORA #$00
  BNE F_0134
  RTS
F_0134
;1395: warnsy(); inline "~ returns an int, not a byte";
  JSR WARNSY
  DC "~ returns an int, not a byte",$00
;1396: }
  RTS
;1399: void asint() {
ASINT
;1400: if (!misfit(#NOINT)) return;
  LDA #$40
  JSR MISFIT
  ORA #$00
  BNE F_0135
  RTS
F_0135
;1401: warnsy(); inline "~ returns a byte, not an int";
  JSR WARNSY
  DC "~ returns a byte, not an int",$00
;1402: }
  RTS
;1406: char handon() {
HANDON
;1407: if (valof():-) {
  JSR VALOF
  ORA #$00
  BPL F_0136
;1408: if (A & #NOBYTE) return #WIDENS;
  AND #$20
  BEQ F_0137
  LDA #$1E
  RTS
F_0137
;1409: if (valof() & #NOINT) return #INA | #INY | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_0138
  LDA #$01
  ORA #$02
  ORA #$10
  RTS
F_0138
;1410: }
F_0136
;1411: return #INALL | #MORE;
  LDA #$07
  ORA #$10
  RTS
;1412: }
;1415: void fits(passed) {
FITS
  STA PASSED
;1416: lacks = passed ^ #INALL & wanted & #INALL;
  LDA PASSED
  EOR #$07
  AND WANTED
  AND #$07
  STA LACKS
;1417: if (wanted & #INX or wanted | passed & #MORE) i = 0;
  LDA WANTED
  AND #$04
  BNE T_0139
  LDA WANTED
  ORA PASSED
  AND #$10
  BEQ F_0139
T_0139
  LDA #$00
  STA I
  JMP X_0139
F_0139
;1418: else if (wanted & #INALL) i = wanted ^ #INYX & passed & #INYX;
  LDA WANTED
  AND #$07
  BEQ F_013A
  LDA WANTED
  EOR #$06
  AND PASSED
  AND #$06
  STA I
  JMP X_0139
F_013A
;1419: else i = passed;
  LDA PASSED
  STA I
X_0139
;1420: if (!lacks | i) return;
  LDA LACKS
  ORA I
  BNE F_013B
  RTS
F_013B
;1421: if (passed & #PAIR and wanted & #PAIR = 0 and wanted & #INALL) {
  LDA PASSED
  AND #$08
  BEQ F_013C
  LDA WANTED
  AND #$08
  CMP #$00
  BNE F_013C
  LDA WANTED
  AND #$07
  BEQ F_013C
;1422: warnsy(); inline "~ wants a byte here, not two";
  JSR WARNSY
  DC "~ wants a byte here, not two",$00
;1423: } else if (lacks & #INX and wanted & #PAIR) {
  JMP X_013C
F_013C
  LDA LACKS
  AND #$04
  BEQ F_013D
  LDA WANTED
  AND #$08
  BEQ F_013D
;1424: warnsy(); inline "~ wants an int or an address here";
  JSR WARNSY
  DC "~ wants an int or an address her"
  DC "e",$00
;1425: } else if (lacks) {
  JMP X_013C
F_013D
  LDA LACKS
  BEQ F_013E
;1426: warnsy(); inline "too few arguments for ~";
  JSR WARNSY
  DC "too few arguments for ~",$00
;1427: } else {
  JMP X_013C
F_013E
;1428: warnsy(); inline "too many arguments for ~";
  JSR WARNSY
  DC "too many arguments for ~",$00
;1429: }
X_013C
;1430: }
  RTS
;1434: void signit() {
SIGNIT
;1435: if (kind <> #CODE) return;
  LDA KIND
  CMP #$07
  BEQ F_013F
  RTS
F_013F
;1436: if (valof():-) {
  JSR VALOF
  ORA #$00
  BPL F_0140
;1437: if (A & #TAKES <> #MORE) return;
  AND #$1F
  CMP #$10
  BEQ F_0141
  RTS
F_0141
;1438: } else if (A & wanted) {
  JMP X_0140
F_0140
  AND WANTED
  BEQ F_0142
;1439: warnsy(); inline "an earlier call of ~ does not fit this";
  JSR WARNSY
  DC "an earlier call of ~ does not fi"
  DC "t this",$00
;1440: }
F_0142
X_0140
;1441: sign(wanted | #SIGNED);
  LDA WANTED
  ORA #$80
  JSR SIGN
;1442: }
  RTS
;1447: void signat() {
SIGNAT
;1448: nextch();
  JSR NEXTCH
;1449: nextch();
  JSR NEXTCH
;1450: nextch();
  JSR NEXTCH
;1451: passed = #INA;
  LDA #$01
  STA PASSED
;1452: do {
T_0143
;1453: advanc();
  JSR ADVANC
;1454: select (token) {
  LDA TOKEN
;1455: case #KCHAR: wanted = wanted | passed;
  CMP #$18
  BEQ T_0145
  JMP F_0145
T_0145
  LDA WANTED
  ORA PASSED
  STA WANTED
  JMP X_0144
F_0145
;1456: case #KINT: wanted = wanted | #WIDENS;
  CMP #$1A
  BEQ T_0146
  JMP F_0146
T_0146
  LDA WANTED
  ORA #$1E
  STA WANTED
  JMP X_0144
F_0146
;1457: case '&': wanted = wanted | #ADDRES;
  CMP #$26
  BEQ T_0147
  JMP F_0147
T_0147
  LDA WANTED
  ORA #$0E
  STA WANTED
  JMP X_0144
F_0147
;1458: case '.', #KVOID:
  CMP #$2E
  BEQ T_0148
  CMP #$19
  BEQ T_0148
  JMP F_0148
T_0148
  JMP X_0144
F_0148
;1459: default: notype();
  JSR NOTYPE
;1460: }
X_0144
;1461: passed<<;
  ASL PASSED
;1462: advanc();
  JSR ADVANC
;1463: } while (token = ',');
C_0143
  LDA TOKEN
  CMP #$2C
  BEQ T_0143
X_0143
;1464: if (accept('-')) {
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_0149
;1465: expect('>');
  LDA #$3E
  JSR EXPECT
;1466: if (!accept(#KINT)) notype();
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BNE F_014A
  JSR NOTYPE
F_014A
;1467: wanted = #NOINT ^ $FF & wanted;
  LDA #$40
  EOR #$FF
  AND WANTED
  STA WANTED
;1468: }
F_0149
;1469: if (token <> '*' or !skip('/')) notype();
  LDA TOKEN
  CMP #$2A
  BNE T_014B
  LDA #$2F
  JSR SKIP
  ORA #$00
  BNE F_014B
T_014B
  JSR NOTYPE
F_014B
;1470: }
  RTS
;1475: void review() {
REVIEW
;1476: nextlo = 0;
  LDA #$00
  STA NEXTLO
;1477: nexthi = memlo;
  LDA MEMLO
  STA NEXTHI
;1478: while (walk()) {
C_014C
  JSR WALK
  ORA #$00
  BNE T_014C
  JMP X_014C
T_014C
;1479: if (!nflags & #TRACED or nflags & #USED) continue;
  LDA NFLAGS
  AND #$80
  BEQ T_014D
  LDA NFLAGS
  AND #$20
  BEQ F_014D
T_014D
  JMP C_014C
F_014D
;1480: blame();
  JSR BLAME
;1481: if (!sifted()) {
  JSR SIFTED
  ORA #$00
  BNE F_014E
;1482: if (kind = #CODE) { warnin(); inline "~ is never defined"; }
  LDA KIND
  CMP #$07
  BNE F_014F
  JSR WARNIN
  DC "~ is never defined",$00
  JMP X_014F
F_014F
;1483: else { warnin(); inline "~ is never used"; }
  JSR WARNIN
  DC "~ is never used",$00
X_014F
;1484: }
F_014E
;1485: if (kind = #CODE and nflags & #DIGS) dig();
  LDA KIND
  CMP #$07
  BNE F_0150
  LDA NFLAGS
  AND #$10
  BEQ F_0150
  JSR DIG
F_0150
;1486: }
  JMP C_014C
X_014C
;1487: }
  RTS
;1491: zeropage char oplo, ophi;     // its variable. For a number ophi is 0, and oplo the high byte
OPLO  EQU $BC ;  DS 1
OPHI  EQU $BD ;  DS 1
;1492: zeropage char opval;          // an offset from the variable, the number's low byte, or a register
OPVAL  EQU $BE ;  DS 1
;1493: zeropage char opkind;         // ARRAY for any address or number of two bytes, CODE for a call
OPKIND  EQU $BF ;  DS 1
;1494: zeropage char opform;         // < or > for that byte of the address, ( for a pointer, or 0
OPFORM  EQU $C0 ;  DS 1
;1495: zeropage char opidx;          // what indexes it: 0, a register's token, or #TNAME
OPIDX  EQU $C1 ;  DS 1
;1496: zeropage char idxlo, idxhi;   // for #TNAME, the variable that does, or idxhi 0 for a literal
IDXLO  EQU $C2 ;  DS 1
IDXHI  EQU $C3 ;  DS 1
;1497: zeropage char idxval;         // an offset from that variable, or the literal
IDXVAL  EQU $C4 ;  DS 1
;1498: alias char opbyte = oplo;     // all nine, as an array
OPBYTE  EQU OPLO
;1500: zeropage char shelf;   // how many bytes of stowed are taken
SHELF  EQU $C5 ;  DS 1
;1501: zeropage char held;    // the register that holding.c02 has yet to save, or 0
HELD  EQU $C6 ;  DS 1
;1504: void setlit(opval) {
SETLIT
  STA OPVAL
;1505: oplo = 0; ophi = A; opform = A; opidx = A;
  LDA #$00
  STA OPLO
  STA OPHI
  STA OPFORM
  STA OPIDX
;1506: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1507: }
  RTS
;1510: void setvar() {
SETVAR
;1511: setlit(0);
  LDA #$00
  JSR SETLIT
;1512: oplo = symlo;
  LDA SYMLO
  STA OPLO
;1513: ophi = symhi;
  LDA SYMHI
  STA OPHI
;1514: opkind = kind;
  LDA KIND
  STA OPKIND
;1515: }
  RTS
;1518: void setreg() {
SETREG
;1519: setlit(A);
  JSR SETLIT
;1520: opkind = #REGSTR;
  LDA #$08
  STA OPKIND
;1521: }
  RTS
;1524: char isreg() {
ISREG
;1525: if (A = opval and opkind = #REGSTR) return;
  CMP OPVAL
  BNE F_0151
  LDA OPKIND
  CMP #$08
  BNE F_0151
  RTS
F_0151
;1526: return 0;
  LDA #$00
  RTS
;1527: }
;1530: char stowat() {
STOWAT
;1531: Y = A;
  TAY
;1532: X = 8;
  LDA #$08
  TAX
;1533: do {
T_0152
;1534: stowed[Y] = opbyte[X];
  LDA OPBYTE,X
  STA STOWED,Y
;1535: Y++;
  INY
;1536: X--;
  DEX
;1537: } while (X:+);
C_0152
  TXA
  BPL T_0152
X_0152
;1538: return Y;
  TYA
  RTS
;1539: }
;1542: void fetch() {
FETCH
;1543: Y = A;
  TAY
;1544: X = 8;
  LDA #$08
  TAX
;1545: do {
T_0153
;1546: opbyte[X] = stowed[Y];
  LDA STOWED,Y
  STA OPBYTE,X
;1547: Y++;
  INY
;1548: X--;
  DEX
;1549: } while (X:+);
C_0153
  TXA
  BPL T_0153
X_0153
;1550: }
  RTS
;1553: void stow() {
STOW
;1554: shelf = stowat(shelf);
  LDA SHELF
  JSR STOWAT
  STA SHELF
;1555: }
  RTS
;1558: void unstow() {
UNSTOW
;1559: shelf = shelf - 9;
  LDA SHELF
  SEC
  SBC #$09
  STA SHELF
;1560: goto fetch;
  JMP FETCH
;1561: }
;1564: char iswide() {
ISWIDE
;1565: if (opkind - #INTEGR < 3) return 1;
  LDA OPKIND
  SEC
  SBC #$03
  CMP #$03
  BCS F_0154
  LDA #$01
  RTS
F_0154
;1566: return 0;
  LDA #$00
  RTS
;1567: }
;1570: void pick(i) {
PICK
  STA I
;1571: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0155
;1572: if (i = '>') opval++;
  LDA I
  CMP #$3E
  BNE F_0156
  INC OPVAL
F_0156
;1573: } else if (ophi) opform = i;
  JMP X_0155
F_0155
  LDA OPHI
  BEQ F_0157
  LDA I
  STA OPFORM
  JMP X_0155
F_0157
;1574: else if (i = '>') opval = oplo;
  LDA I
  CMP #$3E
  BNE F_0158
  LDA OPLO
  STA OPVAL
F_0158
X_0155
;1575: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1576: }
  RTS
;1579: void putref(datum) {
PUTREF
  STA DATUM
;1580: if (!Y) {
  TYA
  BNE F_0159
;1581: puthex(datum, 0);
  LDA DATUM
  LDY #$00
  JSR PUTHEX
;1582: return;
  RTS
;1583: }
F_0159
;1584: putnam();
  JSR PUTNAM
;1585: if (!datum) return;
  LDA DATUM
  BNE F_015A
  RTS
F_015A
;1586: out('+');
  LDA #$2B
  JSR OUT
;1587: outdec(0, 0, datum);
  LDA #$00
  LDY #$00
  LDX DATUM
  JSR OUTDEC
;1588: }
  RTS
;1591: void putopd() {
PUTOPD
;1592: if (opform and A <> '(') out(opform);
  LDA OPFORM
  BEQ F_015B
  CMP #$28
  BEQ F_015B
  LDA OPFORM
  JSR OUT
F_015B
;1593: if (opform = '(' or opform and opval) {
  LDA OPFORM
  CMP #$28
  BEQ T_015C
  LDA OPFORM
  BEQ F_015C
  LDA OPVAL
  BEQ F_015C
T_015C
;1594: out('(');
  LDA #$28
  JSR OUT
;1595: putref(opval, ophi, oplo);
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
;1596: out(')');
  LDA #$29
  JSR OUT
;1597: } else putref(opval, ophi, oplo);
  JMP X_015C
F_015C
  LDA OPVAL
  LDY OPHI
  LDX OPLO
  JSR PUTREF
X_015C
;1598: }
  RTS
;1601: void puthlf(i) {
PUTHLF
  STA I
;1602: stow();
  JSR STOW
;1603: pick(i);
  LDA I
  JSR PICK
;1604: putopd();
  JSR PUTOPD
;1605: goto unstow;
  JMP UNSTOW
;1606: }
;1609: char idxreg() {
IDXREG
;1610: if (opform = '(') return #KY;
  LDA OPFORM
  CMP #$28
  BNE F_015D
  LDA #$03
  RTS
F_015D
;1611: return #KX;
  LDA #$02
  RTS
;1612: }
;1615: void toidx() {
TOIDX
;1616: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_015E
  JSR SAVE
F_015E
;1617: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1618: copyto(opidx);
  LDA OPIDX
  JSR COPYTO
;1619: }
  RTS
;1622: void index() {
INDEX
;1623: if (opidx = #KA) goto toidx;
  LDA OPIDX
  CMP #$01
  BNE F_015F
  JMP TOIDX
F_015F
;1624: if (opidx <> #TNAME) return;
  LDA OPIDX
  CMP #$61
  BEQ F_0160
  RTS
F_0160
;1625: if (idxreg() = held) save();
  JSR IDXREG
  CMP HELD
  BNE F_0161
  JSR SAVE
F_0161
;1626: opidx = idxreg();
  JSR IDXREG
  STA OPIDX
;1627: putop(opidx - #KX + #OLDX);
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR PUTOP
;1628: if (!idxhi) out('#');
  LDA IDXHI
  BNE F_0162
  LDA #$23
  JSR OUT
F_0162
;1629: putref(idxval, idxhi, idxlo);
  LDA IDXVAL
  LDY IDXHI
  LDX IDXLO
  JSR PUTREF
;1630: goto outeol;
  JMP OUTEOL
;1631: }
;1634: void apply() {
APPLY
;1635: push A;
  PHA
;1636: index();
  JSR INDEX
;1637: pop mnem;
  PLA
  STA MNEM
;1638: putop(mnem);
  LDA MNEM
  JSR PUTOP
;1639: if (!ophi or opform = '<' or A = '>') out('#');
  LDA OPHI
  BEQ T_0163
  LDA OPFORM
  CMP #$3C
  BEQ T_0163
  CMP #$3E
  BNE F_0163
T_0163
  LDA #$23
  JSR OUT
F_0163
;1640: putopd();
  JSR PUTOPD
;1641: putwrt();
  JSR PUTWRT
;1642: if (opidx) {
  LDA OPIDX
  BEQ F_0164
;1643: out(',');
  LDA #$2C
  JSR OUT
;1644: out(opidx - #KX + 'X');
  LDA OPIDX
  SEC
  SBC #$02
  CLC
  ADC #$58
  JSR OUT
;1645: }
F_0164
;1646: goto outeol;
  JMP OUTEOL
;1647: }
;1650: void storea() {
STOREA
;1651: apply(#OSTA);
  LDA #$12
  JSR APPLY
;1652: }
  RTS
;1655: void lohalf() {
LOHALF
;1656: half(A, '<');
  LDY #$3C
  JSR HALF
;1657: }
  RTS
;1660: void hihalf() {
HIHALF
;1661: half(A, '>');
  LDY #$3E
  JSR HALF
;1662: }
  RTS
;1665: void half(mnem, i) {
HALF
  STA MNEM
  STY I
;1666: stow();
  JSR STOW
;1667: pick(i);
  LDA I
  JSR PICK
;1668: apply(mnem);
  LDA MNEM
  JSR APPLY
;1669: goto unstow;
  JMP UNSTOW
;1670: }
;1673: char byy() {
BYY
;1674: if (opidx = #KY or opform = '(') return 1;
  LDA OPIDX
  CMP #$03
  BEQ T_0165
  LDA OPFORM
  CMP #$28
  BNE F_0165
T_0165
  LDA #$01
  RTS
F_0165
;1675: return 0;
  LDA #$00
  RTS
;1676: }
;1679: void unnamd() {
UNNAMD
;1680: loose(A);
  JSR LOOSE
;1681: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;1682: nflags = #STORED | #USED;
  LDA #$02
  ORA #$20
  STA NFLAGS
;1683: trace(#ATTOKN);
  LDA #$01
  JSR TRACE
;1684: }
  RTS
;1694: zeropage char saved;       // whether the held register has been saved
SAVED  EQU $C7 ;  DS 1
;1695: zeropage char kept;        // how many saved bytes the statement has
KEPT  EQU $C8 ;  DS 1
;1696: zeropage char keptat;      // the one of them in hand
KEPTAT  EQU $C9 ;  DS 1
;1697: zeropage char pushed;      // how many more bytes the function's text has pushed than popped
PUSHED  EQU $CA ;  DS 1
;1698: char leaks;                // whether it cannot be SEALED
;1699: char burlo, burhi;         // the last code for which a saved byte went on the stack, if any
;1700: zeropage char dug;         // whether code that digs has come since the first
DUG  EQU $CB ;  DS 1
;1703: void stash() {
STASH
;1704: push A;
  PHA
;1705: unnamd('R');
  LDA #$52
  JSR UNNAMD
;1706: settle(#SIMPLE);
  LDA #$01
  JSR SETTLE
;1707: pop i;
  PLA
  STA I
;1708: onsym(i - #KA + #OSTA);
  LDA I
  SEC
  SBC #$01
  CLC
  ADC #$12
  JSR ONSYM
;1709: }
  RTS
;1712: void byname() {
BYNAME
;1713: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1714: idxlo = symlo;
  LDA SYMLO
  STA IDXLO
;1715: idxhi = symhi;
  LDA SYMHI
  STA IDXHI
;1716: idxval = 0;
  LDA #$00
  STA IDXVAL
;1717: }
  RTS
;1720: void hold() {
HOLD
;1721: held = (opidx = #TNAME) ? 0 : opidx;
  LDA OPIDX
  CMP #$61
  BNE F_0166
  LDA #$00
  JMP X_0166
F_0166
  LDA OPIDX
X_0166
  STA HELD
;1722: if (held = #KA) save();
  LDA HELD
  CMP #$01
  BNE F_0167
  JSR SAVE
F_0167
;1723: }
  RTS
;1726: void save() {
SAVE
;1727: if (!held) return;
  LDA HELD
  BNE F_0168
  RTS
F_0168
;1728: stash(held);
  LDA HELD
  JSR STASH
;1729: kptlo[kept] = symlo;
  LDA SYMLO
  LDX KEPT
  STA KPTLO,X
;1730: kpthi[X] = symhi;
  LDA SYMHI
  STA KPTHI,X
;1731: kept++;
  INC KEPT
;1732: saved++;
  INC SAVED
;1733: held = 0;
  LDA #$00
  STA HELD
;1734: }
  RTS
;1737: void tokept() {
TOKEPT
;1738: X = A - 1;
  SEC
  SBC #$01
  TAX
;1739: symlo = kptlo[X];
  LDA KPTLO,X
  STA SYMLO
;1740: symhi = kpthi[X];
  LDA KPTHI,X
  STA SYMHI
;1741: }
  RTS
;1744: void unhold() {
UNHOLD
;1745: held = 0;
  LDA #$00
  STA HELD
;1746: if (!saved) return;
  LDA SAVED
  BNE F_0169
  RTS
F_0169
;1747: saved--;
  DEC SAVED
;1748: tokept(kept);
  LDA KEPT
  JSR TOKEPT
;1749: goto byname;
  JMP BYNAME
;1750: }
;1753: void store() {
STORE
;1754: push opidx;
  LDA OPIDX
  PHA
;1755: unhold();
  JSR UNHOLD
;1756: kept = 0;
  LDA #$00
  STA KEPT
;1757: storea();
  JSR STOREA
;1758: pop i;
  PLA
  STA I
;1759: if (i = #KX) unset(#LOSTX);
  LDA I
  CMP #$02
  BNE F_016A
  LDA #$20
  JSR UNSET
F_016A
;1760: }
  RTS
;1763: void guard() {
GUARD
;1764: keptat = 0;
  LDA #$00
  STA KEPTAT
;1765: if (kept and stacks()) {
  LDA KEPT
  BEQ F_016B
  JSR STACKS
  ORA #$00
  BEQ F_016B
;1766: do {
T_016C
;1767: keptat++;
  INC KEPTAT
;1768: shunt(#OPHA);
  LDA #$25
  JSR SHUNT
;1769: } while (keptat < kept);
C_016C
  LDA KEPTAT
  CMP KEPT
  BCC T_016C
X_016C
;1770: }
F_016B
;1771: recall();
  JSR RECALL
;1772: onsym(#OJSR);
  LDA #$27
  JSR ONSYM
;1773: while (keptat) {
C_016D
  LDA KEPTAT
  BNE T_016D
  JMP X_016D
T_016D
;1774: shunt(#OPLA);
  LDA #$21
  JSR SHUNT
;1775: keptat--;
  DEC KEPTAT
;1776: }
  JMP C_016D
X_016D
;1777: goto recall;
  JMP RECALL
;1778: }
;1781: void enters() {
ENTERS
;1782: needfn();
  JSR NEEDFN
;1783: if (flags() & #INSRC and !A & #SEALED) leaks = 1;
  JSR FLAGS
  AND #$A1
  BEQ F_016E
  AND #$01
  BNE F_016E
  LDA #$01
  STA LEAKS
F_016E
;1784: }
  RTS
;1788: char stacks() {
STACKS
;1789: i = flags();
  JSR FLAGS
  STA I
;1790: if (i & #SEALED) return 0;
  LDA I
  AND #$01
  BEQ F_016F
  LDA #$00
  RTS
F_016F
;1791: if (i & #USED) {
  LDA I
  AND #$20
  BEQ F_0170
;1792: if (!i & #DIGS and !pushed or valof():-) goto bury;
  LDA I
  AND #$10
  BNE F_0171
  LDA PUSHED
  BEQ T_0171
  JSR VALOF
  ORA #$00
  BPL F_0171
T_0171
  JMP BURY
F_0171
;1793: unkept();
  JSR UNKEPT
;1794: } else if (i & #TRACED and !pushed) {
  JMP X_0170
F_0170
  LDA I
  AND #$80
  BEQ F_0172
  LDA PUSHED
  BNE F_0172
;1795: flag(#DIGS);
  LDA #$10
  JSR FLAG
;1796: goto bury;
  JMP BURY
;1797: } else flag(#RELIED);
F_0172
  LDA #$08
  JSR FLAG
X_0170
;1798: return 0;
  LDA #$00
  RTS
;1799: }
;1802: char bury() {
BURY
;1803: burlo = symlo;
  LDA SYMLO
  STA BURLO
;1804: burhi = symhi;
  LDA SYMHI
  STA BURHI
;1805: if (dug) unkept();
  LDA DUG
  BEQ F_0173
  JSR UNKEPT
F_0173
;1806: return 1;
  LDA #$01
  RTS
;1807: }
;1810: void dig() {
DIG
;1811: if (infunc()) flag(#DIGS);
  JSR INFUNC
  ORA #$00
  BEQ F_0174
  LDA #$10
  JSR FLAG
F_0174
;1812: if (dug or !burhi) return;
  LDA DUG
  BNE T_0175
  LDA BURHI
  BNE F_0175
T_0175
  RTS
F_0175
;1813: dug++;
  INC DUG
;1814: symlo = burlo;
  LDA BURLO
  STA SYMLO
;1815: symhi = burhi;
  LDA BURHI
  STA SYMHI
;1816: goto unkept;
  JMP UNKEPT
;1817: }
;1820: void unkept() {
UNKEPT
;1821: warnsy(); inline "a recursion through ~ would lose a target's subscript";
  JSR WARNSY
  DC "a recursion through ~ would lose"
  DC " a target's subscript",$00
;1822: }
  RTS
;1825: void shunt() {
SHUNT
;1826: push A;
  PHA
;1827: tokept(keptat);
  LDA KEPTAT
  JSR TOKEPT
;1828: sign(1);
  LDA #$01
  JSR SIGN
;1829: kind = #INTEGR;
  LDA #$03
  STA KIND
;1830: setvar();
  JSR SETVAR
;1831: hihalf(#OSTA);
  LDA #$12
  JSR HIHALF
;1832: outln("  LDA #L_DIGS");
  LDY #>S_0176
  LDX #<S_0176
  JSR OUTLN
;1833: loose('E');
  LDA #$45
  JSR LOOSE
;1834: onlab(#OBNE);
  LDA #$01
  JSR ONLAB
;1835: pop i;
  PLA
  STA I
;1836: if (i = #OPHA) {
  LDA I
  CMP #$25
  BNE F_0177
;1837: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;1838: pusha();
  JSR PUSHA
;1839: } else {
  JMP X_0177
F_0177
;1840: pulla();
  JSR PULLA
;1841: storea();
  JSR STOREA
;1842: }
X_0177
;1843: putlab();
  JSR PUTLAB
;1844: hihalf(#OLDA);
  LDA #$1B
  JSR HIHALF
;1845: }
  RTS
;1848: void eqdigs() {
EQDIGS
;1849: if (!burhi) return;
  LDA BURHI
  BNE F_0178
  RTS
F_0178
;1850: outs("L_DIGS");
  LDY #>S_0179
  LDX #<S_0179
  JSR OUTS
;1851: equals();
  JSR EQUALS
;1852: hexlin(dug, 0);
  LDA DUG
  LDY #$00
  JSR HEXLIN
;1853: }
  RTS
;1857: zeropage char live;     // whether A holds a value that such code must keep
LIVE  EQU $CC ;  DS 1
;1858: zeropage char waitng;   // whether a first argument has yet to be loaded there
WAITNG  EQU $CD ;  DS 1
;1859: char nested;            // how many subscripts are open
;1862: char litral() {
LITRAL
;1863: if (accept('#')) {
  LDA #$23
  JSR ACCEPT
  ORA #$00
  BEQ F_017A
;1864: getnam();
  JSR GETNAM
;1865: if (known() <> #KONST) { failn(); inline "~ is not a constant"; }
  JSR KNOWN
  CMP #$06
  BEQ F_017B
  JSR FAILN
  DC "~ is not a constant",$00
F_017B
;1866: return valof();
  JSR VALOF
  RTS
;1867: }
F_017A
;1868: if (token = '@') goto sizeof;
  LDA TOKEN
  CMP #$40
  BNE F_017C
  JMP SIZEOF
F_017C
;1869: if (token = '?') goto idxof;
  LDA TOKEN
  CMP #$3F
  BNE F_017D
  JMP IDXOF
F_017D
;1870: if (token <> #TNUMBR) { miss(); inline "a literal or a constant"; }
  LDA TOKEN
  CMP #$30
  BEQ F_017E
  JSR MISS
  DC "a literal or a constant",$00
F_017E
;1871: nowide();
  JSR NOWIDE
;1872: push numlo;
  LDA NUMLO
  PHA
;1873: advanc();
  JSR ADVANC
;1874: pop .;
  PLA
;1875: }
  RTS
;1878: char atwide() {
ATWIDE
;1879: if (token = '&' or A = #TSTRNG) return 1;
  LDA TOKEN
  CMP #$26
  BEQ T_017F
  CMP #$22
  BNE F_017F
T_017F
  LDA #$01
  RTS
F_017F
;1880: if (token = #TNUMBR) return numhi;
  LDA TOKEN
  CMP #$30
  BNE F_0180
  LDA NUMHI
  RTS
F_0180
;1881: return 0;
  LDA #$00
  RTS
;1882: }
;1885: void nowide() {
NOWIDE
;1886: if (atwide()) { fail(); inline "this value has two bytes, where one is wanted"; }
  JSR ATWIDE
  ORA #$00
  BEQ F_0181
  JSR FAIL
  DC "this value has two bytes, where "
  DC "one is wanted",$00
F_0181
;1887: }
  RTS
;1890: void narrow() {
NARROW
;1891: select (opkind) {
  LDA OPKIND
;1892: case #INTEGR: failn(); inline "~ is an int, where a byte is wanted";
  CMP #$03
  BEQ T_0183
  JMP F_0183
T_0183
  JSR FAILN
  DC "~ is an int, where a byte is wan"
  DC "ted",$00
  JMP X_0182
F_0183
;1893: case #ARRAY: failn(); inline "~ is an array, not a simple variable";
  CMP #$04
  BEQ T_0184
  JMP F_0184
T_0184
  JSR FAILN
  DC "~ is an array, not a simple vari"
  DC "able",$00
  JMP X_0182
F_0184
;1894: case #RECORD: failn(); inline "~ is a struct, not a simple variable";
  CMP #$05
  BEQ T_0185
  JMP F_0185
T_0185
  JSR FAILN
  DC "~ is a struct, not a simple vari"
  DC "able",$00
  JMP X_0182
F_0185
;1895: default:
;1896: }
X_0182
;1897: }
  RTS
;1900: void factor() {
FACTOR
;1901: if (atwide()) goto wide;
  JSR ATWIDE
  ORA #$00
  BEQ F_0186
  JMP WIDE
F_0186
;1902: select (token) {
  LDA TOKEN
;1903: case #TNAME:
  CMP #$61
  BEQ T_0188
  JMP F_0188
T_0188
;1904: getnam();
  JSR GETNAM
;1905: if (token <> '(') goto varble;
  LDA TOKEN
  CMP #$28
  BEQ F_0189
  JMP VARBLE
F_0189
;1906: opkind = #CODE;
  LDA #$07
  STA OPKIND
  JMP X_0187
F_0188
;1907: case #TNUMBR, '#', '@', '?': setlit(litral());
  CMP #$30
  BEQ T_018A
  CMP #$23
  BEQ T_018A
  CMP #$40
  BEQ T_018A
  CMP #$3F
  BEQ T_018A
  JMP F_018A
T_018A
  JSR LITRAL
  JSR SETLIT
  JMP X_0187
F_018A
;1908: case #KA, #KX, #KY:
  CMP #$01
  BEQ T_018B
  CMP #$02
  BEQ T_018B
  CMP #$03
  BEQ T_018B
  JMP F_018B
T_018B
;1909: isread(token);
  LDA TOKEN
  JSR ISREAD
;1910: setreg(token);
  LDA TOKEN
  JSR SETREG
;1911: advanc();
  JSR ADVANC
  JMP X_0187
F_018B
;1912: case '<', '>': goto byteof;
  CMP #$3C
  BEQ T_018C
  CMP #$3E
  BEQ T_018C
  JMP F_018C
T_018C
  JMP BYTEOF
F_018C
;1913: case '*': goto deref;
  CMP #$2A
  BEQ T_018D
  JMP F_018D
T_018D
  JMP DEREF
F_018D
;1914: default: miss(); inline "a variable, a literal or a constant";
  JSR MISS
  DC "a variable, a literal or a const"
  DC "ant",$00
;1915: }
X_0187
;1916: }
  RTS
;1919: void term() {
TERM
;1920: nowide();
  JSR NOWIDE
;1921: live = 1;
  LDA #$01
  STA LIVE
;1922: factor();
  JSR FACTOR
;1923: goto asterm;
  JMP ASTERM
;1924: }
;1928: void asterm() {
ASTERM
;1929: if (opkind = #CODE) { failn(); inline "a call can only be the first term of an expression"; }
  LDA OPKIND
  CMP #$07
  BNE F_018E
  JSR FAILN
  DC "a call can only be the first ter"
  DC "m of an expression",$00
F_018E
;1930: if (opkind <> #REGSTR) goto narrow;
  LDA OPKIND
  CMP #$08
  BEQ F_018F
  JMP NARROW
F_018F
;1931: stash(opval);
  LDA OPVAL
  JSR STASH
;1932: setvar();
  JSR SETVAR
;1933: }
  RTS
;1936: void varble() {
VARBLE
;1937: path();
  JSR PATH
;1938: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_0190
  RTS
F_0190
;1939: if (opkind = #SIMPLE or A = #INTEGR) { failn(); inline "~ is not an array"; }
  LDA OPKIND
  CMP #$01
  BEQ T_0191
  CMP #$03
  BNE F_0191
T_0191
  JSR FAILN
  DC "~ is not an array",$00
F_0191
;1940: goto subscr;
  JMP SUBSCR
;1941: }
;1944: void deref() {
DEREF
;1945: nxtnam();
  JSR NXTNAM
;1946: needvr();
  JSR NEEDVR
;1947: if (kind <> #INTEGR or flags() & #STORED) {
  LDA KIND
  CMP #$03
  BNE T_0192
  JSR FLAGS
  AND #$02
  BEQ F_0192
T_0192
;1948: failn(); inline "~ is not a zeropage int, and cannot be a pointer";
  JSR FAILN
  DC "~ is not a zeropage int, and can"
  DC "not be a pointer",$00
;1949: }
F_0192
;1950: if (flags() & #WRAPS) { failn(); inline "the high byte of ~ is not in page zero"; }
  JSR FLAGS
  AND #$10
  BEQ F_0193
  JSR FAILN
  DC "the high byte of ~ is not in pag"
  DC "e zero",$00
F_0193
;1951: setvar();
  JSR SETVAR
;1952: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1953: opform = '(';
  LDA #$28
  STA OPFORM
;1954: opidx = #TNAME;
  LDA #$61
  STA OPIDX
;1955: idxhi = 0;
  LDA #$00
  STA IDXHI
;1956: idxval = A;
  STA IDXVAL
;1957: if (token = '[') subscr();
  LDA TOKEN
  CMP #$5B
  BNE F_0194
  JSR SUBSCR
F_0194
;1958: if (opidx = #KX) { failn(); inline "X cannot be the subscript of a pointer"; }
  LDA OPIDX
  CMP #$02
  BNE F_0195
  JSR FAILN
  DC "X cannot be the subscript of a p"
  DC "ointer",$00
F_0195
;1959: }
  RTS
;1962: void subscr() {
SUBSCR
;1963: if (nested = 4) { fail(); inline "subscripts nest at most 4 deep"; }
  LDA NESTED
  CMP #$04
  BNE F_0196
  JSR FAIL
  DC "subscripts nest at most 4 deep",$00
F_0196
;1964: nested++;
  INC NESTED
;1965: push bound();
  JSR BOUND
  PHA
;1966: opkind = #SIMPLE;
  LDA #$01
  STA OPKIND
;1967: stow();
  JSR STOW
;1968: advanc();
  JSR ADVANC
;1969: push live;
  LDA LIVE
  PHA
;1970: first();
  JSR FIRST
;1971: pop live;
  PLA
  STA LIVE
;1972: if (token <> ']' or opkind = #CODE or opidx | opform) reckon(); else lone();
  LDA TOKEN
  CMP #$5D
  BNE T_0197
  LDA OPKIND
  CMP #$07
  BEQ T_0197
  LDA OPIDX
  ORA OPFORM
  BEQ F_0197
T_0197
  JSR RECKON
  JMP X_0197
F_0197
  JSR LONE
X_0197
;1973: nested--;
  DEC NESTED
;1974: pop i;
  PLA
  STA I
;1975: within();
  JSR WITHIN
;1976: expect(']');
  LDA #$5D
  JSR EXPECT
;1977: }
  RTS
;1980: char bound() {
BOUND
;1981: if (kind < #ARRAY or unsizd()) return $FF;
  LDA KIND
  CMP #$04
  BCC T_0198
  JSR UNSIZD
  ORA #$00
  BEQ F_0198
T_0198
  LDA #$FF
  RTS
F_0198
;1982: return valof();
  JSR VALOF
  RTS
;1983: }
;1986: void within() {
WITHIN
;1987: if (!opidx) {
  LDA OPIDX
  BNE F_0199
;1988: if (i < idxval) { warn(#ATTOKN); inline "this subscript is past the end"; }
  LDA I
  CMP IDXVAL
  BCS F_019A
  LDA #$01
  JSR WARN
  DC "this subscript is past the end",$00
F_019A
;1989: return;
  RTS
;1990: }
F_0199
;1991: symlo = oplo;
  LDA OPLO
  STA SYMLO
;1992: symhi = ophi;
  LDA OPHI
  STA SYMHI
;1993: if (flags() & #STORED or !flags() & #WRAPS) return;
  JSR FLAGS
  AND #$02
  BNE T_019B
  JSR FLAGS
  AND #$10
  BNE F_019B
T_019B
  RTS
F_019B
;1994: unflag(#WRAPS);
  LDA #$10
  JSR UNFLAG
;1995: warnsy(); inline "a subscript of ~ may wrap round at $FF or $FFFF";
  JSR WARNSY
  DC "a subscript of ~ may wrap round "
  DC "at $FF or $FFFF",$00
;1996: }
  RTS
;1999: void lone() {
LONE
;2000: push opkind, opval, oplo, ophi;
  LDA OPKIND
  PHA
  LDA OPVAL
  PHA
  LDA OPLO
  PHA
  LDA OPHI
  PHA
;2001: unstow();
  JSR UNSTOW
;2002: pop idxhi, idxlo, idxval, i;
  PLA
  STA IDXHI
  PLA
  STA IDXLO
  PLA
  STA IDXVAL
  PLA
  STA I
;2003: if (i = #REGSTR) opidx = idxval;
  LDA I
  CMP #$08
  BNE F_019C
  LDA IDXVAL
  STA OPIDX
  JMP X_019C
F_019C
;2004: else if (idxhi | opform) opidx = #TNAME;
  LDA IDXHI
  ORA OPFORM
  BEQ F_019D
  LDA #$61
  STA OPIDX
  JMP X_019C
F_019D
;2005: else {
;2006: opval = opval + idxval;
  LDA OPVAL
  CLC
  ADC IDXVAL
  STA OPVAL
;2007: if (A < idxval) { failat(#AFTER); inline "this element lies outside its struct"; }
  CMP IDXVAL
  BCS F_019E
  LDA #$02
  JSR FAILAT
  DC "this element lies outside its st"
  DC "ruct",$00
F_019E
;2008: }
X_019C
;2009: }
  RTS
;2012: void reckon() {
RECKON
;2013: if (waitng and opkind = #REGSTR) asterm();
  LDA WAITNG
  BEQ F_019F
  LDA OPKIND
  CMP #$08
  BNE F_019F
  JSR ASTERM
F_019F
;2014: loada();
  JSR LOADA
;2015: if (live) pusha();
  LDA LIVE
  BEQ F_01A0
  JSR PUSHA
F_01A0
;2016: push live;
  LDA LIVE
  PHA
;2017: load();
  JSR LOAD
;2018: rest();
  JSR REST
;2019: unstow();
  JSR UNSTOW
;2020: toidx();
  JSR TOIDX
;2021: pop live;
  PLA
  STA LIVE
;2022: if (live) resta();
  LDA LIVE
  BEQ F_01A1
  JSR RESTA
F_01A1
;2023: }
  RTS
;2026: void target() {
TARGET
;2027: needrw();
  JSR NEEDRW
;2028: live = 1;
  LDA #$01
  STA LIVE
;2029: goto varble;
  JMP VARBLE
;2030: }
;2033: void dest() {
DEST
;2034: live = 1;
  LDA #$01
  STA LIVE
;2035: if (token = '*') goto deref;
  LDA TOKEN
  CMP #$2A
  BNE F_01A2
  JMP DEREF
F_01A2
;2036: getnam();
  JSR GETNAM
;2037: goto target;
  JMP TARGET
;2038: }
;2041: void byteof() {
BYTEOF
;2042: push token;
  LDA TOKEN
  PHA
;2043: advanc();
  JSR ADVANC
;2044: wide();
  JSR WIDE
;2045: pop i;
  PLA
  STA I
;2046: pick(i);
  LDA I
  JSR PICK
;2047: }
  RTS
;2050: void wide() {
WIDE
;2051: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_01A3
;2052: getnam();
  JSR GETNAM
;2053: goto widevr;
  JMP WIDEVR
;2054: }
F_01A3
;2055: if (token = '&' or A = #TSTRNG) addrss(); else double();
  LDA TOKEN
  CMP #$26
  BEQ T_01A4
  CMP #$22
  BNE F_01A4
T_01A4
  JSR ADDRSS
  JMP X_01A4
F_01A4
  JSR DOUBLE
X_01A4
;2056: opkind = #ARRAY;
  LDA #$04
  STA OPKIND
;2057: }
  RTS
;2060: void widevr() {
WIDEVR
;2061: path();
  JSR PATH
;2062: if (!iswide()) { failn(); inline "~ is a byte, where two are wanted"; }
  JSR ISWIDE
  ORA #$00
  BNE F_01A5
  JSR FAILN
  DC "~ is a byte, where two are wante"
  DC "d",$00
F_01A5
;2063: }
  RTS
;2066: void addrss() {
ADDRSS
;2067: if (!accept('&')) {
  LDA #$26
  JSR ACCEPT
  ORA #$00
  BNE F_01A6
;2068: unnamd('S');
  LDA #$53
  JSR UNNAMD
;2069: addtxt();
  JSR ADDTXT
;2070: settle(#ARRAY);
  LDA #$04
  JSR SETTLE
;2071: setvar();
  JSR SETVAR
;2072: goto advanc;
  JMP ADVANC
;2073: }
F_01A6
;2074: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_01A7
  JMP GETADR
F_01A7
;2075: getnam();
  JSR GETNAM
;2076: if (known() = #KONST) notvar();
  JSR KNOWN
  CMP #$06
  BNE F_01A8
  JSR NOTVAR
F_01A8
;2077: if (kind = #CODE) setvar(); else path();
  LDA KIND
  CMP #$07
  BNE F_01A9
  JSR SETVAR
  JMP X_01A9
F_01A9
  JSR PATH
X_01A9
;2078: }
  RTS
;2081: void double() {
DOUBLE
;2082: if (token = #TNUMBR) goto getadr;
  LDA TOKEN
  CMP #$30
  BNE F_01AA
  JMP GETADR
F_01AA
;2083: setlit(litral());
  JSR LITRAL
  JSR SETLIT
;2084: }
  RTS
;2087: void getadr() {
GETADR
;2088: if (token <> #TNUMBR) { miss(); inline "an address"; }
  LDA TOKEN
  CMP #$30
  BEQ F_01AB
  JSR MISS
  DC "an address",$00
F_01AB
;2089: setlit(numlo);
  LDA NUMLO
  JSR SETLIT
;2090: oplo = numhi;
  LDA NUMHI
  STA OPLO
;2091: goto advanc;
  JMP ADVANC
;2092: }
;2096: zeropage char nkind;    // the kind of the variable or member in hand
NKIND  EQU $CE ;  DS 1
;2097: zeropage char type;     // the kind of the variables being declared
TYPE  EQU $CF ;  DS 1
;2098: char tysize;            // their size less one
;2099: char tylo, tyhi;        // and, if they are structs, the chain of their members
;2100: char taglo, taghi;      // the chain of struct types
;2101: char mbrlo, mbrhi;      // its members so far
;2102: zeropage char mbrend;   // the offset of their last byte
MBREND  EQU $D0 ;  DS 1
;2105: void gettyp() {
GETTYP
;2106: tysize = 0;
  LDA #$00
  STA TYSIZE
;2107: if (accept(#KCHAR)) type = #SIMPLE;
  LDA #$18
  JSR ACCEPT
  ORA #$00
  BEQ F_01AC
  LDA #$01
  STA TYPE
  JMP X_01AC
F_01AC
;2108: else if (accept(#KINT)) {
  LDA #$1A
  JSR ACCEPT
  ORA #$00
  BEQ F_01AD
;2109: type = #INTEGR;
  LDA #$03
  STA TYPE
;2110: tysize++;
  INC TYSIZE
;2111: } else if (accept(#KSTRCT)) {
  JMP X_01AC
F_01AD
  LDA #$1B
  JSR ACCEPT
  ORA #$00
  BEQ F_01AE
;2112: type = #RECORD;
  LDA #$05
  STA TYPE
;2113: getnam();
  JSR GETNAM
;2114: search(0, taghi, taglo);
  LDA #$00
  LDY TAGHI
  LDX TAGLO
  JSR SEARCH
;2115: } else notype();
  JMP X_01AC
F_01AE
  JSR NOTYPE
X_01AC
;2116: }
  RTS
;2119: void notype() {
NOTYPE
;2120: miss(); inline "a type";
  JSR MISS
  DC "a type",$00
;2121: }
  RTS
;2124: void oftag() {
OFTAG
;2125: if (type <> #RECORD) return;
  LDA TYPE
  CMP #$05
  BEQ F_01AF
  RTS
F_01AF
;2126: if (!symhi) { failn(); inline "there is no struct ~"; }
  LDA SYMHI
  BNE F_01B0
  JSR FAILN
  DC "there is no struct ~",$00
F_01B0
;2127: tysize = valof();
  JSR VALOF
  STA TYSIZE
;2128: tylo = peek(#EMORE);
  LDA #$0B
  JSR PEEK
  STA TYLO
;2129: tyhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA TYHI
;2130: }
  RTS
;2135: void shape(nkind) {
SHAPE
  STA NKIND
;2136: nvalue = tysize;
  LDA TYSIZE
  STA NVALUE
;2137: if (token <> '[') return;
  LDA TOKEN
  CMP #$5B
  BEQ F_01B1
  RTS
F_01B1
;2138: if (type <> #SIMPLE) { fail(); inline "only char can make an array"; }
  LDA TYPE
  CMP #$01
  BEQ F_01B2
  JSR FAIL
  DC "only char can make an array",$00
F_01B2
;2139: advanc();
  JSR ADVANC
;2140: if (nkind = #EITHER and token = ']') nflags = nflags | #TEXTS; else nvalue = litral();
  LDA NKIND
  CMP #$02
  BNE F_01B3
  LDA TOKEN
  CMP #$5D
  BNE F_01B3
  LDA NFLAGS
  ORA #$08
  STA NFLAGS
  JMP X_01B3
F_01B3
  JSR LITRAL
  STA NVALUE
X_01B3
;2141: expect(']');
  LDA #$5D
  JSR EXPECT
;2142: nkind = #ARRAY;
  LDA #$04
  STA NKIND
;2143: }
  RTS
;2146: void retype(i) {
RETYPE
  STA I
;2147: nflags = nflags | #TYPED;
  LDA NFLAGS
  ORA #$40
  STA NFLAGS
;2148: grow(tylo);
  LDA TYLO
  JSR GROW
;2149: grow(tyhi);
  LDA TYHI
  JSR GROW
;2150: grow(i);
  LDA I
  JSR GROW
;2151: }
  RTS
;2155: void defstc() {
DEFSTC
;2156: unique();
  JSR UNIQUE
;2157: X = 5;
  LDA #$05
  TAX
;2158: do {
T_01B4
;2159: tagnam[X] = name[X];
  LDA NAME,X
  STA TAGNAM,X
;2160: X--;
  DEX
;2161: } while (X:+);
C_01B4
  TXA
  BPL T_01B4
X_01B4
;2162: mbrhi = 0;
  LDA #$00
  STA MBRHI
;2163: advanc();
  JSR ADVANC
;2164: do {
T_01B5
;2165: gettyp();
  JSR GETTYP
;2166: oftag();
  JSR OFTAG
;2167: do defmbr(); while (comma());
T_01B6
  JSR DEFMBR
C_01B6
  JSR COMMA
  ORA #$00
  BNE T_01B6
X_01B6
;2168: semi();
  JSR SEMI
;2169: } while (!accept('}'));
C_01B5
  LDA #$7D
  JSR ACCEPT
  ORA #$00
  BEQ T_01B5
X_01B5
;2170: linklo = taglo;
  LDA TAGLO
  STA LINKLO
;2171: linkhi = taghi;
  LDA TAGHI
  STA LINKHI
;2172: entry(&tagnam);
  LDY #>TAGNAM
  LDX #<TAGNAM
  JSR ENTRY
;2173: tylo = mbrlo;
  LDA MBRLO
  STA TYLO
;2174: tyhi = mbrhi;
  LDA MBRHI
  STA TYHI
;2175: retype(0);
  LDA #$00
  JSR RETYPE
;2176: nvalue = mbrend;
  LDA MBREND
  STA NVALUE
;2177: settle(#RECORD);
  LDA #$05
  JSR SETTLE
;2178: taglo = newlo;
  LDA NEWLO
  STA TAGLO
;2179: taghi = newhi;
  LDA NEWHI
  STA TAGHI
;2180: goto semi;
  JMP SEMI
;2181: }
;2184: void defmbr() {
DEFMBR
;2185: anynam();
  JSR ANYNAM
;2186: search(0, mbrhi, mbrlo);
  LDA #$00
  LDY MBRHI
  LDX MBRLO
  JSR SEARCH
;2187: unique();
  JSR UNIQUE
;2188: entry(&name);
  LDY #>NAME
  LDX #<NAME
  JSR ENTRY
;2189: shape(type);
  LDA TYPE
  JSR SHAPE
;2190: mbrend = (mbrhi) ? mbrend + 1 : 0;
  LDA MBRHI
  BEQ F_01B7
  LDA MBREND
  CLC
  ADC #$01
  JMP X_01B7
F_01B7
  LDA #$00
X_01B7
  STA MBREND
;2191: if (mbrhi and !mbrend) bigstc();
  LDA MBRHI
  BEQ F_01B8
  LDA MBREND
  BNE F_01B8
  JSR BIGSTC
F_01B8
;2192: retype(mbrend);
  LDA MBREND
  JSR RETYPE
;2193: mbrend = mbrend + nvalue;
  LDA MBREND
  CLC
  ADC NVALUE
  STA MBREND
;2194: if (A < nvalue) bigstc();
  CMP NVALUE
  BCS F_01B9
  JSR BIGSTC
F_01B9
;2195: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2196: mbrlo = newlo;
  LDA NEWLO
  STA MBRLO
;2197: mbrhi = newhi;
  LDA NEWHI
  STA MBRHI
;2198: }
  RTS
;2201: void bigstc() {
BIGSTC
;2202: failn(); inline "a struct has at most 256 bytes";
  JSR FAILN
  DC "a struct has at most 256 bytes",$00
;2203: }
  RTS
;2207: void path() {
PATH
;2208: needvr();
  JSR NEEDVR
;2209: setvar();
  JSR SETVAR
;2210: while (opkind = #RECORD and accept('.')) {
C_01BA
  LDA OPKIND
  CMP #$05
  BNE F_01BA
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE T_01BA
F_01BA
  JMP X_01BA
T_01BA
;2211: anynam();
  JSR ANYNAM
;2212: linklo = field(#EMORE);
  LDA #$0B
  JSR FIELD
  STA LINKLO
;2213: linkhi = peek(#EMBRHI);
  LDA #$0C
  JSR PEEK
  STA LINKHI
;2214: search(0, linkhi, linklo);
  LDA #$00
  LDY LINKHI
  LDX LINKLO
  JSR SEARCH
;2215: if (!symhi) { failn(); inline "the struct has no member ~"; }
  LDA SYMHI
  BNE F_01BB
  JSR FAILN
  DC "the struct has no member ~",$00
F_01BB
;2216: opval = field(#EOFFST) + opval;
  LDA #$0D
  JSR FIELD
  CLC
  ADC OPVAL
  STA OPVAL
;2217: opkind = kind;
  LDA KIND
  STA OPKIND
;2218: }
  JMP C_01BA
X_01BA
;2219: }
  RTS
;2222: char unsizd() {
UNSIZD
;2223: if (flags() & #FILLED) return 0;
  JSR FLAGS
  AND #$04
  BEQ F_01BC
  LDA #$00
  RTS
F_01BC
;2224: return flags() & #TEXTS;
  JSR FLAGS
  AND #$08
  RTS
;2225: }
;2228: char sizeof() {
SIZEOF
;2229: nxtnam();
  JSR NXTNAM
;2230: path();
  JSR PATH
;2231: if (unsizd()) { failn(); inline "the size of ~ is not declared"; }
  JSR UNSIZD
  ORA #$00
  BEQ F_01BD
  JSR FAILN
  DC "the size of ~ is not declared",$00
F_01BD
;2232: if (valof() + 1) return;
  JSR VALOF
  CLC
  ADC #$01
  BEQ F_01BE
  RTS
F_01BE
;2233: failn(); inline "the size of ~ is 256, which is not a byte";
  JSR FAILN
  DC "the size of ~ is 256, which is n"
  DC "ot a byte",$00
;2234: }
  RTS
;2237: char idxof() {
IDXOF
;2238: nxtnam();
  JSR NXTNAM
;2239: path();
  JSR PATH
;2240: if (symlo = oplo and symhi = ophi) { failn(); inline "~ is not a member of a struct"; }
  LDA SYMLO
  CMP OPLO
  BNE F_01BF
  LDA SYMHI
  CMP OPHI
  BNE F_01BF
  JSR FAILN
  DC "~ is not a member of a struct",$00
F_01BF
;2241: return opval;
  LDA OPVAL
  RTS
;2242: }
;2245: zeropage char nz;   // whether the flags N and Z describe the expression's result
NZ  EQU $D1 ;  DS 1
;2248: const char infixs = "+-&|!^";
;2249: const char infixo = {#OADC, #OSBC, #OAND, #OORA, #OORA, #OEOR};
;2252: char infix() {
INFIX
;2253: X = 0;
  LDA #$00
  TAX
;2254: while (infixs[X]) {
C_01C0
  LDA INFIXS,X
  BNE T_01C0
  JMP X_01C0
T_01C0
;2255: if (A = token) return infixo[X];
  CMP TOKEN
  BNE F_01C1
  LDA INFIXO,X
  RTS
F_01C1
;2256: X++;
  INX
;2257: }
  JMP C_01C0
X_01C0
;2258: return 0;
  LDA #$00
  RTS
;2259: }
;2262: void onterm() {
ONTERM
;2263: push A;
  PHA
;2264: advanc();
  JSR ADVANC
;2265: term();
  JSR TERM
;2266: pop i;
  PLA
  STA I
;2267: if (i - #OADC < 2) emit(A + #OCLC);
  LDA I
  SEC
  SBC #$1C
  CMP #$02
  BCS F_01C2
  CLC
  ADC #$23
  JSR EMIT
F_01C2
;2268: apply(i);
  LDA I
  JSR APPLY
;2269: }
  RTS
;2272: void expr() {
EXPR
;2273: live = 0;
  LDA #$00
  STA LIVE
;2274: first();
  JSR FIRST
;2275: load();
  JSR LOAD
;2276: goto rest;
  JMP REST
;2277: }
;2280: void first() {
FIRST
;2281: nowide();
  JSR NOWIDE
;2282: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_01C3
  LDA #$00
  JSR SETLIT
  JMP X_01C3
F_01C3
  JSR FACTOR
X_01C3
;2283: goto narrow;
  JMP NARROW
;2284: }
;2287: void anyfst() {
ANYFST
;2288: live = 0;
  LDA #$00
  STA LIVE
;2289: if (token = '-') setlit(0); else factor();
  LDA TOKEN
  CMP #$2D
  BNE F_01C4
  LDA #$00
  JSR SETLIT
  JMP X_01C4
F_01C4
  JSR FACTOR
X_01C4
;2290: }
  RTS
;2293: void load() {
LOAD
;2294: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_01C5
;2295: call();
  JSR CALL
;2296: goto asbyte;
  JMP ASBYTE
;2297: }
F_01C5
;2298: nz = 1;
  LDA #$01
  STA NZ
;2299: if (opkind <> #REGSTR) apply(#OLDA);
  LDA OPKIND
  CMP #$08
  BEQ F_01C6
  LDA #$1B
  JSR APPLY
  JMP X_01C6
F_01C6
;2300: else if (opval = #KA) nz = 0;
  LDA OPVAL
  CMP #$01
  BNE F_01C7
  LDA #$00
  STA NZ
  JMP X_01C6
F_01C7
;2301: else emit(opval - #KX + #OTXA);
  LDA OPVAL
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
X_01C6
;2302: }
  RTS
;2305: void rest() {
REST
;2306: while (infix()) {
C_01C8
  JSR INFIX
  ORA #$00
  BNE T_01C8
  JMP X_01C8
T_01C8
;2307: onterm(A);
  JSR ONTERM
;2308: nz = 1;
  LDA #$01
  STA NZ
;2309: }
  JMP C_01C8
X_01C8
;2310: }
  RTS
;2313: char anyval() {
ANYVAL
;2314: anyfst();
  JSR ANYFST
;2315: if (iswide()) return;
  JSR ISWIDE
  ORA #$00
  BEQ F_01C9
  RTS
F_01C9
;2316: load();
  JSR LOAD
;2317: rest();
  JSR REST
;2318: return 0;
  LDA #$00
  RTS
;2319: }
;2325: zeropage char reg;   // the register that is being loaded or stored
REG  EQU $D2 ;  DS 1
;2327: #define EARLY 117   // the place in stowed of an argument that waits
EARLY  EQU $75
;2330: void call() {
CALL
;2331: enters();
  JSR ENTERS
;2332: begin(#FCALL);
  LDA #$01
  JSR BEGIN
;2333: push wanted;
  LDA WANTED
  PHA
;2334: wanted = valof();
  JSR VALOF
  STA WANTED
;2335: save();
  JSR SAVE
;2336: advanc();
  JSR ADVANC
;2337: passed = (token = ')') ? noargs() : args();
  LDA TOKEN
  CMP #$29
  BNE F_01CA
  JSR NOARGS
  JMP X_01CA
F_01CA
  JSR ARGS
X_01CA
  STA PASSED
;2338: recall();
  JSR RECALL
;2339: if (wanted:-) fits(passed); else misfit(passed ^ #INALL & #INALL);
  LDA WANTED
  BPL F_01CB
  LDA PASSED
  JSR FITS
  JMP X_01CB
F_01CB
  LDA PASSED
  EOR #$07
  AND #$07
  JSR MISFIT
X_01CB
;2340: pop wanted;
  PLA
  STA WANTED
;2341: rparen();
  JSR RPAREN
;2342: guard();
  JSR GUARD
;2343: level--;
  DEC LEVEL
;2344: nz = 0;
  LDA #$00
  STA NZ
;2345: stale = A;
  STA STALE
;2346: }
  RTS
;2350: char noargs() {
NOARGS
;2351: handed();
  JSR HANDED
;2352: if (stale = #INTACT or regs & #INALL) return #INALL | #MORE;
  LDA STALE
  CMP #$01
  BEQ T_01CC
  LDA REGS
  AND #$07
  BEQ F_01CC
T_01CC
  LDA #$07
  ORA #$10
  RTS
F_01CC
;2353: return 0;
  LDA #$00
  RTS
;2354: }
;2357: char gap() {
GAP
;2358: if (token = '*' and digit() = 36) return accept('*');
  LDA TOKEN
  CMP #$2A
  BNE F_01CD
  JSR DIGIT
  CMP #$24
  BNE F_01CD
  LDA #$2A
  JSR ACCEPT
  RTS
F_01CD
;2359: return accept('.');
  LDA #$2E
  JSR ACCEPT
  RTS
;2360: }
;2364: char args() {
ARGS
;2365: stale = 0;
  LDA #$00
  STA STALE
;2366: if (gap()) setreg(#KA); else anyfst();
  JSR GAP
  ORA #$00
  BEQ F_01CE
  LDA #$01
  JSR SETREG
  JMP X_01CE
F_01CE
  JSR ANYFST
X_01CE
;2367: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01CF
;2368: loadyx();
  JSR LOADYX
;2369: return #ADDRES;
  LDA #$0E
  RTS
;2370: }
F_01CF
;2371: if (opkind = #CODE) {
  LDA OPKIND
  CMP #$07
  BNE F_01D0
;2372: call();
  JSR CALL
;2373: if (token = ')' or A = ';') goto handon;
  LDA TOKEN
  CMP #$29
  BEQ T_01D1
  CMP #$3B
  BNE F_01D1
T_01D1
  JMP HANDON
F_01D1
;2374: asbyte();
  JSR ASBYTE
;2375: } else if (token = ',' and !opidx and !isreg(#KA)) {
  JMP X_01D0
F_01D0
  LDA TOKEN
  CMP #$2C
  BNE F_01D2
  LDA OPIDX
  BNE F_01D2
  LDA #$01
  JSR ISREG
  ORA #$00
  BNE F_01D2
;2376: stowat(#EARLY);
  LDA #$75
  JSR STOWAT
;2377: waitng++;
  INC WAITNG
;2378: } else load();
  JMP X_01D0
F_01D2
  JSR LOAD
X_01D0
;2379: rest();
  JSR REST
;2380: if (comma()) goto later;
  JSR COMMA
  ORA #$00
  BEQ F_01D3
  JMP LATER
F_01D3
;2381: if (opkind = #REGSTR or wanted & #TAKES <> #WIDENS) return #INA;
  LDA OPKIND
  CMP #$08
  BEQ T_01D4
  LDA WANTED
  AND #$1F
  CMP #$1E
  BEQ F_01D4
T_01D4
  LDA #$01
  RTS
F_01D4
;2382: emit(#OTAX);
  LDA #$15
  JSR EMIT
;2383: goto widen;
  JMP WIDEN
;2384: }
;2387: char later() {
LATER
;2388: if (gap()) setreg(#KY); else argfac();
  JSR GAP
  ORA #$00
  BEQ F_01D5
  LDA #$03
  JSR SETREG
  JMP X_01D5
F_01D5
  JSR ARGFAC
X_01D5
;2389: if (iswide()) {
  JSR ISWIDE
  ORA #$00
  BEQ F_01D6
;2390: loada();
  JSR LOADA
;2391: loadyx();
  JSR LOADYX
;2392: return #INA | #ADDRES;
  LDA #$01
  ORA #$0E
  RTS
;2393: }
F_01D6
;2394: if (!isreg(#KY)) {
  LDA #$03
  JSR ISREG
  ORA #$00
  BNE F_01D7
;2395: if (opidx = #KA and waitng) {
  LDA OPIDX
  CMP #$01
  BNE F_01D8
  LDA WAITNG
  BEQ F_01D8
;2396: stash(#KA);
  LDA #$01
  JSR STASH
;2397: byname();
  JSR BYNAME
;2398: }
F_01D8
;2399: if (token <> ',' and opkind < #INTEGR and wanted & #TAKES = #TAKES) {
  LDA TOKEN
  CMP #$2C
  BEQ F_01D9
  LDA OPKIND
  CMP #$03
  BCS F_01D9
  LDA WANTED
  AND #$1F
  CMP #$1F
  BNE F_01D9
;2400: loada();
  JSR LOADA
;2401: loadin(#KX);
  LDA #$02
  JSR LOADIN
;2402: goto widen;
  JMP WIDEN
;2403: }
F_01D9
;2404: asterm();
  JSR ASTERM
;2405: }
F_01D7
;2406: stow();
  JSR STOW
;2407: if (comma()) goto third;
  JSR COMMA
  ORA #$00
  BEQ F_01DA
  JMP THIRD
F_01DA
;2408: loada();
  JSR LOADA
;2409: loady();
  JSR LOADY
;2410: return #INA | #INY;
  LDA #$01
  ORA #$02
  RTS
;2411: }
;2414: char third() {
THIRD
;2415: nowide();
  JSR NOWIDE
;2416: push opidx;
  LDA OPIDX
  PHA
;2417: argfac();
  JSR ARGFAC
;2418: pop i;
  PLA
  STA I
;2419: if (!isreg(#KX) or i = #TNAME or A = #KA) asterm();
  LDA #$02
  JSR ISREG
  ORA #$00
  BEQ T_01DB
  LDA I
  CMP #$61
  BEQ T_01DB
  CMP #$01
  BNE F_01DB
T_01DB
  JSR ASTERM
F_01DB
;2420: if (opidx) { failn(); inline "a third argument cannot be indexed by a variable or register"; }
  LDA OPIDX
  BEQ F_01DC
  JSR FAILN
  DC "a third argument cannot be index"
  DC "ed by a variable or register",$00
F_01DC
;2421: loada();
  JSR LOADA
;2422: stowat(#EARLY);
  LDA #$75
  JSR STOWAT
;2423: loady();
  JSR LOADY
;2424: fetch(#EARLY);
  LDA #$75
  JSR FETCH
;2425: loadin(#KX);
  LDA #$02
  JSR LOADIN
;2426: return #INALL;
  LDA #$07
  RTS
;2427: }
;2430: void argfac() {
ARGFAC
;2431: live = 1;
  LDA #$01
  STA LIVE
;2432: factor();
  JSR FACTOR
;2433: if (opkind = #REGSTR) i = opval; else i = (opidx = #KA) ? #KA : 0;
  LDA OPKIND
  CMP #$08
  BNE F_01DD
  LDA OPVAL
  STA I
  JMP X_01DD
F_01DD
  LDA OPIDX
  CMP #$01
  BNE F_01DE
  LDA #$01
  JMP X_01DE
F_01DE
  LDA #$00
X_01DE
  STA I
X_01DD
;2434: if (!losts[i] & stale) return;
  LDX I
  LDA LOSTS,X
  AND STALE
  BNE F_01DF
  RTS
F_01DF
;2435: rname(i);
  LDA I
  JSR RNAME
;2436: warn(#AFTER); inline "an earlier argument has overwritten ~";
  LDA #$02
  JSR WARN
  DC "an earlier argument has overwrit"
  DC "ten ~",$00
;2437: }
  RTS
;2440: void loada() {
LOADA
;2441: if (!waitng) return;
  LDA WAITNG
  BNE F_01E0
  RTS
F_01E0
;2442: waitng--;
  DEC WAITNG
;2443: stow();
  JSR STOW
;2444: fetch(#EARLY);
  LDA #$75
  JSR FETCH
;2445: load();
  JSR LOAD
;2446: goto unstow;
  JMP UNSTOW
;2447: }
;2450: void loady() {
LOADY
;2451: unstow();
  JSR UNSTOW
;2452: loadin(#KY);
  LDA #$03
  JSR LOADIN
;2453: }
  RTS
;2457: void loadin(reg) {
LOADIN
  STA REG
;2458: if (opkind = #REGSTR) return;
  LDA OPKIND
  CMP #$08
  BNE F_01E1
  RTS
F_01E1
;2459: if (opidx and reg = #KX or byy()) {
  LDA OPIDX
  BEQ F_01E2
  LDA REG
  CMP #$02
  BEQ T_01E2
  JSR BYY
  ORA #$00
  BEQ F_01E2
T_01E2
;2460: pusha();
  JSR PUSHA
;2461: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2462: copyto(reg);
  LDA REG
  JSR COPYTO
;2463: resta();
  JSR RESTA
;2464: } else apply(reg - #KX + #OLDX);
  JMP X_01E2
F_01E2
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$17
  JSR APPLY
X_01E2
;2465: }
  RTS
;2468: void loadyx() {
LOADYX
;2469: hihalf(#OLDY);
  LDA #$18
  JSR HIHALF
;2470: lohalf(#OLDX);
  LDA #$17
  JSR LOHALF
;2471: }
  RTS
;2474: char widen() {
WIDEN
;2475: setlit(0);
  LDA #$00
  JSR SETLIT
;2476: apply(#OLDY);
  LDA #$18
  JSR APPLY
;2477: return wanted & #TAKES;
  LDA WANTED
  AND #$1F
  RTS
;2478: }
;2483: char negate;            // 1 if the test began with !, else 0
;2484: zeropage char truth;    // the branch that is taken if the test is true
TRUTH  EQU $D3 ;  DS 1
;2485: zeropage char way;      // the outcome being branched to: 'T' or 'F'
WAY  EQU $D4 ;  DS 1
;2486: char away;              // the outcome that leaves the condition by a branch
;2487: zeropage char joins;    // the other outcome, if a branch goes to it, else 0
JOINS  EQU $D5 ;  DS 1
;2490: const char compar = {'=', #TSAME, #TNE, '<', #TGE, #TLE, '>', 0};
;2491: const char compo = {#OBEQ, #OBEQ, #OBNE, #OBCC, #OBCS, #ATMOST, #ABOVE};
;2496: void cond(away) {
COND
  STA AWAY
;2497: joins = 0;
  LDA #$00
  STA JOINS
;2498: test();
  JSR TEST
;2499: while (token = #KAND or A = #KOR) {
C_01E3
  LDA TOKEN
  CMP #$04
  BEQ T_01E3
  CMP #$05
  BEQ T_01E3
  JMP X_01E3
T_01E3
;2500: way = (token = #KOR) ? 'T' : 'F';
  LDA TOKEN
  CMP #$05
  BNE F_01E4
  LDA #$54
  JMP X_01E4
F_01E4
  LDA #$46
X_01E4
  STA WAY
;2501: decide(way);
  LDA WAY
  JSR DECIDE
;2502: if (way <> away) joins = way;
  LDA WAY
  CMP AWAY
  BEQ F_01E5
  LDA WAY
  STA JOINS
F_01E5
;2503: advanc();
  JSR ADVANC
;2504: test();
  JSR TEST
;2505: }
  JMP C_01E3
X_01E3
;2506: decide(away);
  LDA AWAY
  JSR DECIDE
;2507: if (joins) define(joins);
  LDA JOINS
  BEQ F_01E6
  LDA JOINS
  JSR DEFINE
F_01E6
;2508: }
  RTS
;2511: void test() {
TEST
;2512: negate = accept('!');
  LDA #$21
  JSR ACCEPT
  STA NEGATE
;2513: expr();
  JSR EXPR
;2514: X = 0;
  LDA #$00
  TAX
;2515: while (compar[X]) {
C_01E7
  LDA COMPAR,X
  BNE T_01E7
  JMP X_01E7
T_01E7
;2516: if (A = token) {
  CMP TOKEN
  BNE F_01E8
;2517: truth = compo[X];
  LDA COMPO,X
  STA TRUTH
;2518: onterm(#OCMP);
  LDA #$22
  JSR ONTERM
;2519: return;
  RTS
;2520: }
F_01E8
;2521: X++;
  INX
;2522: }
  JMP C_01E7
X_01E7
;2523: if (!nz) {
  LDA NZ
  BNE F_01E9
;2524: setlit(0);
  LDA #$00
  JSR SETLIT
;2525: apply(#OORA);
  LDA #$1F
  JSR APPLY
;2526: }
F_01E9
;2527: if (!accept(':')) truth = #OBNE;
  LDA #$3A
  JSR ACCEPT
  ORA #$00
  BNE F_01EA
  LDA #$01
  STA TRUTH
  JMP X_01EA
F_01EA
;2528: else if (accept('+')) truth = #OBPL;
  LDA #$2B
  JSR ACCEPT
  ORA #$00
  BEQ F_01EB
  LDA #$04
  STA TRUTH
  JMP X_01EA
F_01EB
;2529: else if (accept('-')) truth = #OBMI;
  LDA #$2D
  JSR ACCEPT
  ORA #$00
  BEQ F_01EC
  LDA #$05
  STA TRUTH
  JMP X_01EA
F_01EC
;2530: else { miss(); inline "+ or - after the colon of a test"; }
  JSR MISS
  DC "+ or - after the colon of a test"
  DC $00
X_01EA
;2531: }
  RTS
;2534: void decide(way) {
DECIDE
  STA WAY
;2535: if (way = 'F') truth = truth ^ 1;
  LDA WAY
  CMP #$46
  BNE F_01ED
  LDA TRUTH
  EOR #$01
  STA TRUTH
F_01ED
;2536: select (truth ^ negate) {
  LDA TRUTH
  EOR NEGATE
;2537: case #ATMOST:
  CMP #$06
  BEQ T_01EF
  JMP F_01EF
T_01EF
;2538: branch(#OBCC, way);
  LDA #$02
  LDY WAY
  JSR BRANCH
;2539: branch(#OBEQ, way);
  LDA #$00
  LDY WAY
  JSR BRANCH
  JMP X_01EE
F_01EF
;2540: case #ABOVE:
  CMP #$07
  BEQ T_01F0
  JMP F_01F0
T_01F0
;2541: fresh();
  JSR FRESH
;2542: branch(#OBEQ, 'E');
  LDA #$00
  LDY #$45
  JSR BRANCH
;2543: branch(#OBCS, way);
  LDA #$03
  LDY WAY
  JSR BRANCH
;2544: define('E');
  LDA #$45
  JSR DEFINE
  JMP X_01EE
F_01F0
;2545: default:
;2546: branch(A, way);
  LDY WAY
  JSR BRANCH
;2547: }
X_01EE
;2548: }
  RTS
;2551: zeropage char post;     // the post-operator, from 0: ++ -- << >>
POST  EQU $D6 ;  DS 1
;2552: char onhigh;            // the instruction for an int's high byte
;2553: zeropage char postat;   // a place in postby
POSTAT  EQU $D7 ;  DS 1
;2556: const char postby = {1, $FF, #OASL, #OLSR, 0, $FF, #OROL, #OROR};
;2559: void postop() {
POSTOP
;2560: post = token - #TINC;
  LDA TOKEN
  SEC
  SBC #$80
  STA POST
;2561: if (post >= 4) { miss(); inline "= ++ -- << or >>"; }
  LDA POST
  CMP #$04
  BCC F_01F1
  JSR MISS
  DC "= ++ -- << or >>",$00
F_01F1
;2562: }
  RTS
;2565: void modify() {
MODIFY
;2566: postop();
  JSR POSTOP
;2567: point(0, ophi, oplo);
  LDA #$00
  LDY OPHI
  LDX OPLO
  JSR POINT
;2568: if (twofac() or byy()) viaa();
  JSR TWOFAC
  ORA #$00
  BNE T_01F2
  JSR BYY
  ORA #$00
  BEQ F_01F2
T_01F2
  JSR VIAA
  JMP X_01F2
F_01F2
;2569: else if (opkind = #INTEGR) modint();
  LDA OPKIND
  CMP #$03
  BNE F_01F3
  JSR MODINT
  JMP X_01F2
F_01F3
;2570: else apply(post + #OINC);
  LDA POST
  CLC
  ADC #$08
  JSR APPLY
X_01F2
;2571: goto advanc;
  JMP ADVANC
;2572: }
;2575: void modint() {
MODINT
;2576: select (post + #OINC) {
  LDA POST
  CLC
  ADC #$08
;2577: case #OINC:
  CMP #$08
  BEQ T_01F5
  JMP F_01F5
T_01F5
;2578: lohalf(#OINC);
  LDA #$08
  JSR LOHALF
;2579: carry(#OINC);
  LDA #$08
  JSR CARRY
  JMP X_01F4
F_01F5
;2580: case #ODEC:
  CMP #$09
  BEQ T_01F6
  JMP F_01F6
T_01F6
;2581: lohalf(#OLDA);
  LDA #$1B
  JSR LOHALF
;2582: carry(#ODEC);
  LDA #$09
  JSR CARRY
;2583: lohalf(#ODEC);
  LDA #$09
  JSR LOHALF
  JMP X_01F4
F_01F6
;2584: case #OASL:
  CMP #$0A
  BEQ T_01F7
  JMP F_01F7
T_01F7
;2585: lohalf(#OASL);
  LDA #$0A
  JSR LOHALF
;2586: hihalf(#OROL);
  LDA #$0C
  JSR HIHALF
  JMP X_01F4
F_01F7
;2587: default:
;2588: hihalf(#OLSR);
  LDA #$0B
  JSR HIHALF
;2589: lohalf(#OROR);
  LDA #$0D
  JSR LOHALF
;2590: }
X_01F4
;2591: }
  RTS
;2594: void carry(onhigh) {
CARRY
  STA ONHIGH
;2595: fresh();
  JSR FRESH
;2596: branch(#OBNE, 'E');
  LDA #$01
  LDY #$45
  JSR BRANCH
;2597: hihalf(onhigh);
  LDA ONHIGH
  JSR HIHALF
;2598: define('E');
  LDA #$45
  JSR DEFINE
;2599: }
  RTS
;2602: void viaa() {
VIAA
;2603: pusha();
  JSR PUSHA
;2604: if (opkind = #INTEGR and post + #OINC = #OLSR) opval++;
  LDA OPKIND
  CMP #$03
  BNE F_01F8
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01F8
  INC OPVAL
F_01F8
;2605: inbyte(0);
  LDA #$00
  JSR INBYTE
;2606: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_01F9
;2607: if (post + #OINC = #OLSR) opval--; else opval++;
  LDA POST
  CLC
  ADC #$08
  CMP #$0B
  BNE F_01FA
  DEC OPVAL
  JMP X_01FA
F_01FA
  INC OPVAL
X_01FA
;2608: inbyte(4);
  LDA #$04
  JSR INBYTE
;2609: }
F_01F9
;2610: goto resta;
  JMP RESTA
;2611: }
;2614: void inbyte(postat) {
INBYTE
  STA POSTAT
;2615: apply(#OLDA);
  LDA #$1B
  JSR APPLY
;2616: if (!postat and post < 2) emit(#OCLC);
  LDA POSTAT
  BNE F_01FB
  LDA POST
  CMP #$02
  BCS F_01FB
  LDA #$23
  JSR EMIT
F_01FB
;2617: postat = postat + post;
  LDA POSTAT
  CLC
  ADC POST
  STA POSTAT
;2618: if (post >= 2) emit(postby[postat]);
  LDA POST
  CMP #$02
  BCC F_01FC
  LDX POSTAT
  LDA POSTBY,X
  JSR EMIT
  JMP X_01FC
F_01FC
;2619: else {
;2620: putop(#OADC);
  LDA #$1C
  JSR PUTOP
;2621: out('#');
  LDA #$23
  JSR OUT
;2622: hexlin(postby[postat], 0);
  LDX POSTAT
  LDA POSTBY,X
  LDY #$00
  JSR HEXLIN
;2623: }
X_01FC
;2624: goto storea;
  JMP STOREA
;2625: }
;2628: zeropage char slot;   // counts the targets of a plural assignment
SLOT  EQU $D8 ;  DS 1
;2631: void assign() {
ASSIGN
;2632: if (token - #KA < 3) goto toreg;
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_01FD
  JMP TOREG
F_01FD
;2633: dest();
  JSR DEST
;2634: goto tovar;
  JMP TOVAR
;2635: }
;2638: void toreg() {
TOREG
;2639: reg = token;
  LDA TOKEN
  STA REG
;2640: advanc();
  JSR ADVANC
;2641: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_01FE
;2642: push reg;
  LDA REG
  PHA
;2643: value();
  JSR VALUE
;2644: pop reg;
  PLA
  STA REG
;2645: if (reg <> #KA) copyto(reg);
  LDA REG
  CMP #$01
  BEQ F_01FF
  LDA REG
  JSR COPYTO
F_01FF
;2646: given(reg);
  LDA REG
  JSR GIVEN
;2647: return;
  RTS
;2648: }
F_01FE
;2649: postop();
  JSR POSTOP
;2650: isread(reg);
  LDA REG
  JSR ISREAD
;2651: if (reg = #KA and post >= 2) emit(post + #OINC);
  LDA REG
  CMP #$01
  BNE F_0200
  LDA POST
  CMP #$02
  BCC F_0200
  LDA POST
  CLC
  ADC #$08
  JSR EMIT
  JMP X_0200
F_0200
;2652: else if (reg = #KX and post < 2) emit(post + #OINX);
  LDA REG
  CMP #$02
  BNE F_0201
  LDA POST
  CMP #$02
  BCS F_0201
  LDA POST
  CLC
  ADC #$0E
  JSR EMIT
  JMP X_0200
F_0201
;2653: else if (reg = #KY and post < 2) emit(post + #OINY);
  LDA REG
  CMP #$03
  BNE F_0202
  LDA POST
  CMP #$02
  BCS F_0202
  LDA POST
  CLC
  ADC #$10
  JSR EMIT
  JMP X_0200
F_0202
;2654: else { fail(); inline "A takes only << and >>, and X and Y only ++ and --"; }
  JSR FAIL
  DC "A takes only << and >>, and X an"
  DC "d Y only ++ and --",$00
X_0200
;2655: goto advanc;
  JMP ADVANC
;2656: }
;2659: void tovar() {
TOVAR
;2660: if (opkind = #INTEGR) goto toint;
  LDA OPKIND
  CMP #$03
  BNE F_0203
  JMP TOINT
F_0203
;2661: narrow();
  JSR NARROW
;2662: if (accept('=')) {
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BEQ F_0204
;2663: hold();
  JSR HOLD
;2664: stow();
  JSR STOW
;2665: value();
  JSR VALUE
;2666: unstow();
  JSR UNSTOW
;2667: store();
  JSR STORE
;2668: } else if (token = ';') {
  JMP X_0204
F_0204
  LDA TOKEN
  CMP #$3B
  BNE F_0205
;2669: handed();
  JSR HANDED
;2670: storea();
  JSR STOREA
;2671: } else if (token = ',') plural();
  JMP X_0204
F_0205
  LDA TOKEN
  CMP #$2C
  BNE F_0206
  JSR PLURAL
  JMP X_0204
F_0206
;2672: else modify();
  JSR MODIFY
X_0204
;2673: }
  RTS
;2676: void value() {
VALUE
;2677: if (token <> '(') goto expr;
  LDA TOKEN
  CMP #$28
  BEQ F_0207
  JMP EXPR
F_0207
;2678: save();   // before the paths part
  JSR SAVE
;2679: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2680: cond('F');
  LDA #$46
  JSR COND
;2681: rparen();
  JSR RPAREN
;2682: expect('?');
  LDA #$3F
  JSR EXPECT
;2683: expr();
  JSR EXPR
;2684: expect(':');
  LDA #$3A
  JSR EXPECT
;2685: orelse();
  JSR ORELSE
;2686: expr();
  JSR EXPR
;2687: goto endlab;
  JMP ENDLAB
;2688: }
;2691: void toint() {
TOINT
;2692: if (!accept('=')) goto modify;
  LDA #$3D
  JSR ACCEPT
  ORA #$00
  BNE F_0208
  JMP MODIFY
F_0208
;2693: stow();
  JSR STOW
;2694: if (token <> #TNAME) {
  LDA TOKEN
  CMP #$61
  BEQ F_0209
;2695: wide();
  JSR WIDE
;2696: loadyx();
  JSR LOADYX
;2697: } else {
  JMP X_0209
F_0209
;2698: getnam();
  JSR GETNAM
;2699: if (token = '(') {
  LDA TOKEN
  CMP #$28
  BNE F_020A
;2700: call();
  JSR CALL
;2701: asint();
  JSR ASINT
;2702: } else {
  JMP X_020A
F_020A
;2703: widevr();
  JSR WIDEVR
;2704: loadyx();
  JSR LOADYX
;2705: }
X_020A
;2706: }
X_0209
;2707: unstow();
  JSR UNSTOW
;2708: goto storyx;
  JMP STORYX
;2709: }
;2712: void storyx() {
STORYX
;2713: hihalf(#OSTY);
  LDA #$14
  JSR HIHALF
;2714: lohalf(#OSTX);
  LDA #$13
  JSR LOHALF
;2715: }
  RTS
;2718: void plural() {
PLURAL
;2719: slot = 0;
  LDA #$00
  STA SLOT
;2720: do {
T_020B
;2721: hold();
  JSR HOLD
;2722: save();
  JSR SAVE
;2723: unhold();
  JSR UNHOLD
;2724: stow();
  JSR STOW
;2725: if (slot = 2 or opkind = #INTEGR or !comma()) break;
  LDA SLOT
  CMP #$02
  BEQ T_020C
  LDA OPKIND
  CMP #$03
  BEQ T_020C
  JSR COMMA
  ORA #$00
  BNE F_020C
T_020C
  JMP X_020B
F_020C
;2726: getnam();
  JSR GETNAM
;2727: target();
  JSR TARGET
;2728: if (slot or opkind <> #INTEGR) narrow();
  LDA SLOT
  BNE T_020D
  LDA OPKIND
  CMP #$03
  BEQ F_020D
T_020D
  JSR NARROW
F_020D
;2729: slot++;
  INC SLOT
;2730: } while (slot < 3);
C_020B
  LDA SLOT
  CMP #$03
  BCC T_020B
X_020B
;2731: expect('=');
  LDA #$3D
  JSR EXPECT
;2732: if (token <> #TNAME) goto nocall;
  LDA TOKEN
  CMP #$61
  BEQ F_020E
  JMP NOCALL
F_020E
;2733: getnam();
  JSR GETNAM
;2734: if (token <> '(') goto nocall;
  LDA TOKEN
  CMP #$28
  BEQ F_020F
  JMP NOCALL
F_020F
;2735: call();
  JSR CALL
;2736: kept = 0;
  LDA #$00
  STA KEPT
;2737: if (slot = 2) result(#KX);
  LDA SLOT
  CMP #$02
  BNE F_0210
  LDA #$02
  JSR RESULT
F_0210
;2738: result(#KY);
  LDA #$03
  JSR RESULT
;2739: unstow();
  JSR UNSTOW
;2740: goto storea;
  JMP STOREA
;2741: }
;2744: void nocall() {
NOCALL
;2745: fail(); inline "only a call can give several values";
  JSR FAIL
  DC "only a call can give several val"
  DC "ues",$00
;2746: }
  RTS
;2749: void result(reg) {
RESULT
  STA REG
;2750: unstow();
  JSR UNSTOW
;2751: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0211
;2752: asint();
  JSR ASINT
;2753: storyx();
  JSR STORYX
;2754: } else if (!opidx) apply(reg - #KX + #OSTX);
  JMP X_0211
F_0211
  LDA OPIDX
  BNE F_0212
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$13
  JSR APPLY
  JMP X_0211
F_0212
;2755: else {
;2756: pusha();
  JSR PUSHA
;2757: emit(reg - #KX + #OTXA);
  LDA REG
  SEC
  SBC #$02
  CLC
  ADC #$19
  JSR EMIT
;2758: storea();
  JSR STOREA
;2759: resta();
  JSR RESTA
;2760: }
X_0211
;2761: }
  RTS
;2766: void body() {
BODY
;2767: if (!accept('{')) goto stmt;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_0213
  JMP STMT
F_0213
;2768: stmts();
  JSR STMTS
;2769: expect('}');
  LDA #$7D
  JSR EXPECT
;2770: }
  RTS
;2773: void stmts() {
STMTS
;2774: while (token <> '}' and A <> #TEND and A <> #KCASE and A <> #KDEFLT) stmt();
C_0214
  LDA TOKEN
  CMP #$7D
  BEQ F_0214
  CMP #$00
  BEQ F_0214
  CMP #$0C
  BEQ F_0214
  CMP #$0D
  BNE T_0214
F_0214
  JMP X_0214
T_0214
  JSR STMT
  JMP C_0214
X_0214
;2775: }
  RTS
;2778: void ifst() {
IFST
;2779: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2780: arm();
  JSR ARM
;2781: if (token <> #KELSE) {
  LDA TOKEN
  CMP #$07
  BEQ F_0215
;2782: define('F');
  LDA #$46
  JSR DEFINE
;2783: level--;
  DEC LEVEL
;2784: return;
  RTS
;2785: }
F_0215
;2786: while (token = #KELSE) {
C_0216
  LDA TOKEN
  CMP #$07
  BEQ T_0216
  JMP X_0216
T_0216
;2787: orelse();
  JSR ORELSE
;2788: advanc();
  JSR ADVANC
;2789: if (!accept(#KIF)) {
  LDA #$06
  JSR ACCEPT
  ORA #$00
  BNE F_0217
;2790: body();
  JSR BODY
;2791: goto endlab;
  JMP ENDLAB
;2792: }
F_0217
;2793: retest();
  JSR RETEST
;2794: arm();
  JSR ARM
;2795: }
  JMP C_0216
X_0216
;2796: define('F');
  LDA #$46
  JSR DEFINE
;2797: goto endlab;
  JMP ENDLAB
;2798: }
;2801: void arm() {
ARM
;2802: lparen();
  JSR LPAREN
;2803: cond('F');
  LDA #$46
  JSR COND
;2804: rparen();
  JSR RPAREN
;2805: goto body;
  JMP BODY
;2806: }
;2809: void stray() {
STRAY
;2810: warn(#ATTOKN); inline "this else follows no if, and never runs";
  LDA #$01
  JSR WARN
  DC "this else follows no if, and nev"
  DC "er runs",$00
;2811: beglab(#FIF);
  LDA #$03
  JSR BEGLAB
;2812: jump('X');
  LDA #$58
  JSR JUMP
;2813: body();
  JSR BODY
;2814: goto endlab;
  JMP ENDLAB
;2815: }
;2818: void whilst() {
WHILST
;2819: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2820: define('C');
  LDA #$43
  JSR DEFINE
;2821: reads = 0;
  LDA #$00
  STA READS
;2822: lparen();
  JSR LPAREN
;2823: if (token <> ')') {
  LDA TOKEN
  CMP #$29
  BEQ F_0218
;2824: cond('T');
  LDA #$54
  JSR COND
;2825: jump('X');
  LDA #$58
  JSR JUMP
;2826: define('T');
  LDA #$54
  JSR DEFINE
;2827: }
F_0218
;2828: goto looped;
  JMP LOOPED
;2829: }
;2832: void forst() {
FORST
;2833: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2834: lparen();
  JSR LPAREN
;2835: assign();
  JSR ASSIGN
;2836: semi();
  JSR SEMI
;2837: define('L');
  LDA #$4C
  JSR DEFINE
;2838: reads = 0;
  LDA #$00
  STA READS
;2839: cond('T');
  LDA #$54
  JSR COND
;2840: jump('X');
  LDA #$58
  JSR JUMP
;2841: semi();
  JSR SEMI
;2842: define('C');
  LDA #$43
  JSR DEFINE
;2843: assign();
  JSR ASSIGN
;2844: jump('L');
  LDA #$4C
  JSR JUMP
;2845: define('T');
  LDA #$54
  JSR DEFINE
;2846: goto looped;
  JMP LOOPED
;2847: }
;2850: void looped() {
LOOPED
;2851: rparen();
  JSR RPAREN
;2852: needs[level] = reads;
  LDA READS
  LDX LEVEL
  STA NEEDS,X
;2853: body();
  JSR BODY
;2854: cycled();
  JSR CYCLED
;2855: jump('C');
  LDA #$43
  JSR JUMP
;2856: goto endlab;
  JMP ENDLAB
;2857: }
;2860: void dost() {
DOST
;2861: beglab(#FLOOP);
  LDA #$05
  JSR BEGLAB
;2862: define('T');
  LDA #$54
  JSR DEFINE
;2863: body();
  JSR BODY
;2864: if (!accept(#KWHILE)) { miss(); inline "the while that ends a do"; }
  LDA #$08
  JSR ACCEPT
  ORA #$00
  BNE F_0219
  JSR MISS
  DC "the while that ends a do",$00
F_0219
;2865: define('C');
  LDA #$43
  JSR DEFINE
;2866: lparen();
  JSR LPAREN
;2867: cond('T');
  LDA #$54
  JSR COND
;2868: rparen();
  JSR RPAREN
;2869: semi();
  JSR SEMI
;2870: goto endlab;
  JMP ENDLAB
;2871: }
;2874: void selst() {
SELST
;2875: beglab(#FSELCT);
  LDA #$04
  JSR BEGLAB
;2876: lparen();
  JSR LPAREN
;2877: expr();
  JSR EXPR
;2878: rparen();
  JSR RPAREN
;2879: expect('{');
  LDA #$7B
  JSR EXPECT
;2880: if (token <> #KCASE) { fail(); inline "a select begins with a case"; }
  LDA TOKEN
  CMP #$0C
  BEQ F_021A
  JSR FAIL
  DC "a select begins with a case",$00
F_021A
;2881: while (accept(#KCASE)) {
C_021B
  LDA #$0C
  JSR ACCEPT
  ORA #$00
  BNE T_021B
  JMP X_021B
T_021B
;2882: casest();
  JSR CASEST
;2883: nz = 0;
  LDA #$00
  STA NZ
;2884: }
  JMP C_021B
X_021B
;2885: if (!accept(#KDEFLT)) { fail(); inline "a select ends with a default"; }
  LDA #$0D
  JSR ACCEPT
  ORA #$00
  BNE F_021C
  JSR FAIL
  DC "a select ends with a default",$00
F_021C
;2886: expect(':');
  LDA #$3A
  JSR EXPECT
;2887: stmts();
  JSR STMTS
;2888: expect('}');
  LDA #$7D
  JSR EXPECT
;2889: goto endlab;
  JMP ENDLAB
;2890: }
;2893: void casest() {
CASEST
;2894: retest();
  JSR RETEST
;2895: do {
T_021D
;2896: term();
  JSR TERM
;2897: if (!nz or ophi | opval) apply(#OCMP);
  LDA NZ
  BEQ T_021E
  LDA OPHI
  ORA OPVAL
  BEQ F_021E
T_021E
  LDA #$22
  JSR APPLY
F_021E
;2898: nz = 0;
  LDA #$00
  STA NZ
;2899: branch(#OBEQ, 'T');
  LDA #$00
  LDY #$54
  JSR BRANCH
;2900: } while (comma());
C_021D
  JSR COMMA
  ORA #$00
  BNE T_021D
X_021D
;2901: expect(':');
  LDA #$3A
  JSR EXPECT
;2902: jump('F');
  LDA #$46
  JSR JUMP
;2903: define('T');
  LDA #$54
  JSR DEFINE
;2904: stmts();
  JSR STMTS
;2905: goto orelse;
  JMP ORELSE
;2906: }
;2909: void orelse() {
ORELSE
;2910: jump('X');
  LDA #$58
  JSR JUMP
;2911: define('F');
  LDA #$46
  JSR DEFINE
;2912: }
  RTS
;2916: zeropage char opener;   // the declaration's first token
OPENER  EQU $D9 ;  DS 1
;2917: char locks;             // #LOCKED if it has const, else 0
;2918: zeropage char zpnext;   // the next free byte of page zero
ZPNEXT  EQU $DA ;  DS 1
;2919: char zplast;            // the last to use
;2920: char zpfull;            // whether zpnext has gone past $FF
;2924: void decl() {
DECL
;2925: opener = token;
  LDA TOKEN
  STA OPENER
;2926: if (token >= #KZPAGE) advanc();
  LDA TOKEN
  CMP #$1D
  BCC F_021F
  JSR ADVANC
F_021F
;2927: locks = (accept(#KCONST)) ? #LOCKED : 0;
  LDA #$1C
  JSR ACCEPT
  ORA #$00
  BEQ F_0220
  LDA #$01
  JMP X_0220
F_0220
  LDA #$00
X_0220
  STA LOCKS
;2928: if (opener = #KVOID) advanc();
  LDA OPENER
  CMP #$19
  BNE F_0221
  JSR ADVANC
  JMP X_0221
F_0221
;2929: else {
;2930: gettyp();
  JSR GETTYP
;2931: if (opener = #KSTRCT and token = '{') goto defstc;
  LDA OPENER
  CMP #$1B
  BNE F_0222
  LDA TOKEN
  CMP #$7B
  BNE F_0222
  JMP DEFSTC
F_0222
;2932: oftag();
  JSR OFTAG
;2933: }
X_0221
;2934: if (newnam()) {
  JSR NEWNAM
  ORA #$00
  BEQ F_0223
;2935: if (token = '(' and opener < #KSTRCT) goto funct;
  LDA TOKEN
  CMP #$28
  BNE F_0224
  LDA OPENER
  CMP #$1B
  BCS F_0224
  JMP FUNCT
F_0224
;2936: if (opener = #KVOID) { failn(); inline "only a function can be void"; }
  LDA OPENER
  CMP #$19
  BNE F_0225
  JSR FAILN
  DC "only a function can be void",$00
F_0225
;2937: vardef();
  JSR VARDEF
;2938: }
F_0223
;2939: while (comma()) if (newnam()) vardef();
C_0226
  JSR COMMA
  ORA #$00
  BNE T_0226
  JMP X_0226
T_0226
  JSR NEWNAM
  ORA #$00
  BEQ F_0227
  JSR VARDEF
F_0227
  JMP C_0226
X_0226
;2940: goto semi;
  JMP SEMI
;2941: }
;2946: char newnam() {
NEWNAM
;2947: if (token - #KA < 3) {
  LDA TOKEN
  SEC
  SBC #$01
  CMP #$03
  BCS F_0228
;2948: anynam();
  JSR ANYNAM
;2949: if (token <> ',' and A <> ';') { failn(); inline "~ is a register, and cannot be a name"; }
  LDA TOKEN
  CMP #$2C
  BEQ F_0229
  CMP #$3B
  BEQ F_0229
  JSR FAILN
  DC "~ is a register, and cannot be a"
  DC " name",$00
F_0229
;2950: warn(#ATNAME); inline "~ is a register, and this declares nothing";
  LDA #$03
  JSR WARN
  DC "~ is a register, and this declar"
  DC "es nothing",$00
;2951: return 0;
  LDA #$00
  RTS
;2952: }
F_0228
;2953: if (header and wordln >= 7) {
  LDA HEADER
  BEQ F_022A
  LDA WORDLN
  CMP #$07
  BCC F_022A
;2954: loose('N');
  LDA #$4E
  JSR LOOSE
;2955: X = 5;
  LDA #$05
  TAX
;2956: do {
T_022B
;2957: word[X] = label[X];
  LDA LABEL,X
  STA WORD,X
;2958: X--;
  DEX
;2959: } while (X:+);
C_022B
  TXA
  BPL T_022B
X_022B
;2960: wordln = 6;
  LDA #$06
  STA WORDLN
;2961: }
F_022A
;2962: getnam();
  JSR GETNAM
;2963: return 1;
  LDA #$01
  RTS
;2964: }
;2967: void vardef() {
VARDEF
;2968: declar();
  JSR DECLAR
;2969: nflags = locks;
  LDA LOCKS
  STA NFLAGS
;2970: if (type = #RECORD) retype(0);
  LDA TYPE
  CMP #$05
  BNE F_022C
  LDA #$00
  JSR RETYPE
F_022C
;2971: if (header or opener = #KALIAS) {
  LDA HEADER
  BNE T_022D
  LDA OPENER
  CMP #$1E
  BNE F_022D
T_022D
;2972: if (type = #SIMPLE) shape(#EITHER); else shape(type);
  LDA TYPE
  CMP #$01
  BNE F_022E
  LDA #$02
  JSR SHAPE
  JMP X_022E
F_022E
  LDA TYPE
  JSR SHAPE
X_022E
;2973: } else {
  JMP X_022D
F_022D
;2974: trace(#ATNAME);
  LDA #$03
  JSR TRACE
;2975: if (opener <> #KZPAGE) nflags = nflags | #STORED;
  LDA OPENER
  CMP #$1D
  BEQ F_022F
  LDA NFLAGS
  ORA #$02
  STA NFLAGS
F_022F
;2976: if (opener = #KALIGN) nflags = nflags | #PAGED;
  LDA OPENER
  CMP #$1F
  BNE F_0230
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_0230
;2977: shape(type);
  LDA TYPE
  JSR SHAPE
;2978: }
X_022D
;2979: if (opener = #KALIAS) locatn();
  LDA OPENER
  CMP #$1E
  BNE F_0231
  JSR LOCATN
  JMP X_0231
F_0231
;2980: else if (token = '=') initl();
  LDA TOKEN
  CMP #$3D
  BNE F_0232
  JSR INITL
  JMP X_0231
F_0232
;2981: else if (opener = #KZPAGE and !header) zpage();
  LDA OPENER
  CMP #$1D
  BNE F_0233
  LDA HEADER
  BNE F_0233
  JSR ZPAGE
F_0233
X_0231
;2982: settle(nkind);
  LDA NKIND
  JSR SETTLE
;2983: if (nkind <> #INTEGR) return;
  LDA NKIND
  CMP #$03
  BEQ F_0234
  RTS
F_0234
;2984: outs(";#int ");
  LDY #>S_0235
  LDX #<S_0235
  JSR OUTS
;2985: putsym();
  JSR PUTSYM
;2986: goto outeol;
  JMP OUTEOL
;2987: }
;2990: void locatn() {
LOCATN
;2991: expect('=');
  LDA #$3D
  JSR EXPECT
;2992: if (token = #TNAME) {
  LDA TOKEN
  CMP #$61
  BNE F_0236
;2993: getnam();
  JSR GETNAM
;2994: path();
  JSR PATH
;2995: if (!flags() & #STORED) nflags = flags() & #WRAPS | nflags;
  JSR FLAGS
  AND #$02
  BNE F_0237
  JSR FLAGS
  AND #$10
  ORA NFLAGS
  STA NFLAGS
F_0237
;2996: putequ();
  JSR PUTEQU
;2997: putopd();
  JSR PUTOPD
;2998: outeol();
  JSR OUTEOL
;2999: } else {
  JMP X_0236
F_0236
;3000: getadr();
  JSR GETADR
;3001: putequ();
  JSR PUTEQU
;3002: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
;3003: if (nkind = #EITHER or nflags & #TEXTS) i = $FF; else i = nvalue;
  LDA NKIND
  CMP #$02
  BEQ T_0238
  LDA NFLAGS
  AND #$08
  BEQ F_0238
T_0238
  LDA #$FF
  STA I
  JMP X_0238
F_0238
  LDA NVALUE
  STA I
X_0238
;3004: if (oplo + 1 < 2 and opval + i < opval) nflags = nflags | #WRAPS;
  LDA OPLO
  CLC
  ADC #$01
  CMP #$02
  BCS F_0239
  LDA OPVAL
  CLC
  ADC I
  CMP OPVAL
  BCS F_0239
  LDA NFLAGS
  ORA #$10
  STA NFLAGS
F_0239
;3005: }
X_0236
;3006: }
  RTS
;3009: void zpage() {
ZPAGE
;3010: if (zpfull or zplast < zpnext or zplast - zpnext < nvalue) {
  LDA ZPFULL
  BNE T_023A
  LDA ZPLAST
  CMP ZPNEXT
  BCC T_023A
  LDA ZPLAST
  SEC
  SBC ZPNEXT
  CMP NVALUE
  BCS F_023A
T_023A
;3011: failn(); inline "page zero has no room for ~";
  JSR FAILN
  DC "page zero has no room for ~",$00
;3012: }
F_023A
;3013: putequ();
  JSR PUTEQU
;3014: allot(zpnext, 0);
  LDA ZPNEXT
  LDY #$00
  JSR ALLOT
;3015: zpnext = zpnext + nvalue + 1;
  LDA ZPNEXT
  CLC
  ADC NVALUE
  CLC
  ADC #$01
  STA ZPNEXT
;3016: if (!zpnext) zpfull++;
  LDA ZPNEXT
  BNE F_023B
  INC ZPFULL
F_023B
;3017: }
  RTS
;3020: void initl() {
INITL
;3021: if (nkind >= #ARRAY or !nflags & #STORED) {
  LDA NKIND
  CMP #$04
  BCS T_023C
  LDA NFLAGS
  AND #$02
  BNE F_023C
T_023C
;3022: fail(); inline "no initial value goes with a subscript, a struct, zeropage or a header";
  JSR FAIL
  DC "no initial value goes with a sub"
  DC "script, a struct, zeropage or a "
  DC "header",$00
;3023: }
F_023C
;3024: advanc();
  JSR ADVANC
;3025: if (nkind = #INTEGR) {
  LDA NKIND
  CMP #$03
  BNE F_023D
;3026: double();
  JSR DOUBLE
;3027: nvalue = 0;
  LDA #$00
  STA NVALUE
;3028: append(opval);
  LDA OPVAL
  JSR APPEND
;3029: append(oplo);
  LDA OPLO
  JSR APPEND
;3030: return;
  RTS
;3031: }
F_023D
;3032: if (token = #TSTRNG or A = '{') nkind = #ARRAY;
  LDA TOKEN
  CMP #$22
  BEQ T_023E
  CMP #$7B
  BNE F_023E
T_023E
  LDA #$04
  STA NKIND
F_023E
;3033: if (!accept('{')) goto item;
  LDA #$7B
  JSR ACCEPT
  ORA #$00
  BNE F_023F
  JMP ITEM
F_023F
;3034: do item(); while (comma());
T_0240
  JSR ITEM
C_0240
  JSR COMMA
  ORA #$00
  BNE T_0240
X_0240
;3035: expect('}');
  LDA #$7D
  JSR EXPECT
;3036: }
  RTS
;3039: void item() {
ITEM
;3040: if (token = #TSTRNG) {
  LDA TOKEN
  CMP #$22
  BNE F_0241
;3041: addtxt();
  JSR ADDTXT
;3042: advanc();
  JSR ADVANC
;3043: } else append(litral());
  JMP X_0241
F_0241
  JSR LITRAL
  JSR APPEND
X_0241
;3044: }
  RTS
;3048: char ismask;           // 1 in a bitmask, and 0 in an enum
;3049: zeropage char count;   // the value of its next constant
COUNT  EQU $DB ;  DS 1
;3052: void enumst() {
ENUMST
;3053: ismask = token - #KENUM;
  LDA TOKEN
  SEC
  SBC #$16
  STA ISMASK
;3054: count = A;
  STA COUNT
;3055: advanc();
  JSR ADVANC
;3056: expect('{');
  LDA #$7B
  JSR EXPECT
;3057: while () {
C_0242
;3058: if (!accept('.')) {
  LDA #$2E
  JSR ACCEPT
  ORA #$00
  BNE F_0243
;3059: getnam();
  JSR GETNAM
;3060: declar();
  JSR DECLAR
;3061: defcon(count);
  LDA COUNT
  JSR DEFCON
;3062: }
F_0243
;3063: if (!comma()) break;
  JSR COMMA
  ORA #$00
  BNE F_0244
  JMP X_0242
F_0244
;3064: if (ismask) {
  LDA ISMASK
  BEQ F_0245
;3065: count<<;
  ASL COUNT
;3066: if (!count) { fail(); inline "a bitmask has at most 8 values"; }
  LDA COUNT
  BNE F_0246
  JSR FAIL
  DC "a bitmask has at most 8 values",$00
F_0246
;3067: } else {
  JMP X_0245
F_0245
;3068: count++;
  INC COUNT
;3069: if (!count) { fail(); inline "an enum has at most 256 values"; }
  LDA COUNT
  BNE F_0247
  JSR FAIL
  DC "an enum has at most 256 values",$00
F_0247
;3070: }
X_0245
;3071: }
  JMP C_0242
X_0242
;3072: expect('}');
  LDA #$7D
  JSR EXPECT
;3073: goto semi;
  JMP SEMI
;3074: }
;3077: void defdir() {
DEFDIR
;3078: nxtnam();
  JSR NXTNAM
;3079: declar();
  JSR DECLAR
;3080: defcon(litral());
  JSR LITRAL
  JSR DEFCON
;3081: }
  RTS
;3084: void defcon(nvalue) {
DEFCON
  STA NVALUE
;3085: settle(#KONST);
  LDA #$06
  JSR SETTLE
;3086: if (header) return;
  LDA HEADER
  BEQ F_0248
  RTS
F_0248
;3087: putequ();
  JSR PUTEQU
;3088: hexlin(nvalue, 0);
  LDA NVALUE
  LDY #$00
  JSR HEXLIN
;3089: }
  RTS
;3092: zeropage char parno;   // the parameter in hand
PARNO  EQU $DC ;  DS 1
;3095: const char parops = {#OSTA, #OSTY, #OSTX};
;3098: const char gives = {#NOINT, 0, #NOBYTE};
;3103: void funct() {
FUNCT
;3104: if (!header or !symhi) needfn();
  LDA HEADER
  BEQ T_0249
  LDA SYMHI
  BNE F_0249
T_0249
  JSR NEEDFN
F_0249
;3105: push symlo, symhi;
  LDA SYMLO
  PHA
  LDA SYMHI
  PHA
;3106: Y = opener - #KCHAR;
  LDA OPENER
  SEC
  SBC #$18
  TAY
;3107: wanted = gives[Y];
  LDA GIVES,Y
  STA WANTED
;3108: Y = pos + 2;
  LDA POS
  CLC
  ADC #$02
  TAY
;3109: if (line[Y] = ':' and ch = '/') signat(); else wanted = wanted | #MORE;
  LDA LINE,Y
  CMP #$3A
  BNE F_024A
  LDA CH
  CMP #$2F
  BNE F_024A
  JSR SIGNAT
  JMP X_024A
F_024A
  LDA WANTED
  ORA #$10
  STA WANTED
X_024A
;3110: advanc();
  JSR ADVANC
;3111: parhi[0] = 0; parhi[1] = A; parhi[2] = A;
  LDA #$00
  STA PARHI
  STA PARHI+1
  STA PARHI+2
;3112: if (token <> ')') params();
  LDA TOKEN
  CMP #$29
  BEQ F_024B
  JSR PARAMS
F_024B
;3113: pop symhi, symlo;
  PLA
  STA SYMHI
  PLA
  STA SYMLO
;3114: kind = field(#EKIND);
  LDA #$08
  JSR FIELD
  STA KIND
;3115: rparen();
  JSR RPAREN
;3116: if (token <> '{') {
  LDA TOKEN
  CMP #$7B
  BEQ F_024C
;3117: if (header or wanted & #TAKES <> #MORE) signit();
  LDA HEADER
  BNE T_024D
  LDA WANTED
  AND #$1F
  CMP #$10
  BEQ F_024D
T_024D
  JSR SIGNIT
F_024D
;3118: goto semi;
  JMP SEMI
;3119: }
F_024C
;3120: nohead();
  JSR NOHEAD
;3121: if (around(#FFUNC)) { fail(); inline "a function cannot be defined inside a block"; }
  LDA #$02
  JSR AROUND
  ORA #$00
  BEQ F_024E
  JSR FAIL
  DC "a function cannot be defined ins"
  DC "ide a block",$00
F_024E
;3122: locate();
  JSR LOCATE
;3123: signit();
  JSR SIGNIT
;3124: stale = (valof() & #TAKES) ? #INTACT : 0;
  JSR VALOF
  AND #$1F
  BEQ F_024F
  LDA #$01
  JMP X_024F
F_024F
  LDA #$00
X_024F
  STA STALE
;3125: fnclo = symlo;
  LDA SYMLO
  STA FNCLO
;3126: fnchi = symhi;
  LDA SYMHI
  STA FNCHI
;3127: pushed = 0; peeks = A; leaks = A;
  LDA #$00
  STA PUSHED
  STA PEEKS
  STA LEAKS
;3128: parno = 0;
  LDA #$00
  STA PARNO
;3129: do {
T_0250
;3130: setlit(parval[parno]);
  LDX PARNO
  LDA PARVAL,X
  JSR SETLIT
;3131: oplo = parlo[X];
  LDA PARLO,X
  STA OPLO
;3132: ophi = parhi[X];
  LDA PARHI,X
  STA OPHI
;3133: if (ophi) apply(parops[X]);
  LDA OPHI
  BEQ F_0251
  LDA PAROPS,X
  JSR APPLY
F_0251
;3134: parno++;
  INC PARNO
;3135: } while (parno < 3);
C_0250
  LDA PARNO
  CMP #$03
  BCC T_0250
X_0250
;3136: begin(#FFUNC);
  LDA #$02
  JSR BEGIN
;3137: body();
  JSR BODY
;3138: level--;
  DEC LEVEL
;3139: if (reach) emit(#ORTS);
  LDA REACH
  BEQ F_0252
  LDA #$29
  JSR EMIT
F_0252
;3140: infunc();
  JSR INFUNC
;3141: fnchi = 0; pushed = A;
  LDA #$00
  STA FNCHI
  STA PUSHED
;3142: if (!leaks) flag(#SEALED);
  LDA LEAKS
  BNE F_0253
  LDA #$01
  JSR FLAG
F_0253
;3143: if (valof() & #INALL) peeks>>;
  JSR VALOF
  AND #$07
  BEQ F_0254
  LSR PEEKS
F_0254
;3144: if (!peeks and valof() & #PAIR = 0) sign(valof() | #MORE ^ #MORE);
  LDA PEEKS
  BNE F_0255
  JSR VALOF
  AND #$08
  CMP #$00
  BNE F_0255
  JSR VALOF
  ORA #$10
  EOR #$10
  JSR SIGN
F_0255
;3145: }
  RTS
;3148: char infunc() {
INFUNC
;3149: symlo = fnclo;
  LDA FNCLO
  STA SYMLO
;3150: symhi = fnchi;
  LDA FNCHI
  STA SYMHI
;3151: }
  RTS
;3155: void yields() {
YIELDS
;3156: wanted = #MORE;
  LDA #$10
  STA WANTED
;3157: if (infunc()) {
  JSR INFUNC
  ORA #$00
  BEQ F_0256
;3158: if (valof() & #NOBYTE) wanted = #WIDENS;
  JSR VALOF
  AND #$20
  BEQ F_0257
  LDA #$1E
  STA WANTED
  JMP X_0257
F_0257
;3159: else if (valof() & #NOINT) wanted = #INA | #MORE;
  JSR VALOF
  AND #$40
  BEQ F_0258
  LDA #$01
  ORA #$10
  STA WANTED
F_0258
X_0257
;3160: }
F_0256
;3161: passed = args();
  JSR ARGS
  STA PASSED
;3162: if (!infunc()) return;
  JSR INFUNC
  ORA #$00
  BNE F_0259
  RTS
F_0259
;3163: if (passed & #INALL = #INALL) sign(valof() & #ANYRES);
  LDA PASSED
  AND #$07
  CMP #$07
  BNE F_025A
  JSR VALOF
  AND #$9F
  JSR SIGN
F_025A
;3164: fits(passed);
  LDA PASSED
  JSR FITS
;3165: }
  RTS
;3169: void params() {
PARAMS
;3170: parno = 0;
  LDA #$00
  STA PARNO
;3171: do {
T_025B
;3172: if (!gap()) {
  JSR GAP
  ORA #$00
  BNE F_025C
;3173: getnam();
  JSR GETNAM
;3174: needvr();
  JSR NEEDVR
;3175: setvar();
  JSR SETVAR
;3176: if (opkind <> #INTEGR or parno = 2) narrow();
  LDA OPKIND
  CMP #$03
  BNE T_025D
  LDA PARNO
  CMP #$02
  BNE F_025D
T_025D
  JSR NARROW
F_025D
;3177: needrw();
  JSR NEEDRW
;3178: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_025E
;3179: param(1, 1);
  LDA #$01
  LDY #$01
  JSR PARAM
;3180: parno = 2;
  LDA #$02
  STA PARNO
;3181: wanted = wanted | #WIDENS;
  LDA WANTED
  ORA #$1E
  STA WANTED
;3182: }
F_025E
;3183: param(0, parno);
  LDA #$00
  LDY PARNO
  JSR PARAM
;3184: }
F_025C
;3185: parno++;
  INC PARNO
;3186: } while (parno < 3 and comma());
C_025B
  LDA PARNO
  CMP #$03
  BCS F_025B
  JSR COMMA
  ORA #$00
  BNE T_025B
F_025B
X_025B
;3187: }
  RTS
;3190: void param() {
PARAM
;3191: parval[Y] = A;
  STA PARVAL,Y
;3192: wanted = wanted | bitsof[Y];
  LDA WANTED
  ORA BITSOF,Y
  STA WANTED
;3193: parlo[Y] = oplo;
  LDA OPLO
  STA PARLO,Y
;3194: parhi[Y] = ophi;
  LDA OPHI
  STA PARHI,Y
;3195: }
  RTS
;3198: void nohead() {
NOHEAD
;3199: if (header) { fail(); inline "a header holds only declarations"; }
  LDA HEADER
  BEQ F_025F
  JSR FAIL
  DC "a header holds only declarations"
  DC $00
F_025F
;3200: }
  RTS
;3203: void locate() {
LOCATE
;3204: if (header) return;
  LDA HEADER
  BEQ F_0260
  RTS
F_0260
;3205: if (flags() & #USED) { fail(); inline "this function or label is already defined"; }
  JSR FLAGS
  AND #$20
  BEQ F_0261
  JSR FAIL
  DC "this function or label is alread"
  DC "y defined",$00
F_0261
;3206: flag(#USED);
  LDA #$20
  JSR FLAG
;3207: unflag(#DIGS);
  LDA #$10
  JSR UNFLAG
;3208: if (flags() & #RELIED) unkept();
  JSR FLAGS
  AND #$08
  BEQ F_0262
  JSR UNKEPT
F_0262
;3209: symlab();
  JSR SYMLAB
;3210: regs = 0;
  LDA #$00
  STA REGS
;3211: }
  RTS
;3216: void file() {
FILE
;3217: ch = #EOL;
  LDA #$0A
  STA CH
;3218: nextch();
  JSR NEXTCH
;3219: advanc();
  JSR ADVANC
;3220: if (!header) enrol();
  LDA HEADER
  BNE F_0263
  JSR ENROL
F_0263
;3221: while (token <> #TEND) stmt();
C_0264
  LDA TOKEN
  CMP #$00
  BNE T_0264
  JMP X_0264
T_0264
  JSR STMT
  JMP C_0264
X_0264
;3222: }
  RTS
;3225: void stmt() {
STMT
;3226: if (token >= #KCHAR and A < #KEYS) goto decl;
  LDA TOKEN
  CMP #$18
  BCC F_0265
  CMP #$20
  BCS F_0265
  JMP DECL
F_0265
;3227: if (A = #TNAME) goto named;
  CMP #$61
  BNE F_0266
  JMP NAMED
F_0266
;3228: if (A = '#') goto direct;
  CMP #$23
  BNE F_0267
  JMP DIRECT
F_0267
;3229: if (A = #KENUM or A = #KMASK) goto enumst;
  CMP #$16
  BEQ T_0268
  CMP #$17
  BNE F_0268
T_0268
  JMP ENUMST
F_0268
;3230: nohead();
  JSR NOHEAD
;3231: if (token = #KIF) goto ifst;
  LDA TOKEN
  CMP #$06
  BNE F_0269
  JMP IFST
F_0269
;3232: if (A = #KELSE) goto stray;
  CMP #$07
  BNE F_026A
  JMP STRAY
F_026A
;3233: if (A = #KWHILE) goto whilst;
  CMP #$08
  BNE F_026B
  JMP WHILST
F_026B
;3234: if (A = #KFOR) goto forst;
  CMP #$0A
  BNE F_026C
  JMP FORST
F_026C
;3235: if (A = #KDO) goto dost;
  CMP #$09
  BNE F_026D
  JMP DOST
F_026D
;3236: if (A = #KSELCT) goto selst;
  CMP #$0B
  BNE F_026E
  JMP SELST
F_026E
;3237: basic();
  JSR BASIC
;3238: goto semi;
  JMP SEMI
;3239: }
;3242: void named() {
NAMED
;3243: getnam();
  JSR GETNAM
;3244: if (token = ':') {
  LDA TOKEN
  CMP #$3A
  BNE F_026F
;3245: needfn();
  JSR NEEDFN
;3246: locate();
  JSR LOCATE
;3247: goto advanc;
  JMP ADVANC
;3248: }
F_026F
;3249: nohead();
  JSR NOHEAD
;3250: if (token = '(') call();
  LDA TOKEN
  CMP #$28
  BNE F_0270
  JSR CALL
  JMP X_0270
F_0270
;3251: else {
;3252: target();
  JSR TARGET
;3253: tovar();
  JSR TOVAR
;3254: }
X_0270
;3255: goto semi;
  JMP SEMI
;3256: }
;3259: void basic() {
BASIC
;3260: select (token) {
  LDA TOKEN
;3261: case #KA, #KX, #KY, '*': goto assign;
  CMP #$01
  BEQ T_0272
  CMP #$02
  BEQ T_0272
  CMP #$03
  BEQ T_0272
  CMP #$2A
  BEQ T_0272
  JMP F_0272
T_0272
  JMP ASSIGN
F_0272
;3262: case #KBREAK: goto brkst;
  CMP #$0E
  BEQ T_0273
  JMP F_0273
T_0273
  JMP BRKST
F_0273
;3263: case #KCONT: goto contst;
  CMP #$0F
  BEQ T_0274
  JMP F_0274
T_0274
  JMP CONTST
F_0274
;3264: case #KGOTO: goto gotost;
  CMP #$10
  BEQ T_0275
  JMP F_0275
T_0275
  JMP GOTOST
F_0275
;3265: case #KRETRN: goto retst;
  CMP #$11
  BEQ T_0276
  JMP F_0276
T_0276
  JMP RETST
F_0276
;3266: case #KPUSH: do pushit(); while (token = ',');
  CMP #$12
  BEQ T_0277
  JMP F_0277
T_0277
T_0278
  JSR PUSHIT
C_0278
  LDA TOKEN
  CMP #$2C
  BEQ T_0278
X_0278
  JMP X_0271
F_0277
;3267: case #KPOP: do popit(); while (token = ',');
  CMP #$13
  BEQ T_0279
  JMP F_0279
T_0279
T_027A
  JSR POPIT
C_027A
  LDA TOKEN
  CMP #$2C
  BEQ T_027A
X_027A
  JMP X_0271
F_0279
;3268: case #KINLIN: do inlit(); while (token = ',');
  CMP #$14
  BEQ T_027B
  JMP F_027B
T_027B
T_027C
  JSR INLIT
C_027C
  LDA TOKEN
  CMP #$2C
  BEQ T_027C
X_027C
  JMP X_0271
F_027B
;3269: case ';': return;
  CMP #$3B
  BEQ T_027D
  JMP F_027D
T_027D
  RTS
F_027D
;3270: case #KSWTCH: fail(); inline "there is no switch: use select";
  CMP #$15
  BEQ T_027E
  JMP F_027E
T_027E
  JSR FAIL
  DC "there is no switch: use select",$00
  JMP X_0271
F_027E
;3271: default: miss(); inline "a statement";
  JSR MISS
  DC "a statement",$00
;3272: }
X_0271
;3273: }
  RTS
;3276: void brkst() {
BRKST
;3277: i = around(#FSELCT);
  LDA #$04
  JSR AROUND
  STA I
;3278: if (!i) { fail(); inline "break is outside every loop and select"; }
  LDA I
  BNE F_027F
  JSR FAIL
  DC "break is outside every loop and "
  DC "select",$00
F_027F
;3279: goout('X', i);
  LDA #$58
  LDY I
  JSR GOOUT
;3280: }
  RTS
;3283: void contst() {
CONTST
;3284: i = around(#FLOOP);
  LDA #$05
  JSR AROUND
  STA I
;3285: if (!i) { fail(); inline "continue is outside every loop"; }
  LDA I
  BNE F_0280
  JSR FAIL
  DC "continue is outside every loop",$00
F_0280
;3286: goout('C', i);
  LDA #$43
  LDY I
  JSR GOOUT
;3287: }
  RTS
;3290: void goout() {
GOOUT
;3291: X = A;
  TAX
;3292: atexit[Y] = atexit[Y] | regs;
  LDA ATEXIT,Y
  ORA REGS
  STA ATEXIT,Y
;3293: spell(X);
  TXA
  JSR SPELL
;3294: advanc();
  JSR ADVANC
;3295: onlab(#OJMP);
  LDA #$28
  JSR ONLAB
;3296: }
  RTS
;3299: void gotost() {
GOTOST
;3300: nxtnam();
  JSR NXTNAM
;3301: enters();
  JSR ENTERS
;3302: handed();
  JSR HANDED
;3303: onsym(#OJMP);
  LDA #$28
  JSR ONSYM
;3304: if (flags() & #DIGS) goto dig;
  JSR FLAGS
  AND #$10
  BEQ F_0281
  JMP DIG
F_0281
;3305: }
  RTS
;3308: void retst() {
RETST
;3309: advanc();
  JSR ADVANC
;3310: if (token <> ';') yields();
  LDA TOKEN
  CMP #$3B
  BEQ F_0282
  JSR YIELDS
F_0282
;3311: emit(#ORTS);
  LDA #$29
  JSR EMIT
;3312: }
  RTS
;3315: void pushit() {
PUSHIT
;3316: pushed++;
  INC PUSHED
;3317: advanc();
  JSR ADVANC
;3318: if (anyval()) {
  JSR ANYVAL
  ORA #$00
  BEQ F_0283
;3319: pushed++;
  INC PUSHED
;3320: hihalf(#OLDA);
  LDA #$1B
  JSR HIHALF
;3321: pusha();
  JSR PUSHA
;3322: lohalf(#OLDA);
  LDA #$1B
  JSR LOHALF
;3323: }
F_0283
;3324: pusha();
  JSR PUSHA
;3325: }
  RTS
;3328: void popit() {
POPIT
;3329: unpush();
  JSR UNPUSH
;3330: advanc();
  JSR ADVANC
;3331: if (gap()) {
  JSR GAP
  ORA #$00
  BEQ F_0284
;3332: pulla();
  JSR PULLA
;3333: return;
  RTS
;3334: }
F_0284
;3335: dest();
  JSR DEST
;3336: if (opkind = #INTEGR) {
  LDA OPKIND
  CMP #$03
  BNE F_0285
;3337: unpush();
  JSR UNPUSH
;3338: pull();
  JSR PULL
;3339: opval++;
  INC OPVAL
;3340: } else narrow();
  JMP X_0285
F_0285
  JSR NARROW
X_0285
;3341: goto pull;
  JMP PULL
;3342: }
;3345: void unpush() {
UNPUSH
;3346: if (!pushed) goto dig;
  LDA PUSHED
  BNE F_0286
  JMP DIG
F_0286
;3347: pushed--;
  DEC PUSHED
;3348: }
  RTS
;3351: void pull() {
PULL
;3352: hold();
  JSR HOLD
;3353: pulla();
  JSR PULLA
;3354: goto store;
  JMP STORE
;3355: }
;3358: void inlit() {
INLIT
;3359: advanc();
  JSR ADVANC
;3360: istext = (token = #TSTRNG) ? 1 : 0;
  LDA TOKEN
  CMP #$22
  BNE F_0287
  LDA #$01
  JMP X_0287
F_0287
  LDA #$00
X_0287
  STA ISTEXT
;3361: if (istext) {
  LDA ISTEXT
  BEQ F_0288
;3362: echo();
  JSR ECHO
;3363: for (textln = 0; text[textln]; textln++) dcbyte(A);
  LDA #$00
  STA TEXTLN
L_0289
  LDX TEXTLN
  LDA TEXT,X
  BNE T_0289
  JMP X_0289
C_0289
  INC TEXTLN
  JMP L_0289
T_0289
  JSR DCBYTE
  JMP C_0289
X_0289
;3364: dcbyte(0);
  LDA #$00
  JSR DCBYTE
;3365: dcend();
  JSR DCEND
;3366: advanc();
  JSR ADVANC
;3367: } else if (atwide()) {
  JMP X_0288
F_0288
  JSR ATWIDE
  ORA #$00
  BEQ F_028A
;3368: wide();
  JSR WIDE
;3369: putdc();
  JSR PUTDC
;3370: puthlf('<');
  LDA #$3C
  JSR PUTHLF
;3371: out(',');
  LDA #$2C
  JSR OUT
;3372: puthlf('>');
  LDA #$3E
  JSR PUTHLF
;3373: outeol();
  JSR OUTEOL
;3374: } else {
  JMP X_0288
F_028A
;3375: dcbyte(litral());
  JSR LITRAL
  JSR DCBYTE
;3376: dcend();
  JSR DCEND
;3377: }
X_0288
;3378: }
  RTS
;3382: enum {., DINCL, DDEFIN, DPRAGM, DORIGN, DZPAGE, DASCII, DPAD, DRAM, DWRITE, DTABLE,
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
;3383: DHIGH, DINVRT};
DHIGH  EQU $0B
DINVRT  EQU $0C
;3384: const char dirwds = {"INCLUDE", "DEFINE", "PRAGMA", "ORIGIN", "ZEROPAGE", "ASCII",
;3385: "PADDING", "RAMBASE", "WRITEBASE", "VARTABLE", "HIGH", "INVERT", 0};
;3388: char dirwrd() {
DIRWRD
;3389: advanc();
  JSR ADVANC
;3390: Y = 0;
  LDA #$00
  TAY
;3391: i = 1;
  LDA #$01
  STA I
;3392: while (wordln and dirwds[Y]) {
C_028B
  LDA WORDLN
  BEQ F_028B
  LDA DIRWDS,Y
  BNE T_028B
F_028B
  JMP X_028B
T_028B
;3393: X = 0;
  LDA #$00
  TAX
;3394: while (dirwds[Y] = word[X]) {
C_028C
  LDA DIRWDS,Y
  CMP WORD,X
  BEQ T_028C
  JMP X_028C
T_028C
;3395: if (!A) return i;
  ORA #$00
  BNE F_028D
  LDA I
  RTS
F_028D
;3396: Y++;
  INY
;3397: X++;
  INX
;3398: }
  JMP C_028C
X_028C
;3399: while (dirwds[Y]) Y++;
C_028E
  LDA DIRWDS,Y
  BNE T_028E
  JMP X_028E
T_028E
  INY
  JMP C_028E
X_028E
;3400: Y++;
  INY
;3401: i++;
  INC I
;3402: }
  JMP C_028B
X_028B
;3403: return 0;
  LDA #$00
  RTS
;3404: }
;3407: void direct() {
DIRECT
;3408: select (dirwrd()) {
  JSR DIRWRD
;3409: case #DINCL: goto includ;
  CMP #$01
  BEQ T_0290
  JMP F_0290
T_0290
  JMP INCLUD
F_0290
;3410: case #DDEFIN: goto defdir;
  CMP #$02
  BEQ T_0291
  JMP F_0291
T_0291
  JMP DEFDIR
F_0291
;3411: case #DPRAGM: goto pragma;
  CMP #$03
  BEQ T_0292
  JMP F_0292
T_0292
  JMP PRAGMA
F_0292
;3412: default: miss(); inline "include, define or pragma";
  JSR MISS
  DC "include, define or pragma",$00
;3413: }
X_028F
;3414: }
  RTS
;3418: void pragma() {
PRAGMA
;3419: select (dirwrd()) {
  JSR DIRWRD
;3420: case #DORIGN:
  CMP #$04
  BEQ T_0294
  JMP F_0294
T_0294
;3421: atadr();
  JSR ATADR
;3422: putop(#OORG);
  LDA #$26
  JSR PUTOP
;3423: hexlin(opval, oplo);
  LDA OPVAL
  LDY OPLO
  JSR HEXLIN
  JMP X_0293
F_0294
;3424: case #DZPAGE: zpdir();
  CMP #$05
  BEQ T_0295
  JMP F_0295
T_0295
  JSR ZPDIR
  JMP X_0293
F_0295
;3425: case #DASCII: ascii();
  CMP #$06
  BEQ T_0296
  JMP F_0296
T_0296
  JSR ASCII
  JMP X_0293
F_0296
;3426: case #DPAD:
  CMP #$07
  BEQ T_0297
  JMP F_0297
T_0297
;3427: advanc();
  JSR ADVANC
;3428: padded = litral();
  JSR LITRAL
  STA PADDED
  JMP X_0293
F_0297
;3429: case #DRAM:
  CMP #$08
  BEQ T_0298
  JMP F_0298
T_0298
;3430: ram = atadr();
  JSR ATADR
  STA RAM
;3431: baslo = opval; ramlo = A;
  LDA OPVAL
  STA BASLO
  STA RAMLO
;3432: bashi = oplo; ramhi = A;
  LDA OPLO
  STA BASHI
  STA RAMHI
;3433: ramend = 0; split = A;
  LDA #$00
  STA RAMEND
  STA SPLIT
  JMP X_0293
F_0298
;3434: case #DWRITE:
  CMP #$09
  BEQ T_0299
  JMP F_0299
T_0299
;3435: if (!ram) { fail(); inline "a writebase needs a rambase before it"; }
  LDA RAM
  BNE F_029A
  JSR FAIL
  DC "a writebase needs a rambase befo"
  DC "re it",$00
F_029A
;3436: split = atadr();
  JSR ATADR
  STA SPLIT
;3437: wbaslo = opval;
  LDA OPVAL
  STA WBASLO
;3438: wbashi = oplo;
  LDA OPLO
  STA WBASHI
  JMP X_0293
F_0299
;3439: case #DTABLE:
  CMP #$0A
  BEQ T_029B
  JMP F_029B
T_029B
;3440: echo();
  JSR ECHO
;3441: layout();
  JSR LAYOUT
;3442: advanc();
  JSR ADVANC
  JMP X_0293
F_029B
;3443: default: fail(); inline "there is no such pragma";
  JSR FAIL
  DC "there is no such pragma",$00
;3444: }
X_0293
;3445: }
  RTS
;3448: char atadr() {
ATADR
;3449: advanc();
  JSR ADVANC
;3450: getadr();
  JSR GETADR
;3451: return opval | oplo;
  LDA OPVAL
  ORA OPLO
  RTS
;3452: }
;3455: void zpdir() {
ZPDIR
;3456: advanc();
  JSR ADVANC
;3457: zpnext = litral();
  JSR LITRAL
  STA ZPNEXT
;3458: zplast = (token = #TNUMBR) ? litral() : $FF;
  LDA TOKEN
  CMP #$30
  BNE F_029C
  JSR LITRAL
  JMP X_029C
F_029C
  LDA #$FF
X_029C
  STA ZPLAST
;3459: zpfull = 0;
  LDA #$00
  STA ZPFULL
;3460: }
  RTS
;3463: void ascii() {
ASCII
;3464: select (dirwrd()) {
  JSR DIRWRD
;3465: case #DHIGH: highs = $80;
  CMP #$0B
  BEQ T_029E
  JMP F_029E
T_029E
  LDA #$80
  STA HIGHS
  JMP X_029D
F_029E
;3466: case #DINVRT: invert = $20;
  CMP #$0C
  BEQ T_029F
  JMP F_029F
T_029F
  LDA #$20
  STA INVERT
  JMP X_029D
F_029F
;3467: default: miss(); inline "high or invert";
  JSR MISS
  DC "high or invert",$00
;3468: }
X_029D
;3469: goto advanc;
  JMP ADVANC
;3470: }
;3478: zeropage char hash2;   // the name's second hash
HASH2  EQU $DD ;  DS 1
;3479: char bit1, bit2;       // its bits, in sieve1[hash] and sieve2[hash2]
;3482: void inisie() {
INISIE
;3483: X = 0;
  LDA #$00
  TAX
;3484: do {
T_02A0
;3485: sieve1[X] = 0;
  LDA #$00
  STA SIEVE1,X
;3486: sieve2[X] = A;
  STA SIEVE2,X
;3487: X++;
  INX
;3488: } while (X);
C_02A0
  TXA
  BNE T_02A0
X_02A0
;3489: }
  RTS
;3493: void bits() {
BITS
;3494: mangle();
  JSR MANGLE
;3495: hash2 = 0;
  LDA #$00
  STA HASH2
;3496: X = 0;
  LDA #$00
  TAX
;3497: do {
T_02A1
;3498: A = (hash2:-) ? 1 : 0;
  LDA HASH2
  BPL F_02A2
  LDA #$01
  JMP X_02A2
F_02A2
  LDA #$00
X_02A2
;3499: hash2 = A + hash2 + hash2 + name[X];
  CLC
  ADC HASH2
  CLC
  ADC HASH2
  CLC
  ADC NAME,X
  STA HASH2
;3500: X++;
  INX
;3501: } while (X < 6);
C_02A1
  TXA
  CMP #$06
  BCC T_02A1
X_02A1
;3502: X = hash2 & 7;
  LDA HASH2
  AND #$07
  TAX
;3503: bit1 = bitsof[X];
  LDA BITSOF,X
  STA BIT1
;3504: X = hash & 7;
  LDA HASH
  AND #$07
  TAX
;3505: bit2 = bitsof[X];
  LDA BITSOF,X
  STA BIT2
;3506: }
  RTS
;3509: void sift() {
SIFT
;3510: bits();
  JSR BITS
;3511: sieve1[hash] = sieve1[hash] | bit1;
  LDX HASH
  LDA SIEVE1,X
  ORA BIT1
  LDX HASH
  STA SIEVE1,X
;3512: sieve2[hash2] = sieve2[hash2] | bit2;
  LDX HASH2
  LDA SIEVE2,X
  ORA BIT2
  LDX HASH2
  STA SIEVE2,X
;3513: }
  RTS
;3516: char sifted() {
SIFTED
;3517: bits();
  JSR BITS
;3518: if (sieve1[hash] & bit1) return sieve2[hash2] & bit2;
  LDX HASH
  LDA SIEVE1,X
  AND BIT1
  BEQ F_02A3
  LDX HASH2
  LDA SIEVE2,X
  AND BIT2
  RTS
F_02A3
;3519: }
  RTS
;3522: void asmfil() {
ASMFIL
;3523: inside();
  JSR INSIDE
;3524: while (inchr() <> #EOT) asmlin(A);
C_02A4
  JSR INCHR
  CMP #$00
  BNE T_02A4
  JMP X_02A4
T_02A4
  JSR ASMLIN
  JMP C_02A4
X_02A4
;3525: reach = 1;
  LDA #$01
  STA REACH
;3526: goto beyond;
  JMP BEYOND
;3527: }
;3531: void asmlin(ch) {
ASMLIN
  STA CH
;3532: while (online() and ch <> ';') {
C_02A5
  JSR ONLINE
  ORA #$00
  BEQ F_02A5
  LDA CH
  CMP #$3B
  BNE T_02A5
F_02A5
  JMP X_02A5
T_02A5
;3533: if (inword()) asmwrd();
  JSR INWORD
  ORA #$00
  BEQ F_02A6
  JSR ASMWRD
  JMP X_02A6
F_02A6
;3534: else {
;3535: if (ch = '"') do copych(); while (online() and ch <> '"');
  LDA CH
  CMP #$22
  BNE F_02A7
T_02A8
  JSR COPYCH
C_02A8
  JSR ONLINE
  ORA #$00
  BEQ F_02A8
  LDA CH
  CMP #$22
  BNE T_02A8
F_02A8
X_02A8
  JMP X_02A7
F_02A7
;3536: else if (A = '\'') copych();
  CMP #$27
  BNE F_02A9
  JSR COPYCH
F_02A9
X_02A7
;3537: if (online()) copych();
  JSR ONLINE
  ORA #$00
  BEQ F_02AA
  JSR COPYCH
F_02AA
;3538: }
X_02A6
;3539: }
  JMP C_02A5
X_02A5
;3540: while (online()) copych();
C_02AB
  JSR ONLINE
  ORA #$00
  BNE T_02AB
  JMP X_02AB
T_02AB
  JSR COPYCH
  JMP C_02AB
X_02AB
;3541: goto outeol;
  JMP OUTEOL
;3542: }
;3545: char online() {
ONLINE
;3546: if (ch = #EOL or A = #EOT) return 0;
  LDA CH
  CMP #$0A
  BEQ T_02AC
  CMP #$00
  BNE F_02AC
T_02AC
  LDA #$00
  RTS
F_02AC
;3547: return 1;
  LDA #$01
  RTS
;3548: }
;3551: void asmwrd() {
ASMWRD
;3552: wordln = 0;
  LDA #$00
  STA WORDLN
;3553: do {
T_02AD
;3554: if (digit() < 36) letter(); else wordln = #WORDMX;
  JSR DIGIT
  CMP #$24
  BCS F_02AE
  JSR LETTER
  JMP X_02AE
F_02AE
  LDA #$0A
  STA WORDLN
X_02AE
;3555: copych();
  JSR COPYCH
;3556: } while (inword());
C_02AD
  JSR INWORD
  ORA #$00
  BNE T_02AD
X_02AD
;3557: if (wordln >= 7 or word[0] < 'A') return;
  LDA WORDLN
  CMP #$07
  BCS T_02AF
  LDA WORD
  CMP #$41
  BCS F_02AF
T_02AF
  RTS
F_02AF
;3558: toname();
  JSR TONAME
;3559: goto sift;
  JMP SIFT
;3560: }
;3563: char inword() {
INWORD
;3564: if (digit() < 36 or ch = '_' or A = '.' or A = '$') return 1;
  JSR DIGIT
  CMP #$24
  BCC T_02B0
  LDA CH
  CMP #$5F
  BEQ T_02B0
  CMP #$2E
  BEQ T_02B0
  CMP #$24
  BNE F_02B0
T_02B0
  LDA #$01
  RTS
F_02B0
;3565: return 0;
  LDA #$00
  RTS
;3566: }
;3569: void copych() {
COPYCH
;3570: out(ch);
  LDA CH
  JSR OUT
;3571: ch = inchr();
  JSR INCHR
  STA CH
;3572: }
  RTS
;3576: zeropage char opens, closes;   // the characters around the file's name
OPENS  EQU $DE ;  DS 1
CLOSES  EQU $DF ;  DS 1
;3577: char files;                    // how many files have been included
;3580: const char ending = {".H02", ".C02", ".A02", ".ASM"};
;3583: void includ() {
INCLUD
;3584: filnam();
  JSR FILNAM
;3585: push header, filtyp();
  LDA HEADER
  PHA
  JSR FILTYP
  PHA
;3586: endlin();
  JSR ENDLIN
;3587: entry(&label);
  LDY #>LABEL
  LDX #<LABEL
  JSR ENTRY
;3588: addtxt();
  JSR ADDTXT
;3589: settle(#NOKIND);
  LDA #$00
  JSR SETTLE
;3590: begin(#FFILE);
  LDA #$00
  JSR BEGIN
;3591: pop i;
  PLA
  STA I
;3592: if (i = 'A') asmfil(); else srcfil(i);
  LDA I
  CMP #$41
  BNE F_02B1
  JSR ASMFIL
  JMP X_02B1
F_02B1
  LDA I
  JSR SRCFIL
X_02B1
;3593: pop header;
  PLA
  STA HEADER
;3594: level--;
  DEC LEVEL
;3595: ch = #EOL;
  LDA #$0A
  STA CH
;3596: pos = 0;
  LDA #$00
  STA POS
;3597: piece = 0;
  LDA #$00
  STA PIECE
;3598: goto advanc;
  JMP ADVANC
;3599: }
;3602: void supply() {
SUPPLY
;3603: point("IPRINT");
  LDY #>S_02B2
  LDX #<S_02B2
  JSR POINT
;3604: nameat();
  JSR NAMEAT
;3605: lookup();
  JSR LOOKUP
;3606: if (!symhi or kind <> #CODE or flags() & #USED or flags():+ or sifted()) return;
  LDA SYMHI
  BEQ T_02B3
  LDA KIND
  CMP #$07
  BNE T_02B3
  JSR FLAGS
  AND #$20
  BNE T_02B3
  JSR FLAGS
  ORA #$00
  BPL T_02B3
  JSR SIFTED
  ORA #$00
  BEQ F_02B3
T_02B3
  RTS
F_02B3
;3607: point("iprint.a02");
  LDY #>S_02B4
  LDX #<S_02B4
  JSR POINT
;3608: textat();
  JSR TEXTAT
;3609: opens = '<';
  LDA #$3C
  STA OPENS
;3610: closes = '>';
  LDA #$3E
  STA CLOSES
;3611: goto asmfil;
  JMP ASMFIL
;3612: }
;3615: char textat() {
TEXTAT
;3616: X = $FF;
  LDA #$FF
  TAX
;3617: do {
T_02B5
;3618: X++;
  INX
;3619: text[X] = peek(X);
  STX R_02B6
  TXA
  JSR PEEK
  LDX R_02B6
  STA TEXT,X
;3620: } while (A);
C_02B5
  ORA #$00
  BNE T_02B5
X_02B5
;3621: return X;
  TXA
  RTS
;3622: }
;3625: void filnam() {
FILNAM
;3626: opens = blanks();
  JSR BLANKS
  STA OPENS
;3627: mark(#ATTOKN);
  LDA #$01
  JSR MARK
;3628: closes = (opens = '<') ? '>' : '"';
  LDA OPENS
  CMP #$3C
  BNE F_02B7
  LDA #$3E
  JMP X_02B7
F_02B7
  LDA #$22
X_02B7
  STA CLOSES
;3629: if (opens = '<' or A = '"') {
  LDA OPENS
  CMP #$3C
  BEQ T_02B8
  CMP #$22
  BNE F_02B8
T_02B8
;3630: textln = 0;
  LDA #$00
  STA TEXTLN
;3631: while (nextch() <> closes) {
C_02B9
  JSR NEXTCH
  CMP CLOSES
  BNE T_02B9
  JMP X_02B9
T_02B9
;3632: if (ch - ' ' >= 95 or textln = 63) break;
  LDA CH
  SEC
  SBC #$20
  CMP #$5F
  BCS T_02BA
  LDA TEXTLN
  CMP #$3F
  BNE F_02BA
T_02BA
  JMP X_02B9
F_02BA
;3633: text[textln] = ch;
  LDA CH
  LDX TEXTLN
  STA TEXT,X
;3634: textln++;
  INC TEXTLN
;3635: }
  JMP C_02B9
X_02B9
;3636: text[textln] = 0;
  LDA #$00
  LDX TEXTLN
  STA TEXT,X
;3637: if (skip(closes)) return;
  LDA CLOSES
  JSR SKIP
  ORA #$00
  BEQ F_02BB
  RTS
F_02BB
;3638: }
F_02B8
;3639: miss(); inline "<name> or \"name\" of at most 63 characters";
  JSR MISS
  DC "<name> or ",$22,"name",$22," of at most 63 c"
  DC "haracters",$00
;3640: }
  RTS
;3643: char filtyp() {
FILTYP
;3644: i = 0;
  LDA #$00
  STA I
;3645: while (i < 20 and textln >= 4) {
C_02BC
  LDA I
  CMP #$14
  BCS F_02BC
  LDA TEXTLN
  CMP #$04
  BCS T_02BC
F_02BC
  JMP X_02BC
T_02BC
;3646: X = textln - 4;
  LDA TEXTLN
  SEC
  SBC #$04
  TAX
;3647: Y = i;
  LDA I
  TAY
;3648: while (upper(text[X]) = ending[Y]) {
C_02BD
  LDA TEXT,X
  JSR UPPER
  CMP ENDING,Y
  BEQ T_02BD
  JMP X_02BD
T_02BD
;3649: if (!A) {
  ORA #$00
  BNE F_02BE
;3650: X = i + 1;
  LDA I
  CLC
  ADC #$01
  TAX
;3651: return ending[X];
  LDA ENDING,X
  RTS
;3652: }
F_02BE
;3653: X++;
  INX
;3654: Y++;
  INY
;3655: }
  JMP C_02BD
X_02BD
;3656: i = i + 5;
  LDA I
  CLC
  ADC #$05
  STA I
;3657: }
  JMP C_02BC
X_02BC
;3658: fail(); inline "an included file ends in .h02, .c02, .a02 or .asm";
  JSR FAIL
  DC "an included file ends in .h02, ."
  DC "c02, .a02 or .asm",$00
;3659: }
  RTS
;3662: void inside() {
INSIDE
;3663: select (enter(opens, &text)) {
  LDA OPENS
  LDY #>TEXT
  LDX #<TEXT
  JSR ENTER
;3664: case #TODEEP: fail(); inline "at most 8 files can be open at once";
  CMP #$02
  BEQ T_02C0
  JMP F_02C0
T_02C0
  JSR FAIL
  DC "at most 8 files can be open at o"
  DC "nce",$00
  JMP X_02BF
F_02C0
;3665: case #NOFILE: fail(); inline "cannot find ^";
  CMP #$01
  BEQ T_02C1
  JMP F_02C1
T_02C1
  JSR FAIL
  DC "cannot find ^",$00
  JMP X_02BF
F_02C1
;3666: default: files++;
  INC FILES
;3667: }
X_02BF
;3668: outs(";#begin ");
  LDY #>S_02C2
  LDX #<S_02C2
  JSR OUTS
;3669: out(opens);
  LDA OPENS
  JSR OUT
;3670: outs(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OUTS
;3671: out(closes);
  LDA CLOSES
  JSR OUT
;3672: goto outeol;
  JMP OUTEOL
;3673: }
;3676: void beyond() {
BEYOND
;3677: leave();
  JSR LEAVE
;3678: outln(";#end");
  LDY #>S_02C3
  LDX #<S_02C3
  JSR OUTLN
;3679: }
  RTS
;3682: void srcfil() {
SRCFIL
;3683: header = (A = 'H') ? 1 : 0;
  CMP #$48
  BNE F_02C4
  LDA #$01
  JMP X_02C4
F_02C4
  LDA #$00
X_02C4
  STA HEADER
;3684: push fileno, opens, closes;
  LDA FILENO
  PHA
  LDA OPENS
  PHA
  LDA CLOSES
  PHA
;3685: inside();
  JSR INSIDE
;3686: fileno = files;
  LDA FILES
  STA FILENO
;3687: file();
  JSR FILE
;3688: pop closes, opens, fileno;
  PLA
  STA CLOSES
  PLA
  STA OPENS
  PLA
  STA FILENO
;3689: if (header) {
  LDA HEADER
  BEQ F_02C5
;3690: ptrlo = ownlo[level];
  LDX LEVEL
  LDA OWNLO,X
  STA PTRLO
;3691: ptrhi = ownhi[X];
  LDA OWNHI,X
  STA PTRHI
;3692: step(#EMORE);
  LDA #$0B
  JSR STEP
;3693: X = textat() - 3;
  JSR TEXTAT
  SEC
  SBC #$03
  TAX
;3694: text[X] = text[X] - 'H' + 'A';
  LDA TEXT,X
  SEC
  SBC #$48
  CLC
  ADC #$41
  STA TEXT,X
;3695: asmfil();
  JSR ASMFIL
;3696: }
F_02C5
;3697: goto beyond;
  JMP BEYOND
;3698: }
;3710: void init() {
INIT
;3711: shown = #BLANK;
  LDA #$00
  STA SHOWN
;3712: fileno = 0; header = A; level = A; serlo = A; serhi = A; missed = A;
  LDA #$00
  STA FILENO
  STA HEADER
  STA LEVEL
  STA SERLO
  STA SERHI
  STA MISSED
;3713: held = A; saved = A; kept = A; pushed = A; burhi = A; dug = A;
  STA HELD
  STA SAVED
  STA KEPT
  STA PUSHED
  STA BURHI
  STA DUG
;3714: shelf = A; regs = A; waitng = A; fnchi = A;
  STA SHELF
  STA REGS
  STA WAITNG
  STA FNCHI
;3715: inquot = A; dcfill = A; nested = A; files = A; filhi = A; taghi = A; donelo = A;
  STA INQUOT
  STA DCFILL
  STA NESTED
  STA FILES
  STA FILHI
  STA TAGHI
  STA DONELO
;3716: invert = A; highs = A; padded = A; ram = A; split = A; zpnext = A; zpfull = A;
  STA INVERT
  STA HIGHS
  STA PADDED
  STA RAM
  STA SPLIT
  STA ZPNEXT
  STA ZPFULL
;3717: zplast = $FF;
  LDA #$FF
  STA ZPLAST
;3718: reach = 1;
  LDA #$01
  STA REACH
;3719: donehi = memlo;
  LDA MEMLO
  STA DONEHI
;3720: inikey();
  JSR INIKEY
;3721: inisym();
  JSR INISYM
;3722: goto inisie;
  JMP INISIE
;3723: }
;3726: void main() {
MAIN
;3727: outs("Source file? ");
  LDY #>S_02C6
  LDX #<S_02C6
  JSR OUTS
;3728: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_02C7
  RTS
F_02C7
;3729: open(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR OPEN
;3730: outs("Output file? ");
  LDY #>S_02C8
  LDX #<S_02C8
  JSR OUTS
;3731: if (!ask(&text)) return;
  LDY #>TEXT
  LDX #<TEXT
  JSR ASK
  ORA #$00
  BNE F_02C9
  RTS
F_02C9
;3732: create(&text);
  LDY #>TEXT
  LDX #<TEXT
  JSR CREATE
;3733: osspan();
  JSR OSSPAN
;3734: init();
  JSR INIT
;3735: tofile = 1;
  LDA #$01
  STA TOFILE
;3736: outln("  PROCESSOR 6502");
  LDY #>S_02CA
  LDX #<S_02CA
  JSR OUTLN
;3737: file();
  JSR FILE
;3738: supply();
  JSR SUPPLY
;3739: layout();
  JSR LAYOUT
;3740: review();
  JSR REVIEW
;3741: eqdigs();
  JSR EQDIGS
;3742: if (padded) room(padded - 1);
  LDA PADDED
  BEQ F_02CB
  LDA PADDED
  SEC
  SBC #$01
  JSR ROOM
F_02CB
;3743: outln("L_END");
  LDY #>S_02CC
  LDX #<S_02CC
  JSR OUTLN
;3744: finish();
  JSR FINISH
;3745: outln("Done.");
  LDY #>S_02CD
  LDX #<S_02CD
  JSR OUTLN
;3746: }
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
;#at 0 16
KEYWDS
  DC "A",$00,"X",$00,"Y",$00,"AND",$00,"OR",$00,"IF",$00,"ELSE",$00,"WHILE",$00,"DO",$00,"FO"
  DC "R",$00,"SELECT",$00,"CASE",$00,"DEFAULT",$00,"BREAK",$00,"CONT"
  DC "INUE",$00,"GOTO",$00,"RETURN",$00,"PUSH",$00,"POP",$00,"INLINE"
  DC $00,"SWITCH",$00,"ENUM",$00,"BITMASK",$00,"CHAR",$00,"VOID",$00,"I"
  DC "NT",$00,"STRUCT",$00,"CONST",$00,"ZEROPAGE",$00,"ALIAS",$00,"A"
  DC "LIGNED",$00
;#at 0 33
SINGLE
  DC "();,#{}[]:^?",$2A,".@=+-<>!&|",$00
;#at 0 37
PAIR1
  DC "+-<><><=&|!",$00
;#at 0 38
PAIR2
  DC "+-<>==>=&|=",$00
;#at 0 39
PAIRED
  DC $80,$81,$82,$83,$84,$85,$86,$87,$04,$05,$00
;#at 0 44
BITSOF
  DC $01,$02,$04,$08,$10,$20,$40,$80
;#at 0 60
SHOWAT
  DS 1
;#at 0 93
S_0090
  DC ": ",$00
;#at 0 172
S_0096
  DC "error: ",$00
;#at 0 173
S_0098
  DC "expected ",$00
;#at 0 195
S_0099
  DC "warning: ",$00
;#at 0 212
R_009B
  DS 1
;#at 0 229
S_009E
  DC ": ",$00
;#at 0 255
BASE
  DS 1
;#at 0 259
INVERT
  DS 1
;#at 0 259
HIGHS
  DS 1
;#at 0 262
ESCAPE
  DC "befnrtv",$22,"'",$5C,$00
;#at 0 263
MEANT
  DC $08,$1B,$0C,$0A,$0D,$09,$0B,$22,"'",$5C,$00
;#at 0 640
R_00E1
  DS 1
;#at 0 804
MNEMS
  DC "BEQ",$00,"BNE",$00,"BCC",$00,"BCS",$00,"BPL",$00,"BMI",$00,"<= ",$00,">  ",$00
  DC "INC",$00,"DEC",$00,"ASL",$00,"LSR",$00,"ROL",$00,"ROR",$00,"INX",$00,"DEX",$00
  DC "INY",$00,"DEY",$00,"STA",$00,"STX",$00,"STY",$00,"TAX",$00,"TAY",$00,"LDX",$00
  DC "LDY",$00,"TXA",$00,"TYA",$00,"LDA",$00,"ADC",$00,"SBC",$00,"AND",$00,"ORA",$00
  DC "EOR",$00,"PLA",$00,"CMP",$00,"CLC",$00,"SEC",$00,"PHA",$00,"ORG",$00,"JSR",$00
  DC "JMP",$00,"RTS",$00
;#at 0 890
S_00F9
  DC "  EQU ",$00
;#at 0 909
S_00FB
  DC " ;",$00
;#at 0 915
S_00FC
  DC "  DS ",$00
;#at 0 925
S_00FE
  DC "  DC ",$00
;#at 0 967
ORIGIN
  DS 1
;#at 0 968
FILLO
  DS 1
;#at 0 968
FILHI
  DS 1
;#at 0 1032
DONELO
  DS 1
;#at 0 1032
DONEHI
  DS 1
;#at 0 1033
PADDED
  DS 1
;#at 0 1034
RAM
  DS 1
;#at 0 1035
BASLO
  DS 1
;#at 0 1035
BASHI
  DS 1
;#at 0 1036
RAMLO
  DS 1
;#at 0 1036
RAMHI
  DS 1
;#at 0 1037
RAMEND
  DS 1
;#at 0 1038
SPLIT
  DS 1
;#at 0 1039
WBASLO
  DS 1
;#at 0 1039
WBASHI
  DS 1
;#at 0 1085
S_0114
  DC "  ALIGN 256",$00
;#at 0 1108
S_0119
  DC ";#at ",$00
;#at 0 1129
LABEL
  DC "L_0000",$00
;#at 0 1130
HEXITS
  DC "0123456789ABCDEF",$00
;#at 0 1269
WATCHS
  DC $00,$01,$02,$04
;#at 0 1270
LOSTS
  DC $00,$10,$20,$40
;#at 0 1375
LACKS
  DS 1
;#at 0 1376
FNCLO
  DS 1
;#at 0 1376
FNCHI
  DS 1
;#at 0 1698
LEAKS
  DS 1
;#at 0 1699
BURLO
  DS 1
;#at 0 1699
BURHI
  DS 1
;#at 0 1832
S_0176
  DC "  LDA #L_DIGS",$00
;#at 0 1850
S_0179
  DC "L_DIGS",$00
;#at 0 1859
NESTED
  DS 1
;#at 0 2098
TYSIZE
  DS 1
;#at 0 2099
TYLO
  DS 1
;#at 0 2099
TYHI
  DS 1
;#at 0 2100
TAGLO
  DS 1
;#at 0 2100
TAGHI
  DS 1
;#at 0 2101
MBRLO
  DS 1
;#at 0 2101
MBRHI
  DS 1
;#at 0 2248
INFIXS
  DC "+-&|!^",$00
;#at 0 2249
INFIXO
  DC $1C,$1D,$1E,$1F,$1F,$20
;#at 0 2483
NEGATE
  DS 1
;#at 0 2486
AWAY
  DS 1
;#at 0 2490
COMPAR
  DC $3D,$87,$86,$3C,$85,$84,$3E,$00
;#at 0 2491
COMPO
  DC $00,$00,$01,$02,$03,$06,$07
;#at 0 2552
ONHIGH
  DS 1
;#at 0 2556
POSTBY
  DC $01,$FF,$0A,$0B,$00,$FF,$0C,$0D
;#at 0 2917
LOCKS
  DS 1
;#at 0 2919
ZPLAST
  DS 1
;#at 0 2920
ZPFULL
  DS 1
;#at 0 2984
S_0235
  DC ";#int ",$00
;#at 0 3048
ISMASK
  DS 1
;#at 0 3095
PAROPS
  DC $12,$14,$13
;#at 0 3098
GIVES
  DC $40,$00,$20
;#at 0 3384
DIRWDS
  DC "INCLUDE",$00,"DEFINE",$00,"PRAGMA",$00,"ORIGIN",$00,"ZER"
  DC "OPAGE",$00,"ASCII",$00,"PADDING",$00,"RAMBASE",$00,"WRIT"
  DC "EBASE",$00,"VARTABLE",$00,"HIGH",$00,"INVERT",$00,$00
;#at 0 3479
BIT1
  DS 1
;#at 0 3479
BIT2
  DS 1
;#at 0 3577
FILES
  DS 1
;#at 0 3580
ENDING
  DC ".H02",$00,".C02",$00,".A02",$00,".ASM",$00
;#at 0 3603
S_02B2
  DC "IPRINT",$00
;#at 0 3607
S_02B4
  DC "iprint.a02",$00
;#at 0 3619
R_02B6
  DS 1
;#at 0 3668
S_02C2
  DC ";#begin ",$00
;#at 0 3678
S_02C3
  DC ";#end",$00
;#at 0 3727
S_02C6
  DC "Source file? ",$00
;#at 0 3730
S_02C8
  DC "Output file? ",$00
;#at 0 3736
S_02CA
  DC "  PROCESSOR 6502",$00
;#at 0 3743
S_02CC
  DC "L_END",$00
;#at 0 3745
S_02CD
  DC "Done.",$00
L_END
