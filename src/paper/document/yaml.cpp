#include "paper/document/yaml.hpp"

#include <yaml.h>

#include <new>

#include "support/lists.hpp"
#include "support/text_view.hpp"

namespace dualmem::paper {
namespace {

constexpr std::size_t max_depth = 20;
constexpr std::size_t max_keys = 32;
constexpr std::size_t max_key_length = 32;

class Events {
 public:
  explicit Events(std::string_view text) : text_(text) {
    if (yaml_parser_initialize(&parser_) == 0) throw std::bad_alloc();
    const char* bytes = text.empty() ? "" : text.data();
    yaml_parser_set_input_string(&parser_, reinterpret_cast<const unsigned char*>(bytes),
                                 text.size());
  }
  ~Events() {
    yaml_event_delete(&event_);
    yaml_parser_delete(&parser_);
  }
  Events(const Events&) = delete;
  Events& operator=(const Events&) = delete;

  yaml_event_type_t advance() {
    yaml_event_delete(&event_);
    if (yaml_parser_parse(&parser_, &event_) == 0) fail();
    return event_.type;
  }
  [[nodiscard]] yaml_event_type_t type() const { return event_.type; }
  [[nodiscard]] std::size_t line() const { return event_.start_mark.line + 1; }
  [[nodiscard]] std::string_view scalar() const {
    return {reinterpret_cast<const char*>(event_.data.scalar.value), event_.data.scalar.length};
  }

 private:
  [[noreturn]] void fail() const {
    if (parser_.error == YAML_MEMORY_ERROR) throw std::bad_alloc();
    const std::size_t line = parser_.error == YAML_READER_ERROR
                                 ? line_ends(text_.substr(0, parser_.problem_offset))
                                 : parser_.problem_mark.line;
    std::string message = fmt::format("line {}: not valid YAML: {}", line + 1, parser_.problem);
    if (parser_.context != nullptr) {
      message += fmt::format(" ({} from line {})", parser_.context, parser_.context_mark.line + 1);
    }
    if (text_.find("\n\t") != std::string_view::npos) message += "; indent with spaces, not tabs";
    throw InputError(message);
  }

  std::string_view text_;
  yaml_parser_t parser_{};
  yaml_event_t event_{};
};

void set_content(Value& value, std::string_view raw) {
  std::string& text = value.content;
  for (char c : raw) {
    if (c == '\xa0' && text.ends_with('\xc2')) {  // a no-break space, as in text from a web page
      text.pop_back();
      c = ' ';
    }
    const auto byte = static_cast<unsigned char>(c);
    const bool is_c1_control = !text.empty() && text.back() == '\xc2' && byte < 0xa0;
    if (c == ' ' || c == '\t' || c == '\n') {
      if (!text.empty() && text.back() != ' ') text += ' ';
    } else if (byte < 0x20 || byte == 0x7f || is_c1_control) {
      value.fail("control characters are not allowed");
    } else {
      text += c;
    }
  }
  if (text.ends_with(' ')) text.pop_back();
}

Value read_value(Events& events, const std::string& key, std::size_t depth);

void read_entry(Events& events, Value& map, std::size_t depth) {
  const Value name = read_value(events, "", depth);
  const std::string key = to_lower(name.text());
  if (key.size() > max_key_length) name.fail(quote(key) + " is too long for a key");
  if (map.find(key) != nullptr) name.fail("the key " + quote(key) + " appears twice");
  if (map.children.size() == max_keys) name.fail("too many keys");
  events.advance();
  map.children.push_back(read_value(events, key, depth));
  map.children.back().line = name.line;
}

Value read_value(Events& events, const std::string& key, std::size_t depth) {
  Value value{.line = events.line(), .key = key};
  if (depth > max_depth) {
    throw LimitReached("{}values may nest {} deep", value.place(), max_depth);
  }
  if (events.type() == YAML_SCALAR_EVENT) {
    set_content(value, events.scalar());
  } else if (events.type() == YAML_SEQUENCE_START_EVENT) {
    value.shape = Value::Shape::list;
    while (events.advance() != YAML_SEQUENCE_END_EVENT) {
      value.children.push_back(read_value(events, key, depth + 1));
    }
  } else if (events.type() == YAML_MAPPING_START_EVENT) {
    value.shape = Value::Shape::map;
    while (events.advance() != YAML_MAPPING_END_EVENT) read_entry(events, value, depth + 1);
  } else {
    value.fail("aliases are not supported; write the value out");
  }
  return value;
}

}  // namespace

const std::string& Value::text() const {
  if (shape != Shape::text) fail("expected one value, not a list or a map");
  return content;
}

std::span<const Value> Value::items() const {
  if (shape != Shape::list) return {this, 1};
  if (children.empty()) fail("the list is empty");
  return children;
}

const std::vector<Value>& Value::entries() const {
  if (shape != Shape::map) fail("expected lines of the form key: value");
  return children;
}

const Value* Value::find(std::string_view name) const {
  for (const Value& entry : entries()) {
    if (entry.key == name) return &entry;
  }
  return nullptr;
}

const Value& Value::at(std::string_view name) const {
  const Value* entry = find(name);
  if (entry == nullptr) fail("the key " + quote(name) + " is missing");
  return *entry;
}

void Value::allow_keys(const std::vector<std::string_view>& names) const {
  for (const Value& entry : entries()) {
    if (std::find(names.begin(), names.end(), entry.key) == names.end()) {
      entry.fail(fmt::format("unknown key; the keys here are {}", joined(names, ", ")));
    }
  }
}

std::string Value::place() const {
  return fmt::format("line {}: {}{}", line, key, key.empty() ? "" : ": ");
}

Value parse_document(std::string_view text) {
  Events events(text);
  events.advance();
  if (events.advance() != YAML_DOCUMENT_START_EVENT) throw InputError("line 1: the file is empty");
  events.advance();
  Value root = read_value(events, "", 0);
  events.advance();
  if (events.advance() != YAML_STREAM_END_EVENT) {
    throw InputError("line {}: a file holds only one document", events.line());
  }
  return root;
}

}  // namespace dualmem::paper
