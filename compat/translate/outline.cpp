#include "compat/translate/outline.h"

#include <absl/container/flat_hash_set.h>

#include <span>
#include <utility>

namespace gno::compat {
namespace {

class Reader {
 public:
  explicit Reader(const Source& source) : source_(source) {}

  Outline Run() && {
    for (size_t index = 0; index < source_.size(); index = source_.After(index)) {
      index = ReadDeclarators(index, Scope::kFile, kNowhere);
      if (source_.Is(index, "{") && source_[index].origin == Origin::kProgram) ReadBlock(index);
    }
    return std::move(outline_);
  }

 private:
  // Words that say nothing of what is declared.
  [[nodiscard]] bool IsQualifier(size_t index) const {
    return source_.IsAny(index, {"const", "volatile", "register", "auto", "inline", "__inline",
                                 "__inline__", "__restrict", "__extension__", "__thread",
                                 "_Noreturn", "__const", "__volatile"}) ||
           source_.IsErased(index);
  }

  [[nodiscard]] bool IsAnnotation(size_t index) const {
    return source_.IsAny(index, {"__attribute__", "__attribute", "__asm__", "__asm", "asm"}) &&
           source_.Is(index + 1, "(");
  }

  [[nodiscard]] size_t SkipNoise(size_t index) const {
    while (IsQualifier(index) || IsAnnotation(index)) {
      index = IsQualifier(index) ? index + 1 : source_.After(index + 1);
    }
    return index;
  }

  [[nodiscard]] bool IsTypeName(size_t index) const {
    return IsTypeWord(source_, index) || type_names_.contains(source_[index].spelling);
  }

  [[nodiscard]] bool StartsDeclaration(size_t index) const {
    return IsTypeWord(source_, index) ||
           source_.IsAny(index, {"extern", "static", "register", "auto", "typedef", "const",
                                 "volatile", "struct", "union", "enum"}) ||
           (type_names_.contains(source_[index].spelling) &&
            (source_.Is(index + 1, "*") || source_[index + 1].kind == TokenKind::kName));
  }

  void Add(Declaration declaration) {
    const bool is_local = declaration.scope == Scope::kBlock &&
                          declaration.entity != Entity::kFunction &&
                          declaration.storage != Storage::kExtern;
    if (declaration.entity == Entity::kType) type_names_.insert(source_[declaration.name].spelling);
    if (declaration.entity == Entity::kFunction) function_names_.insert(declaration.name);
    std::vector<Declaration>& others = is_local ? outline_.locals : outline_.declarations;
    (declaration.scope == Scope::kMember ? outline_.members : others)
        .push_back(std::move(declaration));
  }

  // Notes what the `struct`, `union` or `enum` at `keyword` declares; returns the index after it.
  size_t ReadTaggedType(size_t keyword) {
    const size_t tag = SkipNoise(keyword + 1);
    const size_t open = source_[tag].kind == TokenKind::kName ? tag + 1 : tag;
    if (!source_.Is(open, "{")) return open;
    const Span body{open, source_.After(open)};
    Declaration made{.name = tag, .start = keyword, .visible_to = block_end_};
    made.scope = block_end_ == kNowhere ? Scope::kFile : Scope::kBlock;
    made.entity = Entity::kTag;
    made.body = body;
    if (open != tag) Add(made);
    if (source_.Is(keyword, "enum")) {
      made.entity = Entity::kConstant;
      made.body.reset();
      for (const Span item : source_.Items(open)) {
        made.name = item.begin;
        Add(made);
      }
      return body.end;
    }
    outline_.records.push_back(body);
    for (size_t index = open + 1; index + 1 < body.end; ++index) {
      index = ReadDeclarators(index, Scope::kMember, body.end - 1);
    }
    return body.end;
  }

  size_t ReadSpecifiers(size_t index, Declaration& declaration) {
    bool has_type = false;
    for (;;) {
      index = SkipNoise(index);
      if (source_.IsAny(index, {"extern", "static", "typedef"})) {
        declaration.storage = StorageNamed(source_[index++].spelling);
        continue;
      }
      if (source_.IsAny(index, {"struct", "union", "enum"})) {
        index = ReadTaggedType(index);
      } else if (source_.IsAny(index, {"typeof", "__typeof", "__typeof__"})) {
        index = source_.After(index + 1);
      } else if (IsTypeWord(source_, index) ||
                 (!has_type && type_names_.contains(source_[index].spelling))) {
        ++index;
      } else {
        return index;
      }
      has_type = true;
    }
  }

  static Storage StorageNamed(std::string_view word) {
    if (word == "extern") return Storage::kExtern;
    return word == "static" ? Storage::kStatic : Storage::kTypedef;
  }

  void ReadParameters(size_t open, Declaration& function) {
    function.parameter_list = open;
    const std::vector<Span> items = source_.Items(open);
    if (items.empty()) return;
    const size_t first = items.front().begin;
    if (items.front().end == first + 1) {
      if (source_.Is(first, "void")) function.prototype = Prototype{0, 0};
      if (function.prototype || !IsTypeName(first)) return;
    }
    const bool is_variadic = source_.Is(items.back().begin, "...");
    function.prototype =
        is_variadic ? Prototype{items.size() - 1, kNowhere} : Prototype{items.size(), items.size()};
    for (const Span item : std::span(items).first(function.prototype->fewest_arguments)) {
      Declaration parameter{.start = item.begin, .scope = Scope::kParameter};
      parameter.specifiers_end = ReadSpecifiers(item.begin, parameter);
      ReadDeclarator(parameter.specifiers_end, parameter);
      parameter.declarator = {parameter.specifiers_end, item.end};
      function.parameters.push_back(std::move(parameter));
    }
  }

