// Value types for indices and counts, so that a message cannot be passed as a database.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>

namespace pircheck {

// Counts from 0 inside the program; number() is what people see.
template <class Tag>
class Id {
 public:
  constexpr Id() = default;
  constexpr explicit Id(std::size_t index) : index_(static_cast<std::uint32_t>(index)) {}
  [[nodiscard]] constexpr std::size_t index() const { return index_; }
  [[nodiscard]] constexpr std::size_t number() const { return index() + 1; }
  [[nodiscard]] constexpr Id next() const { return Id(index() + 1); }
  [[nodiscard]] constexpr Id previous() const { return Id(index() - 1); }
  constexpr auto operator<=>(const Id&) const = default;

  // An Id is its own iterator.
  constexpr Id operator*() const { return *this; }
  constexpr Id& operator++() {
    ++index_;
    return *this;
  }

 private:
  std::uint32_t index_ = 0;
};

// How many there are of something; iterating gives their ids.
template <class IdType>
class Count {
 public:
  constexpr Count() = default;
  constexpr explicit Count(std::size_t size) : size_(size) {}
  [[nodiscard]] constexpr std::size_t size() const { return size_; }
  [[nodiscard]] constexpr IdType begin() const { return IdType(0); }
  [[nodiscard]] constexpr IdType end() const { return IdType(size_); }
  constexpr auto operator<=>(const Count&) const = default;

 private:
  std::size_t size_ = 0;
};

template <class IdType>
struct IdRange {
  IdType first;
  IdType past;
  [[nodiscard]] constexpr std::size_t size() const { return past.index() - first.index(); }
  [[nodiscard]] constexpr IdType begin() const { return first; }
  [[nodiscard]] constexpr IdType end() const { return past; }
  [[nodiscard]] constexpr bool contains(IdType id) const { return first <= id && id < past; }
  constexpr IdType operator[](std::size_t offset) const { return IdType(first.index() + offset); }
};

}  // namespace pircheck
