#include "read/tex/machine.hpp"

namespace pircheck::tex {

const std::string_view prelude = R"tex(
\let\bgroup={ \let\egroup=}
\def\empty{} \def\@empty{} \def\space{ } \def\xspace{ }
\def\@gobble#1{} \def\@gobbletwo#1#2{} \def\@firstofone#1{#1} \def\@firstoftwo#1#2{#1} \def\@secondoftwo#1#2{#2}
\def\@ifstar#1{\@ifnextchar*{\@firstoftwo{#1}}}
\def\@namedef#1{\expandafter\def\csname#1\endcsname} \def\@nameuse#1{\csname#1\endcsname}
\def\NewCommandCopy#1#2{\let#1#2} \let\RenewCommandCopy\NewCommandCopy \let\DeclareCommandCopy\NewCommandCopy
\let\LetLtxMacro\NewCommandCopy
\def\texorpdfstring#1#2{#1}
\def\@document{} \def\AtBeginDocument#1{\expandafter\gdef\expandafter\@document\expandafter{\@document#1}}

\def\DeclareMathOperator{\@ifstar\@operator\@operator} \def\@operator#1#2{\def#1{\operatorname{#2}}}
\def\DeclarePairedDelimiter#1#2#3{\def#1{\@ifstar{\@paired{#2}{#3}}{\@paired{#2}{#3}}}}
\NewDocumentCommand\@paired{m m o m}{#1#4#2}

\def\IfValueTF#1#2#3{\IfNoValueTF{#1}{#3}{#2}} \def\IfValueT#1#2{\IfNoValueTF{#1}{}{#2}}
\def\IfNoValueT#1#2{\IfNoValueTF{#1}{#2}{}} \def\IfNoValueF#1#2{\IfNoValueTF{#1}{}{#2}}
\def\IfBooleanT#1#2{\IfBooleanTF{#1}{#2}{}} \def\IfBooleanF#1#2{\IfBooleanTF{#1}{}{#2}}

\def\newboolean#1{\expandafter\newif\csname if#1\endcsname} \def\setboolean#1#2{\csname#1#2\endcsname}
\let\newbool\newboolean \let\setbool\setboolean
\def\booltrue#1{\setbool{#1}{true}} \def\boolfalse#1{\setbool{#1}{false}}
\def\newtoggle#1{\newbool{toggle #1}} \def\settoggle#1#2{\setbool{toggle #1}{#2}}
\def\toggletrue#1{\settoggle{#1}{true}} \def\togglefalse#1{\settoggle{#1}{false}}
\let\csdef\@namedef \let\csuse\@nameuse \def\csgdef#1{\expandafter\gdef\csname#1\endcsname}
)tex";

}  // namespace pircheck::tex
