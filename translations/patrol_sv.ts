<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sv">
<context>
    <name>Tour</name>
    <message>
        <source>One point of the position graph places both robots: x across and y up. The point (3,1) means that x is at station 3 and y at station 1. A step leads to a neighbouring point, diagonally if both robots move. So a cycle is a closed loop; this one is a diamond.</source>
        <translation>En punkt i positionsgrafen placerar båda robotarna: x åt höger och y uppåt. Punkten (3,1) betyder att x är vid station 3 och y vid station 1. Ett steg leder till en grannpunkt, diagonalt om båda robotarna rör sig. En cykel är alltså en sluten slinga; den här är en romb.</translation>
    </message>
    <message>
        <source>A surprise: the two ends may wait 28 steps, though a robot could cross this line and return in 16. Yet 27 is too little at either end, for this instance is critical too. Stations 2 and 3 keep the robots so busy that the cycle needs 28 steps.</source>
        <translation>En överraskning: de två ändarna får vänta 28 steg, fast en robot kan gå över linjen och tillbaka på 16. Ändå är 27 för lite i vardera änden, för även denna instans är kritisk. Stationerna 2 och 3 håller robotarna så upptagna att cykeln behöver 28 steg.</translation>
    </message>
    <message>
        <source>Two robots, x and y, look after a line of stations, numbered from 0. In one step, each goes to the next station or stays. The bold number above a station is its waiting time: the most steps allowed between two visits. Its ring runs down until a robot refills it. Here no robot ever comes too late.</source>
        <translation>Två robotar, x och y, sköter en rad stationer, numrerade från 0. I ett steg går var och en till nästa station eller står kvar. Det feta talet över en station är dess väntetid: det högsta antal steg som får gå mellan två besök. Ringen töms tills en robot fyller på den. Här kommer ingen robot någonsin för sent.</translation>
    </message>
    <message>
        <source>The patrol never ends, so a schedule is a few steps that repeat: a cycle. This one has 4 steps. The timeline shows where each robot is at each step. Its bars mark each station&apos;s longest gap between visits. No gap exceeds its limit, the waiting time, so these waiting times are called feasible.</source>
        <translation>Patrulleringen tar aldrig slut, så ett schema är några steg som upprepas: en cykel. Den här har 4 steg. Tidslinjen visar var varje robot är i varje steg. Banden markerar varje stations längsta uppehåll mellan besök. Inget uppehåll överstiger sin gräns, väntetiden, så dessa väntetider kallas lösbara.</translation>
    </message>
    <message>
        <source>Station 0 may wait 2 steps: one away and one back. So some robot must always be at station 0 or 1. Every station has such a range, which reaches half its waiting time to each side. A point that leaves some range without a robot is excluded, and drawn hollow. The others are valid.</source>
        <translation>Station 0 får vänta 2 steg: ett bort och ett tillbaka. Någon robot måste alltså alltid vara vid station 0 eller 1. Varje station har en sådan räckvidd, som når halva väntetiden åt vardera hållet. En punkt som lämnar någon räckvidd utan robot är utesluten och ritas ihålig. De andra är giltiga.</translation>
    </message>
    <message>
        <source>Here the range of station 0 is stations 0 to 3, and that of station 5 is 4 to 5. They do not overlap, so each holds one robot for good. The best the robots can do is to split the line, and zigzag over a part each. This is called scenario 1.</source>
        <translation>Här är räckvidden för station 0 stationerna 0 till 3, och för station 5 är den 4 till 5. De överlappar inte, så var och en håller kvar en robot för gott. Det bästa robotarna kan göra är att dela linjen och gå i sicksack över varsin del. Detta kallas scenario 1.</translation>
    </message>
    <message>
        <source>In scenario 2, some stations lie in every range: the shared zone, shaded in the pictures. Here it is station 2 alone, which may wait only 1 step. No split of this line into two zigzags is quick enough. Watch the robots take turns: one minds station 2 while the other visits its end.</source>
        <translation>I scenario 2 ligger några stationer inom varje räckvidd: den gemensamma zonen, skuggad i bilderna. Här är det bara station 2, som får vänta endast 1 steg. Ingen delning av linjen i två sicksackar är snabb nog. Se hur robotarna turas om: en passar station 2 medan den andra besöker sin ände.</translation>
    </message>
    <message>
        <source>Sometimes no schedule exists: the waiting times are infeasible. The range of station 0 keeps one robot at stations 0 and 1, and that of station 4 keeps the other at 3 and 4, so nobody reaches station 2. Stations 0 and 4 form a conflict. To repair it, click either bold 2 and type 4.</source>
        <translation>Ibland finns inget schema: väntetiderna är olösbara. Räckvidden för station 0 håller en robot vid stationerna 0 och 1, och den för station 4 håller den andra vid 3 och 4, så ingen når station 2. Stationerna 0 och 4 bildar en konflikt. Reparera den genom att klicka på någon av de feta tvåorna och skriva 4.</translation>
    </message>
    <message>
        <source>A list of waiting times is called an instance. This one is critical: feasible, but only just. Lower any number, and no schedule exists. With six stations, just 14 instances are critical, and raising their numbers gives all the other feasible ones. That is why researchers collect them.</source>
        <translation>En lista med väntetider kallas en instans. Den här är kritisk: lösbar, men bara nätt och jämnt. Sänk något tal, så finns inget schema. Med sex stationer är bara 14 instanser kritiska, och höjer man deras tal får man alla andra lösbara. Därför samlar forskare på dem.</translation>
    </message>
    <message>
        <source>A search that tries waiting times only up to 28 (its roof) finds 204 critical instances on stations 0 to 8 (m = 8). It misses this one, which needs 30. Search in this program needs no roof, and finds all 234.</source>
        <translation>En sökning som bara prövar väntetider upp till 28 (dess tak) hittar 204 kritiska instanser på stationerna 0 till 8 (m = 8). Den missar den här, som behöver 30. Sökningen i det här programmet behöver inget tak och hittar alla 234.</translation>
    </message>
    <message>
        <source>Your turn: this instance has a cycle of 8 steps. Choose Try It Yourself in the Learn menu, and steer the robots until you find one. Watch It Solve, in the same menu, shows how a computer looks for it. The Glossary in the Help menu explains every word again.</source>
        <translation>Din tur: den här instansen har en cykel med 8 steg. Välj Prova själv i menyn Lär dig, och styr robotarna tills du hittar en. Se hur den löser, i samma meny, visar hur en dator letar efter den. Ordlistan i menyn Hjälp förklarar alla ord igen.</translation>
    </message>
