<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sv">
<context>
    <name>patrol::Messages</name>
    <message>
        <source>%1 is a damaged checkpoint: it has been cut short or altered</source>
        <translation>%1 är en skadad kontrollpunkt: den har kortats av eller ändrats</translation>
    </message>
    <message>
        <source>%1 is not a checkpoint</source>
        <translation>%1 är inte en kontrollpunkt</translation>
    </message>
    <message>
        <source>%1 is a checkpoint of a newer format, version %2; this program reads version %3</source>
        <translation>%1 är en kontrollpunkt i ett nyare format, version %2; det här programmet läser version %3</translation>
    </message>
    <message>
        <source>there is no instance</source>
        <translation>det finns ingen instans</translation>
    </message>
    <message>
        <source>one instance is needed here, but there are %1</source>
        <translation>här behövs en instans, men det finns %1</translation>
    </message>
    <message>
        <source>this is not a Patrol Explorer document</source>
        <translation>detta är inte ett dokument från Patrol Explorer</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>standard in</translation>
    </message>
    <message>
        <source>this is binary data, not text</source>
        <translation>detta är binärdata, inte text</translation>
    </message>
    <message>
        <source>this is a workbook or an archive, not text; save the sheet as CSV</source>
        <translation>detta är en arbetsbok eller ett arkiv, inte text; spara bladet som CSV</translation>
    </message>
    <message>
        <source>the text is marked as %1, but is damaged or cut short</source>
        <translation>texten är märkt som %1 men är skadad eller avkortad</translation>
    </message>
    <message>
        <source>cannot read %1: %2</source>
        <translation>kan inte läsa %1: %2</translation>
    </message>
    <message>
        <source>cannot write %1: %2</source>
        <translation>kan inte skriva %1: %2</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 GiB</source>
        <translation>den är större än gränsen på %1 GiB</translation>
    </message>
    <message>
        <source>the file name is empty</source>
        <translation>filnamnet är tomt</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>det är en mapp</translation>
    </message>
    <message>
        <source>there is no folder %1</source>
        <translation>det finns ingen mapp %1</translation>
    </message>
    <message>
        <source>its name is too long</source>
        <translation>namnet är för långt</translation>
    </message>
    <message>
        <source>permission is denied</source>
        <translation>åtkomst nekas</translation>
    </message>
    <message>
        <source>position %1 of the cycle is not a pair [x,y]</source>
        <translation>position %1 i cykeln är inte ett par [x,y]</translation>
    </message>
    <message>
        <source>the key %1 is missing</source>
        <translation>nyckeln %1 saknas</translation>
    </message>
    <message>
        <source>the instance has %1 stations, but there are names for %2</source>
        <translation>instansen har %1 stationer, men det finns namn för %2</translation>
    </message>
    <message>
        <source>there is no version 0 of this format</source>
        <translation>det finns ingen version 0 av detta format</translation>
    </message>
    <message>
        <source>this is version %1 of the format, from a newer release; this release reads up to version %2</source>
        <translation>detta är version %1 av formatet, från en nyare utgåva; denna utgåva läser upp till version %2</translation>
    </message>
    <message>
        <source>&quot;complete&quot; is true or false, not %1</source>
        <translation>&quot;complete&quot; är true eller false, inte %1</translation>
    </message>
    <message>
        <source>there is more text after the end of the JSON</source>
        <translation>det finns mer text efter slutet på JSON-datan</translation>
    </message>
    <message>
        <source>the format %1 is not one of Patrol Explorer&apos;s</source>
        <translation>formatet %1 hör inte till Patrol Explorer</translation>
    </message>
    <message>
        <source>the key %1 comes twice</source>
        <translation>nyckeln %1 förekommer två gånger</translation>
    </message>
    <message>
        <source>a quotation mark is never closed</source>
        <translation>ett citattecken avslutas aldrig</translation>
    </message>
    <message>
        <source>a string holds half a character</source>
        <translation>en sträng innehåller ett halvt tecken</translation>
    </message>
    <message>
        <source>a value</source>
        <translation>ett värde</translation>
    </message>
    <message>
        <source>the JSON is nested deeper than the limit of %1</source>
        <translation>JSON-datan är nästlad djupare än gränsen på %1</translation>
    </message>
    <message>
        <source>a comma or %1</source>
        <translation>ett kommatecken eller %1</translation>
    </message>
    <message>
        <source>text in double quotes</source>
        <translation>text inom dubbla citattecken</translation>
    </message>
    <message>
        <source>a backslash in a string must be doubled</source>
        <translation>ett omvänt snedstreck i en sträng måste dubbleras</translation>
    </message>
    <message>
        <source>the JSON ends too early</source>
        <translation>JSON-datan slutar för tidigt</translation>
    </message>
    <message>
        <source>the JSON has %1 where it needs %2</source>
        <translation>JSON-datan har %1 där det behövs %2</translation>
    </message>
    <message>
        <source>cannot write %1: a list ends in .txt, .csv or .json</source>
        <translation>kan inte skriva %1: en lista slutar på .txt, .csv eller .json</translation>
    </message>
    <message>
        <source>%1 is not a position such as (4,2)</source>
        <translation>%1 är inte en position som (4,2)</translation>
    </message>
    <message>
        <source>%1 is not a station</source>
        <translation>%1 är inte en station</translation>
    </message>
    <message>
        <source>position %1 of the cycle: %2</source>
        <translation>position %1 i cykeln: %2</translation>
    </message>
    <message>
        <source>the cycle has no positions</source>
        <translation>cykeln har inga positioner</translation>
    </message>
    <message>
        <source>%1 follows the instance, and is not a cycle</source>
        <translation>%1 följer efter instansen och är inte en cykel</translation>
    </message>
    <message>
        <source>this looks like a cycle; put its instance and a colon before it</source>
        <translation>detta ser ut som en cykel; sätt dess instans och ett kolon före</translation>
    </message>
    <message>
        <source>there is more than one instance; give each a line of its own</source>
        <translation>det finns mer än en instans; ge var och en sin egen rad</translation>
    </message>
    <message>
        <source>the closing bracket %1 is missing</source>
        <translation>slutparentesen %1 saknas</translation>
    </message>
    <message>
        <source>the waiting time is missing</source>
        <translation>väntetiden saknas</translation>
    </message>
    <message>
        <source>a waiting time is at least 1, not %1</source>
        <translation>en väntetid är minst 1, inte %1</translation>
    </message>
    <message>
        <source>%2 is above the limit of %1; write inf for no deadline</source>
        <translation>%2 är över gränsen %1; skriv inf för ingen tidsgräns</translation>
    </message>
    <message>
        <source>%1 could follow a thousands separator; write it without leading zeros</source>
        <translation>%1 kan stå efter en tusentalsavgränsare; skriv talet utan inledande nollor</translation>
    </message>
    <message>
        <source>station %1: %2</source>
        <translation>station %1: %2</translation>
    </message>
    <message>
        <source>a roof is at least 1, not %1</source>
        <translation>ett tak är minst 1, inte %1</translation>
    </message>
    <message>
        <source>the m of a search is 1 to %1, not %2</source>
        <translation>m för en sökning är 1 till %1, inte %2</translation>
    </message>
    <message>
        <source>there are more stations than the limit of %1</source>
        <translation>det finns fler stationer än gränsen på %1</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>rad %1: %2</translation>
    </message>
    <message>
        <source>this instance has m = %1, but the list has m = %2</source>
        <translation>den här instansen har m = %1, men listan har m = %2</translation>
    </message>
    <message>
        <source>there are two columns %1</source>
        <translation>det finns två kolumner %1</translation>
    </message>
    <message>
        <source>there is no column t%1</source>
        <translation>det finns ingen kolumn t%1</translation>
    </message>
    <message>
        <source>there are more cells than the header has columns</source>
        <translation>det finns fler celler än rubriken har kolumner</translation>
    </message>
    <message>
        <source>the column m says %2, but the waiting times give m = %1</source>
        <translation>kolumnen m anger %2, men väntetiderna ger m = %1</translation>
    </message>
    <message>
        <source>the column %1 holds no waiting times; name those that do t0, t1 and so on, or leave it out</source>
        <translation>kolumnen %1 innehåller inga väntetider; döp dem som gör det till t0, t1 och så vidare, eller utelämna den</translation>
    </message>
    <message>
        <source>a second list starts here; give each a file of its own</source>
        <translation>en andra lista börjar här; ge var och en sin egen fil</translation>
    </message>
    <message>
        <source>only UNFINISHED may follow the roof, not %1</source>
        <translation>bara UNFINISHED får följa efter taket, inte %1</translation>
    </message>
    <message>
        <source>m or the columns list_roof, list_complete and list_rows differ from the rows above</source>
        <translation>m eller kolumnerna list_roof, list_complete och list_rows skiljer sig från raderna ovanför</translation>
    </message>
    <message>
        <source>this line has several waiting times, but the line above has only one</source>
        <translation>den här raden har flera väntetider, men raden ovanför har bara en</translation>
    </message>
    <message>
        <source>station %1: the column has an empty cell; fill it in or delete its row</source>
        <translation>station %1: kolumnen har en tom cell; fyll i den eller ta bort raden</translation>
    </message>
    <message>
        <source>station 0: %1 on the line above is not a number</source>
        <translation>station 0: %1 på raden ovanför är inte ett tal</translation>
    </message>
    <message>
        <source>a waiting time is 1 to %1 or inf, not %2</source>
        <translation>en väntetid är 1 till %1 eller inf, inte %2</translation>
    </message>
    <message>
        <source>there is no station %1</source>
        <translation>det finns ingen station %1</translation>
    </message>
    <message>
        <source>a position graph has 1 to %1 properties, not %2</source>
        <translation>en positionsgraf har 1 till %1 egenskaper, inte %2</translation>
    </message>
    <message>
        <source>a position graph has fewer than %1 positions</source>
        <translation>en positionsgraf har färre än %1 positioner</translation>
    </message>
    <message>
        <source>position %1 has a property that does not exist</source>
        <translation>position %1 har en egenskap som inte finns</translation>
    </message>
    <message>
        <source>the edge from %1 to %2 does not join two positions</source>
        <translation>kanten från %1 till %2 förbinder inte två positioner</translation>
    </message>
    <message>
        <source>position %1 is off the line, which has stations 0 to %2</source>
        <translation>position %1 ligger utanför linjen, som har stationerna 0 till %2</translation>
    </message>
    <message>
        <source>a robot moves more than one station from %1 to %2</source>
        <translation>en robot flyttar sig mer än en station från %1 till %2</translation>
    </message>
    <message>
        <source>station %1 is never visited</source>
        <translation>station %1 besöks aldrig</translation>
    </message>
    <message numerus="yes">
        <source>station %1 waits %n step(s), but may wait only %2</source>
        <translation>
            <numerusform>station %1 väntar %n steg men får bara vänta %2</numerusform>
            <numerusform>station %1 väntar %n steg men får bara vänta %2</numerusform>
        </translation>
    </message>
    <message>
        <source>it was stopped</source>
        <translation>arbetet stoppades</translation>
    </message>
    <message>
        <source>the time limit was reached</source>
        <translation>tidsgränsen nåddes</translation>
    </message>
    <message>
        <source>the memory budget was used up</source>
        <translation>minnesbudgeten tog slut</translation>
    </message>
    <message>
        <source>Search takes m from 1 to %1, not %2</source>
        <translation>sökningen tar m från 1 till %1, inte %2</translation>
    </message>
    <message>
        <source>%1 is the checkpoint of another search: %2, not %3</source>
        <translation>%1 är kontrollpunkten för en annan sökning: %2, inte %3</translation>
    </message>
    <message>
        <source>Search takes 1 to %1 threads, not %2</source>
        <translation>sökningen tar 1 till %1 trådar, inte %2</translation>
    </message>
    <message>
        <source>the number of waiting times is %1, but that of properties is %2</source>
        <translation>antalet väntetider är %1, men antalet egenskaper är %2</translation>
    </message>
    <message>
        <source>there is no preset &quot;%1&quot;; the presets are %2</source>
        <translation>det finns inget förval ”%1”; förvalen är %2</translation>
    </message>
    <message>
        <source>there is no switch &quot;%1&quot;; the switches are %2</source>
        <translation>det finns inget reglage ”%1”; reglagen är %2</translation>
    </message>
    <message>
        <source>Greedy shortest paths</source>
        <translation>Giriga kortaste vägar</translation>
    </message>
    <message>
        <source>Measures distances by walking straight towards the goal, not by A* search.</source>
        <translation>Mäter avstånd genom att gå rakt mot målet, inte med A*-sökning.</translation>
    </message>
    <message>
        <source>Loneliest start</source>
        <translation>Ensammaste start</translation>
    </message>
    <message>
        <source>Starts paths at one station only, since a solution visits every station.</source>
        <translation>Börjar vägar vid en enda station, eftersom en lösning besöker varje station.</translation>
    </message>
    <message>
        <source>Reversed initial paths</source>
        <translation>Omvända startvägar</translation>
    </message>
    <message>
        <source>Starts along an edge in one direction only, since a solution also works backwards.</source>
        <translation>Börjar längs en kant i bara en riktning, eftersom en lösning också fungerar baklänges.</translation>
    </message>
    <message>
        <source>Hypotenuse</source>
        <translation>Hypotenusa</translation>
    </message>
    <message>
        <source>Never puts both robots on the same station.</source>
        <translation>Ställer aldrig båda robotarna på samma station.</translation>
    </message>
    <message>
        <source>Fingerprints</source>
        <translation>Fingeravtryck</translation>
    </message>
    <message>
        <source>Drops a path that begins and ends with the same waits as an earlier one.</source>
        <translation>Förkastar en väg som börjar och slutar med samma väntan som en tidigare.</translation>
    </message>
    <message>
        <source>Diagonal</source>
        <translation>Diagonal</translation>
    </message>
    <message>
        <source>Drops two steps that one diagonal step can replace.</source>
        <translation>Förkastar två steg som ett diagonalt steg kan ersätta.</translation>
    </message>
    <message>
        <source>Square Diamond</source>
        <translation>Romb</translation>
    </message>
    <message>
        <source>Drops a path on which a robot rests for two steps when it could step out and back.</source>
        <translation>Förkastar en väg där en robot vilar i två steg när den kunde gå ut och tillbaka.</translation>
    </message>
    <message>
        <source>Wings</source>
        <translation>Vingar</translation>
    </message>
    <message>
        <source>Drops a path on which a robot rests, moves and rests when it could move three times.</source>
        <translation>Förkastar en väg där en robot vilar, går och vilar när den kunde gå tre gånger.</translation>
    </message>
    <message>
        <source>Parallelogram</source>
        <translation>Parallelogram</translation>
    </message>
    <message>
        <source>Drops a path on which a robot moves early, to no gain, while the other goes straight on.</source>
        <translation>Förkastar en väg där en robot går tidigt, till ingen nytta, medan den andra går rakt fram.</translation>
    </message>
    <message>
        <source>Hourglass</source>
        <translation>Timglas</translation>
    </message>
    <message>
        <source>Drops a path on which a robot moves early, to no gain, while the other turns back.</source>
        <translation>Förkastar en väg där en robot går tidigt, till ingen nytta, medan den andra vänder.</translation>
    </message>
    <message>
        <source>Babysitting</source>
        <translation>Barnpassning</translation>
    </message>
    <message>
        <source>First checks that each robot can reach its end of the line while the other minds the rest.</source>
        <translation>Kontrollerar först att varje robot kan nå sin ände av linjen medan den andra sköter resten.</translation>
    </message>
    <message>
        <source>Look-ahead</source>
        <translation>Framåtblick</translation>
    </message>
    <message>
        <source>Also tries each path followed by the same path backwards.</source>
        <translation>Prövar också varje väg följd av samma väg baklänges.</translation>
    </message>
    <message>
        <source>Parallel validation</source>
        <translation>Parallell validering</translation>
    </message>
    <message>
        <source>Validates the paths of one length on several threads.</source>
        <translation>Validerar vägarna av en längd på flera trådar.</translation>
    </message>
    <message>
        <source>Visited instances</source>
        <translation>Besökta instanser</translation>
    </message>
    <message>
        <source>Solves an instance, or its mirror image, only once.</source>
        <translation>Löser en instans, eller dess spegelbild, bara en gång.</translation>
    </message>
    <message>
        <source>Lower-bound instances</source>
        <translation>Instanser som undre gränser</translation>
    </message>
    <message>
        <source>Starts from the least waiting times that each shared zone allows.</source>
        <translation>Börjar från de minsta väntetider som varje gemensam zon tillåter.</translation>
    </message>
    <message>
        <source>Maximal infeasible instances</source>
        <translation>Maximala olösbara instanser</translation>
    </message>
    <message>
        <source>Skips the instances below some large infeasible ones that it finds first.</source>
        <translation>Hoppar över instanserna under några stora olösbara som hittas först.</translation>
    </message>
    <message>
        <source>Parallel levels</source>
        <translation>Parallella nivåer</translation>
    </message>
    <message>
        <source>Solves the instances of one level on several threads.</source>
        <translation>Löser instanserna på en nivå på flera trådar.</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>Enkel</translation>
    </message>
    <message>
        <source>Greedy distances</source>
        <translation>Giriga avstånd</translation>
    </message>
    <message>
        <source>Fewer starts</source>
        <translation>Färre starter</translation>
    </message>
    <message>
        <source>Redundant paths</source>
        <translation>Överflödiga vägar</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Bäst</translation>
    </message>
    <message>
        <source>Lower bounds</source>
        <translation>Undre gränser</translation>
    </message>
    <message>
        <source>Maximal infeasible</source>
        <translation>Maximala olösbara</translation>
    </message>
    <message>
        <source>the thesis engine searches m from 1 to %1, not %2</source>
        <translation>examensarbetets motor söker m från 1 till %1, inte %2</translation>
    </message>
    <message>
        <source>the thesis engine cannot search without a roof; give one, such as %1, or use the fast engine</source>
        <translation>examensarbetets motor kan inte söka utan tak; ange ett, till exempel %1, eller använd den snabba motorn</translation>
    </message>
    <message>
        <source>bad cycle: %1</source>
        <translation>felaktig cykel: %1</translation>
    </message>
    <message>
        <source>infeasible: it has no solution cycle</source>
        <translation>olösbar: den har ingen lösningscykel</translation>
    </message>
    <message>
        <source>not critical: %1 lies below it and is feasible</source>
        <translation>inte kritisk: %1 ligger under den och är lösbar</translation>
    </message>
    <message>
        <source>duplicate: it repeats row %1</source>
        <translation>dubblett: den upprepar rad %1</translation>
    </message>
    <message>
        <source>above the roof: the list has r = %1</source>
        <translation>över taket: listan har r = %1</translation>
    </message>
    <message>
        <source>wrong size: the list has m = %1</source>
        <translation>fel storlek: listan har m = %1</translation>
    </message>
    <message>
        <source>missing: it is critical, but not in the list</source>
        <translation>saknas: den är kritisk men finns inte i listan</translation>
    </message>
    <message>
        <source>the solver&apos;s evidence for %1 does not hold, so the list cannot be verified; this is a fault of the program</source>
        <translation>lösarens bevis för %1 håller inte, så listan kan inte verifieras; detta är ett fel i programmet</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 är inte ett tal</translation>
    </message>
    <message>
        <source>%1 could have a decimal or a thousands separator; write it without</source>
        <translation>%1 kan ha decimaltecken eller tusentalsavgränsare; skriv talet utan</translation>
    </message>
    <message>
        <source>%1 is not a whole number</source>
        <translation>%1 är inte ett heltal</translation>
    </message>
    <message>
        <source>%1 is negative</source>
        <translation>%1 är negativt</translation>
    </message>
    <message>
        <source>an instance has %1 to %2 stations, not %3</source>
        <translation>en instans har %1 till %2 stationer, inte %3</translation>
    </message>
    <message>
        <source>%1 was left by a search that has ended, and cannot be removed</source>
        <translation>%1 lämnades av en sökning som har slutat, och kan inte tas bort</translation>
    </message>
    <message>
        <source>%1 is in use by another search</source>
        <translation>%1 används av en annan sökning</translation>
    </message>
    <message>
        <source>%1 is in use by another search (process %2 on %3)</source>
        <translation>%1 används av en annan sökning (process %2 på %3)</translation>
    </message>
    <message>
        <source>entry %1 is a map, and only ordinary instances can be used here; &apos;patrol plan&apos; and the explorer take maps</source>
        <translation>post %1 är en karta, och här kan bara vanliga instanser användas; &apos;patrol plan&apos; och utforskaren tar kartor</translation>
    </message>
    <message>
        <source>this is a map, while an ordinary instance has 2 to 32 stations 1 apart and whole waiting times up to 60000; &apos;patrol plan&apos; and the explorer take maps</source>
        <translation>detta är en karta, medan en vanlig instans har 2 till 32 stationer med avståndet 1 och hela väntetider upp till 60000; &apos;patrol plan&apos; och utforskaren tar kartor</translation>
    </message>
    <message>
        <source>the text is not UTF-8, and is read as Windows-1252; if names look wrong, save it as UTF-8</source>
        <translation>texten är inte UTF-8 och läses som Windows-1252; spara den som UTF-8 om namn ser fel ut</translation>
    </message>
    <message>
        <source>a number is missing</source>
        <translation>ett tal saknas</translation>
    </message>
    <message>
        <source>%2 is past the limit of %1</source>
        <translation>%2 går över gränsen %1</translation>
    </message>
    <message>
        <source>%1 is not a coordinate</source>
        <translation>%1 är inte en koordinat</translation>
    </message>
    <message>
        <source>a map has 1 to %1 robots, not %2</source>
        <translation>en karta har 1 till %1 robotar, inte %2</translation>
    </message>
    <message>
        <source>the graph ends too early</source>
        <translation>grafen slutar för tidigt</translation>
    </message>
    <message>
        <source>%1 is not a point of the compass</source>
        <translation>%1 är inte ett väderstreck</translation>
    </message>
    <message>
        <source>the graph counts %1 vertices, but more follow</source>
        <translation>grafen anger %1 hörn, men fler följer</translation>
    </message>
    <message>
        <source>this is XML, but not GraphML; save a sheet as CSV</source>
        <translation>detta är XML, men inte GraphML; spara ett kalkylblad som CSV</translation>
    </message>
    <message>
        <source>a second graph starts here; give each a file of its own</source>
        <translation>en andra graf börjar här; ge varje graf en egen fil</translation>
    </message>
    <message>
        <source>the XML is damaged: %1</source>
        <translation>XML-texten är skadad: %1</translation>
    </message>
    <message>
        <source>groups are nested deeper than the limit of %1</source>
        <translation>grupper är nästlade djupare än gränsen %1</translation>
    </message>
    <message>
        <source>a hyperedge is no road</source>
        <translation>en hyperkant är ingen väg</translation>
    </message>
    <message>
        <source>the name %1 is used twice</source>
        <translation>namnet %1 används två gånger</translation>
    </message>
    <message>
        <source>the length of the road from %1 to %2</source>
        <translation>längden på vägen från %1 till %2</translation>
    </message>
    <message>
        <source>the graph has no vertices</source>
        <translation>grafen har inga hörn</translation>
    </message>
    <message>
        <source>the edges have no length or weight, so each road is 1 long</source>
        <translation>kanterna har varken längd eller vikt, så varje väg får längden 1</translation>
    </message>
    <message>
        <source>a picture is line, graph or timeline, not %1</source>
        <translation>en bild är line, graph eller timeline, inte %1</translation>
    </message>
    <message>
        <source>the key %1 is null, but needs a value</source>
        <translation>nyckeln %1 är null, men behöver ett värde</translation>
    </message>
    <message>
        <source>an entry that is a map has no instance, stations or cycle beside it</source>
        <translation>en post som är en karta har inte instance, stations eller cycle bredvid den</translation>
    </message>
    <message>
        <source>this is a timetable; open the map that it belongs to</source>
        <translation>detta är en tidtabell; öppna kartan som den hör till</translation>
    </message>
    <message>
        <source>%1 is not expected here</source>
        <translation>%1 väntas inte här</translation>
    </message>
    <message>
        <source>brackets are nested deeper than the limit of %1</source>
        <translation>parenteser är nästlade djupare än gränsen %1</translation>
    </message>
    <message>
        <source>some values have a comma between them and others only a space</source>
        <translation>mellan vissa värden står kommatecken och mellan andra bara blanksteg</translation>
    </message>
    <message>
        <source>some values have a comma between them and others a semicolon</source>
        <translation>mellan vissa värden står kommatecken och mellan andra semikolon</translation>
    </message>
    <message>
        <source>these lines may be one instance or several; put commas between the values, or semicolons between the rows</source>
        <translation>dessa rader kan vara en instans eller flera; sätt kommatecken mellan värdena, eller semikolon mellan raderna</translation>
    </message>
    <message>
        <source>the rows or columns of the table differ in their length or keys</source>
        <translation>tabellens rader eller kolumner skiljer sig i längd eller nycklar</translation>
    </message>
    <message>
        <source>the brackets hold neither waiting times nor instances</source>
        <translation>parentesen innehåller varken väntetider eller instanser</translation>
    </message>
    <message>
        <source>the key %1 is not expected here</source>
        <translation>nyckeln %1 väntas inte här</translation>
    </message>
    <message>
        <source>a station or junction has no name</source>
        <translation>en station eller korsning saknar namn</translation>
    </message>
    <message>
        <source>there are more places than the limit of %1 stations and %2 junctions</source>
        <translation>det finns fler platser än gränsen på %1 stationer och %2 korsningar</translation>
    </message>
    <message>
        <source>a road leads to %1, which is no station or junction</source>
        <translation>en väg leder till %1, som varken är station eller korsning</translation>
    </message>
    <message>
        <source>%1 must be above 0, not %2</source>
        <translation>%1 måste vara över 0, inte %2</translation>
    </message>
    <message>
        <source>the waiting time of %1</source>
        <translation>väntetiden för %1</translation>
    </message>
    <message>
        <source>%1 is below the limit of 0.000001</source>
        <translation>%1 ligger under gränsen 0.000001</translation>
    </message>
    <message>
        <source>only a line can be closed into a ring, and this map has roads</source>
        <translation>bara en linje kan slutas till en ring, och denna karta har vägar</translation>
    </message>
    <message>
        <source>the length of the ring</source>
        <translation>ringens längd</translation>
    </message>
    <message>
        <source>the speed</source>
        <translation>hastigheten</translation>
    </message>
    <message>
        <source>the road from %1 to %2 is one-way, but every road must run both ways</source>
        <translation>vägen från %1 till %2 är enkelriktad, men varje väg måste gå åt båda håll</translation>
    </message>
    <message>
        <source>%1 is %2 long one way and %3 the other, so the longer counts</source>
        <translation>%1 är %2 lång åt ena hållet och %3 åt det andra, så den längre räknas</translation>
    </message>
    <message>
        <source>the road between %1 and %2</source>
        <translation>vägen mellan %1 och %2</translation>
    </message>
    <message>
        <source>in all, %1 roads differ by direction</source>
        <translation>sammanlagt skiljer sig %1 vägar beroende på riktning</translation>
    </message>
    <message>
        <source>%1 lies at %2, but the ring runs from 0 to %3</source>
        <translation>%1 ligger vid %2, men ringen går från 0 till %3</translation>
    </message>
    <message>
        <source>waiting times are rounded down to 6 decimals</source>
        <translation>väntetider avrundas nedåt till 6 decimaler</translation>
    </message>
    <message>
        <source>distances are rounded up to 6 decimals</source>
        <translation>avstånd avrundas uppåt till 6 decimaler</translation>
    </message>
    <message>
        <source>the speed is rounded down to 6 decimals</source>
        <translation>hastigheten avrundas nedåt till 6 decimaler</translation>
    </message>
    <message>
        <source>a map in a document has at most 6 decimals</source>
        <translation>en karta i ett dokument har högst 6 decimaler</translation>
    </message>
    <message>
        <source>the key %1 is not used</source>
        <translation>nyckeln %1 används inte</translation>
    </message>
    <message>
        <source>the junction %1 has a waiting time; list it among the stations</source>
        <translation>korsningen %1 har en väntetid; ange den bland stationerna</translation>
    </message>
    <message>
        <source>&quot;at&quot; is [x, y], but the map has no &quot;roads&quot;; on a line it is one number</source>
        <translation>&quot;at&quot; är [x, y], men kartan har inga &quot;roads&quot;; på en linje är det ett tal</translation>
    </message>
    <message>
        <source>this place has a position, but those before it have none</source>
        <translation>denna plats har en position, men de före den saknar position</translation>
    </message>
    <message>
        <source>&quot;at&quot; is not a pair [x, y]</source>
        <translation>&quot;at&quot; är inte ett par [x, y]</translation>
    </message>
    <message>
        <source>%1 looks like a sum and not a station; delete its row</source>
        <translation>%1 ser ut som en summa och inte en station; ta bort raden</translation>
    </message>
    <message>
        <source>the map has no place named %1</source>
        <translation>kartan har ingen plats som heter %1</translation>
    </message>
    <message>
        <source>%1 and %2 are taken as different places</source>
        <translation>%1 och %2 räknas som olika platser</translation>
    </message>
    <message>
        <source>the road leads nowhere: its cell %1 is empty</source>
        <translation>vägen leder ingenstans: dess cell %1 är tom</translation>
    </message>
    <message>
        <source>there is no row for station %1; add one or a column of positions, or use the table for the waiting times of a map</source>
        <translation>det finns ingen rad för station %1; lägg till en, eller en kolumn med positioner, eller använd tabellen för väntetiderna på en karta</translation>
    </message>
    <message>
        <source>the stations have x and y, but no roads; add a table from, to, length</source>
        <translation>stationerna har x och y, men inga vägar; lägg till en tabell from, to, length</translation>
    </message>
    <message>
        <source>the column %1 is not used, and the stations stand 1 apart; call it &quot;position&quot; if it says where they are</source>
        <translation>kolumnen %1 används inte, och stationerna står med avståndet 1; kalla den &quot;position&quot; om den anger var de står</translation>
    </message>
    <message>
        <source>a file has at most one table of stations and one of roads</source>
        <translation>en fil har högst en tabell med stationer och en med vägar</translation>
    </message>
    <message>
        <source>the table has no rows</source>
        <translation>tabellen har inga rader</translation>
    </message>
    <message>
        <source>this is not a table with the columns station and wait</source>
        <translation>detta är inte en tabell med kolumnerna station och wait</translation>
    </message>
    <message>
        <source>there is no column %1</source>
        <translation>det finns ingen kolumn %1</translation>
    </message>
    <message>
        <source>%1 is neither yes nor no</source>
        <translation>%1 är varken ja eller nej</translation>
    </message>
    <message>
        <source>there is no map, since the text is empty</source>
        <translation>det finns ingen karta, eftersom texten är tom</translation>
    </message>
    <message>
        <source>one map or instance is needed here, but there are %1</source>
        <translation>här behövs en karta eller instans, men det finns %1</translation>
    </message>
    <message>
        <source>there is no entry %1, only %2</source>
        <translation>det finns ingen post %1, bara %2</translation>
    </message>
    <message>
        <source>the column %1 may hold row numbers or station 0; name the stations&apos; columns t0, t1 and so on</source>
        <translation>kolumnen %1 kan innehålla radnummer eller station 0; kalla stationernas kolumner t0, t1 och så vidare</translation>
    </message>
    <message>
        <source>the blocks of columns differ in their number of rows</source>
        <translation>blocken av kolumner har olika antal rader</translation>
    </message>
    <message>
        <source>the header names %1 stations, but this row has %2 values; leave out any column of labels</source>
        <translation>rubriken nämner %1 stationer, men denna rad har %2 värden; utelämna kolumner med etiketter</translation>
    </message>
    <message>
        <source>the values before number %1 are missing</source>
        <translation>värdena före nummer %1 saknas</translation>
    </message>
    <message>
        <source>%1 could have a decimal or a thousands separator; write it without the separator, or with a fourth decimal</source>
        <translation>%1 kan ha decimaltecken eller tusentalsavgränsare; skriv talet utan avgränsare, eller med en fjärde decimal</translation>
    </message>
    <message>
        <source>%1 is not a time</source>
        <translation>%1 är inte en tid</translation>
    </message>
    <message>
        <source>this is not a timetable</source>
        <translation>detta är inte en tidtabell</translation>
    </message>
    <message>
        <source>this answer has no schedule</source>
        <translation>detta svar har inget schema</translation>
    </message>
    <message>
        <source>the period differs from that of the rows above</source>
        <translation>perioden skiljer sig från raderna ovanför</translation>
    </message>
    <message>
        <source>the robot is missing</source>
        <translation>roboten saknas</translation>
    </message>
    <message>
        <source>a timetable is JSON, or a table with the columns robot, station, arrive, leave and period</source>
        <translation>en tidtabell är JSON, eller en tabell med kolumnerna robot, station, arrive, leave och period</translation>
    </message>
    <message>
        <source>%1 is further from 0 than %2</source>
        <translation>%1 ligger längre från 0 än %2</translation>
    </message>
    <message>
        <source>the speed must be above 0 and at most %1, not %2</source>
        <translation>hastigheten måste vara över 0 och högst %1, inte %2</translation>
    </message>
    <message>
        <source>a map has 1 to %1 stations, not %2</source>
        <translation>en karta har 1 till %1 stationer, inte %2</translation>
    </message>
    <message>
        <source>a map has at most %1 junctions, not %2</source>
        <translation>en karta har högst %1 korsningar, inte %2</translation>
    </message>
    <message>
        <source>the length of the ring must be above 0 and at most %1, not %2</source>
        <translation>ringens längd måste vara över 0 och högst %1, inte %2</translation>
    </message>
    <message>
        <source>the name “%1” is used twice</source>
        <translation>namnet ”%1” används två gånger</translation>
    </message>
    <message>
        <source>the waiting time of “%1” must be above 0 and at most %2, or inf, not %3</source>
        <translation>väntetiden för ”%1” måste vara över 0 och högst %2, eller inf, inte %3</translation>
    </message>
    <message>
        <source>“%1” lies at %2, which is further from 0 than %3</source>
        <translation>”%1” ligger vid %2, vilket är längre från 0 än %3</translation>
    </message>
    <message>
        <source>“%1” lies at %2, but the ring runs from 0 to %3</source>
        <translation>”%1” ligger vid %2, men ringen går från 0 till %3</translation>
    </message>
    <message>
        <source>road %1 leads to no station or junction</source>
        <translation>väg %1 leder inte till någon station eller korsning</translation>
    </message>
    <message>
        <source>the length of the road from “%1” to “%2” must be above 0 and at most %3, not %4</source>
        <translation>längden på vägen från ”%1” till ”%2” måste vara över 0 och högst %3, inte %4</translation>
    </message>
    <message>
        <source>station “%1” cannot be reached from “%2”</source>
        <translation>station ”%1” kan inte nås från ”%2”</translation>
    </message>
    <message>
        <source>the period must be above 0</source>
        <translation>perioden måste vara över 0</translation>
    </message>
    <message>
        <source>there are %1 routes, but the number of robots is %2</source>
        <translation>det finns %1 rutter, men antalet robotar är %2</translation>
    </message>
    <message>
        <source>robot %1 has no stops</source>
        <translation>robot %1 har inga stopp</translation>
    </message>
    <message>
        <source>stop %1 of robot %2 is not on the map</source>
        <translation>stopp %1 för robot %2 finns inte på kartan</translation>
    </message>
    <message>
        <source>robot %1 leaves “%2” at %3, which is before it arrives there or after its next arrival</source>
        <translation>robot %1 lämnar ”%2” vid %3, vilket är före ankomsten dit eller efter nästa ankomst</translation>
    </message>
    <message>
        <source>robot %1 goes from “%2” straight to “%3”, but they are not neighbours</source>
        <translation>robot %1 går från ”%2” direkt till ”%3”, men de är inte grannar</translation>
    </message>
    <message>
        <source>robot %1 leaves “%2” at %3, and is at “%4” sooner than speed %5 allows</source>
        <translation>robot %1 lämnar ”%2” vid %3 och är vid ”%4” tidigare än hastigheten %5 tillåter</translation>
    </message>
    <message>
        <source>station “%1” is never visited</source>
        <translation>station ”%1” besöks aldrig</translation>
    </message>
    <message>
        <source>station “%1” waits %2 from time %3, but may wait only %4</source>
        <translation>station ”%1” väntar %2 från tiden %3, men får bara vänta %4</translation>
    </message>
    <message>
        <source>the numbers of this map differ too much in size to decide it exactly</source>
        <translation>kartans tal skiljer sig för mycket i storlek för att den ska kunna avgöras exakt</translation>
    </message>
    <message>
        <source>two stations are more than %1 apart</source>
        <translation>två stationer ligger mer än %1 från varandra</translation>
    </message>
    <message>
        <source>the precision must be 0 or more, not %1</source>
        <translation>precisionen måste vara 0 eller mer, inte %1</translation>
    </message>
    <message>
        <source>no speed up to %1 was found to be enough</source>
        <translation>ingen hastighet upp till %1 visade sig räcka</translation>
    </message>
    <message>
        <source>%1 is not the checkpoint of a verification</source>
        <translation>%1 är inte kontrollpunkten för en verifiering</translation>
    </message>
