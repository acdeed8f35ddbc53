<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de">
<context>
    <name>patrol::Messages</name>
    <message>
        <source>%1 is a damaged checkpoint: it has been cut short or altered</source>
        <translation>%1 ist ein beschädigter Sicherungspunkt: Er wurde abgeschnitten oder verändert</translation>
    </message>
    <message>
        <source>%1 is not a checkpoint</source>
        <translation>%1 ist kein Sicherungspunkt</translation>
    </message>
    <message>
        <source>%1 is a checkpoint of a newer format, version %2; this program reads version %3</source>
        <translation>%1 ist ein Sicherungspunkt in einem neueren Format, Version %2; dieses Programm liest Version %3</translation>
    </message>
    <message>
        <source>there is no instance</source>
        <translation>es gibt keine Instanz</translation>
    </message>
    <message>
        <source>one instance is needed here, but there are %1</source>
        <translation>hier wird eine Instanz gebraucht, es sind aber %1</translation>
    </message>
    <message>
        <source>this is not a Patrol Explorer document</source>
        <translation>dies ist kein Dokument von Patrol Explorer</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>this is binary data, not text</source>
        <translation>dies sind Binärdaten, kein Text</translation>
    </message>
    <message>
        <source>this is a workbook or an archive, not text; save the sheet as CSV</source>
        <translation>dies ist eine Arbeitsmappe oder ein Archiv, kein Text; speichern Sie das Blatt als CSV</translation>
    </message>
    <message>
        <source>the text is marked as %1, but is damaged or cut short</source>
        <translation>der Text ist als %1 gekennzeichnet, aber beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>%1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>%1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 GiB</source>
        <translation>die Größe übersteigt die Grenze von %1 GiB</translation>
    </message>
    <message>
        <source>the file name is empty</source>
        <translation>der Dateiname ist leer</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>es ist ein Ordner</translation>
    </message>
    <message>
        <source>there is no folder %1</source>
        <translation>es gibt keinen Ordner %1</translation>
    </message>
    <message>
        <source>its name is too long</source>
        <translation>der Name ist zu lang</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>der Zugriff wird verweigert</translation>
    </message>
    <message>
        <source>position %1 of the cycle is not a pair [x,y]</source>
        <translation>Position %1 des Zyklus ist kein Paar [x,y]</translation>
    </message>
    <message>
        <source>the key %1 is missing</source>
        <translation>der Schlüssel %1 fehlt</translation>
    </message>
    <message>
        <source>the instance has %1 stations, but there are names for %2</source>
        <translation>die Instanz hat %1 Stationen, aber es gibt Namen für %2</translation>
    </message>
    <message>
        <source>there is no version 0 of this format</source>
        <translation>es gibt keine Version 0 dieses Formats</translation>
    </message>
    <message>
        <source>this is version %1 of the format, from a newer release; this release reads up to version %2</source>
        <translation>dies ist Version %1 des Formats, aus einer neueren Ausgabe; diese Ausgabe liest bis Version %2</translation>
    </message>
    <message>
        <source>&quot;complete&quot; is true or false, not %1</source>
        <translation>&quot;complete&quot; ist true oder false, nicht %1</translation>
    </message>
    <message>
        <source>there is more text after the end of the JSON</source>
        <translation>nach dem Ende des JSON folgt weiterer Text</translation>
    </message>
    <message>
        <source>the format %1 is not one of Patrol Explorer&apos;s</source>
        <translation>das Format %1 gehört nicht zu Patrol Explorer</translation>
    </message>
    <message>
        <source>the key %1 comes twice</source>
        <translation>der Schlüssel %1 kommt zweimal vor</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>ein Anführungszeichen wird nie geschlossen</translation>
    </message>
    <message>
        <source>a string holds half a character</source>
        <translation>eine Zeichenkette enthält ein halbes Zeichen</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>ein Wert</translation>
    </message>
    <message>
        <source>the JSON is nested deeper than the limit of %1</source>
        <translation>das JSON ist tiefer verschachtelt als die Grenze von %1</translation>
    </message>
    <message>
        <source>a comma or %1</source>
        <translation>ein Komma oder %1</translation>
    </message>
    <message>
        <source>text in double quotes</source>
        <translation>Text in doppelten Anführungszeichen</translation>
    </message>
    <message>
        <source>a backslash in a string must be doubled</source>
        <translation>ein Backslash in einer Zeichenkette muss verdoppelt werden</translation>
    </message>
    <message>
        <source>the JSON ends too early</source>
        <translation>das JSON endet zu früh</translation>
    </message>
    <message>
        <source>the JSON has %1 where it needs %2</source>
        <translation>im JSON steht %1, wo %2 stehen muss</translation>
    </message>
    <message>
        <source>cannot write %1: a list ends in .txt, .csv or .json</source>
        <translation>%1 kann nicht geschrieben werden: Eine Liste endet auf .txt, .csv oder .json</translation>
    </message>
    <message>
        <source>%1 is not a position such as (4,2)</source>
        <translation>%1 ist keine Position wie (4,2)</translation>
    </message>
    <message>
        <source>%1 is not a station</source>
        <translation>%1 ist keine Station</translation>
    </message>
    <message>
        <source>position %1 of the cycle: %2</source>
        <translation>Position %1 des Zyklus: %2</translation>
    </message>
    <message>
        <source>the cycle has no positions</source>
        <translation>der Zyklus hat keine Positionen</translation>
    </message>
    <message>
        <source>%1 follows the instance, and is not a cycle</source>
        <translation>%1 folgt auf die Instanz und ist kein Zyklus</translation>
    </message>
    <message>
        <source>this looks like a cycle; put its instance and a colon before it</source>
        <translation>das sieht nach einem Zyklus aus; setzen Sie seine Instanz und einen Doppelpunkt davor</translation>
    </message>
    <message>
        <source>there is more than one instance; give each a line of its own</source>
        <translation>es gibt mehr als eine Instanz; geben Sie jeder eine eigene Zeile</translation>
    </message>
    <message>
        <source>the closing bracket %1 is missing</source>
        <translation>die schließende Klammer %1 fehlt</translation>
    </message>
    <message>
        <source>the waiting time is missing</source>
        <translation>die Wartezeit fehlt</translation>
    </message>
    <message>
        <source>a waiting time is at least 1, not %1</source>
        <translation>eine Wartezeit ist mindestens 1, nicht %1</translation>
    </message>
    <message>
        <source>%2 is above the limit of %1; write inf for no deadline</source>
        <translation>%2 liegt über der Grenze von %1; schreiben Sie inf für keine Frist</translation>
    </message>
    <message>
        <source>%1 could follow a thousands separator; write it without leading zeros</source>
        <translation>%1 könnte auf ein Tausendertrennzeichen folgen; schreiben Sie die Zahl ohne führende Nullen</translation>
    </message>
    <message>
        <source>station %1: %2</source>
        <translation>Station %1: %2</translation>
    </message>
    <message>
        <source>a roof is at least 1, not %1</source>
        <translation>eine Obergrenze ist mindestens 1, nicht %1</translation>
    </message>
    <message>
        <source>the m of a search is 1 to %1, not %2</source>
        <translation>das m einer Suche ist 1 bis %1, nicht %2</translation>
    </message>
    <message>
        <source>there are more stations than the limit of %1</source>
        <translation>es gibt mehr Stationen als die Grenze von %1</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>this instance has m = %1, but the list has m = %2</source>
        <translation>diese Instanz hat m = %1, die Liste aber m = %2</translation>
    </message>
    <message>
        <source>there are two columns %1</source>
        <translation>es gibt zwei Spalten %1</translation>
    </message>
    <message>
        <source>there is no column t%1</source>
        <translation>es gibt keine Spalte t%1</translation>
    </message>
    <message>
        <source>there are more cells than the header has columns</source>
        <translation>es gibt mehr Zellen, als die Kopfzeile Spalten hat</translation>
    </message>
    <message>
        <source>the column m says %2, but the waiting times give m = %1</source>
        <translation>die Spalte m nennt %2, die Wartezeiten ergeben aber m = %1</translation>
    </message>
    <message>
        <source>the column %1 holds no waiting times; name those that do t0, t1 and so on, or leave it out</source>
        <translation>die Spalte %1 enthält keine Wartezeiten; nennen Sie die Spalten mit Wartezeiten t0, t1 und so weiter, oder lassen Sie sie weg</translation>
    </message>
    <message>
        <source>a second list starts here; give each a file of its own</source>
        <translation>hier beginnt eine zweite Liste; geben Sie jeder eine eigene Datei</translation>
    </message>
    <message>
        <source>only UNFINISHED may follow the roof, not %1</source>
        <translation>auf die Obergrenze darf nur UNFINISHED folgen, nicht %1</translation>
    </message>
    <message>
        <source>m or the columns list_roof, list_complete and list_rows differ from the rows above</source>
        <translation>m oder die Spalten list_roof, list_complete und list_rows weichen von den Zeilen darüber ab</translation>
    </message>
    <message>
        <source>this line has several waiting times, but the line above has only one</source>
        <translation>diese Zeile hat mehrere Wartezeiten, die Zeile darüber aber nur eine</translation>
    </message>
    <message>
        <source>station %1: the column has an empty cell; fill it in or delete its row</source>
        <translation>Station %1: Die Spalte hat eine leere Zelle; füllen Sie sie aus oder löschen Sie ihre Zeile</translation>
    </message>
    <message>
        <source>station 0: %1 on the line above is not a number</source>
        <translation>Station 0: %1 in der Zeile darüber ist keine Zahl</translation>
    </message>
    <message>
        <source>a waiting time is 1 to %1 or inf, not %2</source>
        <translation>eine Wartezeit ist 1 bis %1 oder inf, nicht %2</translation>
    </message>
    <message>
        <source>there is no station %1</source>
        <translation>es gibt keine Station %1</translation>
    </message>
    <message>
        <source>a position graph has 1 to %1 properties, not %2</source>
        <translation>ein Positionsgraph hat 1 bis %1 Eigenschaften, nicht %2</translation>
    </message>
    <message>
        <source>a position graph has fewer than %1 positions</source>
        <translation>ein Positionsgraph hat weniger als %1 Positionen</translation>
    </message>
    <message>
        <source>position %1 has a property that does not exist</source>
        <translation>Position %1 hat eine Eigenschaft, die es nicht gibt</translation>
    </message>
    <message>
        <source>the edge from %1 to %2 does not join two positions</source>
        <translation>die Kante von %1 nach %2 verbindet keine zwei Positionen</translation>
    </message>
    <message>
        <source>position %1 is off the line, which has stations 0 to %2</source>
        <translation>Position %1 liegt außerhalb der Linie mit den Stationen 0 bis %2</translation>
    </message>
    <message>
        <source>a robot moves more than one station from %1 to %2</source>
        <translation>ein Roboter bewegt sich von %1 nach %2 um mehr als eine Station</translation>
    </message>
    <message>
        <source>station %1 is never visited</source>
        <translation>Station %1 wird nie besucht</translation>
    </message>
    <message numerus="yes">
        <source>station %1 waits %n step(s), but may wait only %2</source>
        <translation>
            <numerusform>Station %1 wartet %n Schritt, darf aber nur %2 warten</numerusform>
            <numerusform>Station %1 wartet %n Schritte, darf aber nur %2 warten</numerusform>
        </translation>
    </message>
    <message>
        <source>it was stopped</source>
        <translation>die Arbeit wurde angehalten</translation>
    </message>
    <message>
        <source>the time limit was reached</source>
        <translation>das Zeitlimit wurde erreicht</translation>
    </message>
    <message>
        <source>the memory budget was used up</source>
        <translation>das Speicherbudget ist aufgebraucht</translation>
    </message>
    <message>
        <source>Search takes m from 1 to %1, not %2</source>
        <translation>die Suche nimmt m von 1 bis %1, nicht %2</translation>
    </message>
    <message>
        <source>%1 is the checkpoint of another search: %2, not %3</source>
        <translation>%1 ist der Sicherungspunkt einer anderen Suche: %2, nicht %3</translation>
    </message>
    <message>
        <source>Search takes 1 to %1 threads, not %2</source>
        <translation>die Suche nimmt 1 bis %1 Threads, nicht %2</translation>
    </message>
    <message>
        <source>the number of waiting times is %1, but that of properties is %2</source>
        <translation>die Zahl der Wartezeiten ist %1, die der Eigenschaften aber %2</translation>
    </message>
    <message>
        <source>there is no preset &quot;%1&quot;; the presets are %2</source>
        <translation>es gibt keine Vorgabe „%1“; die Vorgaben sind %2</translation>
    </message>
    <message>
        <source>there is no switch &quot;%1&quot;; the switches are %2</source>
        <translation>es gibt keinen Schalter „%1“; die Schalter sind %2</translation>
    </message>
    <message>
        <source>Greedy shortest paths</source>
        <translation>Gierige kürzeste Pfade</translation>
    </message>
    <message>
        <source>Measures distances by walking straight towards the goal, not by A* search.</source>
        <translation>Misst Abstände durch direktes Zugehen auf das Ziel statt mit A*-Suche.</translation>
    </message>
    <message>
        <source>Loneliest start</source>
        <translation>Einsamster Start</translation>
    </message>
    <message>
        <source>Starts paths at one station only, since a solution visits every station.</source>
        <translation>Beginnt Pfade nur an einer Station, da eine Lösung jede Station besucht.</translation>
    </message>
    <message>
        <source>Reversed initial paths</source>
        <translation>Umgekehrte Startpfade</translation>
    </message>
    <message>
        <source>Starts along an edge in one direction only, since a solution also works backwards.</source>
        <translation>Beginnt entlang einer Kante nur in einer Richtung, da eine Lösung auch rückwärts gilt.</translation>
    </message>
    <message>
        <source>Hypotenuse</source>
        <translation>Hypotenuse</translation>
    </message>
    <message>
        <source>Never puts both robots on the same station.</source>
        <translation>Stellt nie beide Roboter auf dieselbe Station.</translation>
    </message>
    <message>
        <source>Fingerprints</source>
        <translation>Fingerabdrücke</translation>
    </message>
    <message>
        <source>Drops a path that begins and ends with the same waits as an earlier one.</source>
        <translation>Verwirft einen Pfad, der mit denselben Wartedauern beginnt und endet wie ein früherer.</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>Diagonale</translation>
    </message>
    <message>
        <source>Drops two steps that one diagonal step can replace.</source>
        <translation>Verwirft zwei Schritte, die ein diagonaler Schritt ersetzen kann.</translation>
    </message>
    <message>
        <source>Square Diamond</source>
        <translation>Raute</translation>
    </message>
    <message>
        <source>Drops a path on which a robot rests for two steps when it could step out and back.</source>
        <translation>Verwirft einen Pfad, auf dem ein Roboter zwei Schritte ruht, statt hin und zurück zu gehen.</translation>
    </message>
    <message>
        <source>Wings</source>
        <translation>Flügel</translation>
    </message>
    <message>
        <source>Drops a path on which a robot rests, moves and rests when it could move three times.</source>
        <translation>Verwirft einen Pfad, auf dem ein Roboter ruht, geht und ruht, statt dreimal zu gehen.</translation>
    </message>
    <message>
        <source>Parallelogram</source>
        <translation>Parallelogramm</translation>
    </message>
    <message>
        <source>Drops a path on which a robot moves early, to no gain, while the other goes straight on.</source>
        <translation>Verwirft einen Pfad, auf dem ein Roboter ohne Nutzen früh geht, während der andere weiterläuft.</translation>
    </message>
    <message>
        <source>Hourglass</source>
        <translation>Sanduhr</translation>
    </message>
    <message>
        <source>Drops a path on which a robot moves early, to no gain, while the other turns back.</source>
        <translation>Verwirft einen Pfad, auf dem ein Roboter ohne Nutzen früh geht, während der andere umkehrt.</translation>
    </message>
    <message>
        <source>Babysitting</source>
        <translation>Babysitting</translation>
    </message>
    <message>
        <source>First checks that each robot can reach its end of the line while the other minds the rest.</source>
        <translation>Prüft zuerst, ob jeder Roboter sein Ende der Linie erreicht, während der andere den Rest hütet.</translation>
    </message>
    <message>
        <source>Look-ahead</source>
        <translation>Vorausschau</translation>
    </message>
    <message>
        <source>Also tries each path followed by the same path backwards.</source>
        <translation>Probiert jeden Pfad auch gefolgt von demselben Pfad rückwärts.</translation>
    </message>
    <message>
        <source>Parallel validation</source>
        <translation>Parallele Validierung</translation>
    </message>
    <message>
        <source>Validates the paths of one length on several threads.</source>
        <translation>Validiert die Pfade einer Länge in mehreren Threads.</translation>
    </message>
    <message>
        <source>Visited instances</source>
        <translation>Besuchte Instanzen</translation>
    </message>
    <message>
        <source>Solves an instance, or its mirror image, only once.</source>
        <translation>Löst eine Instanz oder ihr Spiegelbild nur einmal.</translation>
    </message>
    <message>
        <source>Lower-bound instances</source>
        <translation>Instanzen als untere Schranken</translation>
    </message>
    <message>
        <source>Starts from the least waiting times that each shared zone allows.</source>
        <translation>Beginnt bei den kleinsten Wartezeiten, die jede gemeinsame Zone erlaubt.</translation>
    </message>
    <message>
        <source>Maximal infeasible instances</source>
        <translation>Maximale unlösbare Instanzen</translation>
    </message>
    <message>
        <source>Skips the instances below some large infeasible ones that it finds first.</source>
        <translation>Überspringt die Instanzen unter einigen großen unlösbaren, die zuerst gefunden werden.</translation>
    </message>
    <message>
        <source>Parallel levels</source>
        <translation>Parallele Ebenen</translation>
    </message>
    <message>
        <source>Solves the instances of one level on several threads.</source>
        <translation>Löst die Instanzen einer Ebene in mehreren Threads.</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>Einfach</translation>
    </message>
    <message>
        <source>Greedy distances</source>
        <translation>Gierige Abstände</translation>
    </message>
    <message>
        <source>Fewer starts</source>
        <translation>Weniger Starts</translation>
    </message>
    <message>
        <source>Redundant paths</source>
        <translation>Redundante Pfade</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Beste</translation>
    </message>
    <message>
        <source>Lower bounds</source>
        <translation>Untere Schranken</translation>
    </message>
    <message>
        <source>Maximal infeasible</source>
        <translation>Maximal unlösbar</translation>
    </message>
    <message>
        <source>the thesis engine searches m from 1 to %1, not %2</source>
        <translation>das Verfahren der Masterarbeit sucht m von 1 bis %1, nicht %2</translation>
    </message>
    <message>
        <source>the thesis engine cannot search without a roof; give one, such as %1, or use the fast engine</source>
        <translation>das Verfahren der Masterarbeit kann nicht ohne Obergrenze suchen; geben Sie eine an, etwa %1, oder nutzen Sie das schnelle Verfahren</translation>
    </message>
    <message>
        <source>bad cycle: %1</source>
        <translation>falscher Zyklus: %1</translation>
    </message>
    <message>
        <source>infeasible: it has no solution cycle</source>
        <translation>unlösbar: Sie hat keinen Lösungszyklus</translation>
    </message>
    <message>
        <source>not critical: %1 lies below it and is feasible</source>
        <translation>nicht kritisch: %1 liegt darunter und ist lösbar</translation>
    </message>
    <message>
        <source>duplicate: it repeats row %1</source>
        <translation>doppelt: Sie wiederholt Zeile %1</translation>
    </message>
    <message>
        <source>above the roof: the list has r = %1</source>
        <translation>über der Obergrenze: Die Liste hat r = %1</translation>
    </message>
    <message>
        <source>wrong size: the list has m = %1</source>
        <translation>falsche Größe: Die Liste hat m = %1</translation>
    </message>
    <message>
        <source>missing: it is critical, but not in the list</source>
        <translation>fehlt: Sie ist kritisch, steht aber nicht in der Liste</translation>
    </message>
    <message>
        <source>the solver&apos;s evidence for %1 does not hold, so the list cannot be verified; this is a fault of the program</source>
        <translation>der Nachweis des Lösers für %1 hält nicht stand, daher lässt sich die Liste nicht verifizieren; das ist ein Fehler des Programms</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 ist keine Zahl</translation>
    </message>
    <message>
        <source>%1 could have a decimal or a thousands separator; write it without</source>
        <translation>%1 könnte ein Dezimal- oder ein Tausendertrennzeichen enthalten; schreiben Sie die Zahl ohne</translation>
    </message>
    <message>
        <source>%1 is not a whole number</source>
        <translation>%1 ist keine ganze Zahl</translation>
    </message>
    <message>
        <source>%1 is negative</source>
        <translation>%1 ist negativ</translation>
    </message>
    <message>
        <source>an instance has %1 to %2 stations, not %3</source>
        <translation>eine Instanz hat %1 bis %2 Stationen, nicht %3</translation>
    </message>
    <message>
        <source>%1 was left by a search that has ended, and cannot be removed</source>
        <translation>%1 stammt von einer beendeten Suche und lässt sich nicht entfernen</translation>
    </message>
    <message>
        <source>%1 is in use by another search</source>
        <translation>%1 wird von einer anderen Suche benutzt</translation>
    </message>
    <message>
        <source>%1 is in use by another search (process %2 on %3)</source>
        <translation>%1 wird von einer anderen Suche benutzt (Prozess %2 auf %3)</translation>
    </message>
    <message>
        <source>entry %1 is a map, and only ordinary instances can be used here; &apos;patrol plan&apos; and the explorer take maps</source>
        <translation>Eintrag %1 ist eine Karte, und hier sind nur gewöhnliche Instanzen möglich; &apos;patrol plan&apos; und der Explorer nehmen Karten</translation>
    </message>
    <message>
        <source>this is a map, while an ordinary instance has 2 to 32 stations 1 apart and whole waiting times up to 60000; &apos;patrol plan&apos; and the explorer take maps</source>
        <translation>dies ist eine Karte, während eine gewöhnliche Instanz 2 bis 32 Stationen im Abstand 1 und ganze Wartezeiten bis 60000 hat; &apos;patrol plan&apos; und der Explorer nehmen Karten</translation>
    </message>
    <message>
        <source>the text is not UTF-8, and is read as Windows-1252; if names look wrong, save it as UTF-8</source>
        <translation>der Text ist kein UTF-8 und wird als Windows-1252 gelesen; speichern Sie ihn als UTF-8, falls Namen falsch aussehen</translation>
    </message>
    <message>
        <source>a number is missing</source>
        <translation>eine Zahl fehlt</translation>
    </message>
    <message>
        <source>%2 is past the limit of %1</source>
        <translation>%2 überschreitet die Grenze von %1</translation>
    </message>
    <message>
        <source>%1 is not a coordinate</source>
        <translation>%1 ist keine Koordinate</translation>
    </message>
    <message>
        <source>a map has 1 to %1 robots, not %2</source>
        <translation>eine Karte hat 1 bis %1 Roboter, nicht %2</translation>
    </message>
    <message>
        <source>the graph ends too early</source>
        <translation>der Graph endet zu früh</translation>
    </message>
    <message>
        <source>%1 is not a point of the compass</source>
        <translation>%1 ist keine Himmelsrichtung</translation>
    </message>
    <message>
        <source>the graph counts %1 vertices, but more follow</source>
        <translation>der Graph zählt %1 Knoten, aber es folgen mehr</translation>
    </message>
    <message>
        <source>this is XML, but not GraphML; save a sheet as CSV</source>
        <translation>dies ist XML, aber kein GraphML; speichern Sie ein Tabellenblatt als CSV</translation>
    </message>
    <message>
        <source>a second graph starts here; give each a file of its own</source>
        <translation>hier beginnt ein zweiter Graph; geben Sie jedem eine eigene Datei</translation>
    </message>
    <message>
        <source>the XML is damaged: %1</source>
        <translation>das XML ist beschädigt: %1</translation>
    </message>
    <message>
        <source>groups are nested deeper than the limit of %1</source>
        <translation>Gruppen sind tiefer verschachtelt als die Grenze von %1</translation>
    </message>
    <message>
        <source>a hyperedge is no road</source>
        <translation>eine Hyperkante ist kein Weg</translation>
    </message>
    <message>
        <source>the name %1 is used twice</source>
        <translation>der Name %1 kommt zweimal vor</translation>
    </message>
    <message>
        <source>the length of the road from %1 to %2</source>
        <translation>die Länge des Weges von %1 nach %2</translation>
    </message>
    <message>
        <source>the graph has no vertices</source>
        <translation>der Graph hat keine Knoten</translation>
    </message>
    <message>
        <source>the edges have no length or weight, so each road is 1 long</source>
        <translation>die Kanten haben weder Länge noch Gewicht, daher hat jeder Weg die Länge 1</translation>
    </message>
    <message>
        <source>a picture is line, graph or timeline, not %1</source>
        <translation>ein Bild ist line, graph oder timeline, nicht %1</translation>
    </message>
    <message>
        <source>the key %1 is null, but needs a value</source>
        <translation>der Schlüssel %1 ist null, braucht aber einen Wert</translation>
    </message>
    <message>
        <source>an entry that is a map has no instance, stations or cycle beside it</source>
        <translation>ein Eintrag, der eine Karte ist, hat daneben weder instance noch stations noch cycle</translation>
    </message>
    <message>
        <source>this is a timetable; open the map that it belongs to</source>
        <translation>dies ist ein Fahrplan; öffnen Sie die Karte, zu der er gehört</translation>
    </message>
    <message>
        <source>%1 is not expected here</source>
        <translation>%1 wird hier nicht erwartet</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1</source>
        <translation>Klammern sind tiefer verschachtelt als die Grenze von %1</translation>
    </message>
    <message>
        <source>some values have a comma between them and others only a space</source>
        <translation>zwischen manchen Werten steht ein Komma, zwischen anderen nur ein Leerzeichen</translation>
    </message>
    <message>
        <source>some values have a comma between them and others a semicolon</source>
        <translation>zwischen manchen Werten steht ein Komma, zwischen anderen ein Semikolon</translation>
    </message>
    <message>
        <source>these lines may be one instance or several; put commas between the values, or semicolons between the rows</source>
        <translation>diese Zeilen können eine Instanz sein oder mehrere; setzen Sie Kommas zwischen die Werte oder Semikolons zwischen die Zeilen</translation>
    </message>
    <message>
        <source>the rows or columns of the table differ in their length or keys</source>
        <translation>die Zeilen oder Spalten der Tabelle unterscheiden sich in Länge oder Schlüsseln</translation>
    </message>
    <message>
        <source>the brackets hold neither waiting times nor instances</source>
        <translation>die Klammern enthalten weder Wartezeiten noch Instanzen</translation>
    </message>
    <message>
        <source>the key %1 is not expected here</source>
        <translation>der Schlüssel %1 wird hier nicht erwartet</translation>
    </message>
    <message>
        <source>a station or junction has no name</source>
        <translation>eine Station oder Kreuzung hat keinen Namen</translation>
    </message>
    <message>
        <source>there are more places than the limit of %1 stations and %2 junctions</source>
        <translation>es gibt mehr Orte als die Grenze von %1 Stationen und %2 Kreuzungen</translation>
    </message>
    <message>
        <source>a road leads to %1, which is no station or junction</source>
        <translation>ein Weg führt nach %1, das weder Station noch Kreuzung ist</translation>
    </message>
    <message>
        <source>%1 must be above 0, not %2</source>
        <translation>%1 muss über 0 liegen, nicht bei %2</translation>
    </message>
    <message>
        <source>the waiting time of %1</source>
        <translation>die Wartezeit von %1</translation>
    </message>
    <message>
        <source>%1 is below the limit of 0.000001</source>
        <translation>%1 liegt unter der Grenze von 0.000001</translation>
    </message>
    <message>
        <source>only a line can be closed into a ring, and this map has roads</source>
        <translation>nur eine Linie lässt sich zu einem Ring schließen, und diese Karte hat Wege</translation>
    </message>
    <message>
        <source>the length of the ring</source>
        <translation>die Länge des Rings</translation>
    </message>
    <message>
        <source>the speed</source>
        <translation>das Tempo</translation>
    </message>
    <message>
        <source>the road from %1 to %2 is one-way, but every road must run both ways</source>
        <translation>der Weg von %1 nach %2 führt nur in eine Richtung, aber jeder Weg muss in beide führen</translation>
    </message>
    <message>
        <source>%1 is %2 long one way and %3 the other, so the longer counts</source>
        <translation>%1 ist in der einen Richtung %2 und in der anderen %3 lang, daher zählt die längere</translation>
    </message>
    <message>
        <source>the road between %1 and %2</source>
        <translation>der Weg zwischen %1 und %2</translation>
    </message>
    <message>
        <source>in all, %1 roads differ by direction</source>
        <translation>insgesamt unterscheiden sich %1 Wege nach Richtung</translation>
    </message>
    <message>
        <source>%1 lies at %2, but the ring runs from 0 to %3</source>
        <translation>%1 liegt bei %2, aber der Ring reicht von 0 bis %3</translation>
    </message>
    <message>
        <source>waiting times are rounded down to 6 decimals</source>
        <translation>Wartezeiten werden auf 6 Nachkommastellen abgerundet</translation>
    </message>
    <message>
        <source>distances are rounded up to 6 decimals</source>
        <translation>Abstände werden auf 6 Nachkommastellen aufgerundet</translation>
    </message>
    <message>
        <source>the speed is rounded down to 6 decimals</source>
        <translation>das Tempo wird auf 6 Nachkommastellen abgerundet</translation>
    </message>
    <message>
        <source>a map in a document has at most 6 decimals</source>
        <translation>eine Karte in einem Dokument hat höchstens 6 Nachkommastellen</translation>
    </message>
    <message>
        <source>the key %1 is not used</source>
        <translation>der Schlüssel %1 wird nicht benutzt</translation>
    </message>
    <message>
        <source>the junction %1 has a waiting time; list it among the stations</source>
        <translation>die Kreuzung %1 hat eine Wartezeit; führen Sie sie bei den Stationen auf</translation>
    </message>
    <message>
        <source>&quot;at&quot; is [x, y], but the map has no &quot;roads&quot;; on a line it is one number</source>
        <translation>&quot;at&quot; ist [x, y], aber die Karte hat keine &quot;roads&quot;; auf einer Linie ist es eine Zahl</translation>
    </message>
    <message>
        <source>this place has a position, but those before it have none</source>
        <translation>dieser Ort hat eine Position, aber die vor ihm haben keine</translation>
    </message>
    <message>
        <source>&quot;at&quot; is not a pair [x, y]</source>
        <translation>&quot;at&quot; ist kein Paar [x, y]</translation>
    </message>
    <message>
        <source>%1 looks like a sum and not a station; delete its row</source>
        <translation>%1 sieht nach einer Summe aus und nicht nach einer Station; löschen Sie die Zeile</translation>
    </message>
    <message>
        <source>the map has no place named %1</source>
        <translation>die Karte hat keinen Ort namens %1</translation>
    </message>
    <message>
        <source>%1 and %2 are taken as different places</source>
        <translation>%1 und %2 gelten als verschiedene Orte</translation>
    </message>
    <message>
        <source>the road leads nowhere: its cell %1 is empty</source>
        <translation>der Weg führt nirgendwohin: Seine Zelle %1 ist leer</translation>
    </message>
    <message>
        <source>there is no row for station %1; add one or a column of positions, or use the table for the waiting times of a map</source>
        <translation>es gibt keine Zeile für Station %1; ergänzen Sie eine oder eine Spalte mit Positionen, oder nutzen Sie die Tabelle für die Wartezeiten einer Karte</translation>
    </message>
    <message>
        <source>the stations have x and y, but no roads; add a table from, to, length</source>
        <translation>die Stationen haben x und y, aber keine Wege; ergänzen Sie eine Tabelle from, to, length</translation>
    </message>
    <message>
        <source>the column %1 is not used, and the stations stand 1 apart; call it &quot;position&quot; if it says where they are</source>
        <translation>die Spalte %1 wird nicht benutzt, und die Stationen stehen im Abstand 1; nennen Sie sie &quot;position&quot;, falls sie deren Position angibt</translation>
    </message>
    <message>
        <source>a file has at most one table of stations and one of roads</source>
        <translation>eine Datei hat höchstens eine Tabelle mit Stationen und eine mit Wegen</translation>
    </message>
    <message>
        <source>the table has no rows</source>
        <translation>die Tabelle hat keine Zeilen</translation>
    </message>
    <message>
        <source>this is not a table with the columns station and wait</source>
        <translation>dies ist keine Tabelle mit den Spalten station und wait</translation>
    </message>
    <message>
        <source>there is no column %1</source>
        <translation>es gibt keine Spalte %1</translation>
    </message>
    <message>
        <source>%1 is neither yes nor no</source>
        <translation>%1 ist weder ja noch nein</translation>
    </message>
    <message>
        <source>there is no map, since the text is empty</source>
        <translation>es gibt keine Karte, denn der Text ist leer</translation>
    </message>
    <message>
        <source>one map or instance is needed here, but there are %1</source>
        <translation>hier wird eine Karte oder Instanz gebraucht, aber es gibt %1</translation>
    </message>
    <message>
        <source>there is no entry %1, only %2</source>
        <translation>es gibt keinen Eintrag %1, nur %2</translation>
    </message>
    <message>
        <source>the column %1 may hold row numbers or station 0; name the stations&apos; columns t0, t1 and so on</source>
        <translation>die Spalte %1 kann Zeilennummern oder Station 0 enthalten; nennen Sie die Spalten der Stationen t0, t1 und so weiter</translation>
    </message>
    <message>
        <source>the blocks of columns differ in their number of rows</source>
        <translation>die Spaltenblöcke haben verschieden viele Zeilen</translation>
    </message>
    <message>
        <source>the header names %1 stations, but this row has %2 values; leave out any column of labels</source>
        <translation>die Kopfzeile nennt %1 Stationen, aber diese Zeile hat %2 Werte; lassen Sie Spalten mit Beschriftungen weg</translation>
    </message>
    <message>
        <source>the values before number %1 are missing</source>
        <translation>die Werte vor Nummer %1 fehlen</translation>
    </message>
    <message>
        <source>%1 could have a decimal or a thousands separator; write it without the separator, or with a fourth decimal</source>
        <translation>%1 könnte ein Dezimal- oder ein Tausendertrennzeichen enthalten; schreiben Sie die Zahl ohne Trennzeichen oder mit einer vierten Nachkommastelle</translation>
    </message>
    <message>
        <source>%1 is not a time</source>
        <translation>%1 ist keine Zeit</translation>
    </message>
    <message>
        <source>this is not a timetable</source>
        <translation>dies ist kein Fahrplan</translation>
    </message>
    <message>
        <source>this answer has no schedule</source>
        <translation>diese Antwort hat keinen Plan</translation>
    </message>
    <message>
        <source>the period differs from that of the rows above</source>
        <translation>die Periode weicht von der in den Zeilen darüber ab</translation>
    </message>
    <message>
        <source>the robot is missing</source>
        <translation>der Roboter fehlt</translation>
    </message>
    <message>
        <source>a timetable is JSON, or a table with the columns robot, station, arrive, leave and period</source>
        <translation>ein Fahrplan ist JSON oder eine Tabelle mit den Spalten robot, station, arrive, leave und period</translation>
    </message>
    <message>
        <source>%1 is further from 0 than %2</source>
        <translation>%1 liegt weiter von 0 entfernt als %2</translation>
    </message>
    <message>
        <source>the speed must be above 0 and at most %1, not %2</source>
        <translation>das Tempo muss über 0 und höchstens %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>a map has 1 to %1 stations, not %2</source>
        <translation>eine Karte hat 1 bis %1 Stationen, nicht %2</translation>
    </message>
    <message>
        <source>a map has at most %1 junctions, not %2</source>
        <translation>eine Karte hat höchstens %1 Kreuzungen, nicht %2</translation>
    </message>
    <message>
        <source>the length of the ring must be above 0 and at most %1, not %2</source>
        <translation>die Länge des Rings muss über 0 und höchstens %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>the name “%1” is used twice</source>
        <translation>der Name „%1“ kommt zweimal vor</translation>
    </message>
    <message>
        <source>the waiting time of “%1” must be above 0 and at most %2, or inf, not %3</source>
        <translation>die Wartezeit von „%1“ muss über 0 und höchstens %2 oder inf sein, nicht %3</translation>
    </message>
    <message>
        <source>“%1” lies at %2, which is further from 0 than %3</source>
        <translation>„%1“ liegt bei %2, also weiter von 0 entfernt als %3</translation>
    </message>
    <message>
        <source>“%1” lies at %2, but the ring runs from 0 to %3</source>
        <translation>„%1“ liegt bei %2, aber der Ring reicht von 0 bis %3</translation>
    </message>
    <message>
        <source>road %1 leads to no station or junction</source>
        <translation>Weg %1 führt zu keiner Station oder Kreuzung</translation>
    </message>
    <message>
        <source>the length of the road from “%1” to “%2” must be above 0 and at most %3, not %4</source>
        <translation>die Länge des Weges von „%1“ nach „%2“ muss über 0 und höchstens %3 sein, nicht %4</translation>
    </message>
    <message>
        <source>station “%1” cannot be reached from “%2”</source>
        <translation>Station „%1“ ist von „%2“ aus nicht erreichbar</translation>
    </message>
    <message>
        <source>the period must be above 0</source>
        <translation>die Periode muss über 0 liegen</translation>
    </message>
    <message>
        <source>there are %1 routes, but the number of robots is %2</source>
        <translation>es gibt %1 Routen, aber die Zahl der Roboter ist %2</translation>
    </message>
    <message>
        <source>robot %1 has no stops</source>
        <translation>Roboter %1 hat keine Halte</translation>
    </message>
    <message>
        <source>stop %1 of robot %2 is not on the map</source>
        <translation>Halt %1 von Roboter %2 liegt nicht auf der Karte</translation>
    </message>
    <message>
        <source>robot %1 leaves “%2” at %3, which is before it arrives there or after its next arrival</source>
        <translation>Roboter %1 verlässt „%2“ zur Zeit %3, also vor seiner Ankunft dort oder nach seiner nächsten Ankunft</translation>
    </message>
    <message>
        <source>robot %1 goes from “%2” straight to “%3”, but they are not neighbours</source>
        <translation>Roboter %1 fährt von „%2“ direkt nach „%3“, aber sie sind keine Nachbarn</translation>
    </message>
    <message>
        <source>robot %1 leaves “%2” at %3, and is at “%4” sooner than speed %5 allows</source>
        <translation>Roboter %1 verlässt „%2“ zur Zeit %3 und ist früher bei „%4“, als Tempo %5 erlaubt</translation>
    </message>
    <message>
        <source>station “%1” is never visited</source>
        <translation>Station „%1“ wird nie besucht</translation>
    </message>
    <message>
        <source>station “%1” waits %2 from time %3, but may wait only %4</source>
        <translation>Station „%1“ wartet %2 ab Zeit %3, darf aber nur %4 warten</translation>
    </message>
    <message>
        <source>the numbers of this map differ too much in size to decide it exactly</source>
        <translation>die Zahlen dieser Karte sind zu verschieden groß, um sie exakt zu entscheiden</translation>
    </message>
    <message>
        <source>two stations are more than %1 apart</source>
        <translation>zwei Stationen liegen mehr als %1 auseinander</translation>
    </message>
    <message>
        <source>the precision must be 0 or more, not %1</source>
        <translation>die Genauigkeit muss 0 oder mehr sein, nicht %1</translation>
    </message>
    <message>
        <source>no speed up to %1 was found to be enough</source>
        <translation>kein Tempo bis %1 hat sich als ausreichend erwiesen</translation>
    </message>
    <message>
        <source>%1 is not the checkpoint of a verification</source>
        <translation>%1 ist nicht der Sicherungspunkt einer Verifizierung</translation>
    </message>
