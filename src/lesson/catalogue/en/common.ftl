too-long = The working is too long to show.
too-long-method = The answer was found { $method }; the working is too long to show.
no-lesson = The answer was found { $method }; there is no worked solution for this kind of input.
yes = yes
no = no