</context>
<context>
    <name>patrol::argue::Wording</name>
    <message>
        <source>1 step</source>
        <translation>1 steg</translation>
    </message>
    <message>
        <source>%1 steps</source>
        <translation>%1 steg</translation>
    </message>
    <message>
        <source>station %1</source>
        <translation>station %1</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 och %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 eller %2</translation>
    </message>
    <message>
        <source>out of reach</source>
        <translation>utom räckhåll</translation>
    </message>
    <message>
        <source>must be visited</source>
        <translation>måste besökas</translation>
    </message>
    <message>
        <source>holds a robot</source>
        <translation>håller kvar en robot</translation>
    </message>
    <message>
        <source>waited %1</source>
        <translation>väntat %1</translation>
    </message>
    <message>
        <source>Suppose that there is a schedule.</source>
        <translation>Anta att det finns ett schema.</translation>
    </message>
    <message>
        <source>Every station must be visited, but only the waiting times of stations %1 matter here.</source>
        <translation>Varje station måste besökas, men här spelar bara väntetiderna för stationerna %1 någon roll.</translation>
    </message>
    <message>
        <source>This argument is a long one, of %1.</source>
        <translation>Det här resonemanget är långt: det har %1.</translation>
    </message>
    <message>
        <source>%1 may wait only 1 step, so a robot is always on it.</source>
        <translation>%1 får bara vänta 1 steg, så en robot står alltid på den.</translation>
    </message>
    <message>
        <source>%1 may wait %2, so a robot is always within %3 of it: in its range, stations %4 to %5.</source>
        <translation>%1 får vänta %2, så en robot är alltid högst %3 från den: inom dess räckvidd, stationerna %4 till %5.</translation>
    </message>
    <message>
        <source>Going further away and back would take %1 steps.</source>
        <translation>Att gå längre bort och tillbaka skulle ta %1 steg.</translation>
    </message>
    <message>
        <source>These two ranges do not overlap, so each of them holds one robot all the time.</source>
        <translation>De två räckvidderna överlappar inte, så var och en håller hela tiden kvar en robot.</translation>
    </message>
    <message>
        <source>%1 lies in neither, so it can never be visited.</source>
        <translation>%1 ligger inte i någon av dem, så den kan aldrig besökas.</translation>
    </message>
    <message>
        <source>No schedule exists.</source>
        <translation>Det finns inget schema.</translation>
    </message>
    <message>
        <source>A move that begins and ends at least %1 away from %2 makes it wait %3 steps, but it may wait only %4.</source>
        <translation>Ett drag som börjar och slutar minst %1 från %2 låter den vänta %3 steg, men den får bara vänta %4.</translation>
    </message>
    <message>
        <source>That strikes out %1, in both directions.</source>
        <translation>Det stryker %1, i båda riktningarna.</translation>
    </message>
    <message>
        <source>So that position is struck out.</source>
        <translation>Den positionen stryks alltså.</translation>
    </message>
    <message>
        <source>So those positions are struck out.</source>
        <translation>De positionerna stryks alltså.</translation>
    </message>
    <message>
        <source>From %1, no way is left to %2.</source>
        <translation>Från %1 finns ingen väg kvar till %2.</translation>
    </message>
    <message>
        <source>From %1, %2 is at least %3 away by the moves that are left.</source>
        <translation>Från %1 ligger %2 minst %3 bort med de drag som återstår.</translation>
    </message>
    <message>
        <source>There and back takes %1 steps, but it may wait only %2.</source>
        <translation>Dit och tillbaka tar %1 steg, men den får bara vänta %2.</translation>
    </message>
    <message>
        <source>Here %1 means that robot x is at station %2 and robot y at station %3.</source>
        <translation>Här betyder %1 att robot x är vid station %2 och robot y vid station %3.</translation>
    </message>
    <message>
        <source>To visit %1, the robots must then stand at %2.</source>
        <translation>För att besöka %1 måste robotarna då stå i %2.</translation>
    </message>
    <message>
        <source>Sooner or later %1 is visited, and the robots then stand at %2.</source>
        <translation>Förr eller senare besöks %1, och robotarna står då i %2.</translation>
    </message>
    <message>
        <source>Each station has then waited at least as many steps as it is away.</source>
        <translation>Varje station har då väntat minst lika många steg som den ligger bort.</translation>
    </message>
    <message>
        <source>So %1 can never be visited.</source>
        <translation>Alltså kan %1 aldrig besökas.</translation>
    </message>
    <message>
        <source>From there, no way is left to %1.</source>
        <translation>Därifrån finns ingen väg kvar till %1.</translation>
    </message>
    <message>
        <source>From there, %1 is at least %2 away: the shortest way that is left is %3.</source>
        <translation>Därifrån ligger %1 minst %2 bort: den kortaste väg som återstår är %3.</translation>
    </message>
    <message>
        <source>%1 has then waited at least %2</source>
        <translation>%1 har då väntat minst %2</translation>
    </message>
    <message>
        <source>%1 at least %2</source>
        <translation>%1 minst %2</translation>
    </message>
    <message>
        <source>They may also end at %1.</source>
        <translation>De kan också sluta i %1.</translation>
    </message>
    <message>
        <source>From there the robots must get to %1.</source>
        <translation>Därifrån måste robotarna ta sig till %1.</translation>
    </message>
    <message>
        <source>Then they must get back to %1.</source>
        <translation>Sedan måste de tillbaka till %1.</translation>
    </message>
    <message>
        <source>It has waited at least %1 of its %2 steps already.</source>
        <translation>Den har redan väntat minst %1 av sina %2 steg.</translation>
    </message>
    <message>
        <source>Say that they came by way %1.</source>
        <translation>Säg att de kom på väg %1.</translation>
    </message>
    <message>
        <source>Every other way to %1 fails too, as it makes %2 wait too long.</source>
        <translation>Varje annan väg till %1 misslyckas också, eftersom den låter %2 vänta för länge.</translation>
    </message>
    <message>
        <source>No other way arrives better off.</source>
        <translation>Ingen annan väg ger ett bättre läge.</translation>
    </message>
    <message>
        <source>Any other way arrives no better off, or makes %1 wait too long.</source>
        <translation>Varje annan väg ger ett läge som inte är bättre, eller låter %1 vänta för länge.</translation>
    </message>
    <message>
        <source>The best way takes %1: %2.</source>
        <translation>Den bästa vägen tar %1: %2.</translation>
    </message>
    <message>
        <source>They can do so in %1 ways, which follow.</source>
        <translation>Det går på %1 vägar, som följer här.</translation>
    </message>
    <message>
        <source>This way takes %1: %2.</source>
        <translation>Den här vägen tar %1: %2.</translation>
    </message>
    <message>
        <source>On that way %1 waits %2, but it may wait only %3.</source>
        <translation>På den vägen väntar %1 i %2, men den får bara vänta %3.</translation>
    </message>
    <message>
        <source>%1 has waited %2 already, and that way reaches it after %3 more.</source>
        <translation>%1 har redan väntat %2, och den vägen når den efter %3 till.</translation>
    </message>
    <message>
        <source>At the end %1 has waited %2, and it takes %3 more to reach it.</source>
        <translation>Till slut har %1 väntat %2, och det tar %3 till att nå den.</translation>
    </message>
    <message>
        <source>So it waits %1 steps, but it may wait only %2.</source>
        <translation>Den väntar alltså %1 steg, men får bara vänta %2.</translation>
    </message>
    <message>
        <source>They could try %1.</source>
        <translation>De kan försöka med %1.</translation>
    </message>
    <message>
        <source>They could hurry: %1.</source>
        <translation>De kan skynda sig: %1.</translation>
    </message>
    <message>
        <source>They could take a slower way: %1.</source>
        <translation>De kan ta en långsammare väg: %1.</translation>
    </message>
    <message>
        <source>That holds at every visit of %1. A schedule run backwards is a schedule too, so the way back from there is no better than the way in.</source>
        <translation>Det gäller vid varje besök på %1. Ett schema som körs baklänges är också ett schema, så vägen därifrån är inte bättre än vägen dit.</translation>
    </message>
    <message>
        <source>The robots must come by one of those ways and leave by one, backwards, but no pair fits.</source>
        <translation>Robotarna måste komma på en av de vägarna och gå på en, baklänges, men inget par passar ihop.</translation>
    </message>
    <message>
        <source>Say that they come and leave by %1.</source>
        <translation>Säg att de kommer och går på %1.</translation>
    </message>
    <message>
        <source>Say that they come by %1 and leave by %2, or the other way round.</source>
        <translation>Säg att de kommer på %1 och går på %2, eller tvärtom.</translation>
    </message>
    <message>
        <source>%1 has waited %2, and its next visit is %3 off.</source>
        <translation>%1 har väntat %2, och nästa besök dröjer %3.</translation>
    </message>
    <message>
        <source>A move to %1 makes %2 wait at least %3 steps, but it may wait only %4.</source>
        <translation>Ett drag till %1 låter %2 vänta minst %3 steg, men den får bara vänta %4.</translation>
    </message>
    <message>
        <source>The robots stand at %1.</source>
        <translation>Robotarna står i %1.</translation>
    </message>
    <message>
        <source>They are no better off than in %1.</source>
        <translation>Deras läge är inte bättre än i %1.</translation>
    </message>
    <message>
        <source>No move is left.</source>
        <translation>Inget drag återstår.</translation>
    </message>
    <message>
        <source>They can go on to %1, and are then no better off than in %2.</source>
        <translation>De kan gå vidare till %1, och läget är då inte bättre än i %2.</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Band</name>
    <message numerus="yes">
        <source>Cycles of %n step(s)</source>
        <translation>
            <numerusform>Cykler med %n steg</numerusform>
            <numerusform>Cykler med %n steg</numerusform>
        </translation>
    </message>
    <message>
        <source>Cycles of %1 to %2 steps</source>
        <translation>Cykler med %1 till %2 steg</translation>
    </message>
    <message>
        <source>Station %1 may wait %2</source>
        <translation>Station %1 får vänta %2</translation>
    </message>
    <message>
        <source>Station %1 may wait %2 to %3</source>
        <translation>Station %1 får vänta %2 till %3</translation>
    </message>
    <message>
        <source>No waiting time above %1</source>
        <translation>Ingen väntetid över %1</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::BarChart</name>
    <message>
        <source>Critical instances</source>
        <translation>Kritiska instanser</translation>
    </message>
    <message>
        <source>Cycle lengths</source>
        <translation>Cykellängder</translation>
    </message>
    <message>
        <source>Waiting times of station %1</source>
        <translation>Väntetider för station %1</translation>
    </message>
    <message>
        <source>Steps in the cycle</source>
        <translation>Steg i cykeln</translation>
    </message>
    <message>
        <source>Waiting time</source>
        <translation>Väntetid</translation>
    </message>
    <message>
        <source>%1 (in bars of %2, by their last value)</source>
        <extracomment>The title of an axis, and how many values each bar takes in.</extracomment>
        <translation>%1 (i staplar om %2, efter sista värdet)</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln instance(s)</source>
        <translation>
            <numerusform>%1: %Ln instans</numerusform>
            <numerusform>%1: %Ln instanser</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagram</translation>
    </message>
    <message>
        <source>Critical instances up to each roof, cumulative</source>
        <translation>Kritiska instanser upp till varje tak, kumulativt</translation>
    </message>
    <message>
        <source>Roof (the greatest waiting time allowed)</source>
        <translation>Tak (största tillåtna väntetid)</translation>
    </message>
    <message>
        <source>Critical instances at or under the roof</source>
        <translation>Kritiska instanser upp till taket</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Catalogue</name>
    <message>
        <source>The list could not be checked to its end: %1.</source>
        <translation>Listan kunde inte kontrolleras till slutet: %1.</translation>
    </message>
    <message>
        <source>The maximal infeasible instances do not fit in memory.</source>
        <translation>De maximala olösbara instanserna ryms inte i minnet.</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::CataloguePanel</name>
    <message>
        <source>&amp;Open List…</source>
        <translation>Öppna &amp;lista…</translation>
    </message>
    <message>
        <source>Save &amp;List As…</source>
        <translation>Spara l&amp;ista som…</translation>
    </message>
    <message>
        <source>&amp;Verify List</source>
        <translation>&amp;Verifiera lista</translation>
    </message>
    <message>
        <source>&amp;Mend List</source>
        <translation>La&amp;ga lista</translation>
    </message>
    <message>
        <source>C&amp;harts</source>
        <translation>&amp;Diagram</translation>
    </message>
    <message>
        <source>Cop&amp;y Selected Rows</source>
        <translation>K&amp;opiera markerade rader</translation>
    </message>
    <message>
        <source>&amp;Export Selected Rows…</source>
        <translation>&amp;Exportera markerade rader…</translation>
    </message>
    <message>
        <source>Export Selected Rows as &amp;Atlas…</source>
        <translation>Exportera markerade rader som &amp;atlas…</translation>
    </message>
    <message>
        <source>Save, export and more</source>
        <translation>Spara, exportera med mera</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Katalog</translation>
    </message>
    <message>
        <source>Lists are for the ordinary line: two robots, and stations one step apart.</source>
        <translation>Listor gäller den vanliga linjen: två robotar, och ett steg mellan stationerna.</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::ChartsWindow</name>
    <message>
        <source>Charts</source>
        <translation>Diagram</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Diagram</translation>
    </message>
    <message>
        <source>Waiting times</source>
        <translation>Väntetider</translation>
    </message>
    <message>
        <source>Cycle lengths</source>
        <translation>Cykellängder</translation>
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
        <translation>&amp;Exportera…</translation>
    </message>
    <message>
        <source>Click a bar to filter the catalogue.</source>
        <translation>Klicka på en stapel för att filtrera katalogen.</translation>
    </message>
    <message>
        <source>m = %1 · %2</source>
        <translation>m = %1 · %2</translation>
    </message>
    <message>
        <source>Up to each roof</source>
        <translation>Upp till varje tak</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Entry</name>
    <message>
        <source>bad cycle: %1</source>
        <translation>felaktig cykel: %1</translation>
    </message>
    <message>
        <source>no shared zone</source>
        <translation>ingen gemensam zon</translation>
    </message>
    <message>
        <source>shared station %1</source>
        <translation>gemensam station %1</translation>
    </message>
    <message>
        <source>shared zone %1–%2</source>
        <translation>gemensam zon %1–%2</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::FamilyPage</name>
    <message>
        <source>Choose a critical instance to see its family.</source>
        <translation>Välj en kritisk instans för att se dess familj.</translation>
    </message>
    <message>
        <source>Looking for the family…</source>
        <translation>Letar efter familjen…</translation>
    </message>
    <message>
        <source>Whether the current instance is critical could not be decided.</source>
        <translation>Det gick inte att avgöra om den aktuella instansen är kritisk.</translation>
    </message>
    <message>
        <source>Only a critical instance has a family, and the current instance is not critical.</source>
        <translation>Bara en kritisk instans har en familj, och den aktuella instansen är inte kritisk.</translation>
    </message>
    <message>
        <source>There may be more: %1.</source>
        <translation>Det kan finnas fler: %1.</translation>
    </message>
    <message>
        <source>The critical instances that differ from %1 by one station at either end.</source>
        <translation>De kritiska instanser som skiljer sig från %1 med en station i någon ände.</translation>
    </message>
    <message>
        <source>It has no such relatives.</source>
        <translation>Den har inga sådana släktingar.</translation>
    </message>
    <message>
        <source>With one station fewer</source>
        <translation>Med en station mindre</translation>
    </message>
    <message>
        <source>With one station more</source>
        <translation>Med en station till</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::FilterBar</name>
    <message>
        <source>Filter by pattern</source>
        <translation>Filtrera efter mönster</translation>
    </message>
    <message>
        <source>Filter: *,*,2,3 or &gt;=20</source>
        <translation>Filter: *,*,2,3 eller &gt;=20</translation>
    </message>
    <message>
        <source>One term for each station, from station 0: * for any waiting time, 4, &gt;=20, &lt;8, !=2, 4-8 or inf.
... skips any number of stations, so ...,2,3 finds 2,3 anywhere.
One term alone may be met by any station.</source>
        <translation>En term för varje station, från station 0: * för valfri väntetid, 4, &gt;=20, &lt;8, !=2, 4-8 eller inf.
... hoppar över valfritt antal stationer, så ...,2,3 hittar 2,3 var som helst.
En ensam term kan uppfyllas av vilken station som helst.</translation>
    </message>
    <message>
        <source>Filter by shared zone</source>
        <translation>Filtrera efter gemensam zon</translation>
    </message>
    <message>
        <source>At or below current</source>
        <translation>≤ aktuell instans</translation>
    </message>
    <message>
        <source>At or above current</source>
        <translation>≥ aktuell instans</translation>
    </message>
    <message>
        <source>Only rows that wait no longer than the current instance at any station</source>
        <translation>Bara rader som inte väntar längre än den aktuella instansen vid någon station</translation>
    </message>
    <message>
        <source>Only rows that wait at least as long as the current instance at each station</source>
        <translation>Bara rader som väntar minst lika länge som den aktuella instansen vid varje station</translation>
    </message>
    <message>
        <source>Remove the chart’s filter</source>
        <translation>Ta bort diagrammets filter</translation>
    </message>
    <message>
        <source>Sort, group and fold</source>
        <translation>Sortera, gruppera och slå ihop</translation>
    </message>
    <message>
        <source>&amp;Group as published</source>
        <translation>&amp;Gruppera som publicerat</translation>
    </message>
    <message>
        <source>&amp;Fold mirror images</source>
        <translation>&amp;Slå ihop spegelbilder</translation>
    </message>
    <message>
        <source>In the list’s order</source>
        <translation>I listans ordning</translation>
    </message>
    <message>
        <source>By instance</source>
        <translation>Efter instans</translation>
    </message>
    <message>
        <source>By least waiting time</source>
        <translation>Efter minsta väntetid</translation>
    </message>
    <message>
        <source>By greatest waiting time</source>
        <translation>Efter största väntetid</translation>
    </message>
    <message>
        <source>By level</source>
        <translation>Efter nivå</translation>
    </message>
    <message>
        <source>By cycle length</source>
        <translation>Efter cykellängd</translation>
    </message>
    <message>
        <source>&amp;Descending</source>
        <translation>&amp;Fallande</translation>
    </message>
    <message>
        <source>The stations that lie in every range. Only there can the robots take turns.</source>
        <translation>Stationerna som ligger inom varje räckvidd. Bara där kan robotarna turas om.</translation>
    </message>
    <message>
        <source>Any shared zone</source>
        <translation>Valfri gemensam zon</translation>
    </message>
    <message>
        <source>By shared zone</source>
        <translation>Efter gemensam zon</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::ListFiles</name>
    <message>
        <source>Open List</source>
        <translation>Öppna lista</translation>
    </message>
    <message>
        <source>Lists (*.txt *.csv *.json);;All files (*)</source>
        <translation>Listor (*.txt *.csv *.json);;Alla filer (*)</translation>
    </message>
    <message>
        <source>Save List As</source>
        <translation>Spara lista som</translation>
    </message>
    <message>
        <source>List (*.txt)</source>
        <translation>Lista (*.txt)</translation>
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
        <translation>”%1” innehåller en färdig lista, och den här är inte fullständig.

