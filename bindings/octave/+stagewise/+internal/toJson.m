function text = toJson(value, place)
  % States a value as in a problem file. Unlike jsonencode, this keeps every bit of a number and every matrix's shape.
  if isstruct(value) && isscalar(value)
    text = object(value, place);
  elseif isstruct(value)
    text = list(arrayfun(@withoutEmptyFields, value, 'UniformOutput', false), place);
  elseif iscell(value)
    text = list(value, place);
  elseif ischar(value)
    text = jsonencode(value);
  elseif islogical(value) && isscalar(value)
    text = mat2str(value);
  else
    text = numbers(stagewise.internal.realMatrix(value, place));
  end
end

function text = object(value, place)
  members = fieldnames(value)';
  for k = 1:numel(members)
    key = members{k};
    path = regexprep([place '.' key], '^\.', '');
    members{k} = [jsonencode(key) ':' stagewise.internal.toJson(value.(key), path)];
  end
  text = ['{' strjoin(members, ',') '}'];
end

function text = list(items, place)
  for k = 1:numel(items)
    items{k} = stagewise.internal.toJson(items{k}, sprintf('%s[%d]', place, k - 1));
  end
  text = ['[' strjoin(items(:)', ',') ']'];
end

function text = numbers(matrix)
  if isempty(matrix)
    text = '[]';
  elseif isscalar(matrix)
    text = sprintf('%.17g', matrix);
  else
    row = ['[' strjoin(repmat({'%.17g'}, 1, size(matrix, 2)), ',') '],'];
    rows = sprintf(row, matrix.');
    text = ['[' rows(1:end - 1) ']'];
  end
end

function element = withoutEmptyFields(element)
  % Setting a field in one element of a struct array gives the others an empty one, which must not erase theirs.
  keys = fieldnames(element);
  element = rmfield(element, keys(structfun(@isempty, element)));
end