</context>
<context>
    <name>patrol::argue::Wording</name>
    <message>
        <source>1 step</source>
        <translation>1 Schritt</translation>
    </message>
    <message>
        <source>%1 steps</source>
        <translation>%1 Schritte</translation>
    </message>
    <message>
        <source>station %1</source>
        <translation>Station %1</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>out of reach</source>
        <translation>unerreichbar</translation>
    </message>
    <message>
        <source>must be visited</source>
        <translation>muss besucht werden</translation>
    </message>
    <message>
        <source>holds a robot</source>
        <translation>hält einen Roboter fest</translation>
    </message>
    <message>
        <source>waited %1</source>
        <translation>%1 gewartet</translation>
    </message>
    <message>
        <source>Suppose that there is a schedule.</source>
        <translation>Angenommen, es gibt einen Plan.</translation>
    </message>
    <message>
        <source>Every station must be visited, but only the waiting times of stations %1 matter here.</source>
        <translation>Jede Station muss besucht werden, aber hier zählen nur die Wartezeiten der Stationen %1.</translation>
    </message>
    <message>
        <source>This argument is a long one, of %1.</source>
        <translation>Diese Begründung ist lang: Sie hat %1.</translation>
    </message>
    <message>
        <source>%1 may wait only 1 step, so a robot is always on it.</source>
        <translation>%1 darf nur 1 Schritt warten, also steht immer ein Roboter auf ihr.</translation>
    </message>
    <message>
        <source>%1 may wait %2, so a robot is always within %3 of it: in its range, stations %4 to %5.</source>
        <translation>%1 darf %2 warten, also ist immer ein Roboter höchstens %3 von ihr entfernt: in ihrer Reichweite, den Stationen %4 bis %5.</translation>
    </message>
    <message>
        <source>Going further away and back would take %1 steps.</source>
        <translation>Weiter weg und zurück zu gehen, würde %1 Schritte dauern.</translation>
    </message>
    <message>
        <source>These two ranges do not overlap, so each of them holds one robot all the time.</source>
        <translation>Die beiden Reichweiten überlappen sich nicht, also hält jede die ganze Zeit einen Roboter fest.</translation>
    </message>
    <message>
        <source>%1 lies in neither, so it can never be visited.</source>
        <translation>%1 liegt in keiner von beiden und kann daher nie besucht werden.</translation>
    </message>
    <message>
        <source>No schedule exists.</source>
        <translation>Es gibt keinen Plan.</translation>
    </message>
    <message>
        <source>A move that begins and ends at least %1 away from %2 makes it wait %3 steps, but it may wait only %4.</source>
        <translation>Ein Zug, der mindestens %1 von %2 entfernt beginnt und endet, lässt sie %3 Schritte warten; sie darf aber nur %4 warten.</translation>
    </message>
    <message>
        <source>That strikes out %1, in both directions.</source>
        <translation>Das streicht %1, in beiden Richtungen.</translation>
    </message>
    <message>
        <source>So that position is struck out.</source>
        <translation>Diese Position wird also gestrichen.</translation>
    </message>
    <message>
        <source>So those positions are struck out.</source>
        <translation>Diese Positionen werden also gestrichen.</translation>
    </message>
    <message>
        <source>From %1, no way is left to %2.</source>
        <translation>Von %1 führt kein Weg mehr zu %2.</translation>
    </message>
    <message>
        <source>From %1, %2 is at least %3 away by the moves that are left.</source>
        <translation>Von %1 ist %2 mit den übrigen Zügen mindestens %3 entfernt.</translation>
    </message>
    <message>
        <source>There and back takes %1 steps, but it may wait only %2.</source>
        <translation>Hin und zurück sind es %1 Schritte; sie darf aber nur %2 warten.</translation>
    </message>
    <message>
        <source>Here %1 means that robot x is at station %2 and robot y at station %3.</source>
        <translation>Dabei bedeutet %1, dass Roboter x an Station %2 und Roboter y an Station %3 steht.</translation>
    </message>
    <message>
        <source>To visit %1, the robots must then stand at %2.</source>
        <translation>Um %1 zu besuchen, müssen die Roboter dann auf %2 stehen.</translation>
    </message>
    <message>
        <source>Sooner or later %1 is visited, and the robots then stand at %2.</source>
        <translation>Früher oder später wird %1 besucht, und die Roboter stehen dann auf %2.</translation>
    </message>
    <message>
        <source>Each station has then waited at least as many steps as it is away.</source>
        <translation>Jede Station hat dann mindestens so viele Schritte gewartet, wie sie entfernt ist.</translation>
    </message>
    <message>
        <source>So %1 can never be visited.</source>
        <translation>Also kann %1 nie besucht werden.</translation>
    </message>
    <message>
        <source>From there, no way is left to %1.</source>
        <translation>Von dort führt kein Weg mehr zu %1.</translation>
    </message>
    <message>
        <source>From there, %1 is at least %2 away: the shortest way that is left is %3.</source>
        <translation>Von dort ist %1 mindestens %2 entfernt: Der kürzeste übrige Weg ist %3.</translation>
    </message>
    <message>
        <source>%1 has then waited at least %2</source>
        <translation>%1 wartet dann schon mindestens %2</translation>
    </message>
    <message>
        <source>%1 at least %2</source>
        <translation>%1 mindestens %2</translation>
    </message>
    <message>
        <source>They may also end at %1.</source>
        <translation>Sie können auch auf %1 ankommen.</translation>
    </message>
    <message>
        <source>From there the robots must get to %1.</source>
        <translation>Von dort müssen die Roboter zu %1 gelangen.</translation>
    </message>
    <message>
        <source>Then they must get back to %1.</source>
        <translation>Dann müssen sie zurück zu %1.</translation>
    </message>
    <message>
        <source>It has waited at least %1 of its %2 steps already.</source>
        <translation>Sie hat schon mindestens %1 ihrer %2 Schritte gewartet.</translation>
    </message>
    <message>
        <source>Say that they came by way %1.</source>
        <translation>Angenommen, sie kamen auf Weg %1.</translation>
    </message>
    <message>
        <source>Every other way to %1 fails too, as it makes %2 wait too long.</source>
        <translation>Auch jeder andere Weg zu %1 scheitert, weil er %2 zu lange warten lässt.</translation>
    </message>
    <message>
        <source>No other way arrives better off.</source>
        <translation>Kein anderer Weg führt in eine bessere Lage.</translation>
    </message>
    <message>
        <source>Any other way arrives no better off, or makes %1 wait too long.</source>
        <translation>Jeder andere Weg führt in keine bessere Lage oder lässt %1 zu lange warten.</translation>
    </message>
    <message>
        <source>The best way takes %1: %2.</source>
        <translation>Der beste Weg dauert %1: %2.</translation>
    </message>
    <message>
        <source>They can do so in %1 ways, which follow.</source>
        <translation>Das geht auf %1 Wegen, die hier folgen.</translation>
    </message>
    <message>
        <source>This way takes %1: %2.</source>
        <translation>Dieser Weg dauert %1: %2.</translation>
    </message>
    <message>
        <source>On that way %1 waits %2, but it may wait only %3.</source>
        <translation>Auf diesem Weg wartet %1 ganze %2; sie darf aber nur %3 warten.</translation>
    </message>
    <message>
        <source>%1 has waited %2 already, and that way reaches it after %3 more.</source>
        <translation>%1 hat schon %2 gewartet, und dieser Weg braucht noch %3 bis zu ihr.</translation>
    </message>
    <message>
        <source>At the end %1 has waited %2, and it takes %3 more to reach it.</source>
        <translation>Am Ende hat %1 schon %2 gewartet, und bis zu ihr braucht es noch %3.</translation>
    </message>
    <message>
        <source>So it waits %1 steps, but it may wait only %2.</source>
        <translation>Sie wartet also %1 Schritte, darf aber nur %2 warten.</translation>
    </message>
    <message>
        <source>They could try %1.</source>
        <translation>Sie könnten %1 versuchen.</translation>
    </message>
    <message>
        <source>They could hurry: %1.</source>
        <translation>Sie könnten sich beeilen: %1.</translation>
    </message>
    <message>
        <source>They could take a slower way: %1.</source>
        <translation>Sie könnten einen langsameren Weg nehmen: %1.</translation>
    </message>
    <message>
        <source>That holds at every visit of %1. A schedule run backwards is a schedule too, so the way back from there is no better than the way in.</source>
        <translation>Das gilt bei jedem Besuch von %1. Ein rückwärts abgespielter Plan ist auch ein Plan, also ist der Rückweg von dort nicht besser als der Hinweg.</translation>
    </message>
    <message>
        <source>The robots must come by one of those ways and leave by one, backwards, but no pair fits.</source>
        <translation>Die Roboter müssen auf einem dieser Wege kommen und auf einem rückwärts gehen, aber kein Paar passt zusammen.</translation>
    </message>
    <message>
        <source>Say that they come and leave by %1.</source>
        <translation>Angenommen, sie kommen und gehen auf %1.</translation>
    </message>
    <message>
        <source>Say that they come by %1 and leave by %2, or the other way round.</source>
        <translation>Angenommen, sie kommen auf %1 und gehen auf %2, oder umgekehrt.</translation>
    </message>
    <message>
        <source>%1 has waited %2, and its next visit is %3 off.</source>
        <translation>%1 hat %2 gewartet, und bis zum nächsten Besuch dauert es %3.</translation>
    </message>
    <message>
        <source>A move to %1 makes %2 wait at least %3 steps, but it may wait only %4.</source>
        <translation>Ein Zug nach %1 lässt %2 mindestens %3 Schritte warten; sie darf aber nur %4 warten.</translation>
    </message>
    <message>
        <source>The robots stand at %1.</source>
        <translation>Die Roboter stehen auf %1.</translation>
    </message>
    <message>
        <source>They are no better off than in %1.</source>
        <translation>Ihre Lage ist nicht besser als in %1.</translation>
    </message>
    <message>
        <source>No move is left.</source>
        <translation>Es bleibt kein Zug.</translation>
    </message>
    <message>
        <source>They can go on to %1, and are then no better off than in %2.</source>
        <translation>Sie können weiter nach %1, und ihre Lage ist dann nicht besser als in %2.</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Band</name>
    <message numerus="yes">
        <source>Cycles of %n step(s)</source>
        <translation>
            <numerusform>Zyklen mit %n Schritt</numerusform>
            <numerusform>Zyklen mit %n Schritten</numerusform>
        </translation>
    </message>
    <message>
        <source>Cycles of %1 to %2 steps</source>
        <translation>Zyklen mit %1 bis %2 Schritten</translation>
    </message>
    <message>
        <source>Station %1 may wait %2</source>
        <translation>Station %1 darf %2 warten</translation>
    </message>
    <message>
        <source>Station %1 may wait %2 to %3</source>
        <translation>Station %1 darf %2 bis %3 warten</translation>
    </message>
    <message>
        <source>No waiting time above %1</source>
        <translation>Keine Wartezeit über %1</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::BarChart</name>
    <message>
        <source>Critical instances</source>
        <translation>Kritische Instanzen</translation>
    </message>
    <message>
        <source>Cycle lengths</source>
        <translation>Zykluslängen</translation>
    </message>
    <message>
        <source>Waiting times of station %1</source>
        <translation>Wartezeiten von Station %1</translation>
    </message>
    <message>
        <source>Steps in the cycle</source>
        <translation>Schritte im Zyklus</translation>
    </message>
    <message>
        <source>Waiting time</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>%1 (in bars of %2, by their last value)</source>
        <extracomment>The title of an axis, and how many values each bar takes in.</extracomment>
        <translation>%1 (in Balken zu %2, nach ihrem letzten Wert)</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln instance(s)</source>
        <translation>
            <numerusform>%1: %Ln Instanz</numerusform>
            <numerusform>%1: %Ln Instanzen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Critical instances up to each roof, cumulative</source>
        <translation>Kritische Instanzen bis zu jeder Obergrenze, kumuliert</translation>
    </message>
    <message>
        <source>Roof (the greatest waiting time allowed)</source>
        <translation>Obergrenze (größte erlaubte Wartezeit)</translation>
    </message>
    <message>
        <source>Critical instances at or under the roof</source>
        <translation>Kritische Instanzen bis zur Obergrenze</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Catalogue</name>
    <message>
        <source>The list could not be checked to its end: %1.</source>
        <translation>Die Liste konnte nicht bis zum Ende geprüft werden: %1.</translation>
    </message>
    <message>
        <source>The maximal infeasible instances do not fit in memory.</source>
        <translation>Die maximalen unlösbaren Instanzen passen nicht in den Speicher.</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::CataloguePanel</name>
    <message>
        <source>&amp;Open List…</source>
        <translation>Liste ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Save &amp;List As…</source>
        <translation>&amp;Liste speichern unter…</translation>
    </message>
    <message>
        <source>&amp;Verify List</source>
        <translation>Liste &amp;verifizieren</translation>
    </message>
    <message>
        <source>&amp;Mend List</source>
        <translation>Liste &amp;berichtigen</translation>
    </message>
    <message>
        <source>C&amp;harts</source>
        <translation>&amp;Diagramme</translation>
    </message>
    <message>
        <source>Cop&amp;y Selected Rows</source>
        <translation>Ausgewählte Zeilen &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Export Selected Rows…</source>
        <translation>Ausgewählte Zeilen &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export Selected Rows as &amp;Atlas…</source>
        <translation>Ausgewählte Zeilen als &amp;Atlas exportieren…</translation>
    </message>
    <message>
        <source>Save, export and more</source>
        <translation>Speichern, exportieren und mehr</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Katalog</translation>
    </message>
    <message>
        <source>Lists are for the ordinary line: two robots, and stations one step apart.</source>
        <translation>Listen gelten für die gewöhnliche Linie: zwei Roboter, ein Schritt zwischen den Stationen.</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::ChartsWindow</name>
    <message>
        <source>Charts</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Waiting times</source>
        <translation>Wartezeiten</translation>
    </message>
    <message>
        <source>Cycle lengths</source>
        <translation>Zykluslängen</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Station </source>
        <translation>Station </translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Click a bar to filter the catalogue.</source>
        <translation>Ein Klick auf einen Balken filtert den Katalog.</translation>
    </message>
    <message>
        <source>m = %1 · %2</source>
        <translation>m = %1 · %2</translation>
    </message>
    <message>
        <source>Up to each roof</source>
        <translation>Bis zur Obergrenze</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Entry</name>
    <message>
        <source>bad cycle: %1</source>
        <translation>falscher Zyklus: %1</translation>
    </message>
    <message>
        <source>no shared zone</source>
        <translation>keine gem. Zone</translation>
    </message>
    <message>
        <source>shared station %1</source>
        <translation>gem. Station %1</translation>
    </message>
    <message>
        <source>shared zone %1–%2</source>
        <translation>gem. Zone %1–%2</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::FamilyPage</name>
    <message>
        <source>Choose a critical instance to see its family.</source>
        <translation>Wählen Sie eine kritische Instanz, um ihre Familie zu sehen.</translation>
    </message>
    <message>
        <source>Looking for the family…</source>
        <translation>Die Familie wird gesucht…</translation>
    </message>
    <message>
        <source>Whether the current instance is critical could not be decided.</source>
        <translation>Ob die aktuelle Instanz kritisch ist, ließ sich nicht entscheiden.</translation>
    </message>
    <message>
        <source>Only a critical instance has a family, and the current instance is not critical.</source>
        <translation>Nur eine kritische Instanz hat eine Familie, und die aktuelle ist nicht kritisch.</translation>
    </message>
    <message>
        <source>There may be more: %1.</source>
        <translation>Es kann weitere geben: %1.</translation>
    </message>
    <message>
        <source>The critical instances that differ from %1 by one station at either end.</source>
        <translation>Die kritischen Instanzen, die sich von %1 um eine Station an einem Ende unterscheiden.</translation>
    </message>
    <message>
        <source>It has no such relatives.</source>
        <translation>Sie hat keine solchen Verwandten.</translation>
    </message>
    <message>
        <source>With one station fewer</source>
        <translation>Mit einer Station weniger</translation>
    </message>
    <message>
        <source>With one station more</source>
        <translation>Mit einer Station mehr</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::FilterBar</name>
    <message>
        <source>Filter by pattern</source>
        <translation>Nach Muster filtern</translation>
    </message>
    <message>
        <source>Filter: *,*,2,3 or &gt;=20</source>
        <translation>Filter: *,*,2,3 oder &gt;=20</translation>
    </message>
    <message>
        <source>One term for each station, from station 0: * for any waiting time, 4, &gt;=20, &lt;8, !=2, 4-8 or inf.
... skips any number of stations, so ...,2,3 finds 2,3 anywhere.
One term alone may be met by any station.</source>
        <translation>Ein Ausdruck je Station, ab Station 0: * für jede Wartezeit, 4, &gt;=20, &lt;8, !=2, 4-8 oder inf.
... überspringt beliebig viele Stationen, also findet ...,2,3 die Folge 2,3 überall.
Einen einzelnen Ausdruck darf jede Station erfüllen.</translation>
    </message>
    <message>
        <source>Filter by shared zone</source>
        <translation>Nach gemeinsamer Zone filtern</translation>
    </message>
    <message>
        <source>At or below current</source>
        <translation>≤ aktuelle Instanz</translation>
    </message>
    <message>
        <source>At or above current</source>
        <translation>≥ aktuelle Instanz</translation>
    </message>
    <message>
        <source>Only rows that wait no longer than the current instance at any station</source>
        <translation>Nur Zeilen, die an keiner Station länger warten als die aktuelle Instanz</translation>
    </message>
    <message>
        <source>Only rows that wait at least as long as the current instance at each station</source>
        <translation>Nur Zeilen, die an jeder Station mindestens so lange warten wie die aktuelle Instanz</translation>
    </message>
    <message>
        <source>Remove the chart’s filter</source>
        <translation>Filter des Diagramms entfernen</translation>
    </message>
    <message>
        <source>Sort, group and fold</source>
        <translation>Sortieren, gruppieren und zusammenfassen</translation>
    </message>
    <message>
        <source>&amp;Group as published</source>
        <translation>Wie veröffentlicht &amp;gruppieren</translation>
    </message>
    <message>
        <source>&amp;Fold mirror images</source>
        <translation>&amp;Spiegelbilder zusammenfassen</translation>
    </message>
    <message>
        <source>In the list’s order</source>
        <translation>In der Reihenfolge der Liste</translation>
    </message>
    <message>
        <source>By instance</source>
        <translation>Nach Instanz</translation>
    </message>
    <message>
        <source>By least waiting time</source>
        <translation>Nach kleinster Wartezeit</translation>
    </message>
    <message>
        <source>By greatest waiting time</source>
        <translation>Nach größter Wartezeit</translation>
    </message>
    <message>
        <source>By level</source>
        <translation>Nach Ebene</translation>
    </message>
    <message>
        <source>By cycle length</source>
        <translation>Nach Zykluslänge</translation>
    </message>
    <message>
        <source>&amp;Descending</source>
        <translation>&amp;Absteigend</translation>
    </message>
    <message>
        <source>The stations that lie in every range. Only there can the robots take turns.</source>
        <translation>Die Stationen, die in jeder Reichweite liegen. Nur dort können sich die Roboter abwechseln.</translation>
    </message>
    <message>
        <source>Any shared zone</source>
        <translation>Beliebige gemeinsame Zone</translation>
    </message>
    <message>
        <source>By shared zone</source>
        <translation>Nach gemeinsamer Zone</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::ListFiles</name>
    <message>
        <source>Open List</source>
        <translation>Liste öffnen</translation>
    </message>
    <message>
        <source>Lists (*.txt *.csv *.json);;All files (*)</source>
        <translation>Listen (*.txt *.csv *.json);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save List As</source>
        <translation>Liste speichern unter</translation>
    </message>
    <message>
        <source>List (*.txt)</source>
        <translation>Liste (*.txt)</translation>
    </message>
    <message>
        <source>CSV (*.csv)</source>
        <translation>CSV (*.csv)</translation>
    </message>
    <message>
        <source>JSON (*.json)</source>
        <translation>JSON (*.json)</translation>
    </message>
    <message>
        <source>“%1” holds a finished list, and this one is not complete.

Save Beside It keeps both, with this one in “%2”.</source>
        <translation>„%1“ enthält eine fertige Liste, und diese ist nicht vollständig.

