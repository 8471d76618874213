// How a driver describes a submission's structure, which may have any pointer in any place. The
// work is done in the runner, so that drivers stay quick to compile.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "../protocol/shape.hpp"

namespace lab::driver {

using stringlab::Shape;

struct Drawing {
    Drawing();
    /// Text of the driver's own, for a structure that no Shape suits.
    Drawing(std::vector<std::string> own_lines, std::string own_fault = {});
    /// Of a table with so many slots, all empty.
    Drawing(Shape::Kind kind, int size);
    Drawing(Drawing&& other) noexcept;
    Drawing& operator=(Drawing&& other) noexcept;
    ~Drawing();

    void add_slot(int slot, Shape::Node::Kind kind, std::string_view cell, bool in_focus = false);
    /// Adds a key to the list of the slot that was added last.
    void add_to_list(int id, int key);

    std::vector<std::string> lines;
    /// A sentence on the first pointer that the structure may not have, if there is one.
    std::string fault;
    Shape shape;
    /// In bytes, by which a Camera knows that the submission makes a node.
    std::size_t node_size = 0;
};

/// Takes a driver's account of one node. Shape::Node says what each part means.
class Sketch {
public:
    explicit Sketch(Shape::Node& node) : node_(node) {}

    void name(std::string_view text);
    void kind(Shape::Node::Kind value) { node_.kind = value; }
    void cell(std::string_view text);
    void cell(int number);
    void way(std::string_view text);
    /// The one that its parent gave it, unless it has its own.
    const std::string& way() const { return node_.way; }
    void note(std::string_view text);
    /// Its way is text[start..end - 1], where text[n] is the terminator.
    void spells(std::string_view text, int start, int end);
    /// It takes the id that probes of this lab::Slots have.
    void owns(const void* slots) { node_.id = stringlab::place_id(slots); }
    void child(const void* node, std::string_view way = {});
    void link(const void* node) { link_ = node; }
    void focus() { in_focus_ = true; }

private:
    friend class Sketcher;

    Shape::Node& node_;
    std::vector<std::pair<const void*, std::string>> children_;
    const void* link_ = nullptr;
    bool in_focus_ = false;
};

/// A driver's way to describe a node, without the types.
struct Describer {
    const void* view;
    void (*describe)(const void* view, const void* node, Sketch& sketch);
    std::size_t node_size;
};

/// These follow each pointer at most once, and only to live memory.
Drawing sketch_tree(const void* root, Describer describer);
/// `heads` is an array of pointers. A node of a list has one child, which may be null.
Drawing sketch_lists(const void* heads, int size, Describer describer);

/// Some letters, with `$` for a terminator after them.
std::string spelled_path(std::string_view letters, bool terminated);

/// While one lives in a filmed run, each event and each new node gets a drawing. Make it around
/// one call of the submission.
class Camera {
public:
    template <class Draw>
    explicit Camera(const Draw& draw)
        : closure_(&draw), draw_([](const void* closure) -> Drawing {
              return (*static_cast<const Draw*>(closure))();
          }) {
        start();
    }
    template <class Draw>
    explicit Camera(const Draw&& draw) = delete;
    Camera(const Camera&) = delete;
    Camera& operator=(const Camera&) = delete;
    ~Camera();

    Drawing draw() const { return draw_(closure_); }

private:
    void start() const;

    const void* closure_;
    Drawing (*draw_)(const void*);
};

/// Builds an automaton state by state. State 0 is the start.
class Automaton {
public:
    explicit Automaton(Shape::Kind kind);
    Automaton(const Automaton&) = delete;
    Automaton& operator=(const Automaton&) = delete;
    ~Automaton();

    /// next[letter] is the state after the letter. -1 means no edge, and no link.
    void add_state(std::span<const int> next, bool is_final, int link = -1);
    /// One more edge of the state that was added last.
    void add_edge(int letter, int target);
    /// An edge to a state that does not exist then leads to a dangling node.
    Shape finished();

private:
    Shape shape_;
};

}  // namespace lab::driver
