#pragma once

#include <patrol/position_graph.h>

#include <algorithm>

namespace patrol {

/// Every path tried so far, as a forest of parent links.
class Trail {
public:
    /// Stands for one path, by its last step.
    using Mark = std::int32_t;
    static constexpr Mark none = -1;

    [[gnu::always_inline]] Mark extend(Mark path, Vertex vertex) {
        Link& link = links_.emplace_back();
        link.parent = path;
        link.vertex = static_cast<std::uint16_t>(vertex);
        return size() - 1;
    }

    Mark size() const { return static_cast<Mark>(links_.size()); }
    Mark parent(Mark path) const { return links_[path].parent; }
    Vertex vertex(Mark path) const { return links_[path].vertex; }
    std::size_t bytes() const { return links_.size() * sizeof(Link); }
    void clear() { links_.clear(); }

    /// A retired path need not be extended: a better one is known.
    void setRetired(Mark path, bool retired) { links_[path].retired = retired; }
    bool isRetired(Mark path) const { return links_[path].retired; }

    /// The vertices of `path` that follow its beginning `prefix`.
    std::vector<Vertex> verticesAfter(Mark prefix, Mark path) const {
        std::vector<Vertex> vertices;
        for (; path != prefix; path = parent(path)) {
            vertices.push_back(vertex(path));
        }
        std::reverse(vertices.begin(), vertices.end());
        return vertices;
    }

private:
    struct Link {
        Mark parent;
        std::uint16_t vertex;
        bool retired;
    };

    std::vector<Link> links_;
};

} // namespace patrol