„Daneben speichern“ behält beide, diese in „%2“.</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Save Beside It</source>
        <translation>Daneben speichern</translation>
    </message>
    <message>
        <source>Unsaved List</source>
        <translation>Ungespeicherte Liste</translation>
    </message>
    <message>
        <source>Save the list in the catalogue?</source>
        <translation>Die Liste im Katalog speichern?</translation>
    </message>
    <message>
        <source>It holds work that is kept nowhere else.</source>
        <translation>Sie enthält Arbeit, die sonst nirgends gespeichert ist.</translation>
    </message>
    <message>
        <source>“%1” has been changed by another window or program, and this list is unsaved.</source>
        <translation>„%1“ wurde von einem anderen Fenster oder Programm geändert, und diese Liste ist nicht gespeichert.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::ListHeader</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>No list</source>
        <translation>Keine Liste</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>Suchergebnisse</translation>
    </message>
    <message>
        <source>%1 (unsaved)</source>
        <translation>%1 (ungespeichert)</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Mending</source>
        <translation>Berichtigen</translation>
    </message>
    <message>
        <source>Verifying cycles</source>
        <translation>Zyklen verifizieren</translation>
    </message>
    <message>
        <source>Verifying rows</source>
        <translation>Zeilen verifizieren</translation>
    </message>
    <message>
        <source>Verifying completeness</source>
        <translation>Vollständigkeit verifizieren</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::ListTabs</name>
    <message>
        <source>Rows shown</source>
        <translation>Angezeigte Zeilen</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>Kritisch</translation>
    </message>
    <message>
        <source>Critical instances</source>
        <translation>Kritische Instanzen</translation>
    </message>
    <message>
        <source>Infeasible</source>
        <translation>Unlösbar</translation>
    </message>
    <message>
        <source>Maximal infeasible instances</source>
        <translation>Maximale unlösbare Instanzen</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>The current instance’s relatives, one station shorter or longer</source>
        <translation>Die Verwandten der aktuellen Instanz, eine Station kürzer oder länger</translation>
    </message>
    <message>
        <source>Faulty rows and missing instances</source>
        <translation>Fehlerhafte Zeilen und fehlende Instanzen</translation>
    </message>
    <message>
        <source>Start a Search below to find the critical instances, or open a list.</source>
        <translation>Starten Sie unten eine Suche nach den kritischen Instanzen, oder öffnen Sie eine Liste.</translation>
    </message>
    <message>
        <source>Critical instances appear here as they are found.</source>
        <translation>Kritische Instanzen erscheinen hier, sobald sie gefunden werden.</translation>
    </message>
    <message>
        <source>The list has no rows.</source>
        <translation>Die Liste hat keine Zeilen.</translation>
    </message>
    <message>
        <source>Use right cycles</source>
        <translation>Zyklen ersetzen</translation>
    </message>
    <message>
        <source>Mend the list</source>
        <translation>Liste berichtigen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>No instance is infeasible.</source>
        <translation>Keine Instanz ist unlösbar.</translation>
    </message>
    <message>
        <source>The maximal infeasible instances appear when Search ends.</source>
        <translation>Die maximalen unlösbaren Instanzen erscheinen am Ende der Suche.</translation>
    </message>
    <message>
        <source>Mend the list to see its maximal infeasible instances.</source>
        <translation>Berichtigen Sie die Liste, um ihre maximalen unlösbaren Instanzen zu sehen.</translation>
    </message>
    <message>
        <source>Working out the maximal infeasible instances…</source>
        <translation>Die maximalen unlösbaren Instanzen werden berechnet…</translation>
    </message>
    <message>
        <source>A maximal infeasible instance turns feasible when any station may wait longer. They are worked out from a complete list.</source>
        <translation>Eine maximale unlösbare Instanz wird lösbar, sobald irgendeine Station länger warten darf. Sie werden aus einer vollständigen Liste berechnet.</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Listing</name>
    <message numerus="yes">
        <source>Least waiting time %1 · %Ln row(s)</source>
        <translation>
            <numerusform>Kleinste Wartezeit %1 · %Ln Zeile</numerusform>
            <numerusform>Kleinste Wartezeit %1 · %Ln Zeilen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Notice</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Pattern</name>
    <message>
        <source>Term %1 is empty. Write * for any waiting time.</source>
        <translation>Ausdruck %1 ist leer. Schreiben Sie * für jede Wartezeit.</translation>
    </message>
    <message>
        <source>“%1” is not a term. Write *, 4, &gt;=20, 4-8 or inf.</source>
        <translation>„%1“ ist kein Ausdruck. Schreiben Sie *, 4, &gt;=20, 4-8 oder inf.</translation>
    </message>
    <message>
        <source>The range %1 ends before it starts.</source>
        <translation>Der Bereich %1 endet vor seinem Anfang.</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::RowModel</name>
    <message>
        <source>Least waiting time</source>
        <translation>Kleinste Wartezeit</translation>
    </message>
    <message>
        <source>Greatest waiting time</source>
        <translation>Größte Wartezeit</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instanz</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <extracomment>An instance, and what is wrong with it.</extracomment>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <extracomment>A column&apos;s title, and its value.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Also stands for its mirror image, %1.</source>
        <translation>Steht auch für ihr Spiegelbild %1.</translation>
    </message>
    <message>
        <source>no zone</source>
        <translation>keine Zone</translation>
    </message>
    <message>
        <source>Stations of the shared zone</source>
        <translation>Stationen der gemeinsamen Zone</translation>
    </message>
    <message>
        <source>Level (the waiting times added up, less 1 for each station)</source>
        <translation>Ebene (Summe der Wartezeiten, minus 1 je Station)</translation>
    </message>
    <message>
        <source>Steps in the cycle</source>
        <translation>Schritte im Zyklus</translation>
    </message>
    <message numerus="yes">
        <source>%Ln-step cycle</source>
        <translation>
            <numerusform>%Ln Schritt</numerusform>
            <numerusform>%Ln Schritte</numerusform>
        </translation>
    </message>
    <message>
        <source>waits %1 to %2</source>
        <translation>wartet %1 bis %2</translation>
    </message>
    <message>
        <source>level %L1</source>
        <translation>Ebene %L1</translation>
    </message>
    <message>
        <source>Shared zone</source>
        <translation>Gemeinsame Zone</translation>
    </message>
    <message>
        <source>Least wait</source>
        <translation>Kleinste Zeit</translation>
    </message>
    <message>
        <source>Greatest wait</source>
        <translation>Größte Zeit</translation>
    </message>
    <message>
        <source>Cycle steps</source>
        <translation>Zyklusschritte</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::RowsPage</name>
    <message>
        <source>No row passes the filter.</source>
        <translation>Keine Zeile passt zum Filter.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln ausgewählt</numerusform>
            <numerusform>%Ln ausgewählt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln row(s) shown</source>
        <translation>
            <numerusform>%L1 von %Ln Zeile angezeigt</numerusform>
            <numerusform>%L1 von %Ln Zeilen angezeigt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln critical instance(s)</source>
        <translation>
            <numerusform>%Ln kritische Instanz</numerusform>
            <numerusform>%Ln kritische Instanzen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln Zeile</numerusform>
            <numerusform>%Ln Zeilen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln maximal infeasible instance(s) so far</source>
        <translation>
            <numerusform>Bisher %Ln maximale unlösbare Instanz</numerusform>
            <numerusform>Bisher %Ln maximale unlösbare Instanzen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln maximal infeasible instance(s) under the roof</source>
        <translation>
            <numerusform>%Ln maximale unlösbare Instanz bis zur Obergrenze</numerusform>
            <numerusform>%Ln maximale unlösbare Instanzen bis zur Obergrenze</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln maximal infeasible instance(s)</source>
        <translation>
            <numerusform>%Ln maximale unlösbare Instanz</numerusform>
            <numerusform>%Ln maximale unlösbare Instanzen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has another number of stations than this list.</source>
        <translation>%1 hat eine andere Zahl von Stationen als diese Liste.</translation>
    </message>
    <message>
        <source>By this list, %1 is infeasible.</source>
        <translation>Nach dieser Liste ist %1 unlösbar.</translation>
    </message>
    <message>
        <source>%1 is feasible: the cycle of a row below it solves it too.</source>
        <translation>%1 ist lösbar: Der Zyklus einer Zeile darunter löst auch sie.</translation>
    </message>
    <message>
        <source>This list cannot tell whether %1 is feasible.</source>
        <translation>Diese Liste kann nicht sagen, ob %1 lösbar ist.</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Standing</name>
    <message>
        <source>No claim to be complete</source>
        <translation>Kein Anspruch auf Vollständigkeit</translation>
    </message>
    <message>
        <source>Not complete</source>
        <translation>Nicht vollständig</translation>
    </message>
    <message numerus="yes">
        <source>Cut or edited: its header counts %Ln row(s)</source>
        <translation>
            <numerusform>Gekürzt oder bearbeitet: Die Kopfzeile nennt %Ln Zeile</numerusform>
            <numerusform>Gekürzt oder bearbeitet: Die Kopfzeile nennt %Ln Zeilen</numerusform>
        </translation>
    </message>
    <message>
        <source>Complete up to roof %1</source>
        <translation>Vollständig bis Obergrenze %1</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Vollständig</translation>
    </message>
    <message>
        <source>Unfinished, roof %1</source>
        <translation>Unfertig, Obergrenze %1</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Unfertig</translation>
    </message>
    <message>
        <source>verified</source>
        <translation>verifiziert</translation>
    </message>
    <message>
        <source>every row verified</source>
        <translation>jede Zeile verifiziert</translation>
    </message>
    <message>
        <source>the file’s claim, not verified</source>
        <translation>laut Datei, nicht verifiziert</translation>
    </message>
    <message>
        <source>from a file, not verified</source>
        <translation>aus einer Datei, nicht verifiziert</translation>
    </message>
    <message>
        <source>m = %1</source>
        <translation>m = %1</translation>
    </message>
    <message>
        <source>faults found</source>
        <translation>Fehler gefunden</translation>
    </message>
    <message>
        <source>not verified</source>
        <translation>nicht verifiziert</translation>
    </message>
    <message numerus="yes">
        <source>%Ln wrong cycle(s)</source>
        <translation>
            <numerusform>%Ln falscher Zyklus</numerusform>
            <numerusform>%Ln falsche Zyklen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln wrong row(s)</source>
        <translation>
            <numerusform>%Ln falsche Zeile</numerusform>
            <numerusform>%Ln falsche Zeilen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln missing instance(s)</source>
        <translation>
            <numerusform>%Ln fehlende Instanz</numerusform>
            <numerusform>%Ln fehlende Instanzen</numerusform>
        </translation>
    </message>
    <message>
        <source>Search in progress</source>
        <translation>Suche im Gang</translation>
    </message>
</context>
<context>
    <name>patrol::cli::Text</name>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>--%1 is given more than once</source>
        <translation>--%1 ist mehr als einmal angegeben</translation>
    </message>
    <message>
        <source>Usage: %1 %2 [OPTIONS]</source>
        <translation>Aufruf: %1 %2 [OPTIONEN]</translation>
    </message>
    <message>
        <source>%1; see &apos;%2 --help&apos;</source>
        <translation>%1; siehe &apos;%2 --help&apos;</translation>
    </message>
    <message>
        <source>the engine is fast or thesis, not %1</source>
        <translation>das Verfahren ist fast oder thesis, nicht %1</translation>
    </message>
    <message>
        <source>--preset, --with and --without belong to --engine thesis</source>
        <translation>--preset, --with und --without gehören zu --engine thesis</translation>
    </message>
    <message>
        <source>there can be 1 to %1 threads, not %2</source>
        <translation>möglich sind 1 bis %1 Threads, nicht %2</translation>
    </message>
    <message>
        <source>Stop after this time: 90 (seconds), 250ms, 10m, 2h, 1d or 1:30:00.</source>
        <translation>Nach dieser Zeit anhalten: 90 (Sekunden), 250ms, 10m, 2h, 1d oder 1:30:00.</translation>
    </message>
    <message>
        <source>The memory that solving one instance may take, such as 512M. The default is 2G.</source>
        <translation>Der Speicher, den das Lösen einer Instanz belegen darf, etwa 512M. Standard ist 2G.</translation>
    </message>
    <message>
        <source>Show no progress.</source>
        <translation>Keinen Fortschritt anzeigen.</translation>
    </message>
    <message>
        <source>fast (the default), or thesis for the algorithms of the thesis.</source>
        <translation>fast (Standard) oder thesis für die Algorithmen der Masterarbeit.</translation>
    </message>
    <message>
        <source>One of the thesis&apos;s implementations: %1. The default is best.</source>
        <translation>Eine der Implementierungen der Masterarbeit: %1. Standard ist best.</translation>
    </message>
    <message>
        <source>Turn on improvements of the thesis engine, such as wings,look-ahead.</source>
        <translation>Verbesserungen aus der Masterarbeit einschalten, etwa wings,look-ahead.</translation>
    </message>
    <message>
        <source>Turn off improvements of the thesis engine.</source>
        <translation>Verbesserungen aus der Masterarbeit ausschalten.</translation>
    </message>
    <message>
        <source>Read instances from text, a list, CSV, JSON or a document. - is standard input.</source>
        <translation>Instanzen aus Text, einer Liste, CSV, JSON oder einem Dokument lesen. - ist die Standardeingabe.</translation>
    </message>
    <message>
        <source>give either an instance or --input FILE</source>
        <translation>geben Sie entweder eine Instanz oder --input FILE an</translation>
    </message>
    <message>
        <source>%1 is a file, so put --input before it</source>
        <translation>%1 ist eine Datei, setzen Sie also --input davor</translation>
    </message>
    <message>
        <source>cannot write to standard output: %1</source>
        <translation>in die Standardausgabe kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>%1 is infeasible: no schedule exists.</source>
        <translation>%1 ist unlösbar: Es gibt keinen Plan.</translation>
    </message>
    <message>
        <source>%1 is feasible: a schedule exists, with time to spare.</source>
        <translation>%1 ist lösbar: Es gibt einen Plan, und es bleibt Zeit übrig.</translation>
    </message>
    <message>
        <source>%1 is critical: a schedule exists, but no waiting time can be lowered.</source>
        <translation>%1 ist kritisch: Es gibt einen Plan, aber keine Wartezeit lässt sich senken.</translation>
    </message>
    <message>
        <source>%1 is undecided.</source>
        <translation>%1 ist unentschieden.</translation>
    </message>
    <message>
        <source>%1 has a schedule, but whether it is critical is undecided.</source>
        <translation>%1 hat einen Plan, aber ob sie kritisch ist, ist unentschieden.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Longest gap</source>
        <translation>Längste Lücke</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Conflict if lowered</source>
        <translation>Konflikt beim Senken</translation>
    </message>
    <message>
        <source>station %1 from %2 to %3</source>
        <translation>Station %1 von %2 auf %3</translation>
    </message>
    <message numerus="yes">
        <source>A shortest cycle, of %n step(s): %1</source>
        <translation>
            <numerusform>Ein kürzester Zyklus, mit %n Schritt: %1</numerusform>
            <numerusform>Ein kürzester Zyklus, mit %n Schritten: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A cycle of %n step(s): %1</source>
        <translation>
            <numerusform>Ein Zyklus mit %n Schritt: %1</numerusform>
            <numerusform>Ein Zyklus mit %n Schritten: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Repairs:</source>
        <translation>Reparaturen:</translation>
    </message>
    <message>
        <source>A critical instance below it: %1</source>
        <translation>Eine kritische Instanz darunter: %1</translation>
    </message>
    <message>
        <source>Give the verdict on an instance, and its reason.</source>
        <translation>Das Urteil über eine Instanz und seinen Grund ausgeben.</translation>
    </message>
    <message>
        <source>Write one JSON object.</source>
        <translation>Ein JSON-Objekt schreiben.</translation>
    </message>
    <message>
        <source>one instance is needed here, but there are %1</source>
        <translation>hier wird eine Instanz gebraucht, es sind aber %1</translation>
    </message>
    <message>
        <source>the answer is unfinished because %1</source>
        <translation>die Antwort ist unvollständig, denn %1</translation>
    </message>
    <message>
        <source>The file to write: .svg, .pdf, .png, .tex (TikZ) or .gif.</source>
        <translation>Die zu schreibende Datei: .svg, .pdf, .png, .tex (TikZ) oder .gif.</translation>
    </message>
    <message>
        <source>A caption below the picture, or the heading of an atlas.</source>
        <translation>Eine Beschriftung unter dem Bild oder die Überschrift eines Atlas.</translation>
    </message>
    <message>
        <source>One numbered file for each instance, even as PDF.</source>
        <translation>Eine nummerierte Datei je Instanz, auch als PDF.</translation>
    </message>
    <message>
        <source>Pages of labelled figures, even for one instance.</source>
        <translation>Seiten mit beschrifteten Abbildungen, auch für eine einzige Instanz.</translation>
    </message>
    <message>
        <source>The resolution of a PNG (300 by default) or a GIF (96).</source>
        <translation>Die Auflösung eines PNG (Standard 300) oder eines GIF (96).</translation>
    </message>
    <message>
        <source>Leave out the white ground of an SVG or a PNG.</source>
        <translation>Den weißen Hintergrund eines SVG oder PNG weglassen.</translation>
    </message>
    <message>
        <source>Use no colour, for print.</source>
        <translation>Keine Farbe verwenden, für den Druck.</translation>
    </message>
    <message>
        <source>Number the cycle&apos;s steps in the position graph.</source>
        <translation>Die Schritte des Zyklus im Positionsgraphen nummerieren.</translation>
    </message>
    <message>
        <source>Draw this solution cycle, such as (2,0)(3,1)(2,0).</source>
        <translation>Diesen Lösungszyklus zeichnen, etwa (2,0)(3,1)(2,0).</translation>
    </message>
    <message>
        <source>Draw the instance alone, without solving it.</source>
        <translation>Nur die Instanz zeichnen, ohne sie zu lösen.</translation>
    </message>
    <message>
        <source>Name the next station, from 0 on. Give it once for each station.</source>
        <translation>Die nächste Station benennen, ab 0. Einmal je Station angeben.</translation>
    </message>
    <message>
        <source>Mark the positions that visit this station.</source>
        <translation>Die Positionen markieren, die diese Station besuchen.</translation>
    </message>
    <message>
        <source>Mark this station&apos;s range.</source>
        <translation>Die Reichweite dieser Station markieren.</translation>
    </message>
    <message>
        <source>Mark the rectangle Q and its staircase.</source>
        <translation>Das Rechteck Q und seine Treppe markieren.</translation>
    </message>
    <message>
        <source>Do not shade the shared zone.</source>
        <translation>Die gemeinsame Zone nicht schattieren.</translation>
    </message>
    <message>
        <source>An infeasible instance is drawn with its conflict. Several instances become an atlas
if the output is a PDF, and else one numbered file each. No display is needed.</source>
        <translation>Eine unlösbare Instanz wird mit ihrem Konflikt gezeichnet. Mehrere Instanzen ergeben als PDF
einen Atlas, sonst je eine nummerierte Datei. Ein Bildschirm ist nicht nötig.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number from 0 up</source>
        <translation>„%1“ ist keine ganze Zahl ab 0</translation>
    </message>
    <message>
        <source>“%1” is not a number from 1 to %2</source>
        <translation>„%1“ ist keine Zahl von 1 bis %2</translation>
    </message>
    <message>
        <source>“%1” is not graph, line, timeline or all</source>
        <translation>„%1“ ist nicht graph, line, timeline oder all</translation>
    </message>
    <message>
        <source>--output FILE is needed</source>
        <translation>--output FILE wird gebraucht</translation>
    </message>
    <message>
        <source>there are no instances to export</source>
        <translation>es gibt keine Instanzen zum Exportieren</translation>
    </message>
    <message>
        <source>%1 of %2 drawn</source>
        <translation>%1 von %2 gezeichnet</translation>
    </message>
    <message>
        <source>the export stopped because %1</source>
        <translation>der Export wurde abgebrochen, denn %1</translation>
    </message>
    <message>
        <source>Usage: %1 COMMAND [ARGUMENTS]</source>
        <translation>Aufruf: %1 BEFEHL [ARGUMENTE]</translation>
    </message>
    <message>
        <source>Two robots patrol stations 0 to m on a line, and no station may wait too long.</source>
        <translation>Zwei Roboter patrouillieren die Stationen 0 bis m auf einer Linie, und keine Station darf zu lange warten.</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Befehle:</translation>
    </message>
    <message>
        <source>&apos;%1 COMMAND --help&apos; describes a command, and &apos;%1 --version&apos; shows the version.</source>
        <translation>&apos;%1 BEFEHL --help&apos; beschreibt einen Befehl, und &apos;%1 --version&apos; zeigt die Version.</translation>
    </message>
    <message>
        <source>Exit status: 0 answered, 1 verify found a fault, 2 bad input or a failed read or
write, 3 stopped before an answer.</source>
        <translation>Exit-Status: 0 beantwortet, 1 verify fand einen Fehler, 2 falsche Eingabe oder Lese- oder
Schreibfehler, 3 vor einer Antwort angehalten.</translation>
    </message>
    <message>
        <source>a command is needed</source>
        <translation>ein Befehl wird gebraucht</translation>
    </message>
    <message>
        <source>there is no command %1; see &apos;%2 --help&apos;</source>
        <translation>es gibt keinen Befehl %1; siehe &apos;%2 --help&apos;</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>der Speicher reicht nicht aus</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Write the list to a .txt, .csv or .json file.</source>
        <translation>Die Liste in eine .txt-, .csv- oder .json-Datei schreiben.</translation>
    </message>
    <message>
        <source>Write the list as JSON.</source>
        <translation>Die Liste als JSON schreiben.</translation>
    </message>
    <message>
        <source>Also write the maximal infeasible instances to a file.</source>
        <translation>Auch die maximalen unlösbaren Instanzen in eine Datei schreiben.</translation>
    </message>
    <message>
        <source>Save the search to this file, and resume from it if it exists.</source>
        <translation>Die Suche in dieser Datei sichern und von dort fortsetzen, falls sie existiert.</translation>
    </message>
    <message>
        <source>How often to save. The default is 1m.</source>
        <translation>Wie oft gesichert wird. Standard ist 1m.</translation>
    </message>
    <message>
        <source>List the critical instances on stations 0 to M.</source>
        <translation>Die kritischen Instanzen auf den Stationen 0 bis M auflisten.</translation>
    </message>
    <message>
        <source>With no ROOF, or inf, the list is complete. All cores are used by default.
Ctrl-C stops, saves and writes what was found; a second Ctrl-C ends at once.</source>
        <translation>Ohne ROOF oder mit inf ist die Liste vollständig. Standardmäßig werden alle Kerne genutzt.
Strg-C hält an, sichert und schreibt das Gefundene; ein zweites Strg-C beendet sofort.</translation>
    </message>
    <message>
        <source>give M, and then at most ROOF and THREADS</source>
        <translation>geben Sie M an und danach höchstens ROOF und THREADS</translation>
    </message>
    <message>
        <source>--checkpoint-interval needs --checkpoint</source>
        <translation>--checkpoint-interval braucht --checkpoint</translation>
    </message>
    <message>
        <source>%1; the search goes on, and the last checkpoint is kept</source>
        <translation>%1; die Suche läuft weiter, und der letzte Sicherungspunkt bleibt erhalten</translation>
    </message>
    <message>
        <source>--%1 and --%2 name the same file</source>
        <translation>--%1 und --%2 nennen dieselbe Datei</translation>
    </message>
    <message>
        <source>--json needs an --output that ends in .json</source>
        <translation>--json braucht ein --output, das auf .json endet</translation>
    </message>
    <message>
        <source>the list goes to standard output instead</source>
        <translation>die Liste geht stattdessen in die Standardausgabe</translation>
    </message>
    <message>
        <source>found %1, decided %2, pending %3, %4</source>
        <translation>gefunden %1, entschieden %2, offen %3, %4</translation>
    </message>
    <message>
        <source>the search is finished: %1</source>
        <translation>die Suche ist fertig: %1</translation>
    </message>
    <message>
        <source>the search is unfinished because %1: %2</source>
        <translation>die Suche ist unfertig, denn %1: %2</translation>
    </message>
    <message>
        <source>run the same command again to resume it</source>
        <translation>führen Sie denselben Befehl erneut aus, um sie fortzusetzen</translation>
    </message>
    <message>
        <source>--checkpoint and --infeasible need the fast engine</source>
        <translation>--checkpoint und --infeasible brauchen das schnelle Verfahren</translation>
    </message>
    <message>
        <source>only one list can go to standard output</source>
        <translation>nur eine Liste kann in die Standardausgabe gehen</translation>
    </message>
    <message>
        <source>Find a solution cycle, or show that there is none.</source>
        <translation>Einen Lösungszyklus finden oder zeigen, dass es keinen gibt.</translation>
    </message>
    <message>
        <source>An instance is its stations&apos; waiting times: &quot;(6,4,1,4,6)&quot;, 6,4,inf or 6 4 1 4 6.
Each instance gets one line, and the whole time limit.</source>
        <translation>Eine Instanz besteht aus den Wartezeiten ihrer Stationen: &quot;(6,4,1,4,6)&quot;, 6,4,inf oder 6 4 1 4 6.
Jede Instanz erhält eine Zeile und das ganze Zeitlimit.</translation>
    </message>
    <message>
        <source>Write one JSON object a line.</source>
        <translation>Ein JSON-Objekt je Zeile schreiben.</translation>
    </message>
    <message>
        <source>%1 is undecided because %2</source>
        <translation>%1 ist unentschieden, denn %2</translation>
    </message>
    <message>
        <source>Write the report as one JSON object.</source>
        <translation>Den Bericht als ein JSON-Objekt schreiben.</translation>
    </message>
    <message>
        <source>How many threads to use. The default is all cores.</source>
        <translation>Wie viele Threads genutzt werden. Standard sind alle Kerne.</translation>
    </message>
    <message>
        <source>Checks every cycle, that every row is critical and, if the list says that it is
complete, that none is missing. - is standard input.</source>
        <translation>Prüft jeden Zyklus, ob jede Zeile kritisch ist und, falls sich die Liste vollständig
nennt, ob keine fehlt. - ist die Standardeingabe.</translation>
    </message>
    <message>
        <source>checking cycles: %1 of %2</source>
        <translation>Zyklen werden geprüft: %1 von %2</translation>
    </message>
    <message>
        <source>checking that rows are critical: %1 of %2</source>
        <translation>es wird geprüft, ob die Zeilen kritisch sind: %1 von %2</translation>
    </message>
    <message>
        <source>checking the frontier: %1 of %2</source>
        <translation>die Front wird geprüft: %1 von %2</translation>
    </message>
    <message numerus="yes">
        <source>Not verified, because %1; %n fault(s) so far.</source>
        <translation>
            <numerusform>Nicht verifiziert, denn %1; bisher %n Fehler.</numerusform>
            <numerusform>Nicht verifiziert, denn %1; bisher %n Fehler.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The list has %n fault(s).</source>
        <translation>
            <numerusform>Die Liste hat %n Fehler.</numerusform>
            <numerusform>Die Liste hat %n Fehler.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Verified: %n critical instance(s). The list does not claim to be complete.</source>
        <translation>
            <numerusform>Verifiziert: %n kritische Instanz. Die Liste beansprucht keine Vollständigkeit.</numerusform>
            <numerusform>Verifiziert: %n kritische Instanzen. Die Liste beansprucht keine Vollständigkeit.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Verified: %n critical instance(s), complete for m = %1 up to the roof %2.</source>
        <translation>
            <numerusform>Verifiziert: %n kritische Instanz, vollständig für m = %1 bis zur Obergrenze %2.</numerusform>
            <numerusform>Verifiziert: %n kritische Instanzen, vollständig für m = %1 bis zur Obergrenze %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Verified: %n critical instance(s), complete for m = %1.</source>
        <translation>
            <numerusform>Verifiziert: %n kritische Instanz, vollständig für m = %1.</numerusform>
            <numerusform>Verifiziert: %n kritische Instanzen, vollständig für m = %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>the header counts %1 rows, but the list has %2</source>
        <translation>die Kopfzeile nennt %1 Zeilen, die Liste hat aber %2</translation>
    </message>
    <message>
        <source>row %1 %2</source>
        <translation>Zeile %1 %2</translation>
    </message>
    <message>
        <source>%1; it is solved by %2</source>
        <translation>%1; sie wird gelöst durch %2</translation>
    </message>
    <message>
        <source>give one file to verify</source>
        <translation>geben Sie eine Datei zum Verifizieren an</translation>
    </message>
    <message>
        <source>%1 is not a time above zero, such as 90, 250ms, 10m, 2h or 1:30:00</source>
        <translation>%1 ist keine Zeit über null wie 90, 250ms, 10m, 2h oder 1:30:00</translation>
    </message>
    <message>
        <source>%1 is not an amount of memory with its unit, such as 512M or 4G</source>
        <translation>%1 ist keine Speichergröße mit Einheit wie 512M oder 4G</translation>
    </message>
    <message>
        <source>--%1 and --%2 cannot be combined</source>
        <translation>--%1 und --%2 lassen sich nicht kombinieren</translation>
    </message>
    <message>
        <source>there are more names than %1 has stations</source>
        <translation>es gibt mehr Namen, als %1 Stationen hat</translation>
    </message>
    <message>
        <source>the cycle does not solve %1: %2</source>
        <translation>der Zyklus löst %1 nicht: %2</translation>
    </message>
    <message>
        <source>Conflict: the robots cannot be in time at stations %1 and still visit the others, however rarely.</source>
        <translation>Konflikt: Die Roboter können nicht rechtzeitig an den Stationen %1 sein und dennoch die anderen besuchen, egal wie selten.</translation>
    </message>
    <message numerus="yes">
        <source>What is said of the other ways rests on %n check(s) of single moves, which --checks lists.</source>
        <translation>
            <numerusform>Was über die anderen Wege gesagt wird, beruht auf %n Prüfung einzelner Züge, die --checks auflistet.</numerusform>
            <numerusform>Was über die anderen Wege gesagt wird, beruht auf %n Prüfungen einzelner Züge, die --checks auflistet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Infeasible: a conflict, repairs, and an argument step by step.
Feasible: a cycle, and a critical instance below.
Critical: a cycle, and the conflict that lowering each station would cause.</source>
        <translation>Unlösbar: ein Konflikt, Reparaturen und eine Begründung Schritt für Schritt.