Spara bredvid behåller båda, med den här i ”%2”.</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Skriv över</translation>
    </message>
    <message>
        <source>Save Beside It</source>
        <translation>Spara bredvid</translation>
    </message>
    <message>
        <source>Unsaved List</source>
        <translation>Osparad lista</translation>
    </message>
    <message>
        <source>Save the list in the catalogue?</source>
        <translation>Vill du spara listan i katalogen?</translation>
    </message>
    <message>
        <source>It holds work that is kept nowhere else.</source>
        <translation>Den innehåller arbete som inte finns någon annanstans.</translation>
    </message>
    <message>
        <source>“%1” has been changed by another window or program, and this list is unsaved.</source>
        <translation>”%1” har ändrats av ett annat fönster eller program, och den här listan är inte sparad.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Läs in igen</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Spara som…</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::ListHeader</name>
    <message>
        <source>Cancel</source>
        <translation>Avbryt</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Förlopp</translation>
    </message>
    <message>
        <source>No list</source>
        <translation>Ingen lista</translation>
    </message>
    <message>
        <source>Search results</source>
        <translation>Sökresultat</translation>
    </message>
    <message>
        <source>%1 (unsaved)</source>
        <translation>%1 (osparad)</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Öppnar</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Sparar</translation>
    </message>
    <message>
        <source>Mending</source>
        <translation>Lagar</translation>
    </message>
    <message>
        <source>Verifying cycles</source>
        <translation>Verifierar cykler</translation>
    </message>
    <message>
        <source>Verifying rows</source>
        <translation>Verifierar rader</translation>
    </message>
    <message>
        <source>Verifying completeness</source>
        <translation>Verifierar fullständighet</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::ListTabs</name>
    <message>
        <source>Rows shown</source>
        <translation>Visade rader</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>Kritiska</translation>
    </message>
    <message>
        <source>Critical instances</source>
        <translation>Kritiska instanser</translation>
    </message>
    <message>
        <source>Infeasible</source>
        <translation>Olösbara</translation>
    </message>
    <message>
        <source>Maximal infeasible instances</source>
        <translation>Maximala olösbara instanser</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familj</translation>
    </message>
    <message>
        <source>The current instance’s relatives, one station shorter or longer</source>
        <translation>Den aktuella instansens släktingar, en station kortare eller längre</translation>
    </message>
    <message>
        <source>Faulty rows and missing instances</source>
        <translation>Felaktiga rader och saknade instanser</translation>
    </message>
    <message>
        <source>Start a Search below to find the critical instances, or open a list.</source>
        <translation>Starta en sökning nedan för att hitta de kritiska instanserna, eller öppna en lista.</translation>
    </message>
    <message>
        <source>Critical instances appear here as they are found.</source>
        <translation>Kritiska instanser visas här allteftersom de hittas.</translation>
    </message>
    <message>
        <source>The list has no rows.</source>
        <translation>Listan har inga rader.</translation>
    </message>
    <message>
        <source>Use right cycles</source>
        <translation>Använd rätta cykler</translation>
    </message>
    <message>
        <source>Mend the list</source>
        <translation>Laga listan</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Visa</translation>
    </message>
    <message>
        <source>No instance is infeasible.</source>
        <translation>Ingen instans är olösbar.</translation>
    </message>
    <message>
        <source>The maximal infeasible instances appear when Search ends.</source>
        <translation>De maximala olösbara instanserna visas när sökningen slutar.</translation>
    </message>
    <message>
        <source>Mend the list to see its maximal infeasible instances.</source>
        <translation>Laga listan för att se dess maximala olösbara instanser.</translation>
    </message>
    <message>
        <source>Working out the maximal infeasible instances…</source>
        <translation>Räknar ut de maximala olösbara instanserna…</translation>
    </message>
    <message>
        <source>A maximal infeasible instance turns feasible when any station may wait longer. They are worked out from a complete list.</source>
        <translation>En maximal olösbar instans blir lösbar när någon station får vänta längre. De räknas ut från en fullständig lista.</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Listing</name>
    <message numerus="yes">
        <source>Least waiting time %1 · %Ln row(s)</source>
        <translation>
            <numerusform>Minsta väntetid %1 · %Ln rad</numerusform>
            <numerusform>Minsta väntetid %1 · %Ln rader</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Notice</name>
    <message>
        <source>Dismiss</source>
        <translation>Stäng</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Pattern</name>
    <message>
        <source>Term %1 is empty. Write * for any waiting time.</source>
        <translation>Term %1 är tom. Skriv * för valfri väntetid.</translation>
    </message>
    <message>
        <source>“%1” is not a term. Write *, 4, &gt;=20, 4-8 or inf.</source>
        <translation>”%1” är ingen term. Skriv *, 4, &gt;=20, 4-8 eller inf.</translation>
    </message>
    <message>
        <source>The range %1 ends before it starts.</source>
        <translation>Intervallet %1 slutar innan det börjar.</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::RowModel</name>
    <message>
        <source>Least waiting time</source>
        <translation>Minsta väntetid</translation>
    </message>
    <message>
        <source>Greatest waiting time</source>
        <translation>Största väntetid</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivå</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instans</translation>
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
        <translation>Står också för sin spegelbild, %1.</translation>
    </message>
    <message>
        <source>no zone</source>
        <translation>ingen zon</translation>
    </message>
    <message>
        <source>Stations of the shared zone</source>
        <translation>Stationer i den gemensamma zonen</translation>
    </message>
    <message>
        <source>Level (the waiting times added up, less 1 for each station)</source>
        <translation>Nivå (summan av väntetiderna, minus 1 för varje station)</translation>
    </message>
    <message>
        <source>Steps in the cycle</source>
        <translation>Steg i cykeln</translation>
    </message>
    <message numerus="yes">
        <source>%Ln-step cycle</source>
        <translation>
            <numerusform>%Ln steg</numerusform>
            <numerusform>%Ln steg</numerusform>
        </translation>
    </message>
    <message>
        <source>waits %1 to %2</source>
        <translation>väntar %1 till %2</translation>
    </message>
    <message>
        <source>level %L1</source>
        <translation>nivå %L1</translation>
    </message>
    <message>
        <source>Shared zone</source>
        <translation>Gemensam zon</translation>
    </message>
    <message>
        <source>Least wait</source>
        <translation>Minsta tid</translation>
    </message>
    <message>
        <source>Greatest wait</source>
        <translation>Största tid</translation>
    </message>
    <message>
        <source>Cycle steps</source>
        <translation>Cykelsteg</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::RowsPage</name>
    <message>
        <source>No row passes the filter.</source>
        <translation>Ingen rad klarar filtret.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln markerad</numerusform>
            <numerusform>%Ln markerade</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln row(s) shown</source>
        <translation>
            <numerusform>%L1 av %Ln rad visas</numerusform>
            <numerusform>%L1 av %Ln rader visas</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln critical instance(s)</source>
        <translation>
            <numerusform>%Ln kritisk instans</numerusform>
            <numerusform>%Ln kritiska instanser</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln rad</numerusform>
            <numerusform>%Ln rader</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln maximal infeasible instance(s) so far</source>
        <translation>
            <numerusform>%Ln maximal olösbar instans hittills</numerusform>
            <numerusform>%Ln maximala olösbara instanser hittills</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln maximal infeasible instance(s) under the roof</source>
        <translation>
            <numerusform>%Ln maximal olösbar instans under taket</numerusform>
            <numerusform>%Ln maximala olösbara instanser under taket</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln maximal infeasible instance(s)</source>
        <translation>
            <numerusform>%Ln maximal olösbar instans</numerusform>
            <numerusform>%Ln maximala olösbara instanser</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has another number of stations than this list.</source>
        <translation>%1 har ett annat antal stationer än den här listan.</translation>
    </message>
    <message>
        <source>By this list, %1 is infeasible.</source>
        <translation>Enligt den här listan är %1 olösbar.</translation>
    </message>
    <message>
        <source>%1 is feasible: the cycle of a row below it solves it too.</source>
        <translation>%1 är lösbar: cykeln för en rad under den löser även den.</translation>
    </message>
    <message>
        <source>This list cannot tell whether %1 is feasible.</source>
        <translation>Den här listan kan inte avgöra om %1 är lösbar.</translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Standing</name>
    <message>
        <source>No claim to be complete</source>
        <translation>Gör inte anspråk på att vara fullständig</translation>
    </message>
    <message>
        <source>Not complete</source>
        <translation>Inte fullständig</translation>
    </message>
    <message numerus="yes">
        <source>Cut or edited: its header counts %Ln row(s)</source>
        <translation>
            <numerusform>Avkortad eller redigerad: rubriken anger %Ln rad</numerusform>
            <numerusform>Avkortad eller redigerad: rubriken anger %Ln rader</numerusform>
        </translation>
    </message>
    <message>
        <source>Complete up to roof %1</source>
        <translation>Fullständig upp till taket %1</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Fullständig</translation>
    </message>
    <message>
        <source>Unfinished, roof %1</source>
        <translation>Oavslutad, tak %1</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Oavslutad</translation>
    </message>
    <message>
        <source>verified</source>
        <translation>verifierad</translation>
    </message>
    <message>
        <source>every row verified</source>
        <translation>varje rad verifierad</translation>
    </message>
    <message>
        <source>the file’s claim, not verified</source>
        <translation>enligt filen, inte verifierad</translation>
    </message>
    <message>
        <source>from a file, not verified</source>
        <translation>från en fil, inte verifierad</translation>
    </message>
    <message>
        <source>m = %1</source>
        <translation>m = %1</translation>
    </message>
    <message>
        <source>faults found</source>
        <translation>fel hittades</translation>
    </message>
    <message>
        <source>not verified</source>
        <translation>inte verifierad</translation>
    </message>
    <message numerus="yes">
        <source>%Ln wrong cycle(s)</source>
        <translation>
            <numerusform>%Ln felaktig cykel</numerusform>
            <numerusform>%Ln felaktiga cykler</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln wrong row(s)</source>
        <translation>
            <numerusform>%Ln felaktig rad</numerusform>
            <numerusform>%Ln felaktiga rader</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln missing instance(s)</source>
        <translation>
            <numerusform>%Ln saknad instans</numerusform>
            <numerusform>%Ln saknade instanser</numerusform>
        </translation>
    </message>
    <message>
        <source>Search in progress</source>
        <translation>Sökningen pågår</translation>
    </message>
</context>
<context>
    <name>patrol::cli::Text</name>
    <message>
        <source>Show this help.</source>
        <translation>Visa den här hjälpen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Visa versionen.</translation>
    </message>
    <message>
        <source>--%1 is given more than once</source>
        <translation>--%1 anges mer än en gång</translation>
    </message>
    <message>
        <source>Usage: %1 %2 [OPTIONS]</source>
        <translation>Användning: %1 %2 [FLAGGOR]</translation>
    </message>
    <message>
        <source>%1; see &apos;%2 --help&apos;</source>
        <translation>%1; se &apos;%2 --help&apos;</translation>
    </message>
    <message>
        <source>the engine is fast or thesis, not %1</source>
        <translation>motorn är fast eller thesis, inte %1</translation>
    </message>
    <message>
        <source>--preset, --with and --without belong to --engine thesis</source>
        <translation>--preset, --with och --without hör till --engine thesis</translation>
    </message>
    <message>
        <source>there can be 1 to %1 threads, not %2</source>
        <translation>det kan vara 1 till %1 trådar, inte %2</translation>
    </message>
    <message>
        <source>Stop after this time: 90 (seconds), 250ms, 10m, 2h, 1d or 1:30:00.</source>
        <translation>Stoppa efter denna tid: 90 (sekunder), 250ms, 10m, 2h, 1d eller 1:30:00.</translation>
    </message>
    <message>
        <source>The memory that solving one instance may take, such as 512M. The default is 2G.</source>
        <translation>Det minne som får gå åt för att lösa en instans, som 512M. Standard är 2G.</translation>
    </message>
    <message>
        <source>Show no progress.</source>
        <translation>Visa inget förlopp.</translation>
    </message>
    <message>
        <source>fast (the default), or thesis for the algorithms of the thesis.</source>
        <translation>fast (standard), eller thesis för examensarbetets algoritmer.</translation>
    </message>
    <message>
        <source>One of the thesis&apos;s implementations: %1. The default is best.</source>
        <translation>En av examensarbetets implementationer: %1. Standard är best.</translation>
    </message>
    <message>
        <source>Turn on improvements of the thesis engine, such as wings,look-ahead.</source>
        <translation>Slå på förbättringar i examensarbetets motor, som wings,look-ahead.</translation>
    </message>
    <message>
        <source>Turn off improvements of the thesis engine.</source>
        <translation>Slå av förbättringar i examensarbetets motor.</translation>
    </message>
    <message>
        <source>Read instances from text, a list, CSV, JSON or a document. - is standard input.</source>
        <translation>Läs instanser från text, en lista, CSV, JSON eller ett dokument. - är standard in.</translation>
    </message>
    <message>
        <source>give either an instance or --input FILE</source>
        <translation>ange antingen en instans eller --input FILE</translation>
    </message>
    <message>
        <source>%1 is a file, so put --input before it</source>
        <translation>%1 är en fil, så sätt --input före</translation>
    </message>
    <message>
        <source>cannot write to standard output: %1</source>
        <translation>kan inte skriva till standard ut: %1</translation>
    </message>
    <message>
        <source>%1 is infeasible: no schedule exists.</source>
        <translation>%1 är olösbar: det finns inget schema.</translation>
    </message>
    <message>
        <source>%1 is feasible: a schedule exists, with time to spare.</source>
        <translation>%1 är lösbar: det finns ett schema, med tid över.</translation>
    </message>
    <message>
        <source>%1 is critical: a schedule exists, but no waiting time can be lowered.</source>
        <translation>%1 är kritisk: det finns ett schema, men ingen väntetid kan sänkas.</translation>
    </message>
    <message>
        <source>%1 is undecided.</source>
        <translation>%1 är oavgjord.</translation>
    </message>
    <message>
        <source>%1 has a schedule, but whether it is critical is undecided.</source>
        <translation>%1 har ett schema, men det är oavgjort om den är kritisk.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Longest gap</source>
        <translation>Längsta uppehåll</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Gräns</translation>
    </message>
    <message>
        <source>Conflict if lowered</source>
        <translation>Konflikt vid sänkning</translation>
    </message>
    <message>
        <source>station %1 from %2 to %3</source>
        <translation>station %1 från %2 till %3</translation>
    </message>
    <message numerus="yes">
        <source>A shortest cycle, of %n step(s): %1</source>
        <translation>
            <numerusform>En kortaste cykel, med %n steg: %1</numerusform>
            <numerusform>En kortaste cykel, med %n steg: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A cycle of %n step(s): %1</source>
        <translation>
            <numerusform>En cykel med %n steg: %1</numerusform>
            <numerusform>En cykel med %n steg: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Repairs:</source>
        <translation>Reparationer:</translation>
    </message>
    <message>
        <source>A critical instance below it: %1</source>
        <translation>En kritisk instans under den: %1</translation>
    </message>
    <message>
        <source>Give the verdict on an instance, and its reason.</source>
        <translation>Ge utslaget för en instans, och skälet.</translation>
    </message>
    <message>
        <source>Write one JSON object.</source>
        <translation>Skriv ett JSON-objekt.</translation>
    </message>
    <message>
        <source>one instance is needed here, but there are %1</source>
        <translation>här behövs en instans, men det finns %1</translation>
    </message>
    <message>
        <source>the answer is unfinished because %1</source>
        <translation>svaret är ofullständigt eftersom %1</translation>
    </message>
    <message>
        <source>The file to write: .svg, .pdf, .png, .tex (TikZ) or .gif.</source>
        <translation>Filen att skriva: .svg, .pdf, .png, .tex (TikZ) eller .gif.</translation>
    </message>
    <message>
        <source>A caption below the picture, or the heading of an atlas.</source>
        <translation>En bildtext under bilden, eller rubriken i en atlas.</translation>
    </message>
    <message>
        <source>One numbered file for each instance, even as PDF.</source>
        <translation>En numrerad fil för varje instans, även som PDF.</translation>
    </message>
    <message>
        <source>Pages of labelled figures, even for one instance.</source>
        <translation>Sidor med märkta figurer, även för en enda instans.</translation>
    </message>
    <message>
        <source>The resolution of a PNG (300 by default) or a GIF (96).</source>
        <translation>Upplösningen för en PNG (300 som standard) eller en GIF (96).</translation>
    </message>
    <message>
        <source>Leave out the white ground of an SVG or a PNG.</source>
        <translation>Utelämna den vita bakgrunden i en SVG eller PNG.</translation>
    </message>
    <message>
        <source>Use no colour, for print.</source>
        <translation>Använd ingen färg, för tryck.</translation>
    </message>
    <message>
        <source>Number the cycle&apos;s steps in the position graph.</source>
        <translation>Numrera cykelns steg i positionsgrafen.</translation>
    </message>
    <message>
        <source>Draw this solution cycle, such as (2,0)(3,1)(2,0).</source>
        <translation>Rita denna lösningscykel, som (2,0)(3,1)(2,0).</translation>
    </message>
    <message>
        <source>Draw the instance alone, without solving it.</source>
        <translation>Rita bara instansen, utan att lösa den.</translation>
    </message>
    <message>
        <source>Name the next station, from 0 on. Give it once for each station.</source>
        <translation>Namnge nästa station, från 0 och framåt. Ange en gång för varje station.</translation>
    </message>
    <message>
        <source>Mark the positions that visit this station.</source>
        <translation>Markera de positioner som besöker denna station.</translation>
    </message>
    <message>
        <source>Mark this station&apos;s range.</source>
        <translation>Markera denna stations räckvidd.</translation>
    </message>
    <message>
        <source>Mark the rectangle Q and its staircase.</source>
        <translation>Markera rektangeln Q och dess trappa.</translation>
    </message>
    <message>
        <source>Do not shade the shared zone.</source>
        <translation>Skugga inte den gemensamma zonen.</translation>
    </message>
    <message>
        <source>An infeasible instance is drawn with its conflict. Several instances become an atlas
if the output is a PDF, and else one numbered file each. No display is needed.</source>
        <translation>En olösbar instans ritas med sin konflikt. Flera instanser blir en atlas om utdata
är en PDF, annars en numrerad fil var. Ingen skärm behövs.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number from 0 up</source>
        <translation>”%1” är inte ett heltal från 0 och uppåt</translation>
    </message>
    <message>
        <source>“%1” is not a number from 1 to %2</source>
        <translation>”%1” är inte ett tal från 1 till %2</translation>
    </message>
    <message>
        <source>“%1” is not graph, line, timeline or all</source>
        <translation>”%1” är inte graph, line, timeline eller all</translation>
    </message>
    <message>
        <source>--output FILE is needed</source>
        <translation>--output FILE behövs</translation>
    </message>
    <message>
        <source>there are no instances to export</source>
        <translation>det finns inga instanser att exportera</translation>
    </message>
    <message>
        <source>%1 of %2 drawn</source>
        <translation>%1 av %2 ritade</translation>
    </message>
    <message>
        <source>the export stopped because %1</source>
        <translation>exporten avbröts eftersom %1</translation>
    </message>
    <message>
        <source>Usage: %1 COMMAND [ARGUMENTS]</source>
        <translation>Användning: %1 KOMMANDO [ARGUMENT]</translation>
    </message>
    <message>
        <source>Two robots patrol stations 0 to m on a line, and no station may wait too long.</source>
        <translation>Två robotar patrullerar stationerna 0 till m på en linje, och ingen station får vänta för länge.</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Kommandon:</translation>
    </message>
    <message>
        <source>&apos;%1 COMMAND --help&apos; describes a command, and &apos;%1 --version&apos; shows the version.</source>
        <translation>&apos;%1 KOMMANDO --help&apos; beskriver ett kommando, och &apos;%1 --version&apos; visar versionen.</translation>
    </message>
    <message>
        <source>Exit status: 0 answered, 1 verify found a fault, 2 bad input or a failed read or
write, 3 stopped before an answer.</source>
        <translation>Slutstatus: 0 besvarat, 1 verify hittade ett fel, 2 felaktig indata eller misslyckad läsning
eller skrivning, 3 stoppat före ett svar.</translation>
    </message>
    <message>
        <source>a command is needed</source>
        <translation>ett kommando behövs</translation>
    </message>
    <message>
        <source>there is no command %1; see &apos;%2 --help&apos;</source>
        <translation>det finns inget kommando %1; se &apos;%2 --help&apos;</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>minnet räcker inte</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Write the list to a .txt, .csv or .json file.</source>
        <translation>Skriv listan till en .txt-, .csv- eller .json-fil.</translation>
    </message>
    <message>
        <source>Write the list as JSON.</source>
        <translation>Skriv listan som JSON.</translation>
    </message>
    <message>
        <source>Also write the maximal infeasible instances to a file.</source>
        <translation>Skriv också de maximala olösbara instanserna till en fil.</translation>
    </message>
    <message>
        <source>Save the search to this file, and resume from it if it exists.</source>
        <translation>Spara sökningen i denna fil, och återuppta från den om den finns.</translation>
    </message>
    <message>
        <source>How often to save. The default is 1m.</source>
        <translation>Hur ofta det sparas. Standard är 1m.</translation>
    </message>
    <message>
        <source>List the critical instances on stations 0 to M.</source>
        <translation>Lista de kritiska instanserna på stationerna 0 till M.</translation>
    </message>
    <message>
        <source>With no ROOF, or inf, the list is complete. All cores are used by default.
Ctrl-C stops, saves and writes what was found; a second Ctrl-C ends at once.</source>
        <translation>Utan ROOF, eller med inf, blir listan fullständig. Alla kärnor används som standard.
Ctrl-C stoppar, sparar och skriver det som hittats; ett andra Ctrl-C avslutar genast.</translation>
    </message>
    <message>
        <source>give M, and then at most ROOF and THREADS</source>
        <translation>ange M, och därefter högst ROOF och THREADS</translation>
    </message>
    <message>
        <source>--checkpoint-interval needs --checkpoint</source>
        <translation>--checkpoint-interval kräver --checkpoint</translation>
    </message>
    <message>
        <source>%1; the search goes on, and the last checkpoint is kept</source>
        <translation>%1; sökningen fortsätter, och den senaste kontrollpunkten behålls</translation>
    </message>
    <message>
        <source>--%1 and --%2 name the same file</source>
        <translation>--%1 och --%2 anger samma fil</translation>
    </message>
    <message>
        <source>--json needs an --output that ends in .json</source>
        <translation>--json kräver en --output som slutar på .json</translation>
    </message>
    <message>
        <source>the list goes to standard output instead</source>
        <translation>listan skrivs till standard ut i stället</translation>
    </message>
    <message>
        <source>found %1, decided %2, pending %3, %4</source>
        <translation>hittade %1, avgjorda %2, väntande %3, %4</translation>
    </message>
    <message>
        <source>the search is finished: %1</source>
        <translation>sökningen är klar: %1</translation>
    </message>
    <message>
        <source>the search is unfinished because %1: %2</source>
        <translation>sökningen är inte klar eftersom %1: %2</translation>
    </message>
    <message>
        <source>run the same command again to resume it</source>
        <translation>kör samma kommando igen för att återuppta den</translation>
    </message>
    <message>
        <source>--checkpoint and --infeasible need the fast engine</source>
        <translation>--checkpoint och --infeasible kräver den snabba motorn</translation>
    </message>
    <message>
        <source>only one list can go to standard output</source>
        <translation>bara en lista kan skrivas till standard ut</translation>
    </message>
    <message>
        <source>Find a solution cycle, or show that there is none.</source>
        <translation>Hitta en lösningscykel, eller visa att det inte finns någon.</translation>
    </message>
    <message>
        <source>An instance is its stations&apos; waiting times: &quot;(6,4,1,4,6)&quot;, 6,4,inf or 6 4 1 4 6.
Each instance gets one line, and the whole time limit.</source>
        <translation>En instans är stationernas väntetider: &quot;(6,4,1,4,6)&quot;, 6,4,inf eller 6 4 1 4 6.
Varje instans får en rad, och hela tidsgränsen.</translation>
    </message>
    <message>
        <source>Write one JSON object a line.</source>
        <translation>Skriv ett JSON-objekt per rad.</translation>
    </message>
    <message>
        <source>%1 is undecided because %2</source>
        <translation>%1 är oavgjord eftersom %2</translation>
    </message>
    <message>
        <source>Write the report as one JSON object.</source>
        <translation>Skriv rapporten som ett JSON-objekt.</translation>
    </message>
    <message>
        <source>How many threads to use. The default is all cores.</source>
        <translation>Hur många trådar som används. Standard är alla kärnor.</translation>
    </message>
    <message>
        <source>Checks every cycle, that every row is critical and, if the list says that it is
complete, that none is missing. - is standard input.</source>
        <translation>Kontrollerar varje cykel, att varje rad är kritisk och, om listan säger sig vara
fullständig, att ingen saknas. - är standard in.</translation>
    </message>
    <message>
        <source>checking cycles: %1 of %2</source>
        <translation>kontrollerar cykler: %1 av %2</translation>
    </message>
    <message>
        <source>checking that rows are critical: %1 of %2</source>
        <translation>kontrollerar att raderna är kritiska: %1 av %2</translation>
    </message>
    <message>
        <source>checking the frontier: %1 of %2</source>
        <translation>kontrollerar fronten: %1 av %2</translation>
    </message>
    <message numerus="yes">
        <source>Not verified, because %1; %n fault(s) so far.</source>
        <translation>
            <numerusform>Inte verifierad, eftersom %1; %n fel hittills.</numerusform>
            <numerusform>Inte verifierad, eftersom %1; %n fel hittills.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The list has %n fault(s).</source>
        <translation>
            <numerusform>Listan har %n fel.</numerusform>
            <numerusform>Listan har %n fel.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Verified: %n critical instance(s). The list does not claim to be complete.</source>
        <translation>
            <numerusform>Verifierad: %n kritisk instans. Listan gör inte anspråk på att vara fullständig.</numerusform>
            <numerusform>Verifierad: %n kritiska instanser. Listan gör inte anspråk på att vara fullständig.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Verified: %n critical instance(s), complete for m = %1 up to the roof %2.</source>
        <translation>
            <numerusform>Verifierad: %n kritisk instans, fullständig för m = %1 upp till taket %2.</numerusform>
            <numerusform>Verifierad: %n kritiska instanser, fullständig för m = %1 upp till taket %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Verified: %n critical instance(s), complete for m = %1.</source>
        <translation>
            <numerusform>Verifierad: %n kritisk instans, fullständig för m = %1.</numerusform>
            <numerusform>Verifierad: %n kritiska instanser, fullständig för m = %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>the header counts %1 rows, but the list has %2</source>
        <translation>rubriken anger %1 rader, men listan har %2</translation>
    </message>
    <message>
        <source>row %1 %2</source>
        <translation>rad %1 %2</translation>
    </message>
    <message>
        <source>%1; it is solved by %2</source>
        <translation>%1; den löses av %2</translation>
    </message>
    <message>
        <source>give one file to verify</source>
        <translation>ange en fil att verifiera</translation>
    </message>
    <message>
        <source>%1 is not a time above zero, such as 90, 250ms, 10m, 2h or 1:30:00</source>
        <translation>%1 är inte en tid över noll, som 90, 250ms, 10m, 2h eller 1:30:00</translation>
    </message>
    <message>
        <source>%1 is not an amount of memory with its unit, such as 512M or 4G</source>
        <translation>%1 är inte en minnesmängd med enhet, som 512M eller 4G</translation>
    </message>
    <message>
        <source>--%1 and --%2 cannot be combined</source>
        <translation>--%1 och --%2 kan inte kombineras</translation>
    </message>
    <message>
        <source>there are more names than %1 has stations</source>
        <translation>det finns fler namn än %1 har stationer</translation>
    </message>
    <message>
        <source>the cycle does not solve %1: %2</source>
        <translation>cykeln löser inte %1: %2</translation>
    </message>
    <message>
        <source>Conflict: the robots cannot be in time at stations %1 and still visit the others, however rarely.</source>
        <translation>Konflikt: robotarna kan inte komma i tid till stationerna %1 och ändå besöka de andra, hur sällan det än sker.</translation>
    </message>
    <message numerus="yes">
        <source>What is said of the other ways rests on %n check(s) of single moves, which --checks lists.</source>
        <translation>
            <numerusform>Det som sägs om de andra vägarna vilar på %n kontroll av enskilda drag, som --checks listar.</numerusform>
            <numerusform>Det som sägs om de andra vägarna vilar på %n kontroller av enskilda drag, som --checks listar.</numerusform>
        </translation>
    </message>
    <message>
        <source>Infeasible: a conflict, repairs, and an argument step by step.
Feasible: a cycle, and a critical instance below.
Critical: a cycle, and the conflict that lowering each station would cause.</source>
        <translation>Olösbar: en konflikt, reparationer och ett resonemang steg för steg.
