#include "io/graph_files.h"

#include "io/sheet.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace patrol {
namespace {

/// A node or an edge. What yEd draws is filed with the data, under names that no key can have.
struct GraphItem {
    qsizetype line = 0;
    QXmlStreamAttributes attributes;
    QHash<QString, QString> data; ///< By the heading of its key.
    bool isDirected = false;
    bool isGroup = false;

    /// The first that has a value. igraph writes NaN for none.
    QString first(std::initializer_list<const char*> names) const {
        for (const char* name : names) {
            if (QString value = data.value(name);
                !value.isEmpty() && value.compare("nan", Qt::CaseInsensitive) != 0) {
                return value;
            }
        }
        return {};
    }
};

class GraphMlReader {
public:
    // The text is decoded already, so whatever encoding it declares no longer holds.
    explicit GraphMlReader(QStringView text) : xml_(text.mid(text.indexOf(u'<')).toString()) {
        xml_.setNamespaceProcessing(false);
        linesBefore_ = text.left(text.indexOf(u'<')).count(u'\n');
    }

    MapDraft read() && {
        if (xml_.readNextStartElement() && localName() != u"graphml") {
            throw Error(Messages::tr("this is XML, but not GraphML; save a sheet as CSV"));
        }
        while (xml_.readNextStartElement()) {
            if (localName() == u"key") {
                readKey();
            } else if (localName() == u"graph") {
                if (std::exchange(hasGraph_, true)) {
                    failAtLine(line(),
                               Messages::tr("a second graph starts here; give each a file of its own"));
                }
                readGraph(1);
            } else {
                xml_.skipCurrentElement();
            }
        }
        while (!xml_.atEnd()) {
            xml_.readNext();
        }
        if (xml_.hasError()) {
            failAtLine(line(), Messages::tr("the XML is damaged: %1").arg(printable(xml_.errorString())));
        }
        return build();
    }

private:
    qsizetype line() const { return linesBefore_ + xml_.lineNumber(); }

    QStringView localName() const {
        const QStringView name = xml_.qualifiedName();
        return name.mid(name.indexOf(u':') + 1);
    }

    QString attribute(const char* name) const { return xml_.attributes().value(name).toString(); }
    QString text() { return xml_.readElementText(QXmlStreamReader::SkipChildElements).trimmed(); }

    void readKey() {
        const QString heading =
            headingOf(attribute("attr.name").isEmpty() ? attribute("id") : attribute("attr.name"));
        const QString domain = attribute("for");
        headingOfKey_[attribute("id")] = heading;
        while (xml_.readNextStartElement()) {
            const bool isDefault = localName() == u"default";
            const QString value = text();
            if (isDefault && domain != u"edge" && domain != u"graph") {
                nodeDefaults_[heading] = value;
            }
            if (isDefault && domain != u"node" && domain != u"graph") {
                edgeDefaults_[heading] = value;
            }
        }
    }

    void readGraph(int depth) {
        constexpr int deepestGroup = 32;
        if (depth > deepestGroup) {
            failAtLine(line(),
                       Messages::tr("groups are nested deeper than the limit of %1").arg(deepestGroup));
        }
        const bool isDirected = attribute("edgedefault") == u"directed";
        while (xml_.readNextStartElement()) {
            if (localName() == u"node") {
                GraphItem node = readItem(nodeDefaults_, depth);
                nodes_.push_back(std::move(node));
            } else if (localName() == u"edge") {
                const QString directed = attribute("directed");
                GraphItem edge = readItem(edgeDefaults_, depth);
                edge.isDirected = directed.isEmpty() ? isDirected : directed == u"true" || directed == u"1";
                edges_.push_back(std::move(edge));
            } else if (localName() == u"hyperedge") {
                failAtLine(line(), Messages::tr("a hyperedge is no road"));
            } else {
                xml_.skipCurrentElement();
            }
        }
    }

    GraphItem readItem(const QHash<QString, QString>& defaults, int depth) {
        GraphItem item{line(), xml_.attributes(), defaults};
        while (xml_.readNextStartElement()) {
            if (localName() == u"data") {
                readData(item);
            } else if (localName() == u"graph") {
                item.isGroup = true;
                readGraph(depth + 1);
            } else {
                xml_.skipCurrentElement();
            }
        }
        return item;
    }

    void readData(GraphItem& item) {
        const QString heading = headingOfKey_.value(attribute("key"), headingOf(attribute("key")));
        QString value;
        for (int depth = 1; depth > 0 && !xml_.atEnd();) {
            const QXmlStreamReader::TokenType token = xml_.readNext();
            if (token == QXmlStreamReader::Characters && depth == 1) {
                value += xml_.text();
            } else if (token == QXmlStreamReader::EndElement) {
                --depth;
            } else if (token == QXmlStreamReader::StartElement) {
                depth += readDrawing(item) ? 0 : 1;
            }
        }
        item.data[heading] = value.trimmed();
    }