Lösbar: ein Zyklus und eine kritische Instanz darunter.
Kritisch: ein Zyklus und der Konflikt, den das Senken jeder Station auslösen würde.</translation>
    </message>
    <message>
        <source>List every check that an argument by cases rests on.</source>
        <translation>Jede Prüfung auflisten, auf der eine Begründung durch Fälle beruht.</translation>
    </message>
    <message>
        <source>graph, line (or map), timeline, or all (the default).</source>
        <translation>graph, line (oder map), timeline oder all (Standard).</translation>
    </message>
    <message>
        <source>The argument that no schedule exists, with its pictures. A .tex file is LaTeX.</source>
        <translation>Die Begründung, dass es keinen Plan gibt, mit Bildern. Eine .tex-Datei ist LaTeX.</translation>
    </message>
    <message>
        <source>Pages of exercises with room to draw, one for each instance or entry.</source>
        <translation>Seiten mit Aufgaben und Platz zum Zeichnen, eine je Instanz oder Eintrag.</translation>
    </message>
    <message>
        <source>With --worksheet, also write its cycles and arguments to this PDF.</source>
        <translation>Mit --worksheet auch dessen Zyklen und Begründungen in diese PDF-Datei schreiben.</translation>
    </message>
    <message>
        <source>A map&apos;s timetable, as a table in a PDF or as .csv.</source>
        <translation>Der Fahrplan einer Karte, als Tabelle in einer PDF-Datei oder als .csv.</translation>
    </message>
    <message>
        <source>A chart of the slowest speed against the number of robots.</source>
        <translation>Ein Diagramm des Mindesttempos über der Zahl der Roboter.</translation>
    </message>
    <message>
        <source>Lay the figure out for so many pixels, for 80mm, 8.5cm or 3in, or for a column, page, slide or wide-slide.</source>
        <translation>Die Abbildung für so viele Pixel anordnen, für 80mm, 8.5cm oder 3in, oder für column, page, slide oder wide-slide.</translation>
    </message>
    <message>
        <source>Show the robots at this step, or on a map at this time. A GIF starts here.</source>
        <translation>Die Roboter bei diesem Schritt zeigen, auf einer Karte zu dieser Zeit. Ein GIF beginnt hier.</translation>
    </message>
    <message>
        <source>Draw an instance or a map with its schedule, for a paper, a slide or a web page.</source>
        <translation>Eine Instanz oder Karte mit ihrem Plan zeichnen, für einen Artikel, eine Folie oder eine Webseite.</translation>
    </message>
    <message>
        <source>“%1” is not a number from 0 up</source>
        <translation>„%1“ ist keine Zahl ab 0</translation>
    </message>
    <message>
        <source>--answer-key needs --worksheet</source>
        <translation>--answer-key braucht --worksheet</translation>
    </message>
    <message>
        <source>there are %1 entries; choose one with --entry</source>
        <translation>es gibt %1 Einträge; wählen Sie einen mit --entry</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>the map has no stations; name them in a table station,wait after --waits</source>
        <translation>die Karte hat keine Stationen; nennen Sie sie in einer Tabelle station,wait nach --waits</translation>
    </message>
    <message>
        <source>whether a schedule exists hangs on decimals that were rounded away</source>
        <translation>ob es einen Plan gibt, hängt von weggerundeten Nachkommastellen ab</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>Hinweis: %1</translation>
    </message>
    <message>
        <source>--cycle and --name are for the ordinary line, and this is a map</source>
        <translation>--cycle und --name gehören zur gewöhnlichen Linie, und dies ist eine Karte</translation>
    </message>
    <message>
        <source>there is no entry %1: the entries are 1 to %2</source>
        <translation>es gibt keinen Eintrag %1: Die Einträge sind 1 bis %2</translation>
    </message>
    <message>
        <source>The number of robots, 1 to 4. The default is the file&apos;s, or 2.</source>
        <translation>Die Zahl der Roboter, 1 bis 4. Standard ist die der Datei, sonst 2.</translation>
    </message>
    <message>
        <source>The robots&apos; top speed. The default is the file&apos;s, or 1.</source>
        <translation>Das Höchsttempo der Roboter. Standard ist das der Datei, sonst 1.</translation>
    </message>
    <message>
        <source>Close the line into a ring of this length.</source>
        <translation>Die Linie zu einem Ring dieser Länge schließen.</translation>
    </message>
    <message>
        <source>A table station,wait. The places that it does not name are junctions.</source>
        <translation>Eine Tabelle station,wait. Orte, die sie nicht nennt, sind Kreuzungen.</translation>
    </message>
    <message>
        <source>Which entry of a document or row of a list to take, from 1.</source>
        <translation>Welcher Eintrag eines Dokuments oder welche Zeile einer Liste gilt, ab 1.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>give one map: a file, or the waiting times of a line</source>
        <translation>geben Sie eine Karte an: eine Datei oder die Wartezeiten einer Linie</translation>
    </message>
    <message>
        <source>give one map; a table of waiting times comes after --waits</source>
        <translation>geben Sie eine Karte an; eine Tabelle mit Wartezeiten steht nach --waits</translation>
    </message>
    <message>
        <source>1 robot</source>
        <translation>1 Roboter</translation>
    </message>
    <message>
        <source>%1 robots</source>
        <translation>%1 Roboter</translation>
    </message>
    <message>
        <source>For %1, speed %2 is enough and speed %3 is too slow.</source>
        <translation>Für %1 genügt Tempo %2, und %3 ist zu langsam.</translation>
    </message>
    <message>
        <source>For %1, speed %2 is enough.</source>
        <translation>Für %1 genügt Tempo %2.</translation>
    </message>
    <message>
        <source>For %1, any speed will do.</source>
        <translation>Für %1 genügt jedes Tempo.</translation>
    </message>
    <message>
        <source>That is %1% slower than the given speed %2.</source>
        <translation>Das ist %1 % langsamer als das gegebene Tempo %2.</translation>
    </message>
    <message>
        <source>That is %1% faster than the given speed %2.</source>
        <translation>Das ist %1 % schneller als das gegebene Tempo %2.</translation>
    </message>
    <message>
        <source>The waiting times of %1 decide it.</source>
        <translation>Die Wartezeiten von %1 entscheiden das.</translation>
    </message>
    <message>
        <source>A schedule exists for %1 at speed %2.</source>
        <translation>Es gibt einen Plan für %1 mit Tempo %2.</translation>
    </message>
    <message>
        <source>No schedule exists for %1 at speed %2.</source>
        <translation>Es gibt keinen Plan für %1 mit Tempo %2.</translation>
    </message>
    <message>
        <source>Conflict: the robots cannot be in time at %1 and still visit the others, however rarely.</source>
        <translation>Konflikt: Die Roboter können nicht rechtzeitig bei %1 sein und dennoch die anderen besuchen, egal wie selten.</translation>
    </message>
    <message>
        <source>More robots cannot be planned, but --slowest says what speed it takes.</source>
        <translation>Mehr Roboter lassen sich nicht planen, aber --slowest nennt das nötige Tempo.</translation>
    </message>
    <message>
        <source>--slowest and --fewest-robots say what it takes.</source>
        <translation>--slowest und --fewest-robots sagen, was nötig ist.</translation>
    </message>
    <message>
        <source>It is undecided whether a schedule exists for %1 at speed %2.</source>
        <translation>Es ist unentschieden, ob es einen Plan für %1 mit Tempo %2 gibt.</translation>
    </message>
    <message>
        <source>None exists for %1. The waiting times of %2 decide it.</source>
        <translation>Für %1 gibt es keinen. Die Wartezeiten von %2 entscheiden das.</translation>
    </message>
    <message>
        <source>The timetable repeats every %1. Its times are rounded here, and exact in JSON and CSV.</source>
        <translation>Der Fahrplan wiederholt sich mit der Periode %1. Die Zeiten sind hier gerundet, in JSON und CSV exakt.</translation>
    </message>
    <message>
        <source>The timetable repeats every %1.</source>
        <translation>Der Fahrplan wiederholt sich mit der Periode %1.</translation>
    </message>
    <message>
        <source>A later time lies in the next round.</source>
        <translation>Eine spätere Zeit liegt in der nächsten Runde.</translation>
    </message>
    <message>
        <source>Robot %1 stays at %2.</source>
        <translation>Roboter %1 bleibt bei %2.</translation>
    </message>
    <message>
        <source>Arrive</source>
        <translation>Ankunft</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Abfahrt</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Robot %1</source>
        <translation>Roboter %1</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Längste</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Erlaubt</translation>
    </message>
    <message>
        <source>Waits</source>
        <translation>Lücken</translation>
    </message>
    <message>
        <source>The answer hangs on decimals beyond the sixth, which were rounded.</source>
        <translation>Die Antwort hängt an Nachkommastellen nach der sechsten, die gerundet wurden.</translation>
    </message>
    <message>
        <source>Find the slowest speed that is enough.</source>
        <translation>Das kleinste Tempo finden, das genügt.</translation>
    </message>
    <message>
        <source>How closely to find it. The default is 0.1%.</source>
        <translation>Wie genau es bestimmt wird. Standard ist 0.1%.</translation>
    </message>
    <message>
        <source>Find the least number of robots.</source>
        <translation>Die kleinste Zahl von Robotern finden.</translation>
    </message>
    <message>
        <source>The same as MAP. - is standard input.</source>
        <translation>Dasselbe wie MAP. - ist die Standardeingabe.</translation>
    </message>
    <message>
        <source>Write the timetable to a .csv file, or the answer to .txt or .json.</source>
        <translation>Den Fahrplan in eine .csv-Datei schreiben, oder die Antwort in .txt oder .json.</translation>
    </message>
    <message>
        <source>Write the answer as one JSON object.</source>
        <translation>Die Antwort als ein JSON-Objekt schreiben.</translation>
    </message>
    <message>
        <source>Also write the map, as the options change it, to a JSON file.</source>
        <translation>Auch die Karte, wie die Optionen sie ändern, in eine JSON-Datei schreiben.</translation>
    </message>
    <message>
        <source>The memory that planning may take, such as 4G. The default is 768M.</source>
        <translation>Der Speicher, den das Planen belegen darf, etwa 4G. Standard ist 768M.</translation>
    </message>
    <message>
        <source>Find a timetable for real distances, up to four robots and any map.</source>
        <translation>Einen Fahrplan für echte Abstände, bis zu vier Roboter und jede Karte finden.</translation>
    </message>
    <message>
        <source>MAP is a JSON map, a table station,position,wait or from,to,length, a GraphML or
.graph file, or an instance. Ctrl-C stops, and gives the best that was found.</source>
        <translation>MAP ist eine JSON-Karte, eine Tabelle station,position,wait oder from,to,length,
eine GraphML- oder .graph-Datei oder eine Instanz. Strg-C hält an und liefert
das Beste, was gefunden wurde.</translation>
    </message>
    <message>
        <source>%1 is not a percentage above zero, such as 0.1%</source>
        <translation>%1 ist kein Prozentsatz über null, wie etwa 0.1%</translation>
    </message>
    <message>
        <source>looking for a schedule</source>
        <translation>ein Plan wird gesucht</translation>
    </message>
    <message>
        <source>no schedule exists; narrowing the conflict</source>
        <translation>es gibt keinen Plan; der Konflikt wird eingegrenzt</translation>
    </message>
    <message>
        <source>a schedule exists; improving it</source>
        <translation>es gibt einen Plan; er wird verbessert</translation>
    </message>
    <message>
        <source>speed %1 is enough, and %2 too slow</source>
        <translation>Tempo %1 genügt, und %2 ist zu langsam</translation>
    </message>
    <message>
        <source>too few robots: %1; enough: %2</source>
        <translation>zu wenige Roboter: %1; genug: %2</translation>
    </message>
    <message>
        <source>the file after --%1 ends in .%2</source>
        <translation>die Datei nach --%1 endet auf .%2</translation>
    </message>
    <message>
        <source>--%1 would replace %2, which is being read</source>
        <translation>--%1 würde %2 ersetzen, das gerade gelesen wird</translation>
    </message>
    <message>
        <source>there is no timetable, so %1 is not written</source>
        <translation>es gibt keinen Fahrplan, daher wird %1 nicht geschrieben</translation>
    </message>
    <message>
        <source>%1; the answer goes to standard output instead</source>
        <translation>%1; die Antwort geht stattdessen an die Standardausgabe</translation>
    </message>
    <message>
        <source>ask for either --slowest or --fewest-robots</source>
        <translation>geben Sie entweder --slowest oder --fewest-robots an</translation>
    </message>
    <message>
        <source>--precision needs --slowest</source>
        <translation>--precision braucht --slowest</translation>
    </message>
    <message>
        <source>the work is unfinished because %1</source>
        <translation>die Arbeit ist unfertig, denn %1</translation>
    </message>
    <message>
        <source>the list in %1 is kept, and the unfinished one is in %2</source>
        <translation>die Liste in %1 bleibt erhalten, und die unfertige steht in %2</translation>
    </message>
    <message>
        <source>run the command again with a larger --memory to resume it</source>
        <translation>führen Sie den Befehl mit größerem --memory erneut aus, um sie fortzusetzen</translation>
    </message>
    <message>
        <source>Check this timetable, in CSV or JSON, against the map in FILE.</source>
        <translation>Diesen Fahrplan, in CSV oder JSON, an der Karte in FILE prüfen.</translation>
    </message>
    <message>
        <source>Prove a list or a timetable right, or name its faults.</source>
        <translation>Eine Liste oder einen Fahrplan als richtig beweisen oder die Fehler nennen.</translation>
    </message>
    <message>
        <source>the options for a map need --schedule</source>
        <translation>die Optionen für eine Karte brauchen --schedule</translation>
    </message>
    <message>
        <source>Verified: the timetable can be followed at speed %1, and no station waits too long.</source>
        <translation>Verifiziert: Der Fahrplan lässt sich mit Tempo %1 einhalten, und keine Station wartet zu lange.</translation>
    </message>
    <message>
        <source>The timetable has a fault: %1.</source>
        <translation>Der Fahrplan hat einen Fehler: %1.</translation>
    </message>
    <message>
        <source>the timetable was planned for speed %1; add --speed %1 to check it at that</source>
        <translation>der Fahrplan wurde für Tempo %1 geplant; mit --speed %1 wird er dafür geprüft</translation>
    </message>
    <message>
        <source>add --robots %1 to check it with that many</source>
        <translation>mit --robots %1 wird er für so viele geprüft</translation>
    </message>
    <message>
        <source>rank %1 does not answer; the others take over its work</source>
        <translation>Rang %1 antwortet nicht; die anderen übernehmen seine Arbeit</translation>
    </message>
    <message>
        <source>stopping; process %1 writes what was found, even if the job ends first</source>
        <translation>wird angehalten; Prozess %1 schreibt das Gefundene, auch wenn der Job vorher endet</translation>
    </message>
    <message>
        <source>%1 tasks were started, but each is alone and all would write the same files; start them with &apos;srun --mpi=pmix&apos;, or with the mpirun of this program&apos;s MPI</source>
        <translation>%1 Prozesse wurden gestartet, aber jeder ist allein und alle würden dieselben Dateien schreiben; starten Sie sie mit &apos;srun --mpi=pmix&apos; oder mit dem mpirun des MPI dieses Programms</translation>
    </message>
    <message>
        <source>it must be at least 1s</source>
        <translation>sie muss mindestens 1s betragen</translation>
    </message>
    <message>
        <source>Go on without a rank that is silent this long. The default is 30s.</source>
        <translation>Ohne einen Rang fortfahren, der so lange schweigt. Standard ist 30s.</translation>
    </message>
    <message>
        <source>Save what is proved to this file, and believe what it holds.</source>
        <translation>Bewiesenes in dieser Datei speichern und ihrem Inhalt vertrauen.</translation>
    </message>
    <message>
        <source>%1; the verification goes on, and the last checkpoint is kept</source>
        <translation>%1; die Verifizierung läuft weiter, und der letzte Sicherungspunkt bleibt erhalten</translation>
    </message>
    <message>
        <source>--checkpoint is for a list, not a timetable</source>
        <translation>--checkpoint gilt für eine Liste, nicht für einen Fahrplan</translation>
    </message>
    <message>
        <source>With no ROOF, or inf, the list is complete. THREADS is for each rank, and 1 by default.
Ctrl-C stops, saves and writes what was found.</source>
        <translation>Ohne ROOF oder mit inf ist die Liste vollständig. THREADS gilt je Rang und ist standardmäßig 1.
Strg-C hält an, sichert und schreibt das Gefundene.</translation>
    </message>
</context>
<context>
    <name>patrol::document::DocumentPanel</name>
    <message>
        <source>Caption</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Write a caption…</source>
        <translation>Beschriftung schreiben…</translation>
    </message>
    <message>
        <source>Change Caption</source>
        <translation>Beschriftung ändern</translation>
    </message>
    <message>
        <source>Instances of the document</source>
        <translation>Instanzen des Dokuments</translation>
    </message>
    <message>
        <source>Add a copy of the instance shown</source>
        <translation>Eine Kopie der gezeigten Instanz hinzufügen</translation>
    </message>
    <message>
        <source>Remove this instance</source>
        <translation>Diese Instanz entfernen</translation>
    </message>
    <message>
        <source>Name the stations</source>
        <translation>Die Stationen benennen</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Choose what this slide shows</source>
        <translation>Wählen, was diese Folie zeigt</translation>
    </message>
</context>
<context>
    <name>patrol::document::OpenDocument</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message numerus="yes">
        <source>Add %n Instance(s)</source>
        <translation>
            <numerusform>%n Instanz hinzufügen</numerusform>
            <numerusform>%n Instanzen hinzufügen</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove Instance</source>
        <translation>Instanz entfernen</translation>
    </message>
    <message>
        <source>Move Instance</source>
        <translation>Instanz verschieben</translation>
    </message>
    <message numerus="yes">
        <source>Line of %n station(s)</source>
        <translation>
            <numerusform>Linie mit %n Station</numerusform>
            <numerusform>Linie mit %n Stationen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ring of %n station(s)</source>
        <translation>
            <numerusform>Ring mit %n Station</numerusform>
            <numerusform>Ring mit %n Stationen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Map of %n station(s)</source>
        <translation>
            <numerusform>Karte mit %n Station</numerusform>
            <numerusform>Karte mit %n Stationen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n robot(s)</source>
        <translation>
            <numerusform>%n Roboter</numerusform>
            <numerusform>%n Roboter</numerusform>
        </translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>no position or length may be further from 0 than %1</source>
        <translation>keine Position oder Länge darf weiter als %1 von 0 entfernt sein</translation>
    </message>
</context>
<context>
    <name>patrol::document::StationNamesDialog</name>
    <message>
        <source>Station Names</source>
        <translation>Stationsnamen</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Station %1</translation>
    </message>
    <message>
        <source>A station with no name goes by its number.</source>
        <translation>Eine Station ohne Namen trägt ihre Nummer.</translation>
    </message>
    <message>
        <source>Name Stations</source>
        <translation>Stationen benennen</translation>
    </message>
</context>
<context>
    <name>patrol::document::WatchedFile</name>
    <message>
        <source>“%1” has been changed by another window or program, and you have unsaved changes.

Reload gives up your changes. Overwrite gives up the others. Save As keeps both.</source>
        <translation>„%1“ wurde von einem anderen Fenster oder Programm geändert, und Sie haben ungespeicherte Änderungen.

Neu laden verwirft Ihre Änderungen. Überschreiben verwirft die anderen. Speichern unter behält beide.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
</context>
<context>
    <name>patrol::exporting::ExportDialog</name>
    <message numerus="yes">
        <source>Export %n instance(s)</source>
        <translation>
            <numerusform>%n Instanz exportieren</numerusform>
            <numerusform>%n Instanzen exportieren</numerusform>
        </translation>
    </message>
    <message>
        <source>Export chart</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>Progress of the export</source>
        <translation>Fortschritt des Exports</translation>
    </message>
    <message>
        <source>As &amp;image</source>
        <translation>Als &amp;Bild</translation>
    </message>
    <message>
        <source>As &amp;SVG</source>
        <translation>Als &amp;SVG</translation>
    </message>
    <message>
        <source>As &amp;TikZ</source>
        <translation>Als &amp;TikZ</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>%L1 × %L2 pixels</source>
        <translation>%L1 × %L2 Pixel</translation>
    </message>
    <message>
        <source>%L1 × %L2 cm</source>
        <translation>%L1 × %L2 cm</translation>
    </message>
    <message>
        <source>The first page is shown.</source>
        <translation>Die erste Seite wird gezeigt.</translation>
    </message>
    <message>
        <source>The first frame is shown.</source>
        <translation>Das erste Einzelbild wird gezeigt.</translation>
    </message>
    <message numerus="yes">
        <source>The first of %n file(s)</source>
        <translation>
            <numerusform>Die erste von %n Datei</numerusform>
            <numerusform>Die erste von %n Dateien</numerusform>
        </translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>In die Zwischenablage kopiert.</translation>
    </message>
    <message>
        <source>Choose the folder and the start of the files&apos; names</source>
        <translation>Ordner und Anfang der Dateinamen wählen</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-Dateien (*.%2)</translation>
    </message>
    <message>
        <source>The folder already has exported files whose names start with “%1”. Replace those that get the same name?</source>
        <translation>Der Ordner enthält schon exportierte Dateien, deren Namen mit „%1“ beginnen. Gleichnamige ersetzen?</translation>
    </message>
    <message>
        <source>The export stopped, because %1.</source>
        <translation>Der Export wurde abgebrochen, denn %1.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Wird exportiert…</translation>
    </message>
    <message>
        <source>Cancelled. No file is left half written.</source>
        <translation>Abgebrochen. Keine Datei bleibt halb geschrieben.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>The file has one row for each of these stops, with exact times.</source>
        <translation>Die Datei hat für jeden dieser Halte eine Zeile, mit genauen Zeiten.</translation>
    </message>
    <message>
        <source>The first page is shown. The answer key is written beside the worksheet.</source>
        <translation>Die erste Seite wird gezeigt. Die Lösungen werden neben das Arbeitsblatt geschrieben.</translation>
    </message>
    <message>
        <source>LaTeX sets these steps as a list, which may run over several pages.</source>
        <translation>LaTeX setzt diese Schritte als Liste, die über mehrere Seiten gehen kann.</translation>
    </message>
    <message>
        <source>The answer key goes to “%1”, which already exists. Replace it?</source>
        <translation>Die Lösungen kommen in „%1“, und diese Datei gibt es schon. Ersetzen?</translation>
    </message>
    <message>
        <source>Exported.</source>
        <translation>Exportiert.</translation>
    </message>
</context>
<context>
    <name>patrol::exporting::ExportForm</name>
    <message>
        <source>&amp;Output:</source>
        <translation>&amp;Ausgabe:</translation>
    </message>
    <message>
        <source>One file each</source>
        <translation>Je eine Datei</translation>
    </message>
    <message>
        <source>An atlas (PDF)</source>
        <translation>Ein Atlas (PDF)</translation>
    </message>
    <message>
        <source>&amp;Picture:</source>
        <translation>&amp;Bild:</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Alle drei</translation>
    </message>
    <message>
        <source>Position graph</source>
        <translation>Positionsgraph</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>S&amp;how:</source>
        <translation>&amp;Zeigen:</translation>
    </message>
    <message>
        <source>The whole cycle</source>
        <translation>Den ganzen Zyklus</translation>
    </message>
    <message>
        <source>The robots at step %1</source>
        <translation>Die Roboter in Schritt %1</translation>
    </message>
    <message>
        <source>The instance alone</source>
        <translation>Nur die Instanz</translation>
    </message>
    <message>
        <source>&amp;Mark:</source>
        <translation>&amp;Markieren:</translation>
    </message>
    <message>
        <source>The shared zone</source>
        <translation>Die gemeinsame Zone</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Stripes and staircase</source>
        <translation>Streifen und Treppe</translation>
    </message>
    <message>
        <source>A station&apos;s positions</source>
        <translation>Positionen einer Station</translation>
    </message>
    <message>
        <source>A station&apos;s range</source>
        <translation>Reichweite einer Station</translation>
    </message>
    <message>
        <source>St&amp;ation:</source>
        <translation>Stati&amp;on:</translation>
    </message>
    <message>
        <source>Step &amp;numbers</source>
        <translation>Schritt&amp;nummern</translation>
    </message>
    <message>
        <source>No caption</source>
        <translation>Keine Beschriftung</translation>
    </message>
    <message>
        <source>Cap&amp;tion:</source>
        <translation>Beschrif&amp;tung:</translation>
    </message>
    <message>
        <source>SVG, for the web</source>
        <translation>SVG, fürs Web</translation>
    </message>
    <message>
        <source>PDF, for a paper</source>
        <translation>PDF, für einen Artikel</translation>
    </message>
    <message>
        <source>PNG, an image</source>
        <translation>PNG, ein Bild</translation>
    </message>
    <message>
        <source>TikZ, for LaTeX</source>
        <translation>TikZ, für LaTeX</translation>
    </message>
    <message>
        <source>GIF, animated</source>
        <translation>GIF, animiert</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>Si&amp;ze:</source>
        <translation>&amp;Größe:</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Natürlich</translation>
    </message>
    <message>
        <source>Width in centimetres</source>
        <translation>Breite in Zentimetern</translation>
    </message>
    <message>
        <source>Width in inches</source>
        <translation>Breite in Zoll</translation>
    </message>
    <message>
        <source>Width in pixels</source>
        <translation>Breite in Pixeln</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>B&amp;reite:</translation>
    </message>
    <message>
        <source>&amp;Dots per inch:</source>
        <translation>&amp;Punkte pro Zoll:</translation>
    </message>
    <message>
        <source>&amp;Black and white</source>
        <translation>&amp;Schwarzweiß</translation>
    </message>
    <message>
        <source>Transparent &amp;ground</source>
        <translation>Transparenter &amp;Hintergrund</translation>
    </message>
    <message>
        <source>The pictures</source>
        <translation>Die Bilder</translation>
    </message>
    <message>
        <source>The argument, with its text</source>
        <translation>Die Begründung mit ihrem Text</translation>
    </message>
    <message>
        <source>The timetable, to print (PDF)</source>
        <translation>Der Fahrplan zum Drucken (PDF)</translation>
    </message>
    <message>
        <source>The timetable, as a spreadsheet (CSV)</source>
        <translation>Der Fahrplan als Tabelle (CSV)</translation>
    </message>
    <message>
        <source>Slowest speed by number of robots</source>
        <translation>Mindesttempo je Roboterzahl</translation>
    </message>
    <message>
        <source>A worksheet and its answer key (PDF)</source>
        <translation>Ein Arbeitsblatt mit Lösungen (PDF)</translation>
    </message>
    <message>
        <source>The answer key alone (PDF)</source>
        <translation>Nur die Lösungen (PDF)</translation>
    </message>
    <message>
        <source>The chart</source>
        <translation>Das Diagramm</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>The whole schedule</source>
        <translation>Den ganzen Plan</translation>
    </message>
    <message>
        <source>The map alone</source>
        <translation>Nur die Karte</translation>
    </message>
    <message>
        <source>Column, %1 cm</source>
        <translation>Spalte, %1 cm</translation>
    </message>
    <message>
        <source>Page, %1 cm</source>
        <translation>Seite, %1 cm</translation>
    </message>
    <message>
        <source>Slide, 4:3</source>
        <translation>Folie, 4:3</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Folie, 16:9</translation>
    </message>
    <message>
        <source>LaTeX, with TikZ pictures</source>
        <translation>LaTeX, mit TikZ-Bildern</translation>
    </message>
    <message>
        <source>Article, up to %1 cm</source>
        <translation>Artikel, bis %1 cm</translation>
    </message>
    <message>
        <source>As on the slide</source>
        <translation>Wie auf der Folie</translation>
    </message>
    <message>
        <source>The robots at time %1</source>
        <translation>Die Roboter zur Zeit %1</translation>
    </message>
</context>
<context>
    <name>patrol::exporting::PreviewPane</name>
    <message>
        <source>The instance is undecided, because %1.</source>
        <translation>Die Instanz ist unentschieden, denn %1.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>No picture</source>
        <translation>Kein Bild</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Wird gezeichnet…</translation>
    </message>