</context>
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
        <source>list_complete is yes or no, not %1</source>
        <translation>list_complete är yes eller no, inte %1</translation>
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
</context>
<context>
    <name>patrol::catalogue::Band</name>
    <message>
        <source>Under roof %1</source>
        <translation>Under taket %1</translation>
    </message>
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
</context>
<context>
    <name>patrol::catalogue::BarChart</name>
    <message>
        <source>Critical instances</source>
        <translation>Kritiska instanser</translation>
    </message>
    <message>
        <source>Critical instances against the roof</source>
        <translation>Kritiska instanser mot taket</translation>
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
        <source>Roof</source>
        <translation>Tak</translation>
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
        <source>Open List</source>
        <translation>Öppna lista</translation>
    </message>
    <message>
        <source>Lists (*.txt *.csv *.json);;All files (*)</source>
        <translation>Listor (*.txt *.csv *.json);;Alla filer (*)</translation>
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
        <source>Save List As</source>
        <translation>Spara lista som</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Katalog</translation>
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
        <source>Against the roof</source>
        <translation>Mot taket</translation>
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
</context>
<context>
    <name>patrol::catalogue::Entry</name>
    <message>
        <source>bad cycle: %1</source>
        <translation>felaktig cykel: %1</translation>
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
        <source>It extends nothing of m = %1</source>
        <translation>Den utvidgar ingen med m = %1</translation>
    </message>
    <message>
        <source>It extends these of m = %1</source>
        <translation>Den utvidgar dessa med m = %1</translation>
    </message>
    <message>
        <source>Nothing of m = %1 extends it</source>
        <translation>Ingen med m = %1 utvidgar den</translation>
    </message>
    <message>
        <source>These of m = %1 extend it</source>
        <translation>Dessa med m = %1 utvidgar den</translation>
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
        <source>The shared zone [a, b], where the ranges of all stations meet; [] if they do not</source>
        <translation>Den gemensamma zonen [a, b], där alla stationers räckvidder möts; [] om de inte gör det</translation>
    </message>
    <message>
        <source>Any [a, b]</source>
        <translation>Alla [a, b]</translation>
    </message>
    <message>
        <source>At or below current</source>
        <translation>Högst aktuell</translation>
    </message>
    <message>
        <source>At or above current</source>
        <translation>Minst aktuell</translation>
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
        <source>By shared zone [a, b]</source>
        <translation>Efter gemensam zon [a, b]</translation>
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
        <source>Shared zone [a, b]</source>
        <translation>Gemensam zon [a, b]</translation>
    </message>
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
        <source>Cycle length</source>
        <translation>Cykellängd</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>Instans</translation>
    </message>
    <message>
        <source>level %1</source>
        <translation>nivå %1</translation>
    </message>
    <message numerus="yes">
        <source>%n step(s)</source>
        <translation>
            <numerusform>%n steg</numerusform>
            <numerusform>%n steg</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <extracomment>An instance, and what is wrong with it.</extracomment>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>[a, b]</source>
        <translation>[a, b]</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Minst</translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation>Störst</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Steg</translation>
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
        <source>Infeasible: a conflict and repairs. Feasible: a cycle, and a critical instance below.