  // False if there is none with a name at `index`.
  bool ReadDeclarator(size_t index, Declaration& declaration) {
    const size_t begin = index;
    for (index = SkipNoise(index); source_.IsAny(index, {"*", "("});) index = SkipNoise(index + 1);
    if (source_[index].kind != TokenKind::kName || IsTypeWord(source_, index)) return false;
    declaration.name = index;

    const bool is_bracketed = source_.Is(index - 1, "(") && source_.Is(index + 1, ")");
    const size_t suffix = index + (is_bracketed ? 2 : 1);
    if (declaration.storage == Storage::kTypedef) {
      declaration.entity = Entity::kType;
    } else if (source_.Is(suffix, "(") && declaration.scope != Scope::kParameter) {
      declaration.entity = Entity::kFunction;
      ReadParameters(suffix, declaration);
    }
    const size_t limit = declaration.scope == Scope::kParameter ? index : source_.size();
    for (++index; index < limit && (source_.IsAny(index, {")", "(", "["}) || IsAnnotation(index) ||
                                    source_.IsErased(index));) {
      index = source_.After(index);
    }
    declaration.declarator = {begin, index};
    return true;
  }

  [[nodiscard]] size_t FindNext(size_t index, std::initializer_list<std::string_view> stops) const {
    while (index < source_.size() && !source_.IsAny(index, stops)) index = source_.After(index);
    return index;
  }

  // Reads the K&R parameters, if any, and returns the body's opening brace.
  size_t ReadUpToBody(Declaration& function) {
    const size_t open = FindNext(function.declarator.end, {"{"});
    function.body = Span{open, source_.After(open)};
    const size_t first_local = outline_.locals.size();
    for (size_t index = function.declarator.end; index < open; ++index) {
      index = ReadDeclarators(index, Scope::kBlock, function.body->end - 1);
    }
    for (const Declaration& old : std::span(outline_.locals).subspan(first_local)) {
      function.parameters.push_back(old);
    }
    if (!function.prototype) return open;
    for (Declaration parameter : function.parameters) {
      parameter.visible_to = function.body->end - 1;
      if (parameter.name != kNowhere) outline_.locals.push_back(std::move(parameter));
    }
    return open;
  }

  // Reads declarators up to a semicolon or a function's body, and returns where it stopped.
  size_t ReadDeclarators(size_t start, Scope scope, size_t visible_to) {
    Declaration shared{.start = start, .visible_to = visible_to, .scope = scope};
    shared.specifiers_end = ReadSpecifiers(start, shared);
    for (size_t index = shared.specifiers_end;; ++index) {
      Declaration declaration = shared;
      if (!ReadDeclarator(index, declaration)) return FindNext(index, {";", "}"});
      index = declaration.declarator.end;
      if (declaration.entity == Entity::kFunction && scope == Scope::kFile &&
          !source_.IsAny(index, {",", ";"})) {
        index = ReadUpToBody(declaration);
      } else if (source_.IsAny(index, {"=", ":"})) {
        const Span initializer{index, FindNext(index, {",", ";", "}"})};
        if (scope == Scope::kFile || declaration.storage == Storage::kStatic) {
          outline_.static_initializers.push_back(initializer);
        }
        index = initializer.end;
      }
      Add(std::move(declaration));
      if (!source_.Is(index, ",")) return index;
    }
  }

  void ReadBlock(size_t open) {
    const size_t outer_end = std::exchange(block_end_, source_[open].partner);
    size_t declared_to = open;
    for (size_t index = open + 1; index < block_end_; ++index) {
      if (index >= declared_to && source_.Is(index, "{")) {
        ReadBlock(index);
        index = source_[index].partner;
      } else if (index >= declared_to && source_.IsAny(index - 1, {"{", ";", "}"}) &&
                 StartsDeclaration(index)) {
        declared_to = ReadDeclarators(index, Scope::kBlock, block_end_);
      } else if (source_.Is(index + 1, "(") && source_.IsOrdinaryName(index) &&
                 !function_names_.contains(index)) {
        outline_.calls.push_back({index, source_.Items(index + 1)});
      }
    }
    block_end_ = outer_end;
  }

  const Source& source_;
  Outline outline_;
  absl::flat_hash_set<std::string_view> type_names_;
  absl::flat_hash_set<size_t> function_names_;
  size_t block_end_ = kNowhere;
};

}  // namespace

bool IsTypeWord(const Source& source, size_t index) {
  return source.IsAny(index, {"void", "char", "short", "int", "long", "float", "double", "signed",
                              "unsigned", "__signed", "__signed__", "_Bool", "_Complex", "__int128",
                              "__builtin_va_list"}) ||
         (source[index].spelling.starts_with("_Float") &&
          source[index + 1].kind == TokenKind::kName);
}

bool IsDefinition(const Declaration& declaration) {
  if (declaration.entity == Entity::kFunction)
    return declaration.body || declaration.storage == Storage::kStatic;
  return declaration.storage != Storage::kExtern;
}

Outline OutlineOf(const Source& source) { return Reader(source).Run(); }

}  // namespace gno::compat