</context>
<context>
    <name>patrol::figures::ExportMessages</name>
    <message>
        <source>there are no instances to export</source>
        <translation>es gibt keine Instanzen zum Exportieren</translation>
    </message>
    <message>
        <source>the picture would be %1 × %2 pixels, but the limit is %3 pixels a side</source>
        <translation>das Bild hätte %1 × %2 Pixel, die Grenze liegt aber bei %3 Pixeln je Seite</translation>
    </message>
    <message>
        <source>the picture would be only %1 × %2 pixels, which is too small to show anything</source>
        <translation>das Bild hätte nur %1 × %2 Pixel und wäre zu klein, um etwas zu zeigen</translation>
    </message>
    <message>
        <source>only the robots can be a GIF; choose .svg, .pdf, .png or .tex</source>
        <translation>nur die Roboter können ein GIF sein; wählen Sie .svg, .pdf, .png oder .tex</translation>
    </message>
    <message>
        <source>the picture could not be encoded as PNG</source>
        <translation>das Bild ließ sich nicht als PNG kodieren</translation>
    </message>
    <message>
        <source>there is no station %1: the stations are 0 to %2</source>
        <translation>es gibt keine Station %1: Die Stationen sind 0 bis %2</translation>
    </message>
    <message>
        <source>there is no step %1: steps are counted from 0</source>
        <translation>es gibt keinen Schritt %1: Schritte zählen ab 0</translation>
    </message>
    <message>
        <source>there is no timeline without a cycle</source>
        <translation>ohne Zyklus gibt es keine Zeitleiste</translation>
    </message>
    <message>
        <source>there is not enough memory for the animation</source>
        <translation>der Speicher reicht für die Animation nicht aus</translation>
    </message>
    <message>
        <source>cannot tell the picture format of “%1”: the name must end in .svg, .pdf, .png, .tex or .gif</source>
        <translation>das Bildformat von „%1“ ist nicht erkennbar: Der Name muss auf .svg, .pdf, .png, .tex oder .gif enden</translation>
    </message>
    <message>
        <source>there is not enough memory for a picture of %1 × %2 pixels</source>
        <translation>der Speicher reicht für ein Bild mit %1 × %2 Pixeln nicht aus</translation>
    </message>
    <message>
        <source>only the ordinary line has arguments, and this is a map</source>
        <translation>Begründungen gibt es nur für die gewöhnliche Linie, und dies ist eine Karte</translation>
    </message>
    <message>
        <source>%1 has a schedule, so there is no argument against one</source>
        <translation>%1 hat einen Plan, daher gibt es keine Begründung dagegen</translation>
    </message>
    <message>
        <source>Why %1 has no schedule</source>
        <translation>Warum %1 keinen Plan hat</translation>
    </message>
    <message>
        <source>pages are written as a PDF, so “%1” must end in .pdf</source>
        <translation>Seiten werden als PDF geschrieben, daher muss „%1“ auf .pdf enden</translation>
    </message>
    <message>
        <source>number %1: %2</source>
        <translation>Nummer %1: %2</translation>
    </message>
    <message>
        <source>%1 figures fall short, and number %2 most: %3</source>
        <translation>%1 Abbildungen genügen nicht, Nummer %2 am wenigsten: %3</translation>
    </message>
    <message>
        <source>there is no step %1: steps are whole numbers</source>
        <translation>es gibt keinen Schritt %1: Schritte sind ganze Zahlen</translation>
    </message>
    <message>
        <source>step numbers, a station&apos;s positions and the staircase are for the ordinary line, and this is a map</source>
        <translation>Schrittnummern, die Positionen einer Station und die Treppe gehören zur gewöhnlichen Linie, und dies ist eine Karte</translation>
    </message>
    <message>
        <source>a position graph takes two robots on a line or a ring</source>
        <translation>ein Positionsgraph braucht zwei Roboter auf einer Linie oder einem Ring</translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
    <message>
        <source>at this width some text is under 6 pt or some line under 0.25 pt; the least width is %1</source>
        <translation>bei dieser Breite ist Text kleiner als 6 pt oder eine Linie dünner als 0,25 pt; die Mindestbreite ist %1</translation>
    </message>
    <message>
        <source>%1 pixels</source>
        <translation>%1 Pixel</translation>
    </message>
    <message>
        <source>the figure is wider than an article&apos;s text: to keep its text at 6 pt, the least width is %1</source>
        <translation>die Abbildung ist breiter als der Text eines Artikels: Für Schrift von 6 pt ist die Mindestbreite %1</translation>
    </message>
    <message>
        <source>to keep its text at 6 pt the figure is %1 tall, but there is room for %2</source>
        <translation>für Schrift von 6 pt ist die Abbildung %1 hoch, Platz ist aber für %2</translation>
    </message>
    <message>
        <source>any</source>
        <translation>jedes</translation>
    </message>
    <message>
        <source>robots</source>
        <translation>Roboter</translation>
    </message>
    <message>
        <source>slowest speed</source>
        <translation>Mindesttempo</translation>
    </message>
    <message>
        <source>too slow</source>
        <translation>zu langsam</translation>
    </message>
    <message>
        <source>not decided</source>
        <translation>nicht entschieden</translation>
    </message>
    <message>
        <source>their speed, %1</source>
        <translation>jetziges Tempo: %1</translation>
    </message>
    <message>
        <source>“%1” is not a width: give pixels, a length such as 80mm, 8.5cm or 3in, or column, page, slide or wide-slide</source>
        <translation>„%1“ ist keine Breite: Geben Sie Pixel an, eine Länge wie 80mm, 8.5cm oder 3in, oder column, page, slide oder wide-slide</translation>
    </message>
    <message numerus="yes">
        <source>Line of %n station(s)</source>
        <translation>
            <numerusform>Linie mit %n Station</numerusform>
            <numerusform>Linie mit %n Stationen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ring of %n station(s)</source>
        <translation>
            <numerusform>Ring mit %n Station</numerusform>
            <numerusform>Ring mit %n Stationen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Map of %n station(s)</source>
        <translation>
            <numerusform>Karte mit %n Station</numerusform>
            <numerusform>Karte mit %n Stationen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n robot(s) at speed %1</source>
        <translation>
            <numerusform>%n Roboter mit Tempo %1</numerusform>
            <numerusform>%n Roboter mit Tempo %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Robot %1</source>
        <translation>Roboter %1</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>Ankunft</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Abfahrt</translation>
    </message>
    <message>
        <source>stays</source>
        <translation>bleibt</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationen</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>Längste Lücke</translation>
    </message>
    <message>
        <source>May wait</source>
        <translation>Darf warten</translation>
    </message>
    <message>
        <source>only a map has a timetable</source>
        <translation>nur eine Karte hat einen Fahrplan</translation>
    </message>
    <message>
        <source>no schedule exists, so there is no timetable</source>
        <translation>es gibt keinen Plan und daher keinen Fahrplan</translation>
    </message>
    <message>
        <source>The timetable repeats every %1 units of time. No robot goes faster than %2.</source>
        <translation>Der Fahrplan wiederholt sich alle %1 Zeiteinheiten. Kein Roboter ist schneller als %2.</translation>
    </message>
    <message>
        <source>Times are rounded.</source>
        <translation>Die Zeiten sind gerundet.</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Fahrplan</translation>
    </message>
    <message>
        <source>a timetable is a PDF or a CSV file, so “%1” must end in .pdf or .csv</source>
        <translation>ein Fahrplan ist eine PDF- oder CSV-Datei, daher muss „%1“ auf .pdf oder .csv enden</translation>
    </message>
    <message>
        <source>Draw a schedule that keeps every waiting time, or explain why there is none.</source>
        <translation>Zeichnen Sie einen Plan, der jede Wartezeit einhält, oder begründen Sie, warum es keinen gibt.</translation>
    </message>
    <message>
        <source>Draw a cycle that keeps every waiting time, or explain why there is none.</source>
        <translation>Zeichnen Sie einen Zyklus, der jede Wartezeit einhält, oder begründen Sie, warum es keinen gibt.</translation>
    </message>
    <message>
        <source>No schedule exists. These waiting times cannot all be kept: %1.</source>
        <translation>Es gibt keinen Plan. Diese Wartezeiten lassen sich nicht alle einhalten: %1.</translation>
    </message>
    <message>
        <source>A schedule exists.</source>
        <translation>Es gibt einen Plan.</translation>
    </message>
    <message numerus="yes">
        <source>A schedule exists. Here is one cycle, of %n step(s); others may be right too.</source>
        <translation>
            <numerusform>Es gibt einen Plan. Hier ist ein Zyklus mit %n Schritt; auch andere können richtig sein.</numerusform>
            <numerusform>Es gibt einen Plan. Hier ist ein Zyklus mit %n Schritten; auch andere können richtig sein.</numerusform>
        </translation>
    </message>
    <message>
        <source>No schedule exists.</source>
        <translation>Es gibt keinen Plan.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Name:</translation>
    </message>
    <message>
        <source>The robots must visit every station again and again, and no station may go longer without a visit than its waiting time. On an evenly spaced line two robots, x and y, each move at most one station a step.</source>
        <translation>Die Roboter müssen jede Station immer wieder besuchen, und keine Station darf länger als ihre Wartezeit ohne Besuch bleiben. Auf einer Linie mit gleichen Abständen gehen zwei Roboter, x und y, je Schritt höchstens eine Station weit.</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Arbeitsblatt</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>Lösungen</translation>
    </message>
    <message>
        <source>%1: answer key</source>
        <translation>%1: Lösungen</translation>
    </message>
    <message>
        <source>the worksheet and its answer key need a file each</source>
        <translation>das Arbeitsblatt und seine Lösungen brauchen je eine Datei</translation>
    </message>
</context>
<context>
    <name>patrol::figures::Lettering</name>
    <message>
        <source>station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>longest gap / limit</source>
        <translation>längste Lücke / Grenze</translation>
    </message>
    <message>
        <source>waited / limit</source>
        <translation>gewartet / Grenze</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>shared zone</source>
        <translation>gemeinsame Zone</translation>
    </message>
    <message>
        <source>range of station %1</source>
        <translation>Reichweite von Station %1</translation>
    </message>
    <message>
        <source>visits station %1</source>
        <translation>besucht Station %1</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>gültig</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>ausgeschlossen</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>Zyklus</translation>
    </message>
    <message>
        <source>path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>dropped path</source>
        <translation>verworfener Pfad</translation>
    </message>
    <message>
        <source>start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>conflict</source>
        <translation>Konflikt</translation>
    </message>
    <message>
        <source>No schedule exists: the robots cannot keep the marked limits and still visit every station.</source>
        <translation>Es gibt keinen Plan: Die Roboter können nicht die markierten Grenzen einhalten und zugleich jede Station besuchen.</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Station %1</translation>
    </message>
    <message>
        <source>Station %1: %2</source>
        <translation>Station %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>It may wait %n step(s) between visits.</source>
        <translation>
            <numerusform>Sie darf zwischen Besuchen %n Schritt warten.</numerusform>
            <numerusform>Sie darf zwischen Besuchen %n Schritte warten.</numerusform>
        </translation>
    </message>
    <message>
        <source>It needs visits again and again, but has no deadline.</source>
        <translation>Sie braucht immer wieder Besuch, hat aber keine Frist.</translation>
    </message>
    <message numerus="yes">
        <source>Its longest gap is %n step(s).</source>
        <translation>
            <numerusform>Ihre längste Lücke ist %n Schritt.</numerusform>
            <numerusform>Ihre längste Lücke ist %n Schritte lang.</numerusform>
        </translation>
    </message>
    <message>
        <source>The cycle never visits it.</source>
        <translation>Der Zyklus besucht sie nie.</translation>
    </message>
    <message>
        <source>It is part of the conflict.</source>
        <translation>Sie gehört zum Konflikt.</translation>
    </message>
    <message>
        <source>Position %1: robot x at station %2, robot y at station %3</source>
        <translation>Position %1: Roboter x an Station %2, Roboter y an Station %3</translation>
    </message>
    <message>
        <source>Excluded by station %1: neither robot is in its range [%2, %3].</source>
        <translation>Ausgeschlossen durch Station %1: Kein Roboter ist in ihrer Reichweite [%2, %3].</translation>
    </message>
    <message numerus="yes">
        <source>Also excluded by %n more station(s).</source>
        <translation>
            <numerusform>Auch durch %n weitere Station ausgeschlossen.</numerusform>
            <numerusform>Auch durch %n weitere Stationen ausgeschlossen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Valid: every station has a robot in its range.</source>
        <translation>Gültig: Jede Station hat einen Roboter in ihrer Reichweite.</translation>
    </message>
    <message>
        <source>Steps that are here: %1</source>
        <translation>Schritte an dieser Stelle: %1</translation>
    </message>
    <message>
        <source>Step %1: robot x at station %2, robot y at station %3</source>
        <translation>Schritt %1: Roboter x an Station %2, Roboter y an Station %3</translation>
    </message>
    <message>
        <source>Near miss: %1</source>
        <translation>Beinahe: %1</translation>
    </message>
    <message>
        <source>Near miss, not a solution</source>
        <translation>Beinahe, aber keine Lösung</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>robot %1</source>
        <translation>Roboter %1</translation>
    </message>
    <message>
        <source>longest gap</source>
        <translation>längste Lücke</translation>
    </message>
    <message>
        <source>waited</source>
        <translation>gewartet</translation>
    </message>
    <message>
        <source>overdue</source>
        <translation>überfällig</translation>
    </message>
    <message>
        <source>struck out</source>
        <translation>gestrichen</translation>
    </message>
    <message>
        <source>schedule</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>range of %1</source>
        <translation>Reichweite von %1</translation>
    </message>
    <message>
        <source>ranges</source>
        <translation>Reichweiten</translation>
    </message>
    <message>
        <source>It lies at %1.</source>
        <translation>Sie liegt bei %1.</translation>
    </message>
    <message>
        <source>It may wait %1 between visits.</source>
        <translation>Sie darf zwischen Besuchen %1 warten.</translation>
    </message>
    <message>
        <source>Its longest gap is %1.</source>
        <translation>Ihre längste Lücke ist %1.</translation>
    </message>
    <message>
        <source>Junction %1: it needs no visit.</source>
        <translation>Kreuzung %1: braucht keinen Besuch.</translation>
    </message>
    <message>
        <source>The road from %1 to %2 is %3 long.</source>
        <translation>Weg von %1 nach %2, Länge %3.</translation>
    </message>
    <message>
        <source>Time %1</source>
        <translation>Zeit %1</translation>
    </message>
    <message>
        <source>Robot %1 is at %2.</source>
        <translation>Roboter %1 ist bei %2.</translation>
    </message>
    <message>
        <source>Robot %1 is on its way from %2 to %3.</source>
        <translation>Roboter %1 ist auf dem Weg von %2 nach %3.</translation>
    </message>
    <message>
        <source>The robots are at %1 and %2.</source>
        <translation>Die Roboter sind bei %1 und %2.</translation>
    </message>
    <message>
        <source>Excluded by station %1: neither robot is in its range.</source>
        <translation>Ausgeschlossen durch Station %1: Kein Roboter ist in ihrer Reichweite.</translation>
    </message>
</context>
<context>
    <name>patrol::jobs::Job</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Speicher reicht nicht aus.</translation>
    </message>
</context>
<context>
    <name>patrol::look::Numbers</name>
    <message>
        <source>a number has at most six decimals</source>
        <translation>eine Zahl hat höchstens sechs Nachkommastellen</translation>
    </message>
    <message>
        <source>the number must be above 0</source>
        <translation>die Zahl muss größer als 0 sein</translation>
    </message>
</context>
<context>
    <name>patrol::look::SaveDialog</name>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>„%1“ gibt es schon. Ersetzen?</translation>
    </message>
</context>
<context>
    <name>patrol::mapping::MapBar</name>
    <message>
        <source>Change Length</source>
        <translation>Länge ändern</translation>
    </message>
    <message>
        <source>Change Speed</source>
        <translation>Tempo ändern</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Ring</translation>
    </message>
    <message>
        <source>Free map</source>
        <translation>Freie Karte</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Edit the stations and roads as a table, or paste them from a spreadsheet</source>
        <translation>Stationen und Wege als Tabelle bearbeiten oder aus einer Tabellenkalkulation einfügen</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Robots</source>
        <translation>Roboter</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Routen</translation>
    </message>
    <message>
        <source>Change Shape</source>
        <translation>Form ändern</translation>
    </message>
    <message>
        <source>Change Robots</source>
        <translation>Roboterzahl ändern</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Bewegen</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Kreuzung</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Weg</translation>
    </message>
    <message>
        <source>Show the whole route of robot %1</source>
        <translation>Die ganze Route von Roboter %1 zeigen</translation>
    </message>
    <message>
        <source>Drag a place; with Shift its roads keep their lengths.</source>
        <translation>Einen Ort ziehen; mit Umschalt bleiben die Weglängen.</translation>
    </message>
    <message>
        <source>Click the map or a road to add a station.</source>
        <translation>Ein Klick auf Karte oder Weg setzt eine Station.</translation>
    </message>
    <message>
        <source>Click the map or a road to add a junction.</source>
        <translation>Ein Klick auf Karte oder Weg setzt eine Kreuzung.</translation>
    </message>
    <message>
        <source>Drag from one place to another.</source>
        <translation>Von einem Ort zum anderen ziehen.</translation>
    </message>
    <message>
        <source>Drag a station to move it. Double-click to add one.</source>
        <translation>Ziehen bewegt eine Station, Doppelklick setzt eine neue.</translation>
    </message>
</context>
<context>
    <name>patrol::mapping::MapEditor</name>
    <message>
        <source>The menu key offers all other changes.</source>
        <translation>Die Menütaste bietet alle weiteren Änderungen an.</translation>
    </message>
    <message>
        <source>Add a station on the left</source>
        <translation>Links eine Station hinzufügen</translation>
    </message>
    <message>
        <source>Remove the first station</source>
        <translation>Die erste Station entfernen</translation>
    </message>
    <message>
        <source>Add a station on the right</source>
        <translation>Rechts eine Station hinzufügen</translation>
    </message>
    <message>
        <source>Remove the last station</source>
        <translation>Die letzte Station entfernen</translation>
    </message>
    <message>
        <source>Change Waiting Time</source>
        <translation>Wartezeit ändern</translation>
    </message>
    <message>
        <source>Road from %1 to %2, length %3</source>
        <translation>Weg von %1 nach %2, Länge %3</translation>
    </message>
    <message>
        <source>Junction %1</source>
        <translation>Kreuzung %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Add Station</source>
        <translation>Station hinzufügen</translation>
    </message>
    <message>
        <source>Remove Station</source>
        <translation>Station entfernen</translation>
    </message>
    <message>
        <source>Remove Road</source>
        <translation>Weg entfernen</translation>
    </message>
    <message>
        <source>Add Junction</source>
        <translation>Kreuzung hinzufügen</translation>
    </message>
    <message>
        <source>Make Station</source>
        <translation>Zur Station machen</translation>
    </message>
    <message>
        <source>Make Junction</source>
        <translation>Zur Kreuzung machen</translation>
    </message>
    <message>
        <source>Add Road</source>
        <translation>Weg hinzufügen</translation>
    </message>
    <message>
        <source>Move Station</source>
        <translation>Station bewegen</translation>
    </message>
    <message>
        <source>Change the &amp;Name</source>
        <translation>&amp;Namen ändern</translation>
    </message>
    <message>
        <source>Type the &amp;Position</source>
        <translation>&amp;Position eingeben</translation>
    </message>
    <message>
        <source>&amp;Make It a Junction</source>
        <translation>&amp;Zur Kreuzung machen</translation>
    </message>
    <message>
        <source>&amp;Make It a Station</source>
        <translation>&amp;Zur Station machen</translation>
    </message>
    <message>
        <source>Add a &amp;Station Beside It</source>
        <translation>&amp;Station daneben hinzufügen</translation>
    </message>
    <message>
        <source>Add a &amp;Junction Beside It</source>
        <translation>&amp;Kreuzung daneben hinzufügen</translation>
    </message>
    <message>
        <source>Start a &amp;Road Here</source>
        <translation>&amp;Hier einen Weg beginnen</translation>
    </message>
    <message>
        <source>&amp;Choose Its Next Road</source>
        <translation>Nächsten Weg &amp;auswählen</translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Change the &amp;Length</source>
        <translation>&amp;Länge ändern</translation>
    </message>
    <message>
        <source>Remo&amp;ve the Road</source>
        <translation>Weg &amp;entfernen</translation>
    </message>
    <message>
        <source>Add a &amp;Station Here</source>
        <translation>Hier eine &amp;Station hinzufügen</translation>
    </message>
    <message>
        <source>Add a &amp;Junction Here</source>
        <translation>Hier eine &amp;Kreuzung hinzufügen</translation>
    </message>
</context>
<context>
    <name>patrol::mapping::MapEdits</name>
    <message>
        <source>a map has at most %L1 stations</source>
        <translation>eine Karte hat höchstens %L1 Stationen</translation>
    </message>
    <message>
        <source>a map has at most %L1 junctions</source>
        <translation>eine Karte hat höchstens %L1 Kreuzungen</translation>
    </message>
    <message>
        <source>a name cannot be empty</source>
        <translation>ein Name darf nicht leer sein</translation>
    </message>
    <message>
        <source>the name “%1” is taken</source>
        <translation>der Name „%1“ ist vergeben</translation>
    </message>
    <message>
        <source>the ring runs from 0 to %1</source>
        <translation>der Ring reicht von 0 bis %1</translation>
    </message>
    <message>
        <source>the ring must reach station %1, at %2</source>
        <translation>der Ring muss Station %1 bei %2 erreichen</translation>
    </message>
    <message>
        <source>a map needs at least one station</source>
        <translation>eine Karte braucht mindestens eine Station</translation>
    </message>
    <message numerus="yes">
        <source>this map has %n station(s); add and remove them on the map or in its table</source>
        <translation>
            <numerusform>diese Karte hat %n Station; hinzugefügt und entfernt wird auf der Karte oder in ihrer Tabelle</numerusform>
            <numerusform>diese Karte hat %n Stationen; hinzugefügt und entfernt wird auf der Karte oder in ihrer Tabelle</numerusform>
        </translation>
    </message>
    <message>
        <source>a road joins two different places</source>
        <translation>ein Weg verbindet zwei verschiedene Orte</translation>
    </message>
    <message>
        <source>the speed is at most %1</source>
        <translation>das Tempo ist höchstens %1</translation>
    </message>
</context>
<context>
    <name>patrol::mapping::MapModel</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>The waiting time; inf for no deadline, and empty for a junction</source>
        <translation>Die Wartezeit; inf für keine Frist, leer für eine Kreuzung</translation>
    </message>
    <message>
        <source>Edit Table</source>
        <translation>Tabelle bearbeiten</translation>
    </message>
    <message>
        <source>Add Station</source>
        <translation>Station hinzufügen</translation>
    </message>
    <message>
        <source>Add Road</source>
        <translation>Weg hinzufügen</translation>
    </message>
    <message>
        <source>Remove Rows</source>
        <translation>Zeilen entfernen</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>there are more cells than columns</source>
        <translation>es gibt mehr Zellen als Spalten</translation>
    </message>
    <message>
        <source>pasted row %L1: %2</source>
        <translation>eingefügte Zeile %L1: %2</translation>
    </message>
</context>
<context>
    <name>patrol::mapping::MapTable</name>
    <message>
        <source>Stations and junctions</source>
        <translation>Stationen und Kreuzungen</translation>
    </message>
    <message>
        <source>Roads</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>Add a road</source>
        <translation>Einen Weg hinzufügen</translation>
    </message>
    <message>
        <source>Remove the selected roads</source>
        <translation>Die ausgewählten Wege entfernen</translation>
    </message>
    <message>
        <source>Add a station</source>
        <translation>Eine Station hinzufügen</translation>
    </message>
    <message>
        <source>Remove the selected stations</source>
        <translation>Die ausgewählten Stationen entfernen</translation>
    </message>
    <message>
        <source>Paste cells from a spreadsheet, or a whole table with its headings.</source>
        <translation>Fügen Sie Zellen aus einer Tabellenkalkulation ein, oder eine ganze Tabelle mit Überschriften.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationen</translation>
    </message>
</context>
<context>
    <name>patrol::mapping::Reshaping</name>
    <message>
        <source>the ordinary line has %1 to %2 stations</source>
        <translation>die gewöhnliche Linie hat %1 bis %2 Stationen</translation>
    </message>
</context>
<context>
    <name>patrol::searching::SearchCounters</name>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>Critical instances found</source>
        <translation>Gefundene kritische Instanzen</translation>
    </message>
    <message>
        <source>Decided</source>
        <translation>Entschieden</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Elapsed</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Time spent searching, without pauses</source>
        <translation>Dauer der Suche, ohne Pausen</translation>
    </message>
    <message>
        <source>Instances known to be infeasible</source>
        <translation>Instanzen, die als unlösbar bekannt sind</translation>
    </message>
    <message>
        <source>Instances waiting to be solved; each may yet split into more</source>
        <translation>Instanzen, die noch zu lösen sind; jede kann sich in weitere teilen</translation>
    </message>
</context>
<context>
    <name>patrol::searching::SearchFields</name>
    <message>
        <source>none</source>
        <comment>roof</comment>
        <translation>keine</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Thesis: %1</source>
        <translation>%1 (Masterarbeit)</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>The last station: the line has stations 0 to m</source>
        <translation>Die letzte Station: Die Linie hat die Stationen 0 bis m</translation>
    </message>
    <message>
        <source>Roof</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>The greatest waiting time to try. Leave it empty for the complete list.</source>
        <translation>Die größte Wartezeit, die probiert wird. Für die vollständige Liste leer lassen.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>How many processor cores to use</source>
        <translation>Wie viele Prozessorkerne genutzt werden</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>The thesis’s engines need a roof, keep no checkpoint, and are far slower</source>
        <translation>Die Verfahren der Masterarbeit brauchen eine Obergrenze, führen keinen Sicherungspunkt und sind weit langsamer</translation>
    </message>
    <message>
        <source>The thesis’s Search needs a roof. Try %1.</source>
        <translation>Die Suche der Masterarbeit braucht eine Obergrenze. Versuchen Sie %1.</translation>
    </message>
    <message>
        <source>“%1” is no roof. Write a whole number from 1 up, or nothing.</source>
        <translation>„%1“ ist keine Obergrenze. Schreiben Sie eine ganze Zahl ab 1 oder nichts.</translation>
    </message>
</context>
<context>
    <name>patrol::searching::SearchPanel</name>
    <message>
        <source>&amp;Start Search</source>
        <translation>Suche &amp;starten</translation>
    </message>
    <message>
        <source>&amp;Pause Search</source>
        <translation>Suche &amp;pausieren</translation>
    </message>
    <message>
        <source>S&amp;top Search</source>
        <translation>Suche an&amp;halten</translation>
    </message>
    <message>
        <source>Sta&amp;rt Over</source>
        <translation>&amp;Neu beginnen</translation>
    </message>
    <message>
        <source>Resume &amp;Checkpoint…</source>
        <translation>Sicherungspunkt f&amp;ortsetzen…</translation>
    </message>
    <message>
        <source>Save Chec&amp;kpoint As…</source>
        <translation>Sicherungspunkt speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Lar&amp;ge Plot</source>
        <translation>&amp;Großes Verlaufsdiagramm</translation>
    </message>
    <message>
        <source>Checkpoints and more</source>
        <translation>Sicherungspunkte und mehr</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>The search for m = %1 under roof %2 is unfinished.</source>
        <translation>Die Suche für m = %1 mit Obergrenze %2 ist nicht beendet.</translation>
    </message>
    <message>
        <source>The search for m = %1 is unfinished.</source>
        <translation>Die Suche für m = %1 ist nicht beendet.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Do not offer again</source>
        <translation>Nicht mehr anbieten</translation>
    </message>
    <message>
        <source>Search finds every critical instance on stations 0 to %1.</source>
        <translation>Die Suche findet alle kritischen Instanzen auf den Stationen 0 bis %1.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausiert</translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation>Hält an</translation>
    </message>
    <message>
        <source>Elapsed</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Re&amp;sume Search</source>
        <translation>Suche fort&amp;setzen</translation>
    </message>
    <message>
        <source>Resume Search</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Start Search</source>
        <translation>Suche starten</translation>
    </message>
    <message>
        <source>Start Over</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Discard what this search has done so far?</source>
        <translation>Die bisherige Arbeit dieser Suche verwerfen?</translation>
    </message>
    <message>
        <source>Resume Checkpoint</source>
        <translation>Sicherungspunkt fortsetzen</translation>
    </message>
    <message>
        <source>Checkpoints (*.checkpoint);;All files (*)</source>
        <translation>Sicherungspunkte (*.checkpoint);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Save Checkpoint As</source>
        <translation>Sicherungspunkt speichern unter</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Search is for the ordinary line: two robots, and stations one step apart.</source>
        <translation>Die Suche gilt für die gewöhnliche Linie: zwei Roboter, ein Schritt zwischen den Stationen.</translation>
    </message>
    <message>
        <source>Checkpoints (*.checkpoint)</source>
        <translation>Sicherungspunkte (*.checkpoint)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>patrol::searching::SearchPlot</name>
    <message>
        <source>Found, decided and pending against time</source>
        <translation>Gefunden, entschieden und offen im Zeitverlauf</translation>
    </message>
    <message>
        <source>%.0f min</source>
        <extracomment>A time on an axis; %.0f is the number.</extracomment>
        <translation>%.0f min</translation>
    </message>
    <message>
        <source>%.0f s</source>
        <translation>%.0f s</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>Instanzen</translation>
    </message>
    <message>
        <source>%L1 min</source>
        <translation>%L1 min</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