    /// True if it read the element to its end.
    bool readDrawing(GraphItem& item) {
        if (localName() == u"NodeLabel" || localName() == u"EdgeLabel") {
            const QString label = text();
            item.data["y:label"] = item.first({"y:label"}).isEmpty() ? label : item.first({"y:label"});
            return true;
        }
        if (localName() == u"Geometry") {
            // The corner of a box, with y downwards.
            const auto middle = [&](const char* corner, const char* size) {
                return attribute(corner).toDouble() + attribute(size).toDouble() / 2;
            };
            item.data["y:x"] = QString::number(middle("x", "width"), 'g', 15);
            item.data["y:y"] = QString::number(0 - middle("y", "height"), 'g', 15);
        } else if (localName() == u"Arrows") {
            item.data["y:source"] = attribute("source");
            item.data["y:target"] = attribute("target");
        }
        return false;
    }

    void addNode(MapDraft& draft, const GraphItem& node) {
        const QString id = node.attributes.value("id").toString();
        if (nameOfId_.contains(id)) {
            throw Error(Messages::tr("the name %1 is used twice").arg(quotedName(id)));
        }
        const QString label = node.first({"name", "label", "y:label", "id"});
        const PlaceIndex place = draft.addPlace(label.isEmpty() ? id : label);
        nameOfId_[id] = draft.nameOf(place);
        if (const QString wait = node.first({"wait", "waitingtime", "deadline"}); !wait.isEmpty()) {
            draft.setWait(place, parseNamed(quotedName(draft.nameOf(place)), wait, parseFineWait));
        }
        const QString x = node.first({"y:x", "x"});
        if (const QString y = node.first({"y:y", "y"}); !x.isEmpty() && !y.isEmpty()) {
            draft.setCoordinates(place, {parseCoordinate(x), parseCoordinate(y)});
        }
    }

    static QString lengthOf(const GraphItem& edge) {
        return edge.first({"length", "weight", "distance", "cost", "y:label"});
    }

    void addEdge(MapDraft& draft, const GraphItem& edge, bool hasLengths) const {
        const auto end = [&](const char* name) {
            const QString id = edge.attributes.value(name).toString();
            if (!nameOfId_.contains(id)) {
                MapDraft::refuseEndOfRoad(id);
            }
            return draft.endOfRoad(nameOfId_[id]);
        };
        PlaceIndex from = end("source");
        PlaceIndex to = end("target");
        // yEd calls every graph directed, and means what its arrows show.
        const bool pointsBack = edge.data.value("y:source", "none") != u"none";
        const bool isOneWay = edge.data.contains("y:target")
                                  ? pointsBack == (edge.data["y:target"] == u"none")
                                  : edge.isDirected;
        if (isOneWay && pointsBack) {
            std::swap(from, to);
        }
        const QString subject = Messages::tr("the length of the road from %1 to %2")
                                    .arg(quotedName(draft.nameOf(from)), quotedName(draft.nameOf(to)));
        // A label is typed, and so may have a decimal comma.
        const auto parseLength = [](const QString& length) {
            return parseFineNumber(NumberMarks({}, {}).plain(length));
        };
        draft.addRoad(from, to, hasLengths ? parseNamed(subject, lengthOf(edge), parseLength) : FineNumber{1},
                      isOneWay ? MapDraft::Listing::OneWay : MapDraft::Listing::Parallel);
    }

    MapDraft build() {
        MapDraft draft;
        draft.makeFree();
        for (const GraphItem& node : nodes_) {
            if (!node.isGroup) {
                atLine(node.line, [&] { addNode(draft, node); });
            }
        }
        if (draft.placeCount() == 0) {
            throw Error(Messages::tr("the graph has no vertices"));
        }
        const bool hasLengths = std::any_of(edges_.begin(), edges_.end(),
                                            [](const GraphItem& edge) { return !lengthOf(edge).isEmpty(); });
        if (!hasLengths && !edges_.empty()) {
            draft.note(Messages::tr("the edges have no length or weight, so each road is 1 long"));
        }
        for (const GraphItem& edge : edges_) {
            atLine(edge.line, [&] { addEdge(draft, edge, hasLengths); });
        }
        return draft;
    }

    QXmlStreamReader xml_;
    qsizetype linesBefore_ = 0;
    bool hasGraph_ = false;
    QHash<QString, QString> headingOfKey_;
    QHash<QString, QString> nodeDefaults_;
    QHash<QString, QString> edgeDefaults_;
    std::vector<GraphItem> nodes_;
    std::vector<GraphItem> edges_;
    QHash<QString, QString> nameOfId_;
};

} // namespace

bool looksLikeXml(QStringView text) {
    static const QRegularExpression start(
        QStringLiteral(R"(^\x{feff}?\s*+<(\?xml|!--|!DOCTYPE|(\w++:)?graphml))"));
    return text.left(1000).toString().contains(start);
}

MapDraft readGraphMl(QStringView text) {
    return GraphMlReader(text).read();
}

} // namespace patrol
