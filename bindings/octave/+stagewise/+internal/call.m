function varargout = call(method, target, varargin)
  % Calls a Java method, and raises a refusal of ours without the name of its class.
  try
    [varargout{1:nargout}] = javaMethod(method, target, varargin{:});
  catch thrown
    ours = 'InvalidProblem|IllegalArgument|IllegalState|FileFormat|FileSystem|NoSuchFile';
    message = regexp(thrown.message, ['\.(?:' ours ')Exception: ([^\n]*)'], 'tokens', 'once');
    if isempty(message)
      rethrow(thrown);
    end
    error('stagewise:refused', '%s', message{1});
  end
end