</context>
<context>
    <name>patrol::searching::SearchSession</name>
    <message>
        <source>The checkpoint was not saved, but all that is found stays in the catalogue. %1</source>
        <translation>Der Sicherungspunkt wurde nicht gespeichert, aber alles Gefundene bleibt im Katalog. %1</translation>
    </message>
    <message>
        <source>The checkpoint is saved as %1.</source>
        <translation>Der Sicherungspunkt ist als %1 gespeichert.</translation>
    </message>
    <message>
        <source>Search ended early: %1.</source>
        <translation>Die Suche endete vorzeitig: %1.</translation>
    </message>
    <message>
        <source>The newest checkpoint could not be written, so %1 holds the one before it.</source>
        <translation>Der neueste Sicherungspunkt ließ sich nicht schreiben, daher enthält %1 den vorigen.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Coach</name>
    <message>
        <source>Choose where to start</source>
        <translation>Wählen Sie den Start</translation>
    </message>
    <message>
        <source>Each point of the position graph places both robots: x across, y up. Click a circled one, or steer to it and press Enter.</source>
        <translation>Jeder Punkt des Positionsgraphen legt beide Roboter fest: x nach rechts, y nach oben. Klicken Sie auf einen eingekreisten, oder steuern Sie dorthin und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>The robots are at %1</source>
        <translation>Die Roboter stehen bei %1</translation>
    </message>
    <message numerus="yes">
        <source>At %1 after %n move(s)</source>
        <translation>
            <numerusform>Bei %1 nach %n Zug</numerusform>
            <numerusform>Bei %1 nach %n Zügen</numerusform>
        </translation>
    </message>
    <message>
        <source>You are back at the start, but if these moves repeat, %1. Keep going.</source>
        <translation>Sie sind wieder am Start, doch diese Züge lassen sich nicht wiederholen: %1. Machen Sie weiter.</translation>
    </message>
    <message>
        <source>Visit every station before its ring runs out, and close a loop that can repeat for ever. The legal moves are circled.</source>
        <translation>Besuchen Sie jede Station, bevor ihr Ring abläuft, und schließen Sie eine Schleife, die sich ewig wiederholen kann. Die erlaubten Züge sind eingekreist.</translation>
    </message>
    <message numerus="yes">
        <source>It may wait %n step(s).</source>
        <translation>
            <numerusform>Sie darf %n Schritt warten.</numerusform>
            <numerusform>Sie darf %n Schritte warten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has waited %1, and the nearest robot needs %n more step(s).</source>
        <translation>
            <numerusform>Sie hat %1 gewartet, und der nächste Roboter braucht noch %n Schritt.</numerusform>
            <numerusform>Sie hat %1 gewartet, und der nächste Roboter braucht noch %n Schritte.</numerusform>
        </translation>
    </message>
    <message>
        <source>Undo, and try another move.</source>
        <translation>Nehmen Sie den Zug zurück und versuchen Sie einen anderen.</translation>
    </message>
    <message>
        <source>Station %1 waits too long</source>
        <translation>Station %1 wartet zu lange</translation>
    </message>
    <message>
        <source>No schedule exists (infeasible)</source>
        <translation>Es gibt keinen Plan (unlösbar)</translation>
    </message>
    <message>
        <source>No moves at all can meet these waiting times. Raise one of them, and try again.</source>
        <translation>Keine Zugfolge kann diese Wartezeiten einhalten. Erhöhen Sie eine und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>No hint was found</source>
        <translation>Kein Tipp gefunden</translation>
    </message>
    <message>
        <source>There were too many ways on to try them all. One of them may still work.</source>
        <translation>Es gab zu viele Fortsetzungen, um alle zu probieren. Eine davon kann dennoch gelingen.</translation>
    </message>
    <message>
        <source>No solution lies ahead</source>
        <translation>Von hier aus keine Lösung</translation>
    </message>
    <message>
        <source>No schedule can begin at %1. Start over, somewhere else.</source>
        <translation>Kein Plan kann bei %1 beginnen. Beginnen Sie anderswo neu.</translation>
    </message>
    <message>
        <source>Hint: start at %1</source>
        <translation>Tipp: Beginnen Sie bei %1</translation>
    </message>
    <message numerus="yes">
        <source>This way, a solution cycle closes in %n move(s).</source>
        <translation>
            <numerusform>So schließt sich ein Lösungszyklus in %n Zug.</numerusform>
            <numerusform>So schließt sich ein Lösungszyklus in %n Zügen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Hint: go to the star at %1</source>
        <translation>Tipp: Gehen Sie zum Stern bei %1</translation>
    </message>
    <message>
        <source>That is a solution cycle!</source>
        <translation>Das ist ein Lösungszyklus!</translation>
    </message>
    <message numerus="yes">
        <source>The robots can repeat this cycle of %n step(s) for ever, and no station waits too long.</source>
        <translation>
            <numerusform>Die Roboter können diesen Zyklus mit %n Schritt ewig wiederholen, und keine Station wartet zu lange.</numerusform>
            <numerusform>Die Roboter können diesen Zyklus mit %n Schritten ewig wiederholen, und keine Station wartet zu lange.</numerusform>
        </translation>
    </message>
    <message>
        <source>The line ends there</source>
        <translation>Dort endet die Linie</translation>
    </message>
    <message>
        <source>A robot cannot leave it. Choose another move.</source>
        <translation>Ein Roboter kann sie nicht verlassen. Wählen Sie einen anderen Zug.</translation>
    </message>
    <message>
        <source>The robots do not pass each other</source>
        <translation>Die Roboter überholen einander nicht</translation>
    </message>
    <message>
        <source>They are alike, so they lose nothing if y always stays on the left.</source>
        <translation>Sie sind gleich und verlieren daher nichts, wenn y immer links bleibt.</translation>
    </message>
    <message>
        <source>%1 is too far away</source>
        <translation>%1 ist zu weit weg</translation>
    </message>
    <message>
        <source>In one step, each robot moves one station at most. Choose a neighbour of %1.</source>
        <translation>In einem Schritt bewegt sich jeder Roboter höchstens eine Station weit. Wählen Sie einen Nachbarn von %1.</translation>
    </message>
    <message>
        <source>That cycle is no solution</source>
        <translation>Dieser Zyklus ist keine Lösung</translation>
    </message>
    <message numerus="yes">
        <source>After %n move(s), station %1 waits too long.</source>
        <translation>
            <numerusform>Nach %n Zug wartet Station %1 zu lange.</numerusform>
            <numerusform>Nach %n Zügen wartet Station %1 zu lange.</numerusform>
        </translation>
    </message>
    <message>
        <source>It fails because %1.</source>
        <translation>Er scheitert, denn %1.</translation>
    </message>
    <message>
        <source>There is nowhere to start</source>
        <translation>Es gibt keinen Startpunkt</translation>
    </message>
    <message>
        <source>Wherever the robots stand, some station is too far from both. Point at a position to see which.</source>
        <translation>Wo die Roboter auch stehen, eine Station ist von beiden zu weit entfernt. Zeigen Sie auf eine Position, um zu sehen, welche.</translation>
    </message>
    <message>
        <source>Any other move makes a station wait too long.</source>
        <translation>Jeder andere Zug lässt eine Station zu lange warten.</translation>
    </message>
    <message numerus="yes">
        <source>Undo %n move(s), and ask again.</source>
        <translation>
            <numerusform>Nehmen Sie %n Zug zurück und fragen Sie erneut.</numerusform>
            <numerusform>Nehmen Sie %n Züge zurück und fragen Sie erneut.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every way on from here fails sooner or later.</source>
        <translation>Jeder Weg von hier scheitert früher oder später.</translation>
    </message>
    <message numerus="yes">
        <source>Station %1 needs a visit within %n step(s).</source>
        <translation>
            <numerusform>Station %1 braucht in spätestens %n Schritt einen Besuch.</numerusform>
            <numerusform>Station %1 braucht in spätestens %n Schritten einen Besuch.</numerusform>
        </translation>
    </message>
    <message>
        <source>Wherever the robots go now, one of them is lost.</source>
        <translation>Wohin die Roboter jetzt auch gehen, eine davon ist verloren.</translation>
    </message>
    <message numerus="yes">
        <source>Whatever the robots do, one of them is lost within %n move(s).</source>
        <translation>
            <numerusform>Was die Roboter auch tun, nach spätestens %n Zug ist eine davon verloren.</numerusform>
            <numerusform>Was die Roboter auch tun, nach spätestens %n Zügen ist eine davon verloren.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stations %1 and %2 cannot both be saved</source>
        <translation>Die Stationen %1 und %2 sind nicht beide zu retten</translation>
    </message>
    <message>
        <source>Stations %1 and %2 cannot all be saved</source>
        <translation>Die Stationen %1 und %2 sind nicht alle zu retten</translation>
    </message>
    <message>
        <source>Every cycle visits station 0, so it may as well begin with y there.</source>
        <translation>Jeder Zyklus besucht Station 0, also kann er ebenso gut mit y dort beginnen.</translation>
    </message>
    <message numerus="yes">
        <source>Then x must stay near station %1, which may wait only %n step(s).</source>
        <translation>
            <numerusform>Dann muss x nahe bei Station %1 bleiben, die nur %n Schritt warten darf.</numerusform>
            <numerusform>Dann muss x nahe bei Station %1 bleiben, die nur %n Schritte warten darf.</numerusform>
        </translation>
    </message>
    <message>
        <source>With x at station %1, a solution cycle follows.</source>
        <translation>Mit x an Station %1 ergibt sich ein Lösungszyklus.</translation>
    </message>
    <message>
        <source>Robot %1 stays, since station %2 needs a robot at every step.</source>
        <translation>Roboter %1 bleibt, da Station %2 in jedem Schritt einen Roboter braucht.</translation>
    </message>
    <message>
        <source>Robot %1 stays, and keeps the ring of station %2 full.</source>
        <translation>Roboter %1 bleibt und hält den Ring von Station %2 voll.</translation>
    </message>
    <message numerus="yes">
        <source>Robot %1 heads for station %2, which needs a visit within %n step(s).</source>
        <translation>
            <numerusform>Roboter %1 steuert Station %2 an, die in spätestens %n Schritt einen Besuch braucht.</numerusform>
            <numerusform>Roboter %1 steuert Station %2 an, die in spätestens %n Schritten einen Besuch braucht.</numerusform>
        </translation>
    </message>
    <message>
        <source>Robot %1 heads for station %2, which has no deadline but needs its visits too.</source>
        <translation>Roboter %1 steuert Station %2 an, die keine Frist hat, aber auch ihre Besuche braucht.</translation>
    </message>
    <message>
        <source>No cycle starts at %1</source>
        <translation>Kein Zyklus beginnt bei %1</translation>
    </message>
    <message>
        <source>Choose a circled position.</source>
        <translation>Wählen Sie eine eingekreiste Position.</translation>
    </message>
    <message>
        <source>Start on two different stations</source>
        <translation>Beginnen Sie an zwei verschiedenen Stationen</translation>
    </message>
    <message>
        <source>A second robot on the same station adds nothing.</source>
        <translation>Ein zweiter Roboter an derselben Station bringt nichts.</translation>
    </message>
    <message numerus="yes">
        <source>The nearest robot is %n step(s) from station %1.</source>
        <translation>
            <numerusform>Der nächste Roboter ist %n Schritt von Station %1 entfernt.</numerusform>
            <numerusform>Der nächste Roboter ist %n Schritte von Station %1 entfernt.</numerusform>
        </translation>
    </message>
    <message>
        <source>From the last visit to the next is then at least %1 + %1 = %2 steps, but the station may wait %3.</source>
        <translation>Vom letzten Besuch bis zum nächsten sind es dann mindestens %1 + %1 = %2 Schritte, doch die Station darf nur %3 warten.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::ComparisonChart</name>
    <message>
        <source>Your choice</source>
        <translation>Ihre Wahl</translation>
    </message>
    <message>
        <source>Validated paths</source>
        <translation>Validierte Pfade</translation>
    </message>
    <message>
        <source>counting…</source>
        <translation>wird gezählt…</translation>
    </message>
    <message>
        <source>stopped at %1</source>
        <translation>angehalten bei %1</translation>
    </message>
    <message>
        <source>Here “%1” checks more paths than “%2”. Its Babysitting begins with two trips, each from many positions. That can end a search early, but here it costs more than it saves.</source>
        <translation>Hier prüft „%1“ mehr Pfade als „%2“. Das Babysitting beginnt mit zwei Fahrten, jede von vielen Positionen aus. Das kann eine Suche früh beenden, kostet hier aber mehr, als es spart.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Examiner</name>
    <message>
        <source>That could not be checked</source>
        <translation>Das ließ sich nicht prüfen</translation>
    </message>
    <message>
        <source>Try once more.</source>
        <translation>Versuchen Sie es noch einmal.</translation>
    </message>
    <message>
        <source>Right: it is possible</source>
        <translation>Richtig: Es ist möglich</translation>
    </message>
    <message>
        <source>No: it is possible</source>
        <translation>Nein: Es ist möglich</translation>
    </message>
    <message numerus="yes">
        <source>Watch this cycle of %n step(s). No station waits too long.</source>
        <translation>
            <numerusform>Sehen Sie sich diesen Zyklus aus %n Schritt an. Keine Station wartet zu lange.</numerusform>
            <numerusform>Sehen Sie sich diesen Zyklus aus %n Schritten an. Keine Station wartet zu lange.</numerusform>
        </translation>
    </message>
    <message>
        <source>No: it is impossible</source>
        <translation>Nein: Es ist unmöglich</translation>
    </message>
    <message>
        <source>Right: it is impossible</source>
        <translation>Richtig: Es ist unmöglich</translation>
    </message>
    <message>
        <source>Whatever the robots do, some station waits too long. Can you say why?</source>
        <translation>Was die Roboter auch tun, eine Station wartet zu lange. Können Sie sagen, warum?</translation>
    </message>
    <message>
        <source>That is critical!</source>
        <translation>Das ist kritisch!</translation>
    </message>
    <message>
        <source>This cycle keeps every waiting time, and none of them can be lowered.</source>
        <translation>Dieser Zyklus hält jede Wartezeit ein, und keine lässt sich senken.</translation>
    </message>
    <message>
        <source>Not critical yet</source>
        <translation>Noch nicht kritisch</translation>
    </message>
    <message>
        <source>A schedule exists, but at least one waiting time can still go lower.</source>
        <translation>Es gibt einen Plan, aber mindestens eine Wartezeit lässt sich noch senken.</translation>
    </message>
    <message>
        <source>Too low: no schedule exists</source>
        <translation>Zu niedrig: Es gibt keinen Plan</translation>
    </message>
    <message>
        <source>Raise one of the waiting times that you lowered.</source>
        <translation>Erhöhen Sie eine der Wartezeiten, die Sie gesenkt haben.</translation>
    </message>
    <message>
        <source>Hint: raise one of the marked stations</source>
        <translation>Tipp: Erhöhen Sie eine der markierten Stationen</translation>
    </message>
    <message>
        <source>Hint: lower station %1</source>
        <translation>Tipp: Senken Sie Station %1</translation>
    </message>
    <message numerus="yes">
        <source>In this cycle it never waits more than %n step(s), though it may wait %1.</source>
        <translation>
            <numerusform>In diesem Zyklus wartet sie nie länger als %n Schritt, obwohl sie %1 warten darf.</numerusform>
            <numerusform>In diesem Zyklus wartet sie nie länger als %n Schritte, obwohl sie %1 warten darf.</numerusform>
        </translation>
    </message>
    <message>
        <source>Hint: press Check</source>
        <translation>Tipp: Drücken Sie „Prüfen“</translation>
    </message>
    <message>
        <source>A schedule exists, and lowering any one waiting time would leave none.</source>
        <translation>Es gibt einen Plan, und nach dem Senken irgendeiner Wartezeit gäbe es keinen mehr.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Glossary</name>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>A place on the line that must be visited again and again. The stations are numbered 0 to m.</source>
        <translation>Ein Ort auf der Linie, der immer wieder besucht werden muss. Die Stationen sind von 0 bis m nummeriert.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>The unit of time. In a step, each of the robots x and y goes to the next station or stays. Robot x is the one on the right.</source>
        <translation>Die Zeiteinheit. In einem Schritt geht jeder der Roboter x und y zur nächsten Station oder bleibt stehen. Roboter x ist der rechte.</translation>
    </message>
    <message>
        <source>Waiting time</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>The most steps that may pass from one visit of a station to the next. With ∞ (inf) there is no deadline, but the station must still be visited again and again.</source>
        <translation>So viele Schritte dürfen höchstens von einem Besuch einer Station bis zum nächsten vergehen. Mit ∞ (inf) gibt es keine Frist, doch die Station muss trotzdem immer wieder besucht werden.</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instanz</translation>
    </message>
    <message>
        <source>One puzzle: the waiting times of all stations from left to right, such as (6,4,1,4,6).</source>
        <translation>Eine Aufgabe: die Wartezeiten aller Stationen von links nach rechts, etwa (6,4,1,4,6).</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Where both robots are, written (x,y).</source>
        <translation>Wo beide Roboter stehen, geschrieben (x,y).</translation>
    </message>
    <message>
        <source>Position graph</source>
        <translation>Positionsgraph</translation>
    </message>
    <message>
        <source>All positions as points, with x across and y up. Lines join those that are a step apart.</source>
        <translation>Alle Positionen als Punkte, mit x nach rechts und y nach oben. Linien verbinden die, die einen Schritt auseinanderliegen.</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Zyklus</translation>
    </message>
    <message>
        <source>A schedule that repeats: a path through the position graph that ends where it began.</source>
        <translation>Ein Plan, der sich wiederholt: ein Pfad durch den Positionsgraphen, der endet, wo er begann.</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message>
        <source>The steps from one visit of a station to the next.</source>
        <translation>Die Schritte von einem Besuch einer Station bis zum nächsten.</translation>
    </message>
    <message>
        <source>Solution cycle</source>
        <translation>Lösungszyklus</translation>
    </message>
    <message>
        <source>A cycle that visits every station, with no gap longer than the station&apos;s waiting time.</source>
        <translation>Ein Zyklus, der jede Station besucht, ohne dass eine Lücke länger ist als deren Wartezeit.</translation>
    </message>
    <message>
        <source>Feasible, infeasible</source>
        <translation>Lösbar, unlösbar</translation>
    </message>
    <message>
        <source>An instance is feasible if it has a solution cycle, and infeasible if it has none.</source>
        <translation>Eine Instanz ist lösbar, wenn sie einen Lösungszyklus hat, und sonst unlösbar.</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>Kritisch</translation>
    </message>
    <message>
        <source>Feasible, but only just: lowering any one waiting time makes it infeasible.</source>
        <translation>Lösbar, aber nur knapp: Senkt man irgendeine Wartezeit, wird sie unlösbar.</translation>
    </message>
    <message>
        <source>Conflict</source>
        <translation>Konflikt</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparatur</translation>
    </message>
    <message>
        <source>A least raise of waiting times that makes an infeasible instance feasible.</source>
        <translation>Eine kleinste Erhöhung von Wartezeiten, die eine unlösbare Instanz lösbar macht.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>The stations within half a station&apos;s waiting time of it. Some robot must always be there.</source>
        <translation>Die Stationen, die höchstens die halbe Wartezeit von einer Station entfernt sind. Ein Roboter muss immer dort sein.</translation>
    </message>
    <message>
        <source>Valid position</source>
        <translation>Gültige Position</translation>
    </message>
    <message>
        <source>A position with a robot in every station&apos;s range. A solution cycle passes no others.</source>
        <translation>Eine Position mit einem Roboter in der Reichweite jeder Station. Ein Lösungszyklus führt über keine anderen.</translation>
    </message>
    <message>
        <source>Shared zone</source>
        <translation>Gemeinsame Zone</translation>
    </message>
    <message>
        <source>The stations a to b that lie in every range, written [a, b]. Only there can the robots take turns.</source>
        <translation>Die Stationen a bis b, die in jeder Reichweite liegen, geschrieben [a, b]. Nur dort können sich die Roboter abwechseln.</translation>
    </message>
    <message>
        <source>Scenarios 1 and 2</source>
        <translation>Szenarien 1 und 2</translation>
    </message>
    <message>
        <source>In scenario 1 there is no shared zone, and each robot zigzags over its own part of the line (a billiard-ball cycle). In scenario 2 there is one.</source>
        <translation>In Szenario 1 gibt es keine gemeinsame Zone, und jeder Roboter läuft im Zickzack über seinen Teil der Linie (ein Billardkugel-Zyklus). In Szenario 2 gibt es eine.</translation>
    </message>
    <message>
        <source>Valid path</source>
        <translation>Gültiger Pfad</translation>
    </message>
    <message>
        <source>A path along which no station has to wait too long, counting the quickest visits before and after it. Validating a path checks this.</source>
        <translation>Ein Pfad, auf dem keine Station zu lange warten muss, die schnellsten Besuche davor und danach eingerechnet. Das Validieren eines Pfads prüft dies.</translation>
    </message>
    <message>
        <source>Redundant path</source>
        <translation>Redundanter Pfad</translation>
    </message>
    <message>
        <source>A valid path that need not be followed, because another does at least as well.</source>
        <translation>Ein gültiger Pfad, den man nicht verfolgen muss, weil ein anderer mindestens so gut ist.</translation>
    </message>
    <message>
        <source>Mirror image</source>
        <translation>Spiegelbild</translation>
    </message>
    <message>
        <source>The same instance seen from the other end of the line.</source>
        <translation>Dieselbe Instanz, vom anderen Ende der Linie aus gesehen.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>The sum of an instance&apos;s waiting times, each less one.</source>
        <translation>Die Summe der Wartezeiten einer Instanz, jede um eins vermindert.</translation>
    </message>
    <message>
        <source>Solve, Search</source>
        <translation>Lösen, Suche</translation>
    </message>
    <message>
        <source>Solve decides whether one instance is feasible. Search finds all critical instances with a given number of stations.</source>
        <translation>Das Lösen entscheidet, ob eine Instanz lösbar ist. Die Suche findet alle kritischen Instanzen mit einer gegebenen Zahl von Stationen.</translation>
    </message>
    <message>
        <source>Roof</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>The largest waiting time that a Search tries. It misses the critical instances that need more.</source>
        <translation>Die größte Wartezeit, die eine Suche probiert. Kritische Instanzen, die mehr brauchen, entgehen ihr.</translation>
    </message>
    <message>
        <source>Maximal infeasible</source>
        <translation>Maximal unlösbar</translation>
    </message>
    <message>
        <source>Infeasible, but only just: raising any one waiting time that is below the roof makes it feasible.</source>
        <translation>Unlösbar, aber nur knapp: Erhöht man irgendeine Wartezeit unter der Obergrenze, wird sie lösbar.</translation>
    </message>
    <message>
        <source>The thesis</source>
        <translation>Die Masterarbeit</translation>
    </message>
    <message>
        <source>Critical Patrolling Schedules for Two Robots on a Line, by Anton Gustafsson and Iman Radjavi (Chalmers 2021). Their program is Patsch.</source>
        <translation>Critical Patrolling Schedules for Two Robots on a Line, von Anton Gustafsson und Iman Radjavi (Chalmers 2021). Ihr Programm heißt Patsch.</translation>
    </message>
    <message>
        <source>Stations at which the robots cannot be in time and still visit the others, however rarely. Each of them plays a part.</source>
        <translation>Stationen, an denen die Roboter nicht rechtzeitig sein und dennoch die anderen besuchen können, egal wie selten. Jede von ihnen trägt dazu bei.</translation>
    </message>
    <message>
        <source>Argument</source>
        <translation>Begründung</translation>
    </message>
    <message>
        <source>Numbered steps that lead from the waiting times of a conflict to a contradiction.</source>
        <translation>Nummerierte Schritte, die von den Wartezeiten eines Konflikts zu einem Widerspruch führen.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
    <message>
        <source>Stations joined by roads of any length, for one to four robots. Roads may also meet at junctions, which need no visits.</source>
        <translation>Stationen, die durch Wege beliebiger Länge verbunden sind, für einen bis vier Roboter. Wege können sich auch an Kreuzungen treffen, die nicht besucht werden müssen.</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Fahrplan</translation>
    </message>
    <message>
        <source>A schedule on a map: when each robot arrives at each stop, and when it leaves. It repeats after its period.</source>
        <translation>Ein Ablauf auf einer Karte: wann jeder Roboter an jedem Halt ankommt und wann er abfährt. Er wiederholt sich nach seiner Periode.</translation>
    </message>
    <message>
        <source>Slowest speed</source>
        <translation>Mindesttempo</translation>
    </message>
    <message>
        <source>The least speed at which a map has a timetable. It lies between a speed that is proved too slow and one that is fast enough.</source>
        <translation>Das geringste Tempo, bei dem eine Karte einen Fahrplan hat. Es liegt zwischen einem nachweislich zu langsamen und einem ausreichenden Tempo.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::GlossaryDialog</name>
    <message>
        <source>Glossary</source>
        <translation>Glossar</translation>
    </message>
    <message>
        <source>Find a word</source>
        <translation>Ein Wort suchen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The glossary does not have “%1”.</source>
        <translation>Das Glossar enthält „%1“ nicht.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::LessonPage</name>
    <message>
        <source>Waiting times</source>
        <translation>Wartezeiten</translation>
    </message>
    <message>
        <source>Type other waiting times, and press Enter</source>
        <translation>Andere Wartezeiten eingeben und die Eingabetaste drücken</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Narrator</name>
    <message>
        <source>Algorithm 1 of the thesis</source>
        <translation>Algorithmus 1 der Masterarbeit</translation>
    </message>
    <message>
        <source>It tries every path through the position graph, the short ones first. A path is dropped when a station would wait too long, or when another path does as well. It stops at the first path that closes into a solution cycle. Press Play, or step with the arrow keys.</source>
        <translation>Er probiert jeden Pfad durch den Positionsgraphen, die kurzen zuerst. Ein Pfad wird verworfen, wenn eine Station zu lange warten würde oder ein anderer ebenso gut ist. Beim ersten Pfad, der sich zum Lösungszyklus schließt, hält er an. Drücken Sie Abspielen oder die Pfeiltasten.</translation>
    </message>
    <message>
        <source>A solution cycle</source>
        <translation>Ein Lösungszyklus</translation>
    </message>
    <message>
        <source>The path is back at its start, has visited every station, and can repeat for ever.</source>
        <translation>Der Pfad ist wieder am Start, hat jede Station besucht und kann sich ewig wiederholen.</translation>
    </message>
    <message>
        <source>A solution cycle, by Look-ahead</source>
        <translation>Ein Lösungszyklus, durch Vorausschau</translation>
    </message>
    <message>
        <source>Walking this path there and back again serves every station in time.</source>
        <translation>Dieser Pfad hin und wieder zurück erreicht jede Station rechtzeitig.</translation>
    </message>
    <message>
        <source>Dropped: station %1 waits too long</source>
        <translation>Verworfen: Station %1 wartet zu lange</translation>
    </message>
    <message>
        <source>Dropped by Fingerprints</source>
        <translation>Verworfen: Fingerabdrücke</translation>
    </message>
    <message>
        <source>An earlier path, which went the green way, has the same ends and the same waits at both. Whatever completes this one completes that one too.</source>
        <translation>Ein früherer Pfad, grün gezeigt, hat dieselben Enden und an beiden dieselben Wartedauern. Was diesen vollendet, vollendet auch jenen.</translation>
    </message>
    <message>
        <source>Dropped by Diagonal</source>
        <translation>Verworfen: Diagonale</translation>
    </message>
    <message>
        <source>The green diagonal visits the same stations as the last two steps, in one.</source>
        <translation>Die grüne Diagonale besucht in einem Schritt dieselben Stationen wie die letzten zwei.</translation>
    </message>
    <message>
        <source>Dropped by Square Diamond</source>
        <translation>Verworfen: Raute</translation>
    </message>
    <message>
        <source>A robot rests for two steps. On the green way it steps out and back instead, and visits one more station.</source>
        <translation>Ein Roboter ruht zwei Schritte lang. Auf dem grünen Weg geht er stattdessen hin und zurück und besucht eine Station mehr.</translation>
    </message>
    <message>
        <source>Dropped by Wings</source>
        <translation>Verworfen: Flügel</translation>
    </message>
    <message>
        <source>A robot rests, moves and rests. On the green way it reaches its new station sooner, and leaves the old one later.</source>
        <translation>Ein Roboter ruht, geht und ruht. Auf dem grünen Weg erreicht er seine neue Station früher und verlässt die alte später.</translation>
    </message>
    <message>
        <source>Dropped by Hourglass</source>
        <translation>Verworfen: Sanduhr</translation>
    </message>
    <message>
        <source>Dropped by Parallelogram</source>
        <translation>Verworfen: Parallelogramm</translation>
    </message>
    <message>
        <source>A robot moves and then rests. Its new station can wait, so on the green way it rests first, and leaves the old one later.</source>
        <translation>Ein Roboter geht und ruht dann. Seine neue Station kann warten, also ruht er auf dem grünen Weg zuerst und verlässt die alte später.</translation>
    </message>
    <message>
        <source>Valid: it will be extended</source>
        <translation>Gültig: Er wird verlängert</translation>
    </message>
    <message>
        <source>Every station can still be visited in time. The path waits its turn to grow by a step.</source>
        <translation>Jede Station kann noch rechtzeitig besucht werden. Der Pfad wartet darauf, um einen Schritt zu wachsen.</translation>
    </message>
    <message>
        <source>Babysitting: can y cope while x hurries to its end of the line and back?</source>
        <translation>Babysitting: Kommt y zurecht, während x zu seinem Ende der Linie und zurück eilt?</translation>
    </message>
    <message>
        <source>Babysitting: can x cope while y hurries to its end of the line and back?</source>
        <translation>Babysitting: Kommt x zurecht, während y zu seinem Ende der Linie und zurück eilt?</translation>
    </message>
    <message numerus="yes">
        <source>Paths of %n step(s) that begin with such a trip</source>
        <translation>
            <numerusform>Pfade mit %n Schritt, die mit so einer Fahrt beginnen</numerusform>
            <numerusform>Pfade mit %n Schritten, die mit so einer Fahrt beginnen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Paths of %n step(s)</source>
        <translation>
            <numerusform>Pfade mit %n Schritt</numerusform>
            <numerusform>Pfade mit %n Schritten</numerusform>
        </translation>
    </message>
    <message>
        <source>The recording ends here</source>
        <translation>Die Aufzeichnung endet hier</translation>
    </message>
    <message>
        <source>The algorithm has no answer yet, and this page keeps only its first %L1 paths. Switch on more improvements, or take smaller waiting times.</source>
        <translation>Der Algorithmus hat noch keine Antwort, und diese Seite behält nur seine ersten %L1 Pfade. Schalten Sie mehr Verbesserungen ein, oder nehmen Sie kleinere Wartezeiten.</translation>
    </message>
    <message>
        <source>A schedule exists (feasible)</source>
        <translation>Es gibt einen Plan (lösbar)</translation>
    </message>
    <message numerus="yes">
        <source>The robots can repeat this cycle of %n step(s) for ever.</source>
        <translation>
            <numerusform>Die Roboter können diesen Zyklus mit %n Schritt ewig wiederholen.</numerusform>
            <numerusform>Die Roboter können diesen Zyklus mit %n Schritten ewig wiederholen.</numerusform>
        </translation>
    </message>
    <message>
        <source>No schedule exists (infeasible)</source>
        <translation>Es gibt keinen Plan (unlösbar)</translation>
    </message>
    <message>
        <source>Even if one robot takes the quickest trip to its end of the line, the other cannot mind the remaining stations meanwhile.</source>
        <translation>Selbst wenn ein Roboter auf schnellstem Weg zu seinem Ende der Linie geht, kann der andere die übrigen Stationen nicht so lange hüten.</translation>
    </message>
    <message>
        <source>Every path has been dropped, so none can go on for ever.</source>
        <translation>Jeder Pfad wurde verworfen, also kann keiner ewig weitergehen.</translation>
    </message>
    <message>
        <source>Here the robots gain nothing by sharing a station.</source>
        <translation>Hier gewinnen die Roboter nichts, wenn sie sich eine Station teilen.</translation>
    </message>
    <message>
        <source>Here no station is in every range, so the robots cannot share any.</source>
        <translation>Hier liegt keine Station in jeder Reichweite, also können sich die Roboter keine teilen.</translation>
    </message>
    <message>
        <source>The algorithm splits the line in two, and lets each robot zigzag over its part.</source>
        <translation>Der Algorithmus teilt die Linie in zwei Teile und lässt jeden Roboter über seinen im Zickzack laufen.</translation>
    </message>
    <message>
        <source>Each would have to zigzag over its own part of the line, and no such split is quick enough.</source>
        <translation>Jeder müsste über seinen eigenen Teil der Linie im Zickzack laufen, und keine solche Aufteilung ist schnell genug.</translation>
    </message>
    <message>
        <source>It tries no paths.</source>
        <translation>Er probiert keine Pfade.</translation>
    </message>
    <message numerus="yes">
        <source>Its last visit was at least %n step(s) before this path began.</source>
        <translation>
            <numerusform>Ihr letzter Besuch war mindestens %n Schritt vor Beginn dieses Pfads.</numerusform>
            <numerusform>Ihr letzter Besuch war mindestens %n Schritte vor Beginn dieses Pfads.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has waited %n more along the path.</source>
        <translation>
            <numerusform>Entlang des Pfads hat sie %n weiteren gewartet.</numerusform>
            <numerusform>Entlang des Pfads hat sie %n weitere gewartet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Its last visit was %n step(s) ago.</source>
        <translation>
            <numerusform>Ihr letzter Besuch war vor %n Schritt.</numerusform>
            <numerusform>Ihr letzter Besuch war vor %n Schritten.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The next is at least %n step(s) away.</source>
        <translation>
            <numerusform>Der nächste ist mindestens %n Schritt entfernt.</numerusform>
            <numerusform>Der nächste ist mindestens %n Schritte entfernt.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, but it may wait %2.</source>
        <extracomment>A sum, and a waiting time.</extracomment>
        <translation>%1, aber sie darf %2 warten.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Pager</name>
    <message>
        <source>Solved</source>
        <translation>Gelöst</translation>
    </message>
    <message>
        <source>Previous (Page Up)</source>
        <translation>Zurück (Bild auf)</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Fertig</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::PracticePage</name>
    <message>
        <source>Try it yourself</source>
        <translation>Selbst ausprobieren</translation>
    </message>
    <message>
        <source>Open to save or export</source>
        <translation>Im Explorer öffnen</translation>
    </message>
    <message>
        <source>The arrow keys, and the letters around S, steer the robots.</source>
        <translation>Die Pfeiltasten und die Buchstaben rund um S steuern die Roboter.</translation>
    </message>
    <message>
        <source>Show this cycle in the explorer (Enter)</source>
        <translation>Diesen Zyklus im Explorer zeigen (Eingabetaste)</translation>
    </message>
    <message>
        <source>Paste a cycle to check it</source>
        <translation>Zyklus zum Prüfen einfügen</translation>
    </message>
    <message>
        <source>Such as (2,0)(3,1)(2,0). Press Enter to check it.</source>
        <translation>Etwa (2,0)(3,1)(2,0). Die Eingabetaste prüft ihn.</translation>
    </message>
    <message>
        <source>That cannot be read as a cycle</source>
        <translation>Das lässt sich nicht als Zyklus lesen</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::PracticePanel</name>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Tipp</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>Take back the last move (Backspace)</source>
        <translation>Den letzten Zug zurücknehmen (Rücktaste)</translation>
    </message>
    <message>
        <source>Show a move that leads to a solution (H)</source>
        <translation>Einen Zug zeigen, der zu einer Lösung führt (H)</translation>
    </message>
    <message>
        <source>Clear the path (R)</source>
        <translation>Den Pfad löschen (R)</translation>
    </message>
    <message>
        <source>Steer with these keys, the arrow keys or the number pad.</source>
        <translation>Steuern Sie mit diesen Tasten, den Pfeiltasten oder dem Ziffernblock.</translation>
    </message>
    <message>
        <source>Looking for a way on…</source>
        <translation>Eine Fortsetzung wird gesucht…</translation>
    </message>
    <message>
        <source>legal move</source>
        <translation>erlaubter Zug</translation>
    </message>
    <message>
        <source>hint</source>
        <translation>Tipp</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::PuzzlePage</name>
    <message>
        <source>Puzzles</source>
        <translation>Rätsel</translation>
    </message>
    <message>
        <source>It is possible</source>
        <translation>Möglich</translation>
    </message>
    <message>
        <source>It is impossible</source>
        <translation>Unmöglich</translation>
    </message>
    <message>
        <source>Show me why</source>
        <translation>Begründung zeigen</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Tipp</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Von vorn</translation>
    </message>
    <message>
        <source>Is it critical now? (C)</source>
        <translation>Ist es jetzt kritisch? (C)</translation>
    </message>
    <message>
        <source>Name a waiting time to change (H)</source>
        <translation>Eine Wartezeit zum Ändern nennen (H)</translation>
    </message>
    <message>
        <source>Begin this puzzle afresh (R)</source>
        <translation>Dieses Rätsel neu beginnen (R)</translation>
    </message>
    <message>
        <source>Only lower the numbers</source>
        <translation>Die Zahlen nur senken</translation>
    </message>
    <message numerus="yes">
        <source>Station %1 may wait %n step(s) at most.</source>
        <translation>
            <numerusform>Station %1 darf höchstens %n Schritt warten.</numerusform>
            <numerusform>Station %1 darf höchstens %n Schritte warten.</numerusform>
        </translation>
    </message>
    <message>
        <source>How low can they go?</source>
        <translation>Wie tief geht es?</translation>
    </message>
    <message>
        <source>Click a bold number and type, or turn the wheel over it. Press Check when you think that none can go lower.</source>
        <translation>Klicken Sie auf eine fette Zahl und tippen Sie, oder drehen Sie das Mausrad darüber. Drücken Sie „Prüfen“, wenn Sie meinen, dass keine tiefer kann.</translation>
    </message>
    <message>
        <source>No schedule exists</source>
        <translation>Es gibt keinen Plan</translation>
    </message>
    <message>
        <source>The answer is hidden</source>
        <translation>Die Antwort ist verborgen</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::PuzzleWords</name>
    <message>
        <source>Find a cycle</source>
        <translation>Einen Zyklus finden</translation>
    </message>
    <message>
        <source>Is it possible?</source>
        <translation>Ist es möglich?</translation>
    </message>
    <message>
        <source>Lower it until it is critical</source>
        <translation>Senken, bis es kritisch ist</translation>
    </message>
    <message>
        <source>Steer the robots round a loop that they can repeat for ever, with no station waiting longer than its bold number.</source>
        <translation>Steuern Sie die Roboter durch eine Schleife, die sie ewig wiederholen können, ohne dass eine Station länger als ihre fette Zahl wartet.</translation>
    </message>
    <message>
        <source>Can the robots keep these waiting times for ever? Steer them to find out, and then give your answer.</source>
        <translation>Können die Roboter diese Wartezeiten für immer einhalten? Steuern Sie sie, um es herauszufinden, und antworten Sie dann.</translation>
    </message>
    <message>
        <source>Lower the bold numbers until a schedule still exists, but would not if any one of them were lower.</source>
        <translation>Senken Sie die fetten Zahlen, bis es noch einen Plan gibt, aber keinen mehr gäbe, wenn irgendeine niedriger wäre.</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>Leicht</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Schwer</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::SteeringPad</name>
    <message>
        <source>Legal move</source>
        <translation>Erlaubter Zug</translation>
    </message>
    <message>
        <source>Steering</source>
        <translation>Steuerung</translation>
    </message>
    <message>
        <source>%1 goes left</source>
        <translation>%1 nach links</translation>
    </message>
    <message>
        <source>%1 stays</source>
        <translation>%1 bleibt</translation>
    </message>
    <message>
        <source>%1 goes right</source>
        <translation>%1 nach rechts</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::SwitchPanel</name>
    <message>
        <source>Improvements</source>
        <translation>Verbesserungen</translation>
    </message>
    <message>
        <source>What is dashed or crossed out is spared. Point at one to read what it does.</source>
        <translation>Gestricheltes und Durchkreuztes wird eingespart. Zeigen Sie auf eine, um zu lesen, was sie tut.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::TeachingPage</name>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Back to the explorer (Esc)</source>
        <translation>Zurück zum Explorer (Esc)</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Tour</name>
    <message>
        <source>Two robots on a line</source>
        <translation>Zwei Roboter auf einer Linie</translation>
    </message>
    <message>
        <source>Two robots, x and y, look after a line of stations. In one step, each goes to the next station or stays. The bold number above a station is its waiting time: the most steps allowed between two visits. Its ring runs down until a robot refills it. The robots must never be too late.</source>
        <translation>Zwei Roboter, x und y, betreuen eine Reihe von Stationen. In einem Schritt geht jeder zur nächsten Station oder bleibt stehen. Die fette Zahl über einer Station ist ihre Wartezeit: So viele Schritte dürfen höchstens zwischen zwei Besuchen liegen. Ihr Ring läuft ab, bis ein Roboter ihn auffüllt. Die Roboter dürfen nie zu spät kommen.</translation>
    </message>
    <message>
        <source>A schedule is a cycle</source>
        <translation>Ein Plan ist ein Zyklus</translation>
    </message>
    <message>
        <source>The patrol never ends, so a schedule is a few steps that repeat: a cycle. This one has 4 steps. The timeline shows where each robot is at each step. Its bars mark each station&apos;s longest gap between visits. No gap exceeds its limit, the waiting time, so these waiting times are called feasible.</source>
        <translation>Die Patrouille endet nie, also besteht ein Plan aus einigen Schritten, die sich wiederholen: einem Zyklus. Dieser hat 4 Schritte. Die Zeitleiste zeigt, wo jeder Roboter wann ist. Ihre Balken markieren die längste Lücke jeder Station zwischen Besuchen. Keine Lücke übersteigt ihre Grenze, die Wartezeit, daher heißen diese Wartezeiten lösbar.</translation>
    </message>
    <message>
        <source>One point places both robots</source>
        <translation>Ein Punkt legt beide Roboter fest</translation>
    </message>
    <message>
        <source>In the position graph, x runs across and y up. The point (3,1) means that x is at station 3 and y at station 1. A step leads to a neighbouring point, diagonally if both robots move. So a cycle is a closed loop; this one is a diamond.</source>
        <translation>Im Positionsgraphen läuft x nach rechts und y nach oben. Der Punkt (3,1) bedeutet, dass x an Station 3 und y an Station 1 steht. Ein Schritt führt zu einem Nachbarpunkt, diagonal, wenn sich beide bewegen. Ein Zyklus ist also eine geschlossene Schleife; dieser ist eine Raute.</translation>
    </message>
    <message>
        <source>Why the graph is a triangle</source>
        <translation>Warum der Graph ein Dreieck ist</translation>
    </message>
    <message>
        <source>The robots are alike, so they never need to pass each other: both can turn back instead, as they do here, and the same stations are visited. So x is always the right robot. The points above the diagonal, where y would be right of x, are never needed.</source>
        <translation>Die Roboter sind gleich, also müssen sie nie aneinander vorbei: Beide können stattdessen umkehren, wie hier, und dieselben Stationen werden besucht. Also ist x immer der rechte Roboter. Die Punkte über der Diagonale, wo y rechts von x stünde, werden nie gebraucht.</translation>
    </message>
    <message>
        <source>the diagonal: x = y</source>
        <translation>die Diagonale: x = y</translation>
    </message>
    <message>
        <source>Each station has a range</source>
        <translation>Jede Station hat eine Reichweite</translation>
    </message>
    <message>
        <source>Station 0 may wait 2 steps: one away and one back. So some robot must always be at station 0 or 1. That is its range, which reaches half the waiting time to each side. A point that leaves a range without a robot is excluded, and drawn hollow. The others are valid.</source>
        <translation>Station 0 darf 2 Schritte warten: einen hin und einen zurück. Also muss immer ein Roboter an Station 0 oder 1 sein. Das ist ihre Reichweite, die nach jeder Seite die halbe Wartezeit weit reicht. Ein Punkt, der eine Reichweite ohne Roboter lässt, ist ausgeschlossen und hohl gezeichnet. Die anderen sind gültig.</translation>
    </message>
    <message>
        <source>Ranges that do not meet</source>
        <translation>Reichweiten, die sich nicht treffen</translation>
    </message>
    <message>
        <source>Here the range of station 0 is stations 0 to 3, and that of station 5 is 4 to 5. They do not overlap, so each holds one robot for good. The best the robots can do is to split the line, and zigzag over a part each. This is called scenario 1.</source>
        <translation>Hier umfasst die Reichweite von Station 0 die Stationen 0 bis 3, die von Station 5 die Stationen 4 bis 5. Sie überlappen sich nicht, also hält jede einen Roboter für immer fest. Am besten teilen die Roboter die Linie auf und laufen je über einen Teil im Zickzack. Das heißt Szenario 1.</translation>
    </message>
    <message>
        <source>Ranges that meet: the shared zone</source>
        <translation>Reichweiten, die sich treffen: die gemeinsame Zone</translation>
    </message>
    <message>
        <source>Here are all six ranges. Stations 2 and 3 lie in every one of them: they are the shared zone. A robot in it is in all ranges at once, so the other robot is free to go far. This is called scenario 2.</source>
        <translation>Hier sind alle sechs Reichweiten. Die Stationen 2 und 3 liegen in jeder davon: Sie sind die gemeinsame Zone. Ein Roboter darin ist in allen Reichweiten zugleich, also darf der andere weit gehen. Das heißt Szenario 2.</translation>
    </message>
    <message>
        <source>Taking turns</source>
        <translation>Sich abwechseln</translation>
    </message>
    <message>
        <source>Here the shared zone is station 2 alone, which may wait only 1 step. No split of this line into two zigzags is quick enough. Watch the robots take turns: one minds station 2 while the other visits its end.</source>
        <translation>Hier ist die gemeinsame Zone allein Station 2, die nur 1 Schritt warten darf. Keine Aufteilung in zwei Zickzacks ist schnell genug. Die Roboter wechseln sich ab: Einer hütet Station 2, während der andere sein Ende besucht.</translation>
    </message>
    <message>
        <source>Sometimes no schedule exists</source>
        <translation>Manchmal gibt es keinen Plan</translation>
    </message>
    <message>
        <source>The range of station 0 keeps one robot at stations 0 and 1, and that of station 4 keeps the other at 3 and 4. So nobody reaches station 2: the waiting times are infeasible. To repair them, click either bold 2, type 4, and press Enter.</source>
        <translation>Die Reichweite von Station 0 hält einen Roboter bei den Stationen 0 und 1, die von Station 4 den anderen bei 3 und 4. Also erreicht niemand Station 2: Die Wartezeiten sind unlösbar. Klicken Sie zur Reparatur auf eine fette 2, tippen Sie 4 und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Every “no” has a reason</source>
        <translation>Jedes „Nein“ hat einen Grund</translation>
    </message>
    <message>
        <source>These waiting times are infeasible too, though it is harder to see. Step through the reason on the right. In the explorer, Show me why does this for any waiting times that have no schedule.</source>
        <translation>Auch diese Wartezeiten sind unlösbar, nur ist es schwerer zu sehen. Gehen Sie rechts den Grund Schritt für Schritt durch. Im Explorer tut „Begründung zeigen“ das für alle Wartezeiten, die keinen Plan haben.</translation>
    </message>
    <message>
        <source>Only just possible: critical</source>
        <translation>Gerade noch möglich: kritisch</translation>
    </message>
    <message>
        <source>A list of waiting times is called an instance. This one is critical: feasible, but only just. Lower any bold number, and no schedule exists. Try it! With six stations, just 14 instances are critical, and raising their numbers gives all the other feasible ones. That is why researchers collect them.</source>
        <translation>Eine Liste von Wartezeiten heißt Instanz. Diese ist kritisch: lösbar, aber nur knapp. Senkt man irgendeine fette Zahl, gibt es keinen Plan mehr. Probieren Sie es! Bei sechs Stationen sind nur 14 Instanzen kritisch, und durch Erhöhen ihrer Zahlen erhält man alle anderen lösbaren. Deshalb sammelt die Forschung sie.</translation>
    </message>
    <message>
        <source>A surprise</source>
        <translation>Eine Überraschung</translation>
    </message>
    <message>
        <source>The two ends may wait 28 steps, though a robot could cross this line and return in 16. Yet 27 is too little at either end, for this instance is critical too. Stations 2 and 3 keep the robots so busy that the cycle needs 28 steps.</source>
        <translation>Die beiden Enden dürfen 28 Schritte warten, obwohl ein Roboter diese Linie in 16 hin und zurück schafft. Doch 27 ist an jedem Ende zu wenig, denn auch diese Instanz ist kritisch. Die Stationen 2 und 3 beschäftigen die Roboter so sehr, dass der Zyklus 28 Schritte braucht.</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Sie sind dran</translation>
    </message>
    <message>
        <source>This instance has a cycle of 6 steps. Steer the robots until you find one. After the tour, Puzzles has more like it, and the Glossary in the Help menu explains every word again.</source>
        <translation>Diese Instanz hat einen Zyklus aus 6 Schritten. Steuern Sie die Roboter, bis Sie einen finden. Nach der Tour bietet „Rätsel“ mehr davon, und das Glossar im Menü „Hilfe“ erklärt jedes Wort noch einmal.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::TourPage</name>
    <message>
        <source>Tour</source>
        <translation>Tour</translation>
    </message>
    <message>
        <source>Put the numbers back</source>
        <translation>Zahlen zurücksetzen</translation>
    </message>
    <message>
        <source>These are your own waiting times.</source>
        <translation>Das sind Ihre eigenen Wartezeiten.</translation>
    </message>
    <message numerus="yes">
        <source>The robots keep them all with a cycle of %n step(s).</source>
        <translation>
            <numerusform>Die Roboter halten sie alle mit einem Zyklus aus %n Schritt ein.</numerusform>
            <numerusform>Die Roboter halten sie alle mit einem Zyklus aus %n Schritten ein.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::teaching::TracePlayer</name>
    <message>
        <source>Back to the start (Home)</source>
        <translation>Zum Anfang (Pos1)</translation>
    </message>
    <message>
        <source>Previous path (Left)</source>
        <translation>Voriger Pfad (Links)</translation>
    </message>
    <message>
        <source>Next path (Right)</source>
        <translation>Nächster Pfad (Rechts)</translation>
    </message>
    <message>
        <source>Skip to the answer (End)</source>
        <translation>Zur Antwort springen (Ende)</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Pfad</translation>
    </message>
    <message>
        <source>Paths to stop at</source>
        <translation>Pfade, bei denen angehalten wird</translation>
    </message>
    <message>
        <source>All paths</source>
        <translation>Alle Pfade</translation>
    </message>
    <message>
        <source>Kept paths</source>
        <translation>Behaltene Pfade</translation>
    </message>
    <message>
        <source>Redundant paths</source>
        <translation>Redundante Pfade</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>%L1 a second</source>
        <translation>%L1 pro Sekunde</translation>
    </message>
    <message>
        <source>%L1 of %L2 validated</source>
        <translation>%L1 von %L2 validiert</translation>
    </message>
    <message>
        <source>Pause (Space)</source>
        <translation>Pause (Leertaste)</translation>
    </message>
    <message>
        <source>Play (Space)</source>
        <translation>Abspielen (Leertaste)</translation>
    </message>
    <message>
        <source>%L1 validated</source>
        <translation>%L1 validiert</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::TreeView</name>
    <message>
        <source>Tree of paths</source>
        <translation>Baum der Pfade</translation>
    </message>
    <message>
        <source>Each path branches from the one that it extends. Click a path’s end to go back to it.</source>
        <translation>Jeder Pfad zweigt von dem ab, den er verlängert. Klicken Sie auf das Ende eines Pfads, um zu ihm zurückzukehren.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln path(s) so far</source>
        <translation>
            <numerusform>bisher %Ln Pfad</numerusform>
            <numerusform>bisher %Ln Pfade</numerusform>
        </translation>
    </message>
    <message>
        <source>steps in the path</source>
        <translation>Schritte im Pfad</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>behalten</translation>
    </message>
    <message>
        <source>too late</source>
        <translation>zu spät</translation>
    </message>
    <message>
        <source>redundant</source>
        <translation>redundant</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>Lösung</translation>
    </message>
    <message>
        <source>Each path that is tried adds a branch here.</source>
        <translation>Jeder versuchte Pfad fügt hier einen Zweig hinzu.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::WatchPage</name>
    <message>
        <source>Watch it solve</source>
        <translation>Beim Lösen zusehen</translation>
    </message>
    <message>
        <source>Open to save or export</source>
        <translation>Im Explorer öffnen</translation>
    </message>
    <message>
        <source>Show an example with paths</source>
        <translation>Beispiel mit Pfaden zeigen</translation>
    </message>
    <message>
        <source>The left and right arrow keys step through the paths.</source>
        <translation>Die Pfeiltasten links und rechts gehen die Pfade durch.</translation>
    </message>
    <message>
        <source>Validated paths</source>
        <translation>Validierte Pfade</translation>
    </message>
    <message>
        <source>log scale</source>
        <translation>log. Skala</translation>
    </message>
    <message>
        <source>How many paths each version checks before it has the answer; fewer is better. The scale is logarithmic. A count that is stopped ran out of memory or time, and the true number is larger.</source>
        <translation>Wie viele Pfade jede Fassung prüft, bis sie die Antwort hat; weniger ist besser. Die Skala ist logarithmisch. Einer angehaltenen Zählung ging Speicher oder Zeit aus, und die wahre Zahl ist größer.</translation>
    </message>
    <message>
        <source>Tree of paths</source>
        <translation>Baum der Pfade</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>The five versions that the thesis compares; each adds to the one before</source>
        <translation>Die fünf Fassungen, die die Masterarbeit vergleicht; jede baut auf der vorigen auf</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>Ihre Wahl</translation>
    </message>
    <message>
        <source>Improvements</source>
        <translation>Verbesserungen</translation>
    </message>
    <message>
        <source>Switch each improvement on or off</source>
        <translation>Jede Verbesserung ein- oder ausschalten</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::ArgumentPanel</name>
    <message>
        <source>Why it cannot be done</source>
        <translation>Warum es nicht geht</translation>
    </message>
    <message>
        <source>Export the argument</source>
        <translation>Die Begründung exportieren</translation>
    </message>
    <message>
        <source>Close the argument</source>
        <translation>Die Begründung schließen</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Voriger Schritt</translation>
    </message>
    <message>
        <source>Show me why</source>
        <translation>Begründung zeigen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::BracketBar</name>
    <message>
        <source>too slow</source>
        <translation>zu langsam</translation>
    </message>
    <message>
        <source>fast enough</source>
        <translation>schnell genug</translation>
    </message>
    <message>
        <source>speed %1</source>
        <translation>Tempo %1</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::MapPanel</name>
    <message>
        <source>Timetable…</source>
        <translation>Fahrplan…</translation>
    </message>
    <message>
        <source>With more or fewer robots</source>
        <translation>Mit mehr oder weniger Robotern</translation>
    </message>
    <message>
        <source>Keep trying</source>
        <translation>Weiter versuchen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>See the timetable, and save it for printing or for a spreadsheet</source>
        <translation>Den Fahrplan ansehen und zum Drucken oder für eine Tabellenkalkulation speichern</translation>
    </message>
    <message>
        <source>Plan again, with no time limit</source>
        <translation>Erneut planen, ohne Zeitlimit</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Four robots are too few.</source>
        <translation>Vier Roboter sind zu wenige.</translation>
    </message>
    <message>
        <source>“Critical” and Show me why are for the ordinary line with two robots.</source>
        <translation>„Kritisch“ und „Begründung zeigen“ gelten für die gewöhnliche Linie mit zwei Robotern.</translation>
    </message>
    <message>
        <source>Slow down to %1</source>
        <translation>Auf %1 verlangsamen</translation>
    </message>
    <message>
        <source>Speed up to %1</source>
        <translation>Auf %1 beschleunigen</translation>
    </message>
    <message numerus="yes">
        <source>Use %n robot(s)</source>
        <translation>
            <numerusform>%n Roboter einsetzen</numerusform>
            <numerusform>%n Roboter einsetzen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::verdict::MapWording</name>
    <message>
        <source>The map has no stations yet</source>
        <translation>Die Karte hat noch keine Stationen</translation>
    </message>
    <message>
        <source>The map is not finished</source>
        <translation>Die Karte ist nicht fertig</translation>
    </message>
    <message>
        <source>A schedule exists</source>
        <translation>Es gibt einen Plan</translation>
    </message>
    <message>
        <source>No schedule exists</source>
        <translation>Es gibt keinen Plan</translation>
    </message>
    <message>
        <source>No answer (undecided)</source>
        <translation>Keine Antwort (unentschieden)</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>Wird geplant…</translation>
    </message>
    <message>
        <source>Add one on the map, or in the table</source>
        <translation>Fügen Sie eine auf der Karte oder in der Tabelle hinzu</translation>
    </message>
    <message>
        <source>Click a junction to make it a station</source>
        <translation>Ein Klick macht eine Kreuzung zur Station</translation>
    </message>
    <message>
        <source>Any speed will do</source>
        <translation>Jedes Tempo genügt</translation>
    </message>
    <message>
        <source>The robot could be %L1% slower</source>
        <translation>Der Roboter könnte %L1 % langsamer sein</translation>
    </message>
    <message>
        <source>The robots could be %L1% slower</source>
        <translation>Die Roboter könnten %L1 % langsamer sein</translation>
    </message>
    <message>
        <source>There is hardly any time to spare</source>
        <translation>Es bleibt kaum Zeit übrig</translation>
    </message>
    <message>
        <source>three robots</source>
        <translation>drei Roboter</translation>
    </message>
    <message>
        <source>four robots</source>
        <translation>vier Roboter</translation>
    </message>
    <message>
        <source>a second robot</source>
        <translation>einen zweiten Roboter</translation>
    </message>
    <message>
        <source>a third robot</source>
        <translation>einen dritten Roboter</translation>
    </message>
    <message>
        <source>a fourth robot</source>
        <translation>einen vierten Roboter</translation>
    </message>
    <message>
        <source>It takes %1</source>
        <translation>Es braucht %1</translation>
    </message>
    <message>
        <source>It takes speed %1</source>
        <translation>Es braucht Tempo %1</translation>
    </message>
    <message>
        <source>Speed %1 is enough</source>
        <translation>Tempo %1 genügt</translation>
    </message>
    <message>
        <source>It takes speed %1, or %2</source>
        <translation>Es braucht Tempo %1 oder %2</translation>
    </message>
    <message>
        <source>Speed %1 is enough, or %2</source>
        <translation>Tempo %1 genügt, oder man nimmt %2</translation>
    </message>
    <message>
        <source>The slowest speed is between %1 and %2</source>
        <translation>Das Mindesttempo liegt zwischen %1 und %2</translation>
    </message>
    <message>
        <source>What is missing</source>
        <translation>Was noch fehlt</translation>
    </message>
    <message>
        <source>Why it works</source>
        <translation>Warum es geht</translation>
    </message>
    <message>
        <source>Why it cannot be done</source>
        <translation>Warum es nicht geht</translation>
    </message>
    <message>
        <source>Why there is no answer</source>
        <translation>Warum die Antwort fehlt</translation>
    </message>
    <message numerus="yes">
        <source>The %n station(s) lit on the map cannot all be reached in time.</source>
        <translation>
            <numerusform>%n markierte Station ist nicht rechtzeitig zu erreichen.</numerusform>
            <numerusform>Die %n markierten Stationen sind nicht alle rechtzeitig zu erreichen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Station %1 waits too long whenever the others are visited, however seldom that is.</source>
        <translation>Station %1 wartet zu lange, sobald die anderen besucht werden, wie selten auch immer.</translation>
    </message>
    <message>
        <source>Stations %1 and %2 cannot both be reached in time, however long the others may wait.</source>
        <translation>Die Stationen %1 und %2 sind nicht beide rechtzeitig zu erreichen, wie lange die anderen auch warten dürfen.</translation>
    </message>
    <message>
        <source>Stations %1 and %2 cannot all be reached in time, however long the others may wait.</source>
        <translation>Die Stationen %1 und %2 sind nicht alle rechtzeitig zu erreichen, wie lange die anderen auch warten dürfen.</translation>
    </message>
    <message>
        <source>A station is a place with a waiting time. A table of names and waiting times can also be pasted or dropped on the map.</source>
        <translation>Eine Station ist ein Ort mit einer Wartezeit. Eine Tabelle mit Namen und Wartezeiten lässt sich auch einfügen oder auf die Karte ziehen.</translation>
    </message>
    <message>
        <source>Mend that on the map or in the table, and planning starts.</source>
        <translation>Beheben Sie das auf der Karte oder in der Tabelle, dann beginnt das Planen.</translation>
    </message>
    <message>
        <source>This timetable reaches every station in time. It repeats after %1.</source>
        <translation>Dieser Fahrplan erreicht jede Station rechtzeitig. Er wiederholt sich nach %1.</translation>
    </message>
    <message>
        <source>The pictures play the near miss.</source>
        <translation>Die Bilder zeigen, was beinahe gelingt.</translation>
    </message>
    <message>
        <source>Planning ended early because %1. The pictures play the best routes found.</source>
        <translation>Das Planen endete vorzeitig, denn %1. Die Bilder zeigen die besten gefundenen Routen.</translation>
    </message>
    <message>
        <source>The pictures play the best routes so far. You can go on editing.</source>
        <translation>Die Bilder zeigen die bisher besten Routen. Sie können weiter bearbeiten.</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::SpeedChart</name>
    <message>
        <source>Slowest speed against the number of robots</source>
        <translation>Mindesttempo über der Zahl der Roboter</translation>
    </message>
    <message numerus="yes">
        <source>Slowest speed for %n robot(s): %1.</source>
        <translation>
            <numerusform>Mindesttempo für %n Roboter: %1.</numerusform>
            <numerusform>Mindesttempo für %n Roboter: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Click to apply.</source>
        <translation>Zum Übernehmen klicken.</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::StepList</name>
    <message>
        <source>Steps of the argument</source>
        <translation>Schritte der Begründung</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more</source>
        <translation>
            <numerusform>%Ln weiterer Eintrag</numerusform>
            <numerusform>%Ln weitere Einträge</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln case(s)</source>
        <translation>
            <numerusform>%Ln Fall</numerusform>
            <numerusform>%Ln Fälle</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Why no other way? %Ln check(s)</source>
        <translation>
            <numerusform>Warum kein anderer Weg? %Ln Prüfung</numerusform>
            <numerusform>Warum kein anderer Weg? %Ln Prüfungen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::verdict::VerdictLabel</name>
    <message>
        <source>Is there a schedule?</source>
        <translation>Gibt es einen Plan?</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::WhyPage</name>
    <message>
        <source>Why it cannot be done</source>
        <translation>Warum es nicht geht</translation>
    </message>
    <message>
        <source>No station can repair it alone, but these can together:</source>
        <translation>Keine Station kann es allein reparieren, diese aber zusammen:</translation>
    </message>
    <message>
        <source>Any one of these repairs it:</source>
        <translation>Jede dieser Änderungen repariert es:</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Waiting time</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparatur</translation>
    </message>
    <message>
        <source>The pictures play a near miss, in which %1.</source>
        <translation>Die Bilder zeigen einen Beinahe-Plan: %1.</translation>
    </message>
    <message>
        <source>repair</source>
        <translation>reparieren</translation>
    </message>
    <message>
        <source>Raise the waiting time of station %1 from %2 to %3.</source>
        <translation>Die Wartezeit von Station %1 von %2 auf %3 erhöhen.</translation>
    </message>
    <message>
        <source>Why it works</source>
        <translation>Warum es geht</translation>
    </message>
    <message>
        <source>This cycle reaches every station in time, and lower waiting times could be met too.</source>
        <translation>Dieser Zyklus erreicht jede Station rechtzeitig, und auch kleinere Wartezeiten wären einzuhalten.</translation>
    </message>
    <message>
        <source>This cycle reaches every station in time.</source>
        <translation>Dieser Zyklus erreicht jede Station rechtzeitig.</translation>
    </message>
    <message>
        <source>Each station&apos;s longest wait, against its limit:</source>
        <translation>Die längste Lücke jeder Station und ihre Grenze:</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>Längste Lücke</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message numerus="yes">
        <source>Station %1 waits at most %n step(s), and may wait %2.</source>
        <translation>
            <numerusform>Station %1 wartet höchstens %n Schritt und darf %2 warten.</numerusform>
            <numerusform>Station %1 wartet höchstens %n Schritte und darf %2 warten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Why it is critical</source>
        <translation>Warum sie kritisch ist</translation>
    </message>
    <message>
        <source>Every station waits right up to its limit, and no waiting time can be lowered.</source>
        <translation>Jede Station wartet bis an ihre Grenze, und keine Wartezeit lässt sich senken.</translation>
    </message>
    <message>
        <source>Lower any one, and some stations are in conflict. Choose a row to see why.</source>
        <translation>Senkt man eine, geraten Stationen in Konflikt. Wählen Sie eine Zeile für die Begründung.</translation>
    </message>
    <message>
        <source>Lowered</source>
        <translation>Gesenkt</translation>
    </message>
    <message>
        <source>In conflict</source>
        <translation>Im Konflikt</translation>
    </message>
    <message>
        <source>Lower Waiting Time</source>
        <translation>Wartezeit senken</translation>
    </message>
    <message>
        <source>Lower the waiting time of station %1 to %2, and see why that is impossible. %3</source>
        <translation>Die Wartezeit von Station %1 auf %2 senken und sehen, warum das unmöglich ist. %3</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>This instance takes a while. You can go on editing.</source>
        <translation>Diese Instanz dauert etwas. Sie können weiter bearbeiten.</translation>
    </message>
    <message>
        <source>Why there is no answer</source>
        <translation>Warum die Antwort fehlt</translation>
    </message>
    <message>
        <source>Solving ended early because %1. A schedule may or may not exist.</source>
        <translation>Das Lösen endete vorzeitig, denn %1. Ob es einen Plan gibt, ist offen.</translation>
    </message>
    <message>
        <source>The cycle stored with this instance is not shown: %1.</source>
        <translation>Der mit dieser Instanz gespeicherte Zyklus wird nicht gezeigt: %1.</translation>
    </message>
    <message>
        <source>The explanation is unfinished because %1.</source>
        <translation>Die Erklärung ist unvollständig, denn %1.</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::WhyPanel</name>
    <message>
        <source>Tighten</source>
        <translation>Straffen</translation>
    </message>
    <message>
        <source>Raise them all</source>
        <translation>Alle erhöhen</translation>
    </message>
    <message>
        <source>Show the shorter cycle</source>
        <translation>Kürzeren Zyklus zeigen</translation>
    </message>
    <message>
        <source>Keep trying</source>
        <translation>Weiter versuchen</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Solve again, with no time limit</source>
        <translation>Erneut lösen, ohne Zeitlimit</translation>
    </message>
    <message>
        <source>Go to the critical instance %1</source>
        <translation>Zur kritischen Instanz %1 gehen</translation>
    </message>
    <message>
        <source>Still working out the reasons…</source>
        <translation>Die Gründe werden noch ermittelt…</translation>
    </message>
    <message>
        <source>Show me why</source>
        <translation>Begründung zeigen</translation>
    </message>
    <message>
        <source>Back to the critical instance</source>
        <translation>Zurück zur kritischen Instanz</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::Wording</name>
    <message>
        <source>No schedule exists (infeasible)</source>
        <translation>Es gibt keinen Plan (unlösbar)</translation>
    </message>
    <message>
        <source>Only just possible (critical)</source>
        <translation>Gerade noch möglich (kritisch)</translation>
    </message>
    <message>
        <source>A schedule exists (feasible)</source>
        <translation>Es gibt einen Plan (lösbar)</translation>
    </message>
    <message>
        <source>No answer (undecided)</source>
        <translation>Keine Antwort (unentschieden)</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message numerus="yes">
        <source>shortest cycle: %n step(s)</source>
        <translation>
            <numerusform>kürzester Zyklus: %n Schritt</numerusform>
            <numerusform>kürzester Zyklus: %n Schritte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>cycle of %n step(s)</source>
        <translation>
            <numerusform>Zyklus mit %n Schritt</numerusform>
            <numerusform>Zyklus mit %n Schritten</numerusform>
        </translation>
    </message>
    <message>
        <source>conflict: %1</source>
        <translation>Konflikt: %1</translation>
    </message>
    <message>
        <source>undecided whether critical: %1</source>
        <translation>unentschieden, ob kritisch: %1</translation>
    </message>
    <message>
        <source>testing whether it is critical…</source>
        <translation>es wird geprüft, ob sie kritisch ist…</translation>
    </message>
    <message>
        <source>shared zone [%1, %2]</source>
        <translation>gemeinsame Zone [%1, %2]</translation>
    </message>
    <message>
        <source>thesis engine</source>
        <translation>Verfahren der Masterarbeit</translation>
    </message>
    <message>
        <source>Stations %1 cannot all be visited in time (a conflict). Every one of them plays a part.</source>
        <translation>Die Stationen %1 lassen sich nicht alle rechtzeitig besuchen (ein Konflikt). Jede von ihnen trägt dazu bei.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>The robots cannot be in time at stations %1 and still visit the others, however rarely (a conflict).</source>
        <translation>Die Roboter können nicht rechtzeitig an den Stationen %1 sein und dennoch die anderen besuchen, egal wie selten (ein Konflikt).</translation>
    </message>