Critical: a cycle, and the conflict that lowering each station would cause.</source>
        <translation>Olösbar: en konflikt och reparationer. Lösbar: en cykel och en kritisk instans under.
Kritisk: en cykel och den konflikt som en sänkning av varje station skulle ge.</translation>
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
        <source>graph, line, timeline, or all (the default).</source>
        <translation>graph, line, timeline eller all (standard).</translation>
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
        <source>In pixels, or as 80mm, 8.5cm or 3in.</source>
        <translation>I bildpunkter, eller som 80mm, 8.5cm eller 3in.</translation>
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
        <source>Show the robots at this step, not the whole cycle. A GIF starts here.</source>
        <translation>Visa robotarna i detta steg, inte hela cykeln. En GIF börjar här.</translation>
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
        <source>Draw an instance and its cycle, for a paper, a slide or a web page.</source>
        <translation>Rita en instans och dess cykel, för en artikel, en presentation eller en webbsida.</translation>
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
        <source>Prove a list right, or name its faults.</source>
        <translation>Bevisa att en lista är rätt, eller ange dess fel.</translation>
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
        <source>Export picture</source>
        <translation>Exportera bild</translation>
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
        <source>There is not enough memory for this export.</source>
        <translation>Minnet räcker inte för den här exporten.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exporterar…</translation>
    </message>
    <message>
        <source>Cancelled. No file is left half written.</source>
        <translation>Avbruten. Ingen fil är halvskriven.</translation>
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
        <source>an atlas is a PDF, so “%1” must end in .pdf</source>
        <translation>en atlas är en PDF, så ”%1” måste sluta på .pdf</translation>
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
        <source>“%1” is not a width: give pixels, or a length such as 80mm, 8.5cm or 3in</source>
        <translation>”%1” är ingen bredd: ange bildpunkter, eller en längd som 80mm, 8.5cm eller 3in</translation>
    </message>
    <message>
        <source>there is not enough memory for a picture of %1 × %2 pixels</source>
        <translation>minnet räcker inte för en bild på %1 × %2 bildpunkter</translation>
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
</context>
<context>
    <name>patrol::jobs::Job</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Minnet räcker inte.</translation>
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
        <source>Vectors known to be infeasible</source>
        <translation>Vektorer som är kända som olösbara</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Väntande</translation>
    </message>
    <message>
        <source>Vectors waiting to be solved; each may yet split into more</source>
        <translation>Vektorer som väntar på att lösas; var och en kan ännu delas i fler</translation>
    </message>
    <message>
        <source>Elapsed</source>
        <translation>Tid</translation>
    </message>
    <message>
        <source>Time spent searching, without pauses</source>
        <translation>Tid som gått åt till sökningen, utan pauser</translation>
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
        <translation>Exjobb: %1</translation>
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
        <translation>Sto&amp;r kurva</translation>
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
        <source>Found, pending</source>
        <translation>Hittade, väntande</translation>
    </message>
    <message>
        <source>Decided</source>
        <translation>Avgjorda</translation>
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
        <source>No legal move is left</source>
        <translation>Inget tillåtet drag återstår</translation>
    </message>
    <message>
        <source>Wherever the robots go now, some station waits too long. Undo a move, or ask for a hint.</source>
        <translation>Vart robotarna än går nu väntar någon station för länge. Ångra ett drag, eller be om en ledtråd.</translation>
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
    <message numerus="yes">
        <source>Every way on from here fails sooner or later. Undo %n move(s), and ask again.</source>
        <translation>
            <numerusform>Varje fortsättning härifrån misslyckas förr eller senare. Ångra %n drag och fråga igen.</numerusform>
            <numerusform>Varje fortsättning härifrån misslyckas förr eller senare. Ångra %n drag och fråga igen.</numerusform>
        </translation>
    </message>
    <message>
        <source>Hint: start at %1</source>
        <translation>Ledtråd: börja vid %1</translation>
    </message>
    <message>
        <source>A solution cycle passes the star.</source>
        <translation>En lösningscykel passerar stjärnan.</translation>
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
        <source>Robot %1 stays at station %2.</source>
        <translation>Robot %1 står kvar vid station %2.</translation>
    </message>
    <message>
        <source>Robot %1 goes to station %2.</source>
        <translation>Robot %1 går till station %2.</translation>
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
        <translation>Lösning, sökning</translation>
    </message>
    <message>
        <source>Solve decides whether one instance is feasible. Search finds all critical instances with a given number of stations.</source>
        <translation>Lösningen avgör om en instans är lösbar. Sökningen hittar alla kritiska instanser med ett givet antal stationer.</translation>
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
        <source>Back</source>
        <translation>Tillbaka</translation>
    </message>
    <message>
        <source>Back to the explorer (Esc)</source>
        <translation>Tillbaka till utforskaren (Esc)</translation>
    </message>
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
    <message numerus="yes">
        <source>It may wait %n step(s). Counting the quickest way from a visit before this path and to one after it, the wait is longer.</source>
        <translation>
            <numerusform>Den får vänta %n steg. Med snabbaste vägen från ett besök före denna väg och till ett efter den blir väntan längre.</numerusform>
            <numerusform>Den får vänta %n steg. Med snabbaste vägen från ett besök före denna väg och till ett efter den blir väntan längre.</numerusform>
        </translation>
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
</context>
<context>
    <name>patrol::teaching::PracticePage</name>
    <message>
        <source>Try it yourself</source>
        <translation>Prova själv</translation>
    </message>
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
        <source>Open to save or export</source>
        <translation>Öppna för att spara eller exportera</translation>
    </message>
    <message>
        <source>The arrow keys, and the letters around S, steer the robots.</source>
        <translation>Piltangenterna och bokstäverna runt S styr robotarna.</translation>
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
        <source>Steer with these keys, the arrow keys or the number pad.</source>
        <translation>Styr med dessa tangenter, piltangenterna eller det numeriska tangentbordet.</translation>
    </message>
    <message>
        <source>Looking for a way on…</source>
        <translation>Letar efter en fortsättning…</translation>
    </message>
    <message>
        <source>That cannot be read as a cycle</source>
        <translation>Det går inte att läsa som en cykel</translation>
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
        <source>Point at one to read what it does.</source>
        <translation>Peka på en för att läsa vad den gör.</translation>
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
        <source>Repair</source>
        <translation>Reparation</translation>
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
        <source>Lower one, and these stations are in conflict:</source>
        <translation>Sänk en, så hamnar dessa stationer i konflikt:</translation>
    </message>
    <message>
        <source>Lower Waiting Time</source>
        <translation>Sänk väntetid</translation>
    </message>
    <message>
        <source>Lower the waiting time of station %1 to %2. %3</source>
        <translation>Sänk väntetiden för station %1 till %2. %3</translation>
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
    <message>
        <source>&amp;Name the Station…</source>
        <translation>&amp;Namnge stationen…</translation>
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
</context>
<context>
    <name>patrol::views::TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation>Tidslinje</translation>
    </message>
    <message>
        <source>Both robots&apos; tracks over time. Left and Right step; Up and Down light a station.</source>
        <translation>Båda robotarnas spår över tid. Vänster och Höger stegar; Upp och Ned lyser upp en station.</translation>
    </message>
    <message>
        <source>No cycle</source>
        <translation>Ingen cykel</translation>
    </message>
    <message>
        <source>Step %1 of %2: robot y is at station %3, robot x at station %4</source>
        <translation>Steg %1 av %2: robot y är vid station %3, robot x vid station %4</translation>
    </message>