Lösbar: en cykel och en kritisk instans under.
Kritisk: en cykel och den konflikt som en sänkning av varje station skulle ge.</translation>
    </message>
    <message>
        <source>List every check that an argument by cases rests on.</source>
        <translation>Lista varje kontroll som ett resonemang med fall vilar på.</translation>
    </message>
    <message>
        <source>graph, line (or map), timeline, or all (the default).</source>
        <translation>graph, line (eller map), timeline eller all (standard).</translation>
    </message>
    <message>
        <source>The argument that no schedule exists, with its pictures. A .tex file is LaTeX.</source>
        <translation>Resonemanget om att inget schema finns, med bilder. En .tex-fil är LaTeX.</translation>
    </message>
    <message>
        <source>Pages of exercises with room to draw, one for each instance or entry.</source>
        <translation>Sidor med övningar och plats att rita, en för varje instans eller post.</translation>
    </message>
    <message>
        <source>With --worksheet, also write its cycles and arguments to this PDF.</source>
        <translation>Med --worksheet: skriv också dess cykler och resonemang till denna PDF.</translation>
    </message>
    <message>
        <source>A map&apos;s timetable, as a table in a PDF or as .csv.</source>
        <translation>En kartas tidtabell, som tabell i en PDF eller som .csv.</translation>
    </message>
    <message>
        <source>A chart of the slowest speed against the number of robots.</source>
        <translation>Ett diagram över lägsta hastighet mot antalet robotar.</translation>
    </message>
    <message>
        <source>Lay the figure out for so many pixels, for 80mm, 8.5cm or 3in, or for a column, page, slide or wide-slide.</source>
        <translation>Lägg ut figuren för så många bildpunkter, för 80mm, 8.5cm eller 3in, eller för column, page, slide eller wide-slide.</translation>
    </message>
    <message>
        <source>Show the robots at this step, or on a map at this time. A GIF starts here.</source>
        <translation>Visa robotarna vid detta steg, eller på en karta vid denna tid. En GIF börjar här.</translation>
    </message>
    <message>
        <source>Draw an instance or a map with its schedule, for a paper, a slide or a web page.</source>
        <translation>Rita en instans eller en karta med dess schema, för en artikel, en presentation eller en webbsida.</translation>
    </message>
    <message>
        <source>“%1” is not a number from 0 up</source>
        <translation>”%1” är inte ett tal från 0 och uppåt</translation>
    </message>
    <message>
        <source>--answer-key needs --worksheet</source>
        <translation>--answer-key kräver --worksheet</translation>
    </message>
    <message>
        <source>there are %1 entries; choose one with --entry</source>
        <translation>det finns %1 poster; välj en med --entry</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>varning: %1</translation>
    </message>
    <message>
        <source>the map has no stations; name them in a table station,wait after --waits</source>
        <translation>kartan har inga stationer; ange dem i en tabell station,wait efter --waits</translation>
    </message>
    <message>
        <source>whether a schedule exists hangs on decimals that were rounded away</source>
        <translation>om ett schema finns beror på decimaler som avrundades bort</translation>
    </message>
    <message>
        <source>note: %1</source>
        <translation>obs: %1</translation>
    </message>
    <message>
        <source>--cycle and --name are for the ordinary line, and this is a map</source>
        <translation>--cycle och --name hör till den vanliga linjen, och detta är en karta</translation>
    </message>
    <message>
        <source>there is no entry %1: the entries are 1 to %2</source>
        <translation>det finns ingen post %1: posterna är 1 till %2</translation>
    </message>
    <message>
        <source>The number of robots, 1 to 4. The default is the file&apos;s, or 2.</source>
        <translation>Antalet robotar, 1 till 4. Standard är filens, annars 2.</translation>
    </message>
    <message>
        <source>The robots&apos; top speed. The default is the file&apos;s, or 1.</source>
        <translation>Robotarnas högsta hastighet. Standard är filens, annars 1.</translation>
    </message>
    <message>
        <source>Close the line into a ring of this length.</source>
        <translation>Slut linjen till en ring av denna längd.</translation>
    </message>
    <message>
        <source>A table station,wait. The places that it does not name are junctions.</source>
        <translation>En tabell station,wait. Platser som den inte nämner är korsningar.</translation>
    </message>
    <message>
        <source>Which entry of a document or row of a list to take, from 1.</source>
        <translation>Vilken post i ett dokument eller rad i en lista som ska tas, från 1.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>standard in</translation>
    </message>
    <message>
        <source>give one map: a file, or the waiting times of a line</source>
        <translation>ange en karta: en fil, eller väntetiderna på en linje</translation>
    </message>
    <message>
        <source>give one map; a table of waiting times comes after --waits</source>
        <translation>ange en karta; en tabell med väntetider står efter --waits</translation>
    </message>
    <message>
        <source>1 robot</source>
        <translation>1 robot</translation>
    </message>
    <message>
        <source>%1 robots</source>
        <translation>%1 robotar</translation>
    </message>
    <message>
        <source>For %1, speed %2 is enough and speed %3 is too slow.</source>
        <translation>För %1 räcker hastigheten %2, och %3 är för långsamt.</translation>
    </message>
    <message>
        <source>For %1, speed %2 is enough.</source>
        <translation>För %1 räcker hastigheten %2.</translation>
    </message>
    <message>
        <source>For %1, any speed will do.</source>
        <translation>För %1 räcker vilken hastighet som helst.</translation>
    </message>
    <message>
        <source>That is %1% slower than the given speed %2.</source>
        <translation>Det är %1 % långsammare än den givna hastigheten %2.</translation>
    </message>
    <message>
        <source>That is %1% faster than the given speed %2.</source>
        <translation>Det är %1 % snabbare än den givna hastigheten %2.</translation>
    </message>
    <message>
        <source>The waiting times of %1 decide it.</source>
        <translation>Väntetiderna för %1 avgör det.</translation>
    </message>
    <message>
        <source>A schedule exists for %1 at speed %2.</source>
        <translation>Det finns ett schema för %1 med hastigheten %2.</translation>
    </message>
    <message>
        <source>No schedule exists for %1 at speed %2.</source>
        <translation>Det finns inget schema för %1 med hastigheten %2.</translation>
    </message>
    <message>
        <source>Conflict: the robots cannot be in time at %1 and still visit the others, however rarely.</source>
        <translation>Konflikt: robotarna kan inte komma i tid till %1 och ändå besöka de andra, hur sällan det än sker.</translation>
    </message>
    <message>
        <source>More robots cannot be planned, but --slowest says what speed it takes.</source>
        <translation>Fler robotar kan inte planeras, men --slowest anger vilken hastighet som krävs.</translation>
    </message>
    <message>
        <source>--slowest and --fewest-robots say what it takes.</source>
        <translation>--slowest och --fewest-robots anger vad som krävs.</translation>
    </message>
    <message>
        <source>It is undecided whether a schedule exists for %1 at speed %2.</source>
        <translation>Det är oavgjort om det finns ett schema för %1 med hastigheten %2.</translation>
    </message>
    <message>
        <source>None exists for %1. The waiting times of %2 decide it.</source>
        <translation>För %1 finns inget. Väntetiderna för %2 avgör det.</translation>
    </message>
    <message>
        <source>The timetable repeats every %1. Its times are rounded here, and exact in JSON and CSV.</source>
        <translation>Tidtabellen upprepas med perioden %1. Tiderna är avrundade här, och exakta i JSON och CSV.</translation>
    </message>
    <message>
        <source>The timetable repeats every %1.</source>
        <translation>Tidtabellen upprepas med perioden %1.</translation>
    </message>
    <message>
        <source>A later time lies in the next round.</source>
        <translation>En senare tid ligger i nästa varv.</translation>
    </message>
    <message>
        <source>Robot %1 stays at %2.</source>
        <translation>Robot %1 står kvar vid %2.</translation>
    </message>
    <message>
        <source>Arrive</source>
        <translation>Ankomst</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Avgång</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Plats</translation>
    </message>
    <message>
        <source>Robot %1</source>
        <translation>Robot %1</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Längsta</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Tillåten</translation>
    </message>
    <message>
        <source>Waits</source>
        <translation>Väntan</translation>
    </message>
    <message>
        <source>The answer hangs on decimals beyond the sixth, which were rounded.</source>
        <translation>Svaret beror på decimaler efter den sjätte, som har avrundats.</translation>
    </message>
    <message>
        <source>Find the slowest speed that is enough.</source>
        <translation>Hitta den lägsta hastighet som räcker.</translation>
    </message>
    <message>
        <source>How closely to find it. The default is 0.1%.</source>
        <translation>Hur noga den ska bestämmas. Standard är 0.1%.</translation>
    </message>
    <message>
        <source>Find the least number of robots.</source>
        <translation>Hitta det minsta antalet robotar.</translation>
    </message>
    <message>
        <source>The same as MAP. - is standard input.</source>
        <translation>Samma som MAP. - är standard in.</translation>
    </message>
    <message>
        <source>Write the timetable to a .csv file, or the answer to .txt or .json.</source>
        <translation>Skriv tidtabellen till en .csv-fil, eller svaret till .txt eller .json.</translation>
    </message>
    <message>
        <source>Write the answer as one JSON object.</source>
        <translation>Skriv svaret som ett JSON-objekt.</translation>
    </message>
    <message>
        <source>Also write the map, as the options change it, to a JSON file.</source>
        <translation>Skriv även kartan, som flaggorna ändrar den, till en JSON-fil.</translation>
    </message>
    <message>
        <source>The memory that planning may take, such as 4G. The default is 768M.</source>
        <translation>Minnet som planeringen får ta, till exempel 4G. Standard är 768M.</translation>
    </message>
    <message>
        <source>Find a timetable for real distances, up to four robots and any map.</source>
        <translation>Hitta en tidtabell för verkliga avstånd, upp till fyra robotar och valfri karta.</translation>
    </message>
    <message>
        <source>MAP is a JSON map, a table station,position,wait or from,to,length, a GraphML or
.graph file, or an instance. Ctrl-C stops, and gives the best that was found.</source>
        <translation>MAP är en JSON-karta, en tabell station,position,wait eller from,to,length, en
GraphML- eller .graph-fil, eller en instans. Ctrl-C stoppar och ger det bästa
som har hittats.</translation>
    </message>
    <message>
        <source>%1 is not a percentage above zero, such as 0.1%</source>
        <translation>%1 är inte en procentsats över noll, som 0.1%</translation>
    </message>
    <message>
        <source>looking for a schedule</source>
        <translation>söker ett schema</translation>
    </message>
    <message>
        <source>no schedule exists; narrowing the conflict</source>
        <translation>det finns inget schema; konflikten ringas in</translation>
    </message>
    <message>
        <source>a schedule exists; improving it</source>
        <translation>det finns ett schema; det förbättras</translation>
    </message>
    <message>
        <source>speed %1 is enough, and %2 too slow</source>
        <translation>hastigheten %1 räcker, och %2 är för långsamt</translation>
    </message>
    <message>
        <source>too few robots: %1; enough: %2</source>
        <translation>för få robotar: %1; tillräckligt: %2</translation>
    </message>
    <message>
        <source>the file after --%1 ends in .%2</source>
        <translation>filen efter --%1 slutar på .%2</translation>
    </message>
    <message>
        <source>--%1 would replace %2, which is being read</source>
        <translation>--%1 skulle ersätta %2, som läses</translation>
    </message>
    <message>
        <source>there is no timetable, so %1 is not written</source>
        <translation>det finns ingen tidtabell, så %1 skrivs inte</translation>
    </message>
    <message>
        <source>%1; the answer goes to standard output instead</source>
        <translation>%1; svaret går till standard ut i stället</translation>
    </message>
    <message>
        <source>ask for either --slowest or --fewest-robots</source>
        <translation>ange antingen --slowest eller --fewest-robots</translation>
    </message>
    <message>
        <source>--precision needs --slowest</source>
        <translation>--precision kräver --slowest</translation>
    </message>
    <message>
        <source>the work is unfinished because %1</source>
        <translation>arbetet är inte klart eftersom %1</translation>
    </message>
    <message>
        <source>the list in %1 is kept, and the unfinished one is in %2</source>
        <translation>listan i %1 behålls, och den oavslutade finns i %2</translation>
    </message>
    <message>
        <source>run the command again with a larger --memory to resume it</source>
        <translation>kör kommandot igen med större --memory för att återuppta den</translation>
    </message>
    <message>
        <source>Check this timetable, in CSV or JSON, against the map in FILE.</source>
        <translation>Kontrollera denna tidtabell, i CSV eller JSON, mot kartan i FILE.</translation>
    </message>
    <message>
        <source>Prove a list or a timetable right, or name its faults.</source>
        <translation>Bevisa att en lista eller tidtabell är rätt, eller ange dess fel.</translation>
    </message>
    <message>
        <source>the options for a map need --schedule</source>
        <translation>flaggorna för en karta kräver --schedule</translation>
    </message>
    <message>
        <source>Verified: the timetable can be followed at speed %1, and no station waits too long.</source>
        <translation>Verifierad: tidtabellen kan följas med hastigheten %1, och ingen station väntar för länge.</translation>
    </message>
    <message>
        <source>The timetable has a fault: %1.</source>
        <translation>Tidtabellen har ett fel: %1.</translation>
    </message>
    <message>
        <source>the timetable was planned for speed %1; add --speed %1 to check it at that</source>
        <translation>tidtabellen planerades för hastigheten %1; lägg till --speed %1 för att kontrollera den så</translation>
    </message>
    <message>
        <source>add --robots %1 to check it with that many</source>
        <translation>lägg till --robots %1 för att kontrollera den med så många</translation>
    </message>
    <message>
        <source>rank %1 does not answer; the others take over its work</source>
        <translation>rang %1 svarar inte; de andra tar över dess arbete</translation>
    </message>
    <message>
        <source>stopping; process %1 writes what was found, even if the job ends first</source>
        <translation>stoppar; process %1 skriver det som hittats, även om jobbet slutar först</translation>
    </message>
    <message>
        <source>%1 tasks were started, but each is alone and all would write the same files; start them with &apos;srun --mpi=pmix&apos;, or with the mpirun of this program&apos;s MPI</source>
        <translation>%1 processer startades, men var och en är ensam och alla skulle skriva samma filer; starta dem med &apos;srun --mpi=pmix&apos; eller med mpirun från det här programmets MPI</translation>
    </message>
    <message>
        <source>it must be at least 1s</source>
        <translation>den måste vara minst 1s</translation>
    </message>
    <message>
        <source>Go on without a rank that is silent this long. The default is 30s.</source>
        <translation>Fortsätt utan en rang som är tyst så här länge. Standard är 30s.</translation>
    </message>
    <message>
        <source>Save what is proved to this file, and believe what it holds.</source>
        <translation>Spara det som är bevisat i denna fil, och lita på det som står i den.</translation>
    </message>
    <message>
        <source>%1; the verification goes on, and the last checkpoint is kept</source>
        <translation>%1; verifieringen fortsätter, och den senaste kontrollpunkten behålls</translation>
    </message>
    <message>
        <source>--checkpoint is for a list, not a timetable</source>
        <translation>--checkpoint gäller en lista, inte en tidtabell</translation>
    </message>
    <message>
        <source>With no ROOF, or inf, the list is complete. THREADS is for each rank, and 1 by default.
Ctrl-C stops, saves and writes what was found.</source>
        <translation>Utan ROOF, eller med inf, blir listan fullständig. THREADS gäller varje rang och är 1 som standard.
Ctrl-C stoppar, sparar och skriver det som hittats.</translation>
    </message>
</context>
<context>
    <name>patrol::document::DocumentPanel</name>
    <message>
        <source>Caption</source>
        <translation>Bildtext</translation>
    </message>
    <message>
        <source>Write a caption…</source>
        <translation>Skriv en bildtext…</translation>
    </message>
    <message>
        <source>Change Caption</source>
        <translation>Ändra bildtext</translation>
    </message>
    <message>
        <source>Instances of the document</source>
        <translation>Dokumentets instanser</translation>
    </message>
    <message>
        <source>Add a copy of the instance shown</source>
        <translation>Lägg till en kopia av den visade instansen</translation>
    </message>
    <message>
        <source>Remove this instance</source>
        <translation>Ta bort den här instansen</translation>
    </message>
    <message>
        <source>Name the stations</source>
        <translation>Namnge stationerna</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Flytta upp</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Flytta ned</translation>
    </message>
    <message>
        <source>Choose what this slide shows</source>
        <translation>Välj vad den här bilden visar</translation>
    </message>
</context>
<context>
    <name>patrol::document::OpenDocument</name>
    <message>
        <source>Untitled</source>
        <translation>Namnlös</translation>
    </message>
    <message numerus="yes">
        <source>Add %n Instance(s)</source>
        <translation>
            <numerusform>Lägg till %n instans</numerusform>
            <numerusform>Lägg till %n instanser</numerusform>
        </translation>
    </message>
    <message>
        <source>Remove Instance</source>
        <translation>Ta bort instans</translation>
    </message>
    <message>
        <source>Move Instance</source>
        <translation>Flytta instans</translation>
    </message>
    <message numerus="yes">
        <source>Line of %n station(s)</source>
        <translation>
            <numerusform>Linje med %n station</numerusform>
            <numerusform>Linje med %n stationer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ring of %n station(s)</source>
        <translation>
            <numerusform>Ring med %n station</numerusform>
            <numerusform>Ring med %n stationer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Map of %n station(s)</source>
        <translation>
            <numerusform>Karta med %n station</numerusform>
            <numerusform>Karta med %n stationer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n robot(s)</source>
        <translation>
            <numerusform>%n robot</numerusform>
            <numerusform>%n robotar</numerusform>
        </translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Läs in igen</translation>
    </message>
    <message>
        <source>no position or length may be further from 0 than %1</source>
        <translation>ingen position eller längd får ligga längre från 0 än %1</translation>
    </message>
</context>
<context>
    <name>patrol::document::StationNamesDialog</name>
    <message>
        <source>Station Names</source>
        <translation>Stationsnamn</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Station %1</translation>
    </message>
    <message>
        <source>A station with no name goes by its number.</source>
        <translation>En station utan namn går under sitt nummer.</translation>
    </message>
    <message>
        <source>Name Stations</source>
        <translation>Namnge stationer</translation>
    </message>
</context>
<context>
    <name>patrol::document::WatchedFile</name>
    <message>
        <source>“%1” has been changed by another window or program, and you have unsaved changes.

Reload gives up your changes. Overwrite gives up the others. Save As keeps both.</source>
        <translation>”%1” har ändrats av ett annat fönster eller program, och du har osparade ändringar.

Läs in igen kastar dina ändringar. Skriv över kastar de andra. Spara som behåller båda.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Läs in igen</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Skriv över</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Spara som…</translation>
    </message>
</context>
<context>
    <name>patrol::exporting::ExportDialog</name>
    <message numerus="yes">
        <source>Export %n instance(s)</source>
        <translation>
            <numerusform>Exportera %n instans</numerusform>
            <numerusform>Exportera %n instanser</numerusform>
        </translation>
    </message>
    <message>
        <source>Export chart</source>
        <translation>Exportera diagram</translation>
    </message>
    <message>
        <source>Progress of the export</source>
        <translation>Exportens förlopp</translation>
    </message>
    <message>
        <source>As &amp;image</source>
        <translation>Som &amp;bild</translation>
    </message>
    <message>
        <source>As &amp;SVG</source>
        <translation>Som &amp;SVG</translation>
    </message>
    <message>
        <source>As &amp;TikZ</source>
        <translation>Som &amp;TikZ</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopiera</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportera…</translation>
    </message>
    <message>
        <source>%L1 × %L2 pixels</source>
        <translation>%L1 × %L2 bildpunkter</translation>
    </message>
    <message>
        <source>%L1 × %L2 cm</source>
        <translation>%L1 × %L2 cm</translation>
    </message>
    <message>
        <source>The first page is shown.</source>
        <translation>Första sidan visas.</translation>
    </message>
    <message>
        <source>The first frame is shown.</source>
        <translation>Första bildrutan visas.</translation>
    </message>
    <message numerus="yes">
        <source>The first of %n file(s)</source>
        <translation>
            <numerusform>Den första av %n fil</numerusform>
            <numerusform>Den första av %n filer</numerusform>
        </translation>
    </message>
    <message>
        <source>Copied to the clipboard.</source>
        <translation>Kopierat till urklipp.</translation>
    </message>
    <message>
        <source>Choose the folder and the start of the files&apos; names</source>
        <translation>Välj mappen och början på filernas namn</translation>
    </message>
    <message>
        <source>%1 files (*.%2)</source>
        <translation>%1-filer (*.%2)</translation>
    </message>
    <message>
        <source>The folder already has exported files whose names start with “%1”. Replace those that get the same name?</source>
        <translation>Mappen har redan exporterade filer vars namn börjar med ”%1”. Vill du ersätta dem som får samma namn?</translation>
    </message>
    <message>
        <source>The export stopped, because %1.</source>
        <translation>Exporten avbröts eftersom %1.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exporterar…</translation>
    </message>
    <message>
        <source>Cancelled. No file is left half written.</source>
        <translation>Avbruten. Ingen fil är halvskriven.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportera</translation>
    </message>
    <message>
        <source>The file has one row for each of these stops, with exact times.</source>
        <translation>Filen har en rad för vart och ett av dessa stopp, med exakta tider.</translation>
    </message>
    <message>
        <source>The first page is shown. The answer key is written beside the worksheet.</source>
        <translation>Första sidan visas. Facit skrivs bredvid arbetsbladet.</translation>
    </message>
    <message>
        <source>LaTeX sets these steps as a list, which may run over several pages.</source>
        <translation>LaTeX sätter stegen som en lista, som kan löpa över flera sidor.</translation>
    </message>
    <message>
        <source>The answer key goes to “%1”, which already exists. Replace it?</source>
        <translation>Facit skrivs till ”%1”, som redan finns. Ersätta den?</translation>
    </message>
    <message>
        <source>Exported.</source>
        <translation>Exporterat.</translation>
    </message>
</context>
<context>
    <name>patrol::exporting::ExportForm</name>
    <message>
        <source>&amp;Output:</source>
        <translation>&amp;Utdata:</translation>
    </message>
    <message>
        <source>One file each</source>
        <translation>En fil var</translation>
    </message>
    <message>
        <source>An atlas (PDF)</source>
        <translation>En atlas (PDF)</translation>
    </message>
    <message>
        <source>&amp;Picture:</source>
        <translation>&amp;Bild:</translation>
    </message>
    <message>
        <source>All three</source>
        <translation>Alla tre</translation>
    </message>
    <message>
        <source>Position graph</source>
        <translation>Positionsgraf</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linje</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Tidslinje</translation>
    </message>
    <message>
        <source>S&amp;how:</source>
        <translation>&amp;Visa:</translation>
    </message>
    <message>
        <source>The whole cycle</source>
        <translation>Hela cykeln</translation>
    </message>
    <message>
        <source>The robots at step %1</source>
        <translation>Robotarna i steg %1</translation>
    </message>
    <message>
        <source>The instance alone</source>
        <translation>Bara instansen</translation>
    </message>
    <message>
        <source>&amp;Mark:</source>
        <translation>&amp;Markera:</translation>
    </message>
    <message>
        <source>The shared zone</source>
        <translation>Den gemensamma zonen</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Inget</translation>
    </message>
    <message>
        <source>Stripes and staircase</source>
        <translation>Band och trappa</translation>
    </message>
    <message>
        <source>A station&apos;s positions</source>
        <translation>En stations positioner</translation>
    </message>
    <message>
        <source>A station&apos;s range</source>
        <translation>En stations räckvidd</translation>
    </message>
    <message>
        <source>St&amp;ation:</source>
        <translation>St&amp;ation:</translation>
    </message>
    <message>
        <source>Step &amp;numbers</source>
        <translation>Steg&amp;nummer</translation>
    </message>
    <message>
        <source>No caption</source>
        <translation>Ingen bildtext</translation>
    </message>
    <message>
        <source>Cap&amp;tion:</source>
        <translation>Bild&amp;text:</translation>
    </message>
    <message>
        <source>SVG, for the web</source>
        <translation>SVG, för webben</translation>
    </message>
    <message>
        <source>PDF, for a paper</source>
        <translation>PDF, för en artikel</translation>
    </message>
    <message>
        <source>PNG, an image</source>
        <translation>PNG, en bild</translation>
    </message>
    <message>
        <source>TikZ, for LaTeX</source>
        <translation>TikZ, för LaTeX</translation>
    </message>
    <message>
        <source>GIF, animated</source>
        <translation>GIF, animerad</translation>
    </message>
    <message>
        <source>&amp;Format:</source>
        <translation>&amp;Format:</translation>
    </message>
    <message>
        <source>Si&amp;ze:</source>
        <translation>St&amp;orlek:</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Naturlig</translation>
    </message>
    <message>
        <source>Width in centimetres</source>
        <translation>Bredd i centimeter</translation>
    </message>
    <message>
        <source>Width in inches</source>
        <translation>Bredd i tum</translation>
    </message>
    <message>
        <source>Width in pixels</source>
        <translation>Bredd i bildpunkter</translation>
    </message>
    <message>
        <source>&amp;Width:</source>
        <translation>B&amp;redd:</translation>
    </message>
    <message>
        <source>&amp;Dots per inch:</source>
        <translation>&amp;Punkter per tum:</translation>
    </message>
    <message>
        <source>&amp;Black and white</source>
        <translation>&amp;Svartvitt</translation>
    </message>
    <message>
        <source>Transparent &amp;ground</source>
        <translation>&amp;Genomskinlig bakgrund</translation>
    </message>
    <message>
        <source>The pictures</source>
        <translation>Bilderna</translation>
    </message>
    <message>
        <source>The argument, with its text</source>
        <translation>Resonemanget, med sin text</translation>
    </message>
    <message>
        <source>The timetable, to print (PDF)</source>
        <translation>Tidtabellen, för utskrift (PDF)</translation>
    </message>
    <message>
        <source>The timetable, as a spreadsheet (CSV)</source>
        <translation>Tidtabellen, som kalkylblad (CSV)</translation>
    </message>
    <message>
        <source>Slowest speed by number of robots</source>
        <translation>Lägsta hastighet per antal robotar</translation>
    </message>
    <message>
        <source>A worksheet and its answer key (PDF)</source>
        <translation>Ett arbetsblad med facit (PDF)</translation>
    </message>
    <message>
        <source>The answer key alone (PDF)</source>
        <translation>Bara facit (PDF)</translation>
    </message>
    <message>
        <source>The chart</source>
        <translation>Diagrammet</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alla</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karta</translation>
    </message>
    <message>
        <source>The whole schedule</source>
        <translation>Hela schemat</translation>
    </message>
    <message>
        <source>The map alone</source>
        <translation>Bara kartan</translation>
    </message>
    <message>
        <source>Column, %1 cm</source>
        <translation>Spalt, %1 cm</translation>
    </message>
    <message>
        <source>Page, %1 cm</source>
        <translation>Sida, %1 cm</translation>
    </message>
    <message>
        <source>Slide, 4:3</source>
        <translation>Presentationsbild, 4:3</translation>
    </message>
    <message>
        <source>Slide, 16:9</source>
        <translation>Presentationsbild, 16:9</translation>
    </message>
    <message>
        <source>LaTeX, with TikZ pictures</source>
        <translation>LaTeX, med TikZ-bilder</translation>
    </message>
    <message>
        <source>Article, up to %1 cm</source>
        <translation>Artikel, högst %1 cm</translation>
    </message>
    <message>
        <source>As on the slide</source>
        <translation>Som i presentationen</translation>
    </message>
    <message>
        <source>The robots at time %1</source>
        <translation>Robotarna vid tiden %1</translation>
    </message>
</context>
<context>
    <name>patrol::exporting::PreviewPane</name>
    <message>
        <source>The instance is undecided, because %1.</source>
        <translation>Instansen är oavgjord eftersom %1.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Förhandsvisning</translation>
    </message>
    <message>
        <source>No picture</source>
        <translation>Ingen bild</translation>
    </message>
    <message>
        <source>Drawing…</source>
        <translation>Ritar…</translation>
    </message>
</context>
<context>
    <name>patrol::figures::ExportMessages</name>
    <message>
        <source>there are no instances to export</source>
        <translation>det finns inga instanser att exportera</translation>
    </message>
    <message>
        <source>the picture would be %1 × %2 pixels, but the limit is %3 pixels a side</source>
        <translation>bilden skulle bli %1 × %2 bildpunkter, men gränsen är %3 bildpunkter per sida</translation>
    </message>
    <message>
        <source>the picture would be only %1 × %2 pixels, which is too small to show anything</source>
        <translation>bilden skulle bara bli %1 × %2 bildpunkter, vilket är för litet för att visa något</translation>
    </message>
    <message>
        <source>only the robots can be a GIF; choose .svg, .pdf, .png or .tex</source>
        <translation>bara robotarna kan bli en GIF; välj .svg, .pdf, .png eller .tex</translation>
    </message>
    <message>
        <source>the picture could not be encoded as PNG</source>
        <translation>bilden kunde inte kodas som PNG</translation>
    </message>
    <message>
        <source>there is no station %1: the stations are 0 to %2</source>
        <translation>det finns ingen station %1: stationerna är 0 till %2</translation>
    </message>
    <message>
        <source>there is no step %1: steps are counted from 0</source>
        <translation>det finns inget steg %1: stegen räknas från 0</translation>
    </message>
    <message>
        <source>there is no timeline without a cycle</source>
        <translation>det finns ingen tidslinje utan en cykel</translation>
    </message>
    <message>
        <source>there is not enough memory for the animation</source>
        <translation>minnet räcker inte för animationen</translation>
    </message>
    <message>
        <source>cannot tell the picture format of “%1”: the name must end in .svg, .pdf, .png, .tex or .gif</source>
        <translation>bildformatet för ”%1” går inte att avgöra: namnet måste sluta på .svg, .pdf, .png, .tex eller .gif</translation>
    </message>
    <message>
        <source>there is not enough memory for a picture of %1 × %2 pixels</source>
        <translation>minnet räcker inte för en bild på %1 × %2 bildpunkter</translation>
    </message>
    <message>
        <source>only the ordinary line has arguments, and this is a map</source>
        <translation>bara den vanliga linjen har resonemang, och detta är en karta</translation>
    </message>
    <message>
        <source>%1 has a schedule, so there is no argument against one</source>
        <translation>%1 har ett schema, så det finns inget resonemang emot ett</translation>
    </message>
    <message>
        <source>Why %1 has no schedule</source>
        <translation>Varför %1 saknar schema</translation>
    </message>
    <message>
        <source>pages are written as a PDF, so “%1” must end in .pdf</source>
        <translation>sidor skrivs som PDF, så ”%1” måste sluta på .pdf</translation>
    </message>
    <message>
        <source>number %1: %2</source>
        <translation>nummer %1: %2</translation>
    </message>
    <message>
        <source>%1 figures fall short, and number %2 most: %3</source>
        <translation>%1 figurer håller inte måttet, och nummer %2 minst: %3</translation>
    </message>
    <message>
        <source>there is no step %1: steps are whole numbers</source>
        <translation>det finns inget steg %1: steg är heltal</translation>
    </message>
    <message>
        <source>step numbers, a station&apos;s positions and the staircase are for the ordinary line, and this is a map</source>
        <translation>stegnummer, en stations positioner och trappan hör till den vanliga linjen, och detta är en karta</translation>
    </message>
    <message>
        <source>a position graph takes two robots on a line or a ring</source>
        <translation>en positionsgraf kräver två robotar på en linje eller en ring</translation>
    </message>
    <message>
        <source>%1 cm</source>
        <translation>%1 cm</translation>
    </message>
    <message>
        <source>at this width some text is under 6 pt or some line under 0.25 pt; the least width is %1</source>
        <translation>vid denna bredd är någon text under 6 pt eller någon linje under 0,25 pt; minsta bredd är %1</translation>
    </message>
    <message>
        <source>%1 pixels</source>
        <translation>%1 bildpunkter</translation>
    </message>
    <message>
        <source>the figure is wider than an article&apos;s text: to keep its text at 6 pt, the least width is %1</source>
        <translation>figuren är bredare än texten i en artikel: för att texten ska hålla 6 pt är minsta bredd %1</translation>
    </message>
    <message>
        <source>to keep its text at 6 pt the figure is %1 tall, but there is room for %2</source>
        <translation>för att texten ska hålla 6 pt är figuren %1 hög, men det finns plats för %2</translation>
    </message>
    <message>
        <source>any</source>
        <translation>valfri</translation>
    </message>
    <message>
        <source>robots</source>
        <translation>robotar</translation>
    </message>
    <message>
        <source>slowest speed</source>
        <translation>lägsta hastighet</translation>
    </message>
    <message>
        <source>too slow</source>
        <translation>för långsamt</translation>
    </message>
    <message>
        <source>not decided</source>
        <translation>inte avgjort</translation>
    </message>
    <message>
        <source>their speed, %1</source>
        <translation>deras hastighet, %1</translation>
    </message>
    <message>
        <source>“%1” is not a width: give pixels, a length such as 80mm, 8.5cm or 3in, or column, page, slide or wide-slide</source>
        <translation>”%1” är ingen bredd: ange bildpunkter, en längd som 80mm, 8.5cm eller 3in, eller column, page, slide eller wide-slide</translation>
    </message>
    <message numerus="yes">
        <source>Line of %n station(s)</source>
        <translation>
            <numerusform>Linje med %n station</numerusform>
            <numerusform>Linje med %n stationer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ring of %n station(s)</source>
        <translation>
            <numerusform>Ring med %n station</numerusform>
            <numerusform>Ring med %n stationer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Map of %n station(s)</source>
        <translation>
            <numerusform>Karta med %n station</numerusform>
            <numerusform>Karta med %n stationer</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n robot(s) at speed %1</source>
        <translation>
            <numerusform>%n robot med hastighet %1</numerusform>
            <numerusform>%n robotar med hastighet %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Robot %1</source>
        <translation>Robot %1</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Plats</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>Ankomst</translation>
    </message>
    <message>
        <source>Leaves</source>
        <translation>Avgång</translation>
    </message>
    <message>
        <source>stays</source>
        <translation>står kvar</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationer</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>Längsta väntan</translation>
    </message>
    <message>
        <source>May wait</source>
        <translation>Får vänta</translation>
    </message>
    <message>
        <source>only a map has a timetable</source>
        <translation>bara en karta har en tidtabell</translation>
    </message>
    <message>
        <source>no schedule exists, so there is no timetable</source>
        <translation>inget schema finns, så det finns ingen tidtabell</translation>
    </message>
    <message>
        <source>The timetable repeats every %1 units of time. No robot goes faster than %2.</source>
        <translation>Tidtabellen upprepas efter %1 tidsenheter. Ingen robot går fortare än %2.</translation>
    </message>
    <message>
        <source>Times are rounded.</source>
        <translation>Tiderna är avrundade.</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Tidtabell</translation>
    </message>
    <message>
        <source>a timetable is a PDF or a CSV file, so “%1” must end in .pdf or .csv</source>
        <translation>en tidtabell är en PDF- eller CSV-fil, så ”%1” måste sluta på .pdf eller .csv</translation>
    </message>
    <message>
        <source>Draw a schedule that keeps every waiting time, or explain why there is none.</source>
        <translation>Rita ett schema som håller varje väntetid, eller förklara varför det inte finns något.</translation>
    </message>
    <message>
        <source>Draw a cycle that keeps every waiting time, or explain why there is none.</source>
        <translation>Rita en cykel som håller varje väntetid, eller förklara varför det inte finns någon.</translation>
    </message>
    <message>
        <source>No schedule exists. These waiting times cannot all be kept: %1.</source>
        <translation>Inget schema finns. Dessa väntetider kan inte alla hållas: %1.</translation>
    </message>
    <message>
        <source>A schedule exists.</source>
        <translation>Ett schema finns.</translation>
    </message>
    <message numerus="yes">
        <source>A schedule exists. Here is one cycle, of %n step(s); others may be right too.</source>
        <translation>
            <numerusform>Ett schema finns. Här är en cykel på %n steg; andra kan också vara rätt.</numerusform>
            <numerusform>Ett schema finns. Här är en cykel på %n steg; andra kan också vara rätt.</numerusform>
        </translation>
    </message>
    <message>
        <source>No schedule exists.</source>
        <translation>Det finns inget schema.</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Namn:</translation>
    </message>
    <message>
        <source>The robots must visit every station again and again, and no station may go longer without a visit than its waiting time. On an evenly spaced line two robots, x and y, each move at most one station a step.</source>
        <translation>Robotarna måste besöka varje station om och om igen, och ingen station får vara utan besök längre än sin väntetid. På en linje med jämna avstånd går två robotar, x och y, högst en station per steg.</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Arbetsblad</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>Facit</translation>
    </message>
    <message>
        <source>%1: answer key</source>
        <translation>%1: facit</translation>
    </message>
    <message>
        <source>the worksheet and its answer key need a file each</source>
        <translation>arbetsbladet och dess facit behöver var sin fil</translation>
    </message>
