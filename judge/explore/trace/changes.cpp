#include "explore/trace/changes.hpp"

#include <algorithm>
#include <map>

#include "base/language.hpp"
#include "base/lists.hpp"
#include "base/text.hpp"

namespace stringlab {
namespace {

using NodeKind = Shape::Node::Kind;

/// Says only what the two scenes show, since the submission may be doing anything.
class ChangeTeller {
public:
    ChangeTeller(const Scene& before, const Scene& after)
        : before_(before),
          after_(after),
          old_nodes_(before.indices()),
          old_owners_(before.owners()),
          owners_(after.owners()) {}

    Change tell() && {
        for (int index = 0; index < after_.size(); ++index) {
            if (after_.is_made(index) || after_.shape.kind == Shape::Kind::slots) tell_node(index);
        }
        for (const auto& [key, owner] : owners_) tell_key(key, owner);
        for (const auto& [key, owner] : old_owners_) {
            const bool is_replaced = after_.shape.kind == Shape::Kind::tree &&
                                     before_[owner].cells.size() == 1 &&
                                     after_.made(before_[owner].id) >= 0;
            if (!owners_.contains(key) && !is_replaced) say(tr("{} is taken out.", key));
        }
        if (sentences_.empty() && risen_.empty()) sentences_ = std::move(lesser_);
        if (sentences_.empty() && risen_.empty()) say(tr("A pointer changes."));
        constexpr std::size_t most = 3;
        sentences_.resize(std::min(sentences_.size(), most));
        return {join(sentences_, " "), std::move(changed_), std::move(risen_)};
    }

private:
    void say(std::string sentence) {
        if (!is_among(sentence, sentences_)) sentences_.push_back(std::move(sentence));
    }

    /// Its index in the scene before, or -1.
    int former(int index) const {
        const auto found = index < 0 ? old_nodes_.end() : old_nodes_.find(after_.key(index));
        return found == old_nodes_.end() ? -1 : found->second;
    }

    void tell_node(int index) {
        const Shape::Node& node = after_[index];
        const int old = former(index);
        if (old >= 0 && after_.is_loose(index) && !before_.is_loose(old) && node.parent >= 0 &&
            !after_.is_loose(node.parent) && !after_.is_slot(node.parent)) {
            say(tr("{} no longer points to {}.", after_[node.parent].name, node.name));
        }
        if (old >= 0 && before_[old].name == node.name && before_[old].cells == node.cells &&
            before_[old].kind == node.kind) {
            return;
        }
        changed_.push_back(after_.key(index));
        if (node.kind == NodeKind::erased) {
            say(tr("Slot {} is marked erased.", node.id));
        } else if (after_.is_slot(index)) {
            return;
        } else if (old < 0) {
            tell_new_node(index);
        } else if (node.kind == NodeKind::final && before_[old].kind != NodeKind::final) {
            say(tr("The node is marked as the end of a word."));
        } else {
            lesser_.push_back(tr("{} becomes {}.", before_[old].name, node.name));
        }
    }

    void tell_new_node(int index) {
        const Shape::Node& node = after_[index];
        const std::vector<int> children = after_.children(index);
        const auto adopted = std::ranges::find_if(
            children, [this](int child) { return after_.is_made(child) && former(child) >= 0; });
        if (adopted == children.end() || after_.shape.kind == Shape::Kind::lists) {
            if (!node.way.empty()) say(tr("A new edge spells {}.", node.way));
            return lesser_.push_back(tr("There is a new node, {}.", node.name));
        }
        const Shape::Node& child = before_[former(*adopted)];
        if (!node.way.empty()) {
            say(tr("The edge {} is cut after {}.", child.way, node.way));
        } else if (node.parent < 0) {
            say(tr("There is a new root."));
        } else if (child.parent >= 0 && former(node.parent) != child.parent) {
            say_split(child.parent);
        }
    }

    void say_split(int old) {
        if (before_[old].kind != NodeKind::guide) return say(tr("{} splits.", before_[old].name));
        say(tr("{} splits: a new node takes some of its children.", before_[old].name));
    }

    void tell_key(const std::string& key, int owner) {
        const auto was = old_owners_.find(key);
        if (was == old_owners_.end()) {
            if (after_.is_slot(owner)) {
                say(tr("{} goes into slot {}.", key, after_[owner].id));
            } else if (const int old = former(owner); old >= 0 && before_[old].cells.size() == 1 &&
                                                      after_[owner].cells.size() == 1) {
                say(tr("{} takes the place of {}.", key, before_[old].cells.front()));
            } else if (after_[owner].way.empty()) {
                say(tr("{} is stored.", key));
            }
            return;
        }
        if (former(owner) == was->second || after_.shape.kind != Shape::Kind::tree) return;
        const int left_behind = after_.made(before_[was->second].id);
        if (left_behind < 0 || after_[left_behind].parent != owner) return;
        // It has a new sibling if the node that took the key has more children than before.
        const int old_owner = former(owner);
        if (after_.children(owner).size() >
            (old_owner < 0 ? 1 : before_.children(old_owner).size())) {
            say_split(was->second);
        }
        risen_.push_back(key);
    }

    const Scene& before_;
    const Scene& after_;
    std::map<std::string, int> old_nodes_;
    std::map<std::string, int> old_owners_;
    std::map<std::string, int> owners_;
    Lines sentences_;
    /// For when there is nothing else to say.
    Lines lesser_;
    std::vector<std::string> changed_;
    std::vector<std::string> risen_;
};

}  // namespace

Change change_between(const Scene& before, const Scene& after) {
    return ChangeTeller(before, after).tell();
}

}  // namespace stringlab