</context>
<context>
    <name>patrol::views::EditableLine</name>
    <message>
        <source>Left and Right choose a station. Up, Down or a number change its waiting time.</source>
        <translation>Links und Rechts wählen eine Station. Hoch, Runter oder eine Zahl ändern ihre Wartezeit.</translation>
    </message>
    <message>
        <source>Waiting time</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>Change the &amp;Waiting Time</source>
        <translation>&amp;Wartezeit ändern</translation>
    </message>
    <message>
        <source>No &amp;Deadline (inf)</source>
        <translation>Keine &amp;Frist (inf)</translation>
    </message>
</context>
<context>
    <name>patrol::views::GraphView</name>
    <message>
        <source>Position graph</source>
        <translation>Positionsgraph</translation>
    </message>
    <message>
        <source>Each point is a pair of places for the robots. The arrow keys visit them.</source>
        <translation>Jeder Punkt ist ein Paar von Orten für die Roboter. Die Pfeiltasten gehen sie durch.</translation>
    </message>
    <message>
        <source>No cycle</source>
        <translation>Kein Zyklus</translation>
    </message>
    <message>
        <source>No schedule</source>
        <translation>Kein Plan</translation>
    </message>
</context>
<context>
    <name>patrol::views::InlineEditor</name>
    <message>
        <source>Waiting time</source>
        <translation>Wartezeit</translation>
    </message>