</context>
<context>
    <name>patrol::figures::Lettering</name>
    <message>
        <source>station</source>
        <translation>station</translation>
    </message>
    <message>
        <source>step</source>
        <translation>steg</translation>
    </message>
    <message>
        <source>longest gap / limit</source>
        <translation>längsta uppehåll / gräns</translation>
    </message>
    <message>
        <source>waited / limit</source>
        <translation>väntat / gräns</translation>
    </message>
    <message>
        <source>limit</source>
        <translation>gräns</translation>
    </message>
    <message>
        <source>shared zone</source>
        <translation>gemensam zon</translation>
    </message>
    <message>
        <source>range of station %1</source>
        <translation>räckvidd för station %1</translation>
    </message>
    <message>
        <source>visits station %1</source>
        <translation>besöker station %1</translation>
    </message>
    <message>
        <source>valid</source>
        <translation>giltig</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>utesluten</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>cykel</translation>
    </message>
    <message>
        <source>path</source>
        <translation>väg</translation>
    </message>
    <message>
        <source>dropped path</source>
        <translation>förkastad väg</translation>
    </message>
    <message>
        <source>start</source>
        <translation>start</translation>
    </message>
    <message>
        <source>conflict</source>
        <translation>konflikt</translation>
    </message>
    <message>
        <source>No schedule exists: the robots cannot keep the marked limits and still visit every station.</source>
        <translation>Inget schema finns: robotarna kan inte hålla de markerade gränserna och ändå besöka varje station.</translation>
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
            <numerusform>Den får vänta %n steg mellan besöken.</numerusform>
            <numerusform>Den får vänta %n steg mellan besöken.</numerusform>
        </translation>
    </message>
    <message>
        <source>It needs visits again and again, but has no deadline.</source>
        <translation>Den behöver besök om och om igen men har ingen tidsgräns.</translation>
    </message>
    <message numerus="yes">
        <source>Its longest gap is %n step(s).</source>
        <translation>
            <numerusform>Dess längsta uppehåll är %n steg.</numerusform>
            <numerusform>Dess längsta uppehåll är %n steg.</numerusform>
        </translation>
    </message>
    <message>
        <source>The cycle never visits it.</source>
        <translation>Cykeln besöker den aldrig.</translation>
    </message>
    <message>
        <source>It is part of the conflict.</source>
        <translation>Den ingår i konflikten.</translation>
    </message>
    <message>
        <source>Position %1: robot x at station %2, robot y at station %3</source>
        <translation>Position %1: robot x vid station %2, robot y vid station %3</translation>
    </message>
    <message>
        <source>Excluded by station %1: neither robot is in its range [%2, %3].</source>
        <translation>Utesluten av station %1: ingen av robotarna är inom dess räckvidd [%2, %3].</translation>
    </message>
    <message numerus="yes">
        <source>Also excluded by %n more station(s).</source>
        <translation>
            <numerusform>Utesluten även av %n station till.</numerusform>
            <numerusform>Utesluten även av %n stationer till.</numerusform>
        </translation>
    </message>
    <message>
        <source>Valid: every station has a robot in its range.</source>
        <translation>Giltig: varje station har en robot inom sin räckvidd.</translation>
    </message>
    <message>
        <source>Steps that are here: %1</source>
        <translation>Steg som är här: %1</translation>
    </message>
    <message>
        <source>Step %1: robot x at station %2, robot y at station %3</source>
        <translation>Steg %1: robot x vid station %2, robot y vid station %3</translation>
    </message>
    <message>
        <source>Near miss: %1</source>
        <translation>Nästan: %1</translation>
    </message>
    <message>
        <source>Near miss, not a solution</source>
        <translation>Nästan, men ingen lösning</translation>
    </message>
    <message>
        <source>time</source>
        <translation>tid</translation>
    </message>
    <message>
        <source>robot %1</source>
        <translation>robot %1</translation>
    </message>
    <message>
        <source>longest gap</source>
        <translation>längsta uppehåll</translation>
    </message>
    <message>
        <source>waited</source>
        <translation>väntat</translation>
    </message>
    <message>
        <source>overdue</source>
        <translation>över tiden</translation>
    </message>
    <message>
        <source>struck out</source>
        <translation>struken</translation>
    </message>
    <message>
        <source>schedule</source>
        <translation>schema</translation>
    </message>
    <message>
        <source>range of %1</source>
        <translation>räckvidd för %1</translation>
    </message>
    <message>
        <source>ranges</source>
        <translation>räckvidder</translation>
    </message>
    <message>
        <source>It lies at %1.</source>
        <translation>Den ligger vid %1.</translation>
    </message>
    <message>
        <source>It may wait %1 between visits.</source>
        <translation>Den får vänta %1 mellan besöken.</translation>
    </message>
    <message>
        <source>Its longest gap is %1.</source>
        <translation>Dess längsta uppehåll är %1.</translation>
    </message>
    <message>
        <source>Junction %1: it needs no visit.</source>
        <translation>Korsning %1: behöver inga besök.</translation>
    </message>
    <message>
        <source>The road from %1 to %2 is %3 long.</source>
        <translation>Väg från %1 till %2, längd %3.</translation>
    </message>
    <message>
        <source>Time %1</source>
        <translation>Tid %1</translation>
    </message>
    <message>
        <source>Robot %1 is at %2.</source>
        <translation>Robot %1 är vid %2.</translation>
    </message>
    <message>
        <source>Robot %1 is on its way from %2 to %3.</source>
        <translation>Robot %1 är på väg från %2 till %3.</translation>
    </message>
    <message>
        <source>The robots are at %1 and %2.</source>
        <translation>Robotarna är vid %1 och %2.</translation>
    </message>
    <message>
        <source>Excluded by station %1: neither robot is in its range.</source>
        <translation>Utesluten av station %1: ingen av robotarna är inom dess räckvidd.</translation>
    </message>
</context>
<context>
    <name>patrol::jobs::Job</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Minnet räcker inte.</translation>
    </message>
</context>
<context>
    <name>patrol::look::Numbers</name>
    <message>
        <source>a number has at most six decimals</source>
        <translation>ett tal har högst sex decimaler</translation>
    </message>
    <message>
        <source>the number must be above 0</source>
        <translation>talet måste vara större än 0</translation>
    </message>
</context>
<context>
    <name>patrol::look::SaveDialog</name>
    <message>
        <source>“%1” already exists. Replace it?</source>
        <translation>”%1” finns redan. Ersätta den?</translation>
    </message>
</context>
<context>
    <name>patrol::mapping::MapBar</name>
    <message>
        <source>Change Length</source>
        <translation>Ändra längd</translation>
    </message>
    <message>
        <source>Change Speed</source>
        <translation>Ändra hastighet</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Linje</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>Ring</translation>
    </message>
    <message>
        <source>Free map</source>
        <translation>Fri karta</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabell</translation>
    </message>
    <message>
        <source>Edit the stations and roads as a table, or paste them from a spreadsheet</source>
        <translation>Redigera stationer och vägar som en tabell, eller klistra in dem från ett kalkylblad</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Längd</translation>
    </message>
    <message>
        <source>Robots</source>
        <translation>Robotar</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Hastighet</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Rutter</translation>
    </message>
    <message>
        <source>Change Shape</source>
        <translation>Ändra form</translation>
    </message>
    <message>
        <source>Change Robots</source>
        <translation>Ändra antal robotar</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Flytta</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Korsning</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Väg</translation>
    </message>
    <message>
        <source>Show the whole route of robot %1</source>
        <translation>Visa hela rutten för robot %1</translation>
    </message>
    <message>
        <source>Drag a place; with Shift its roads keep their lengths.</source>
        <translation>Dra en plats; med Skift behåller vägarna sin längd.</translation>
    </message>
    <message>
        <source>Click the map or a road to add a station.</source>
        <translation>Klicka på kartan eller en väg för en ny station.</translation>
    </message>
    <message>
        <source>Click the map or a road to add a junction.</source>
        <translation>Klicka på kartan eller en väg för en ny korsning.</translation>
    </message>
    <message>
        <source>Drag from one place to another.</source>
        <translation>Dra från en plats till en annan.</translation>
    </message>
    <message>
        <source>Drag a station to move it. Double-click to add one.</source>
        <translation>Dra en station för att flytta den. Dubbelklicka för en ny.</translation>
    </message>
</context>
<context>
    <name>patrol::mapping::MapEditor</name>
    <message>
        <source>The menu key offers all other changes.</source>
        <translation>Menytangenten erbjuder alla andra ändringar.</translation>
    </message>
    <message>
        <source>Add a station on the left</source>
        <translation>Lägg till en station till vänster</translation>
    </message>
    <message>
        <source>Remove the first station</source>
        <translation>Ta bort den första stationen</translation>
    </message>
    <message>
        <source>Add a station on the right</source>
        <translation>Lägg till en station till höger</translation>
    </message>
    <message>
        <source>Remove the last station</source>
        <translation>Ta bort den sista stationen</translation>
    </message>
    <message>
        <source>Change Waiting Time</source>
        <translation>Ändra väntetid</translation>
    </message>
    <message>
        <source>Road from %1 to %2, length %3</source>
        <translation>Väg från %1 till %2, längd %3</translation>
    </message>
    <message>
        <source>Junction %1</source>
        <translation>Korsning %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Namn</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Längd</translation>
    </message>
    <message>
        <source>Add Station</source>
        <translation>Lägg till station</translation>
    </message>
    <message>
        <source>Remove Station</source>
        <translation>Ta bort station</translation>
    </message>
    <message>
        <source>Remove Road</source>
        <translation>Ta bort väg</translation>
    </message>
    <message>
        <source>Add Junction</source>
        <translation>Lägg till korsning</translation>
    </message>
    <message>
        <source>Make Station</source>
        <translation>Gör till station</translation>
    </message>
    <message>
        <source>Make Junction</source>
        <translation>Gör till korsning</translation>
    </message>
    <message>
        <source>Add Road</source>
        <translation>Lägg till väg</translation>
    </message>
    <message>
        <source>Move Station</source>
        <translation>Flytta station</translation>
    </message>
    <message>
        <source>Change the &amp;Name</source>
        <translation>Ändra &amp;namnet</translation>
    </message>
    <message>
        <source>Type the &amp;Position</source>
        <translation>Skriv &amp;positionen</translation>
    </message>
    <message>
        <source>&amp;Make It a Junction</source>
        <translation>&amp;Gör till korsning</translation>
    </message>
    <message>
        <source>&amp;Make It a Station</source>
        <translation>&amp;Gör till station</translation>
    </message>
    <message>
        <source>Add a &amp;Station Beside It</source>
        <translation>Lägg till en &amp;station bredvid</translation>
    </message>
    <message>
        <source>Add a &amp;Junction Beside It</source>
        <translation>Lägg till en &amp;korsning bredvid</translation>
    </message>
    <message>
        <source>Start a &amp;Road Here</source>
        <translation>&amp;Börja en väg här</translation>
    </message>
    <message>
        <source>&amp;Choose Its Next Road</source>
        <translation>Vä&amp;lj nästa väg härifrån</translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation>Ta b&amp;ort</translation>
    </message>
    <message>
        <source>Change the &amp;Length</source>
        <translation>Ändra &amp;längden</translation>
    </message>
    <message>
        <source>Remo&amp;ve the Road</source>
        <translation>Ta b&amp;ort vägen</translation>
    </message>
    <message>
        <source>Add a &amp;Station Here</source>
        <translation>Lägg till en &amp;station här</translation>
    </message>
    <message>
        <source>Add a &amp;Junction Here</source>
        <translation>Lägg till en &amp;korsning här</translation>
    </message>
</context>
<context>
    <name>patrol::mapping::MapEdits</name>
    <message>
        <source>a map has at most %L1 stations</source>
        <translation>en karta har högst %L1 stationer</translation>
    </message>
    <message>
        <source>a map has at most %L1 junctions</source>
        <translation>en karta har högst %L1 korsningar</translation>
    </message>
    <message>
        <source>a name cannot be empty</source>
        <translation>ett namn får inte vara tomt</translation>
    </message>
    <message>
        <source>the name “%1” is taken</source>
        <translation>namnet ”%1” är upptaget</translation>
    </message>
    <message>
        <source>the ring runs from 0 to %1</source>
        <translation>ringen går från 0 till %1</translation>
    </message>
    <message>
        <source>the ring must reach station %1, at %2</source>
        <translation>ringen måste nå station %1, vid %2</translation>
    </message>
    <message>
        <source>a map needs at least one station</source>
        <translation>en karta behöver minst en station</translation>
    </message>
    <message numerus="yes">
        <source>this map has %n station(s); add and remove them on the map or in its table</source>
        <translation>
            <numerusform>den här kartan har %n station; lägg till och ta bort på kartan eller i dess tabell</numerusform>
            <numerusform>den här kartan har %n stationer; lägg till och ta bort på kartan eller i dess tabell</numerusform>
        </translation>
    </message>
    <message>
        <source>a road joins two different places</source>
        <translation>en väg förbinder två olika platser</translation>
    </message>
    <message>
        <source>the speed is at most %1</source>
        <translation>hastigheten är högst %1</translation>
    </message>
</context>
<context>
    <name>patrol::mapping::MapModel</name>
    <message>
        <source>Name</source>
        <translation>Namn</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Väntetid</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Från</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Till</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Längd</translation>
    </message>
    <message>
        <source>The waiting time; inf for no deadline, and empty for a junction</source>
        <translation>Väntetiden; inf för ingen tidsgräns, och tomt för en korsning</translation>
    </message>
    <message>
        <source>Edit Table</source>
        <translation>Redigera tabell</translation>
    </message>
    <message>
        <source>Add Station</source>
        <translation>Lägg till station</translation>
    </message>
    <message>
        <source>Add Road</source>
        <translation>Lägg till väg</translation>
    </message>
    <message>
        <source>Remove Rows</source>
        <translation>Ta bort rader</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Klistra in</translation>
    </message>
    <message>
        <source>there are more cells than columns</source>
        <translation>det finns fler celler än kolumner</translation>
    </message>
    <message>
        <source>pasted row %L1: %2</source>
        <translation>inklistrad rad %L1: %2</translation>
    </message>
</context>
<context>
    <name>patrol::mapping::MapTable</name>
    <message>
        <source>Stations and junctions</source>
        <translation>Stationer och korsningar</translation>
    </message>
    <message>
        <source>Roads</source>
        <translation>Vägar</translation>
    </message>
    <message>
        <source>Add a road</source>
        <translation>Lägg till en väg</translation>
    </message>
    <message>
        <source>Remove the selected roads</source>
        <translation>Ta bort de markerade vägarna</translation>
    </message>
    <message>
        <source>Add a station</source>
        <translation>Lägg till en station</translation>
    </message>
    <message>
        <source>Remove the selected stations</source>
        <translation>Ta bort de markerade stationerna</translation>
    </message>
    <message>
        <source>Paste cells from a spreadsheet, or a whole table with its headings.</source>
        <translation>Klistra in celler från ett kalkylblad, eller en hel tabell med rubriker.</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationer</translation>
    </message>
</context>
<context>
    <name>patrol::mapping::Reshaping</name>
    <message>
        <source>the ordinary line has %1 to %2 stations</source>
        <translation>den vanliga linjen har %1 till %2 stationer</translation>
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
        <translation>Hittade</translation>
    </message>
    <message>
        <source>Critical instances found</source>
        <translation>Hittade kritiska instanser</translation>
    </message>
    <message>
        <source>Decided</source>
        <translation>Avgjorda</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Väntande</translation>
    </message>
    <message>
        <source>Elapsed</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>Time spent searching, without pauses</source>
        <translation>Tid som gått åt till sökningen, utan pauser</translation>
    </message>
    <message>
        <source>Instances known to be infeasible</source>
        <translation>Instanser som är kända som olösbara</translation>
    </message>
    <message>
        <source>Instances waiting to be solved; each may yet split into more</source>
        <translation>Instanser som väntar på att lösas; var och en kan delas i fler</translation>
    </message>
</context>
<context>
    <name>patrol::searching::SearchFields</name>
    <message>
        <source>none</source>
        <comment>roof</comment>
        <translation>inget</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Snabb</translation>
    </message>
    <message>
        <source>Thesis: %1</source>
        <translation>%1 (exjobb)</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>The last station: the line has stations 0 to m</source>
        <translation>Den sista stationen: linjen har stationerna 0 till m</translation>
    </message>
    <message>
        <source>Roof</source>
        <translation>Tak</translation>
    </message>
    <message>
        <source>The greatest waiting time to try. Leave it empty for the complete list.</source>
        <translation>Den största väntetid som prövas. Lämna tomt för den fullständiga listan.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Trådar</translation>
    </message>
    <message>
        <source>How many processor cores to use</source>
        <translation>Hur många processorkärnor som används</translation>
    </message>
    <message>
        <source>Engine</source>
        <translation>Motor</translation>
    </message>
    <message>
        <source>The thesis’s engines need a roof, keep no checkpoint, and are far slower</source>
        <translation>Examensarbetets motorer behöver ett tak, sparar ingen kontrollpunkt och är mycket långsammare</translation>
    </message>
    <message>
        <source>The thesis’s Search needs a roof. Try %1.</source>
        <translation>Examensarbetets sökning behöver ett tak. Prova %1.</translation>
    </message>
    <message>
        <source>“%1” is no roof. Write a whole number from 1 up, or nothing.</source>
        <translation>”%1” är inget tak. Skriv ett heltal från 1 och uppåt, eller inget.</translation>
    </message>
</context>
<context>
    <name>patrol::searching::SearchPanel</name>
    <message>
        <source>&amp;Start Search</source>
        <translation>&amp;Starta sökning</translation>
    </message>
    <message>
        <source>&amp;Pause Search</source>
        <translation>&amp;Pausa sökning</translation>
    </message>
    <message>
        <source>S&amp;top Search</source>
        <translation>S&amp;toppa sökning</translation>
    </message>
    <message>
        <source>Sta&amp;rt Over</source>
        <translation>&amp;Börja om</translation>
    </message>
    <message>
        <source>Resume &amp;Checkpoint…</source>
        <translation>Återuppta &amp;kontrollpunkt…</translation>
    </message>
    <message>
        <source>Save Chec&amp;kpoint As…</source>
        <translation>Spara ko&amp;ntrollpunkt som…</translation>
    </message>
    <message>
        <source>Lar&amp;ge Plot</source>
        <translation>Sto&amp;rt diagram</translation>
    </message>
    <message>
        <source>Checkpoints and more</source>
        <translation>Kontrollpunkter med mera</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Klar</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Stoppad</translation>
    </message>
    <message>
        <source>The search for m = %1 under roof %2 is unfinished.</source>
        <translation>Sökningen för m = %1 under taket %2 är inte klar.</translation>
    </message>
    <message>
        <source>The search for m = %1 is unfinished.</source>
        <translation>Sökningen för m = %1 är inte klar.</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Återuppta</translation>
    </message>
    <message>
        <source>Do not offer again</source>
        <translation>Fråga inte igen</translation>
    </message>
    <message>
        <source>Search finds every critical instance on stations 0 to %1.</source>
        <translation>Sökningen hittar alla kritiska instanser på stationerna 0 till %1.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Pausad</translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation>Stoppar</translation>
    </message>
    <message>
        <source>Elapsed</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>Re&amp;sume Search</source>
        <translation>Återuppta &amp;sökning</translation>
    </message>
    <message>
        <source>Resume Search</source>
        <translation>Återuppta</translation>
    </message>
    <message>
        <source>Start Search</source>
        <translation>Starta sökning</translation>
    </message>
    <message>
        <source>Start Over</source>
        <translation>Börja om</translation>
    </message>
    <message>
        <source>Discard what this search has done so far?</source>
        <translation>Vill du kasta det som sökningen har gjort hittills?</translation>
    </message>
    <message>
        <source>Resume Checkpoint</source>
        <translation>Återuppta kontrollpunkt</translation>
    </message>
    <message>
        <source>Checkpoints (*.checkpoint);;All files (*)</source>
        <translation>Kontrollpunkter (*.checkpoint);;Alla filer (*)</translation>
    </message>
    <message>
        <source>Save Checkpoint As</source>
        <translation>Spara kontrollpunkt som</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Sökning</translation>
    </message>
    <message>
        <source>Search is for the ordinary line: two robots, and stations one step apart.</source>
        <translation>Sökningen gäller den vanliga linjen: två robotar, och ett steg mellan stationerna.</translation>
    </message>
    <message>
        <source>Checkpoints (*.checkpoint)</source>
        <translation>Kontrollpunkter (*.checkpoint)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alla filer (*)</translation>
    </message>
