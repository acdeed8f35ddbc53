#include "io/refusal.h"
#include "model/line_graph.h"
#include "solve/certify.h"
#include "support/exhaustive_solver.h"
#include "support/samples.h"
#include "verify/certificate_checker.h"
#include "verify/list_checker.h"
#include "verify/refutations.h"

#include <patrol/search.h>

using namespace patrol;

namespace {

struct RecordedCertificate : CertificateSink {
    RelaxedInstance relaxed;
    Station origin = 0;
    std::vector<CertificateStage> stages;

    void begin(const RelaxedInstance& instance, Station station) override {
        relaxed = instance;
        origin = station;
        stages.clear();
    }
    void add(const CertificateStage& stage) override { stages.push_back(stage); }

    bool proves(const Instance& instance) const {
        checker::CertificateChecker checker({});
        checker.begin(relaxed, origin);
        for (const CertificateStage& stage : stages) {
            checker.add(stage);
        }
        checker::Refutations refutations;
        if (const auto refuted = checker.refuted()) {
            refutations.add(*refuted);
        }
        return refutations.ruleOut(instance);
    }
};

RecordedCertificate certificateOf(const Instance& instance) {
    RecordedCertificate certificate;
    certify(instance, certificate, {});
    return certificate;
}

} // namespace

class CertificateTest : public QObject {
    Q_OBJECT

    const std::vector<Instance> infeasible_ = search({6, inf}).maximalInfeasible;

private slots:
    void acceptsExactlyTheInfeasible() {
        test::Dice dice(4);
        for (int round = 0; round < 300; ++round) {
            const Instance instance = dice.instance(dice.between(2, 5), 8, 15);
            RecordedCertificate certificate;
            const bool isInfeasible =
                certify(instance, certificate, {}).feasibility == Feasibility::Infeasible;
            QCOMPARE(certificate.proves(instance), isInfeasible);
            QCOMPARE(isInfeasible, !test::isFeasibleExhaustively(instance));
        }
        const Instance wide = Instance::uniform(31, inf).with(20, 1).with(25, 2).with(31, 30);
        QVERIFY(certificateOf(wide).proves(wide));
    }

    void catchesEveryStateRemovedOrLowered() {
        int tried = 0;
        for (const Instance& instance : infeasible_) {
            const RecordedCertificate whole = certificateOf(instance);
            QVERIFY(whole.proves(instance));
            for (std::size_t stage = 0; stage < whole.stages.size(); ++stage) {
                for (std::size_t state = 0; state < whole.stages[stage].states.size(); ++state, ++tried) {
                    RecordedCertificate damaged = whole;
                    std::vector<CertifiedState>& states = damaged.stages[stage].states;
                    --*std::max_element(states[state].slack.begin(), states[state].slack.end());
                    QVERIFY(!damaged.proves(instance));
                    states.erase(states.begin() + static_cast<std::ptrdiff_t>(state));
                    QVERIFY(!damaged.proves(instance));
                }
            }
        }
        QVERIFY(tried > 300);
    }

    void catchesDamageToTheWhole() {
        const Instance instance = *std::max_element(
            infeasible_.begin(), infeasible_.end(), [](const Instance& left, const Instance& right) {
                return certificateOf(left).stages.size() < certificateOf(right).stages.size();
            });
        using Damage = std::function<void(RecordedCertificate&)>;
        const std::vector<Damage> damages{
            [](auto& certificate) { certificate.stages.pop_back(); },
            [](auto& certificate) { certificate.stages.clear(); },
            [](auto& certificate) { certificate.stages.front().states.clear(); },
            [](auto& certificate) { certificate.stages.back().target = 7; },
            [](auto& certificate) { certificate.stages.back().target = -1; },
            [](auto& certificate) { certificate.origin = 7; },
            [](auto& certificate) { certificate.stages.front().states.back().vertex = 999; },
            [](auto& certificate) { certificate.stages.front().states.front().vertex = -1; },
            [](auto& certificate) { certificate.relaxed.instance = Instance::uniform(6, 1); },
            [](auto& certificate) { certificate.relaxed.wideToLeft |= only(7); },
            [](auto& certificate) { certificate.relaxed.wideToRight = only(7) - 1; },
            [](auto& certificate) { certificate.relaxed.instance = Instance::uniform(7, inf); }};
        for (const Damage& damage : damages) {
            RecordedCertificate certificate = certificateOf(instance);
            damage(certificate);
            QVERIFY(!certificate.proves(instance));
        }
        QVERIFY(!checker::CertificateChecker({}).refuted());
    }

    void doesNotStretchToAFeasibleNeighbour() {
        for (const Instance& instance : infeasible_) {
            for (Station station = 0; station <= instance.m(); ++station) {
                if (instance[station].isFinite()) {
                    RecordedCertificate certificate = certificateOf(instance);
                    const Instance raised = instance.with(station, instance[station].steps() + 1);
                    QVERIFY(!certificate.proves(raised));
                    certificate.relaxed.instance = raised;
                    QVERIFY(!certificate.proves(raised));
                }
            }
        }
    }

    void catchesDamageInWideLanesToo() {
        const Instance wide = Instance::uniform(17, inf).with(0, 1).with(17, 31);
        RecordedCertificate certificate = certificateOf(wide);
        QVERIFY(certificate.proves(wide));
        // One robot now zigzags in time. In a byte, 256 would be a waiting time of 0.
        for (const int time : {32, 256}) {
            certificate.relaxed.instance = wide.with(17, time);
            QVERIFY(!certificate.proves(wide));
        }
        certificate.begin({{256, 256, 256}}, 0);
        certificate.add({.target = 2, .stepsFirst = true});
        QVERIFY(!certificate.proves({256, 256, 256}));
    }

    void knowsThatTwoStationsNeedNoStep() {
        RecordedCertificate certificate;
        certificate.begin({{1, 1}}, 0);
        certificate.add({.target = 1, .stepsFirst = true});
        QVERIFY(!certificate.proves({1, 1}));
    }

    void believesNoProverWithoutEvidence() {
        const InstanceList list = search({4, inf}).list;
        checker::ProvedClaims proved;
        for (const Feasibility claim : {Feasibility::Infeasible, Feasibility::Feasible}) {
            const Prover liar = [claim](const Instance&, CertificateSink&, const Budget&) {
                return Solution{claim, Cycle({{1, 0}})};
            };
            VERIFY_REFUSED(checker::checkList(list, liar, {}, proved), "does not hold");
        }
        const Prover evasive = [](const Instance& instance, CertificateSink& sink, const Budget& budget) {
            return certify(Instance::uniform(instance.m(), 1), sink, budget);
        };
        VERIFY_REFUSED(checker::checkList(list, evasive, {}, proved), "does not hold");
        QVERIFY(proved.digests().empty());
    }
};

PATROL_TEST(CertificateTest)
#include "certificate_test.moc"