</context>
<context>
    <name>patrol::window::About</name>
    <message>
        <source>About Patrol Explorer</source>
        <translation>Om Patrol Explorer</translation>
    </message>
    <message>
        <source>Schedules for two robots that patrol stations on a line.</source>
        <translation>Scheman för två robotar som patrullerar stationer på en linje.</translation>
    </message>
    <message>
        <source>The problem, its terms and the thesis engine come from the master&apos;s thesis of Gustafsson and Radjavi (Chalmers, 2021). The layout of lists is that of their program, Patsch.</source>
        <translation>Problemet, dess termer och examensarbetets motor kommer från Gustafssons och Radjavis examensarbete (Chalmers, 2021). Listornas utformning är den i deras program, Patsch. Den svenska texten är maskinöversatt.</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3, with no warranty. Built with Qt %1.</source>
        <translation>Fri programvara under GNU General Public License, version 3, utan garanti. Byggd med Qt %1.</translation>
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
        <source>%1 of %2</source>
        <translation>%1 av %2</translation>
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
</context>
<context>
    <name>patrol::window::Examples</name>
    <message>
        <source>Each robot keeps to its own half</source>
        <translation>Varje robot håller sig till sin halva</translation>
    </message>
    <message>
        <source>Taking turns at a station that cannot wait</source>
        <translation>Turas om vid en station som inte kan vänta</translation>
    </message>
    <message>
        <source>Sharing the middle</source>
        <translation>Dela på mitten</translation>
    </message>
    <message>
        <source>Time to spare</source>
        <translation>Tid över</translation>
    </message>
    <message>
        <source>No schedule</source>
        <translation>Inget schema</translation>
    </message>
    <message>
        <source>No deadline, and still no schedule</source>
        <translation>Ingen tidsgräns, och ändå inget schema</translation>
    </message>
    <message>
        <source>Ends that must wait surprisingly long</source>
        <translation>Ändar som måste vänta förvånansvärt länge</translation>
    </message>