</context>
<context>
    <name>patrol::searching::SearchPlot</name>
    <message>
        <source>Found, decided and pending against time</source>
        <translation>Hittade, avgjorda och väntande över tid</translation>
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
        <translation>Instanser</translation>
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
        <translation>Kontrollpunkten sparades inte, men allt som hittats finns kvar i katalogen. %1</translation>
    </message>
    <message>
        <source>The checkpoint is saved as %1.</source>
        <translation>Kontrollpunkten är sparad som %1.</translation>
    </message>
    <message>
        <source>Search ended early: %1.</source>
        <translation>Sökningen slutade i förtid: %1.</translation>
    </message>
    <message>
        <source>The newest checkpoint could not be written, so %1 holds the one before it.</source>
        <translation>Den senaste kontrollpunkten kunde inte skrivas, så %1 innehåller den föregående.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Coach</name>
    <message>
        <source>Choose where to start</source>
        <translation>Välj var du börjar</translation>
    </message>
    <message>
        <source>Each point of the position graph places both robots: x across, y up. Click a circled one, or steer to it and press Enter.</source>
        <translation>Varje punkt i positionsgrafen placerar båda robotarna: x åt höger, y uppåt. Klicka på en inringad, eller styr dit och tryck på Enter.</translation>
    </message>
    <message>
        <source>The robots are at %1</source>
        <translation>Robotarna är vid %1</translation>
    </message>
    <message numerus="yes">
        <source>At %1 after %n move(s)</source>
        <translation>
            <numerusform>Vid %1 efter %n drag</numerusform>
            <numerusform>Vid %1 efter %n drag</numerusform>
        </translation>
    </message>
    <message>
        <source>You are back at the start, but if these moves repeat, %1. Keep going.</source>
        <translation>Du är tillbaka vid starten, men dragen kan inte upprepas: %1. Fortsätt.</translation>
    </message>
    <message>
        <source>Visit every station before its ring runs out, and close a loop that can repeat for ever. The legal moves are circled.</source>
        <translation>Besök varje station innan dess ring tar slut, och slut en slinga som kan upprepas för alltid. De tillåtna dragen är inringade.</translation>
    </message>
    <message numerus="yes">
        <source>It may wait %n step(s).</source>
        <translation>
            <numerusform>Den får vänta %n steg.</numerusform>
            <numerusform>Den får vänta %n steg.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has waited %1, and the nearest robot needs %n more step(s).</source>
        <translation>
            <numerusform>Den har väntat %1, och närmaste robot behöver %n steg till.</numerusform>
            <numerusform>Den har väntat %1, och närmaste robot behöver %n steg till.</numerusform>
        </translation>
    </message>
    <message>
        <source>Undo, and try another move.</source>
        <translation>Ångra och prova ett annat drag.</translation>
    </message>
    <message>
        <source>Station %1 waits too long</source>
        <translation>Station %1 väntar för länge</translation>
    </message>
    <message>
        <source>No schedule exists (infeasible)</source>
        <translation>Inget schema finns (olösbar)</translation>
    </message>
    <message>
        <source>No moves at all can meet these waiting times. Raise one of them, and try again.</source>
        <translation>Inga drag alls kan hålla dessa väntetider. Höj en av dem och försök igen.</translation>
    </message>
    <message>
        <source>No hint was found</source>
        <translation>Ingen ledtråd hittades</translation>
    </message>
    <message>
        <source>There were too many ways on to try them all. One of them may still work.</source>
        <translation>Det fanns för många fortsättningar för att pröva alla. Någon av dem kan ändå fungera.</translation>
    </message>
    <message>
        <source>No solution lies ahead</source>
        <translation>Ingen lösning härifrån</translation>
    </message>
    <message>
        <source>No schedule can begin at %1. Start over, somewhere else.</source>
        <translation>Inget schema kan börja vid %1. Börja om någon annanstans.</translation>
    </message>
    <message>
        <source>Hint: start at %1</source>
        <translation>Ledtråd: börja vid %1</translation>
    </message>
    <message numerus="yes">
        <source>This way, a solution cycle closes in %n move(s).</source>
        <translation>
            <numerusform>Den här vägen sluts en lösningscykel om %n drag.</numerusform>
            <numerusform>Den här vägen sluts en lösningscykel om %n drag.</numerusform>
        </translation>
    </message>
    <message>
        <source>Hint: go to the star at %1</source>
        <translation>Ledtråd: gå till stjärnan vid %1</translation>
    </message>
    <message>
        <source>That is a solution cycle!</source>
        <translation>Det är en lösningscykel!</translation>
    </message>
    <message numerus="yes">
        <source>The robots can repeat this cycle of %n step(s) for ever, and no station waits too long.</source>
        <translation>
            <numerusform>Robotarna kan upprepa denna cykel med %n steg för alltid, och ingen station väntar för länge.</numerusform>
            <numerusform>Robotarna kan upprepa denna cykel med %n steg för alltid, och ingen station väntar för länge.</numerusform>
        </translation>
    </message>
    <message>
        <source>The line ends there</source>
        <translation>Linjen slutar där</translation>
    </message>
    <message>
        <source>A robot cannot leave it. Choose another move.</source>
        <translation>En robot kan inte lämna den. Välj ett annat drag.</translation>
    </message>
    <message>
        <source>The robots do not pass each other</source>
        <translation>Robotarna passerar inte varandra</translation>
    </message>
    <message>
        <source>They are alike, so they lose nothing if y always stays on the left.</source>
        <translation>De är likadana, så de förlorar inget på att y alltid är till vänster.</translation>
    </message>
    <message>
        <source>%1 is too far away</source>
        <translation>%1 är för långt bort</translation>
    </message>
    <message>
        <source>In one step, each robot moves one station at most. Choose a neighbour of %1.</source>
        <translation>I ett steg flyttar varje robot högst en station. Välj en granne till %1.</translation>
    </message>
    <message>
        <source>That cycle is no solution</source>
        <translation>Den cykeln är ingen lösning</translation>
    </message>
    <message numerus="yes">
        <source>After %n move(s), station %1 waits too long.</source>
        <translation>
            <numerusform>Efter %n drag väntar station %1 för länge.</numerusform>
            <numerusform>Efter %n drag väntar station %1 för länge.</numerusform>
        </translation>
    </message>
    <message>
        <source>It fails because %1.</source>
        <translation>Den håller inte: %1.</translation>
    </message>
    <message>
        <source>There is nowhere to start</source>
        <translation>Det finns ingenstans att börja</translation>
    </message>
    <message>
        <source>Wherever the robots stand, some station is too far from both. Point at a position to see which.</source>
        <translation>Var robotarna än står är någon station för långt från båda. Peka på en position för att se vilken.</translation>
    </message>
    <message>
        <source>Any other move makes a station wait too long.</source>
        <translation>Varje annat drag låter en station vänta för länge.</translation>
    </message>
    <message numerus="yes">
        <source>Undo %n move(s), and ask again.</source>
        <translation>
            <numerusform>Ångra %n drag och fråga igen.</numerusform>
            <numerusform>Ångra %n drag och fråga igen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Every way on from here fails sooner or later.</source>
        <translation>Varje väg härifrån misslyckas förr eller senare.</translation>
    </message>
    <message numerus="yes">
        <source>Station %1 needs a visit within %n step(s).</source>
        <translation>
            <numerusform>Station %1 behöver ett besök inom %n steg.</numerusform>
            <numerusform>Station %1 behöver ett besök inom %n steg.</numerusform>
        </translation>
    </message>
    <message>
        <source>Wherever the robots go now, one of them is lost.</source>
        <translation>Vart robotarna än går nu går en av dem förlorad.</translation>
    </message>
    <message numerus="yes">
        <source>Whatever the robots do, one of them is lost within %n move(s).</source>
        <translation>
            <numerusform>Vad robotarna än gör går en av dem förlorad inom %n drag.</numerusform>
            <numerusform>Vad robotarna än gör går en av dem förlorad inom %n drag.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stations %1 and %2 cannot both be saved</source>
        <translation>Stationerna %1 och %2 kan inte båda räddas</translation>
    </message>
    <message>
        <source>Stations %1 and %2 cannot all be saved</source>
        <translation>Stationerna %1 och %2 kan inte alla räddas</translation>
    </message>
    <message>
        <source>Every cycle visits station 0, so it may as well begin with y there.</source>
        <translation>Varje cykel besöker station 0, så den kan lika gärna börja med y där.</translation>
    </message>
    <message numerus="yes">
        <source>Then x must stay near station %1, which may wait only %n step(s).</source>
        <translation>
            <numerusform>Då måste x hålla sig nära station %1, som bara får vänta %n steg.</numerusform>
            <numerusform>Då måste x hålla sig nära station %1, som bara får vänta %n steg.</numerusform>
        </translation>
    </message>
    <message>
        <source>With x at station %1, a solution cycle follows.</source>
        <translation>Med x vid station %1 följer en lösningscykel.</translation>
    </message>
    <message>
        <source>Robot %1 stays, since station %2 needs a robot at every step.</source>
        <translation>Robot %1 står kvar, eftersom station %2 behöver en robot i varje steg.</translation>
    </message>
    <message>
        <source>Robot %1 stays, and keeps the ring of station %2 full.</source>
        <translation>Robot %1 står kvar och håller ringen för station %2 full.</translation>
    </message>
    <message numerus="yes">
        <source>Robot %1 heads for station %2, which needs a visit within %n step(s).</source>
        <translation>
            <numerusform>Robot %1 går mot station %2, som behöver ett besök inom %n steg.</numerusform>
            <numerusform>Robot %1 går mot station %2, som behöver ett besök inom %n steg.</numerusform>
        </translation>
    </message>
    <message>
        <source>Robot %1 heads for station %2, which has no deadline but needs its visits too.</source>
        <translation>Robot %1 går mot station %2, som saknar tidsgräns men också behöver sina besök.</translation>
    </message>
    <message>
        <source>No cycle starts at %1</source>
        <translation>Ingen cykel börjar vid %1</translation>
    </message>
    <message>
        <source>Choose a circled position.</source>
        <translation>Välj en inringad position.</translation>
    </message>
    <message>
        <source>Start on two different stations</source>
        <translation>Börja på två olika stationer</translation>
    </message>
    <message>
        <source>A second robot on the same station adds nothing.</source>
        <translation>En andra robot på samma station tillför inget.</translation>
    </message>
    <message numerus="yes">
        <source>The nearest robot is %n step(s) from station %1.</source>
        <translation>
            <numerusform>Närmaste robot är %n steg från station %1.</numerusform>
            <numerusform>Närmaste robot är %n steg från station %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>From the last visit to the next is then at least %1 + %1 = %2 steps, but the station may wait %3.</source>
        <translation>Från förra besöket till nästa är det då minst %1 + %1 = %2 steg, men stationen får vänta %3.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::ComparisonChart</name>
    <message>
        <source>Your choice</source>
        <translation>Ditt val</translation>
    </message>
    <message>
        <source>Validated paths</source>
        <translation>Validerade vägar</translation>
    </message>
    <message>
        <source>counting…</source>
        <translation>räknar…</translation>
    </message>
    <message>
        <source>stopped at %1</source>
        <translation>stoppad vid %1</translation>
    </message>
    <message>
        <source>Here “%1” checks more paths than “%2”. Its Babysitting begins with two trips, each from many positions. That can end a search early, but here it costs more than it saves.</source>
        <translation>Här prövar ”%1” fler vägar än ”%2”. Dess Barnpassning börjar med två turer, var och en från många positioner. Det kan avsluta en sökning tidigt, men här kostar det mer än det sparar.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Examiner</name>
    <message>
        <source>That could not be checked</source>
        <translation>Det gick inte att kontrollera</translation>
    </message>
    <message>
        <source>Try once more.</source>
        <translation>Försök en gång till.</translation>
    </message>
    <message>
        <source>Right: it is possible</source>
        <translation>Rätt: det är möjligt</translation>
    </message>
    <message>
        <source>No: it is possible</source>
        <translation>Nej: det är möjligt</translation>
    </message>
    <message numerus="yes">
        <source>Watch this cycle of %n step(s). No station waits too long.</source>
        <translation>
            <numerusform>Se på den här cykeln med %n steg. Ingen station väntar för länge.</numerusform>
            <numerusform>Se på den här cykeln med %n steg. Ingen station väntar för länge.</numerusform>
        </translation>
    </message>
    <message>
        <source>No: it is impossible</source>
        <translation>Nej: det är omöjligt</translation>
    </message>
    <message>
        <source>Right: it is impossible</source>
        <translation>Rätt: det är omöjligt</translation>
    </message>
    <message>
        <source>Whatever the robots do, some station waits too long. Can you say why?</source>
        <translation>Vad robotarna än gör väntar någon station för länge. Kan du säga varför?</translation>
    </message>
    <message>
        <source>That is critical!</source>
        <translation>Den är kritisk!</translation>
    </message>
    <message>
        <source>This cycle keeps every waiting time, and none of them can be lowered.</source>
        <translation>Den här cykeln håller alla väntetider, och ingen av dem kan sänkas.</translation>
    </message>
    <message>
        <source>Not critical yet</source>
        <translation>Inte kritisk än</translation>
    </message>
    <message>
        <source>A schedule exists, but at least one waiting time can still go lower.</source>
        <translation>Ett schema finns, men minst en väntetid kan fortfarande sänkas.</translation>
    </message>
    <message>
        <source>Too low: no schedule exists</source>
        <translation>För lågt: inget schema finns</translation>
    </message>
    <message>
        <source>Raise one of the waiting times that you lowered.</source>
        <translation>Höj en av väntetiderna som du sänkte.</translation>
    </message>
    <message>
        <source>Hint: raise one of the marked stations</source>
        <translation>Ledtråd: höj en av de markerade stationerna</translation>
    </message>
    <message>
        <source>Hint: lower station %1</source>
        <translation>Ledtråd: sänk station %1</translation>
    </message>
    <message numerus="yes">
        <source>In this cycle it never waits more than %n step(s), though it may wait %1.</source>
        <translation>
            <numerusform>I den här cykeln väntar den aldrig mer än %n steg, fast den får vänta %1.</numerusform>
            <numerusform>I den här cykeln väntar den aldrig mer än %n steg, fast den får vänta %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Hint: press Check</source>
        <translation>Ledtråd: tryck på Kontrollera</translation>
    </message>
    <message>
        <source>A schedule exists, and lowering any one waiting time would leave none.</source>
        <translation>Ett schema finns, och sänks någon väntetid finns inget kvar.</translation>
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
        <translation>En plats på linjen som måste besökas om och om igen. Stationerna är numrerade 0 till m.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Steg</translation>
    </message>
    <message>
        <source>The unit of time. In a step, each of the robots x and y goes to the next station or stays. Robot x is the one on the right.</source>
        <translation>Tidsenheten. I ett steg går var och en av robotarna x och y till nästa station eller står kvar. Robot x är den till höger.</translation>
    </message>
    <message>
        <source>Waiting time</source>
        <translation>Väntetid</translation>
    </message>
    <message>
        <source>The most steps that may pass from one visit of a station to the next. With ∞ (inf) there is no deadline, but the station must still be visited again and again.</source>
        <translation>Det högsta antal steg som får gå från ett besök vid en station till nästa. Med ∞ (inf) finns ingen tidsgräns, men stationen måste ändå besökas om och om igen.</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instans</translation>
    </message>
    <message>
        <source>One puzzle: the waiting times of all stations from left to right, such as (6,4,1,4,6).</source>
        <translation>En uppgift: alla stationers väntetider från vänster till höger, som (6,4,1,4,6).</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Where both robots are, written (x,y).</source>
        <translation>Var båda robotarna är, skrivet (x,y).</translation>
    </message>
    <message>
        <source>Position graph</source>
        <translation>Positionsgraf</translation>
    </message>
    <message>
        <source>All positions as points, with x across and y up. Lines join those that are a step apart.</source>
        <translation>Alla positioner som punkter, med x åt höger och y uppåt. Linjer förbinder dem som ligger ett steg isär.</translation>
    </message>
    <message>
        <source>Cycle</source>
        <translation>Cykel</translation>
    </message>
    <message>
        <source>A schedule that repeats: a path through the position graph that ends where it began.</source>
        <translation>Ett schema som upprepas: en väg genom positionsgrafen som slutar där den började.</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Uppehåll</translation>
    </message>
    <message>
        <source>The steps from one visit of a station to the next.</source>
        <translation>Stegen från ett besök vid en station till nästa.</translation>
    </message>
    <message>
        <source>Solution cycle</source>
        <translation>Lösningscykel</translation>
    </message>
    <message>
        <source>A cycle that visits every station, with no gap longer than the station&apos;s waiting time.</source>
        <translation>En cykel som besöker varje station, utan något uppehåll längre än stationens väntetid.</translation>
    </message>
    <message>
        <source>Feasible, infeasible</source>
        <translation>Lösbar, olösbar</translation>
    </message>
    <message>
        <source>An instance is feasible if it has a solution cycle, and infeasible if it has none.</source>
        <translation>En instans är lösbar om den har en lösningscykel, och olösbar om den inte har någon.</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>Kritiska</translation>
    </message>
    <message>
        <source>Feasible, but only just: lowering any one waiting time makes it infeasible.</source>
        <translation>Lösbar, men bara nätt och jämnt: sänks någon väntetid blir den olösbar.</translation>
    </message>
    <message>
        <source>Conflict</source>
        <translation>Konflikt</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparation</translation>
    </message>
    <message>
        <source>A least raise of waiting times that makes an infeasible instance feasible.</source>
        <translation>En minsta höjning av väntetider som gör en olösbar instans lösbar.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Räckvidd</translation>
    </message>
    <message>
        <source>The stations within half a station&apos;s waiting time of it. Some robot must always be there.</source>
        <translation>Stationerna inom halva väntetiden från en station. Någon robot måste alltid vara där.</translation>
    </message>
    <message>
        <source>Valid position</source>
        <translation>Giltig position</translation>
    </message>
    <message>
        <source>A position with a robot in every station&apos;s range. A solution cycle passes no others.</source>
        <translation>En position med en robot inom varje stations räckvidd. En lösningscykel passerar inga andra.</translation>
    </message>
    <message>
        <source>Shared zone</source>
        <translation>Gemensam zon</translation>
    </message>
    <message>
        <source>The stations a to b that lie in every range, written [a, b]. Only there can the robots take turns.</source>
        <translation>Stationerna a till b som ligger inom varje räckvidd, skrivet [a, b]. Bara där kan robotarna turas om.</translation>
    </message>
    <message>
        <source>Scenarios 1 and 2</source>
        <translation>Scenario 1 och 2</translation>
    </message>
    <message>
        <source>In scenario 1 there is no shared zone, and each robot zigzags over its own part of the line (a billiard-ball cycle). In scenario 2 there is one.</source>
        <translation>I scenario 1 finns ingen gemensam zon, och varje robot går i sicksack över sin egen del av linjen (en biljardbollscykel). I scenario 2 finns en.</translation>
    </message>
    <message>
        <source>Valid path</source>
        <translation>Giltig väg</translation>
    </message>
    <message>
        <source>A path along which no station has to wait too long, counting the quickest visits before and after it. Validating a path checks this.</source>
        <translation>En väg längs vilken ingen station måste vänta för länge, med de snabbaste besöken före och efter inräknade. Att validera en väg är att kontrollera detta.</translation>
    </message>
    <message>
        <source>Redundant path</source>
        <translation>Överflödig väg</translation>
    </message>
    <message>
        <source>A valid path that need not be followed, because another does at least as well.</source>
        <translation>En giltig väg som inte behöver följas, eftersom en annan är minst lika bra.</translation>
    </message>
    <message>
        <source>Mirror image</source>
        <translation>Spegelbild</translation>
    </message>
    <message>
        <source>The same instance seen from the other end of the line.</source>
        <translation>Samma instans sedd från linjens andra ände.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivå</translation>
    </message>
    <message>
        <source>The sum of an instance&apos;s waiting times, each less one.</source>
        <translation>Summan av en instans väntetider, var och en minskad med ett.</translation>
    </message>
    <message>
        <source>Solve, Search</source>
        <translation>Lösare, sökning</translation>
    </message>
    <message>
        <source>Solve decides whether one instance is feasible. Search finds all critical instances with a given number of stations.</source>
        <translation>Lösaren avgör om en instans är lösbar. Sökningen hittar alla kritiska instanser med ett givet antal stationer.</translation>
    </message>
    <message>
        <source>Roof</source>
        <translation>Tak</translation>
    </message>
    <message>
        <source>The largest waiting time that a Search tries. It misses the critical instances that need more.</source>
        <translation>Den största väntetid som en sökning prövar. Den missar de kritiska instanser som behöver mer.</translation>
    </message>
    <message>
        <source>Maximal infeasible</source>
        <translation>Maximala olösbara</translation>
    </message>
    <message>
        <source>Infeasible, but only just: raising any one waiting time that is below the roof makes it feasible.</source>
        <translation>Olösbar, men bara nätt och jämnt: höjs någon väntetid som ligger under taket blir den lösbar.</translation>
    </message>
    <message>
        <source>The thesis</source>
        <translation>Examensarbetet</translation>
    </message>
    <message>
        <source>Critical Patrolling Schedules for Two Robots on a Line, by Anton Gustafsson and Iman Radjavi (Chalmers 2021). Their program is Patsch.</source>
        <translation>Critical Patrolling Schedules for Two Robots on a Line, av Anton Gustafsson och Iman Radjavi (Chalmers 2021). Deras program heter Patsch.</translation>
    </message>
    <message>
        <source>Stations at which the robots cannot be in time and still visit the others, however rarely. Each of them plays a part.</source>
        <translation>Stationer dit robotarna inte kan komma i tid och ändå besöka de andra, hur sällan det än sker. Var och en av dem spelar en roll.</translation>
    </message>
    <message>
        <source>Argument</source>
        <translation>Resonemang</translation>
    </message>
    <message>
        <source>Numbered steps that lead from the waiting times of a conflict to a contradiction.</source>
        <translation>Numrerade steg som leder från väntetiderna i en konflikt till en motsägelse.</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karta</translation>
    </message>
    <message>
        <source>Stations joined by roads of any length, for one to four robots. Roads may also meet at junctions, which need no visits.</source>
        <translation>Stationer förbundna med vägar av valfri längd, för en till fyra robotar. Vägar kan också mötas i korsningar, som inte behöver besökas.</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Tidtabell</translation>
    </message>
    <message>
        <source>A schedule on a map: when each robot arrives at each stop, and when it leaves. It repeats after its period.</source>
        <translation>Ett schema på en karta: när varje robot kommer till varje stopp, och när den åker vidare. Det upprepas efter sin period.</translation>
    </message>
    <message>
        <source>Slowest speed</source>
        <translation>Lägsta hastighet</translation>
    </message>
    <message>
        <source>The least speed at which a map has a timetable. It lies between a speed that is proved too slow and one that is fast enough.</source>
        <translation>Den lägsta hastighet vid vilken en karta har en tidtabell. Den ligger mellan en hastighet som är bevisat för låg och en som räcker.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::GlossaryDialog</name>
    <message>
        <source>Glossary</source>
        <translation>Ordlista</translation>
    </message>
    <message>
        <source>Find a word</source>
        <translation>Sök ett ord</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Stäng</translation>
    </message>
    <message>
        <source>The glossary does not have “%1”.</source>
        <translation>Ordlistan har inte ”%1”.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::LessonPage</name>
    <message>
        <source>Waiting times</source>
        <translation>Väntetider</translation>
    </message>
    <message>
        <source>Type other waiting times, and press Enter</source>
        <translation>Skriv andra väntetider och tryck på Enter</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Narrator</name>
    <message>
        <source>Algorithm 1 of the thesis</source>
        <translation>Algoritm 1 i examensarbetet</translation>
    </message>
    <message>
        <source>It tries every path through the position graph, the short ones first. A path is dropped when a station would wait too long, or when another path does as well. It stops at the first path that closes into a solution cycle. Press Play, or step with the arrow keys.</source>
        <translation>Den prövar varje väg genom positionsgrafen, de korta först. En väg förkastas när en station skulle vänta för länge, eller när en annan väg är lika bra. Den stannar vid första väg som sluts till en lösningscykel. Tryck på Spela, eller stega med piltangenterna.</translation>
    </message>
    <message>
        <source>A solution cycle</source>
        <translation>En lösningscykel</translation>
    </message>
    <message>
        <source>The path is back at its start, has visited every station, and can repeat for ever.</source>
        <translation>Vägen är tillbaka vid sin start, har besökt varje station och kan upprepas för alltid.</translation>
    </message>
    <message>
        <source>A solution cycle, by Look-ahead</source>
        <translation>En lösningscykel, genom framåtblick</translation>
    </message>
    <message>
        <source>Walking this path there and back again serves every station in time.</source>
        <translation>Att gå den här vägen fram och tillbaka når varje station i tid.</translation>
    </message>
    <message>
        <source>Dropped: station %1 waits too long</source>
        <translation>Förkastad: station %1 väntar för länge</translation>
    </message>
    <message>
        <source>Dropped by Fingerprints</source>
        <translation>Förkastad av Fingeravtryck</translation>
    </message>
    <message>
        <source>An earlier path, which went the green way, has the same ends and the same waits at both. Whatever completes this one completes that one too.</source>
        <translation>En tidigare väg, som gick den gröna vägen, har samma ändar och samma väntan i båda. Det som fullbordar denna fullbordar också den.</translation>
    </message>
    <message>
        <source>Dropped by Diagonal</source>
        <translation>Förkastad av Diagonal</translation>
    </message>
    <message>
        <source>The green diagonal visits the same stations as the last two steps, in one.</source>
        <translation>Den gröna diagonalen besöker samma stationer som de två senaste stegen, på ett.</translation>
    </message>
    <message>
        <source>Dropped by Square Diamond</source>
        <translation>Förkastad av Romb</translation>
    </message>
    <message>
        <source>A robot rests for two steps. On the green way it steps out and back instead, and visits one more station.</source>
        <translation>En robot vilar i två steg. På den gröna vägen går den i stället ut och tillbaka och besöker en station till.</translation>
    </message>
    <message>
        <source>Dropped by Wings</source>
        <translation>Förkastad av Vingar</translation>
    </message>
    <message>
        <source>A robot rests, moves and rests. On the green way it reaches its new station sooner, and leaves the old one later.</source>
        <translation>En robot vilar, går och vilar. På den gröna vägen når den sin nya station tidigare och lämnar den gamla senare.</translation>
    </message>
    <message>
        <source>Dropped by Hourglass</source>
        <translation>Förkastad av Timglas</translation>
    </message>
    <message>
        <source>Dropped by Parallelogram</source>
        <translation>Förkastad av Parallelogram</translation>
    </message>
    <message>
        <source>A robot moves and then rests. Its new station can wait, so on the green way it rests first, and leaves the old one later.</source>
        <translation>En robot går och vilar sedan. Dess nya station kan vänta, så på den gröna vägen vilar den först och lämnar den gamla senare.</translation>
    </message>
    <message>
        <source>Valid: it will be extended</source>
        <translation>Giltig: den kommer att förlängas</translation>
    </message>
    <message>
        <source>Every station can still be visited in time. The path waits its turn to grow by a step.</source>
        <translation>Varje station kan fortfarande besökas i tid. Vägen väntar på sin tur att växa ett steg.</translation>
    </message>
    <message>
        <source>Babysitting: can y cope while x hurries to its end of the line and back?</source>
        <translation>Barnpassning: klarar sig y medan x skyndar till sin ände av linjen och tillbaka?</translation>
    </message>
    <message>
        <source>Babysitting: can x cope while y hurries to its end of the line and back?</source>
        <translation>Barnpassning: klarar sig x medan y skyndar till sin ände av linjen och tillbaka?</translation>
    </message>
    <message numerus="yes">
        <source>Paths of %n step(s) that begin with such a trip</source>
        <translation>
            <numerusform>Vägar med %n steg som börjar med en sådan tur</numerusform>
            <numerusform>Vägar med %n steg som börjar med en sådan tur</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Paths of %n step(s)</source>
        <translation>
            <numerusform>Vägar med %n steg</numerusform>
            <numerusform>Vägar med %n steg</numerusform>
        </translation>
    </message>
    <message>
        <source>The recording ends here</source>
        <translation>Inspelningen slutar här</translation>
    </message>
    <message>
        <source>The algorithm has no answer yet, and this page keeps only its first %L1 paths. Switch on more improvements, or take smaller waiting times.</source>
        <translation>Algoritmen har inget svar än, och sidan sparar bara dess första %L1 vägar. Slå på fler förbättringar, eller ta mindre väntetider.</translation>
    </message>
    <message>
        <source>A schedule exists (feasible)</source>
        <translation>Ett schema finns (lösbar)</translation>
    </message>
    <message numerus="yes">
        <source>The robots can repeat this cycle of %n step(s) for ever.</source>
        <translation>
            <numerusform>Robotarna kan upprepa denna cykel med %n steg för alltid.</numerusform>
            <numerusform>Robotarna kan upprepa denna cykel med %n steg för alltid.</numerusform>
        </translation>
    </message>
    <message>
        <source>No schedule exists (infeasible)</source>
        <translation>Inget schema finns (olösbar)</translation>
    </message>
    <message>
        <source>Even if one robot takes the quickest trip to its end of the line, the other cannot mind the remaining stations meanwhile.</source>
        <translation>Även om en robot tar snabbaste turen till sin ände av linjen kan den andra inte sköta resten av stationerna under tiden.</translation>
    </message>
    <message>
        <source>Every path has been dropped, so none can go on for ever.</source>
        <translation>Varje väg har förkastats, så ingen kan fortsätta för alltid.</translation>
    </message>
    <message>
        <source>Here the robots gain nothing by sharing a station.</source>
        <translation>Här vinner robotarna inget på att dela en station.</translation>
    </message>
    <message>
        <source>Here no station is in every range, so the robots cannot share any.</source>
        <translation>Här ligger ingen station inom varje räckvidd, så robotarna kan inte dela någon.</translation>
    </message>
    <message>
        <source>The algorithm splits the line in two, and lets each robot zigzag over its part.</source>
        <translation>Algoritmen delar linjen i två och låter varje robot gå i sicksack över sin del.</translation>
    </message>
    <message>
        <source>Each would have to zigzag over its own part of the line, and no such split is quick enough.</source>
        <translation>Var och en skulle behöva gå i sicksack över sin egen del av linjen, och ingen sådan delning är snabb nog.</translation>
    </message>
    <message>
        <source>It tries no paths.</source>
        <translation>Den prövar inga vägar.</translation>
    </message>
    <message numerus="yes">
        <source>Its last visit was at least %n step(s) before this path began.</source>
        <translation>
            <numerusform>Dess senaste besök var minst %n steg innan vägen började.</numerusform>
            <numerusform>Dess senaste besök var minst %n steg innan vägen började.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has waited %n more along the path.</source>
        <translation>
            <numerusform>Den har väntat %n till längs vägen.</numerusform>
            <numerusform>Den har väntat %n till längs vägen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Its last visit was %n step(s) ago.</source>
        <translation>
            <numerusform>Dess senaste besök var för %n steg sedan.</numerusform>
            <numerusform>Dess senaste besök var för %n steg sedan.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The next is at least %n step(s) away.</source>
        <translation>
            <numerusform>Nästa är minst %n steg bort.</numerusform>
            <numerusform>Nästa är minst %n steg bort.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, but it may wait %2.</source>
        <extracomment>A sum, and a waiting time.</extracomment>
        <translation>%1, men den får vänta %2.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Pager</name>
    <message>
        <source>Solved</source>
        <translation>Löst</translation>
    </message>
    <message>
        <source>Previous (Page Up)</source>
        <translation>Föregående (Page Up)</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Nästa</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Slutför</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::PracticePage</name>
    <message>
        <source>Try it yourself</source>
        <translation>Prova själv</translation>
    </message>
    <message>
        <source>Open to save or export</source>
        <translation>Öppna för att spara eller exportera</translation>
    </message>
    <message>
        <source>The arrow keys, and the letters around S, steer the robots.</source>
        <translation>Piltangenterna och bokstäverna runt S styr robotarna.</translation>
    </message>
    <message>
        <source>Show this cycle in the explorer (Enter)</source>
        <translation>Visa den här cykeln i utforskaren (Enter)</translation>
    </message>
    <message>
        <source>Paste a cycle to check it</source>
        <translation>Klistra in en cykel att kontrollera</translation>
    </message>
    <message>
        <source>Such as (2,0)(3,1)(2,0). Press Enter to check it.</source>
        <translation>Till exempel (2,0)(3,1)(2,0). Tryck på Enter för att kontrollera den.</translation>
    </message>
    <message>
        <source>That cannot be read as a cycle</source>
        <translation>Det går inte att läsa som en cykel</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::PracticePanel</name>
    <message>
        <source>Undo</source>
        <translation>Ångra</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Ledtråd</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Börja om</translation>
    </message>
    <message>
        <source>Take back the last move (Backspace)</source>
        <translation>Ta tillbaka senaste draget (Backsteg)</translation>
    </message>
    <message>
        <source>Show a move that leads to a solution (H)</source>
        <translation>Visa ett drag som leder till en lösning (H)</translation>
    </message>
    <message>
        <source>Clear the path (R)</source>
        <translation>Rensa vägen (R)</translation>
    </message>
    <message>
        <source>Steer with these keys, the arrow keys or the number pad.</source>
        <translation>Styr med dessa tangenter, piltangenterna eller det numeriska tangentbordet.</translation>
    </message>
    <message>
        <source>Looking for a way on…</source>
        <translation>Letar efter en fortsättning…</translation>
    </message>
    <message>
        <source>legal move</source>
        <translation>tillåtet drag</translation>
    </message>
    <message>
        <source>hint</source>
        <translation>ledtråd</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::PuzzlePage</name>
    <message>
        <source>Puzzles</source>
        <translation>Pussel</translation>
    </message>
    <message>
        <source>It is possible</source>
        <translation>Det är möjligt</translation>
    </message>
    <message>
        <source>It is impossible</source>
        <translation>Det är omöjligt</translation>
    </message>
    <message>
        <source>Show me why</source>
        <translation>Visa varför</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Kontrollera</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>Ledtråd</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>Börja om</translation>
    </message>
    <message>
        <source>Is it critical now? (C)</source>
        <translation>Är den kritisk nu? (C)</translation>
    </message>
    <message>
        <source>Name a waiting time to change (H)</source>
        <translation>Nämn en väntetid att ändra (H)</translation>
    </message>
    <message>
        <source>Begin this puzzle afresh (R)</source>
        <translation>Börja om med det här pusslet (R)</translation>
    </message>
    <message>
        <source>Only lower the numbers</source>
        <translation>Sänk bara talen</translation>
    </message>
    <message numerus="yes">
        <source>Station %1 may wait %n step(s) at most.</source>
        <translation>
            <numerusform>Station %1 får vänta högst %n steg.</numerusform>
            <numerusform>Station %1 får vänta högst %n steg.</numerusform>
        </translation>
    </message>
    <message>
        <source>How low can they go?</source>
        <translation>Hur lågt kan de gå?</translation>
    </message>
    <message>
        <source>Click a bold number and type, or turn the wheel over it. Press Check when you think that none can go lower.</source>
        <translation>Klicka på ett fett tal och skriv, eller rulla hjulet över det. Tryck på Kontrollera när du tror att inget kan sänkas mer.</translation>
    </message>
    <message>
        <source>No schedule exists</source>
        <translation>Inget schema finns</translation>
    </message>
    <message>
        <source>The answer is hidden</source>
        <translation>Svaret är dolt</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::PuzzleWords</name>
    <message>
        <source>Find a cycle</source>
        <translation>Hitta en cykel</translation>
    </message>
    <message>
        <source>Is it possible?</source>
        <translation>Är det möjligt?</translation>
    </message>
    <message>
        <source>Lower it until it is critical</source>
        <translation>Sänk tills den är kritisk</translation>
    </message>
    <message>
        <source>Steer the robots round a loop that they can repeat for ever, with no station waiting longer than its bold number.</source>
        <translation>Styr robotarna runt en slinga som de kan upprepa för alltid, utan att någon station väntar längre än sitt feta tal.</translation>
    </message>
    <message>
        <source>Can the robots keep these waiting times for ever? Steer them to find out, and then give your answer.</source>
        <translation>Kan robotarna hålla dessa väntetider för alltid? Styr dem för att ta reda på det, och ge sedan ditt svar.</translation>
    </message>
    <message>
        <source>Lower the bold numbers until a schedule still exists, but would not if any one of them were lower.</source>
        <translation>Sänk de feta talen tills ett schema fortfarande finns, men inte skulle finnas om något av dem vore lägre.</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>Lätt</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Medel</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Svårt</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::SteeringPad</name>
    <message>
        <source>Legal move</source>
        <translation>Tillåtet drag</translation>
    </message>
    <message>
        <source>Steering</source>
        <translation>Styrning</translation>
    </message>
    <message>
        <source>%1 goes left</source>
        <translation>%1 åt vänster</translation>
    </message>
    <message>
        <source>%1 stays</source>
        <translation>%1 står kvar</translation>
    </message>
    <message>
        <source>%1 goes right</source>
        <translation>%1 åt höger</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::SwitchPanel</name>
    <message>
        <source>Improvements</source>
        <translation>Förbättringar</translation>
    </message>
    <message>
        <source>What is dashed or crossed out is spared. Point at one to read what it does.</source>
        <translation>Det streckade eller överkryssade sparas in. Peka på en för att läsa vad den gör.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::TeachingPage</name>
    <message>
        <source>Back</source>
        <translation>Tillbaka</translation>
    </message>
    <message>
        <source>Back to the explorer (Esc)</source>
        <translation>Tillbaka till utforskaren (Esc)</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Tour</name>
    <message>
        <source>Two robots on a line</source>
        <translation>Två robotar på en linje</translation>
    </message>
    <message>
        <source>Two robots, x and y, look after a line of stations. In one step, each goes to the next station or stays. The bold number above a station is its waiting time: the most steps allowed between two visits. Its ring runs down until a robot refills it. The robots must never be too late.</source>
        <translation>Två robotar, x och y, sköter en rad stationer. I ett steg går var och en till nästa station eller står kvar. Det feta talet över en station är dess väntetid: det högsta antal steg som får gå mellan två besök. Ringen töms tills en robot fyller på den. Robotarna får aldrig komma för sent.</translation>
    </message>
    <message>
        <source>A schedule is a cycle</source>
        <translation>Ett schema är en cykel</translation>
    </message>
    <message>
        <source>The patrol never ends, so a schedule is a few steps that repeat: a cycle. This one has 4 steps. The timeline shows where each robot is at each step. Its bars mark each station&apos;s longest gap between visits. No gap exceeds its limit, the waiting time, so these waiting times are called feasible.</source>
        <translation>Patrulleringen tar aldrig slut, så ett schema är några steg som upprepas: en cykel. Den här har 4 steg. Tidslinjen visar var varje robot är i varje steg. Banden markerar varje stations längsta uppehåll mellan besök. Inget uppehåll överstiger sin gräns, väntetiden, så dessa väntetider kallas lösbara.</translation>
    </message>
    <message>
        <source>One point places both robots</source>
        <translation>En punkt placerar båda robotarna</translation>
    </message>
    <message>
        <source>In the position graph, x runs across and y up. The point (3,1) means that x is at station 3 and y at station 1. A step leads to a neighbouring point, diagonally if both robots move. So a cycle is a closed loop; this one is a diamond.</source>
        <translation>I positionsgrafen går x åt höger och y uppåt. Punkten (3,1) betyder att x är vid station 3 och y vid station 1. Ett steg leder till en grannpunkt, diagonalt om båda robotarna rör sig. En cykel är alltså en sluten slinga; den här är en romb.</translation>
    </message>
    <message>
        <source>Why the graph is a triangle</source>
        <translation>Varför grafen är en triangel</translation>
    </message>
    <message>
        <source>The robots are alike, so they never need to pass each other: both can turn back instead, as they do here, and the same stations are visited. So x is always the right robot. The points above the diagonal, where y would be right of x, are never needed.</source>
        <translation>Robotarna är likadana, så de behöver aldrig passera varandra: båda kan vända i stället, som de gör här, och samma stationer besöks. Alltså är x alltid den högra roboten. Punkterna ovanför diagonalen, där y skulle stå till höger om x, behövs aldrig.</translation>
    </message>
    <message>
        <source>the diagonal: x = y</source>
        <translation>diagonalen: x = y</translation>
    </message>
    <message>
        <source>Each station has a range</source>
        <translation>Varje station har en räckvidd</translation>
    </message>
    <message>
        <source>Station 0 may wait 2 steps: one away and one back. So some robot must always be at station 0 or 1. That is its range, which reaches half the waiting time to each side. A point that leaves a range without a robot is excluded, and drawn hollow. The others are valid.</source>
        <translation>Station 0 får vänta 2 steg: ett bort och ett tillbaka. Någon robot måste alltså alltid vara vid station 0 eller 1. Det är dess räckvidd, som når halva väntetiden åt vardera hållet. En punkt som lämnar en räckvidd utan robot är utesluten och ritas ihålig. De andra är giltiga.</translation>
    </message>
    <message>
        <source>Ranges that do not meet</source>
        <translation>Räckvidder som inte möts</translation>
    </message>
    <message>
        <source>Here the range of station 0 is stations 0 to 3, and that of station 5 is 4 to 5. They do not overlap, so each holds one robot for good. The best the robots can do is to split the line, and zigzag over a part each. This is called scenario 1.</source>
        <translation>Här är räckvidden för station 0 stationerna 0 till 3, och för station 5 är den 4 till 5. De överlappar inte, så var och en håller kvar en robot för gott. Det bästa robotarna kan göra är att dela linjen och gå i sicksack över varsin del. Detta kallas scenario 1.</translation>
    </message>
    <message>
        <source>Ranges that meet: the shared zone</source>
        <translation>Räckvidder som möts: den gemensamma zonen</translation>
    </message>
    <message>
        <source>Here are all six ranges. Stations 2 and 3 lie in every one of them: they are the shared zone. A robot in it is in all ranges at once, so the other robot is free to go far. This is called scenario 2.</source>
        <translation>Här är alla sex räckvidder. Stationerna 2 och 3 ligger inom var och en av dem: de är den gemensamma zonen. En robot där är inom alla räckvidder på en gång, så den andra roboten är fri att gå långt. Detta kallas scenario 2.</translation>
    </message>
    <message>
        <source>Taking turns</source>
        <translation>Att turas om</translation>
    </message>
    <message>
        <source>Here the shared zone is station 2 alone, which may wait only 1 step. No split of this line into two zigzags is quick enough. Watch the robots take turns: one minds station 2 while the other visits its end.</source>
        <translation>Här är den gemensamma zonen bara station 2, som får vänta endast 1 steg. Ingen delning av linjen i två sicksackar är snabb nog. Se hur robotarna turas om: en passar station 2 medan den andra besöker sin ände.</translation>
    </message>
    <message>
        <source>Sometimes no schedule exists</source>
        <translation>Ibland finns inget schema</translation>
    </message>
    <message>
        <source>The range of station 0 keeps one robot at stations 0 and 1, and that of station 4 keeps the other at 3 and 4. So nobody reaches station 2: the waiting times are infeasible. To repair them, click either bold 2, type 4, and press Enter.</source>
        <translation>Räckvidden för station 0 håller en robot vid stationerna 0 och 1, och den för station 4 håller den andra vid 3 och 4. Ingen når alltså station 2: väntetiderna är olösbara. Reparera dem genom att klicka på någon av de feta tvåorna, skriva 4 och trycka på Enter.</translation>
    </message>
    <message>
        <source>Every “no” has a reason</source>
        <translation>Varje ”nej” har ett skäl</translation>
    </message>
    <message>
        <source>These waiting times are infeasible too, though it is harder to see. Step through the reason on the right. In the explorer, Show me why does this for any waiting times that have no schedule.</source>
        <translation>Dessa väntetider är också olösbara, fast det är svårare att se. Stega igenom skälet till höger. I utforskaren gör Visa varför detsamma för alla väntetider som saknar schema.</translation>
    </message>
    <message>
        <source>Only just possible: critical</source>
        <translation>Nätt och jämnt möjligt: kritisk</translation>
    </message>
    <message>
        <source>A list of waiting times is called an instance. This one is critical: feasible, but only just. Lower any bold number, and no schedule exists. Try it! With six stations, just 14 instances are critical, and raising their numbers gives all the other feasible ones. That is why researchers collect them.</source>
        <translation>En lista med väntetider kallas en instans. Den här är kritisk: lösbar, men bara nätt och jämnt. Sänk något fett tal, så finns inget schema. Prova! Med sex stationer är bara 14 instanser kritiska, och höjer man deras tal får man alla andra lösbara. Därför samlar forskare på dem.</translation>
    </message>
    <message>
        <source>A surprise</source>
        <translation>En överraskning</translation>
    </message>
    <message>
        <source>The two ends may wait 28 steps, though a robot could cross this line and return in 16. Yet 27 is too little at either end, for this instance is critical too. Stations 2 and 3 keep the robots so busy that the cycle needs 28 steps.</source>
        <translation>De två ändarna får vänta 28 steg, fast en robot kan gå över linjen och tillbaka på 16. Ändå är 27 för lite i vardera änden, för även denna instans är kritisk. Stationerna 2 och 3 håller robotarna så upptagna att cykeln behöver 28 steg.</translation>
    </message>
    <message>
        <source>Your turn</source>
        <translation>Din tur</translation>
    </message>
    <message>
        <source>This instance has a cycle of 6 steps. Steer the robots until you find one. After the tour, Puzzles has more like it, and the Glossary in the Help menu explains every word again.</source>
        <translation>Den här instansen har en cykel med 6 steg. Styr robotarna tills du hittar en. Efter rundturen finns fler under Pussel, och Ordlistan i Hjälp-menyn förklarar varje ord igen.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::TourPage</name>
    <message>
        <source>Tour</source>
        <translation>Rundtur</translation>
    </message>
    <message>
        <source>Put the numbers back</source>
        <translation>Återställ talen</translation>
    </message>
    <message>
        <source>These are your own waiting times.</source>
        <translation>Det här är dina egna väntetider.</translation>
    </message>
    <message numerus="yes">
        <source>The robots keep them all with a cycle of %n step(s).</source>
        <translation>
            <numerusform>Robotarna håller dem alla med en cykel på %n steg.</numerusform>
            <numerusform>Robotarna håller dem alla med en cykel på %n steg.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::teaching::TracePlayer</name>
    <message>
        <source>Back to the start (Home)</source>
        <translation>Tillbaka till början (Home)</translation>
    </message>
    <message>
        <source>Previous path (Left)</source>
        <translation>Föregående väg (Vänster)</translation>
    </message>
    <message>
        <source>Next path (Right)</source>
        <translation>Nästa väg (Höger)</translation>
    </message>
    <message>
        <source>Skip to the answer (End)</source>
        <translation>Hoppa till svaret (End)</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Väg</translation>
    </message>
    <message>
        <source>Paths to stop at</source>
        <translation>Vägar att stanna vid</translation>
    </message>
    <message>
        <source>All paths</source>
        <translation>Alla vägar</translation>
    </message>
    <message>
        <source>Kept paths</source>
        <translation>Behållna vägar</translation>
    </message>
    <message>
        <source>Redundant paths</source>
        <translation>Överflödiga vägar</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Hastighet</translation>
    </message>
    <message>
        <source>%L1 a second</source>
        <translation>%L1 per sekund</translation>
    </message>
    <message>
        <source>%L1 of %L2 validated</source>
        <translation>%L1 av %L2 validerade</translation>
    </message>
    <message>
        <source>Pause (Space)</source>
        <translation>Pausa (Blanksteg)</translation>
    </message>
    <message>
        <source>Play (Space)</source>
        <translation>Spela (Blanksteg)</translation>
    </message>
    <message>
        <source>%L1 validated</source>
        <translation>%L1 validerade</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::TreeView</name>
    <message>
        <source>Tree of paths</source>
        <translation>Träd av vägar</translation>
    </message>
    <message>
        <source>Each path branches from the one that it extends. Click a path’s end to go back to it.</source>
        <translation>Varje väg grenar sig från den som den förlänger. Klicka på en vägs slut för att gå tillbaka till den.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln path(s) so far</source>
        <translation>
            <numerusform>%Ln väg hittills</numerusform>
            <numerusform>%Ln vägar hittills</numerusform>
        </translation>
    </message>
    <message>
        <source>steps in the path</source>
        <translation>steg i vägen</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>behållen</translation>
    </message>
    <message>
        <source>too late</source>
        <translation>för sen</translation>
    </message>
    <message>
        <source>redundant</source>
        <translation>överflödig</translation>
    </message>
    <message>
        <source>solution</source>
        <translation>lösning</translation>
    </message>
    <message>
        <source>Each path that is tried adds a branch here.</source>
        <translation>Varje väg som prövas lägger till en gren här.</translation>
    </message>
