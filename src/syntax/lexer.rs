//! Text to tokens, one at a time and without allocating. A copy of the lexer looks ahead.

use std::ops::Range;

use super::characters::{
    fold, is_fraction, is_invisible, is_letter, is_subscript, is_superscript, spell, word_for,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Number,
    /// `½`.
    Fraction,
    Name,
    /// `?a`, in a rule.
    Wildcard,
    /// A run of raised characters.
    Superscript,
    Plus,
    Minus,
    Star,
    Slash,
    Caret,
    Bang,
    SquareRoot,
    CubeRoot,
    Equal,
    NotEqual,
    Define,
    Comma,
    Open,
    Close,
    OpenSquare,
    CloseSquare,
    Given,
    Over,
    Mod,
    Semicolon,
    /// The end of a line outside all brackets.
    Newline,
    End,
    /// A character that has no place in the language.
    Stray,
}

impl Kind {
    pub(super) fn starts_operand(self) -> bool {
        use Kind::*;
        matches!(self, Number | Fraction | Name | Wildcard | SquareRoot | CubeRoot | Open | OpenSquare)
    }

    pub(super) fn is_keyword(self) -> bool {
        matches!(self, Self::Given | Self::Over | Self::Mod)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub(super) kind: Kind,
    pub(super) start: usize,
    pub(super) end: usize,
}

impl Token {
    pub(super) fn span(self) -> Range<usize> {
        self.start..self.end
    }
}

/// Whether three tokens are written like `1,5`.
pub(super) fn is_decimal_comma([left, comma, right]: [Token; 3]) -> bool {
    [left.kind, comma.kind, right.kind] == [Kind::Number, Kind::Comma, Kind::Number]
        && left.end == comma.start
        && comma.end == right.start
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Lexer<'a> {
    pub(super) source: &'a str,
    pub(super) position: usize,
    /// Before this position, each letter is a name of its own.
    pub(super) split_until: usize,
    open_brackets: usize,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(source: &'a str, position: usize) -> Self {
        Self { source, position, split_until: 0, open_brackets: 0 }
    }

    pub(super) fn is_in_brackets(&self) -> bool {
        self.open_brackets > 0
    }

    /// Whether the token just read ends its statement.
    pub(super) fn ends_statement(&self, token: Token) -> bool {
        match token.kind {
            Kind::Semicolon => !self.is_in_brackets(),
            kind => matches!(kind, Kind::Newline | Kind::End),
        }
    }

    /// The folded character at `position`, and the position after it.
    #[inline]
    fn at(&self, position: usize) -> Option<(char, usize)> {
        match *self.source.as_bytes().get(position)? {
            byte if byte.is_ascii() => Some((char::from(byte), position + 1)),
            _ => self.wide_at(position),
        }
    }

    #[cold]
    fn wide_at(&self, position: usize) -> Option<(char, usize)> {
        let c = self.source.get(position..)?.chars().next()?;
        Some((fold(c), position + c.len_utf8()))
    }

    /// What cannot be seen does not cut a token in two.
    #[cold]
    fn visible_at(&self, position: usize) -> Option<(char, usize)> {
        self.wide_at(self.source.len() - self.source.get(position..)?.trim_start_matches(is_invisible).len())
    }

    #[inline]
    fn eat(&mut self, accepts: impl Fn(char) -> bool) -> bool {
        let next = match self.source.as_bytes().get(self.position) {
            Some(&byte) if byte.is_ascii() => Some((char::from(byte), self.position + 1)),
            Some(_) => self.visible_at(self.position),
            None => None,
        };
        let next = next.filter(|&(c, _)| accepts(c));
        self.position = next.map_or(self.position, |(_, after)| after);
        next.is_some()
    }

    #[inline]
    fn eat_all(&mut self, accepts: impl Fn(char) -> bool) {
        while self.eat(&accepts) {}
    }

    pub(super) fn next_token(&mut self) -> Token {
        loop {
            let start = self.position;
            let Some((c, after)) = self.at(start) else {
                return Token { kind: Kind::End, start, end: start };
            };
            self.position = after;
            let kind = match c {
                ' ' | '\t' | '\x0b' | '\x0c' => continue,
                '\n' | '\r' if self.is_in_brackets() => continue,
                '\n' | '\r' => Kind::Newline,
                '#' => {
                    self.eat_all(|c| c != '\n' && c != '\r');
                    continue;
                }
                '0'..='9' => self.number(true),
                'a'..='z' | 'A'..='Z' => self.word(start),
                '+' => Kind::Plus,
                '-' => Kind::Minus,
                '*' if self.eat(|c| c == '*') => Kind::Caret,
                '*' => Kind::Star,
                '/' => Kind::Slash,
                '^' => Kind::Caret,
                ',' => Kind::Comma,
                ';' => Kind::Semicolon,
                '=' => {
                    self.eat(|c| c == '=');
                    Kind::Equal
                }
                '(' | '[' => {
                    self.open_brackets += 1;
                    if c == '(' { Kind::Open } else { Kind::OpenSquare }
                }
                ')' | ']' => {
                    self.open_brackets = self.open_brackets.saturating_sub(1);
                    if c == ')' { Kind::Close } else { Kind::CloseSquare }
                }
                _ => self.rare(c, start),
            };
            return Token { kind, start, end: self.position };
        }
    }

    fn rare(&mut self, c: char, start: usize) -> Kind {
        match c {
            // `3!==6` compares a factorial, but `x !== y` is a slip for `!=` and must not be read as one.
            '!' if self.source[self.position..].starts_with("==") && !self.source[..start].ends_with(' ') => {
                Kind::Bang
            }
            '!' if self.eat(|c| c == '=') => Kind::NotEqual,
            '!' => Kind::Bang,
            '≠' => Kind::NotEqual,
            '≡' => Kind::Equal,
            ':' if self.eat(|c| c == '=') => Kind::Define,
            '≔' => Kind::Define,
            '√' => Kind::SquareRoot,
            '∛' => Kind::CubeRoot,
            '.' if self.eat(|c| c.is_ascii_digit()) => self.number(false),
            '?' if self.eat(is_letter) => {
                self.word(start);
                Kind::Wildcard
            }
            _ if is_fraction(c) => Kind::Fraction,
            _ if is_superscript(c) => {
                self.eat_all(is_superscript);
                Kind::Superscript
            }
            _ if word_for(c).is_some() => {
                self.eat_all(|c| c.is_ascii_digit() || is_subscript(c));
                if self.eat(|c| c == '_') {
                    self.word(start);
                }
                Kind::Name
            }
            _ if c.is_alphabetic() && is_letter(c) => self.word(start),
            _ => Kind::Stray,
        }
    }

    /// The rest of a number. An `e` belongs to it only before digits: `2e + x` is a sum.
    #[inline]
    fn number(&mut self, may_have_point: bool) -> Kind {
        self.eat_all(|c| c.is_ascii_digit());
        if may_have_point && self.eat(|c| c == '.') {
            self.eat_all(|c| c.is_ascii_digit());
        }
        let mantissa_end = self.position;
        if self.eat(|c| c == 'e' || c == 'E') {
            self.eat(|c| c == '+' || c == '-');
            if self.eat(|c| c.is_ascii_digit()) {
                self.eat_all(|c| c.is_ascii_digit());
            } else {
                self.position = mantissa_end;
            }
        }
        Kind::Number
    }

    /// The rest of a name or keyword. Lowered characters end it: `x₁y` is a product.
    #[inline]
    fn word(&mut self, start: usize) -> Kind {
        if start < self.split_until {
            return Kind::Name;
        }
        self.eat_all(|c| is_letter(c) || c.is_ascii_digit() || c == '_');
        self.eat_all(is_subscript);
        if self.position == start + 1 {
            return Kind::Name;
        }
        match &self.source.as_bytes()[start..self.position] {
            text if text.is_ascii() => keyword(text),
            _ => keyword(spell(&self.source[start..self.position]).as_bytes()),
        }
    }
}

fn keyword(word: &[u8]) -> Kind {
    match word {
        b"given" => Kind::Given,
        b"over" | b"in" => Kind::Over,
        b"mod" => Kind::Mod,
        _ => Kind::Name,
    }
}
