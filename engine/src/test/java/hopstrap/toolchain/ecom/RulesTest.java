package hopstrap.toolchain.ecom;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.testing.Snapshots;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program for each rule of the grammar: what it prints, and a snapshot of its translation. */
class RulesTest {
  /** The programs that read are given this line. */
  private static final String KEYS = "hi\n";

  record Rule(String name, String prints, String text) {
    @Override
    public String toString() {
      return name;
    }
  }

  static final List<Rule> RULES =
      List.of(
          new Rule(
              "program",
              "0",
              """
              // The registers and the carry start at 0.
              begin
                put(a +c x + y + '0')
              end.
              """),
          new Rule(
              "numbers",
              "AJJA'B",
              """
              var b, b2, b102;
              begin
                put(65); put(#4a); put(#4A); put(b1000001); put(''');
                'B' -> b -> b2 -> b102; put(b102)
              end
              """),
          new Rule(
              "vars",
              "0xyy",
              """
              var n, t[3], p?, s$, big[1000],
                  zp@218, page[256]@#600, over@1537, q?@#cb, r$@#e0;
              begin
                put(n | t.2 | p.1 | s.2 | big.255 + '0');
                'x' -> zp; put(zp);
                'y' -> page.1; put(over); @page -> q; put(?q[1])
              end
              """),
          new Rule(
              "names",
              "ba",
              """
              var counter, n1, n2;
              begin
                'a' -> n1; 'b' -> n2 -> counted;
                put(counter); put(n1)
              end
              """),
          new Rule(
              "list",
              "aacc",
              """
              begin
                put(begin 'a' end);
                put(begin end);
                put(begin ; 'b';; a + 1; end);
                put(begin 0; 'b' -> x; x inc; a end)
              end
              """),
          new Rule(
              "registers",
              "abcBdf",
              """
              begin
                'a' -> x + 1 -> y + 1 -> a -> x;
                put(x - 2); put(y); put(x);
                put(33 + a);
                2 -> x; put(y + x); 4 -> y; put('b' + y)
              end
              """),
          new Rule(
              "arithmetic",
              "CA@cb1011",
              """
              var n;
              begin
                2 -> n;
                put('A' + n); put('C' - n); put('A' & #fe); put('C' | 32); put('B' : 32);
                255 + 1; put('0' +c 0);
                254 + 1; put('0' +c 0);
                1 - n; put('2' -c 0);
                2 - n; put('1' -c 0)
              end
              """),
          new Rule(
              "brackets",
              "642",
              """
              begin
                put('9' - 2 - 1);
                put('9' - (8 - (4 - 1)));
                put(1 + (a + '0'))
              end
              """),
          new Rule(
              "comparisons",
              "010011",
              """
              var n;
              begin
                200 -> n;
                put(n = 5 & 1 + '0');
                put(n <> 5 & 1 + '0');
                put(n < 5 & 1 + '0');
                put(n <= 5 & 1 + '0');
                put(n > 5 & 1 + '0');
                put(n >= 5 : 255 + '1')
              end
              """),
          new Rule(
              "steps",
              "bdaakcbbz",
              """
              var n, t[4];
              begin
                'a' -> x -> y -> n -> t.1;
                put(x inc); x inc 2; put(x);
                y inc; y dec; put(y);
                put(n dec 0); n inc 10; put(n);
                1 -> x; t[x] inc 2; put(t.1);
                t[x] dec begin x inc; 1 end; put(t.1);
                put((t.1) inc dec);
                put('y' inc)
              end
              """),
          new Rule(
              "shifts",
              "@!CA0@",
              """
              var n;
              begin
                put(8 asl 3); put('B' lsr);
                128 asl; put('!' rol);
                1 lsr; put(130 ror 1 & 127);
                put(255 lsr 9 + '0');
                6 -> n; put(1 asl n)
              end
              """),
          new Rule(
              "array",
              "abcdcdbd",
              """
              var t[4], i;
              begin
                'a' -> t; 'b' -> t.1; 'c' -> t[2]; 'd' -> t.1[2];
                0 -> x; 1 -> y; 2 -> i;
                put(t[x]); put(t[y]); put(t[i]); put(t[i + 1]);
                2; put(t[a]);
                put(t.2[y]);
                t[i + 1] -> t[i - 2]; put(t[y]); put(t)
              end
              """),
          new Rule(
              "pointer",
              "abcbzc",
              """
              var p?@#cb, q?, both[4], t[3];
              begin
                @t -> p; @t -> q;
                'a' -> ?p; 1 -> y; 'b' -> ?p[y]; 2 -> x; 'c' -> ?p[x];
                put(?q); put(?q[y]); put(?q[2]); put(t[y]);
                p.0 -> both.2; p.1 -> both.3;
                'z' -> ?both.2; put(t); put(?both.2[x])
              end
              """),
          new Rule(
              "if",
              "acbd7",
              """
              begin
                if 1 then put('a') fi;
                if 0 then put('?') fi;
                put(if x then 'a' elif y then 'b' else 'c' fi);
                put('a' + if 5 < 3 then 0 elif a = 5 then 1 fi);
                put(if 'd' = 0 then 0 fi);
                if 1 then else put('?') fi; put('7')
              end
              """),
          new Rule(
              "condition",
              "a1b3c",
              """
              begin
                if put('a') or put('?') then put('1') fi;
                if put('b') = 0 and put('?') then put('2') fi;
                if 0 and 1 or 1 and 2 > 1 then put('3') fi;
                if 1 or 1 and 0 then put('c') fi
              end
              """),
          new Rule(
              "do",
              "o012xxyxxyq",
              """
              begin
                do put('o') od;
                do put(x + '0'); if x inc < 3 then per fi od;
                2 -> x;
                do
                  2 -> y; do put('x'); if y dec = 0 then exit fi per od;
                  put('y'); if x dec then per fi
                od;
                put(1 + do 5 + if 1 then 'p' exit fi od)
              end
              """),
          new Rule(
              "procs",
              "k8bb",
              """
              var n;
              proc key: 'k';
              proc twice(n): (n + n);
              proc kept: var old; begin old; a -> x; n -> old; x end;
              begin
                put(key); put(twice(twice(2)) + '0');
                'b' -> n; kept; put(kept); put(n)
              end
              """),
          new Rule(
              "procs-unmarked",
              "ef",
              """
              outer(n):
                var m;
                one: 1;
                plus(k): (n + k);
                plus(one);
              next: outer(a);
              begin put(outer('d')); put(next) end
              """),
          new Rule(
              "nested",
              "cgw",
              """
              var v;
              proc outer(n):
                var v;
                proc middle:
                  proc inner(k): (n + k -> v);
                  inner(2);
                begin middle; v end;
              proc write(c): put(c);
              begin 'g' -> v; put(outer('a')); put(v); write('w') end
              """),
          new Rule(
              "recursion",
              "7yn",
              """
              proc fib(n): if n < 2 then n else fib(n - 1) + fib(n - 2) fi;
              proc odd(n): forward;
              proc even(n): if n then odd(n - 1) else 'y' fi;
              proc odd(n): if n then even(n - 1) else 'n' fi;
              begin put(fib(10)); put(even(10)); put(even(7)) end
              """),
          new Rule(
              "machine-code",
              "m",
              """
              var command@#342, length[2]@#348;
              proc cio(c) @#e456;
              begin 11 -> command; 0 -> length.0 -> length.1 -> x; cio('m') end
              """),
          new Rule(
              "texts",
              "say \"hi\"; \nab\naihi\n2",
              """
              var s$, p?, t[2];
              begin
                write('say "hi"; '); write(''); writel;
                @'ab' -> s; writel(s);
                1 -> s.2; write(s);
                @'xi' -> p; put(?p[1]);
                get -> t.0; get -> t.1; @t -> s; write(s) -> x; put(get); put(x + '0');
                dos; put('?')
              end
              """));

  static List<Rule> rules() {
    return RULES;
  }

  @ParameterizedTest
  @MethodSource("rules")
  void runs(Rule rule) {
    assertThat(Ecom.run(rule.text(), KEYS)).isEqualTo(rule.prints());
  }

  @ParameterizedTest
  @MethodSource("rules")
  void translates(Rule rule) {
    String text = Ecom.compile(rule.text()).text();
    assertThat(text).startsWith(runTime());
    Snapshots.verify(rule.name(), text.substring(runTime().length()));
  }

  @Test
  void everyProgramBeginsWithTheRunTimeRoutines() {
    Snapshots.verify("run-time", runTime());
  }

  private static String runTime() {
    String text = Ecom.compile("begin end").text();
    return text.substring(0, text.indexOf(";1: "));
  }
}