</context>
<context>
    <name>patrol::teaching::WatchPage</name>
    <message>
        <source>Watch it solve</source>
        <translation>Se hur den löser</translation>
    </message>
    <message>
        <source>Open to save or export</source>
        <translation>Öppna för att spara eller exportera</translation>
    </message>
    <message>
        <source>Show an example with paths</source>
        <translation>Visa ett exempel med vägar</translation>
    </message>
    <message>
        <source>The left and right arrow keys step through the paths.</source>
        <translation>Vänster- och högerpil stegar genom vägarna.</translation>
    </message>
    <message>
        <source>Validated paths</source>
        <translation>Validerade vägar</translation>
    </message>
    <message>
        <source>log scale</source>
        <translation>logaritmisk skala</translation>
    </message>
    <message>
        <source>How many paths each version checks before it has the answer; fewer is better. The scale is logarithmic. A count that is stopped ran out of memory or time, and the true number is larger.</source>
        <translation>Hur många vägar varje version kontrollerar innan den har svaret; färre är bättre. Skalan är logaritmisk. En stoppad räkning fick slut på minne eller tid, och det sanna antalet är större.</translation>
    </message>
    <message>
        <source>Tree of paths</source>
        <translation>Träd av vägar</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Förval</translation>
    </message>
    <message>
        <source>The five versions that the thesis compares; each adds to the one before</source>
        <translation>De fem versioner som examensarbetet jämför; var och en bygger på den förra</translation>
    </message>
    <message>
        <source>Your choice</source>
        <translation>Ditt val</translation>
    </message>
    <message>
        <source>Improvements</source>
        <translation>Förbättringar</translation>
    </message>
    <message>
        <source>Switch each improvement on or off</source>
        <translation>Slå på eller av varje förbättring</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::ArgumentPanel</name>
    <message>
        <source>Why it cannot be done</source>
        <translation>Varför det inte går</translation>
    </message>
    <message>
        <source>Export the argument</source>
        <translation>Exportera resonemanget</translation>
    </message>
    <message>
        <source>Close the argument</source>
        <translation>Stäng resonemanget</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Föregående steg</translation>
    </message>
    <message>
        <source>Show me why</source>
        <translation>Visa varför</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Klar</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Nästa</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 av %2</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::BracketBar</name>
    <message>
        <source>too slow</source>
        <translation>för långsamt</translation>
    </message>
    <message>
        <source>fast enough</source>
        <translation>snabbt nog</translation>
    </message>
    <message>
        <source>speed %1</source>
        <translation>hastighet %1</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::MapPanel</name>
    <message>
        <source>Timetable…</source>
        <translation>Tidtabell…</translation>
    </message>
    <message>
        <source>With more or fewer robots</source>
        <translation>Med fler eller färre robotar</translation>
    </message>
    <message>
        <source>Keep trying</source>
        <translation>Fortsätt försöka</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppa</translation>
    </message>
    <message>
        <source>See the timetable, and save it for printing or for a spreadsheet</source>
        <translation>Se tidtabellen, och spara den för utskrift eller kalkylblad</translation>
    </message>
    <message>
        <source>Plan again, with no time limit</source>
        <translation>Planera igen, utan tidsgräns</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Varför</translation>
    </message>
    <message>
        <source>Four robots are too few.</source>
        <translation>Fyra robotar är för få.</translation>
    </message>
    <message>
        <source>“Critical” and Show me why are for the ordinary line with two robots.</source>
        <translation>”Kritisk” och Visa varför gäller den vanliga linjen med två robotar.</translation>
    </message>
    <message>
        <source>Slow down to %1</source>
        <translation>Sakta ner till %1</translation>
    </message>
    <message>
        <source>Speed up to %1</source>
        <translation>Öka hastigheten till %1</translation>
    </message>
    <message numerus="yes">
        <source>Use %n robot(s)</source>
        <translation>
            <numerusform>Använd %n robot</numerusform>
            <numerusform>Använd %n robotar</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::verdict::MapWording</name>
    <message>
        <source>The map has no stations yet</source>
        <translation>Kartan har inga stationer än</translation>
    </message>
    <message>
        <source>The map is not finished</source>
        <translation>Kartan är inte färdig</translation>
    </message>
    <message>
        <source>A schedule exists</source>
        <translation>Ett schema finns</translation>
    </message>
    <message>
        <source>No schedule exists</source>
        <translation>Inget schema finns</translation>
    </message>
    <message>
        <source>No answer (undecided)</source>
        <translation>Inget svar (oavgjord)</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>Planerar…</translation>
    </message>
    <message>
        <source>Add one on the map, or in the table</source>
        <translation>Lägg till en på kartan eller i tabellen</translation>
    </message>
    <message>
        <source>Click a junction to make it a station</source>
        <translation>Klicka på en korsning för att göra den till station</translation>
    </message>
    <message>
        <source>Any speed will do</source>
        <translation>Varje hastighet räcker</translation>
    </message>
    <message>
        <source>The robot could be %L1% slower</source>
        <translation>Roboten kunde vara %L1 % långsammare</translation>
    </message>
    <message>
        <source>The robots could be %L1% slower</source>
        <translation>Robotarna kunde vara %L1 % långsammare</translation>
    </message>
    <message>
        <source>There is hardly any time to spare</source>
        <translation>Det finns knappt någon tid över</translation>
    </message>
    <message>
        <source>three robots</source>
        <translation>tre robotar</translation>
    </message>
    <message>
        <source>four robots</source>
        <translation>fyra robotar</translation>
    </message>
    <message>
        <source>a second robot</source>
        <translation>en andra robot</translation>
    </message>
    <message>
        <source>a third robot</source>
        <translation>en tredje robot</translation>
    </message>
    <message>
        <source>a fourth robot</source>
        <translation>en fjärde robot</translation>
    </message>
    <message>
        <source>It takes %1</source>
        <translation>Det krävs %1</translation>
    </message>
    <message>
        <source>It takes speed %1</source>
        <translation>Det krävs hastigheten %1</translation>
    </message>
    <message>
        <source>Speed %1 is enough</source>
        <translation>Hastigheten %1 räcker</translation>
    </message>
    <message>
        <source>It takes speed %1, or %2</source>
        <translation>Det krävs hastigheten %1, eller %2</translation>
    </message>
    <message>
        <source>Speed %1 is enough, or %2</source>
        <translation>Hastigheten %1 räcker, eller %2</translation>
    </message>
    <message>
        <source>The slowest speed is between %1 and %2</source>
        <translation>Den lägsta hastigheten ligger mellan %1 och %2</translation>
    </message>
    <message>
        <source>What is missing</source>
        <translation>Vad som saknas</translation>
    </message>
    <message>
        <source>Why it works</source>
        <translation>Varför det går</translation>
    </message>
    <message>
        <source>Why it cannot be done</source>
        <translation>Varför det inte går</translation>
    </message>
    <message>
        <source>Why there is no answer</source>
        <translation>Varför svar saknas</translation>
    </message>
    <message numerus="yes">
        <source>The %n station(s) lit on the map cannot all be reached in time.</source>
        <translation>
            <numerusform>%n markerad station kan inte nås i tid.</numerusform>
            <numerusform>De %n markerade stationerna kan inte alla nås i tid.</numerusform>
        </translation>
    </message>
    <message>
        <source>Station %1 waits too long whenever the others are visited, however seldom that is.</source>
        <translation>Station %1 väntar för länge när de andra besöks, hur sällan det än sker.</translation>
    </message>
    <message>
        <source>Stations %1 and %2 cannot both be reached in time, however long the others may wait.</source>
        <translation>Stationerna %1 och %2 kan inte båda nås i tid, hur länge de andra än får vänta.</translation>
    </message>
    <message>
        <source>Stations %1 and %2 cannot all be reached in time, however long the others may wait.</source>
        <translation>Stationerna %1 och %2 kan inte alla nås i tid, hur länge de andra än får vänta.</translation>
    </message>
    <message>
        <source>A station is a place with a waiting time. A table of names and waiting times can also be pasted or dropped on the map.</source>
        <translation>En station är en plats med en väntetid. En tabell med namn och väntetider kan också klistras in eller släppas på kartan.</translation>
    </message>
    <message>
        <source>Mend that on the map or in the table, and planning starts.</source>
        <translation>Rätta det på kartan eller i tabellen, så börjar planeringen.</translation>
    </message>
    <message>
        <source>This timetable reaches every station in time. It repeats after %1.</source>
        <translation>Den här tidtabellen når varje station i tid. Den upprepas efter %1.</translation>
    </message>
    <message>
        <source>The pictures play the near miss.</source>
        <translation>Bilderna visar det som nästan går.</translation>
    </message>
    <message>
        <source>Planning ended early because %1. The pictures play the best routes found.</source>
        <translation>Planeringen avbröts i förtid eftersom %1. Bilderna visar de bästa rutterna som hittades.</translation>
    </message>
    <message>
        <source>The pictures play the best routes so far. You can go on editing.</source>
        <translation>Bilderna visar de bästa rutterna hittills. Du kan fortsätta redigera.</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::SpeedChart</name>
    <message>
        <source>Slowest speed against the number of robots</source>
        <translation>Lägsta hastighet mot antalet robotar</translation>
    </message>
    <message numerus="yes">
        <source>Slowest speed for %n robot(s): %1.</source>
        <translation>
            <numerusform>Lägsta hastighet för %n robot: %1.</numerusform>
            <numerusform>Lägsta hastighet för %n robotar: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Click to apply.</source>
        <translation>Klicka för att använda.</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::StepList</name>
    <message>
        <source>Steps of the argument</source>
        <translation>Resonemangets steg</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more</source>
        <translation>
            <numerusform>%Ln till</numerusform>
            <numerusform>%Ln till</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln case(s)</source>
        <translation>
            <numerusform>%Ln fall</numerusform>
            <numerusform>%Ln fall</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Why no other way? %Ln check(s)</source>
        <translation>
            <numerusform>Varför ingen annan väg? %Ln kontroll</numerusform>
            <numerusform>Varför ingen annan väg? %Ln kontroller</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::verdict::VerdictLabel</name>
    <message>
        <source>Is there a schedule?</source>
        <translation>Finns det ett schema?</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::WhyPage</name>
    <message>
        <source>Why it cannot be done</source>
        <translation>Varför det inte går</translation>
    </message>
    <message>
        <source>No station can repair it alone, but these can together:</source>
        <translation>Ingen station kan reparera den ensam, men dessa kan tillsammans:</translation>
    </message>
    <message>
        <source>Any one of these repairs it:</source>
        <translation>Vilken som helst av dessa reparerar den:</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Waiting time</source>
        <translation>Väntetid</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparation</translation>
    </message>
    <message>
        <source>The pictures play a near miss, in which %1.</source>
        <translation>Bilderna spelar ett schema som nästan räcker: %1.</translation>
    </message>
    <message>
        <source>repair</source>
        <translation>reparera</translation>
    </message>
    <message>
        <source>Raise the waiting time of station %1 from %2 to %3.</source>
        <translation>Höj väntetiden för station %1 från %2 till %3.</translation>
    </message>
    <message>
        <source>Why it works</source>
        <translation>Varför det går</translation>
    </message>
    <message>
        <source>This cycle reaches every station in time, and lower waiting times could be met too.</source>
        <translation>Den här cykeln når varje station i tid, och även lägre väntetider skulle gå att hålla.</translation>
    </message>
    <message>
        <source>This cycle reaches every station in time.</source>
        <translation>Den här cykeln når varje station i tid.</translation>
    </message>
    <message>
        <source>Each station&apos;s longest wait, against its limit:</source>
        <translation>Varje stations längsta väntan, mot dess gräns:</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>Längsta väntan</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 av %2</translation>
    </message>
    <message numerus="yes">
        <source>Station %1 waits at most %n step(s), and may wait %2.</source>
        <translation>
            <numerusform>Station %1 väntar högst %n steg och får vänta %2.</numerusform>
            <numerusform>Station %1 väntar högst %n steg och får vänta %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>Why it is critical</source>
        <translation>Varför den är kritisk</translation>
    </message>
    <message>
        <source>Every station waits right up to its limit, and no waiting time can be lowered.</source>
        <translation>Varje station väntar ända till sin gräns, och ingen väntetid kan sänkas.</translation>
    </message>
    <message>
        <source>Lower any one, and some stations are in conflict. Choose a row to see why.</source>
        <translation>Sänk vilken som helst, så hamnar några stationer i konflikt. Välj en rad för att se varför.</translation>
    </message>
    <message>
        <source>Lowered</source>
        <translation>Sänkt</translation>
    </message>
    <message>
        <source>In conflict</source>
        <translation>I konflikt</translation>
    </message>
    <message>
        <source>Lower Waiting Time</source>
        <translation>Sänk väntetid</translation>
    </message>
    <message>
        <source>Lower the waiting time of station %1 to %2, and see why that is impossible. %3</source>
        <translation>Sänk väntetiden för station %1 till %2 och se varför det är omöjligt. %3</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Löser…</translation>
    </message>
    <message>
        <source>This instance takes a while. You can go on editing.</source>
        <translation>Den här instansen tar en stund. Du kan fortsätta redigera.</translation>
    </message>
    <message>
        <source>Why there is no answer</source>
        <translation>Varför svar saknas</translation>
    </message>
    <message>
        <source>Solving ended early because %1. A schedule may or may not exist.</source>
        <translation>Lösningen avbröts i förtid eftersom %1. Ett schema kan finnas eller inte.</translation>
    </message>
    <message>
        <source>The cycle stored with this instance is not shown: %1.</source>
        <translation>Cykeln som är sparad med instansen visas inte: %1.</translation>
    </message>
    <message>
        <source>The explanation is unfinished because %1.</source>
        <translation>Förklaringen är ofullständig eftersom %1.</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::WhyPanel</name>
    <message>
        <source>Tighten</source>
        <translation>Strama åt</translation>
    </message>
    <message>
        <source>Raise them all</source>
        <translation>Höj alla</translation>
    </message>
    <message>
        <source>Show the shorter cycle</source>
        <translation>Visa den kortare cykeln</translation>
    </message>
    <message>
        <source>Keep trying</source>
        <translation>Fortsätt försöka</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppa</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Varför</translation>
    </message>
    <message>
        <source>Solve again, with no time limit</source>
        <translation>Lös igen, utan tidsgräns</translation>
    </message>
    <message>
        <source>Go to the critical instance %1</source>
        <translation>Gå till den kritiska instansen %1</translation>
    </message>
    <message>
        <source>Still working out the reasons…</source>
        <translation>Räknar fortfarande ut skälen…</translation>
    </message>
    <message>
        <source>Show me why</source>
        <translation>Visa varför</translation>
    </message>
    <message>
        <source>Back to the critical instance</source>
        <translation>Tillbaka till den kritiska instansen</translation>
    </message>