</context>
<context>
    <name>patrol::views::LineView</name>
    <message>
        <source>Line of stations</source>
        <translation>Linie der Stationen</translation>
    </message>
    <message>
        <source>Station %1 of 0 to %2, waiting time %3</source>
        <translation>Station %1 von 0 bis %2, Wartezeit %3</translation>
    </message>
    <message>
        <source>Ring of stations</source>
        <translation>Ring der Stationen</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karte</translation>
    </message>
</context>
<context>
    <name>patrol::views::PictureCard</name>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Fit the whole picture</source>
        <translation>Ganzes Bild einpassen</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
</context>
<context>
    <name>patrol::views::Pictures</name>
    <message>
        <source>Position graph and timeline</source>
        <translation>Positionsgraph und Zeitleiste</translation>
    </message>
</context>
<context>
    <name>patrol::views::PlaybackBar</name>
    <message>
        <source>Back to the start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>Ein Schritt zurück</translation>
    </message>
    <message>
        <source>One step forward</source>
        <translation>Ein Schritt vor</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Time %1 of %2</source>
        <translation>Zeit %1 von %2</translation>
    </message>
</context>
<context>
    <name>patrol::views::TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>No cycle</source>
        <translation>Kein Zyklus</translation>
    </message>
    <message>
        <source>Step %1 of %2: robot y is at station %3, robot x at station %4</source>
        <translation>Schritt %1 von %2: Roboter y steht an Station %3, Roboter x an Station %4</translation>
    </message>
    <message>
        <source>The robots&apos; tracks over time. Left and Right step; Up and Down light a station.</source>
        <translation>Die Spuren der Roboter im Zeitverlauf. Links und Rechts gehen schrittweise; Hoch und Runter heben eine Station hervor.</translation>
    </message>
    <message>
        <source>No schedule</source>
        <translation>Kein Plan</translation>
    </message>
</context>
<context>
    <name>patrol::window::About</name>
    <message>
        <source>About Patrol Explorer</source>
        <translation>Über Patrol Explorer</translation>
    </message>
    <message>
        <source>The problem, its terms and the thesis engine come from the master&apos;s thesis of Gustafsson and Radjavi (Chalmers, 2021). The layout of lists is that of their program, Patsch.</source>
        <translation>Das Problem, seine Begriffe und das zweite Verfahren stammen aus der Masterarbeit von Gustafsson und Radjavi (Chalmers, 2021). Der Aufbau der Listen ist der ihres Programms Patsch. Der deutsche Text ist maschinell übersetzt.</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3, with no warranty. Built with Qt %1.</source>
        <translation>Freie Software unter der GNU General Public License, Version 3, ohne Gewährleistung. Erstellt mit Qt %1.</translation>
    </message>
    <message>
        <source>Schedules for robots that patrol a line, a ring or any map.</source>
        <translation>Pläne für Roboter, die eine Linie, einen Ring oder eine beliebige Karte patrouillieren.</translation>
    </message>
</context>
<context>
    <name>patrol::window::CaptionBar</name>
    <message>
        <source>Previous instance</source>
        <translation>Vorige Instanz</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Add to document</source>
        <translation>Ins Dokument aufnehmen</translation>
    </message>
    <message>
        <source>Back to the document</source>
        <translation>Zurück zum Dokument</translation>
    </message>
    <message>
        <source>This instance is not part of your document.</source>
        <translation>Diese Instanz gehört nicht zu Ihrem Dokument.</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 von %L2</translation>
    </message>
</context>
<context>
    <name>patrol::window::EditCommands</name>
    <message>
        <source>Mirror</source>
        <translation>Spiegeln</translation>
    </message>
    <message>
        <source>That is too long to paste. Save it as a file, and open that.</source>
        <translation>Das ist zu lang zum Einfügen. Speichern Sie es als Datei und öffnen Sie diese.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>That cycle is no solution: %1.</source>
        <translation>Dieser Zyklus ist keine Lösung: %1.</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more such note(s).</source>
        <translation>
            <numerusform>Es gibt %n weiteren solchen Hinweis.</numerusform>
            <numerusform>Es gibt %n weitere solche Hinweise.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::window::Examples</name>
    <message>
        <source>Two busy stations, far apart</source>
        <translation>Zwei ungeduldige Stationen, weit auseinander</translation>
    </message>
    <message>
        <source>Each robot keeps to its own half.</source>
        <translation>Jeder Roboter bleibt in seiner Hälfte.</translation>
    </message>
    <message>
        <source>A station that cannot wait</source>
        <translation>Eine Station, die nicht warten kann</translation>
    </message>
    <message>
        <source>The robots take turns at station 2.</source>
        <translation>Die Roboter wechseln sich an Station 2 ab.</translation>
    </message>
    <message>
        <source>A busy middle</source>
        <translation>Eine ungeduldige Mitte</translation>
    </message>
    <message>
        <source>The robots share the middle. No split of the line would do.</source>
        <translation>Die Roboter teilen sich die Mitte. Keine Aufteilung der Linie würde genügen.</translation>
    </message>
    <message>
        <source>Longer waiting times</source>
        <translation>Längere Wartezeiten</translation>
    </message>
    <message>
        <source>There is time to spare: some waiting times could be lower.</source>
        <translation>Es bleibt Zeit übrig: Einige Wartezeiten könnten niedriger sein.</translation>
    </message>
    <message>
        <source>Short waiting times everywhere</source>
        <translation>Überall kurze Wartezeiten</translation>
    </message>
    <message>
        <source>No schedule: each end holds a robot, and nobody reaches station 2.</source>
        <translation>Kein Plan: Jedes Ende hält einen Roboter fest, und niemand erreicht Station 2.</translation>
    </message>
    <message>
        <source>A station with no deadline</source>
        <translation>Eine Station ohne Frist</translation>
    </message>
    <message>
        <source>Station 2 has no deadline, but it must be visited, so there is no schedule.</source>
        <translation>Station 2 hat keine Frist, muss aber besucht werden, also gibt es keinen Plan.</translation>
    </message>
    <message>
        <source>Very patient ends</source>
        <translation>Sehr geduldige Enden</translation>
    </message>
    <message>
        <source>The ends must wait 28 steps, though a robot could cross the line and return in 16.</source>
        <translation>Die Enden müssen 28 Schritte warten, obwohl ein Roboter die Linie in 16 hin und zurück schafft.</translation>
    </message>
    <message>
        <source>Above the roof</source>
        <translation>Über der Obergrenze</translation>
    </message>
    <message>
        <source>A search that tries waiting times only up to 28 (its roof) finds 204 critical instances on stations 0 to 8 (m = 8). It misses this one, which needs 30. Search in this program needs no roof, and finds all 234.</source>
        <translation>Eine Suche, die Wartezeiten nur bis 28 probiert (ihre Obergrenze), findet 204 kritische Instanzen auf den Stationen 0 bis 8 (m = 8). Diese hier, die 30 braucht, entgeht ihr. Die Suche in diesem Programm braucht keine Obergrenze und findet alle 234.</translation>
    </message>
</context>
<context>
    <name>patrol::window::ExplorePage</name>
    <message>
        <source>&amp;Robots, Speed and Shape</source>
        <translation>&amp;Roboter, Tempo und Form</translation>
    </message>
    <message>
        <source>More robots, another speed, a ring or a free map</source>
        <translation>Mehr Roboter, ein anderes Tempo, ein Ring oder eine freie Karte</translation>
    </message>
</context>
<context>
    <name>patrol::window::FileCommands</name>
    <message>
        <source>Unsaved work cannot be protected against a crash.</source>
        <translation>Ungespeicherte Arbeit lässt sich nicht gegen einen Absturz sichern.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Alle Dateien (%1)</translation>
    </message>
    <message>
        <source>The file could not be opened.</source>
        <translation>Die Datei konnte nicht geöffnet werden.</translation>
    </message>
    <message>
        <source>Save Document</source>
        <translation>Dokument speichern</translation>
    </message>
    <message>
        <source>Patrol documents (%1)</source>
        <translation>Patrol-Dokumente (%1)</translation>
    </message>
    <message>
        <source>The document could not be saved.</source>
        <translation>Das Dokument konnte nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Die Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Patrol Explorer ended before your work on “%1” was saved. Restore it?</source>
        <translation>Patrol Explorer wurde beendet, bevor Ihre Arbeit an „%1“ gespeichert war. Wiederherstellen?</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>Später fragen</translation>
    </message>
    <message>
        <source>Documents, lists and maps (%1)</source>
        <translation>Dokumente, Listen und Karten (%1)</translation>
    </message>
    <message>
        <source>Read Waiting Times</source>
        <translation>Wartezeiten einlesen</translation>
    </message>
</context>
<context>
    <name>patrol::window::Greeting</name>
    <message>
        <source>The two robots try to visit each station again before its waiting time, the bold number, runs out.</source>
        <translation>Die beiden Roboter versuchen, jede Station wieder zu besuchen, bevor ihre Wartezeit, die fette Zahl, abläuft.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>patrol::window::InstanceField</name>
    <message>
        <source>Waiting times</source>
        <translation>Wartezeiten</translation>
    </message>
    <message>
        <source>Waiting times, such as 6 4 1 4 6</source>
        <translation>Wartezeiten, etwa 6 4 1 4 6</translation>
    </message>
    <message>
        <source>How many steps each station may wait, from left to right (the instance)</source>
        <translation>Wie viele Schritte jede Station warten darf, von links nach rechts (die Instanz)</translation>
    </message>
    <message>
        <source>That cycle is no solution: %1.</source>
        <translation>Dieser Zyklus ist keine Lösung: %1.</translation>
    </message>
    <message>
        <source>Type Waiting Times</source>
        <translation>Wartezeiten eingeben</translation>
    </message>
</context>
<context>
    <name>patrol::window::KeyHint</name>
    <message>
        <source>Back, onwards</source>
        <translation>Zurück, weiter</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Start oder Pause</translation>
    </message>
    <message>
        <source>Show me why</source>
        <translation>Begründung zeigen</translation>
    </message>
    <message>
        <source>Try it yourself</source>
        <translation>Selbst ausprobieren</translation>
    </message>
    <message>
        <source>Edit the waiting times</source>
        <translation>Wartezeiten ändern</translation>
    </message>
    <message>
        <source>Blank the screen</source>
        <translation>Bild abdunkeln</translation>
    </message>
    <message>
        <source>These keys</source>
        <translation>Diese Tasten</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Beenden</translation>
    </message>
</context>
<context>
    <name>patrol::window::MainWindow</name>
    <message>
        <source>“%1” is no file and no instance: %2</source>
        <translation>„%1“ ist weder eine Datei noch eine Instanz: %2</translation>
    </message>
    <message>
        <source>Schedules for robots that patrol a line, a ring or any map.</source>
        <translation>Pläne für Roboter, die eine Linie, einen Ring oder eine beliebige Karte patrouillieren.</translation>
    </message>
    <message>
        <source>An instance such as 6,4,1,4,6, a document, a list or a map.</source>
        <translation>Eine Instanz wie 6,4,1,4,6, ein Dokument, eine Liste oder eine Karte.</translation>
    </message>
    <message>
        <source>%1 is for the ordinary line with two robots, not for maps.</source>
        <translation>%1 gilt für die gewöhnliche Linie mit zwei Robotern, nicht für Karten.</translation>
    </message>
    <message>
        <source>Watch It Solve</source>
        <translation>Beim Lösen zusehen</translation>
    </message>
    <message>
        <source>Try It Yourself</source>
        <translation>Selbst ausprobieren</translation>
    </message>
</context>
<context>
    <name>patrol::window::MapExamples</name>
    <message>
        <source>Well</source>
        <translation>Brunnen</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>Pumpe</translation>
    </message>
    <message>
        <source>Valve</source>
        <translation>Ventil</translation>
    </message>
    <message>
        <source>Tank</source>
        <translation>Tank</translation>
    </message>
    <message>
        <source>Entrance</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>Office</source>
        <translation>Büro</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Labor</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Lager</translation>
    </message>
    <message>
        <source>Vault</source>
        <translation>Tresor</translation>
    </message>
    <message>
        <source>Lobby</source>
        <translation>Foyer</translation>
    </message>
    <message>
        <source>Hall</source>
        <translation>Flur</translation>
    </message>
    <message>
        <source>An uneven pipeline</source>
        <translation>Eine ungleichmäßige Rohrleitung</translation>
    </message>
    <message>
        <source>Sharing the middle beats any split. With a stretch each, the robots would leave the pump alone for 7 at least, and it may wait 3.</source>
        <translation>Die Mitte zu teilen schlägt jede Aufteilung. Mit je einem Abschnitt ließen die Roboter die Pumpe mindestens 7 allein, und sie darf 3 warten.</translation>
    </message>
    <message>
        <source>A ring with stations all round</source>
        <translation>Ein Ring mit Stationen ringsum</translation>
    </message>
    <message>
        <source>Circling wins. Half a lap apart, the robots pass each station every 6. With an arc each, some station would wait 8 at least.</source>
        <translation>Kreisen gewinnt. Eine halbe Runde versetzt kommen die Roboter im Abstand von 6 an jeder Station vorbei. Mit je einem Bogen würde eine Station mindestens 8 warten.</translation>
    </message>
    <message>
        <source>A ring with two clusters</source>
        <translation>Ein Ring mit zwei Gruppen</translation>
    </message>
    <message>
        <source>Circling loses. Half a lap apart, the robots would pass each station only every 10, so each stays with a cluster instead.</source>
        <translation>Kreisen verliert. Eine halbe Runde versetzt kämen die Roboter nur im Abstand von 10 an jeder Station vorbei, also bleibt jeder bei einer Gruppe.</translation>
    </message>
    <message>
        <source>What a third robot buys</source>
        <translation>Was ein dritter Roboter bringt</translation>
    </message>
    <message>
        <source>Two robots would need more than twice their speed. Three have time to spare, and a fourth would add almost nothing.</source>
        <translation>Zwei Roboter bräuchten mehr als das doppelte Tempo. Drei haben Zeit übrig, und ein vierter brächte fast nichts.</translation>
    </message>
    <message>
        <source>A small building</source>
        <translation>Ein kleines Gebäude</translation>
    </message>
    <message>
        <source>The vault may wait least, and lies at the far end. Two guards manage, while one alone would have to be more than twice as fast.</source>
        <translation>Der Tresor darf am kürzesten warten und liegt ganz hinten. Zwei Wachen schaffen es, eine allein müsste mehr als doppelt so schnell sein.</translation>
    </message>
    <message>
        <source>Pinwheel scheduling</source>
        <translation>Pinwheel-Scheduling</translation>
    </message>
    <message>
        <source>One robot, with every station one step from every other, is pinwheel scheduling. (3,4,5,8) only just works: lower any number by one, and it fails.</source>
        <translation>Ein Roboter, und jede Station einen Schritt von jeder anderen entfernt: Das ist Pinwheel-Scheduling. (3,4,5,8) geht gerade noch: Senkt man irgendeine Zahl um eins, scheitert es.</translation>
    </message>
</context>
<context>
    <name>patrol::window::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Suche</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Lernen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Export Picture…</source>
        <translation>Bild &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Export Document as &amp;Pictures…</source>
        <translation>Dokument als &amp;Bilder exportieren…</translation>
    </message>
    <message>
        <source>Export Document as A&amp;tlas…</source>
        <translation>Dokument als A&amp;tlas exportieren…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Been&amp;den</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>Liste &amp;leeren</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Copy Instance</source>
        <translation>Instanz &amp;kopieren</translation>
    </message>
    <message>
        <source>Copy with C&amp;ycle</source>
        <translation>Mit &amp;Zyklus kopieren</translation>
    </message>
    <message>
        <source>Copy P&amp;icture</source>
        <translation>&amp;Bild kopieren</translation>
    </message>
    <message>
        <source>As &amp;Image</source>
        <translation>Als &amp;Bild</translation>
    </message>
    <message>
        <source>As &amp;SVG</source>
        <translation>Als &amp;SVG</translation>
    </message>
    <message>
        <source>As &amp;TikZ</source>
        <translation>Als &amp;TikZ</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Type &amp;Waiting Times</source>
        <translation>W&amp;artezeiten eingeben</translation>
    </message>
    <message>
        <source>&amp;Mirror</source>
        <translation>&amp;Spiegeln</translation>
    </message>
    <message>
        <source>Write Cap&amp;tion</source>
        <translation>Beschrif&amp;tung schreiben</translation>
    </message>
    <message>
        <source>&amp;Name Stations…</source>
        <translation>Stationen be&amp;nennen…</translation>
    </message>
    <message>
        <source>&amp;Keep This Cycle</source>
        <translation>Diesen Zyklus be&amp;halten</translation>
    </message>
    <message>
        <source>&amp;Add to Document</source>
        <translation>&amp;Ins Dokument aufnehmen</translation>
    </message>
    <message>
        <source>Remove from &amp;Document</source>
        <translation>Aus dem &amp;Dokument entfernen</translation>
    </message>
    <message>
        <source>E&amp;ngine for Solving</source>
        <translation>Lösungsverfah&amp;ren</translation>
    </message>
    <message>
        <source>&amp;Fast (Antichains)</source>
        <translation>&amp;Schnell (Antiketten)</translation>
    </message>
    <message>
        <source>&amp;Thesis (Algorithm 1)</source>
        <translation>&amp;Masterarbeit (Algorithmus 1)</translation>
    </message>
    <message>
        <source>Take the &amp;Tour</source>
        <translation>Tou&amp;r starten</translation>
    </message>
    <message>
        <source>Tour</source>
        <translation>Tour</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>&amp;Beispiele</translation>
    </message>
    <message>
        <source>Try It &amp;Yourself</source>
        <translation>&amp;Selbst ausprobieren</translation>
    </message>
    <message>
        <source>&amp;Watch It Solve</source>
        <translation>Beim Lösen &amp;zusehen</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Vorführen</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Glossar</translation>
    </message>
    <message>
        <source>&amp;About Patrol Explorer</source>
        <translation>Über &amp;Patrol Explorer</translation>
    </message>
    <message>
        <source>Pre&amp;vious Instance</source>
        <translation>&amp;Vorige Instanz</translation>
    </message>
    <message>
        <source>&amp;Next Instance</source>
        <translation>&amp;Nächste Instanz</translation>
    </message>
    <message>
        <source>&amp;Playback</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>&amp;Abspielen oder pausieren</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>Schritt &amp;vor</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>Schritt &amp;zurück</translation>
    </message>
    <message>
        <source>Back to the &amp;Start</source>
        <translation>Zum Anfan&amp;g</translation>
    </message>
    <message>
        <source>F&amp;aster</source>
        <translation>&amp;Schneller</translation>
    </message>
    <message>
        <source>S&amp;lower</source>
        <translation>&amp;Langsamer</translation>
    </message>
    <message>
        <source>Step Nu&amp;mbers</source>
        <translation>Schrittnu&amp;mmern</translation>
    </message>
    <message>
        <source>Shared &amp;Zone</source>
        <translation>Gemeinsame &amp;Zone</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>&amp;Follow the Desktop</source>
        <translation>&amp;Wie der Desktop</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>Te&amp;xt Size</source>
        <translation>Te&amp;xtgröße</translation>
    </message>
    <message>
        <source>&amp;Larger</source>
        <translation>&amp;Größer</translation>
    </message>
    <message>
        <source>&amp;Smaller</source>
        <translation>&amp;Kleiner</translation>
    </message>
    <message>
        <source>&amp;Usual</source>
        <translation>&amp;Normal</translation>
    </message>
    <message>
        <source>&amp;System</source>
        <translation>&amp;System</translation>
    </message>
    <message>
        <source>The language changes when Patrol Explorer next starts.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Patrol Explorer.</translation>
    </message>
    <message>
        <source>Restart Now</source>
        <translation>Jetzt neu starten</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>&amp;Table of Stations</source>
        <translation>&amp;Tabelle der Stationen</translation>
    </message>
    <message>
        <source>&amp;Add a Robot</source>
        <translation>Roboter &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Re&amp;move a Robot</source>
        <translation>Roboter &amp;entfernen</translation>
    </message>
    <message>
        <source>Change the &amp;Speed</source>
        <translation>Te&amp;mpo ändern</translation>
    </message>
    <message>
        <source>Make It a &amp;Line</source>
        <translation>Zur &amp;Linie machen</translation>
    </message>
    <message>
        <source>&amp;Close into a Ring</source>
        <translation>Zum Ring &amp;schließen</translation>
    </message>
    <message>
        <source>Make It a &amp;Free Map</source>
        <translation>Zur &amp;freien Karte machen</translation>
    </message>
    <message>
        <source>Back to the &amp;Ordinary Line</source>
        <translation>Zurück zur &amp;gewöhnlichen Linie</translation>
    </message>
    <message>
        <source>E&amp;xport Timetable…</source>
        <translation>Fahrplan e&amp;xportieren…</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Karte</translation>
    </message>
    <message>
        <source>Export Document as &amp;Worksheet…</source>
        <translation>Dokument als A&amp;rbeitsblatt exportieren…</translation>
    </message>
    <message>
        <source>The choice of engine</source>
        <translation>Die Wahl des Verfahrens</translation>
    </message>
    <message>
        <source>P&amp;uzzles</source>
        <translation>Rä&amp;tsel</translation>
    </message>
    <message>
        <source>&amp;Maps</source>
        <translation>&amp;Karten</translation>
    </message>
    <message>
        <source>For &amp;Researchers</source>
        <translation>Für die &amp;Forschung</translation>
    </message>
</context>
<context>
    <name>patrol::window::NoteBar</name>
    <message>
        <source>Close the note</source>
        <translation>Den Hinweis schließen</translation>
    </message>
</context>
<context>
    <name>patrol::window::Presentation</name>
    <message>
        <source>Presentation</source>
        <translation>Vorführung</translation>
    </message>
</context>
<context>
    <name>patrol::window::ReasonsPane</name>
    <message>
        <source>Show the answer</source>
        <translation>Antwort zeigen</translation>
    </message>
    <message>
        <source>Think first</source>
        <translation>Erst überlegen</translation>
    </message>
    <message>
        <source>This slide holds back its answer.</source>
        <translation>Diese Folie hält ihre Antwort zurück.</translation>
    </message>
    <message>
        <source>Change Waiting Time</source>
        <translation>Wartezeit ändern</translation>
    </message>
    <message>
        <source>Change Robots or Speed</source>
        <translation>Roboter oder Tempo ändern</translation>
    </message>
</context>
<context>
    <name>patrol::window::Slide</name>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Ausprobieren</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Steer the robots to find out.</source>
        <translation>Steuern Sie die Roboter, um es herauszufinden.</translation>
    </message>
</context>
<context>
    <name>patrol::window::SlideMenu</name>
    <message>
        <source>This Sl&amp;ide</source>
        <translation>Diese F&amp;olie</translation>
    </message>
    <message>
        <source>&amp;Hold Back the Answer</source>
        <translation>&amp;Antwort zurückhalten</translation>
    </message>
    <message>
        <source>Show as &amp;Usual</source>
        <translation>Wie &amp;üblich zeigen</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Karte</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>&amp;Linie</translation>
    </message>
    <message>
        <source>Position &amp;Graph</source>
        <translation>Positions&amp;graph</translation>
    </message>
    <message>
        <source>&amp;Timeline</source>
        <translation>&amp;Zeitleiste</translation>
    </message>
    <message>
        <source>Shade the Shared &amp;Zone</source>
        <translation>Gemeinsame Zone &amp;schattieren</translation>
    </message>
    <message>
        <source>&amp;Number the Steps</source>
        <translation>Schritte &amp;nummerieren</translation>
    </message>
    <message>
        <source>Draw the &amp;Staircase</source>
        <translation>&amp;Treppe zeichnen</translation>
    </message>
    <message>
        <source>Draw the &amp;Range Of</source>
        <translation>&amp;Reichweite zeichnen von</translation>
    </message>
    <message>
        <source>Mark the &amp;Visits To</source>
        <translation>&amp;Besuche markieren bei</translation>
    </message>
    <message>
        <source>&amp;Every Station</source>
        <translation>&amp;Jeder Station</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Station %1</translation>
    </message>
    <message>
        <source>Change Slide</source>
        <translation>Folie ändern</translation>
    </message>
</context>
<context>
    <name>patrol::window::Workbench</name>
    <message>
        <source>Choose Cycle</source>
        <translation>Zyklus wählen</translation>
    </message>
    <message>
        <source>Page Down shows the answer</source>
        <translation>„Bild ab“ zeigt die Antwort</translation>
    </message>
    <message>
        <source>The answer is held back</source>
        <translation>Die Antwort wird zurückgehalten</translation>
    </message>
</context>
<context>
    <name>patrol::window::Workspace</name>
    <message>
        <source>&amp;Document and Catalogue</source>
        <translation>&amp;Dokument und Katalog</translation>
    </message>
    <message>
        <source>&amp;Why Panel</source>
        <translation>&amp;Bereich „Warum“</translation>
    </message>
    <message>
        <source>&amp;Search Bar</source>
        <translation>&amp;Suchleiste</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Katalog</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
</context>
</TS>
