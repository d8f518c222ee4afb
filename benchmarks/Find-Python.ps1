<#
.SYNOPSIS
The path of a Python that has SciPy and statsmodels, if there is one.
#>
Get-Command python3, python -All -CommandType Application -ErrorAction Ignore | ForEach-Object Source |
    Where-Object { & $_ -c 'import scipy, statsmodels' 2>$null; $LASTEXITCODE -eq 0 } | Select-Object -First 1
