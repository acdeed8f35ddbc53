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
        <source>%n step(s)</source>
        <translation>
            <numerusform>%n step</numerusform>
            <numerusform>%n steps</numerusform>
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
        <source>Every way on from here fails sooner or later. Undo %n move(s), and ask again.</source>
        <translation>
            <numerusform>Every way on from here fails sooner or later. Undo %n move, and ask again.</numerusform>
            <numerusform>Every way on from here fails sooner or later. Undo %n moves, and ask again.</numerusform>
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
</context>
<context>
    <name>patrol::teaching::Narrator</name>
    <message numerus="yes">
        <source>It may wait %n step(s). Counting the quickest way from a visit before this path and to one after it, the wait is longer.</source>
        <translation>
            <numerusform>It may wait %n step. Counting the quickest way from a visit before this path and to one after it, the wait is longer.</numerusform>
            <numerusform>It may wait %n steps. Counting the quickest way from a visit before this path and to one after it, the wait is longer.</numerusform>
        </translation>
    </message>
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
</context>
<context>
    <name>patrol::verdict::WhyPanel</name>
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
</TS>