</context>
<context>
    <name>patrol::window::ExplorePage</name>
    <message>
        <source>Change Waiting Time</source>
        <translation>Ändra väntetid</translation>
    </message>
    <message>
        <source>Add Station</source>
        <translation>Lägg till station</translation>
    </message>
    <message>
        <source>Remove Station</source>
        <translation>Ta bort station</translation>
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
        <source>Documents and lists (%1)</source>
        <translation>Dokument och listor (%1)</translation>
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
    <name>patrol::window::MainWindow</name>
    <message>
        <source>Schedules for two robots that patrol stations on a line.</source>
        <translation>Scheman för två robotar som patrullerar stationer på en linje.</translation>
    </message>
    <message>
        <source>An instance such as 6,4,1,4,6, a document or a list.</source>
        <translation>En instans som 6,4,1,4,6, ett dokument eller en lista.</translation>
    </message>
    <message>
        <source>Tour</source>
        <translation>Rundtur</translation>
    </message>
    <message>
        <source>“%1” is no file and no instance: %2</source>
        <translation>”%1” är varken en fil eller en instans: %2</translation>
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
</context>
<context>
    <name>patrol::window::Presentation</name>
    <message>
        <source>Presentation</source>
        <translation>Presentation</translation>
    </message>
    <message>
        <source>Esc ends the presentation</source>
        <translation>Esc avslutar presentationen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 av %2</translation>
    </message>
</context>
<context>
    <name>patrol::window::Workbench</name>
    <message>
        <source>Choose Cycle</source>
        <translation>Välj cykel</translation>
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
        <translation>&amp;Sökfält</translation>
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
</context>
</TS>