</context>
<context>
    <name>patrol::verdict::Wording</name>
    <message>
        <source>No schedule exists (infeasible)</source>
        <translation>Inget schema finns (olösbar)</translation>
    </message>
    <message>
        <source>Only just possible (critical)</source>
        <translation>Går nätt och jämnt (kritisk)</translation>
    </message>
    <message>
        <source>A schedule exists (feasible)</source>
        <translation>Ett schema finns (lösbar)</translation>
    </message>
    <message>
        <source>No answer (undecided)</source>
        <translation>Inget svar (oavgjord)</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>Löser…</translation>
    </message>
    <message numerus="yes">
        <source>shortest cycle: %n step(s)</source>
        <translation>
            <numerusform>kortaste cykel: %n steg</numerusform>
            <numerusform>kortaste cykel: %n steg</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>cycle of %n step(s)</source>
        <translation>
            <numerusform>cykel med %n steg</numerusform>
            <numerusform>cykel med %n steg</numerusform>
        </translation>
    </message>
    <message>
        <source>conflict: %1</source>
        <translation>konflikt: %1</translation>
    </message>
    <message>
        <source>undecided whether critical: %1</source>
        <translation>oavgjort om kritisk: %1</translation>
    </message>
    <message>
        <source>testing whether it is critical…</source>
        <translation>prövar om den är kritisk…</translation>
    </message>
    <message>
        <source>shared zone [%1, %2]</source>
        <translation>gemensam zon [%1, %2]</translation>
    </message>
    <message>
        <source>thesis engine</source>
        <translation>examensarbetets motor</translation>
    </message>
    <message>
        <source>Stations %1 cannot all be visited in time (a conflict). Every one of them plays a part.</source>
        <translation>Stationerna %1 kan inte alla besökas i tid (en konflikt). Var och en av dem spelar en roll.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 och %2</translation>
    </message>
    <message>
        <source>The robots cannot be in time at stations %1 and still visit the others, however rarely (a conflict).</source>
        <translation>Robotarna kan inte komma i tid till stationerna %1 och ändå besöka de andra, hur sällan det än sker (en konflikt).</translation>
    </message>
</context>
<context>
    <name>patrol::views::EditableLine</name>
    <message>
        <source>Left and Right choose a station. Up, Down or a number change its waiting time.</source>
        <translation>Vänster och Höger väljer en station. Upp, Ned eller ett tal ändrar dess väntetid.</translation>
    </message>
    <message>
        <source>Waiting time</source>
        <translation>Väntetid</translation>
    </message>
    <message>
        <source>Change the &amp;Waiting Time</source>
        <translation>Ändra &amp;väntetiden</translation>
    </message>
    <message>
        <source>No &amp;Deadline (inf)</source>
        <translation>Ingen &amp;tidsgräns (inf)</translation>
    </message>
</context>
<context>
    <name>patrol::views::GraphView</name>
    <message>
        <source>Position graph</source>
        <translation>Positionsgraf</translation>
    </message>
    <message>
        <source>Each point is a pair of places for the robots. The arrow keys visit them.</source>
        <translation>Varje punkt är ett par platser för robotarna. Piltangenterna går mellan dem.</translation>
    </message>
    <message>
        <source>No cycle</source>
        <translation>Ingen cykel</translation>
    </message>
    <message>
        <source>No schedule</source>
        <translation>Inget schema</translation>
    </message>
</context>
<context>
    <name>patrol::views::InlineEditor</name>
    <message>
        <source>Waiting time</source>
        <translation>Väntetid</translation>
    </message>
</context>
<context>
    <name>patrol::views::LineView</name>
    <message>
        <source>Line of stations</source>
        <translation>Linje av stationer</translation>
    </message>
    <message>
        <source>Station %1 of 0 to %2, waiting time %3</source>
        <translation>Station %1 av 0 till %2, väntetid %3</translation>
    </message>
    <message>
        <source>Ring of stations</source>
        <translation>Ring av stationer</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Karta</translation>
    </message>
</context>
<context>
    <name>patrol::views::PictureCard</name>
    <message>
        <source>Zoom out</source>
        <translation>Zooma ut</translation>
    </message>
    <message>
        <source>Fit the whole picture</source>
        <translation>Visa hela bilden</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Zooma in</translation>
    </message>
</context>
<context>
    <name>patrol::views::Pictures</name>
    <message>
        <source>Position graph and timeline</source>
        <translation>Positionsgraf och tidslinje</translation>
    </message>
</context>
<context>
    <name>patrol::views::PlaybackBar</name>
    <message>
        <source>Back to the start</source>
        <translation>Tillbaka till början</translation>
    </message>
    <message>
        <source>One step back</source>
        <translation>Ett steg bakåt</translation>
    </message>
    <message>
        <source>One step forward</source>
        <translation>Ett steg framåt</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Hastighet</translation>
    </message>
    <message>
        <source>%L1×</source>
        <translation>%L1×</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Steg %1 av %2</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Spela</translation>
    </message>
    <message>
        <source>Time %1 of %2</source>
        <translation>Tid %1 av %2</translation>
    </message>
</context>
<context>
    <name>patrol::views::TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation>Tidslinje</translation>
    </message>
    <message>
        <source>No cycle</source>
        <translation>Ingen cykel</translation>
    </message>
    <message>
        <source>Step %1 of %2: robot y is at station %3, robot x at station %4</source>
        <translation>Steg %1 av %2: robot y är vid station %3, robot x vid station %4</translation>
    </message>
    <message>
        <source>The robots&apos; tracks over time. Left and Right step; Up and Down light a station.</source>
        <translation>Robotarnas spår över tid. Vänster och Höger stegar; Upp och Ned lyser upp en station.</translation>
    </message>
    <message>
        <source>No schedule</source>
        <translation>Inget schema</translation>
    </message>
</context>
<context>
    <name>patrol::window::About</name>
    <message>
        <source>About Patrol Explorer</source>
        <translation>Om Patrol Explorer</translation>
    </message>
    <message>
        <source>The problem, its terms and the thesis engine come from the master&apos;s thesis of Gustafsson and Radjavi (Chalmers, 2021). The layout of lists is that of their program, Patsch.</source>
        <translation>Problemet, dess termer och examensarbetets motor kommer från Gustafssons och Radjavis examensarbete (Chalmers, 2021). Listornas utformning är den i deras program, Patsch. Den svenska texten är maskinöversatt.</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3, with no warranty. Built with Qt %1.</source>
        <translation>Fri programvara under GNU General Public License, version 3, utan garanti. Byggd med Qt %1.</translation>
    </message>
    <message>
        <source>Schedules for robots that patrol a line, a ring or any map.</source>
        <translation>Scheman för robotar som patrullerar en linje, en ring eller vilken karta som helst.</translation>
    </message>
</context>
<context>
    <name>patrol::window::CaptionBar</name>
    <message>
        <source>Previous instance</source>
        <translation>Föregående instans</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Nästa</translation>
    </message>
    <message>
        <source>Add to document</source>
        <translation>Lägg till i dokumentet</translation>
    </message>
    <message>
        <source>Back to the document</source>
        <translation>Tillbaka till dokumentet</translation>
    </message>
    <message>
        <source>This instance is not part of your document.</source>
        <translation>Den här instansen ingår inte i ditt dokument.</translation>
    </message>
    <message>
        <source>%L1 of %L2</source>
        <translation>%L1 av %L2</translation>
    </message>
</context>
<context>
    <name>patrol::window::EditCommands</name>
    <message>
        <source>Mirror</source>
        <translation>Spegla</translation>
    </message>
    <message>
        <source>That is too long to paste. Save it as a file, and open that.</source>
        <translation>Det är för långt att klistra in. Spara det som en fil och öppna den.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Klistra in</translation>
    </message>
    <message>
        <source>That cycle is no solution: %1.</source>
        <translation>Den cykeln är ingen lösning: %1.</translation>
    </message>
    <message numerus="yes">
        <source>There are %n more such note(s).</source>
        <translation>
            <numerusform>Det finns %n sådan anmärkning till.</numerusform>
            <numerusform>Det finns %n sådana anmärkningar till.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::window::Examples</name>
    <message>
        <source>Two busy stations, far apart</source>
        <translation>Två otåliga stationer, långt isär</translation>
    </message>
    <message>
        <source>Each robot keeps to its own half.</source>
        <translation>Varje robot håller sig till sin egen halva.</translation>
    </message>
    <message>
        <source>A station that cannot wait</source>
        <translation>En station som inte kan vänta</translation>
    </message>
    <message>
        <source>The robots take turns at station 2.</source>
        <translation>Robotarna turas om vid station 2.</translation>
    </message>
    <message>
        <source>A busy middle</source>
        <translation>En otålig mitt</translation>
    </message>
    <message>
        <source>The robots share the middle. No split of the line would do.</source>
        <translation>Robotarna delar på mitten. Ingen delning av linjen skulle räcka.</translation>
    </message>
    <message>
        <source>Longer waiting times</source>
        <translation>Längre väntetider</translation>
    </message>
    <message>
        <source>There is time to spare: some waiting times could be lower.</source>
        <translation>Det finns tid över: några väntetider kunde vara lägre.</translation>
    </message>
    <message>
        <source>Short waiting times everywhere</source>
        <translation>Korta väntetider överallt</translation>
    </message>
    <message>
        <source>No schedule: each end holds a robot, and nobody reaches station 2.</source>
        <translation>Inget schema: varje ände håller kvar en robot, och ingen når station 2.</translation>
    </message>
    <message>
        <source>A station with no deadline</source>
        <translation>En station utan tidsgräns</translation>
    </message>
    <message>
        <source>Station 2 has no deadline, but it must be visited, so there is no schedule.</source>
        <translation>Station 2 har ingen tidsgräns, men den måste besökas, så det finns inget schema.</translation>
    </message>
    <message>
        <source>Very patient ends</source>
        <translation>Mycket tålmodiga ändar</translation>
    </message>
    <message>
        <source>The ends must wait 28 steps, though a robot could cross the line and return in 16.</source>
        <translation>Ändarna måste vänta 28 steg, fast en robot kan gå över linjen och tillbaka på 16.</translation>
    </message>
    <message>
        <source>Above the roof</source>
        <translation>Ovanför taket</translation>
    </message>
    <message>
        <source>A search that tries waiting times only up to 28 (its roof) finds 204 critical instances on stations 0 to 8 (m = 8). It misses this one, which needs 30. Search in this program needs no roof, and finds all 234.</source>
        <translation>En sökning som bara prövar väntetider upp till 28 (dess tak) hittar 204 kritiska instanser på stationerna 0 till 8 (m = 8). Den missar den här, som behöver 30. Sökningen i det här programmet behöver inget tak och hittar alla 234.</translation>
    </message>
</context>
<context>
    <name>patrol::window::ExplorePage</name>
    <message>
        <source>&amp;Robots, Speed and Shape</source>
        <translation>&amp;Robotar, hastighet och form</translation>
    </message>
    <message>
        <source>More robots, another speed, a ring or a free map</source>
        <translation>Fler robotar, en annan hastighet, en ring eller en fri karta</translation>
    </message>
</context>
<context>
    <name>patrol::window::FileCommands</name>
    <message>
        <source>Unsaved work cannot be protected against a crash.</source>
        <translation>Osparat arbete kan inte skyddas mot en krasch.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öppna</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Alla filer (%1)</translation>
    </message>
    <message>
        <source>The file could not be opened.</source>
        <translation>Filen kunde inte öppnas.</translation>
    </message>
    <message>
        <source>Save Document</source>
        <translation>Spara dokument</translation>
    </message>
    <message>
        <source>Patrol documents (%1)</source>
        <translation>Patrol-dokument (%1)</translation>
    </message>
    <message>
        <source>The document could not be saved.</source>
        <translation>Dokumentet kunde inte sparas.</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Vill du spara ändringarna i ”%1”?</translation>
    </message>
    <message>
        <source>Patrol Explorer ended before your work on “%1” was saved. Restore it?</source>
        <translation>Patrol Explorer avslutades innan ditt arbete med ”%1” sparades. Vill du återställa det?</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Återställ</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>Fråga nästa gång</translation>
    </message>
    <message>
        <source>Documents, lists and maps (%1)</source>
        <translation>Dokument, listor och kartor (%1)</translation>
    </message>
    <message>
        <source>Read Waiting Times</source>
        <translation>Läs in väntetider</translation>
    </message>
</context>
<context>
    <name>patrol::window::Greeting</name>
    <message>
        <source>The two robots try to visit each station again before its waiting time, the bold number, runs out.</source>
        <translation>De två robotarna försöker besöka varje station igen innan dess väntetid, det feta talet, tar slut.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Stäng</translation>
    </message>
</context>
<context>
    <name>patrol::window::InstanceField</name>
    <message>
        <source>Waiting times</source>
        <translation>Väntetider</translation>
    </message>
    <message>
        <source>Waiting times, such as 6 4 1 4 6</source>
        <translation>Väntetider, som 6 4 1 4 6</translation>
    </message>
    <message>
        <source>How many steps each station may wait, from left to right (the instance)</source>
        <translation>Hur många steg varje station får vänta, från vänster till höger (instansen)</translation>
    </message>
    <message>
        <source>That cycle is no solution: %1.</source>
        <translation>Den cykeln är ingen lösning: %1.</translation>
    </message>
    <message>
        <source>Type Waiting Times</source>
        <translation>Skriv väntetider</translation>
    </message>
</context>
<context>
    <name>patrol::window::KeyHint</name>
    <message>
        <source>Back, onwards</source>
        <translation>Bakåt, framåt</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>Spela eller pausa</translation>
    </message>
    <message>
        <source>Show me why</source>
        <translation>Visa varför</translation>
    </message>
    <message>
        <source>Try it yourself</source>
        <translation>Prova själv</translation>
    </message>
    <message>
        <source>Edit the waiting times</source>
        <translation>Ändra väntetiderna</translation>
    </message>
    <message>
        <source>Blank the screen</source>
        <translation>Släck skärmen</translation>
    </message>
    <message>
        <source>These keys</source>
        <translation>Dessa tangenter</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Avsluta</translation>
    </message>
</context>
<context>
    <name>patrol::window::MainWindow</name>
    <message>
        <source>“%1” is no file and no instance: %2</source>
        <translation>”%1” är varken en fil eller en instans: %2</translation>
    </message>
    <message>
        <source>Schedules for robots that patrol a line, a ring or any map.</source>
        <translation>Scheman för robotar som patrullerar en linje, en ring eller vilken karta som helst.</translation>
    </message>
    <message>
        <source>An instance such as 6,4,1,4,6, a document, a list or a map.</source>
        <translation>En instans som 6,4,1,4,6, ett dokument, en lista eller en karta.</translation>
    </message>
    <message>
        <source>%1 is for the ordinary line with two robots, not for maps.</source>
        <translation>%1 gäller den vanliga linjen med två robotar, inte kartor.</translation>
    </message>
    <message>
        <source>Watch It Solve</source>
        <translation>Se hur den löser</translation>
    </message>
    <message>
        <source>Try It Yourself</source>
        <translation>Prova själv</translation>
    </message>
</context>
<context>
    <name>patrol::window::MapExamples</name>
    <message>
        <source>Well</source>
        <translation>Brunn</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>Pump</translation>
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
        <translation>Entré</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>Butik</translation>
    </message>
    <message>
        <source>Office</source>
        <translation>Kontor</translation>
    </message>
    <message>
        <source>Lab</source>
        <translation>Labb</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Förråd</translation>
    </message>
    <message>
        <source>Vault</source>
        <translation>Valv</translation>
    </message>
    <message>
        <source>Lobby</source>
        <translation>Foajé</translation>
    </message>
    <message>
        <source>Hall</source>
        <translation>Hall</translation>
    </message>
    <message>
        <source>An uneven pipeline</source>
        <translation>En ojämn rörledning</translation>
    </message>
    <message>
        <source>Sharing the middle beats any split. With a stretch each, the robots would leave the pump alone for 7 at least, and it may wait 3.</source>
        <translation>Att dela på mitten slår varje uppdelning. Med varsin sträcka skulle robotarna lämna pumpen ensam i minst 7, och den får vänta 3.</translation>
    </message>
    <message>
        <source>A ring with stations all round</source>
        <translation>En ring med stationer runt om</translation>
    </message>
    <message>
        <source>Circling wins. Half a lap apart, the robots pass each station every 6. With an arc each, some station would wait 8 at least.</source>
        <translation>Att gå runt vinner. Ett halvt varv isär passerar robotarna varje station med mellanrummet 6. Med varsin båge skulle någon station vänta minst 8.</translation>
    </message>
    <message>
        <source>A ring with two clusters</source>
        <translation>En ring med två klungor</translation>
    </message>
    <message>
        <source>Circling loses. Half a lap apart, the robots would pass each station only every 10, so each stays with a cluster instead.</source>
        <translation>Att gå runt förlorar. Ett halvt varv isär skulle robotarna passera varje station bara med mellanrummet 10, så de stannar vid varsin klunga i stället.</translation>
    </message>
    <message>
        <source>What a third robot buys</source>
        <translation>Vad en tredje robot ger</translation>
    </message>
    <message>
        <source>Two robots would need more than twice their speed. Three have time to spare, and a fourth would add almost nothing.</source>
        <translation>Två robotar skulle behöva mer än dubbla hastigheten. Tre har tid över, och en fjärde skulle nästan inte ge något.</translation>
    </message>
    <message>
        <source>A small building</source>
        <translation>En liten byggnad</translation>
    </message>
    <message>
        <source>The vault may wait least, and lies at the far end. Two guards manage, while one alone would have to be more than twice as fast.</source>
        <translation>Valvet får vänta kortast och ligger längst bort. Två vakter klarar det, medan en ensam skulle behöva vara mer än dubbelt så snabb.</translation>
    </message>
    <message>
        <source>Pinwheel scheduling</source>
        <translation>Pinwheel-schemaläggning</translation>
    </message>
    <message>
        <source>One robot, with every station one step from every other, is pinwheel scheduling. (3,4,5,8) only just works: lower any number by one, and it fails.</source>
        <translation>En robot, med varje station ett steg från varje annan, är pinwheel-schemaläggning. (3,4,5,8) fungerar nätt och jämnt: sänk något tal med ett, så går det inte.</translation>
    </message>
</context>
<context>
    <name>patrol::window::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Arkiv</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Redigera</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Visa</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Sök</translation>
    </message>
    <message>
        <source>&amp;Learn</source>
        <translation>&amp;Lär dig</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hjälp</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nytt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Öppna…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Öppna s&amp;enaste</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Spara</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Spara so&amp;m…</translation>
    </message>
    <message>
        <source>&amp;Export Picture…</source>
        <translation>E&amp;xportera bild…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportera</translation>
    </message>
    <message>
        <source>Export Document as &amp;Pictures…</source>
        <translation>Exportera dokument som &amp;bilder…</translation>
    </message>
    <message>
        <source>Export Document as A&amp;tlas…</source>
        <translation>Exportera dokument som a&amp;tlas…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Avsluta</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Rensa listan</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Ångra</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Gör om</translation>
    </message>
    <message>
        <source>&amp;Copy Instance</source>
        <translation>&amp;Kopiera instans</translation>
    </message>
    <message>
        <source>Copy with C&amp;ycle</source>
        <translation>Kopiera med &amp;cykel</translation>
    </message>
    <message>
        <source>Copy P&amp;icture</source>
        <translation>Kopiera &amp;bild</translation>
    </message>
    <message>
        <source>As &amp;Image</source>
        <translation>Som &amp;bild</translation>
    </message>
    <message>
        <source>As &amp;SVG</source>
        <translation>Som &amp;SVG</translation>
    </message>
    <message>
        <source>As &amp;TikZ</source>
        <translation>Som &amp;TikZ</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Klistra &amp;in</translation>
    </message>
    <message>
        <source>Type &amp;Waiting Times</source>
        <translation>Skriv &amp;väntetider</translation>
    </message>
    <message>
        <source>&amp;Mirror</source>
        <translation>&amp;Spegla</translation>
    </message>
    <message>
        <source>Write Cap&amp;tion</source>
        <translation>Skriv bild&amp;text</translation>
    </message>
    <message>
        <source>&amp;Name Stations…</source>
        <translation>&amp;Namnge stationer…</translation>
    </message>
    <message>
        <source>&amp;Keep This Cycle</source>
        <translation>Be&amp;håll den här cykeln</translation>
    </message>
    <message>
        <source>&amp;Add to Document</source>
        <translation>&amp;Lägg till i dokumentet</translation>
    </message>
    <message>
        <source>Remove from &amp;Document</source>
        <translation>Ta bort från &amp;dokumentet</translation>
    </message>
    <message>
        <source>E&amp;ngine for Solving</source>
        <translation>&amp;Motor för lösning</translation>
    </message>
    <message>
        <source>&amp;Fast (Antichains)</source>
        <translation>&amp;Snabb (antikedjor)</translation>
    </message>
    <message>
        <source>&amp;Thesis (Algorithm 1)</source>
        <translation>&amp;Examensarbetet (algoritm 1)</translation>
    </message>
    <message>
        <source>Take the &amp;Tour</source>
        <translation>Ta &amp;rundturen</translation>
    </message>
    <message>
        <source>Tour</source>
        <translation>Rundtur</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>&amp;Exempel</translation>
    </message>
    <message>
        <source>Try It &amp;Yourself</source>
        <translation>Prova &amp;själv</translation>
    </message>
    <message>
        <source>&amp;Watch It Solve</source>
        <translation>Se hur den &amp;löser</translation>
    </message>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Presentera</translation>
    </message>
    <message>
        <source>&amp;Glossary</source>
        <translation>&amp;Ordlista</translation>
    </message>
    <message>
        <source>&amp;About Patrol Explorer</source>
        <translation>O&amp;m Patrol Explorer</translation>
    </message>
    <message>
        <source>Pre&amp;vious Instance</source>
        <translation>&amp;Föregående instans</translation>
    </message>
    <message>
        <source>&amp;Next Instance</source>
        <translation>&amp;Nästa instans</translation>
    </message>
    <message>
        <source>&amp;Playback</source>
        <translation>&amp;Uppspelning</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>S&amp;pråk</translation>
    </message>
    <message>
        <source>&amp;Play or Pause</source>
        <translation>&amp;Spela eller pausa</translation>
    </message>
    <message>
        <source>Step &amp;Forward</source>
        <translation>Steg &amp;framåt</translation>
    </message>
    <message>
        <source>Step &amp;Back</source>
        <translation>Steg &amp;bakåt</translation>
    </message>
    <message>
        <source>Back to the &amp;Start</source>
        <translation>&amp;Tillbaka till början</translation>
    </message>
    <message>
        <source>F&amp;aster</source>
        <translation>S&amp;nabbare</translation>
    </message>
    <message>
        <source>S&amp;lower</source>
        <translation>&amp;Långsammare</translation>
    </message>
    <message>
        <source>Step Nu&amp;mbers</source>
        <translation>Stegnu&amp;mmer</translation>
    </message>
    <message>
        <source>Shared &amp;Zone</source>
        <translation>Gemensam &amp;zon</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>&amp;Follow the Desktop</source>
        <translation>&amp;Följ skrivbordet</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Ljust</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Mörkt</translation>
    </message>
    <message>
        <source>Te&amp;xt Size</source>
        <translation>Te&amp;xtstorlek</translation>
    </message>
    <message>
        <source>&amp;Larger</source>
        <translation>&amp;Större</translation>
    </message>
    <message>
        <source>&amp;Smaller</source>
        <translation>&amp;Mindre</translation>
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
        <translation>Språket byts nästa gång Patrol Explorer startar.</translation>
    </message>
    <message>
        <source>Restart Now</source>
        <translation>Starta om nu</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Senare</translation>
    </message>
    <message>
        <source>&amp;Table of Stations</source>
        <translation>&amp;Tabell över stationer</translation>
    </message>
    <message>
        <source>&amp;Add a Robot</source>
        <translation>&amp;Lägg till en robot</translation>
    </message>
    <message>
        <source>Re&amp;move a Robot</source>
        <translation>Ta &amp;bort en robot</translation>
    </message>
    <message>
        <source>Change the &amp;Speed</source>
        <translation>Ändra &amp;hastigheten</translation>
    </message>
    <message>
        <source>Make It a &amp;Line</source>
        <translation>&amp;Gör till en linje</translation>
    </message>
    <message>
        <source>&amp;Close into a Ring</source>
        <translation>&amp;Slut till en ring</translation>
    </message>
    <message>
        <source>Make It a &amp;Free Map</source>
        <translation>Gör till en &amp;fri karta</translation>
    </message>
    <message>
        <source>Back to the &amp;Ordinary Line</source>
        <translation>Tillbaka till den &amp;vanliga linjen</translation>
    </message>
    <message>
        <source>E&amp;xport Timetable…</source>
        <translation>E&amp;xportera tidtabell…</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Karta</translation>
    </message>
    <message>
        <source>Export Document as &amp;Worksheet…</source>
        <translation>Exportera dokument som a&amp;rbetsblad…</translation>
    </message>
    <message>
        <source>The choice of engine</source>
        <translation>Valet av motor</translation>
    </message>
    <message>
        <source>P&amp;uzzles</source>
        <translation>P&amp;ussel</translation>
    </message>
    <message>
        <source>&amp;Maps</source>
        <translation>&amp;Kartor</translation>
    </message>
    <message>
        <source>For &amp;Researchers</source>
        <translation>För &amp;forskare</translation>
    </message>
</context>
<context>
    <name>patrol::window::NoteBar</name>
    <message>
        <source>Close the note</source>
        <translation>Stäng anmärkningen</translation>
    </message>
</context>
<context>
    <name>patrol::window::Presentation</name>
    <message>
        <source>Presentation</source>
        <translation>Presentation</translation>
    </message>
</context>
<context>
    <name>patrol::window::ReasonsPane</name>
    <message>
        <source>Show the answer</source>
        <translation>Visa svaret</translation>
    </message>
    <message>
        <source>Think first</source>
        <translation>Tänk först</translation>
    </message>
    <message>
        <source>This slide holds back its answer.</source>
        <translation>Den här bilden håller inne med sitt svar.</translation>
    </message>
    <message>
        <source>Change Waiting Time</source>
        <translation>Ändra väntetid</translation>
    </message>
    <message>
        <source>Change Robots or Speed</source>
        <translation>Ändra robotar eller hastighet</translation>
    </message>
</context>
<context>
    <name>patrol::window::Slide</name>
    <message>
        <source>Why</source>
        <translation>Varför</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>Prova</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 av %2</translation>
    </message>
    <message>
        <source>Steer the robots to find out.</source>
        <translation>Styr robotarna för att ta reda på det.</translation>
    </message>
</context>
<context>
    <name>patrol::window::SlideMenu</name>
    <message>
        <source>This Sl&amp;ide</source>
        <translation>Den här b&amp;ilden</translation>
    </message>
    <message>
        <source>&amp;Hold Back the Answer</source>
        <translation>&amp;Håll inne med svaret</translation>
    </message>
    <message>
        <source>Show as &amp;Usual</source>
        <translation>Visa som v&amp;anligt</translation>
    </message>
    <message>
        <source>&amp;Map</source>
        <translation>&amp;Karta</translation>
    </message>
    <message>
        <source>&amp;Line</source>
        <translation>&amp;Linje</translation>
    </message>
    <message>
        <source>Position &amp;Graph</source>
        <translation>Positions&amp;graf</translation>
    </message>
    <message>
        <source>&amp;Timeline</source>
        <translation>&amp;Tidslinje</translation>
    </message>
    <message>
        <source>Shade the Shared &amp;Zone</source>
        <translation>Skugga den gemensamma &amp;zonen</translation>
    </message>
    <message>
        <source>&amp;Number the Steps</source>
        <translation>&amp;Numrera stegen</translation>
    </message>
    <message>
        <source>Draw the &amp;Staircase</source>
        <translation>Rita t&amp;rappan</translation>
    </message>
    <message>
        <source>Draw the &amp;Range Of</source>
        <translation>Rita räck&amp;vidden för</translation>
    </message>
    <message>
        <source>Mark the &amp;Visits To</source>
        <translation>Markera &amp;besöken vid</translation>
    </message>
    <message>
        <source>&amp;Every Station</source>
        <translation>&amp;Varje station</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Station %1</translation>
    </message>
    <message>
        <source>Change Slide</source>
        <translation>Ändra bild</translation>
    </message>
</context>
<context>
    <name>patrol::window::Workbench</name>
    <message>
        <source>Choose Cycle</source>
        <translation>Välj cykel</translation>
    </message>
    <message>
        <source>Page Down shows the answer</source>
        <translation>Page Down visar svaret</translation>
    </message>
    <message>
        <source>The answer is held back</source>
        <translation>Svaret hålls inne</translation>
    </message>
</context>
<context>
    <name>patrol::window::Workspace</name>
    <message>
        <source>&amp;Document and Catalogue</source>
        <translation>&amp;Dokument och katalog</translation>
    </message>
    <message>
        <source>&amp;Why Panel</source>
        <translation>Panelen &amp;Varför</translation>
    </message>
    <message>
        <source>&amp;Search Bar</source>
        <translation>&amp;Sökpanel</translation>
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
        <translation>diagram</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabell</translation>
    </message>
</context>
</TS>
