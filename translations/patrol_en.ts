<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>patrol::Messages</name>
    <message numerus="yes">
        <source>station %1 waits %n step(s), but may wait only %2</source>
        <translation>
            <numerusform>station %1 waits %n step, but may wait only %2</numerusform>
            <numerusform>station %1 waits %n steps, but may wait only %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Band</name>
    <message numerus="yes">
        <source>Cycles of %n step(s)</source>
        <translation>
            <numerusform>Cycles of %n step</numerusform>
            <numerusform>Cycles of %n steps</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::BarChart</name>
    <message numerus="yes">
        <source>%1: %Ln instance(s)</source>
        <translation>
            <numerusform>%1: %Ln instance</numerusform>
            <numerusform>%1: %Ln instances</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Listing</name>
    <message numerus="yes">
        <source>Least waiting time %1 · %Ln row(s)</source>
        <translation>
            <numerusform>Least waiting time %1 · %Ln row</numerusform>
            <numerusform>Least waiting time %1 · %Ln rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::RowModel</name>
    <message numerus="yes">
        <source>%Ln-step cycle</source>
        <translation>
            <numerusform>%Ln-step cycle</numerusform>
            <numerusform>%Ln-step cycle</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::RowsPage</name>
    <message numerus="yes">
        <source>%Ln selected</source>
        <translation>
            <numerusform>%Ln selected</numerusform>
            <numerusform>%Ln selected</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%L1 of %Ln row(s) shown</source>
        <translation>
            <numerusform>%L1 of %Ln row shown</numerusform>
            <numerusform>%L1 of %Ln rows shown</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln critical instance(s)</source>
        <translation>
            <numerusform>%Ln critical instance</numerusform>
            <numerusform>%Ln critical instances</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln row(s)</source>
        <translation>
            <numerusform>%Ln row</numerusform>
            <numerusform>%Ln rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln maximal infeasible instance(s) so far</source>
        <translation>
            <numerusform>%Ln maximal infeasible instance so far</numerusform>
            <numerusform>%Ln maximal infeasible instances so far</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln maximal infeasible instance(s) under the roof</source>
        <translation>
            <numerusform>%Ln maximal infeasible instance under the roof</numerusform>
            <numerusform>%Ln maximal infeasible instances under the roof</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln maximal infeasible instance(s)</source>
        <translation>
            <numerusform>%Ln maximal infeasible instance</numerusform>
            <numerusform>%Ln maximal infeasible instances</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::catalogue::Standing</name>
    <message numerus="yes">
        <source>Cut or edited: its header counts %Ln row(s)</source>
        <translation>
            <numerusform>Cut or edited: its header counts %Ln row</numerusform>
            <numerusform>Cut or edited: its header counts %Ln rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln wrong cycle(s)</source>
        <translation>
            <numerusform>%Ln wrong cycle</numerusform>
            <numerusform>%Ln wrong cycles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln wrong row(s)</source>
        <translation>
            <numerusform>%Ln wrong row</numerusform>
            <numerusform>%Ln wrong rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln missing instance(s)</source>
        <translation>
            <numerusform>%Ln missing instance</numerusform>
            <numerusform>%Ln missing instances</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::cli::Text</name>
    <message numerus="yes">
        <source>A shortest cycle, of %n step(s): %1</source>
        <translation>
            <numerusform>A shortest cycle, of %n step: %1</numerusform>
            <numerusform>A shortest cycle, of %n steps: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A cycle of %n step(s): %1</source>
        <translation>
            <numerusform>A cycle of %n step: %1</numerusform>
            <numerusform>A cycle of %n steps: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not verified, because %1; %n fault(s) so far.</source>
        <translation>
            <numerusform>Not verified, because %1; %n fault so far.</numerusform>
            <numerusform>Not verified, because %1; %n faults so far.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The list has %n fault(s).</source>
        <translation>
            <numerusform>The list has %n fault.</numerusform>
            <numerusform>The list has %n faults.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Verified: %n critical instance(s). The list does not claim to be complete.</source>
        <translation>
            <numerusform>Verified: %n critical instance. The list does not claim to be complete.</numerusform>
            <numerusform>Verified: %n critical instances. The list does not claim to be complete.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Verified: %n critical instance(s), complete for m = %1 up to the roof %2.</source>
        <translation>
            <numerusform>Verified: %n critical instance, complete for m = %1 up to the roof %2.</numerusform>
            <numerusform>Verified: %n critical instances, complete for m = %1 up to the roof %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Verified: %n critical instance(s), complete for m = %1.</source>
        <translation>
            <numerusform>Verified: %n critical instance, complete for m = %1.</numerusform>
            <numerusform>Verified: %n critical instances, complete for m = %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>What is said of the other ways rests on %n check(s) of single moves, which --checks lists.</source>
        <translation>
            <numerusform>What is said of the other ways rests on %n check of single moves, which --checks lists.</numerusform>
            <numerusform>What is said of the other ways rests on %n checks of single moves, which --checks lists.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::document::OpenDocument</name>
    <message numerus="yes">
        <source>Add %n Instance(s)</source>
        <translation>
            <numerusform>Add %n Instance</numerusform>
            <numerusform>Add %n Instances</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Line of %n station(s)</source>
        <translation>
            <numerusform>Line of %n station</numerusform>
            <numerusform>Line of %n stations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ring of %n station(s)</source>
        <translation>
            <numerusform>Ring of %n station</numerusform>
            <numerusform>Ring of %n stations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Map of %n station(s)</source>
        <translation>
            <numerusform>Map of %n station</numerusform>
            <numerusform>Map of %n stations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n robot(s)</source>
        <translation>
            <numerusform>%n robot</numerusform>
            <numerusform>%n robots</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::exporting::ExportDialog</name>
    <message numerus="yes">
        <source>Export %n instance(s)</source>
        <translation>
            <numerusform>Export %n instance</numerusform>
            <numerusform>Export %n instances</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The first of %n file(s)</source>
        <translation>
            <numerusform>The first of %n file</numerusform>
            <numerusform>The first of %n files</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::figures::ExportMessages</name>
    <message numerus="yes">
        <source>Line of %n station(s)</source>
        <translation>
            <numerusform>Line of %n station</numerusform>
            <numerusform>Line of %n stations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ring of %n station(s)</source>
        <translation>
            <numerusform>Ring of %n station</numerusform>
            <numerusform>Ring of %n stations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Map of %n station(s)</source>
        <translation>
            <numerusform>Map of %n station</numerusform>
            <numerusform>Map of %n stations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n robot(s) at speed %1</source>
        <translation>
            <numerusform>%n robot at speed %1</numerusform>
            <numerusform>%n robots at speed %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A schedule exists. Here is one cycle, of %n step(s); others may be right too.</source>
        <translation>
            <numerusform>A schedule exists. Here is one cycle, of %n step; others may be right too.</numerusform>
            <numerusform>A schedule exists. Here is one cycle, of %n steps; others may be right too.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::figures::Lettering</name>
    <message numerus="yes">
        <source>It may wait %n step(s) between visits.</source>
        <translation>
            <numerusform>It may wait %n step between visits.</numerusform>
            <numerusform>It may wait %n steps between visits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Its longest gap is %n step(s).</source>
        <translation>
            <numerusform>Its longest gap is %n step.</numerusform>
            <numerusform>Its longest gap is %n steps.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Also excluded by %n more station(s).</source>
        <translation>
            <numerusform>Also excluded by %n more station.</numerusform>
            <numerusform>Also excluded by %n more stations.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::mapping::MapEdits</name>
    <message numerus="yes">
        <source>this map has %n station(s); add and remove them on the map or in its table</source>
        <translation>
            <numerusform>this map has %n station; add and remove them on the map or in its table</numerusform>
            <numerusform>this map has %n stations; add and remove them on the map or in its table</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Coach</name>
    <message numerus="yes">
        <source>At %1 after %n move(s)</source>
        <translation>
            <numerusform>At %1 after %n move</numerusform>
            <numerusform>At %1 after %n moves</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It may wait %n step(s).</source>
        <translation>
            <numerusform>It may wait %n step.</numerusform>
            <numerusform>It may wait %n steps.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has waited %1, and the nearest robot needs %n more step(s).</source>
        <translation>
            <numerusform>It has waited %1, and the nearest robot needs %n more step.</numerusform>
            <numerusform>It has waited %1, and the nearest robot needs %n more steps.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This way, a solution cycle closes in %n move(s).</source>
        <translation>
            <numerusform>This way, a solution cycle closes in %n move.</numerusform>
            <numerusform>This way, a solution cycle closes in %n moves.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The robots can repeat this cycle of %n step(s) for ever, and no station waits too long.</source>
        <translation>
            <numerusform>The robots can repeat this cycle of %n step for ever, and no station waits too long.</numerusform>
            <numerusform>The robots can repeat this cycle of %n steps for ever, and no station waits too long.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>After %n move(s), station %1 waits too long.</source>
        <translation>
            <numerusform>After %n move, station %1 waits too long.</numerusform>
            <numerusform>After %n moves, station %1 waits too long.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Undo %n move(s), and ask again.</source>
        <translation>
            <numerusform>Undo %n move, and ask again.</numerusform>
            <numerusform>Undo %n moves, and ask again.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Station %1 needs a visit within %n step(s).</source>
        <translation>
            <numerusform>Station %1 needs a visit within %n step.</numerusform>
            <numerusform>Station %1 needs a visit within %n steps.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Whatever the robots do, one of them is lost within %n move(s).</source>
        <translation>
            <numerusform>Whatever the robots do, one of them is lost within %n move.</numerusform>
            <numerusform>Whatever the robots do, one of them is lost within %n moves.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Then x must stay near station %1, which may wait only %n step(s).</source>
        <translation>
            <numerusform>Then x must stay near station %1, which may wait only %n step.</numerusform>
            <numerusform>Then x must stay near station %1, which may wait only %n steps.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Robot %1 heads for station %2, which needs a visit within %n step(s).</source>
        <translation>
            <numerusform>Robot %1 heads for station %2, which needs a visit within %n step.</numerusform>
            <numerusform>Robot %1 heads for station %2, which needs a visit within %n steps.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The nearest robot is %n step(s) from station %1.</source>
        <translation>
            <numerusform>The nearest robot is %n step from station %1.</numerusform>
            <numerusform>The nearest robot is %n steps from station %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Examiner</name>
    <message numerus="yes">
        <source>Watch this cycle of %n step(s). No station waits too long.</source>
        <translation>
            <numerusform>Watch this cycle of %n step. No station waits too long.</numerusform>
            <numerusform>Watch this cycle of %n steps. No station waits too long.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>In this cycle it never waits more than %n step(s), though it may wait %1.</source>
        <translation>
            <numerusform>In this cycle it never waits more than %n step, though it may wait %1.</numerusform>
            <numerusform>In this cycle it never waits more than %n steps, though it may wait %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::teaching::Narrator</name>
    <message numerus="yes">
        <source>Paths of %n step(s) that begin with such a trip</source>
        <translation>
            <numerusform>Paths of %n step that begin with such a trip</numerusform>
            <numerusform>Paths of %n steps that begin with such a trip</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Paths of %n step(s)</source>
        <translation>
            <numerusform>Paths of %n step</numerusform>
            <numerusform>Paths of %n steps</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The robots can repeat this cycle of %n step(s) for ever.</source>
        <translation>
            <numerusform>The robots can repeat this cycle of %n step for ever.</numerusform>
            <numerusform>The robots can repeat this cycle of %n steps for ever.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Its last visit was at least %n step(s) before this path began.</source>
        <translation>
            <numerusform>Its last visit was at least %n step before this path began.</numerusform>
            <numerusform>Its last visit was at least %n steps before this path began.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It has waited %n more along the path.</source>
        <translation>
            <numerusform>It has waited %n more along the path.</numerusform>
            <numerusform>It has waited %n more along the path.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Its last visit was %n step(s) ago.</source>
        <translation>
            <numerusform>Its last visit was %n step ago.</numerusform>
            <numerusform>Its last visit was %n steps ago.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The next is at least %n step(s) away.</source>
        <translation>
            <numerusform>The next is at least %n step away.</numerusform>
            <numerusform>The next is at least %n steps away.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::teaching::PuzzlePage</name>
    <message numerus="yes">
        <source>Station %1 may wait %n step(s) at most.</source>
        <translation>
            <numerusform>Station %1 may wait %n step at most.</numerusform>
            <numerusform>Station %1 may wait %n steps at most.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::teaching::TourPage</name>
    <message numerus="yes">
        <source>The robots keep them all with a cycle of %n step(s).</source>
        <translation>
            <numerusform>The robots keep them all with a cycle of %n step.</numerusform>
            <numerusform>The robots keep them all with a cycle of %n steps.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::teaching::TreeView</name>
    <message numerus="yes">
        <source>%Ln path(s) so far</source>
        <translation>
            <numerusform>%Ln path so far</numerusform>
            <numerusform>%Ln paths so far</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::verdict::MapPanel</name>
    <message numerus="yes">
        <source>Use %n robot(s)</source>
        <translation>
            <numerusform>Use %n robot</numerusform>
            <numerusform>Use %n robots</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::verdict::MapWording</name>
    <message numerus="yes">
        <source>The %n station(s) lit on the map cannot all be reached in time.</source>
        <translation>
            <numerusform>The %n station lit on the map cannot be reached in time.</numerusform>
            <numerusform>The %n stations lit on the map cannot all be reached in time.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::verdict::SpeedChart</name>
    <message numerus="yes">
        <source>Slowest speed for %n robot(s): %1.</source>
        <translation>
            <numerusform>Slowest speed for %n robot: %1.</numerusform>
            <numerusform>Slowest speed for %n robots: %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::verdict::StepList</name>
    <message numerus="yes">
        <source>%Ln more</source>
        <translation>
            <numerusform>%Ln more</numerusform>
            <numerusform>%Ln more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln case(s)</source>
        <translation>
            <numerusform>%Ln case</numerusform>
            <numerusform>%Ln cases</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Why no other way? %Ln check(s)</source>
        <translation>
            <numerusform>Why no other way? %Ln check</numerusform>
            <numerusform>Why no other way? %Ln checks</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::verdict::WhyPage</name>
    <message numerus="yes">
        <source>Station %1 waits at most %n step(s), and may wait %2.</source>
        <translation>
            <numerusform>Station %1 waits at most %n step, and may wait %2.</numerusform>
            <numerusform>Station %1 waits at most %n steps, and may wait %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::verdict::Wording</name>
    <message numerus="yes">
        <source>shortest cycle: %n step(s)</source>
        <translation>
            <numerusform>shortest cycle: %n step</numerusform>
            <numerusform>shortest cycle: %n steps</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>cycle of %n step(s)</source>
        <translation>
            <numerusform>cycle of %n step</numerusform>
            <numerusform>cycle of %n steps</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>patrol::window::EditCommands</name>
    <message numerus="yes">
        <source>There are %n more such note(s).</source>
        <translation>
            <numerusform>There is %n more such note.</numerusform>
            <numerusform>There are %n more such notes.</numerusform>
        </translation>
    </message>
</context>
</TS>
